"""How a machine looks, as data: what draws it lives with Qt."""

from enum import Enum, auto
from typing import NamedTuple, TypeAlias

Points: TypeAlias = tuple[tuple[float, float], ...]


class PictureBlock(NamedTuple):
    left: float
    top: float
    width: float
    height: float
    rounding: float = 0.0


class Disc(NamedTuple):
    x: float
    y: float
    radius: float


class Stroke(NamedTuple):
    points: Points
    width: float = 1.0


class Icon(NamedTuple):
    """On a tile 44 wide and 36 high, with the mat's top at 27. The `body` is painted in colour."""

    gear: tuple[PictureBlock | Disc | Stroke, ...]
    body: Points


class Outline(Enum):
    """What is drawn behind the loads, to the scale of the mat."""

    TRACKS = auto()
    TIRES = auto()
    TRUCK = auto()
    JACK = auto()
