"""The load at which a stack reaches each limit, wherever the load stands and on either soil."""

from collections.abc import Iterable, Sequence
from functools import partial
from itertools import product
from math import inf
from typing import NamedTuple

from matload.mechanics.roots import greatest_passing, load_at_capacity
from matload.mechanics.soil import UnsettledError
from matload.mechanics.stack.layers import Layer
from matload.mechanics.stack.solution import SolvedStack
from matload.mechanics.stack.solver import Stack
from matload.mechanics.stack.tipping import TippedError, tipping_factor
from matload.model.plan import Patch
from matload.model.quantity import FOOT
from matload.supports.stack.footprint import SLEW_STEP, Footprint, Place
from matload.supports.stack.measures import Measure, StackDemand

# A stack is taken to tip at this share of the load that has no equilibrium at all.
_TIPPING_SHARE = 0.99
# Beyond this multiple of the stack's weight, a limit is never reached.
_BOUNDLESS = 1e7
# The tolerances on a limit's load, and on the trial load at which the spots are ranked.
_EXACT, _ROUGH = 1e-6, 0.05


class Spot(NamedTuple):
    """The load's place on the stack, its slew in degrees, and the soil's modulus in psi/in."""

    place: Place
    slew: float
    modulus: float


class StackLimitLoad(NamedTuple):
    """The load at which a limit is reached, the demand that reaches it, and the load's spot."""

    load: float
    measure: Measure
    spot: Spot


class _TippedAtError(Exception):
    def __init__(self, spot: Spot, load: float) -> None:
        self.spot, self.load = spot, load


