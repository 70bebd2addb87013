"""The method for crossed layers: each limit's allowable load, and the stack at the shown load."""

from dataclasses import replace
from math import inf

from matload.analysis.beam.method import Findings
from matload.analysis.ground.estimate import note_worse_ends
from matload.loading.layout import LoadPosition
from matload.loading.movement import load_on
from matload.mechanics.stack.solution import SolvedStack
from matload.model.case import Case
from matload.model.machine import Footing, footing_of
from matload.model.notes import refusal
from matload.model.plan import LayerForces
from matload.model.quantity import Kind, Quantity
from matload.model.result import CRUSHING, TIPPING, Check, Limit, Plan, Response
from matload.model.steps import Working
from matload.model.support import Soil
from matload.products.strip import Strip
from matload.supports.stack import record
from matload.supports.stack.footprint import Footprint
from matload.supports.stack.measures import Measure, StackDemand, measures_of
from matload.supports.stack.plan import Mover, bearing_of, diagram_of
from matload.supports.stack.search import StackSearch
from matload.supports.stack.timbers import timbers_of

_KINDS: dict[str, Kind] = {
    Limit.MOMENT: Kind.MOMENT,
    Limit.SHEAR: Kind.FORCE,
    Limit.DEFLECTION: Kind.SIZE,
    Limit.BEARING: Kind.PRESSURE,
    CRUSHING: Kind.STRESS,
}


class CrossedSolution:
    """The allowable load on a stack, with the load at its worst place for each limit."""

    stance: LoadPosition | None = None  # the load stands in plan, and is recorded here

    def __init__(self, case: Case, soil: Soil, strip: Strip, working: Working) -> None:
        assert soil.modulus
        self.case, self._strip, self._pressure_limit = case, strip, soil.bearing_limit
        self._layers = timbers_of(case, strip, working)
        if not soil.stiff_modulus:
            working.take("k", "soil", soil.modulus, Kind.SOIL_MODULUS)
        footprint = Footprint(case)
        self._measures = measures_of(
            self._layers,
            case.deflection_limit,
            soil.bearing_limit,
            has_area=all(each.area > 0 for each in footprint.patches(footprint.intended, 0.0)),
        )
        moduli = [each for each in (soil.modulus, soil.stiff_modulus) if each]
        layers = [each.layer for each in self._layers]
        self._search = search = StackSearch(layers, footprint, moduli, self._measures)
        least = min(search.loads.values(), key=lambda each: each.load)
        self.computed = min(least.load, search.tips_at)
        if self.computed == inf:
            raise refusal("deflection-limit", "nothing-limits")
        self._governing = least.measure if least.load <= search.tips_at else None
        self._spot = least.spot if self._governing else search.tipping_spot
        self.governs = str(least.measure.limit) if self._governing else TIPPING
        if soil.stiff_modulus:
            ends = {
                limit: found.spot.modulus
                for limit in Limit
                if (found := search.loads.get(limit)) and found.load < inf
            }
            note_worse_ends(soil, ends, working)
        record.note_gaps(self._layers, self._measures, working)

    def published(self, working: Working) -> None:
        """None, as no manufacturer rates a stack."""

    def findings(self, load: float, working: Working) -> Findings:
        case, search, spot = self.case, self._search, self._spot
        readings = self._readings(load)
        solution = search.solution(spot, load) if readings else None
        checks = {limit: self._check(limit, readings) for limit in _KINDS}
        patches = tuple(search.patches(spot, load))
        shown = self._governing or self._measures[0]
        response = _response(solution, readings) if solution else None
        measures = {limit: each.measure for limit, each in search.loads.items()}
        plan = Plan(
            case.mat_layers,
            patches,
            spot.place,
            search.footprint.intended,
            search.footprint.room,
            bearing_of(solution, patches, shown) if solution else None,
            self._forces(readings),
            self._pressure_limit,
            checks[CRUSHING],
            worst_pressure=response.pressure if response else None,
            limit_layers={limit: max(each.layer, 0) for limit, each in measures.items()},
        )
        plan = replace(plan, moved=Mover(plan, search, spot, load, shown))
        figures = self._load_figures(plan, load, working)
        record.record_equilibrium(plan, working)
        record.record_limits(case, plan, self._layers, checks, measures, working)
        if footing_of(case.loading) is Footing.FLOAT:
            weight = sum(each.layer.total_weight for each in self._layers)
            figures |= record.record_area(plan, load, weight, working)
        record.note_stack(case, plan, self._governing, working)
        limits = {limit: checks[limit] for limit in Limit}
        return Findings(
            limits, response, diagram_of(plan), figures, other_limits={CRUSHING: checks[CRUSHING]}
        )

    def _readings(self, load: float) -> dict[Measure, StackDemand]:
        """The greatest of each measure, over the spots that are worst for any. Empty if it tips."""
        search = self._search
        spots = dict.fromkeys((self._spot, *search.worst.values()))
        if load > search.tips_at or not all(search.solution(spot, load) for spot in spots):
            return {}
        return {
            each: max((search.read(each, spot, load) for spot in spots), key=lambda r: r.value)
            for each in self._measures
        }

    def _check(self, limit: str, readings: dict[Measure, StackDemand]) -> Check | None:
        if (found := self._search.loads.get(limit)) is None:
            return None
        assert found.measure.capacity
        allowable = found.load if found.load < inf else None
        check = Check(allowable, None, found.measure.capacity, _KINDS[limit])
        if reading := readings.get(found.measure):
            return replace(check, demand=reading.value, at=reading.at)
        return check

    def _forces(self, readings: dict[Measure, StackDemand]) -> tuple[LayerForces, ...]:
        peaks = {(each.limit, each.layer): found.value for each, found in readings.items()}
        crushing = {m.layer: m.capacity for m in self._measures if m.limit == CRUSHING}
        return tuple(
            LayerForces(
                peaks[Limit.MOMENT, n],
                peaks[Limit.SHEAR, n],
                peaks[Limit.BEARING if each is self._layers[-1] else CRUSHING, n],
                each.strip.moment,
                each.strip.shear,
                crushing.get(n, self._pressure_limit),
            )
            for n, each in enumerate(self._layers if readings else ())
        )

    def _load_figures(self, plan: Plan, load: float, working: Working) -> dict[str, Quantity]:
        case, (x, y) = self.case, self._spot.place
        part, stance = (
            load_on(case, self._strip.width),
            LoadPosition(x + case.length / 2, self._spot.slew),
        )
        record.record_load(case, plan, stance.slew, load, working)
        across = Quantity(y + plan.layers[0].breadth / 2, Kind.LENGTH)
        return part.figures(stance, load) | {"worst_position_across": across}


def _response(solution: SolvedStack, readings: dict[Measure, StackDemand]) -> Response:
    """The stack's peaks. The contact length is that of the timber that presses hardest."""

    def peak(limit: Limit) -> float:
        return max(found.value for each, found in readings.items() if each.limit == limit)

    bottom = solution.layers[-1]
    lifted = bottom.lift_off(solution.soil_pressure().timber)
    return Response(
        peak(Limit.DEFLECTION),
        peak(Limit.MOMENT),
        peak(Limit.SHEAR),
        peak(Limit.BEARING),
        bottom.uplift().value,
        bottom.layer.length - sum(end - start for start, end in lifted),
    )
