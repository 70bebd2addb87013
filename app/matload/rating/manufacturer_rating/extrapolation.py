"""Each printed cell's cap on a mat: the print where it covers the case, carried over elsewhere.

A cap that is carried keeps the ratio of printed to computed that the nearest covered case has,
and is eased by the distance from that case.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from math import inf
from typing import NamedTuple

from matload.loading.layout import Loads
from matload.model.case import Case
from matload.model.load import Load
from matload.model.mat import Mat
from matload.model.quantity import FOOT
from matload.model.support import Soil, Spans
from matload.products.engineered_mat import duration_factor
from matload.products.printed import PrintedCell
from matload.products.stock import SAME_SIZE, matches
from matload.products.strip import Strip
from matload.rating.manufacturer_rating.load_arrangement import Placing, placings
from matload.rating.manufacturer_rating.reference_load import (
    Conditions,
    Loaded,
    makers_conditions,
    reference_load,
)
from matload.rating.manufacturer_rating.table_entry_range import (
    MOST_EASING,
    Aspect,
    Departure,
    LoadPattern,
    Range,
    TableEntryRange,
    covers_of,
    limits_covered,
)


class Carry(NamedTuple):
    """Computed loads on a foot of new mat, for this case and for the nearest that is covered."""

    departures: tuple[Departure, ...]
    here: float
    there: float


class Cap(NamedTuple):
    """`share` of the allowable load is held to the print. `in_table` is for the cell's own mat."""

    load: float
    cell: PrintedCell
    share: float
    in_table: bool
    carry: Carry | None = None


class _Row(NamedTuple):
    """A cell, and how a case's soil, limit and wood depart from it."""

    cell: PrintedCell
    soil: Departure
    limit: Departure
    wood: Departure
    here: Conditions
    there: Conditions


class Caps:
    """The caps on one case."""

    def __init__(self, case: Case, mat: Mat, strip: Strip) -> None:
        self.case, self.mat = case, mat
        self.width = strip.width
        self.per_foot = strip.width / FOOT * mat.layers * mat.condition
        self.density = strip.weight / (strip.width * mat.thickness * mat.layers)
        self.lasting = duration_factor(case.criteria.duration)
        support, wood = case.support, mat.wood
        self.span = support.span if isinstance(support, Spans) else None
        self.makers = makers_conditions(mat.product)
        self.ours = Conditions(
            (support.modulus or inf) if isinstance(support, Soil) else inf,
            case.deflection_limit or inf,
            wood.fb or self.makers.fb,
            wood.fv or self.makers.fv,
            wood.e or self.makers.e,
        )

    def __iter__(self) -> Iterator[Cap]:
        """One for each cell near enough to apply, at each place where the loads may stand."""
        if isinstance(self.case.support, Spans) and self.case.support.count > 1:
            return
        mat, on_soil = self.mat, self.span is None
        for placing in placings(self.case, self.width):
            pair = len(placing.as_printed) == 2
            for cover in covers_of(mat.product, on_soil=on_soil, pair=pair):
                if cover.twin != self.case.loading.name:
                    for standing in placing.stands(mat.length, cover.pattern.offset):
                        yield from self._caps(cover, standing)

    def _caps(self, cover: TableEntryRange, placing: Placing) -> Iterator[Cap]:
        # Of two unequal loads, the heavier is held to the printed one.
        share = max(placing.as_printed).force
        apart, covered = _nearest_covered(self.mat.length, placing, cover.length, cover.pattern)
        thicker = cover.thickness.departure(Aspect.THICKNESS, self.mat.thickness)
        if cover.span and self.span:
            apart = max(apart, cover.span.departure(Aspect.SPAN, self.span))
        for cell, soil, limit, wood, here, there in _rows(cover, self.ours):
            # One input can move the length, the positions and a limit such as L/120 together.
            linked = limit if limit.easing > apart.easing else apart
            easing = thicker.easing * linked.easing * soil.easing * wood.easing
            scale = self.per_foot / share * (self.lasting if cell.stress_governs else 1.0)
            if easing == 1:
                yield Cap(cell.load * scale, cell, share, self._in_table(cell, placing))
            elif easing < MOST_EASING:
                carry = Carry(
                    tuple(each for each in (thicker, linked, soil, wood) if each.ratio > 1),
                    self._solve(self._loaded(placing.loads, share), here),
                    self._solve(self._loaded(covered, share, cover), there),
                )
                if carry.there > 0 and carry.here > 0:
                    # No multiple of a print of zero would ever fade.
                    eased = easing * cell.load / carry.there if cell.load else easing - 1
                    yield Cap(eased * carry.here * scale, cell, share, False, carry)

    def _in_table(self, cell: PrintedCell, placing: Placing) -> bool:
        first = placing.as_printed[0]
        return (
            matches(self.mat.thickness, cell.thickness)
            and matches(self.span or 0.0, cell.span or 0.0)
            and (cell.track_width is None or matches(first.end - first.start, cell.track_width))
        )

    def _loaded(self, loads: Loads, share: float, cover: TableEntryRange | None = None) -> Loaded:
        length, thickness, span = self.mat.length, self.mat.thickness, self.span
        if cover:
            length, thickness = cover.length.nearest(length), cover.thickness.nearest(thickness)
            if cover.span and span:
                span = min(cover.span.nearest(span), length)
        return Loaded(length, thickness, span, tuple([load.scaled(1 / share) for load in loads]))

    def _solve(self, mat: Loaded, conditions: Conditions) -> float:
        density = self.density if self.case.criteria.self_weight else None
        return reference_load(self.mat.product, mat, conditions, density)


