"""A beam on springs that push with at most the allowable pressure: the loads at its limits.

Once a spring yields, no solution scales to another load, so each is solved afresh.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import inf

from matload.analysis.beam.maxima import local_maxima, refine_maximum
from matload.analysis.beam.search import NEAR_TOP, Search
from matload.analysis.beam.shapes import Measure
from matload.loading.layout import LoadPosition
from matload.mechanics.roots import load_at_capacity
from matload.mechanics.shape import Shape
from matload.mechanics.soil import BeamOnSoil
from matload.mechanics.stations import resultant
from matload.mechanics.yielding import COLLAPSE_MARGIN

# Bearing allows the load that sinks the mat this many times as far as the springs' first yield.
SETTLEMENT_RATIO = 3
_TOLERANCE = 1e-6


class YieldingSearch:
    """The beam, weight and layout of an elastic search, on springs that yield.

    `modulus` is in psi/in, the allowable `pressure` in psi, and the strip's `width` in inches.
    """

    def __init__(self, elastic: Search, modulus: float, pressure: float, width: float) -> None:
        assert isinstance(elastic.beam, BeamOnSoil)
        self.elastic = elastic
        self.beam = replace(
            elastic.beam, spring=modulus * width, modulus=modulus, pressure_limit=pressure
        )
        self.weight = resultant(elastic.dead)[0]
        self._push = pressure * width
        self._allowed_settlement = SETTLEMENT_RATIO * pressure / modulus
        self._solved: dict[tuple[LoadPosition, float], Shape] = {}
        self._latest: dict[LoadPosition, Shape] = {}
        self._last: Shape | None = None
        self._bearing_loads: dict[LoadPosition, float] = {}

    def live_resultant(self, position: LoadPosition) -> tuple[float, float]:
        """The live force per unit of load, and its distance in inches from the nearer end."""
        force, moment = resultant(self.elastic.live(position))
        centre = moment / force if force else self.beam.length / 2
        return force, min(centre, self.beam.length - centre)

    def shape(self, position: LoadPosition, load: float) -> Shape:
        """The shape under the beam's own weight and a load up to the bearing load."""
        if (position, load) not in self._solved:
            live, dead = self.elastic.live(position), self.elastic.dead
            factor = min(load, self.beam.greatest_factor(live, dead))
            loads = (*(each.scaled(factor) for each in live), *dead)
            self._keep(position, load, self.beam.solve(loads, near=self._near(position)))
        return self._solved[position, load]

    def bearing_load(self) -> tuple[float, LoadPosition]:
        """The least load that sinks the beam by the allowed settlement, and where it stands."""
        if self.weight >= self._push * self.beam.length * (1 - COLLAPSE_MARGIN):
            return 0.0, self.elastic.stances[0]
        worst = self._worst_position(lambda position: 1 / self._bearing_load_at(position))
        return self._bearing_load_at(worst), worst

    def limit_load(
        self, measure: Measure, capacity: float, bearing_load: float
    ) -> tuple[float, LoadPosition]:
        """The least load at which a demand reaches its capacity, and where it stands.

        If that is past the bearing load, it is infinite, and the position is the worst under the
        bearing load.
        """

        def demand(position: LoadPosition, load: float) -> float:
            return measure(self.shape(position, load)).value

        load = bearing_load
        worst = self._worst_position(partial(demand, load=load))
        if demand(worst, load) <= capacity:
            return inf, worst
        # The worst position moves with the load, so each lower load is searched again.
        while demand(worst, load) > capacity * (1 + 10 * _TOLERANCE):
            load = load_at_capacity(partial(demand, worst), capacity, load, load, _TOLERANCE)
            under_it = partial(demand, load=load)
            worst = max(worst, self._worst_position(under_it), key=under_it)
        return load, worst

    def _worst_position(self, demand: Callable[[LoadPosition], float]) -> LoadPosition:
        """Where a demand is greatest, on the grid or between its points."""
        axes = self.elastic.layout.axes
        on_grid = {position: demand(position) for position in self.elastic.stances}
        starts = local_maxima(axes, on_grid, NEAR_TOP)
        peaks = (refine_maximum(demand, axes, each) for each in starts)
        return self.elastic.unmirrored(max(peaks, key=demand))

    def _bearing_load_at(self, position: LoadPosition) -> float:
        if position not in self._bearing_loads:
            live, (force, _) = self.elastic.live(position), self.live_resultant(position)
            load, shape = self.beam.factor_at_depth(
                live, self.elastic.dead, self._allowed_settlement, self._near(position)
            )
            if force and not shape.yielded():  # under an even load, no spring yields until all do
                load = (self._push * self.beam.length - self.weight) / force
            self._keep(position, load, shape)
            self._bearing_loads[position] = load
        return self._bearing_loads[position]

    def _near(self, position: LoadPosition) -> Shape | None:
        """The shape to start from: the last one found in this position, or else in any."""
        return self._latest.get(position, self._last)

    def _keep(self, position: LoadPosition, load: float, shape: Shape) -> None:
        self._solved[position, load] = self._latest[position] = self._last = shape
