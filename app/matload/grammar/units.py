"""Reads the unit that a user typed. Its name is looked up in our list, and pint gives its size.

Typed text never goes straight to pint, which reads `pi` as π, `kn` as a knot and `lb` as a mass.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from matload.model.quantity import Kind, unit_dimension, unit_size

# The symbol, the same unit written for pint, and other spellings. A mass stands for its weight.
_US_UNITS = (
    ("in", "inch", '" inch inches po pouce pouces'),
    ("ft", "foot", "' foot feet lf pi pied pieds"),
    ("yd", "yard", "yard yards yds vg verge verges"),
    ("mi", "mile", "mile miles mille milles"),
    ("lb", "lbf", "# lbs lbf pound pounds livre livres"),
    ("kip", "kip", "k kips kipf klb klbs klbf kilopound kilopounds"),
    ("ton", "force_short_ton", "tons tonf tonsf"),
    ("psi", "psi", ""),
    ("ksi", "ksi", "kpsi"),
    ("Msi", "megapsi", "mpsi"),
    ("psf", "lbf / foot**2", ""),
    ("ksf", "kip / foot**2", ""),
    ("tsf", "force_short_ton / foot**2", ""),
    ("plf", "lbf / foot", ""),
    ("klf", "kip / foot", ""),
    ("pli", "lbf / inch", ""),
    ("kli", "kip / inch", ""),
    ("kci", "kip / inch**3", ""),
    ("pci", "lbf / inch**3", ""),
    ("pcf", "lbf / foot**3", ""),
    ("kcf", "kip / foot**3", ""),
)
_SI_UNITS = (
    ("mm", "millimetre", "millimetre millimetres millimeter millimeters"),
    ("cm", "centimetre", "centimetre centimetres centimeter centimeters"),
    ("m", "metre", "metre metres meter meters"),
    ("km", "kilometre", "kilometre kilometres kilometer kilometers"),
    ("N", "newton", "newton newtons"),
    ("daN", "decanewton", ""),
    ("kN", "kilonewton", "kilonewton kilonewtons"),
    ("MN", "meganewton", ""),
    ("kg", "force_kilogram", "kgs kgf kilo kilos kilogram kilograms kilogramme kilogrammes"),
    ("t", "force_metric_ton", "tf tonnef tonne tonnes"),
    ("Pa", "pascal", ""),
    ("kPa", "kilopascal", ""),
    ("MPa", "megapascal", ""),
    ("GPa", "gigapascal", ""),
    ("bar", "bar", "bars"),
)
_UNITS_BY_SPELLING = {
    name: (symbol, for_pint, system)
    for system, units in (("us", _US_UNITS), ("si", _SI_UNITS))
    for symbol, for_pint, others in units
    for name in (symbol.lower(), *others.split())
}
_POWERS = {"": "", "2": "²", "3": "³", "4": "⁴"}
_FORCES = ("lb", "kip", "ton", "N", "daN", "kN", "MN", "kg", "t")
_LENGTHS = ("in", "ft", "mm", "cm", "m")
_MULTIPLICATION_SIGN = re.compile(r" ?[*·⋅•∙x.-] ?| ")
_LONGEST_PRODUCT = 30
# A multiplier before the unit, as in a table's heading: 10^9 N·mm2, x1000 lb, million psi.
_MULTIPLIER = re.compile(
    r"(?:[x*] ?)?(?:(?:10 ?\^ ?|1e\+?)(\d\d?)|(1[, ]?000)|millions?)[ *·x]+(?=[a-z])"
)
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
# Rewrites applied in order: "lbft" to "lb*ft", "per" to "/", "sq ft" to "ft2", "metric ton" to "t".
_PHRASES_TO_SYMBOLS = (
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

# The powers of force and of length in each kind of quantity.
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
    """A unit that a user typed.

    `size` is one of it in pounds-force and inches. `dimension` is its powers of force and of
    length. `system` is "us" or "si".
    """

    symbol: str
    size: float
    dimension: tuple[int, int]
    system: str


@lru_cache(maxsize=512)  # without it, reading a case takes 3.2 ms in place of 1.3 ms
def find_unit(text: str) -> TypedUnit | None:
    """The unit that the text names, or None. The text is in lower case and has no accents."""
    if scale := _MULTIPLIER.match(text):
        power, unit = int(scale[1] or (3 if scale[2] else 6)), find_unit(text[scale.end() :])
        return unit and unit._replace(
            symbol=f"×10{str(power).translate(_SUPERSCRIPTS)} {unit.symbol}",
            size=unit.size * 10**power,
        )
    for pattern, replacement in _PHRASES_TO_SYMBOLS:
        text = re.sub(pattern, replacement, text)
    parts = [_factors(part.strip()) for part in text.split("/")]
    if not all(parts) or len(parts) > 3:
        return None
    expression = " / ".join(
        "(" + " * ".join(f"({each.for_pint})**{each.power or 1}" for each in part) + ")"
        for part in parts
    )
    return TypedUnit(
        "/".join("·".join(each.symbol + _POWERS[each.power] for each in part) for part in parts),
        unit_size(expression),
        unit_dimension(expression),
        parts[0][0].system,
    )


class _Factor(NamedTuple):
    """One unit within a compound one, such as the in² of lb·in²."""

    symbol: str
    for_pint: str
    system: str
    power: str


def _factor(text: str) -> _Factor | None:
    found = re.fullmatch(r"([a-z#'\"]+)\.?\s*(?:\^|\*\*)?([234]?)\.?", text)
    return (
        _Factor(*_UNITS_BY_SPELLING[found[1]], found[2])
        if found and found[1] in _UNITS_BY_SPELLING
        else None
    )


def _factors(text: str) -> tuple[_Factor, ...]:
    """The units in one side of a fraction: one unit, or a force times a length, as in kip-ft."""
    if alone := _factor(text):
        return (alone,)
    for gap in _MULTIPLICATION_SIGN.finditer(text[:_LONGEST_PRODUCT]):
        pair = _factor(text[: gap.start()]), _factor(text[gap.end() :])
        for force, length in (pair, pair[::-1]):
            if force and length and force.symbol in _FORCES and length.symbol in _LENGTHS:
                return force, length
    return ()
