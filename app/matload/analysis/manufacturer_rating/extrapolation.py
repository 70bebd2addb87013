"""The rating that each printed table entry gives a case.

An entry that covers the case gives its printed load. Any other entry is extrapolated:

    rating = printed load × (computed load of this case / computed load of the nearest covered case)
             × relaxation factor

So the case keeps the entry's ratio of printed to computed load. The relaxation factor grows with
the case's distance from the entry, so the entry limits the case less and less, with no sudden jump.
"""

from collections.abc import Iterator
from functools import lru_cache
from math import inf
from typing import NamedTuple

from matload.analysis.manufacturer_rating.load_arrangement import LoadArrangement, load_arrangements
from matload.analysis.manufacturer_rating.reference_load import (
    Conditions,
    ReferenceCase,
    manufacturers_conditions,
    reference_load,
    reference_load_upper_bound,
)
from matload.analysis.manufacturer_rating.table_entry_range import (
    MAX_RELAXATION_FACTOR,
    Aspect,
    Departure,
    Range,
    TableEntryRange,
    TableLayout,
    covered_deflection_limits,
    entry_ranges,
)
from matload.loading.layout import Loads
from matload.model.case import Case
from matload.model.load import Load
from matload.model.mat import Mat
from matload.model.quantity import FOOT
from matload.products.engineered_mat import duration_factor
from matload.products.printed import PrintedCell
from matload.products.stock import SAME_SIZE, is_same_size
from matload.products.strip import Strip


class Comparison(NamedTuple):
    """A case compared with one table entry that applies to it.

    `load_share` is the share of the allowable load that is on the heavier load. `scale` turns that
    load, per foot of new mat, into the case's allowable load. `is_own_entry` is true where the
    table prints this very mat and load case.
    """

    entry: PrintedCell
    departures: tuple[Departure, ...]
    relaxation_factor: float
    this_case: ReferenceCase
    covered_case: ReferenceCase
    load_share: float
    scale: float
    is_own_entry: bool

    @property
    def is_extrapolated(self) -> bool:
        return self.relaxation_factor > 1

    def rating(self) -> float:
        """The allowable load, in lb, that the entry gives the case; infinite if it gives none."""
        if not self.is_extrapolated:
            return self.entry.load * self.scale
        return self._extrapolated(reference_load(self.covered_case))

    def rating_lower_bound(self) -> float:
        """A load, in lb, that `rating` cannot be below, found without solving the covered case."""
        if not self.is_extrapolated:
            return self.rating()
        return self._extrapolated(reference_load_upper_bound(self.covered_case))

    def _extrapolated(self, covered_load: float) -> float:
        computed = reference_load(self.this_case)
        if computed <= 0 or covered_load <= 0:
            return inf
        if not self.entry.load:  # no factor would ever relax a printed load of zero
            return (self.relaxation_factor - 1) * computed * self.scale
        return self.relaxation_factor * self.entry.load / covered_load * computed * self.scale


def comparisons(case: Case, mat: Mat, strip: Strip) -> Iterator[Comparison]:
    """Compares the case with each entry that applies, at each load position that may govern."""
    if case.support.has_several_spans:
        return  # the tables print one span only
    comparer = _Comparer(case, mat, strip)
    on_soil = comparer.span is None
    for arrangement in load_arrangements(case, strip.width):
        two_loads = len(arrangement.merged) == 2
        for entries in entry_ranges(mat.product, on_soil=on_soil, two_loads=two_loads):
            layout = entries.layout
            length = layout.length.departure(Aspect.LENGTH, mat.length)
            if layout.twin_case == case.loading.name:
                continue  # the case has an entry under its own name
            if length.relaxation_factor < MAX_RELAXATION_FACTOR:
                for placed in arrangement.at_critical_positions(mat.length, layout.offset):
                    yield from comparer.compare(entries, placed)


