"""Rating by beam theory: each limit's allowable load, and the response at the shown load."""

from functools import partial
from math import inf
from operator import attrgetter
from typing import NamedTuple

from matload.analysis.beam import record
from matload.analysis.beam.method import Findings
from matload.analysis.beam.on_soil import OnSoil
from matload.analysis.beam.on_spans import OnSpans
from matload.analysis.beam.search import LimitLoad, Search
from matload.analysis.beam.shapes import Measure
from matload.analysis.beam.systems import BeamSystem
from matload.loading.layout import LoadPosition
from matload.loading.supports import supports_of
from matload.mechanics.shape import Shape
from matload.model.case import Case
from matload.model.quantity import Kind
from matload.model.result import TIPPING, Check, Curves, Diagram, Limit, Reaction, Response
from matload.model.steps import Working
from matload.products.catalogue import strip_of
from matload.products.strip import Strip

_SINKING = (Shape.deflection, Shape.pressure)
_LIMITS = tuple(Limit)
_NUDGE = 0.05
_LEGIBLE = 0.25  # with less live load than this, the subtraction loses too many digits
_STRAIGHT = 5e-5  # the last of the five digits that the sheet prints


class Criterion(NamedTuple):
    """How a limit's demand is read off a solved beam, and its capacity."""

    measure: Measure
    capacity: float
    kind: Kind


def criteria_for(case: Case, strip: Strip) -> dict[Limit, Criterion]:
    """The criterion of each limit that can be checked."""
    criteria, support = {}, case.support
    if strip.moment is not None:
        criteria[Limit.MOMENT] = Criterion(Shape.moment, strip.moment, case.moment_kind)
    if strip.shear is not None:
        criteria[Limit.SHEAR] = Criterion(Shape.shear, strip.shear, case.force_kind)
    if strip.rigidity is not None and case.deflection_limit is not None:
        criteria[Limit.DEFLECTION] = Criterion(Shape.deflection, case.deflection_limit, Kind.SIZE)
    if soil := support.bedding:
        if soil.bearing_limit is not None:
            criteria[Limit.BEARING] = Criterion(Shape.pressure, soil.bearing_limit, Kind.PRESSURE)
    elif support.bearing_length is not None and strip.crushing is not None:
        criteria[Limit.BEARING] = Criterion(Shape.crushing, strip.crushing, Kind.STRESS)
    return criteria


