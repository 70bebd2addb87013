"""The cases that a printed table entry covers, and how far another case departs from them."""

from collections.abc import Iterable
from enum import StrEnum
from functools import cache
from math import inf, sqrt
from typing import NamedTuple

from matload.model.loading import GUIDE_SPACINGS, OFFSET_CASES
from matload.products.printed import PrintedCell, printed_cells
from matload.products.stock import SAME_SIZE, inferred_offset

# The relaxation factor is the departure's ratio to this power: just under 1.10 for a change of 3 %.
RELAXATION_POWER = 3.1
# The tables' soils and deflection limits lie far apart, so the factor can grow more slowly there.
_CONDITION_RELAXATION_POWER = 2.5
# An entry whose relaxation factor would reach this does not apply to the case.
MAX_RELAXATION_FACTOR = 6.0
# The guide's deflection rows on supports are L/120, which it rounds down on its shortest mat.
_SPAN_DIVISOR = 120


class Aspect(StrEnum):
    """A way in which a case can differ from a table entry."""

    LENGTH = "length"
    THICKNESS = "thickness"
    SPAN = "span"
    POSITION = "position"
    SPACING = "spacing"
    TRACK = "track"
    SOIL = "soil"
    LIMIT = "limit"
    STRENGTH = "strength"
    STIFFNESS = "stiffness"


_CONDITIONS = (Aspect.SOIL, Aspect.LIMIT, Aspect.STRENGTH, Aspect.STIFFNESS)


class Departure(NamedTuple):
    """How far the case's `actual` value lies from the nearest value that an entry has `covered`.

    `ratio` is the greater of the two over the lesser, so it is 1 where the entry covers the case.
    For a position it is 1 plus their difference over the mat's length.
    """

    ratio: float
    aspect: Aspect
    actual: float
    covered: float

    @property
    def power(self) -> float:
        return _CONDITION_RELAXATION_POWER if self.aspect in _CONDITIONS else RELAXATION_POWER

    @property
    def relaxation_factor(self) -> float:
        """The factor by which this departure raises the rating that the entry gives."""
        return float(self.ratio**self.power)


class Range(NamedTuple):
    """The values of one aspect that a table entry covers."""

    least: float
    most: float

    @classmethod
    def about(cls, printed: float) -> "Range":
        """The printed value, with room for rounding on both sides."""
        return cls(printed * (1 - SAME_SIZE), printed * (1 + SAME_SIZE))

    @classmethod
    def up_to(cls, printed: float) -> "Range":
        """Any value up to the printed one, with room for rounding."""
        return cls(0.0, printed * (1 + SAME_SIZE))

    def nearest(self, value: float) -> float:
        """The value itself if it is in the range, or else the nearer end of the range."""
        if value < self.least * (1 - 1e-9):
            return self.least
        return self.most if value > self.most * (1 + 1e-9) else value

    def departure(self, aspect: Aspect, value: float) -> Departure:
        """How far the value lies outside the range."""
        covered = self.nearest(value)
        if value == covered:
            return Departure(1.0, aspect, value, covered)
        lesser, greater = sorted((value, covered))
        return Departure(greater / lesser if lesser > 0 else inf, aspect, value, covered)


class TableLayout(NamedTuple):
    """The mat's length and the load case that a group of table entries covers, in inches."""

    length: Range
    span: Range | None  # None on soil
    spacing: float  # between two loads; 0 for one load
    offset: float | None  # from the mat's end to the first load; None for centred loads
    track_width: Range | None  # None where the table prints point loads
    twin_case: str | None  # another load case whose loads stand in the same places


class TableEntryRange(NamedTuple):
    """The entries of one layout, by the range of thickness that they cover.

    The entries of one thickness differ only in soil and deflection limit.
    """

    layout: TableLayout
    by_thickness: dict[Range, list[PrintedCell]]


@cache  # grouping emtek's entries takes 8 ms, as long as a whole rating
def entry_ranges(product: str, *, on_soil: bool, two_loads: bool) -> tuple[TableEntryRange, ...]:
    """The product's table entries for one kind of support and number of loads, by layout."""
    entries = [each for each in printed_cells(product) if (each.span is None) == on_soil]
    thicknesses = {entry.thickness for entry in entries}
    track_widths = {entry.track_width for entry in entries if entry.track_width}
    grouped: dict[TableLayout, dict[Range, list[PrintedCell]]] = {}
    for entry in entries:
        layout = _layout_of(entry, track_widths)
        if bool(layout.spacing) == two_loads:
            thickness = _down_to_next_size(entry.thickness, thicknesses)
            grouped.setdefault(layout, {}).setdefault(thickness, []).append(entry)
    return tuple(TableEntryRange(*each) for each in grouped.items())


def covered_deflection_limits(entry_limit: float, span: float | None) -> Range:
    """The deflection limits, in inches, that an entry covers: its own and any stricter one."""
    return Range.up_to(max(entry_limit, (span or 0.0) / _SPAN_DIVISOR))


def _layout_of(entry: PrintedCell, track_widths: set[float]) -> TableLayout:
    length, track = Range.about(entry.length), entry.track_width
    return TableLayout(
        length=length._replace(most=inf) if entry.also_longer else length,
        span=None if entry.span is None else Range(Range.about(entry.span).least, length.most),
        spacing=GUIDE_SPACINGS.get(entry.case, 0.0),
        offset=inferred_offset(entry.length) if entry.case in OFFSET_CASES else None,
        track_width=None if track is None else _down_to_next_size(track, track_widths),
        twin_case=_twin_case(entry),
    )


def _down_to_next_size(printed: float, sizes: Iterable[float]) -> Range:
    """A tabulated size also applies halfway down to the next smaller one."""
    smaller = max((each for each in sizes if each < printed), default=0.0)
    return Range.up_to(printed)._replace(least=sqrt(smaller * printed))


def _twin_case(entry: PrintedCell) -> str | None:
    """The name of another load case that puts the same loads on this entry's mat, or None.

    On a 12 ft mat, cases 2 and 5 are the same loads, but the guides print different ratings.
    """
    spacing = GUIDE_SPACINGS.get(entry.case)
    if spacing is None or (entry.length - spacing) / 2 != inferred_offset(entry.length):
        return None
    return next(
        name for name, each in GUIDE_SPACINGS.items() if each == spacing and name != entry.case
    )
