"""Typed units. Names are looked up in our own list, and pint does the converting.

pint's own parser is kept away from typed text: to it `pi` is π, `kn` a knot and `lb` a mass.
"""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from matload.model.quantity import FOOT, Kind

# A mass stands for its weight. A registry this small loads in a few milliseconds.
_DEFINITIONS = """
inch = [length]
pound = [force]
foot = 12 * inch
yard = 3 * foot
mile = 5280 * foot
millimetre = inch / 25.4
centimetre = 10 * millimetre
metre = 1000 * millimetre
kilometre = 1000 * metre
kip = 1000 * pound
short_ton = 2000 * pound
newton = pound / 4.4482216152605
kilonewton = 1000 * newton
kilogram = pound / 0.45359237
tonne = 1000 * kilogram
"""

# Symbol, what it is to pint, and the other ways to write it.
_US_UNITS = (
    ("in", "inch", '" inch inches po pouce pouces'),
    ("ft", "foot", "' foot feet lf pi pied pieds"),
    ("yd", "yard", "yard yards yds vg verge verges"),
    ("mi", "mile", "mile miles mille milles"),
    ("lb", "pound", "# lbs lbf pound pounds livre livres"),
    ("kip", "kip", "k kips kipf klb klbs klbf kilopound kilopounds"),
    ("ton", "short_ton", "tons tonf tonsf"),
    ("psi", "pound / inch**2", ""),
    ("ksi", "kip / inch**2", "kpsi"),
    ("Msi", "1000 * kip / inch**2", "mpsi"),
    ("psf", "pound / foot**2", ""),
    ("ksf", "kip / foot**2", ""),
    ("tsf", "short_ton / foot**2", ""),
    ("plf", "pound / foot", ""),
    ("klf", "kip / foot", ""),
    ("pli", "pound / inch", ""),
    ("kli", "kip / inch", ""),
    ("kci", "kip / inch**3", ""),
    ("pci", "pound / inch**3", ""),
    ("pcf", "pound / foot**3", ""),
    ("kcf", "kip / foot**3", ""),
)
_SI_UNITS = (
    ("mm", "millimetre", "millimetre millimetres millimeter millimeters"),
    ("cm", "centimetre", "centimetre centimetres centimeter centimeters"),
    ("m", "metre", "metre metres meter meters"),
    ("km", "kilometre", "kilometre kilometres kilometer kilometers"),
    ("N", "newton", "newton newtons"),
    ("daN", "10 * newton", ""),
    ("kN", "kilonewton", "kilonewton kilonewtons"),
    ("MN", "1000 * kilonewton", ""),
    ("kg", "kilogram", "kgs kgf kilo kilos kilogram kilograms kilogramme kilogrammes"),
    ("t", "tonne", "tf tonnef tonne tonnes"),
    ("Pa", "newton / metre**2", ""),
    ("kPa", "kilonewton / metre**2", ""),
    ("MPa", "newton / millimetre**2", ""),
    ("GPa", "kilonewton / millimetre**2", ""),
    ("bar", "100 * kilonewton / metre**2", "bars"),
)
_NAMES = {
    name: (symbol, meaning, system)
    for system, units in (("us", _US_UNITS), ("si", _SI_UNITS))
    for symbol, meaning, others in units
    for name in (symbol.lower(), *others.split())
}
_POWERS = {"": "", "2": "²", "3": "³", "4": "⁴"}
_FORCES = ("lb", "kip", "ton", "N", "daN", "kN", "MN", "kg", "t")
_LENGTHS = ("in", "ft", "mm", "cm", "m")
_TIMES = re.compile(r" ?[*·⋅•∙x.-] ?| ")
_LONGEST_PRODUCT = 30
# As tables head a column of large figures: 10^9 N·mm2, x1000 lb, million psi.
_SCALE = re.compile(
    r"(?:[x*] ?)?(?:(?:10 ?\^ ?|1e\+?)(\d\d?)|(1[, ]?000)|millions?)[ *·x]+(?=[a-z])"
)
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_SPELLED_OUT = (
    (r"\b(lbf?|kipf?|[km]?n)(ft|in|mm?)(?![a-z])", r"\1*\2"),
    (r"\b(ft|in)(lbs?|kips?)\b", r"\1*\2"),
    (r" (?:of width|width|wide|de largeur|de large)$", ""),
    (r"\s*\b(?:per|par)\b\s*", "/"),
    (r"\b(?:sq|square)[. ]*([a-z]+)", r"\g<1>2"),
    (r"\b(?:cu|cubic)[. ]+([a-z]+)", r"\g<1>3"),
    (r" (?:carres?|ca)\b", "2"),
    (r" cubes?\b", "3"),
    (r"^(?:lin|linear|lineal)[. ]+| (?:lin|lineaires?)\.?$", ""),
    (r"^k (?:lbs?|lbf|pounds)\b", "kip"),
    (r"\b(lbs?|pounds?|livres?|kips?|tons?|tonnes?|kg|kilograms?)[ -](?:f|force)\b", r"\1"),
    (r"\bmetric tons?\b|\btonnes? metriques?\b", "t"),
    (r"\b(?:short|us) tons?\b|\btonnes? courtes?\b", "ton"),
)

