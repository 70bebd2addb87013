"""Rating by beam theory: each limit's allowable load, and the response at the shown load."""

from dataclasses import replace
from functools import partial
from math import inf
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from matload.analysis.beam import record
from matload.analysis.beam.method import Findings
from matload.analysis.beam.on_soil import OnSoil
from matload.analysis.beam.on_spans import OnSpans
from matload.analysis.beam.search import LimitLoad, Search
from matload.analysis.beam.shapes import Measure
from matload.analysis.beam.systems import BeamSystem
from matload.analysis.beam.yielded_bearing import YieldedBearing
from matload.loading.layout import LoadPosition
from matload.loading.supports import supports_of
from matload.mechanics.shape import Shape
from matload.model.case import Case
from matload.model.quantity import Kind, Quantity
from matload.model.result import TIPPING, Check, Curves, Diagram, Limit, Reaction, Response
from matload.model.steps import Working
from matload.products.catalogue import strip_of
from matload.products.strip import Strip

_SINKING = (Shape.deflection, Shape.pressure)
_LIMITS = tuple(Limit)
_STRENGTH = (Limit.MOMENT, Limit.SHEAR)
# The load is reduced by this fraction to find the live load's part of a demand.
_NUDGE = 0.05
# If that part is less than this fraction of self-weight's, their difference loses too many digits.
_LEGIBLE = 0.25
# Values within this relative tolerance count as equal. The sheet prints five digits.
_STRAIGHT = 5e-5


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
    """A strip solved as an elastic beam, with the load at its worst place for each limit.

    On ground that yields, bearing is that of the yielded solution, and moment and shear take the
    worse of the two.
    """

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
        unsteady = min(self.searches, key=attrgetter("tips_at"))
        self.tipping = LimitLoad(unsteady.tips_at, unsteady, unsteady.tipping_stance)
        self._yielded = self._on_yielding_ground()
        self._elastic_loads = {
            limit: self._limit_load(each)
            for limit, each in self.criteria.items()
            if not (self._yielded and limit is Limit.BEARING)
        }
        self.limit_loads = self._elastic_loads | self._yielded_loads()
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

    def _on_yielding_ground(self) -> YieldedBearing | None:
        soil = self._soil
        if not (soil and soil.yields and soil.bearing_limit and self.tipping.load):
            return None
        strengths = [self.criteria[limit] for limit in _STRENGTH if limit in self.criteria]
        capacities = {each.measure: each.capacity for each in strengths}
        return YieldedBearing(self.case, self.strip, soil, self.searches, capacities)

    def _yielded_loads(self) -> dict[Limit, LimitLoad]:
        """The loads of the limits that the yielded solution sets."""
        if not self._yielded:
            return {}
        loads = {Limit.BEARING: self._yielded.bearing}
        for limit, elastic in self._elastic_loads.items():
            yielded = self._yielded.strength_loads.get(self.criteria[limit].measure)
            if yielded and yielded.load < elastic.load * (1 - _STRAIGHT):
                loads[limit] = yielded
        return loads

    def _limit_load(self, criterion: Criterion) -> LimitLoad:
        measure, capacity, _ = criterion
        found = [
            search.limit_load(measure, capacity, self._trials[search])
            for search in self._searches_for(measure)
        ]
        # Where statics alone give the load, round-off must not say which beam is the worse.
        least = min([each.load for each in found]) * (1 + 1e-12)
        return next(each for each in found if each.load <= least)

    def findings(self, load: float, working: Working) -> Findings:
        checks, reactions = self._checks(load), self._reactions(load)
        yielded_demands = [limit for limit in _STRENGTH if self._is_worse_yielded(limit, load)]
        yielded_loads = self._yielded_loads()
        elastic = {
            limit: check
            for limit, check in checks.items()
            if limit not in yielded_demands and limit not in yielded_loads
        }
        by_peaks = checks | ({Limit.BEARING: None} if self._yielded else {})
        weight_parts = self._weight_parts(elastic, load)
        record.record_limits(
            self._system, by_peaks, weight_parts, working, yielded_demands, yielded_loads
        )
        figures = {}
        if self._yielded:
            self._yielded.record(load if self._stands_at(load) else None, working)
            figures["effective_length"] = Quantity(self._yielded.effective_length, Kind.LENGTH)
        diagram = self._diagram(self.governing.search, self.governing.stance, load)
        return Findings(checks, self._response(load), diagram, figures, reactions)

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
        elastic = self._worst_elastic(measure, load)
        if self._yielded and measure is not Shape.deflection:
            found = self._yielded.worst(measure, load)
            if found and measure is not Shape.pressure:
                return found[0] if found[0].value > elastic[0] * (1 + _STRAIGHT) else elastic
            if found and self._yielded.carries(load):
                return found[0]
        return elastic

    def _is_worse_yielded(self, limit: Limit, load: float) -> bool:
        if not (self._yielded and limit in self.criteria and self._stands_at(load)):
            return False
        measure = self.criteria[limit].measure
        return self._worst(measure, load) != self._worst_elastic(measure, load)

    def _worst_elastic(self, measure: Measure, load: float) -> tuple[float, float]:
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
            for each in (*self._elastic_loads.values(), *self.limit_loads.values())
            if each.search in searches
        ]
        # The pressure is the settlement times the modulus, so they peak together.
        alike = _SINKING if measure in _SINKING else (measure,)
        limited = any(
            self.criteria[limit].measure in alike and each.load > 0
            for limit, each in self._elastic_loads.items()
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
            demand, at = self._demand(limit, load) if stands else (None, None)
            checks[limit] = Check(allowable, demand, criterion.capacity, criterion.kind, at)
        return checks

    def _demand(self, limit: Limit, load: float) -> tuple[float, float]:
        if self._yielded and limit is Limit.BEARING:
            return self._yielded.mean_pressure(load)
        return self._worst(self.criteria[limit].measure, load)

    def _weight_parts(self, checks: dict[Limit, Check | None], load: float) -> dict[Limit, float]:
        """Self-weight's part of each demand that grows linearly with the load, up to its limit.

        A limit is left out if the mat lifts off, or if the peak moves as the load grows.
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
        elastic = search.shape(stance, load if search.dead else 1.0)
        shape = self._yielded_shape(search, stance, load) or elastic
        contact = sum(end - start for start, end in shape.contact)
        uplift = search.peak(Shape.uplift, stance, load).value
        pressure = self._worst(Shape.pressure, load)[0]
        return Response(deflection, moment, shear, pressure, uplift, contact)

    def diagrams_by_limit(self, load: float) -> dict[Limit, Diagram]:
        """For each limit, the diagram with the load where that limit's demand peaks."""
        return {limit: self._diagram_of(limit, load) for limit in self.criteria}

    def _diagram_of(self, limit: Limit, load: float) -> Diagram:
        measure = self.criteria[limit].measure
        if self._yielded and limit is Limit.BEARING:
            _, search, stance = self._yielded.bearing
            return self._diagram(search, stance, load)
        if self._yielded and limit in _STRENGTH and self._is_worse_yielded(limit, load):
            found = self._yielded.worst(measure, load)
            assert found
            _, search, stance = found
            return self._diagram(search, stance, min(load, self._yielded.bearing.load))
        search, stance = max(
            self._tried(measure), key=lambda each: each[0].peak(measure, each[1], load)
        )
        return self._diagram(search, stance, load, elastic=limit is not Limit.DEFLECTION)

    def _yielded_shape(self, search: Search, stance: LoadPosition, load: float) -> Shape | None:
        """The beam's shape on yielding ground.

        It is None if no spring yields, or if the load exceeds the allowable load for bearing.
        """
        if not (self._yielded and self._yielded.carries(load)):
            return None
        shape = self._yielded.shape(search, stance, load)
        return shape if shape.yielded() else None

    def _diagram(
        self, search: Search, stance: LoadPosition, load: float, *, elastic: bool = False
    ) -> Diagram:
        """The yielded solution where there is one, though always with the elastic settlement."""
        loads = tuple(each.scaled(load) for each in search.live(stance))
        supports = tuple(supports_of(self.case))
        if not self._stands_at(load):
            return Diagram(self.case.length, loads, supports)
        # The two lists run side by side: the same beam and layout, with and without weight.
        index = (self.searches if search in self.searches else self.deflecting).index(search)
        yielded = None if elastic else self._yielded_shape(search, stance, load)
        shape = yielded or self.searches[index].shape(stance, load)
        sagging = self.deflecting[index].shape(stance, load)
        diagram = Diagram(
            self.case.length,
            loads,
            supports,
            reactions=tuple(shape.reactions),
            curves=partial(_curves, shape, sagging if self.strip.rigidity else None),
            by_limit=partial(_diagrams_by_limit, self.case, self.strip, load),
        )
        if yielded:
            diagram = replace(diagram, yielded=tuple(yielded.yielded()))
        return self._system.with_contact(diagram, shape)


def computed_load(case: Case) -> float:
    """The load that beam theory allows, without the manufacturer's rating, the rules or notes."""
    working = Working()
    return ElasticSolution(case, strip_of(case, working), working).computed


def _diagrams_by_limit(case: Case, strip: Strip, load: float) -> dict[Limit, Diagram]:
    """Each limit's diagram. The case is solved again, so that a result need not keep its solver."""
    return ElasticSolution(case, strip, Working()).diagrams_by_limit(load)


def _curves(shape: Shape, sagging: Shape | None) -> Curves:
    curves = shape.curves()
    if sagging is shape:
        return curves
    sag = sagging.curves() if sagging else None
    if sag is None or sag.deflection is None:
        return curves._replace(deflection=None)
    return curves._replace(deflection=np.interp(curves.x, sag.x, sag.deflection))
