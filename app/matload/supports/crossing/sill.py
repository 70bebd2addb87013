"""A mat that lies across the road on a bank, under the ends of the mats that span."""

from dataclasses import replace
from math import inf

from matload.analysis.ground.estimate import MAT_SETTLEMENT
from matload.analysis.methods.offered.elastic import CappedSolution
from matload.mechanics.shape import Shape
from matload.model.case import Case
from matload.model.load import Load
from matload.model.loading import Custom
from matload.model.machine import Machine, Slewing
from matload.model.mat import Mat
from matload.model.notes import refusal
from matload.model.quantity import Kind, Quantity
from matload.model.result import Check, Limit, Published
from matload.model.steps import Working
from matload.model.support import Soil
from matload.products.catalogue import strip_of


class Sill:
    """A sill rated as a mat on soil.

    Its loads are given as the reaction of the machine's heavier side, in lb.
    """

    def __init__(self, case: Case, soil: Soil) -> None:
        mat = case.member
        assert isinstance(mat, Mat)
        if soil.modulus is None:
            raise refusal("ground", "sills-need-ground")
        settlement = None if case.deflection_limit is None else MAT_SETTLEMENT
        criteria = replace(case.criteria, deflection_limit=settlement)
        # Its pressure and modulus are already estimated. A bank that carries nothing is checked
        # by the crossing, as no sill could stand on it.
        soil = replace(soil, ground=None, bearing_limit=soil.bearing_limit or None)
        self._solved: list[tuple[float, CappedSolution]] = []
        for loads in _reactions(case):
            alone = Case(replace(mat, layers=1), soil, Custom(loads), criteria, mat.width)
            solution = CappedSolution(alone, strip_of(alone, Working()), Working())
            self._solved.append((sum(each.force for each in loads), solution))

    def allows(self) -> dict[Limit, float]:
        """The reaction, in lb, that each limit allows."""
        return {
            limit: min(each.limit_loads[limit].load / total for total, each in self._solved)
            for limit in self._solved[0][1].limit_loads
        }

    def _worst_for(self, limit: Limit) -> tuple[float, CappedSolution]:
        return min(self._solved, key=lambda each: each[1].limit_loads[limit].load / each[0])

    def cases(self, reaction: float) -> tuple[Case, ...]:
        """The sill alone, under each pair of reactions that is the worst for some limit."""
        worst = dict.fromkeys(self._worst_for(limit) for limit in self.allows())
        return tuple(replace(each.case, applied=reaction * total) for total, each in worst)

    def check(self, limit: Limit, reaction: float) -> Check | None:
        """A limit's demand and capacity under this reaction. It has no position along the span."""
        total, worst = self._worst_for(limit)
        found = worst.findings(reaction * total, Working()).limits[limit]
        return found and replace(found, at=None)

    def settlement(self, reaction: float) -> float:
        """The sill's greatest settlement under this reaction, in inches."""
        return max(
            search.peak(Shape.deflection, search.stances[0], reaction * total).value
            for total, each in self._solved
            for search in each.searches
        )

    def published(self) -> Published | None:
        """The reaction that the manufacturer's rating allows, if there is one."""
        found = (
            replace(printed, load=printed.load / total)
            for total, each in self._solved
            if each.computed < inf and (printed := each.published(Working()))
        )
        return min(found, key=lambda each: each.load, default=None)


def _reactions(case: Case) -> list[tuple[Load, ...]]:
    """The sill's load patterns: both sides equally heavy, and for a working machine, slewed to one
    side.
    """
    machine, middle, width = case.loading, case.length / 2, case.strip_width
    if not isinstance(machine, Machine) or machine.gauge is None:
        return [(Load.centred(1.0, middle, width),)]
    if (needs := machine.gauge + case.loaded_width) > case.length * (1 + 1e-9):
        raise refusal("length", "machine-does-not-fit", needs=Quantity(needs, Kind.LENGTH))
    width = min(width, case.length - machine.gauge)  # a reaction cannot spread past the sill's end
    lighter = [1.0]
    if isinstance(machine, Slewing) and machine.eccentricity:
        off_centre = machine.eccentricity / machine.gauge
        lighter.append(max(1e-6, (0.5 - off_centre) / (0.5 + off_centre)))
    half = machine.gauge / 2
    return [
        (Load.centred(1.0, middle - half, width), Load.centred(share, middle + half, width))
        for share in lighter
    ]
