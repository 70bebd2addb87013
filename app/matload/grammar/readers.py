"""One reader for each sort of field: a quantity, a choice, a count, a list of loads and so on.

A reader's `read` returns a Reading, or raises InputError with an empty field name.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from matload.grammar.money import CURRENCY, DAYS, period_in, without_period
from matload.grammar.numbers import letters_and_digits, normalized_text, number_readings
from matload.grammar.quantities import (
    LONGEST_QUANTITY,
    Conversion,
    Measured,
    Typed,
    exact_text,
    read_quantity,
)
from matload.grammar.soil_words import names_a_soil
from matload.grammar.units import DIMENSIONS
from matload.grammar.words import match_word
from matload.language.units import EVERYDAY, unit_symbol
from matload.model.case import SpanRatio, Value
from matload.model.load import Load
from matload.model.notes import InputError, Term, refusal
from matload.model.quantity import FOOT, KIP, MILLIMETRE, Kind, Quantity
from matload.products.lumber import dressed_sizes
from matload.products.soils import named_soils

MOST_LOADS = 50
HEAVIEST_LOAD = 5000 * KIP
LONGEST_MEMBER = 100 * FOOT
# A comma also separates two loads, if it is outside a number and another @ follows.
_BETWEEN_LOADS = re.compile(r"[;\n]|,\s(?=[^@;\n]{1,60}@)")
_SIDE_UNIT = r'(?: ?(?:"|in|po|mm)\.?)?'
# A lumber size: "2x10", "2 in by 10 in" or "38 x 235 mm".
_TWO_SIDES = re.compile(
    rf"(?P<one>[\d ./,-]+?){_SIDE_UNIT} ?(?:x|\*|by|par) ?(?P<other>[\d ./,-]+?){_SIDE_UNIT}"
)
# The symbols that may be typed or left out, as in "80 %", "30 deg" or "$120".
_OPTIONAL_SIGNS = {
    Kind.SHARE: re.compile(" ?%$"),
    Kind.ANGLE: re.compile(" ?(?:°|deg|degrees?|degres?)$"),
    Kind.NUMBER: re.compile(rf"(?:^|(?<=^-))(?:{CURRENCY}) ?| ?(?:{CURRENCY})$"),
}
# No soil that needs mats is this stiff, in psi/in: a bare number above it is likely a pressure.
_STIFFEST_WITHOUT_UNIT = 50
_WIDEST_IN_MM = 600


class Reading(NamedTuple):
    """A value, with standard text that reads back to the same value in any language."""

    value: Value
    text: str


@dataclass(frozen=True, slots=True)
class Amount:
    """Reads a quantity from `least` to `most`, in pounds-force and inches, or one of `words`."""

    kind: Kind
    least: float
    most: float
    words: tuple[str, ...] = ()
    also: Conversion | None = None

    def read(self, typed: Typed) -> Reading:
        starts_with_digit = typed.text.strip()[0].isdigit()
        if self.words and not starts_with_digit and (word := match_word(typed.text, self.words)):
            return Reading(word, word)
        if self.kind in (Kind.NUMBER, Kind.SHARE, Kind.ANGLE):
            return self._read_unitless(typed)
        measured = read_quantity(typed, self.kind, self.least, self.most, self.also)
        return Reading(Quantity(measured.value, self.kind), measured.text)

    def _read_unitless(self, typed: Typed) -> Reading:
        """Reads a number, a percentage or an angle, whose sign (%, °, $) may be left out."""
        shown = typed.text.strip()
        text = _OPTIONAL_SIGNS[self.kind].sub("", normalized_text(shown[: LONGEST_QUANTITY + 1]))
        negative = text.startswith("-")
        if negative and self.least >= 0:
            raise refusal("", "must-be-positive")
        numbers = number_readings(text.lstrip("+-")) if len(shown) <= LONGEST_QUANTITY else ()
        if not numbers:
            raise refusal("", "not-a-number", text=shown[:LONGEST_QUANTITY])
        unit = EVERYDAY[self.kind][0]
        if self.kind is Kind.SHARE and "%" not in shown and numbers[-1] <= 1:
            numbers = (round(numbers[-1] * 100, 10),)  # 0.8 is 80 %, as spreadsheets store it
        signed = [-number if negative else number for number in numbers]
        fitting = [n for n in signed if self.least <= n * unit.size <= self.most]
        # In French, 1,500 may mean 1500 or 1.5. If both are in range, refuse to guess.
        if len(fitting) == 2 and typed.language == "fr":
            small, large = (Quantity(n * unit.size, self.kind) for n in reversed(fitting))
            raise refusal("", "ambiguous", text=shown, small=small, large=large)
        if not fitting:
            least, most = Quantity(self.least, self.kind), Quantity(self.most, self.kind)
            raise refusal("", "out-of-range", text=shown, least=least, most=most)
        value = fitting[0] / 100 if self.kind is Kind.SHARE else fitting[0]
        return Reading(
            Quantity(value, self.kind), f"{exact_text(fitting[0])} {unit.symbol}".strip()
        )


@dataclass(frozen=True, slots=True)
class WeeklyRent(Amount):
    """Reads the rent of one mat for one week. A rent by the day or the month is converted."""

    def read(self, typed: Typed) -> Reading:
        text = normalized_text(typed.text[: LONGEST_QUANTITY + 1])
        period = period_in(text) or period_in(normalized_text(typed.unit)) or "week"
        if period not in DAYS:
            raise refusal("", "wrong-period", text=f"{typed.text} {typed.unit}".strip()[:60])
        found = Amount.read(self, typed._replace(text=without_period(text) or typed.text))
        assert isinstance(found.value, Quantity)
        if period == "week":
            return found
        weekly = round(found.value.value * DAYS["week"] / DAYS[period], 8)
        return Reading(Quantity(weekly, self.kind), f"{found.text}/{period}")


def names_a_ground(text: str) -> bool:
    """Whether the text describes a soil, as "soft clay" does, and is not a name like SGM-3."""
    if match_word(text, tuple(named_soils())) or letters_and_digits(text).startswith("sgm"):
        return False
    return names_a_soil(normalized_text(text[:LONGEST_QUANTITY]))


@dataclass(frozen=True, slots=True)
class SoilModulus(Amount):
    """Reads a modulus of subgrade reaction, or the name of one of the design guides' soils."""

    def read(self, typed: Typed) -> Reading:
        if "cbr" in normalized_text(typed.text):
            raise refusal("", "no-cbr")
        soils = named_soils()
        if name := match_word(typed.text, tuple(soils)):
            return Reading(Quantity(soils[name], self.kind), name)
        if letters_and_digits(typed.text).startswith(("sgm", "type")):
            raise _not_a_choice(typed, tuple(soils))
        shown = typed.text.strip()
        try:
            reading = Amount.read(self, typed)
        except InputError as error:
            if names_a_ground(shown):
                raise refusal("", "ground-for-modulus", text=shown, other="ground") from None
            if error.problems[0].details.get("found") != Term("a:pressure"):
                raise
            raise refusal("", "pressure-for-modulus", text=shown, other="bearing-limit") from None
        assert isinstance(reading.value, Quantity)
        if (
            typed.unit_is_assumed
            and number_readings(normalized_text(shown))
            and reading.value.value > _STIFFEST_WITHOUT_UNIT
        ):
            example = f"{shown} {unit_symbol(reading.text.partition(' ')[2], typed.language)}"
            raise refusal(
                "", "stiff-without-unit", text=shown, example=example, other="bearing-limit"
            )
        return reading


