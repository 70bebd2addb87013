"""A soil modulus from a plate test, as the guides describe it."""

from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple


class PlateReading(NamedTuple):
    """The whole load on the plate, and its whole settlement under it."""

    load: float
    settlement: float


def step_modulus(plate_area: float, reading: PlateReading) -> float:
    return reading.load / plate_area / reading.settlement


def plate_modulus(plate_area: float, readings: Sequence[PlateReading]) -> float:
    return fmean(step_modulus(plate_area, reading) for reading in readings)
