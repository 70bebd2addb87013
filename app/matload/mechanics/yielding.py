"""A free beam on springs that push min(k·y, limit) and never pull.

A yielded zone has no springs and an even upward load, so for assumed zones the beam is linear. The
zones are then moved to where the beam has sunk, which is Newton's method. If that diverges, the
load is put on in smaller steps. docs/soil-solver.md says more.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import inf, sqrt
from typing import NamedTuple

from scipy.optimize import brentq

from matload.mechanics.errors import TippedError, UnsettledError
from matload.mechanics.piece import DEFLECTION, Piece, State, value_at
from matload.mechanics.shape import Shape, Zone
from matload.mechanics.stations import resultant, stretches
from matload.mechanics.sweep import same_zones, sunk_zones, sweep
from matload.model.load import Load

# At collapse the beam sinks without end. The greatest load stops short of it by this share.
COLLAPSE_MARGIN = 1e-4
_DEPTH_TOLERANCE = 1e-5
_MOST_TRIALS, _MOST_LOAD_STEPS = 30, 200


class Sunk(NamedTuple):
    """A factor on the live loads, and the beam's shape under them."""

    factor: float
    shape: Shape


@dataclass(frozen=True, slots=True)
class YieldingBeam:
    """The beam of `BeamOnSoil`, whose solution on springs that do not yield is `elastic`."""

    length: float
    rigidity: float
    spring: float
    modulus: float
    pressure_limit: float
    elastic: Callable[[Sequence[Load], Shape | None], Shape]

    @property
    def yield_depth(self) -> float:
        """The settlement at which a spring yields, in inches."""
        return self.pressure_limit / self.modulus

    @property
    def strength(self) -> float:
        """The push of yielded ground, in lb per inch of beam."""
        return self.spring * self.yield_depth

    @property
    def wavelength(self) -> float:
        """1/β, in inches."""
        return float((4 * self.rigidity / self.spring) ** 0.25)

    def solve(self, loads: Sequence[Load], near: Shape | None) -> Shape:
        """The shape under the loads. Raises TippedError if the ground cannot carry them."""
        total, moment = resultant(loads)
        if total and total * total >= 2 * self.strength * min(moment, total * self.length - moment):
            raise TippedError
        if near and near.yielded_zones:
            with suppress(UnsettledError):
                return self._settle(loads, near)
        elastic = self.elastic(loads, near)
        shape = self._shape(elastic.pieces, elastic.contact)
        if not shape.yielded_zones:
            return shape
        with suppress(UnsettledError):
            return self._settle(loads, shape)
        return self._load_in_steps(loads, elastic)

    def greatest_factor(self, live: Sequence[Load], dead: Sequence[Load]) -> float:
        """The factor on the live loads that leaves `COLLAPSE_MARGIN` of Meyerhof's area unused."""
        (force, moment), (weight, dead_moment) = resultant(live), resultant(dead)
        if not force:
            return inf
        reach = 2 * self.strength * (1 - COLLAPSE_MARGIN)
        about_each_end = (
            (moment, dead_moment),
            (force * self.length - moment, weight * self.length - dead_moment),
        )
        factors = []
        for of_live, of_dead in about_each_end:
            # The greater root of (f·force + weight)² = reach·(f·of_live + of_dead).
            half = 0.5 * reach * of_live - force * weight
            if (spare := reach * of_dead - weight * weight) < 0:
                return 0.0
            factors.append((half + sqrt(half * half + force * force * spare)) / (force * force))
        return min(factors)

    def factor_at_depth(
        self, live: Sequence[Load], dead: Sequence[Load], depth: float, near: Shape | None
    ) -> Sunk:
        """The factor that sinks the beam `depth` inches, or the greatest if that is less."""
        greatest = self.greatest_factor(live, dead)
        if not 0 < greatest < inf:
            return Sunk(greatest, self.solve(dead, None))
        if near and near.yielded_zones:
            with suppress(UnsettledError):
                return self._sink(live, dead, depth, greatest, near)
        with suppress(UnsettledError):
            elastic = self.elastic(_combined(live, greatest, dead), near)
            share = min(1.0, depth / elastic.deflection().value)
            start = self._shape([piece.scaled(share, 0.0) for piece in elastic.pieces])
            return self._sink(live, dead, depth, greatest, start)
        return self._sink_by_trial_loads(live, dead, depth, greatest)

    def _settle(self, loads: Sequence[Load], shape: Shape) -> Shape:
        """Newton's method on the zones, from those of `shape`."""
        for _ in range(self._most_trials):
            assumed, shape = shape, self._shape(self._linear(loads, shape))
            if self._same_zones(assumed, shape):
                return shape
        raise UnsettledError

    def _load_in_steps(self, loads: Sequence[Load], elastic: Shape) -> Shape:
        """Applies the loads in steps, from first yield. A step that fails to converge is cut."""
        share = self.yield_depth / elastic.deflection().value
        shape = self._shape([piece.scaled(share, 0.0) for piece in elastic.pieces])
        step = 0.5 * (1 - share)
        for _ in range(_MOST_LOAD_STEPS):
            trial = min(1.0, share + step)
            try:
                shape = self._settle(_combined(loads, trial, ()), shape)
            except UnsettledError:
                step = 0.25 * (trial - share)
                continue
            if trial == 1:
                return shape
            share, step = trial, 2 * step
        raise UnsettledError

    def _sink(
        self,
        live: Sequence[Load],
        dead: Sequence[Load],
        depth: float,
        greatest: float,
        shape: Shape,
    ) -> Sunk:
        """Newton's method on the zones and the factor together.

        On assumed zones the shape is linear in the factor, so two solutions give it at any.
        """
        halved, whole = _combined(live, 0.5 * greatest, dead), _combined(live, greatest, dead)
        for _ in range(self._most_trials):
            light, heavy = self._linear(halved, shape), self._linear(whole, shape)
            share = _share_at_depth(light, heavy, depth, shape.deflection().at)
            if share <= -1:
                break
            assumed = shape
            shape = self._shape([_between(*pair, share) for pair in zip(light, heavy, strict=True)])
            too_deep = shape.deflection().value > depth * (1 + _DEPTH_TOLERANCE)
            if not too_deep and self._same_zones(assumed, shape):
                return Sunk(0.5 * (1 + share) * greatest, shape)
        raise UnsettledError

    def _sink_by_trial_loads(
        self, live: Sequence[Load], dead: Sequence[Load], depth: float, greatest: float
    ) -> Sunk:
        """Brent's method on whole solutions, which is slower but always converges."""

        def under(factor: float) -> Sunk:
            return Sunk(factor, self.solve(_combined(live, factor, dead), None))

        def excess(factor: float) -> float:
            return under(factor).shape.deflection().value - depth

        if excess(0.0) >= 0:
            return under(0.0)
        # The shape close to collapse is the hardest to find, so it is only tried if need be.
        below = 0.0
        for share in (0.25, 0.5, 0.75, 0.9, 0.99, 1.0):
            if excess(above := share * greatest) > 0:
                return under(brentq(excess, below, above, xtol=1e-9 * greatest))
            below = above
        return under(greatest)

    @property
    def _most_trials(self) -> int:
        """The iteration limit. It grows with length, as each pass lifts only about 1/β of beam."""
        return _MOST_TRIALS + int(3 * self.length / self.wavelength)

    def _linear(self, loads: Sequence[Load], assumed: Shape) -> list[Piece]:
        """The pieces, if the ground touched and yielded where it does under `assumed`."""
        strength = self.strength
        pushes = [Load(strength * (start - end), start, end) for start, end in assumed.yielded()]
        parts = stretches(self.length, [*loads, *pushes])
        return sweep(self.rigidity, self.spring, parts, _elastic_zones(assumed))

    def _shape(self, pieces: Sequence[Piece], contact: Sequence[Zone] = ()) -> Shape:
        return Shape(
            pieces,
            self.rigidity,
            contact or sunk_zones(pieces, self.length),
            self.modulus,
            pressure_limit=self.pressure_limit,
            yielded_zones=sunk_zones(pieces, self.length, self.yield_depth),
        )

    def _same_zones(self, assumed: Shape, found: Shape) -> bool:
        wavelength = self.wavelength
        return same_zones(assumed.yielded_zones, found.yielded_zones, wavelength) and same_zones(
            _elastic_zones(assumed), _elastic_zones(found), wavelength
        )