class ElasticSolution:
    """A strip solved as an elastic beam, with the load at its worst place for each limit."""

    def __init__(self, case: Case, strip: Strip, working: Working) -> None:
        self.case, self.strip = case, strip
        self.criteria = criteria_for(case, strip)
        self._soil = soil = case.support.bedding
        self._system: BeamSystem = OnSoil(case, strip, soil) if soil else OnSpans(case, strip)
        self.searches = self._system.searches(strip.weight if case.criteria.self_weight else 0.0)
        self.deflecting = self.searches
        if strip.deflection_is_live and case.criteria.self_weight:
            self.deflecting = self._system.searches(0.0)
        capacities = {each.measure: each.capacity for each in self.criteria.values()}
        self._trials = {
            search: search.trial_load(capacities) for search in {*self.searches, *self.deflecting}
        }
        self.limit_loads = {limit: self._limit_load(each) for limit, each in self.criteria.items()}
        unsteady = min(self.searches, key=attrgetter("tips_at"))
        self.tipping = LimitLoad(unsteady.tips_at, unsteady, unsteady.tipping_stance)
        candidates: dict[str, LimitLoad] = {
            str(limit): each for limit, each in self.limit_loads.items()
        }
        candidates[TIPPING] = self.tipping
        self.governs = min(candidates, key=lambda name: candidates[name].load)
        self.governing = candidates[self.governs]
        if self.governing.load == inf or self._settlement_exceeds_length():
            raise self._system.unlimited()
        self.computed = self.governing.load
        self.stance: LoadPosition | None = self.governing.stance
        self._system.record_support(working)
        record.record_deflection_limit(case, strip, working)

    def _limit_load(self, criterion: Criterion) -> LimitLoad:
        measure, capacity, _ = criterion
        found = [
            search.limit_load(measure, capacity, self._trials[search])
            for search in self._searches_for(measure)
        ]
        # Where statics alone give the load, round-off must not say which soil is the worse.
        least = min([each.load for each in found]) * (1 + 1e-12)
        return next(each for each in found if each.load <= least)

    def findings(self, load: float, working: Working) -> Findings:
        checks, reactions = self._checks(load), self._reactions(load)
        record.record_limits(self._system, checks, self._weight_parts(checks, load), working)
        self._system.note(self.limit_loads, working)
        diagram = self._diagram(self.governing.search, self.governing.stance, load)
        return Findings(checks, self._response(load), diagram, reactions=reactions)

    def _reactions(self, load: float) -> tuple[Reaction, ...]:
        if not self._stands_at(load):
            return ()
        return self._system.reactions({each: self._trials[each] for each in self.searches}, load)

    def _searches_for(self, measure: Measure) -> list[Search]:
        return self.deflecting if measure is Shape.deflection else self.searches

    def _settlement_exceeds_length(self) -> bool:
        """Whether the beam sinks further than its own length before it reaches a limit."""
        load, search, stance = self.governing
        if any(each.hides_a_limit(load) for each in self.searches):
            return True
        if not self._soil or self.governs not in ("moment", "shear"):
            return False
        return load > 0 and search.peak(Shape.deflection, stance, load).value > self.case.length

    def _stands_at(self, load: float) -> bool:
        return load <= self.tipping.load and (self.tipping.load > 0 or bool(self.searches[0].dead))

    def _worst(self, measure: Measure, load: float) -> tuple[float, float]:
        """The measure's greatest value under this load, and where along the beam it acts."""
        return max(search.peak(measure, stance, load) for search, stance in self._tried(measure))

    def _tried(self, measure: Measure) -> list[tuple[Search, LoadPosition]]:
        """The load positions at which to read a measure: those that govern a limit, or all if it
        has no limit.
        """
        searches = self._searches_for(measure)
        if len(searches) == 1 and len(stances := searches[0].stances) == 1:
            return [(searches[0], stances[0])]
        tried = [
            (each.search, each.stance)
            for each in self.limit_loads.values()
            if each.search in searches
        ]
        # The pressure is the settlement times the modulus, so they peak together.
        has_range = self._soil and self._soil.stiff_modulus
        alike = _SINKING if measure in _SINKING and not has_range else (measure,)
        limited = any(
            criterion.measure in alike and self.limit_loads[limit].load > 0
            for limit, criterion in self.criteria.items()
        )
        if not limited:
            tried += [(search, stance) for search in searches for stance in search.stances]
        return list(dict.fromkeys(tried))

    def _checks(self, load: float) -> dict[Limit, Check | None]:
        checks: dict[Limit, Check | None] = dict.fromkeys(_LIMITS)
        stands = self._stands_at(load)
        for limit, criterion in self.criteria.items():
            reached = self.limit_loads[limit].load
            allowable = reached if reached <= self.tipping.load and reached < inf else None
            demand, at = self._worst(criterion.measure, load) if stands else (None, None)
            checks[limit] = Check(allowable, demand, criterion.capacity, criterion.kind, at)
        return checks

    def _weight_parts(self, checks: dict[Limit, Check | None], load: float) -> dict[Limit, float]:
        """What self-weight adds to each demand, where one straight line then leads to the limit.

        There is none where the mat lifts off, or where the peak moves as the load grows.
        """
        parts = {}
        for limit, check in checks.items():
            if check and (part := self._weight_part(limit, check, load)) is not None:
                parts[limit] = part
        return parts

    def _weight_part(self, limit: Limit, check: Check, load: float) -> float | None:
        criterion, (_, search, stance) = self.criteria[limit], self.limit_loads[limit]
        if not (check.demand and check.allowable and load):
            return None
        if not search.dead:
            return 0.0
        contact = search.shape(stance, load).contact
        if contact and list(contact) != [(0.0, self.case.length)]:
            return None
        less = search.peak(criterion.measure, stance, (1 - _NUDGE) * load).value
        live = (check.demand - less) / _NUDGE
        own, rise = check.demand - live, live * check.allowable / load
        least = min(live, rise)
        if least < _LEGIBLE * abs(own) or abs(own + rise - check.capacity) > _STRAIGHT * rise:
            return None
        return own if abs(own) > _STRAIGHT * least else 0.0

    def _response(self, load: float) -> Response | None:
        if not self._stands_at(load):
            return None
        known = self.strip.rigidity is not None
        deflection = self._worst(Shape.deflection, load)[0] if known else None
        moment, shear = self._worst(Shape.moment, load)[0], self._worst(Shape.shear, load)[0]
        if not self._soil:
            return Response(deflection, moment, shear)
        _, search, stance = self.governing
        shape = search.shape(stance, load if search.dead else 1.0)
        contact = sum(end - start for start, end in shape.contact)
        uplift = search.peak(Shape.uplift, stance, load).value
        pressure = self._worst(Shape.pressure, load)[0]
        return Response(deflection, moment, shear, pressure, uplift, contact)

    def diagrams_by_limit(self, load: float) -> dict[Limit, Diagram]:
        """For each limit, the diagram with the load where that limit's demand peaks."""

        def worst(measure: Measure) -> tuple[Search, LoadPosition]:
            return max(self._tried(measure), key=lambda each: each[0].peak(measure, each[1], load))

        return {
            limit: self._diagram(*worst(criterion.measure), load)
            for limit, criterion in self.criteria.items()
        }

    def _diagram(self, search: Search, stance: LoadPosition, load: float) -> Diagram:
        loads = tuple(each.scaled(load) for each in search.live(stance))
        supports = tuple(supports_of(self.case))
        if not self._stands_at(load):
            return Diagram(self.case.length, loads, supports)
        # The two lists run side by side: the same beam and layout, with and without weight.
        index = (self.searches if search in self.searches else self.deflecting).index(search)
        shape = self.searches[index].shape(stance, load)
        sagging = self.deflecting[index].shape(stance, load)
        diagram = Diagram(
            self.case.length,
            loads,
            supports,
            reactions=tuple(shape.reactions),
            curves=partial(_curves, shape, sagging if self.strip.rigidity else None),
            by_limit=partial(_diagrams_by_limit, self.case, self.strip, load),
        )
        return self._system.with_contact(diagram, search, shape)


def computed_load(case: Case) -> float:
    """The load that beam theory allows, without the manufacturer's rating, the rules or notes."""
    working = Working()
    return ElasticSolution(case, strip_of(case, working), working).computed


def _diagrams_by_limit(case: Case, strip: Strip, load: float) -> dict[Limit, Diagram]:
    """Solved again, so that a result does not keep every search alive."""
    return ElasticSolution(case, strip, Working()).diagrams_by_limit(load)


def _curves(shape: Shape, sagging: Shape | None) -> Curves:
    curves = shape.curves()
    if sagging is shape:
        return curves
    return curves._replace(deflection=None if sagging is None else sagging.curves().deflection)
