"""Quantities and unit factors. Every value in MatLoad is a float in pounds-force and inches.

Each factor comes from pint's own definitions, through the one registry in this module.
"""

from enum import StrEnum
from fractions import Fraction
from importlib.resources import files
from typing import Any, NamedTuple

import pint

# Fractions keep the factors exact, so that 16 ft is 192 in to the last digit. Loading pint's
# definitions into an empty registry skips its table of every unit: 0.20 s in place of 0.37 s.
_REGISTRY: Any = pint.UnitRegistry(None, non_int_type=Fraction)
_REGISTRY.load_definitions(str(files("pint") / "default_en.txt"))


def unit_dimension(unit: str) -> tuple[int, int]:
    """The powers of force and of length in a unit written for pint: (1, -2) for "kPa"."""
    powers = _REGISTRY.parse_units(unit).dimensionality
    force = int(powers["[mass]"])  # to pint, a force is a mass times a length over a time squared
    return force, int(powers["[length]"]) - force


def unit_size(unit: str) -> float:
    """One of a unit written for pint, in pounds-force and inches: 12 for "ft"."""
    force, length = unit_dimension(unit)
    return float(_REGISTRY.Quantity(1, unit).m_as(_REGISTRY.lbf**force * _REGISTRY.inch**length))


FOOT = unit_size("ft")
METRE = unit_size("m")
MILLIMETRE = unit_size("mm")
KIP = unit_size("kip")
KSI = unit_size("ksi")
PSF = unit_size("lbf / ft**2")
PCF = unit_size("lbf / ft**3")


class Kind(StrEnum):
    """What a value measures, which decides the unit that it is shown in."""

    LENGTH = "length"  # along a member or a road: ft, m
    SIZE = "size"  # sections and deflections: in, mm
    FORCE = "force"  # on mats: kip, kN
    SMALL_FORCE = "small-force"  # on planks and boards: lb, kN
    WEIGHT = "weight"  # of machines and mats: lb, kg
    AREA_WEIGHT = "area-weight"
    LINE_LOAD = "line-load"
    PRESSURE = "pressure"
    STRESS = "stress"
    MOMENT = "moment"
    SMALL_MOMENT = "small-moment"
    SOIL_MODULUS = "soil-modulus"
    DENSITY = "density"
    AREA = "area"  # of a section: in², mm²
    GROUND_AREA = "ground-area"  # ft², m²
    SECTION_MODULUS = "section-modulus"
    INERTIA = "inertia"
    RIGIDITY = "rigidity"
    ANGLE = "angle"
    SHARE = "share"  # a fraction, shown as a percentage
    NUMBER = "number"


class Quantity(NamedTuple):
    """A value in pounds-force, inches and degrees, with what it measures."""

    value: float
    kind: Kind