def _combined(live: Sequence[Load], factor: float, dead: Sequence[Load]) -> list[Load]:
    return [*(load.scaled(factor) for load in live), *dead]


def _elastic_zones(shape: Shape) -> list[Zone]:
    """Where the beam presses on ground that has not yielded."""
    edges = sorted(edge for zone in (*shape.contact, *shape.yielded_zones) for edge in zone)
    return [(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if end > start]


def _share_at_depth(
    light: Sequence[Piece], heavy: Sequence[Piece], depth: float, deepest: float
) -> float:
    """How far from the light shape toward the heavy one the beam first sinks to `depth`; at most 1.

    It looks at the pieces' ends, and at `deepest`, where the last trial sank most.
    """
    pairs = [(light[0].first[DEFLECTION], heavy[0].first[DEFLECTION])]
    for one, other in zip(light, heavy, strict=True):
        pairs.append((one.last[DEFLECTION], other.last[DEFLECTION]))
        if 0 < (s := deepest - one.start) < one.length:
            pairs.append((value_at(one, DEFLECTION, s), value_at(other, DEFLECTION, s)))
    return min([1.0, *((depth - low) / (high - low) for low, high in pairs if high > low)])


def _between(light: Piece, heavy: Piece, share: float) -> Piece:
    """The piece under a load that share of the way from the light one's to the heavy one's."""
    rest = 1 - share

    def mixed(a: State, b: State) -> State:
        y, slope, curvature, shear, net = [rest * p + share * q for p, q in zip(a, b, strict=True)]
        return y, slope, curvature, shear, net

    start, length, spring, load_slope, first, last = light
    load_slope = rest * load_slope + share * heavy.load_slope
    return Piece(
        start, length, spring, load_slope, mixed(first, heavy.first), mixed(last, heavy.last)
    )
