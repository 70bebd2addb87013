"""The load at which a demand reaches its capacity, with the loads in their worst position."""

from collections.abc import Iterable
from functools import partial
from math import inf
from typing import NamedTuple

from matload.analysis.beam.maxima import local_maxima, refine_maximum
from matload.analysis.beam.shapes import Measure, Shapes
from matload.loading.layout import LoadLayout, LoadPosition, Loads
from matload.mechanics.roots import load_at_capacity
from matload.mechanics.shape import Shape
from matload.mechanics.soil import BeamOnSoil
from matload.mechanics.spans import BeamOnSpans
from matload.mechanics.stations import resultant

# A maximum within this share of the greatest is refined too: the grid may have missed its peak.
NEAR_TOP = 0.95
# Two loads or two demands within this share of each other are the same to the solver.
_TOLERANCE = 4e-7
# The factor of safety against the tipping of a member that lies loose on its supports.
TIPPING_FACTOR = 1.5


class LimitLoad(NamedTuple):
    """The load at which a limit is reached, infinite if it never is, and where that load stands."""

    load: float
    search: "Search"
    stance: LoadPosition


class Search(Shapes):
    """Finds each limit's load for one beam, its own weight, and one layout of live load.

    `stances` is the grid of load positions. The beam tips at the load `tips_at`, standing in
    `tipping_stance`.
    """

    def __init__(
        self, beam: BeamOnSoil | BeamOnSpans, dead: Loads, layout: LoadLayout, steadying: Loads
    ) -> None:
        """`steadying` is the weight that holds the beam against tipping."""
        super().__init__(beam, dead, layout)
        self._steadying, self._footing = resultant(steadying), beam.footing
        self.stances = layout.stances
        # Positions in which the beam sinks by its own length before it reaches a capacity.
        self._passed_over: list[tuple[Measure, LoadPosition, float]] = []
        self.tips_at, self.tipping_stance = min((self._tips_at(c), c) for c in self.stances)

    def _tips_at(self, position: LoadPosition) -> float:
        force, moment = resultant(self.live(position))
        (weight, holding), (first, last) = self._steadying, self._footing
        if force == 0 or first <= moment / force <= last:
            return inf
        edge = first if moment / force < first else last
        factor = TIPPING_FACTOR if isinstance(self.beam, BeamOnSpans) else 1.0
        return max(0.0, (holding - edge * weight) / (edge * force - moment) / factor)

    def _force_on(self, position: LoadPosition) -> float:
        """The live load that the beam carries, which leaves out any right over a support."""
        supports = self.beam.supports if isinstance(self.beam, BeamOnSpans) else ()
        return sum(each.force for each in self.live(position) if each.centre not in supports)

    def trial_load(self, capacities: dict[Measure, float]) -> float:
        """A load near enough to the allowable one to rank the positions from worst to best."""
        load = min(1000.0, self.tips_at / 2)
        if not self.dead or load == 0:
            return load
        # The first position with the most load on the beam.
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
        """The least load at which the demand reaches `capacity`, in any position.

        The grid is ranked at the load `trial`, and the worst position gives a first answer. Other
        positions, on the grid and then between its points, may each lower it.
        """
        own = measure(self.unloaded).value if self.dead else 0.0
        if own >= capacity:
            return LimitLoad(0.0, self, self.stances[0])
        if self.tips_at == 0:
            return LimitLoad(inf, self, self.stances[0])
        if len(self.stances) == 1:
            only = self.stances[0]
            return LimitLoad(self._load_at_capacity(measure, only, capacity, trial), self, only)

        def demand(load: float, position: LoadPosition) -> float:
            return self.peak(measure, self.unmirrored(position), load).value

        def added_demands(load: float, among: Iterable[LoadPosition]) -> dict[LoadPosition, float]:
            return {each: demand(load, each) - own for each in among}

        added = added_demands(trial, self.stances)
        worst = self.unmirrored(max(added, key=added.__getitem__))
        load = self._load_at_capacity(measure, worst, capacity, trial)

        def lower_if_worse(position: LoadPosition) -> None:
            nonlocal load, worst
            position = self.unmirrored(position)
            if load == inf or demand(load, position) > capacity * (1 + _TOLERANCE):
                start = trial if load == inf else load
                if (lower := self._load_at_capacity(measure, position, capacity, start)) < load:
                    load, worst = lower, position

        if not self.is_proportional:  # the positions may rank differently at the load found
            greatest, drift = added[worst], self._ranking_drift(worst, trial, load)
            least = greatest - (1 - NEAR_TOP) * abs(greatest) - drift * (abs(greatest) + own)
            rivals = [each for each in _greatest_first(added) if added[each] >= least]
            if load < inf:
                added = added_demands(load, rivals)
                rivals = _greatest_first(added)
            for rival in rivals:
                lower_if_worse(rival)
        if load < inf:
            for start in local_maxima(self.layout.axes, added, NEAR_TOP):
                lower_if_worse(refine_maximum(partial(demand, load), self.layout.axes, start))
        return LimitLoad(load, self, worst)

    def hides_a_limit(self, load: float) -> bool:
        """Whether a position that was skipped for sinking too far might govern at this load.

        That is so if the beam has sunk by more than its length there, and is near its capacity.
        """
        return any(
            self._settlement_exceeds_length(shape := self.shape(position, load))
            and measure(shape).value > NEAR_TOP * capacity
            for measure, position, capacity in self._passed_over
        )

    def unmirrored(self, position: LoadPosition) -> LoadPosition:
        """The position, with a slew to the left replaced by its mirror image where it has one."""
        if position.slew < 0.0 and position.position == self.layout.fold:
            return position._replace(slew=-position.slew)
        return position

    def _ranking_drift(self, position: LoadPosition, trial: float, load: float) -> float:
        """The share by which self-weight can shift the positions' demands between two loads."""
        weight_per_load = resultant(self.dead)[0] / (resultant(self.live(position))[0] or 1.0)
        return 3 * weight_per_load * abs(1 / trial - 1 / load)

    def _load_at_capacity(
        self, measure: Measure, position: LoadPosition, capacity: float, guess: float
    ) -> float:
        """The load at which one position reaches `capacity`; infinite if it tips or sinks first."""
        if self.is_proportional:
            unit, force = self.peak(measure, position, 1.0).value, resultant(self.live(position))[0]
            # A load that is even from end to end does not bend a mat, except by round-off.
            scale = self.beam.length if measure is Shape.moment else float(measure is Shape.shear)
            return capacity / unit if unit > 1e-9 * force * scale else inf

        def demand(load: float) -> float:
            return self.peak(measure, position, load).value

        def has_sunk(load: float) -> bool:
            return self._settlement_exceeds_length(self.shape(position, load))

        load = load_at_capacity(demand, capacity, guess, self.tips_at, _TOLERANCE, stop_at=has_sunk)
        if load < inf and has_sunk(load):
            self._passed_over.append((measure, position, capacity))
            return inf
        return load

    def _settlement_exceeds_length(self, shape: Shape) -> bool:
        """Beam theory no longer applies to a mat that has sunk by more than its length."""
        return bool(shape.contact) and shape.deflection().value > self.beam.length


def _greatest_first(demands: dict[LoadPosition, float]) -> list[LoadPosition]:
    return sorted(demands, key=demands.__getitem__, reverse=True)
