"""Reads a typed quantity: its number and its unit, checked against the field's range."""

import re
from typing import NamedTuple

from matload.grammar.numbers import NUMBER, normalized_text, number_readings
from matload.grammar.units import DIMENSIONS, TypedUnit, find_unit
from matload.language.numbers import format_fixed
from matload.language.units import EVERYDAY, may_be_thousands, unit_symbol
from matload.model.notes import Term, refusal
from matload.model.quantity import FOOT, Kind, Quantity

LONGEST_QUANTITY = 200

# A sign, a number and the rest. A hyphen may join the unit, as in "16-ft".
_QUANTITY = re.compile(rf"([+-]?) ?({NUMBER})(?: ?|-(?=[a-z]))((?!-[a-z]).*)")
# What follows the feet in 5' 6" or "5 ft and 6 in". The groups are the inches and their unit.
_FEET_AND_INCHES = re.compile(
    rf"(?:'|ft|foot|feet|pi|pieds?)\.?,? ?(?:-|\+|and|et)? ?(?=\.?\d)({NUMBER}) ?(.*)"
)
# French puts these parts last: 5 po 1/2, 4 m 50.
_FRACTION_LAST = re.compile(r'^(\d+) ?("|in|po|pouces?)\.? ?(?:et )?(\d\d?/\d\d?)$')
_CENTIMETRES_LAST = re.compile(r"^(\d+) ?m ?(\d\d)(?: ?cm)?$")
# Ranges are shown to three digits. Typing the end of a range as it is shown must be accepted.
_RANGE_TOLERANCE = 5e-3
# Keyed by the powers of force and of length.
_DIMENSION_NAMES = {
    (0, 1): "length",
    (1, 0): "force",
    (1, -1): "line-load",
    (1, -2): "pressure",
    (1, -3): "modulus",
    (0, 2): "area",
    (0, 3): "section-modulus",
    (0, 4): "inertia",
    (1, 1): "moment",
    (1, 2): "rigidity",
}


class Typed(NamedTuple):
    """Text as the user typed it, with its language and the unit for a number that has none."""

    text: str
    language: str = "en"
    unit: str = ""
    # True when the form supplied `unit`, and False when the user wrote it in a column heading.
    unit_is_assumed: bool = False


class Measured(NamedTuple):
    """A number with the unit that it was typed in."""

    number: float
    unit: TypedUnit

    @property
    def value(self) -> float:
        """The quantity in pounds-force and inches."""
        return self.number * self.unit.size

    @property
    def text(self) -> str:
        """The quantity as text that reads back to exactly this value, in either language."""
        return f"{exact_text(self.number)} {self.unit.symbol}"


class Conversion(NamedTuple):
    """A second dimension that a field accepts, such as lb/ft for a pressure.

    A value typed in `dimension` is multiplied by `factor`. If there is no factor yet, the value is
    refused, and `needs` names the field that must be filled in first.
    """

    dimension: tuple[int, int]
    factor: float | None
    needs: str = ""


def exact_text(number: float) -> str:
    """The shortest text that reads back to exactly this number."""
    return repr(float(number)).removesuffix(".0")


def _sign_number_and_unit(text: str) -> re.Match[str] | None:
    """Splits the text into three groups: the sign, the number and whatever follows."""
    text = _CENTIMETRES_LAST.sub(r"\1.\2 m", _FRACTION_LAST.sub(r"\1 \3 \2", normalized_text(text)))
    return _QUANTITY.fullmatch(text)


def unit_typed(typed: Typed) -> TypedUnit | None:
    """The unit in the text, or else the unit for a bare number. None if there is neither."""
    parts = _sign_number_and_unit(typed.text[:LONGEST_QUANTITY])
    name = parts and (parts[3] or normalized_text(typed.unit))
    return find_unit(name) if name else None


