"""Reads the slope of a bank: `vertical`, run to rise as in 2:1 or 2H:1V, or degrees."""

import re
from dataclasses import dataclass
from math import atan2, degrees

from matload.grammar.numbers import normalized_text, number_readings
from matload.grammar.quantities import LONGEST_QUANTITY, Typed, exact_text
from matload.grammar.readers import Amount, Reading
from matload.grammar.words import match_word
from matload.model.notes import InputError, refusal
from matload.model.quantity import Kind, Quantity

VERTICAL = "vertical"
# A spreadsheet takes 2:1 for a time of day, and saves it as 02:01:00.
_RATIO = re.compile(
    r"(?P<first>[\d.,/ -]+?) ?(?P<order>h|v)? ?(?::|to|a|pour) ?(?P<second>[\d.,/ -]+?)"
    r" ?(?P<other>h|v)?(?::00)?(?: am)?"
)


@dataclass(frozen=True, slots=True)
class Slope(Amount):
    """Reads a slope as its angle from the horizontal, in degrees. A ratio keeps its own text."""

    def read(self, typed: Typed) -> Reading:
        shown = typed.text.strip()[:LONGEST_QUANTITY]
        unclear = refusal("", "not-a-slope", text=shown, least=Quantity(self.least, Kind.ANGLE))
        if match_word(shown, (VERTICAL,)):
            return Reading(Quantity(90.0, Kind.ANGLE), VERTICAL)
        if (ratio := _RATIO.fullmatch(normalized_text(shown))) is None:
            try:
                return Amount.read(self, typed)
            except InputError:
                raise unclear from None
        sides = [number_readings(ratio[side].strip()) for side in ("first", "second")]
        if not all(sides) or (ratio["order"] and ratio["order"] == ratio["other"]):
            raise unclear
        run, rise = (readings[-1] for readings in sides)
        if ratio["order"] == "v" or ratio["other"] == "h":
            run, rise = rise, run
        if (angle := degrees(atan2(rise, run))) < self.least:
            raise unclear
        return Reading(Quantity(angle, Kind.ANGLE), f"{exact_text(run)}:{exact_text(rise)}")
