"""One layer on the ground, rated by the method that the case names."""

from collections.abc import Iterator
from dataclasses import replace

from matload.analysis.beam.crushing import with_crushing
from matload.analysis.beam.method import Solution
from matload.analysis.ground.estimate import MAT_SETTLEMENT, estimated, has_strength
from matload.analysis.methods.catalogue import METHODS, method_of, methods_for
from matload.loading.movement import load_on
from matload.model.case import Case
from matload.model.loading import Uniform
from matload.model.notes import Gap
from matload.model.result import Diagram, Limit, Plan, Result
from matload.model.steps import Working
from matload.model.support import GroundEstimate, Soil
from matload.products.catalogue import product_of
from matload.products.strip import Strip
from matload.supports.drawing import SupportDrawing
from matload.supports.part import SupportPart, SupportWords
from matload.supports.soil.row import has_row, row_plan
from matload.supports.soil.sand_footing import footing_on_sand

_BEARING_NAME: dict[str, str] = {Limit.BEARING: "limit:soil-pressure"}
_SETTLEMENT_STEPS = ("deflection-limit", "peak-deflection", "load-deflection")


class SoilPart(SupportPart):
    """A member that lies on soil along its whole length."""

    def __init__(self, case: Case, soil: Soil) -> None:
        super().__init__(case)
        self.soil, self.method = soil, method_of(case)

    def footing(self, bearing_width: float) -> tuple[float, float]:
        """The sides of the rectangle that sets the ground's bearing capacity, in inches."""
        return bearing_width, self.case.length

    def with_ground_estimated(
        self, bearing_width: float, working: Working
    ) -> tuple[Case, GroundEstimate | None]:
        sides, needs_modulus = self.footing(bearing_width), self.method.needs_modulus
        if needs_modulus and not self.case.crossed:
            sides = footing_on_sand(self.case, self.soil, sides, working)
        soil, estimate = estimated(self.soil, sides, working, needs_modulus=needs_modulus)
        return replace(self.case, support=soil), estimate

    def solve(self, strip: Strip, working: Working) -> Solution:
        return with_crushing(self.method.solve(self.case, strip, working), self.case, strip)

    def variations(self) -> Iterator[tuple[str, Case]]:
        yield from self.on_softer_and_stiffer_soil()
        yield from self._by_other_methods()

    def on_softer_and_stiffer_soil(self) -> Iterator[tuple[str, Case]]:
        """The case at half and at twice the modulus, whether it is typed or estimated."""
        width = load_on(self.case, self.case.strip_width).bearing_width
        found = self.with_ground_estimated(width, Working())[0].support.soil
        if not (self.method.needs_modulus and found and found.modulus):
            return
        for name, factor in (("half_modulus", 0.5), ("double_modulus", 2.0)):
            soil = replace(
                self.soil,
                modulus=found.modulus * factor,
                bearing_modulus=(found.bearing_modulus or found.modulus) * factor,
                modulus_is_estimated=found.modulus_is_estimated,
            )
            yield name, replace(self.case, support=soil)

    def _by_other_methods(self) -> Iterator[tuple[str, Case]]:
        case, soil, criteria = self.case, self.soil, self.case.criteria
        has_pressure = soil.bearing_limit or (soil.ground and has_strength(soil.ground))
        if not self.method.finds_settlement:  # it has no settlement limit to pass on
            criteria = replace(criteria, deflection_limit=MAT_SETTLEMENT)
        for other in (METHODS[name] for name in methods_for(product_of(case.member))):
            takes_load = other.takes_uniform_load or not isinstance(case.loading, Uniform)
            if other is not self.method and takes_load and (other.needs_modulus or has_pressure):
                weighs = criteria.self_weight or not other.has_guides_defaults
                changed = replace(criteria, method=other.name, self_weight=weighs)
                yield other.name, replace(case, criteria=changed)

    def drawing(self, diagram: Diagram) -> SupportDrawing:
        return SupportDrawing(ticks=(0.0, diagram.length), level_ground=True)

    @property
    def has_plan(self) -> bool:
        return has_row(self.case)

    def plan(self, result: Result) -> Plan | None:
        return row_plan(result) if has_row(self.case) else result.plan

    @property
    def words(self) -> SupportWords:
        limits, steps = dict(_BEARING_NAME), ["load-bearing"]
        if self.method.finds_settlement:  # otherwise its deflection is the mat's own bending
            limits[Limit.DEFLECTION] = "limit:settlement"
            steps += _SETTLEMENT_STEPS
        return SupportWords(
            analysis=f"analysis:{self.method.name}",
            limits=limits,
            steps={code: f"on-soil:{code}" for code in steps},
            caution="soil-estimate" if self.method.needs_modulus else "pressure-uniform",
        )

    @property
    def bearing_gap(self) -> Gap:
        return Gap(Limit.BEARING, "bearing-limit")