def read_quantity(
    typed: Typed, kind: Kind, least: float, most: float, also: Conversion | None = None
) -> Measured:
    """Reads a quantity of this kind, from `least` to `most` in pounds-force and inches.

    Raises InputError with an empty field name, which the caller fills in.
    """
    shown = typed.text.strip()
    if len(shown) > LONGEST_QUANTITY:
        raise refusal("", "too-long", most=LONGEST_QUANTITY)
    parts = _sign_number_and_unit(shown)
    if parts is None or not (numbers := number_readings(parts[2].strip())):
        raise refusal("", "not-a-number", text=shown)
    sign, _, rest = parts.groups()
    if sign == "-" and numbers[0]:
        raise refusal("", "must-be-positive")
    if inches := _FEET_AND_INCHES.fullmatch(rest):
        extra = number_readings(inches[1].strip())
        if not extra or find_unit(inches[2] or "in") != find_unit("in"):
            raise refusal("", "not-a-number", text=shown)
        total = numbers[0] * FOOT + extra[-1]
        # Keep feet for whole quarters of a foot, which are exact as decimals. Otherwise use inches.
        numbers, rest = ((total / FOOT,), "ft") if total % 3 == 0 else ((total,), "in")
    unit = _unit_of(rest or normalized_text(typed.unit), typed, kind, also, is_zero=numbers == (0,))

    # The range's limits are round in US units, so a metric value needs more tolerance.
    under, over = (
        (_RANGE_TOLERANCE, _RANGE_TOLERANCE)
        if unit.system == "si"
        else (_RANGE_TOLERANCE / 5, 1e-9)
    )
    fitting = [n for n in numbers if least * (1 - under) <= n * unit.size <= most * (1 + over)]
    symbol = unit_symbol(unit.symbol, typed.language)

    def written(number: float) -> str:
        return f"{format_fixed(number, 3, typed.language, trim=True)} {symbol}"

    # `numbers` has two readings for a text such as 1,500: first 1500, then 1.5.
    if typed.language == "fr" and len(fitting) == 2:
        if not may_be_thousands(parts[2].strip(), symbol):
            return Measured(fitting[1], unit)
        raise refusal(
            "", "ambiguous", text=shown, small=written(fitting[1]), large=written(fitting[0])
        )
    if fitting and (typed.language == "fr" or fitting[0] == numbers[0]):
        return Measured(fitting[0], unit)
    low, high = Quantity(least, kind), Quantity(most, kind)
    # A bare number too large for kips was probably copied in pounds from a crane's chart.
    is_pounds = not rest and unit.symbol == "kip" and least <= numbers[0] <= most
    if fitting or is_pounds:
        pounds = f"{format_fixed(numbers[0], 3, typed.language, trim=True)} lb"
        suggestion = written(fitting[0]) if fitting else pounds
        raise refusal(
            "", "out-of-range-comma", text=shown, least=low, most=high, suggestion=suggestion
        )
    raise refusal("", "out-of-range", text=shown, least=low, most=high)


def _unit_of(
    name: str, typed: Typed, kind: Kind, also: Conversion | None, *, is_zero: bool
) -> TypedUnit:
    """The unit with this name. Raises InputError if it is missing, unknown or of the wrong kind."""
    shown, usual = typed.text.strip(), EVERYDAY[kind]
    example = " / ".join(unit_symbol(unit.symbol, typed.language) for unit in usual)
    if not name and not is_zero:
        example = f"{shown} {unit_symbol(usual[0].symbol, typed.language)}"
        raise refusal("", "needs-unit", text=shown, example=example)
    unit = find_unit(name or normalized_text(usual[0].symbol))
    if unit is None:
        if not re.match("[a-z#'\"]", name):
            raise refusal("", "not-a-number", text=shown)
        raise refusal("", "unknown-unit", unit=name, example=example)
    if also and unit.dimension == also.dimension:
        if not also.factor:
            raise refusal("", "needs-another", text=shown, other=also.needs)
        return unit._replace(size=unit.size * also.factor)
    if unit.dimension != DIMENSIONS[kind]:
        wanted = "density" if kind is Kind.DENSITY else _DIMENSION_NAMES[DIMENSIONS[kind]]
        found = _DIMENSION_NAMES.get(unit.dimension, "other")
        raise refusal(
            "", "wrong-dimension", text=shown, found=Term(f"a:{found}"), wanted=Term(f"a:{wanted}")
        )
    return unit


def as_measured(text: str) -> Measured | None:
    """The number and unit in text that `Measured.text` wrote. None for a word, such as SGM-3."""
    number, _, symbol = text.partition(" ")
    unit = find_unit(normalized_text(symbol)) if symbol and number[0].isdigit() else None
    return Measured(float(number), unit) if unit else None
