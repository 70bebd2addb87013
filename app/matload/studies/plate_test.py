"""A soil modulus from a plate test, as the guides describe it."""

from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple


class PlateReading(NamedTuple):
    """The total load on the plate in lb, and its total settlement in inches."""

    load: float
    settlement: float


def step_modulus(plate_area: float, reading: PlateReading) -> float:
    """Returns the soil modulus of one reading, in psi/in. The plate's area is in in²."""
    return reading.load / plate_area / reading.settlement


def plate_modulus(plate_area: float, readings: Sequence[PlateReading]) -> float:
    """Returns the mean soil modulus of the readings, in psi/in."""
    return fmean(step_modulus(plate_area, reading) for reading in readings)
