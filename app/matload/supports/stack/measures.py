"""The checks of a stack of mats: each one's capacity, and its demand in a solved stack."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from matload.mechanics.stack.solution import SolvedStack
from matload.model.plan import Patch, Timber
from matload.model.result import CRUSHING, Limit
from matload.supports.stack.timbers import Timbers

UNDER_THE_LOAD = -1
STRENGTHS = (Limit.MOMENT, Limit.SHEAR, CRUSHING)


class StackDemand(NamedTuple):
    """A peak demand, the timber that it is in, and its distance in inches from that timber's low
    end.
    """

    value: float
    timber: Timber
    at: float


class Measure(NamedTuple):
    """The check of one limit in one layer, where layer 0 is the top.

    Crushing is checked on the underside of `layer`, or on top of the stack if `layer` is
    UNDER_THE_LOAD. `capacity` is in pounds and inches, and is None if it is not known.
    """

    limit: str
    layer: int
    capacity: float | None

    def read(self, solution: SolvedStack, patches: Sequence[Patch]) -> StackDemand:
        index = max(self.layer, 0)
        solved = solution.layers[index]
        if self.layer == UNDER_THE_LOAD:
            number = max(range(len(patches)), key=lambda n: patches[n].peak_pressure)
            along, shares = solution.loads[number]
            peak = patches[number].peak_pressure, shares.index(max(shares)), along.centroid
        else:
            readers: dict[str, Callable[[], tuple[float, int, float]]] = {
                Limit.MOMENT: solved.moment,
                Limit.SHEAR: solved.shear,
                Limit.DEFLECTION: solution.settlement,
                Limit.BEARING: solution.soil_pressure,
                CRUSHING: solved.pressure,
            }
            peak = readers[self.limit]()
        value, timber, at = peak
        return StackDemand(value, Timber(index, timber), at + solved.layer.length / 2)


def measures_of(
    layers: Sequence[Timbers], settlement: float | None, pressure: float | None, *, has_area: bool
) -> list[Measure]:
    """Every check of a stack, given the allowable `settlement` (in) and soil `pressure` (psi).

    Crushing under the load is checked only if the load `has_area`, which a point or a line has not.
    """
    bottom = len(layers) - 1
    found = [Measure(Limit.MOMENT, n, each.strip.moment) for n, each in enumerate(layers)]
    found += [Measure(Limit.SHEAR, n, each.strip.shear) for n, each in enumerate(layers)]
    found += [
        Measure(Limit.DEFLECTION, bottom, settlement),
        Measure(Limit.BEARING, bottom, pressure),
    ]
    if has_area:
        found.append(Measure(CRUSHING, UNDER_THE_LOAD, layers[0].strip.crushing))
    for n in range(bottom):
        known = [each.strip.crushing for each in layers[n : n + 2] if each.strip.crushing]
        found.append(Measure(CRUSHING, n, min(known, default=None)))
    return found
