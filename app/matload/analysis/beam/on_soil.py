"""One beam on soil springs that take no tension."""

from collections.abc import Sequence
from dataclasses import replace

from matload.analysis.beam.search import Search
from matload.analysis.beam.systems import BeamSystem, own_weight
from matload.loading.movement import load_on
from matload.mechanics.shape import Shape
from matload.mechanics.soil import BeamOnSoil
from matload.model.case import Case
from matload.model.notes import InputError, refusal
from matload.model.quantity import Kind
from matload.model.result import Check, Diagram
from matload.model.steps import Working
from matload.model.support import Soil
from matload.products.strip import Strip


class OnSoil(BeamSystem):
    """The beam at the soil's modulus."""

    def __init__(self, case: Case, strip: Strip, soil: Soil) -> None:
        super().__init__(case, strip)
        self.soil = soil

    def searches(self, weight: float) -> list[Search]:
        case, strip, soil = self.case, self.strip, self.soil
        if soil.modulus is None:
            raise refusal("soil", "required")
        if strip.rigidity is None:
            raise refusal("e", "needed-on-soil")
        beam = BeamOnSoil(case.length, strip.rigidity, soil.modulus * strip.width, soil.modulus)
        dead, part = own_weight(weight, 0.0, case.length), load_on(case, strip.width)
        return [
            Search(beam, dead, layout, dead)
            for layout in part.layouts(step=min(0.5 / beam.beta, case.length / 10))
        ]

    def unlimited(self) -> InputError:
        return refusal("deflection-limit", "nothing-limits")

    def record_support(self, working: Working) -> None:
        soil, strip, length = self.soil, self.strip, self.case.length
        working.take("L", "length", length, Kind.SIZE)
        if soil.modulus and strip.rigidity:
            if not any(step.symbol == "k" for step in working.steps):  # as an estimate
                working.take("k", "soil", soil.modulus, Kind.SOIL_MODULUS)
            relative = (soil.modulus * strip.width / (4 * strip.rigidity)) ** 0.25 * length
            formula = "({k} × {b} / (4 × {EI}))^(1/4) × {L}"
            working.derive("βL", "relative-length", formula, relative, Kind.NUMBER, "hetenyi")

    def record_bearing(self, check: Check, working: Working) -> None:
        working.take("pa", "bearing-limit", check.capacity, Kind.STRESS)
        if check.demand is not None:
            working.take("p", "peak-pressure", check.demand, Kind.STRESS, "solver")

    def with_contact(self, diagram: Diagram, shape: Shape) -> Diagram:
        return replace(diagram, lift_off=lift_off(shape.contact, diagram.length))


def lift_off(
    contact: Sequence[tuple[float, float]], length: float
) -> tuple[tuple[float, float], ...]:
    """The stretches of a beam that lie outside its zones of contact, as (start, end) in inches."""
    edges = [0.0, *(edge for zone in contact for edge in zone), length]
    gaps = zip(edges[::2], edges[1::2], strict=True)
    return tuple((start, end) for start, end in gaps if end - start > 1e-6 * length)
