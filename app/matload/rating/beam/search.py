"""The load at which a demand reaches its capacity, under the worst stance of a layout."""

from collections.abc import Iterable
from math import inf
from typing import NamedTuple

from matload.loading.layout import LoadLayout, LoadPosition, Loads
from matload.mechanics.shape import Shape
from matload.mechanics.soil import BeamOnSoil, UnsettledError
from matload.mechanics.spans import BeamOnSpans
from matload.mechanics.stations import resultant
from matload.rating.beam.maxima import local_maxima, refine_maximum
from matload.rating.beam.shapes import Heights, Measure, Shapes

# Maxima this close to the highest are climbed too: the grid may have missed their tops.
_NEAR_TOP = 0.95
# The solver's own error, within which two loads or two demands are the same.
_EXACT = 2e-7
# Against the tipping of a member that lies loose on its supports.
TIPPING_FACTOR = 1.5


class LimitLoad(NamedTuple):
    """`load` is infinite if the capacity is never reached."""

    load: float
    search: "Search"
    stance: LoadPosition


class Search(Shapes):
    """One beam, its own weight, and one layout of live load."""

    def __init__(
        self, beam: BeamOnSoil | BeamOnSpans, dead: Loads, layout: LoadLayout, steadying: Loads
    ) -> None:
        """`steadying` is the weight that holds the beam against tipping."""
        super().__init__(beam, dead, layout)
        self._steadying, self._footing = resultant(steadying), beam.footing
        self.stances = layout.stances
        # Those that sink out of the theory before they reach a capacity.
        self._passed_over: list[tuple[Measure, LoadPosition, float]] = []
        self.tips_at, self.tipping_stance = min((self._tips_at(c), c) for c in self.stances)

    def _tips_at(self, stance: LoadPosition) -> float:
        force, moment = resultant(self.live(stance))
        (weight, holding), (first, last) = self._steadying, self._footing
        if force == 0 or first <= moment / force <= last:
            return inf
        edge = first if moment / force < first else last
        factor = TIPPING_FACTOR if isinstance(self.beam, BeamOnSpans) else 1.0
        return max(0.0, (holding - edge * weight) / (edge * force - moment) / factor)

    def _force_on(self, stance: LoadPosition) -> float:
        """Less what goes straight into a support."""
        supports = self.beam.supports if isinstance(self.beam, BeamOnSpans) else ()
        return sum(each.force for each in self.live(stance) if each.centre not in supports)

    def trial_load(self, capacities: dict[Measure, float]) -> float:
        """Near enough to the allowable load for the stances to fall in the right order."""
        load = min(1000.0, self.tips_at / 2)
        if not self.dead or load == 0:
            return load
        # The first stance that is wholly on, or as nearly as any.
        fullest = max(self.stances, key=lambda each: round(self._force_on(each), 9))
        for _ in range(2):
            shape = self.shape(fullest, load)
            growth = []
            for measure, capacity in capacities.items():
                own = measure(self.unloaded).value
                added = measure(shape).value - own
                if own < capacity and added > 1e-9 * capacity:
                    growth.append((capacity - own) / added)
            load = min(load * min(growth, default=1.0), self.tips_at / 2)
        return load

    def limit_load(self, measure: Measure, capacity: float, trial: float) -> LimitLoad:
        own = measure(self.unloaded).value if self.dead else 0.0
        if own >= capacity:
            return LimitLoad(0.0, self, self.stances[0])
        if self.tips_at == 0:
            return LimitLoad(inf, self, self.stances[0])
        if len(self.stances) == 1:
            only = self.stances[0]
            return LimitLoad(self._root(measure, only, capacity, own, trial), self, only)

        def heights_at(load: float, stances: Iterable[LoadPosition]) -> dict[LoadPosition, float]:
            return {
                each: self.peak(measure, self.unfolded(each), load).value - own for each in stances
            }

        heights = heights_at(trial, self.stances)
        worst = self.unfolded(max(heights, key=heights.__getitem__))
        load = self._root(measure, worst, capacity, own, trial)

        def challenge(stance: LoadPosition) -> None:
            nonlocal load, worst
            stance = self.unfolded(stance)
            if load == inf or self.peak(measure, stance, load).value > capacity * (1 + 2 * _EXACT):
                start = trial if load == inf else load
                if (lower := self._root(measure, stance, capacity, own, start)) < load:
                    load, worst = lower, stance

        if self.dead:
            highest, drift = heights[worst], self._reordering(worst, trial, load)
            least = highest - (1 - _NEAR_TOP) * abs(highest) - drift * (abs(highest) + own)
            rivals = [each for each in _highest_first(heights) if heights[each] >= least]
            if load < inf:
                heights = heights_at(load, rivals)
                rivals = _highest_first(heights)
            for rival in rivals:
                challenge(rival)
        if load < inf:
            for top in local_maxima(self.layout.axes, heights, _NEAR_TOP):
                height = Heights(self, measure, load).__getitem__
                challenge(refine_maximum(height, self.layout.axes, top))
        return LimitLoad(load, self, worst)

    def least_load(self, capacities: dict[Measure, float], guess: float, near: Shape) -> float:
        """Where the first capacity is reached in the only stance, with self-weight.

        Infinite if the one that seems to come first is reached at no load, or never.
        """
        (stance,), self._last = self.stances, near
        least, shape = inf, self.shape(stance, guess)
        while True:
            measure = max(capacities, key=lambda each: each(shape).value / capacities[each])
            capacity, own = capacities[measure], measure(self.unloaded).value
            if least < inf and measure(shape).value <= capacity * (1 + 1e-4):
                return least
            if own >= capacity:
                return inf
            load = self._root(measure, stance, capacity, own, min(guess, least))
            if load >= least:
                return least
            least, shape = load, self._latest[stance]

    def _reordering(self, stance: LoadPosition, trial: float, load: float) -> float:
        """How far the stances may change places between two loads. Only the weight can do it."""
        per_load = resultant(self.dead)[0] / (resultant(self.live(stance))[0] or 1.0)
        return 3 * per_load * abs(1 / trial - 1 / load)

    def _root(
        self, measure: Measure, stance: LoadPosition, capacity: float, own: float, load: float
    ) -> float:
        if not self.dead:
            # The response is proportional. Round-off aside, an even load does not bend a mat.
            unit, force = self.peak(measure, stance, 1.0).value, resultant(self.live(stance))[0]
            scale = self.beam.length if measure is Shape.moment else float(measure is Shape.shear)
            return capacity / unit if unit > 1e-9 * force * scale else inf
        ceiling = self.tips_at
        below, above, previous, previous_excess = 0.0, inf, 0.0, own - capacity
        for _ in range(200):
            shape = self.shape(stance, load)
            excess = measure(shape).value - capacity
            if excess > 0:
                above = load
            elif load >= ceiling:
                return inf
            elif self._collapsed(shape):
                return self._pass_over(measure, stance, capacity)
            else:
                below = load
            slope = (excess - previous_excess) / (load - previous)
            better = load - excess / slope if slope > 0 else inf
            settled = abs(better - load) <= 1e-5 * load and abs(excess) <= 1e-4 * capacity
            if settled and abs(better - load) <= _EXACT * load:
                better = load  # whose shape is known
            if settled or above - below <= 1e-9 * load:
                if self._collapsed(shape):
                    return self._pass_over(measure, stance, capacity)
                return min(better if settled else below, ceiling)
            if above == inf:
                better = min(better, 100 * load, ceiling)
            elif not below < better < above:
                better = (below + above) / 2
            previous, previous_excess, load = load, excess, better
        raise UnsettledError

    def _pass_over(self, measure: Measure, stance: LoadPosition, capacity: float) -> float:
        self._passed_over.append((measure, stance, capacity))
        return inf

    def hides_a_limit(self, load: float) -> bool:
        """Whether a stance that was passed over has sunk, and is near capacity, at this load."""
        return any(
            self._collapsed(shape := self.shape(stance, load))
            and measure(shape).value > _NEAR_TOP * capacity
            for measure, stance, capacity in self._passed_over
        )

    def _collapsed(self, shape: Shape) -> bool:
        """A beam that has sunk by more than its length has left the theory behind."""
        return bool(shape.contact) and shape.deflection().value > self.beam.length


def _highest_first(heights: dict[LoadPosition, float]) -> list[LoadPosition]:
    return sorted(heights, key=heights.__getitem__, reverse=True)
