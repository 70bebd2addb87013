"""The units in which each kind of quantity is shown."""

import re
from typing import NamedTuple

from matload.model.quantity import Kind, unit_size

UNIT_SYSTEMS = ("us", "si")
PAPERS = ("letter", "a4")


class Unit(NamedTuple):
    """A unit that is shown: its English symbol, and its size in pounds-force and inches."""

    symbol: str
    size: float


def _units(us: str, si: str) -> tuple[Unit, ...]:
    return Unit(us, unit_size(_for_pint(us))), Unit(si, unit_size(_for_pint(si)))


def _for_pint(symbol: str) -> str:
    """On a job site, lb and kg are forces. pint reads them as masses, and has no psf or pcf."""
    names = {"lb": "lbf", "kg": "kgf", "psf": "lbf/ft²", "pcf": "lbf/ft³"}
    return re.sub("[A-Za-z]+", lambda name: names.get(name[0], name[0]), symbol)


_FORCES = (Kind.FORCE, Kind.SMALL_FORCE, Kind.WEIGHT)
_MOMENTS = (Kind.MOMENT, Kind.SMALL_MOMENT)

# Each table gives (US, SI) for a kind. These are the units of the screen and the sheet.
EVERYDAY: dict[Kind, tuple[Unit, ...]] = {
    Kind.ANGLE: (Unit("°", 1),) * 2,
    Kind.SHARE: _units("%", "%"),
    Kind.NUMBER: (Unit("", 1),) * 2,
    Kind.SIZE: _units("in", "mm"),
    Kind.STRESS: _units("psi", "MPa"),
    Kind.AREA: _units("in²", "mm²"),
    Kind.SECTION_MODULUS: _units("in³", "mm³"),
    Kind.INERTIA: _units("in⁴", "mm⁴"),
    Kind.RIGIDITY: _units("lb·in²", "kN·m²"),
    Kind.LENGTH: _units("ft", "m"),
    Kind.GROUND_AREA: _units("ft²", "m²"),
    Kind.FORCE: _units("kip", "kN"),
    Kind.SMALL_FORCE: _units("lb", "kN"),
    Kind.WEIGHT: _units("lb", "kg"),
    Kind.AREA_WEIGHT: _units("psf", "kg/m²"),
    Kind.LINE_LOAD: _units("lb/ft", "kN/m"),
    Kind.PRESSURE: _units("psf", "kPa"),
    Kind.MOMENT: _units("kip·ft", "kN·m"),
    Kind.SMALL_MOMENT: _units("lb·ft", "N·m"),
    Kind.SOIL_MODULUS: _units("psi/in", "kN/m³"),
    Kind.DENSITY: _units("pcf", "kg/m³"),
}

# For calculation steps that are checked by hand: lb and in, or N and mm, so that no line needs
# a conversion factor.
CONSISTENT: dict[Kind, tuple[Unit, ...]] = {
    **EVERYDAY,
    Kind.LENGTH: _units("in", "mm"),
    Kind.GROUND_AREA: _units("in²", "mm²"),
    Kind.RIGIDITY: _units("lb·in²", "N·mm²"),
    Kind.LINE_LOAD: _units("lb/in", "N/mm"),
    **dict.fromkeys((Kind.PRESSURE, Kind.AREA_WEIGHT), _units("psi", "MPa")),
    **dict.fromkeys(_FORCES, _units("lb", "N")),
    **dict.fromkeys(_MOMENTS, _units("lb·in", "N·mm")),
    **dict.fromkeys((Kind.SOIL_MODULUS, Kind.DENSITY), _units("lb/in³", "N/mm³")),
}

# For JSON: lbf and in, or N and m.
MACHINE_READABLE: dict[Kind, tuple[Unit, ...]] = {
    Kind.ANGLE: (Unit("deg", 1),) * 2,
    **dict.fromkeys((Kind.SHARE, Kind.NUMBER), (Unit("", 1),) * 2),
    **dict.fromkeys((Kind.LENGTH, Kind.SIZE), _units("in", "m")),
    **dict.fromkeys(_FORCES, _units("lbf", "N")),
    **dict.fromkeys(_MOMENTS, _units("lbf*in", "N*m")),
    Kind.LINE_LOAD: _units("lbf/in", "N/m"),
    **dict.fromkeys((Kind.PRESSURE, Kind.STRESS), _units("psi", "Pa")),
    Kind.SOIL_MODULUS: _units("psi/in", "Pa/m"),
    Kind.DENSITY: _units("lbf/in**3", "N/m**3"),
    **dict.fromkeys((Kind.AREA, Kind.GROUND_AREA), _units("in**2", "m**2")),
    Kind.SECTION_MODULUS: _units("in**3", "m**3"),
    Kind.INERTIA: _units("in**4", "m**4"),
    Kind.RIGIDITY: _units("lbf*in**2", "N*m**2"),
}

_FRENCH = {
    "ft": "pi",
    "in": "po",
    "psi": "lb/po²",
    "psf": "lb/pi²",
    "pcf": "lb/pi³",
    "pci": "lb/po³",
    "ksf": "kip/pi²",
    "ksi": "kip/po²",
    "plf": "lb/pi",
    "yd": "vg",
}


# Units whose values often run to thousands. The empty symbol is for money and plain numbers.
_SMALL_UNITS = re.compile(r"(?:lb|kg|N|daN|Pa|mm|kN/m³|kPa/m|po[²³⁴]|$)")


def may_be_thousands(number: str, symbol: str) -> bool:
    """Whether the comma in a French number such as 1,500 could be an English thousands comma.

    It could if the unit is a small one (1,875 lb), or if the number ends in a zero (1,500 kN).
    6,672 kN is taken as decimals.
    """
    if not re.fullmatch(r"−?[1-9]\d{0,2},\d{3}", number):
        return False
    return number.endswith("0") or bool(_SMALL_UNITS.match(symbol))


def unit_symbol(symbol: str, language: str) -> str:
    """An English unit symbol as this language writes it: "ft" is "pi" in French."""
    if language != "fr":
        return symbol
    if symbol == "psi/in":
        return "lb/po³"
    return re.sub("[a-z]+", lambda word: _FRENCH.get(word[0], word[0]), symbol)