@dataclass(frozen=True, slots=True)
class DeflectionLimit(Amount):
    """Reads a length, a fraction of the span such as L/360, or "none"."""

    def read(self, typed: Typed) -> Reading:
        # "L/360" or "span/360". "1/360" is also a span ratio, not inches, from 1/60 onwards.
        ratio = re.fullmatch(
            r"(?:l|span|portee) ?/ ?(.+)|1 ?/ ?([6-9]\d|\d{3,4})", normalized_text(typed.text)
        )
        if ratio is None:
            return Amount.read(self, typed)
        divisor = Amount(Kind.NUMBER, 10, 10_000).read(typed._replace(text=ratio[1] or ratio[2]))
        return Reading(SpanRatio(float(divisor.text)), f"L/{divisor.text}")


@dataclass(frozen=True, slots=True)
class Choice:
    """Reads one of `options`, by its code or by any of its names in English or French."""

    options: tuple[str, ...]

    def read(self, typed: Typed) -> Reading:
        if (code := match_word(typed.text, self.options)) is None:
            raise _not_a_choice(typed, self.options)
        return Reading(code, code)


def _not_a_choice(typed: Typed, options: Sequence[str]) -> InputError:
    return refusal("", "not-a-choice", text=typed.text.strip()[:60], choices=", ".join(options))


@dataclass(frozen=True, slots=True)
class Flag:
    """Reads yes or no."""

    def read(self, typed: Typed) -> Reading:
        if (code := match_word(typed.text, ("yes", "no"))) is None:
            choices = (Term("yes"), Term("no"))
            raise refusal("", "not-a-choice", text=typed.text.strip()[:60], choices=choices)
        return Reading(code == "yes", code)


@dataclass(frozen=True, slots=True)
class Count:
    """Reads a whole number from `least` to `most`."""

    least: int
    most: int

    def read(self, typed: Typed) -> Reading:
        shown = typed.text.strip()[:60]
        whole = (int(each) for each in number_readings(normalized_text(shown)) if each.is_integer())
        fitting = [each for each in whole if self.least <= each <= self.most]
        if not fitting:
            raise refusal("", "not-a-whole-number", text=shown, least=self.least, most=self.most)
        return Reading(fitting[0], str(fitting[0]))


@dataclass(frozen=True, slots=True)
class Text:
    """Reads free text of at most `most` characters."""

    most: int = 500

    def read(self, typed: Typed) -> Reading:
        if len(typed.text) > self.most:
            raise refusal("", "too-long", most=self.most)
        # A shell with the wrong encoding passes lone surrogates, which cannot be saved or shown.
        text = typed.text.strip().encode("utf-8", "replace").decode("utf-8")
        return Reading(text, text)


