"""The shapes of a machine's small picture and of its outline, as data without Qt."""

from enum import Enum, auto
from typing import NamedTuple, TypeAlias

Points: TypeAlias = tuple[tuple[float, float], ...]


class PictureBlock(NamedTuple):
    """A filled rectangle with rounded corners, in the icon's pixels."""

    left: float
    top: float
    width: float
    height: float
    rounding: float = 0.0


class Disc(NamedTuple):
    """A filled circle, such as a wheel, in the icon's pixels."""

    x: float
    y: float
    radius: float


class Stroke(NamedTuple):
    """A line through several points, such as a boom, in the icon's pixels."""

    points: Points
    width: float = 1.0


class Icon(NamedTuple):
    """A machine's picture in the list of loads, 44 pixels wide, with the mat's top 27 down.

    The `gear` is drawn in the text's colour, and the `body` polygon in the machine's.
    """

    gear: tuple[PictureBlock | Disc | Stroke, ...]
    body: Points


class Outline(Enum):
    """The running gear that is drawn behind the loads, to the scale of the mat."""

    TRACKS = auto()
    TIRES = auto()
    TRUCK = auto()
    JACK = auto()
