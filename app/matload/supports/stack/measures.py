"""What is read off a solved stack, and what each reading may reach."""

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
    """One limit in one layer. Crushing is on the underside of `layer`, or else UNDER_THE_LOAD."""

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
    """Every check of a stack.

    Crushing under the load is one only if it `has_area`, unlike a point or a line.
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
