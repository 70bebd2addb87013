"""The cases that a printed cell covers, and how far another case departs from them."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from math import inf, sqrt
from typing import NamedTuple

from matload.model.loading import GUIDE_SPACINGS, OFFSET_CASES
from matload.products.printed import PrintedCell, printed_cells
from matload.products.stock import SAME_SIZE, inferred_offset

# A cap is eased by its departure to this power: by just under 10 % for a change of 3 %.
FADE = 3.1
# Printed soils and limits lie far apart, so there is room to fade more slowly.
_GENTLE_FADE = 2.5
# A cell that would be eased by this much or more does not apply.
MOST_EASING = 6.0
# The guide's deflection rows on supports are L/120, which it rounds down on its shortest mat.
_SPAN_DIVISOR = 120


class Aspect(StrEnum):
    """A way in which a case can differ from a cell."""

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
    """`ratio` is 1 where the cell covers the case, and grows with the distance from it.

    It is the greater of `ours` and `covered` over the lesser; for a position, it is
    1 plus their difference over the mat's length.
    """

    ratio: float
    aspect: Aspect
    ours: float
    covered: float
    power: float
    easing: float

    @classmethod
    def of(cls, ratio: float, aspect: Aspect, ours: float, covered: float) -> "Departure":
        power = _GENTLE_FADE if aspect in _CONDITIONS else FADE
        return tuple.__new__(cls, (ratio, aspect, ours, covered, power, ratio**power))


class Range(NamedTuple):
    least: float
    most: float

    @classmethod
    def about(cls, printed: float) -> "Range":
        return cls(printed * (1 - SAME_SIZE), printed * (1 + SAME_SIZE))

    @classmethod
    def up_to(cls, printed: float) -> "Range":
        return cls(0.0, printed * (1 + SAME_SIZE))

    def nearest(self, value: float) -> float:
        least, most = self
        if value < least * (1 - 1e-9):
            return least
        return most if value > most * (1 + 1e-9) else value

    def departure(self, aspect: Aspect, value: float) -> Departure:
        covered = self.nearest(value)
        if value == covered:
            return Departure.of(1.0, aspect, value, covered)
        lesser, greater = (value, covered) if value < covered else (covered, value)
        return Departure.of(greater / lesser if lesser > 0 else inf, aspect, value, covered)


class LoadPattern(NamedTuple):
    spacing: float  # 0 for one load
    offset: float | None  # None for centred loads
    track: Range | None


@dataclass(frozen=True, slots=True, eq=False)
class TableEntryRange:
    """Cells of one mat under one load case, which differ only in soil and deflection limit."""

    length: Range
    thickness: Range
    span: Range | None
    pattern: LoadPattern
    twin: str | None  # another case whose loads stand in the same places on this mat
    cells: tuple[PrintedCell, ...]


@cache
def covers_of(product: str, *, on_soil: bool, pair: bool) -> tuple[TableEntryRange, ...]:
    """The product's printed cells for two loads or for one, grouped by mat and load case."""
    alike: dict[tuple[float, float, str, float | None], list[PrintedCell]] = {}
    for cell in printed_cells(product):
        if (cell.span is None) == on_soil:
            key = cell.length, cell.thickness, cell.case, cell.track_width
            alike.setdefault(key, []).append(cell)
    thicknesses = {thickness for _, thickness, _, _ in alike}
    tracks = {track for *_, track in alike if track}
    covers = (_cover(tuple(cells), thicknesses, tracks) for cells in alike.values())
    return tuple(cover for cover in covers if bool(cover.pattern.spacing) == pair)


def _cover(
    cells: tuple[PrintedCell, ...], thicknesses: set[float], tracks: set[float]
) -> TableEntryRange:
    cell = cells[0]
    length = Range.about(cell.length)
    return TableEntryRange(
        length._replace(most=inf) if cell.also_longer else length,
        _and_less(cell.thickness, thicknesses),
        None if cell.span is None else Range(Range.about(cell.span).least, length.most),
        LoadPattern(
            GUIDE_SPACINGS.get(cell.case, 0.0),
            inferred_offset(cell.length) if cell.case in OFFSET_CASES else None,
            None if cell.track_width is None else _and_less(cell.track_width, tracks),
        ),
        _twin(cell),
        cells,
    )


def _and_less(printed: float, every: Iterable[float]) -> Range:
    """Less can carry no more, so a cell holds halfway down to the next that is printed."""
    below = max((each for each in every if each < printed), default=0.0)
    return Range.up_to(printed)._replace(least=sqrt(below * printed))


def _twin(cell: PrintedCell) -> str | None:
    """On a 12 ft mat, cases 2 and 5 are the same loads and print differently."""
    spacing = GUIDE_SPACINGS.get(cell.case)
    if spacing is None or (cell.length - spacing) / 2 != inferred_offset(cell.length):
        return None
    return next(
        name for name, each in GUIDE_SPACINGS.items() if each == spacing and name != cell.case
    )


def limits_covered(printed: float, span: float | None) -> Range:
    return Range.up_to(max(printed, (span or 0.0) / _SPAN_DIVISOR))
