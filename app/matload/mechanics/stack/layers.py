"""What a stack is made of, and what loads it."""

from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

from matload.mechanics.shape import Zone
from matload.model.load import Load
from matload.model.plan import POINT, Patch, Resultant

# Timbers that overlap by less than this many inches do not bear on one another.
LEAST_OVERLAP = 0.25


class Layer(NamedTuple):
    """Equal timbers side by side, in lb and inches. All but `timbers` describe one timber.

    `weight` is per inch of length. `contact_compliance` is how far 1 psi on one face squeezes the
    timber between that face and its axis: half its thickness over E⊥.
    """

    timbers: int
    length: float
    width: float
    rigidity: float
    weight: float
    contact_compliance: float

    @property
    def breadth(self) -> float:
        return self.timbers * self.width

    @property
    def total_weight(self) -> float:
        return self.timbers * self.length * self.weight

    @property
    def bands(self) -> list[Zone]:
        """Each timber's two sides, measured across the layer."""
        edge = -self.breadth / 2
        return [(edge + n * self.width, edge + (n + 1) * self.width) for n in range(self.timbers)]


class TopLoad(NamedTuple):
    """A patch as the top timbers take it: one shape along them, and each one's share of it."""

    along: Load
    shares: list[float]


def crossings(layer: Layer, other: Layer) -> dict[int, Zone]:
    """Where each timber of `other` that touches them lies along the timbers of `layer`."""
    half = layer.length / 2
    cut = ((max(start, -half), min(end, half)) for start, end in other.bands)
    return {n: zone for n, zone in enumerate(cut) if zone[1] - zone[0] >= LEAST_OVERLAP}


def split(top: Layer, patches: Sequence[Patch]) -> list[TopLoad]:
    """The patches as loads on the top timbers, each of which takes the pressure over it.

    A patch must lie on the layer.
    """
    found = []
    for patch in patches:
        if patch.force < 0:
            raise ValueError("a patch cannot pull")
        start, end = _on(patch.x, top.length)
        left, right = _on(patch.y, top.breadth)
        passed = [0.0]
        for _, side in top.bands:
            s = min(max((side - left) / (right - left), 0.0), 1.0)
            passed.append(s + patch.skew_y * (s * s - s))
        shares = [passed[n + 1] - passed[n] for n in range(top.timbers)]
        found.append(TopLoad(Load(patch.force, start, end, patch.skew_x), shares))
    return found


def resultant_of(top: Layer, loads: Sequence[TopLoad]) -> Resultant:
    """The resultant of the loads, as the top timbers take them on their centre lines."""
    centres = [(start + end) / 2 for start, end in top.bands]
    return Resultant(
        sum(load.force for load, _ in loads),
        sum(load.force * load.centroid for load, _ in loads),
        sum(load.force * sum(map(mul, shares, centres)) for load, shares in loads),
    )


def _on(zone: Zone, size: float) -> Zone:
    start, end = zone
    if start > end or max(-start, end) > size / 2 + POINT:
        raise ValueError("a patch lies off the top layer")
    if end - start < POINT:
        start, end = start - POINT / 2, end + POINT / 2
    half = size / 2
    return min(max(start, -half), half - POINT), max(min(end, half), POINT - half)
