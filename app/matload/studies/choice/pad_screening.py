"""Quick tests of crossed layers under the applied load alone, before any is rated in full."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import ceil, inf
from operator import le
from typing import NamedTuple

from matload.analysis.ground.estimate import estimated
from matload.fields.yard import YardMat
from matload.mechanics.errors import TippedError, UnsettledError
from matload.mechanics.stack.layers import Layer
from matload.mechanics.stack.solution import SolvedStack
from matload.mechanics.stack.solver import Stack
from matload.model.case import Case
from matload.model.mat import Mat
from matload.model.plan import Patch
from matload.model.result import CRUSHING, Limit
from matload.model.stack import Crossed
from matload.model.steps import Working
from matload.products.catalogue import duration_of, strip_of
from matload.studies.choice.pad_arrangements import Course, PadArrangement, is_stock
from matload.supports.stack.footprint import Footprint, Place
from matload.supports.stack.measures import STRENGTHS, UNDER_THE_LOAD, Measure
from matload.supports.stack.timbers import timbers_of
from matload.supports.stack.yielding import YieldingSoil, yielding_of
from matload.workers import LookAhead

# The bound on moment takes the soil's reaction as a rectangle, and leaves out the timbers' weight.
# This allows for a better shape, and for what the weight relieves.
_RELIEF = 0.85
_SMALL_STACK = 24  # timbers
# A stouter pad rules a slighter one out only if it is this far over a limit: stiffer timbers draw
# more load, so the slighter one may do a little better.
CLEARLY_OVER = 1.05
_JUST_OVER = 1.001
_ROUGH = 0.02  # the tolerance on how far a pad that sinks is overloaded


@dataclass(slots=True)
class Effort:
    """A measure of the search's work: the inches of timber solved so far.

    Timber in a large stack takes longer to solve, and so counts for more.
    """

    spent: float = 0.0

    def add(self, layers: Sequence[Layer]) -> None:
        size = max(sum(each.timbers for each in layers) / _SMALL_STACK, 1)
        self.spent += size * sum(each.timbers * each.length for each in layers)


class Usage(NamedTuple):
    """The share of a limit that is used, and the layer most to blame."""

    share: float
    layer: int


class LayerCapacity(NamedTuple):
    """A layer, and what each of its timbers may take. An unknown capacity is infinite."""

    layer: Layer
    moment: float
    shear: float
    crushing: float

    def is_within(self, other: "LayerCapacity") -> bool:
        """Whether it is no stiffer and no stronger."""
        mine, theirs = ((each.layer.rigidity, *each[1:]) for each in (self, other))
        return all(map(le, mine, theirs))


def best_of(sections: Sequence[LayerCapacity]) -> LayerCapacity:
    """Returns an ideal layer, with the best stiffness, strength, length and weight of these."""
    layers = [each.layer for each in sections]
    stiffest = max(layers, key=lambda each: each.rigidity)
    length = max(each.length for each in layers)
    weight = min(each.weight * each.length for each in layers) / length
    return LayerCapacity(
        stiffest._replace(length=length, weight=weight),
        max(each.moment for each in sections),
        max(each.shear for each in sections),
        max(each.crushing for each in sections),
    )


class LayerCapacities:
    """Each mat's section under one load, worked out once."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, int, int, str], LayerCapacity] = {}

    def of(self, course: Course, case: Case) -> LayerCapacity:
        mat, mats, deep = course
        if (key := (id(mat), mats, deep, case.criteria.duration)) not in self._known:
            one = self.of(Course(mat, 1, deep), case) if mats > 1 else _section(mat, deep, case)
            layer = one.layer._replace(timbers=mats * one.layer.timbers)
            self._known[key] = one._replace(layer=layer)
        return self._known[key]


def _section(held: YardMat, deep: int, case: Case) -> LayerCapacity:
    mat, top, criteria = held.mat, case.mat_layers[0].mat, case.criteria
    if is_stock(held):  # stock is of the wood that the case gives
        mat = replace(top, length=mat.length, thickness=mat.thickness)
    mat = replace(mat, layers=deep)
    criteria = replace(criteria, duration=duration_of(case, mat))
    alone, working = replace(case, member=mat, criteria=criteria, crossed=Crossed(1, ())), Working()
    [(_, strip, layer, _)] = timbers_of(alone, strip_of(alone, working), working)
    return LayerCapacity(layer, strip.moment or inf, strip.shear or inf, strip.crushing or inf)