@lru_cache(maxsize=512)
def _rows(cover: TableEntryRange, ours: Conditions) -> tuple[_Row, ...]:
    return tuple(
        _Row(cell, *_against(ours, cell.product, *_conditions_of(cell))) for cell in cover.cells
    )


def _conditions_of(cell: PrintedCell) -> tuple[float, float, float | None, bool]:
    return cell.soil, cell.deflection_limit, cell.span, cell.stress_governs


@lru_cache(maxsize=256)
def _against(
    ours: Conditions,
    product: str,
    soil: float,
    limit: float,
    span: float | None,
    stress_governs: bool,
) -> tuple[Departure, Departure, Departure, Conditions, Conditions]:
    """Whatever is worse than the cell's counts as the cell's, so it cannot move the cap."""
    makers = makers_conditions(product)
    here = makers._replace(soil=max(ours.soil, soil), limit=max(ours.limit, limit))
    if stress_governs:
        here = here._replace(fb=max(ours.fb, makers.fb), fv=max(ours.fv, makers.fv))
    else:
        here = here._replace(e=max(ours.e, makers.e))
    each = (
        Range.up_to(soil).departure(Aspect.SOIL, here.soil),
        limits_covered(limit, span).departure(Aspect.LIMIT, here.limit),
        Range.up_to(makers.fb).departure(Aspect.STRENGTH, here.fb),
        Range.up_to(makers.fv).departure(Aspect.STRENGTH, here.fv),
        Range.up_to(makers.e).departure(Aspect.STIFFNESS, here.e),
    )
    there = Conditions(*(departure.covered for departure in each))
    return each[0], each[1], max(each[2:]), here, there


def _nearest_covered(
    length: float, placing: Placing, lengths: Range, pattern: LoadPattern
) -> tuple[Departure, Loads]:
    """How far the length and loads are from the cell's, and the nearest loads that it covers."""
    loads = placing.as_printed
    first, spacing = loads[0].centre, loads[-1].centre - loads[0].centre
    extents = [load.end - load.start for load in loads]
    gauge = Range.about(pattern.spacing).departure(Aspect.SPACING, spacing)
    longer = lengths.departure(Aspect.LENGTH, length)
    found = [longer, gauge, _along(placing.gap, 0.0, length)]
    if pattern.track:
        found.append(pattern.track.departure(Aspect.TRACK, extents[0]))
        extents[0] = found[-1].covered
    if pattern.offset is None:
        off_centre = (length - spacing) / 2 - first
        allowed = Range(-inf, SAME_SIZE * length / 2).nearest(off_centre)
        found.append(_along(off_centre, allowed, length))
        start = (longer.covered - gauge.covered) / 2 - allowed
    else:
        start = Range.about(pattern.offset).nearest(first)
        found.append(_along(first, start, length))
    return max(found), _moved(loads, (start, start + gauge.covered), extents)


def _moved(loads: Loads, centres: Iterable[float], extents: Iterable[float]) -> Loads:
    return tuple(
        Load(load.force, centre - extent / 2, centre + extent / 2, load.skew)
        for load, centre, extent in zip(loads, centres, extents, strict=False)
    )


def _along(ours: float, covered: float, length: float) -> Departure:
    """Against the mat's length, since a position may be measured from either end."""
    distance = abs(ours - covered) / length
    return Departure.of(1 + distance * (distance > 1e-8), Aspect.POSITION, ours, covered)
