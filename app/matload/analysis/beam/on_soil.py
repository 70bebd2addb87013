"""One beam on soil springs that take no tension."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import inf

from matload.analysis.beam.search import LimitLoad, Search
from matload.analysis.beam.systems import BeamSystem, own_weight
from matload.analysis.ground.estimate import note_worse_ends
from matload.loading.movement import load_on
from matload.mechanics.shape import Shape
from matload.mechanics.soil import BeamOnSoil
from matload.model.case import Case
from matload.model.notes import InputError, refusal
from matload.model.quantity import Kind
from matload.model.result import Check, Diagram, Limit
from matload.model.steps import Working
from matload.model.support import Soil
from matload.products.strip import Strip


class OnSoil(BeamSystem):
    """The beam at the soil's modulus, or at both ends of an estimated range."""

    def __init__(self, case: Case, strip: Strip, soil: Soil) -> None:
        super().__init__(case, strip)
        self.soil = soil

    def searches(self, weight: float) -> list[Search]:
        case, strip, soil = self.case, self.strip, self.soil
        if soil.modulus is None:
            raise refusal("soil", "required")
        if strip.rigidity is None:
            raise refusal("e", "needed-on-soil")
        beams = [
            BeamOnSoil(case.length, strip.rigidity, modulus * strip.width, modulus)
            for modulus in (soil.modulus, soil.stiff_modulus)
            if modulus is not None
        ]
        dead, part = own_weight(weight, 0.0, case.length), load_on(case, strip.width)
        return [
            Search(beam, dead, layout, dead)
            for beam in beams
            for layout in part.layouts(step=min(0.5 / beam.beta, case.length / 10))
        ]

    def unlimited(self) -> InputError:
        return refusal("deflection-limit", "nothing-limits")

    def record_support(self, working: Working) -> None:
        soil, strip, length = self.soil, self.strip, self.case.length
        working.take("L", "length", length, Kind.SIZE)
        if soil.modulus and not soil.stiff_modulus and strip.rigidity:
            working.take("k", "soil", soil.modulus, Kind.SOIL_MODULUS)
            relative = (soil.modulus * strip.width / (4 * strip.rigidity)) ** 0.25 * length
            formula = "({k} × {b} / (4 × {EI}))^(1/4) × {L}"
            working.derive("βL", "relative-length", formula, relative, Kind.NUMBER, "hetenyi")

    def record_bearing(self, check: Check, working: Working) -> None:
        working.take("pa", "bearing-limit", check.capacity, Kind.STRESS)
        if check.demand is not None:
            working.take("p", "peak-pressure", check.demand, Kind.STRESS, "solver")

    def note(self, limit_loads: Mapping[Limit, LimitLoad], working: Working) -> None:
        if self.soil.stiff_modulus:
            moduli = {
                limit: _modulus_of(search)
                for limit, (load, search, _) in limit_loads.items()
                if load < inf
            }
            note_worse_ends(self.soil, moduli, working)

    def with_contact(self, diagram: Diagram, search: Search, shape: Shape) -> Diagram:
        modulus = _modulus_of(search) if self.soil.stiff_modulus else None
        return replace(diagram, lift_off=lift_off(shape.contact, diagram.length), modulus=modulus)


def _modulus_of(search: Search) -> float | None:
    assert isinstance(search.beam, BeamOnSoil)
    return search.beam.modulus


def lift_off(
    contact: Sequence[tuple[float, float]], length: float
) -> tuple[tuple[float, float], ...]:
    """The stretches of a beam that lie outside its zones of contact, as (start, end) in inches."""
    edges = [0.0, *(edge for zone in contact for edge in zone), length]
    gaps = zip(edges[::2], edges[1::2], strict=True)
    return tuple((start, end) for start, end in gaps if end - start > 1e-6 * length)