def ratings_that_may_govern(
    candidates: list[Comparison], computed: float
) -> list[tuple[float, Comparison]]:
    """The ratings, in lb, of the case's own entries and of any other that may be the lowest.

    An entry is left out only if its lower bound is above `computed` or above another's rating. In
    the sample bid, that leaves 1 covered case in 25 to solve.
    """
    ratings, lowest = {}, computed
    bounds = sorted((each.rating_lower_bound(), index) for index, each in enumerate(candidates))
    for bound, index in bounds:
        if bound <= lowest or candidates[index].is_own_entry:
            ratings[index] = candidates[index].rating()
            lowest = min(lowest, ratings[index])
    return [(ratings[index], candidates[index]) for index in sorted(ratings)]


class _Comparer:
    """What every comparison needs to know about one case."""

    def __init__(self, case: Case, mat: Mat, strip: Strip) -> None:
        support, wood, listed = case.support, mat.wood, manufacturers_conditions(mat.product)
        self.mat, soil = mat, support.bedding
        self.span = None if soil else support.span_under(case.length)
        self.feet_of_new_mat = strip.width / FOOT * mat.layers * mat.condition
        self.duration_factor = duration_factor(case.criteria.duration)
        density = strip.weight / (strip.width * mat.thickness * mat.layers)
        self.density = density if case.criteria.self_weight else None
        self.conditions = Conditions(
            (soil.rating_modulus or inf) if soil else inf,
            case.deflection_limit or inf,
            wood.fb or listed.fb,
            wood.fv or listed.fv,
            wood.e or listed.e,
        )

    def compare(self, entries: TableEntryRange, placed: LoadArrangement) -> Iterator[Comparison]:
        """Compares the case, with its loads in one position, with each entry of one layout."""
        mat, layout = self.mat, entries.layout
        geometry, covered_loads = _nearest_covered_loads(mat.length, placed, layout)
        covered_length, covered_span = layout.length.nearest(mat.length), self.span
        if layout.span and self.span:
            geometry = max(geometry, layout.span.departure(Aspect.SPAN, self.span))
            covered_span = min(layout.span.nearest(self.span), covered_length)
        # Of two unequal loads, the heavier is held to the printed one.
        share = max(placed.merged).force
        loads = tuple(load.scaled(1 / share) for load in placed.loads)
        covered_loads = tuple(load.scaled(1 / share) for load in covered_loads)
        this_mat = mat.product, mat.length, mat.thickness, self.span, loads

        for thicknesses, same_thickness in entries.by_thickness.items():
            thickness = thicknesses.departure(Aspect.THICKNESS, mat.thickness)
            for_thickness, for_geometry = thickness.relaxation_factor, geometry.relaxation_factor
            if for_thickness * for_geometry >= MAX_RELAXATION_FACTOR:
                continue
            covered_mat = (
                mat.product,
                covered_length,
                thickness.covered,
                covered_span,
                covered_loads,
            )
            for entry in same_thickness:
                soil, limit, wood, actual, covered = _compare_conditions(
                    self.conditions,
                    mat.product,
                    entry.soil,
                    entry.deflection_limit,
                    entry.span,
                    entry.stress_governs,
                )
                # One input can move the length, the loads and a limit such as L/120 together, so
                # only the greatest of those departures counts.
                linked = limit if limit.relaxation_factor > for_geometry else geometry
                factor = for_thickness * linked.relaxation_factor
                factor *= soil.relaxation_factor * wood.relaxation_factor
                if factor >= MAX_RELAXATION_FACTOR:
                    continue
                duration = self.duration_factor if entry.stress_governs else 1.0
                yield Comparison(
                    entry,
                    tuple(each for each in (thickness, linked, soil, wood) if each.ratio > 1),
                    factor,
                    ReferenceCase(*this_mat, actual, self.density),
                    ReferenceCase(*covered_mat, covered, self.density),
                    share,
                    self.feet_of_new_mat / share * duration,
                    is_own_entry=factor == 1 and self._has_sizes_of(entry, placed),
                )

    def _has_sizes_of(self, entry: PrintedCell, placed: LoadArrangement) -> bool:
        load = placed.merged[0]
        return (
            is_same_size(self.mat.thickness, entry.thickness)
            and is_same_size(self.span or 0.0, entry.span or 0.0)
            and (
                entry.track_width is None or is_same_size(load.end - load.start, entry.track_width)
            )
        )