# Powers of force and of length.
DIMENSIONS = {
    Kind.LENGTH: (0, 1),
    Kind.SIZE: (0, 1),
    Kind.FORCE: (1, 0),
    Kind.SMALL_FORCE: (1, 0),
    Kind.WEIGHT: (1, 0),
    Kind.LINE_LOAD: (1, -1),
    Kind.PRESSURE: (1, -2),
    Kind.STRESS: (1, -2),
    Kind.SOIL_MODULUS: (1, -3),
    Kind.DENSITY: (1, -3),
    Kind.AREA: (0, 2),
    Kind.GROUND_AREA: (0, 2),
    Kind.SECTION_MODULUS: (0, 3),
    Kind.INERTIA: (0, 4),
    Kind.AREA_WEIGHT: (1, -2),
    Kind.MOMENT: (1, 1),
    Kind.SMALL_MOMENT: (1, 1),
    Kind.RIGIDITY: (1, 2),
}


class TypedUnit(NamedTuple):
    symbol: str
    size: float
    dimension: tuple[int, int]
    system: str


# Inches need no converting, and feet are whole inches: the first window need not wait for pint.
_OWN_UNITS = {"in": TypedUnit("in", 1.0, (0, 1), "us"), "ft": TypedUnit("ft", FOOT, (0, 1), "us")}


@cache
def unit_registry() -> Any:
    import pint  # slow to import, so it waits for the first unit

    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions(_DEFINITIONS.strip().splitlines())
    return registry


@lru_cache(maxsize=512)
def find_unit(text: str) -> TypedUnit | None:
    """`text` is in lower case, without accents, and with plain digits for powers."""
    if text in _OWN_UNITS:
        return _OWN_UNITS[text]
    if scale := _SCALE.match(text):
        power, unit = int(scale[1] or (3 if scale[2] else 6)), find_unit(text[scale.end() :])
        return unit and unit._replace(
            symbol=f"×10{str(power).translate(_RAISED)} {unit.symbol}", size=unit.size * 10**power
        )
    for pattern, replacement in _SPELLED_OUT:
        text = re.sub(pattern, replacement, text)
    parts = [_factors(part.strip()) for part in text.split("/")]
    if not all(parts) or len(parts) > 3:
        return None
    expression = " / ".join(
        "(" + " * ".join(f"({each.meaning})**{each.power or 1}" for each in part) + ")"
        for part in parts
    )
    amount = (1.0 * unit_registry()(expression)).to_root_units()
    powers = amount.dimensionality
    return TypedUnit(
        "/".join("·".join(each.symbol + _POWERS[each.power] for each in part) for part in parts),
        float(amount.magnitude),
        (int(powers.get("[force]", 0)), int(powers.get("[length]", 0))),
        parts[0][0].system,
    )


class _Factor(NamedTuple):
    symbol: str
    meaning: str
    system: str
    power: str


def _factor(text: str) -> _Factor | None:
    found = re.fullmatch(r"([a-z#'\"]+)\.?\s*(?:\^|\*\*)?([234]?)\.?", text)
    return _Factor(*_NAMES[found[1]], found[2]) if found and found[1] in _NAMES else None


def _factors(text: str) -> tuple[_Factor, ...]:
    """One unit, or a force and a length in either order: kip-ft, ft·lb, kNm, lb in2."""
    if alone := _factor(text):
        return (alone,)
    for gap in _TIMES.finditer(text[:_LONGEST_PRODUCT]):
        pair = _factor(text[: gap.start()]), _factor(text[gap.end() :])
        for force, length in (pair, pair[::-1]):
            if force and length and force.symbol in _FORCES and length.symbol in _LENGTHS:
                return force, length
    return ()