@dataclass(frozen=True, slots=True)
class NominalSize:
    """Reads a nominal lumber size such as 2x10, or its dressed size: 38x235 mm, 1.5 x 9.25 in."""

    def read(self, typed: Typed) -> Reading:
        found = _TWO_SIDES.fullmatch(normalized_text(typed.text[:60]))
        numbers = (
            [number_readings(found[side].strip()) for side in ("one", "other")] if found else [()]
        )
        if found and all(numbers):
            thin, wide = sorted(each[-1] for each in numbers)
            in_mm = "mm" in found[0]
            if not in_mm and (size := f"{thin:g}x{wide:g}") in dressed_sizes():
                return Reading(size, size)
            for size, faces in dressed_sizes().items():
                # Metric sizes are the dressed ones, to the millimetre.
                differences_mm = (
                    abs(a / MILLIMETRE - b) for a, b in zip(faces, (thin, wide), strict=True)
                )
                if max(differences_mm) < 1 or (not in_mm and faces == (thin, wide)):
                    return Reading(size, size)
            # Another metric size is taken as actual only if its thickness is a dressed one, as in
            # Quebec's 38x225. A size such as 50x250 may be nominal, and is refused.
            usual = (faces[0] / MILLIMETRE for faces in dressed_sizes().values())
            if any(abs(each - thin) < 1 for each in usual) and wide <= _WIDEST_IN_MM:
                return Reading(size := f"{thin:g}x{wide:g} mm", size)
        raise refusal("", "not-a-size", text=typed.text.strip()[:60])


@dataclass(frozen=True, slots=True)
class LoadList:
    """Reads a list of loads with their positions: "5 kip @ 42 in; 12 kip @ 5 ft .. 8 ft".

    `Typed.unit` gives the units of bare numbers, as in "kip @ ft". A distributed load may be given
    per length. If it has no position, it covers all of `length` (in).
    """

    kind: Kind
    length: float | None = None

    def read(self, typed: Typed) -> Reading:
        items = [item.strip() for item in _BETWEEN_LOADS.split(typed.text) if item.strip()]
        if len(items) > MOST_LOADS:
            raise refusal("", "too-many-loads", most=MOST_LOADS)
        if not items:
            raise refusal("", "required")
        loads, texts = [], []
        for item in items:
            force, places = self.read_one(typed._replace(text=item))
            loads.append(Load(force.value, places[0].value, places[-1].value))
            texts.append(f"{force.text} @ " + " .. ".join(place.text for place in places))
        return Reading(tuple(loads), "; ".join(texts))

    def read_one(self, typed: Typed) -> tuple[Measured, list[Measured]]:
        """Reads one load: its force, and its position or its start and end."""
        force_unit, _, length_unit = typed.unit.partition("@")
        size, *where = re.split(r"(?i)@|\s(?:at|à|from|de|to)\s|\.\.+|…", typed.text)
        if (
            not where
            and self.length
            and self._is_per_length(Typed(size, typed.language, force_unit))
        ):
            where = ["0 ft", f"{exact_text(round(self.length / FOOT, 9))} ft"]
        if len(where) not in (1, 2) or not all(part.strip() for part in (size, *where)):
            raise refusal("", "not-a-load", text=typed.text[:60])
        places: list[Measured] = []
        for part in reversed(where):  # from the right: in "5 .. 8 ft", the 5 is in feet too
            unit = places[0].unit.symbol if places else length_unit
            places.append(
                self._read_place(Typed(part, typed.language, unit), patch=len(where) == 2)
            )
        extent = abs(places[0].value - places[-1].value)
        per_length = Conversion(DIMENSIONS[Kind.LINE_LOAD], extent) if extent else None
        amount = Typed(size, typed.language, force_unit)
        if not extent and self._is_per_length(amount):
            raise refusal("", "line-load-at-point", text=typed.text[:60])
        force = read_quantity(amount, self.kind, 0.01, HEAVIEST_LOAD, per_length)
        return force, sorted(places, key=lambda place: place.value)

    @staticmethod
    def _is_per_length(typed: Typed) -> bool:
        try:
            read_quantity(typed, Kind.LINE_LOAD, 1e-9, HEAVIEST_LOAD)
        except InputError as error:
            return error.problems[0].code == "ambiguous"
        return True

    @staticmethod
    def _read_place(typed: Typed, *, patch: bool) -> Measured:
        """Reads a position. A distributed load may start before the member, at a negative one."""
        before = patch and normalized_text(typed.text).startswith("-")
        typed = typed._replace(text=typed.text.strip()[1:]) if before else typed
        place = read_quantity(typed, Kind.LENGTH, 0.0, 2 * LONGEST_MEMBER)
        return place._replace(number=-place.number) if before else place


Reader: TypeAlias = Amount | Choice | Flag | Count | Text | NominalSize | LoadList


def read(reader: Reader, typed: Typed) -> Reading:
    """The value of typed text, as this reader takes it. Raises InputError."""
    return reader.read(typed)