class Screen:
    """Quick tests of one load on pads of one outline. `case` is on any mats of that outline.

    The soil is given the best bearing limit that it has under any of `bottoms`.
    """

    def __init__(self, case: Case, bottoms: Sequence[Mat] = ()) -> None:
        bedding = case.support.bedding
        assert bedding and case.applied
        self.case, self._load, self._footprint = case, case.applied, Footprint(case)
        soils = [
            estimated(bedding, (each.width, each.length), Working())[0]
            for each in (case.mat_layers[-1].mat, *bottoms)
        ]
        soil = max(soils, key=lambda each: each.bearing_limit or inf)
        assert soil.modulus
        self._modulus, self._yielding = soil.modulus, yielding_of(soil)
        self._pressure, self._settlement = soil.bearing_limit or inf, case.deflection_limit or inf
        [unit] = self._footprint.patches(self._footprint.intended, 0.0)
        self._patch = unit.scaled(self._load)
        self._places: list[Place] = []
        self._bears = min(self._pressure, self._settlement * self._modulus)

    @property
    def area_needed(self) -> float:
        """The area in in² that the load alone would need under an even pressure."""
        return self._patch.force / self._bears

    def _worst_first(self) -> list[Place]:
        """The furthest along and the furthest across come first."""
        places = self._footprint.places()
        along, across = (max(places, key=lambda at: abs(at[way])) for way in (0, 1))
        return list(dict.fromkeys((along, across, *places)))

    def is_possible(self, sections: Sequence[LayerCapacity]) -> bool:
        """Returns whether statics allow a pass, with the soil at its limit close under the load."""
        patch, bottom, pressure = self._patch, sections[-1].layer, self._bears
        weight = sum(each.layer.total_weight for each in sections)
        if patch.force + weight > pressure * bottom.length * bottom.breadth:
            return False
        if patch.area > 0 and patch.peak_pressure > sections[0].crushing:
            return False
        sides = (bottom.length, bottom.breadth)[:: 1 if len(sections) % 2 else -1]
        extents = [end - start for start, end in (patch.x, patch.y)]
        moments = [each.moment * each.layer.timbers for each in sections]
        loaded = ceil(extents[1] / sections[0].layer.width) + 1
        moments[0] = min(moments[0], loaded * sections[0].moment)
        along, across = (
            min(sides[way], extents[way] + 8 * sum(moments[way::2]) / patch.force / _RELIEF)
            for way in (0, 1)
        )
        return patch.force <= pressure * along * across

    def usage(
        self,
        sections: Sequence[LayerCapacity],
        enough: float,
        effort: Effort,
        *,
        whole: bool,
        bottom: bool = True,
    ) -> Usage | None:
        """Returns the highest utilization, or the first above `enough`. None if the stack tips.

        With `whole`, the load takes every position, and otherwise only the farthest each way.
        Without `bottom`, that layer's strength is not checked.
        """
        self._places, last = self._places or self._worst_first(), len(sections) - 1
        measures = [
            Measure(Limit.BEARING, last, inf if self._yielding else self._pressure),
            Measure(Limit.DEFLECTION, last, self._settlement),
            Measure(CRUSHING, UNDER_THE_LOAD, sections[0].crushing if self._patch.area else inf),
        ]
        for n, each in enumerate(sections[: last + bottom]):
            measures += [Measure(Limit.MOMENT, n, each.moment), Measure(Limit.SHEAR, n, each.shear)]
            if n < last:
                measures.append(Measure(CRUSHING, n, min(each.crushing, sections[n + 1].crushing)))
        limited = [each for each in measures if (each.capacity or inf) < inf]
        stiffest = max(self._modulus, self._yielding.modulus if self._yielding else 0.0)
        stack, near = Stack([each.layer for each in sections], stiffest), None
        most, weakest = Usage(0.0, 0), min(range(last + 1), key=lambda n: sections[n].moment)
        for place in self._places if whole else self._places[:2]:
            patches = [each.scaled(self._load) for each in self._footprint.patches(place, 0.0)]
            effort.add(stack.layers)
            try:
                near = stack.solve(patches, self._modulus, near)
            except (TippedError, UnsettledError):
                return None
            most = max(most, _most_used(near, patches, limited, weakest))
            if self._yielding and most.share <= enough:
                effort.add(stack.layers)
                if yielded := self._yielding.borne(stack, patches, near):
                    strengths = [each for each in limited if each.limit in STRENGTHS]
                    bearing = Usage(
                        self._yielding.share_of_meyerhof(stack.layers, patches), weakest
                    )
                    most = max(most, bearing, _most_used(yielded, patches, strengths, weakest))
                else:
                    most = max(
                        most, Usage(_overload(self._yielding, stack, patches, near), weakest)
                    )
            if most.share > enough:
                break
        return most