class _ComparedConditions(NamedTuple):
    """The departures in soil, deflection limit and wood, and both reference cases' conditions."""

    soil: Departure
    deflection_limit: Departure
    wood: Departure
    actual: Conditions
    covered: Conditions


# Hundreds of entries share a few conditions. Without the cache, a rating takes 1.4 times as long.
@lru_cache(maxsize=256)
def _compare_conditions(
    conditions: Conditions,
    product: str,
    entry_soil: float,
    entry_limit: float,
    entry_span: float | None,
    stress_governs: bool,
) -> _ComparedConditions:
    """Compares the case's soil, deflection limit and wood with those of one table entry.

    A condition that is worse than the entry's is taken as the entry's, so it does not change the
    rating. Stronger wood counts only where a stress governs the entry, and stiffer wood only where
    deflection does.
    """
    listed = manufacturers_conditions(product)
    actual = listed._replace(
        soil=max(conditions.soil, entry_soil),
        deflection_limit=max(conditions.deflection_limit, entry_limit),
    )
    if stress_governs:
        actual = actual._replace(fb=max(conditions.fb, listed.fb), fv=max(conditions.fv, listed.fv))
    else:
        actual = actual._replace(e=max(conditions.e, listed.e))
    limits = covered_deflection_limits(entry_limit, entry_span)
    soil = Range.up_to(entry_soil).departure(Aspect.SOIL, actual.soil)
    limit = limits.departure(Aspect.LIMIT, actual.deflection_limit)
    fb = Range.up_to(listed.fb).departure(Aspect.STRENGTH, actual.fb)
    fv = Range.up_to(listed.fv).departure(Aspect.STRENGTH, actual.fv)
    e = Range.up_to(listed.e).departure(Aspect.STIFFNESS, actual.e)
    covered = Conditions(soil.covered, limit.covered, fb.covered, fv.covered, e.covered)
    return _ComparedConditions(soil, limit, max(fb, fv, e), actual, covered)


def _nearest_covered_loads(
    mat_length: float, placed: LoadArrangement, layout: TableLayout
) -> tuple[Departure, Loads]:
    """The greatest departure in length or loads from a layout, and the nearest loads it covers."""
    loads = placed.merged
    first, actual_spacing = loads[0].centre, loads[-1].centre - loads[0].centre
    extents = [load.end - load.start for load in loads]
    length = layout.length.departure(Aspect.LENGTH, mat_length)
    spacing = Range.about(layout.spacing).departure(Aspect.SPACING, actual_spacing)
    departures = [length, spacing, _position_departure(placed.merged_gap, 0.0, mat_length)]
    if layout.track_width:
        track = layout.track_width.departure(Aspect.TRACK, extents[0])
        departures.append(track)
        extents[0] = track.covered
    if layout.offset is None:
        off_centre = (mat_length - actual_spacing) / 2 - first
        covered_off_centre = Range(-inf, SAME_SIZE * mat_length / 2).nearest(off_centre)
        departures.append(_position_departure(off_centre, covered_off_centre, mat_length))
        start = (length.covered - spacing.covered) / 2 - covered_off_centre
    else:
        start = Range.about(layout.offset).nearest(first)
        departures.append(_position_departure(first, start, mat_length))
    centres = start, start + spacing.covered
    return max(departures), tuple(
        Load(load.force, centre - extent / 2, centre + extent / 2, load.skew)
        for load, centre, extent in zip(loads, centres, extents, strict=False)
    )


def _position_departure(actual: float, covered: float, mat_length: float) -> Departure:
    """The departure of a load's position from the covered one, both in inches.

    It is measured against the mat's length, since a position may be given from either end.
    """
    distance = abs(actual - covered) / mat_length
    return Departure(1 + distance if distance > 1e-8 else 1.0, Aspect.POSITION, actual, covered)