class StackSearch:
    """Searches a stack over every place, slew and soil.

    `worst` holds the worst spot for each measure, and `loads` what each limit allows. The stack
    tips at the load `tips_at`, standing at `tipping_spot`.
    """

    def __init__(
        self,
        layers: Sequence[Layer],
        footprint: Footprint,
        moduli: Sequence[float],
        measures: Sequence[Measure],
    ) -> None:
        self.stack = Stack(layers, max(moduli))
        self.footprint, self._moduli, self._measures = footprint, moduli, measures
        self._limited = [each for each in measures if each.capacity]
        self._places, self._slews = footprint.places(), footprint.slews()
        self._first = Spot(self._places[0], self._slews[0], moduli[0])
        self._solutions: dict[tuple[Spot, float], SolvedStack] = {}
        self._nearest: dict[Spot | float, SolvedStack] = {}
        self._readings: dict[tuple[Measure, Spot, float], StackDemand] = {}
        force = sum(each.force for each in self.patches(self._first, 1.0))
        self._load_equal_to_weight = sum(layer.total_weight for layer in layers) / force
        self.tips_at, self.tipping_spot = min(
            (_TIPPING_SHARE * tipping_factor(layers, self.patches(spot, 1.0)), spot)
            for spot in map(Spot._make, product(self._places, self._slews, moduli[:1]))
        )
        self.worst = dict.fromkeys(measures, self._first)
        self.loads: dict[str, StackLimitLoad] = {}
        while True:
            try:
                self._search()
                break
            except _TippedAtError as tipped:
                self._lower_tipping(tipped.spot, tipped.load)

    def patches(self, spot: Spot, load: float) -> list[Patch]:
        """The patches that press on the top layer, under that load at that spot."""
        return [each.scaled(load) for each in self.footprint.patches(spot.place, spot.slew)]

    def solution(self, spot: Spot, load: float) -> SolvedStack | None:
        """The solved stack under that load at that spot; None if it tips."""
        if load == 0:
            spot = self._first._replace(modulus=spot.modulus)
        if (spot, load) not in self._solutions:
            near = self._nearest.get(spot) or self._nearest.get(spot.modulus)
            try:
                found = self.stack.solve(
                    self.patches(spot, load), spot.modulus, near if load else None
                )
            except TippedError:
                return None
            self._solutions[spot, load] = found
            if load:
                self._nearest[spot] = self._nearest[spot.modulus] = found
        return self._solutions[spot, load]

    def read(self, measure: Measure, spot: Spot, load: float) -> StackDemand:
        """One measure's demand under that load at that spot."""
        if (key := (measure, spot, load)) not in self._readings:
            if (solution := self.solution(spot, load)) is None:
                raise _TippedAtError(spot, load)
            self._readings[key] = measure.read(solution, self.patches(spot, load))
        return self._readings[key]

    def _utilisation(self, measure: Measure, spot: Spot, load: float) -> float:
        return self.read(measure, spot, load).value / (measure.capacity or inf)

    def _search(self) -> None:
        """Which spot is worst depends a little on the load, so they are ranked near the answer."""
        trial = self._first_trial()
        for _ in range(3):
            self._scan(trial)
            self._refine(trial)
            self.loads = self._limit_loads(trial)
            least = min([self.tips_at, *(each.load for each in self.loads.values())])
            if least in (0, inf) or 1 / 1.5 < least / trial < 1.5:
                break
            trial = least

    def _first_trial(self) -> float:
        trial = min(20 * self._load_equal_to_weight, self.tips_at)
        spots = [self._first._replace(modulus=each) for each in self._moduli]
        used, measure, spot = max(
            (
                (self._utilisation(each, spot, trial), each, spot)
                for each in self._limited
                for spot in spots
            ),
            key=lambda each: each[0],
        )
        found = self._load_at_capacity(measure, spot, trial, _ROUGH) if used else inf
        return found if 0 < found < inf else trial

    def _try_spots(self, spots: Iterable[Spot], load: float) -> bool:
        """Record each spot that is the worst so far for a measure; say if there was one."""
        before = dict(self.worst)
        for spot in spots:
            for measure, known in self.worst.items():
                least = self.read(measure, known, load).value * (1 + _EXACT)
                if self.read(measure, spot, load).value > least:
                    self.worst[measure] = spot
        return self.worst != before

    def _scan(self, load: float) -> None:
        """Try every place on each soil. With many slews, vary the slew and the place in turn."""
        few = len(self._slews) <= 4
        for _ in range(4):
            at = dict.fromkeys((spot.place, spot.modulus) for spot in self.worst.values())
            self._try_spots((Spot(place, slew, k) for place, k in at for slew in self._slews), load)
            slews = self._slews if few else dict.fromkeys(self.worst[m].slew for m in self._limited)
            spots = (Spot(p, slew, k) for k in self._moduli for slew in slews for p in self._places)
            if not self._try_spots(spots, load) or few:
                break

    def _refine(self, load: float) -> None:
        """Try small moves from the worst spot of each measure."""
        wander = self.footprint.straying
        for measure in self._limited:
            for share in (1 / 2, 1 / 4):
                spot, step = self.worst[measure], share * max(min(wander / 2, FOOT), wander / 4)
                x, y = spot.place
                moves = ((x + step, y), (x - step, y), (x, y + step), (x, y - step))
                spots = [spot._replace(place=self.footprint.within_wander(*at)) for at in moves]
                if self.footprint.swings:
                    turns = (-share * SLEW_STEP, share * SLEW_STEP)
                    spots += [spot._replace(slew=spot.slew + turn) for turn in turns]
                self._try_spots(spots, load)

    def _limit_loads(self, trial: float) -> dict[str, StackLimitLoad]:
        loads: dict[str, StackLimitLoad] = {}
        for measure in self._limited:
            known, spot = loads.get(measure.limit), self.worst[measure]
            load = self._load_at_capacity(measure, spot, trial, _EXACT)
            if not known or load < known.load:
                loads[measure.limit] = StackLimitLoad(load, measure, spot)
        return loads

    def _load_at_capacity(self, measure: Measure, spot: Spot, guess: float, rtol: float) -> float:
        """The load at which a measure reaches its capacity; infinite if the stack tips first."""
        if self._utilisation(measure, spot, 0.0) >= 1:
            return 0.0
        ceiling = min(self.tips_at, _BOUNDLESS * self._load_equal_to_weight)
        return load_at_capacity(
            partial(self._utilisation, measure, spot), 1.0, guess, ceiling, rtol
        )

    def _lower_tipping(self, spot: Spot, tipped_at: float) -> None:
        """Lower the tipping load: a timber of an inner layer has tipped before a whole layer."""

        def stands(load: float) -> bool:
            if load < 1e-6 * self._load_equal_to_weight:
                raise UnsettledError
            return self.solution(spot, load) is not None

        greatest = greatest_passing(stands, 0.0, tipped_at, rtol=0.005)
        self.tips_at, self.tipping_spot = _TIPPING_SHARE * greatest, spot
