"""Crossed layers, or the row of mats under one track, seen from above.

The origin is the centre of every layer. The top layer's timbers run along x, the next one's along
y, and so on. Timbers are counted from the low side of their layer.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from matload.model.stack import MatLayer, timber_width

if TYPE_CHECKING:
    from matload.model.result import Check, Curves, Diagram

Extent: TypeAlias = tuple[float, float]
# A patch with no size is given this one, so that it has a pressure.
POINT = 1e-3


class Patch(NamedTuple):
    """A total `force` in lb on a rectangle in plan, in inches.

    Each skew tilts the pressure as in `Load`.
    """

    force: float
    x: Extent
    y: Extent
    skew_x: float = 0.0
    skew_y: float = 0.0

    @classmethod
    def centred(cls, force: float, along: float, across: float) -> "Patch":
        return cls(force, (-along / 2, along / 2), (-across / 2, across / 2))

    @property
    def area(self) -> float:
        return (self.x[1] - self.x[0]) * (self.y[1] - self.y[0])

    @property
    def peak_pressure(self) -> float:
        return self.force / self.area * (1 + abs(self.skew_x)) * (1 + abs(self.skew_y))

    def scaled(self, factor: float) -> "Patch":
        return self._replace(force=self.force * factor)

    def shifted(self, x: float, y: float = 0.0) -> "Patch":
        return self._replace(x=(self.x[0] + x, self.x[1] + x), y=(self.y[0] + y, self.y[1] + y))

    def mirrored_x(self) -> "Patch":
        return self._replace(x=(-self.x[1], -self.x[0]), skew_x=-self.skew_x)

    def mirrored_y(self) -> "Patch":
        return self._replace(y=(-self.y[1], -self.y[0]), skew_y=-self.skew_y)


class Box(NamedTuple):
    """A rectangle in plan, in inches."""

    x: Extent
    y: Extent

    def holds(self, x: float, y: float) -> bool:
        return self.x[0] <= x < self.x[1] and self.y[0] <= y < self.y[1]


class Timber(NamedTuple):
    """One timber of a stack: its layer from the top, and its number in that layer, both from 0."""

    layer: int
    number: int


class Resultant(NamedTuple):
    """A vertical force, and its moments Σ F·x and Σ F·y about the centre of the stack."""

    force: float
    moment_x: float
    moment_y: float


class SoilGrid(NamedTuple):
    """Soil pressures in psi, 0 at lift-off.

    `pressure[i, j]` acts from x[i] to x[i + 1] and y[j] to y[j + 1].
    """

    x: NDArray[np.float64]
    y: NDArray[np.float64]
    pressure: NDArray[np.float64]


class LayerForces(NamedTuple):
    """The greatest moment, shear and pressure in any timber of a layer, wherever the load stands.

    `pressure` is on what lies under the layer. A capacity is that of one timber, or None if
    unknown.
    """

    moment: float
    shear: float
    pressure: float
    moment_capacity: float | None
    shear_capacity: float | None
    pressure_capacity: float | None = None


@dataclass(frozen=True, slots=True)
class Bearing:
    """How a stack that stands carries the load. `reaction` is `applied` plus `weight`.

    A timber's `diagram` runs from its low end, and its pressure is that on what lies under it.
    `modulus` is None by a method that has none. `weight_x` is where the weight is taken to act.
    """

    governing: Timber
    modulus: float | None
    peak_pressure: float
    contact_area: float
    applied: Resultant
    weight: float
    reaction: Resultant
    soil: Callable[[], SoilGrid] = field(compare=False)
    diagram: "Callable[[Timber], Diagram]" = field(compare=False)
    weight_x: float = 0.0

    def curves(self, timber: Timber) -> "Curves":
        curves = self.diagram(timber).curves
        assert curves
        return curves()


@dataclass(frozen=True, slots=True)
class Plan:
    """The mats and the load from above, at the shown load and its worst place.

    Layers are top first. `centre` is that worst place, and `intended` is where the load was put.
    `room` holds the x and the y that its centre can take. If the stack has tipped, `bearing` is
    None and `forces` is empty. `moved` solves the same load with its centre at another x and y.
    """

    layers: tuple[MatLayer, ...]
    patches: tuple[Patch, ...]
    centre: tuple[float, float]
    intended: tuple[float, float]
    room: tuple[Extent, Extent]
    bearing: Bearing | None
    forces: tuple[LayerForces, ...] = ()
    pressure_limit: float | None = None
    crushing: "Check | None" = None
    moved: "Callable[[float, float], Plan] | None" = field(default=None, compare=False)
    worst_pressure: float | None = None  # on the soil, over every place within the wander
    limit_layers: Mapping[str, int] = field(default_factory=dict, compare=False)  # where each peaks

    @property
    def size(self) -> tuple[float, float]:
        """The overall size of all the layers, along x and y."""
        boxes = [self.box_of(layer) for layer in range(len(self.layers))]
        return 2 * max(box.x[1] for box in boxes), 2 * max(box.y[1] for box in boxes)

    @property
    def timbers(self) -> list[Timber]:
        """Every timber, top layer first."""
        counts = enumerate(layer.timbers for layer in self.layers)
        return [Timber(layer, number) for layer, count in counts for number in range(count)]

    def box_of(self, layer: int, first: int = 0, count: int | None = None) -> Box:
        """The rectangle that `count` timbers cover from `first` on; by default, the whole layer."""
        mats = self.layers[layer]
        width, half = timber_width(mats.mat), mats.mat.length / 2
        low = first * width - mats.breadth / 2
        along, across = (-half, half), (low, low + width * (count or mats.timbers))
        return Box(across, along) if layer % 2 else Box(along, across)

    def timbers_at(self, x: float, y: float) -> list[Timber]:
        """The timbers at this point, top layer first."""
        return [each for each in self.timbers if self.box_of(*each, 1).holds(x, y)]

    def unsolved_at(self, x: float, y: float) -> "Plan":
        """The plan with its load moved to this point, and no solution yet."""
        dx, dy = x - self.centre[0], y - self.centre[1]
        patches = tuple(each.shifted(dx, dy) for each in self.patches)
        return replace(self, patches=patches, centre=(x, y), intended=(x, y), bearing=None)
