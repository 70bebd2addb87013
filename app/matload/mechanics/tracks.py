"""The pressure under the tracks of a rigid machine."""

from math import cos, radians, sin
from typing import NamedTuple


class TrackPressure(NamedTuple):
    """The pressure under one track, per lb on it and per inch of shoe width.

    `contact` is the length that bears, in inches.
    """

    peak: float
    contact: float
    skew: float  # as in Load: 0 is even, 1 a triangle


def track_pressure(length: float, eccentricity: float) -> TrackPressure:
    """The pressure under a track whose load is off centre by less than half its length.

    It is a trapezoid while the load is in the middle third, and then a triangle.
    """
    if eccentricity <= length / 6:
        skew = 6 * eccentricity / length
        return TrackPressure((1 + skew) / length, length, skew)
    contact = 3 * (length / 2 - eccentricity)
    return TrackPressure(2 / contact, contact, 1.0)


def split(eccentricity: float, slew: float) -> tuple[float, float]:
    """The eccentricity's parts along and across the tracks, at a slew in degrees from the front."""
    angle = radians(slew)
    return abs(eccentricity * cos(angle)), eccentricity * sin(angle)


def overturns(length: float, gauge: float, eccentricity: float, slew: float | None) -> bool:
    """Whether the resultant falls outside the tracks. A slew of None stands for any angle."""
    along, across = (eccentricity, eccentricity) if slew is None else split(eccentricity, slew)
    return along >= length / 2 or abs(across) >= gauge / 2