def _most_used(
    solution: SolvedStack, patches: Sequence[Patch], measures: Sequence[Measure], weakest: int
) -> Usage:
    """The highest utilization. The `weakest` layer is blamed for the soil's limits."""
    usages = (
        Usage(
            each.read(solution, patches).value / (each.capacity or inf),
            max(each.layer, 0) if each.limit in STRENGTHS else weakest,
        )
        for each in measures
    )
    return max(usages, default=Usage(0.0, 0))


def _overload(
    soil: YieldingSoil, stack: Stack, patches: Sequence[Patch], near: SolvedStack
) -> float:
    """The least utilization that the soil can have, under patches that it does not bear."""
    borne, _ = soil.bearing_load(stack, patches, 1.0, near, _ROUGH)
    return max((1 - 2 * _ROUGH) / borne, 1 + _ROUGH) if borne else inf


@dataclass(frozen=True, slots=True)
class Solve:
    """One use of `Screen.usage`, which any process can make. It also returns the effort spent."""

    screen: Screen
    sections: tuple[LayerCapacity, ...]
    enough: float
    whole: bool = False
    bottom: bool = True

    def __call__(self) -> tuple[Usage | None, float]:
        effort = Effort()
        usage = self.screen.usage(
            self.sections, self.enough, effort, whole=self.whole, bottom=self.bottom
        )
        return usage, effort.spent


class Solver:
    """Runs a search's solves and adds up their effort. Unused look-ahead solves do not count."""

    def __init__(self, ahead: LookAhead) -> None:
        self._ahead, self.spent = ahead, 0.0

    def usage(self, solve: Solve) -> Usage | None:
        usage, spent = self._ahead.value_of(solve)
        self.spent += spent
        return usage


class Trial:
    """Screens the pads of one outline under one load. `case` is on any mats of the outline."""

    def __init__(self, case: Case, sections: LayerCapacities, solver: Solver) -> None:
        self.screen, self._sections, self._solver = Screen(case), sections, solver
        self.on_any_length: Solve | None = None
        self._stoutest: list[LayerCapacity] = []
        self._tried: set[tuple[LayerCapacity, ...]] = set()
        self._failed: list[Sequence[LayerCapacity]] = []

    def of(self, arrangement: PadArrangement) -> list[LayerCapacity]:
        return [self._sections.of(each, self.screen.case) for each in arrangement.courses]

    def is_possible(self, arrangement: PadArrangement) -> bool:
        return self.screen.is_possible(self.of(arrangement))

    def stoutest(self, arrangements: Sequence[PadArrangement]) -> Solve:
        """Returns the solve of one pad that is as stout in each layer as any of them."""
        if not self._stoutest:
            layers = zip(*map(self.of, arrangements), strict=True)
            self._stoutest = [best_of(list(dict.fromkeys(each))) for each in layers]
        return Solve(self.screen, tuple(self._stoutest), CLEARLY_OVER)

    def all_fail(self, arrangements: Sequence[PadArrangement]) -> bool:
        """Returns whether even the stoutest pad fails, which rules them all out."""
        self._try(self.stoutest(arrangements).sections)
        return self._is_ruled_out(self._stoutest)

    def solve_of(self, arrangement: PadArrangement) -> Solve | None:
        """Returns the solve that would settle a pad, or None if it is ruled out already."""
        own = self.of(arrangement)
        if self._is_ruled_out(own) or not self.screen.is_possible(own):
            return None
        return Solve(self.screen, tuple(own), _JUST_OVER, whole=True)

    def may_pass(self, arrangement: PadArrangement) -> bool:
        """Returns whether a pad is worth a full rating."""
        if (solve := self.solve_of(arrangement)) is None:
            return False
        own, usage = solve.sections, self._solver.usage(solve)
        if usage and usage.share > CLEARLY_OVER and (best := self._stoutest):
            # If the layer also fails between the stoutest others, that rules out many more.
            weak = usage.layer
            self._try([*best[:weak], own[weak], *best[weak + 1 :]])
        return usage is not None and usage.share <= _JUST_OVER

    def share_used(self, arrangement: PadArrangement) -> float:
        """Estimates a pad's highest utilization."""
        usage = self._solver.usage(Solve(self.screen, tuple(self.of(arrangement)), inf))
        return usage.share if usage else inf

    def _try(self, stack: Sequence[LayerCapacity]) -> None:
        if tuple(stack) not in self._tried:
            self._tried.add(tuple(stack))
            usage = self._solver.usage(Solve(self.screen, tuple(stack), CLEARLY_OVER))
            if usage and usage.share > CLEARLY_OVER:
                self._failed.append(stack)

    def _is_ruled_out(self, stack: Sequence[LayerCapacity]) -> bool:
        return any(all(map(LayerCapacity.is_within, stack, failed)) for failed in self._failed)
