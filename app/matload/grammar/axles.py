"""A train of axles, with its tandems and tridems."""

import re
from dataclasses import dataclass

from matload.grammar.quantities import Measured, Typed, read_quantity
from matload.grammar.readers import LoadList, Reading
from matload.model.notes import refusal
from matload.model.quantity import FOOT, Kind

AXLE_SPACING = 4 * FOOT  # as in AASHTO's design tandem and legal trucks
_GROUPS = {"single": 1, "simple": 1, "tandem": 2, "tridem": 3, "triple": 3, "quad": 4}
_BETWEEN = re.compile(r"[;\n]|,\s(?=[^@;\n]{1,60}@)")
_AT = re.compile(r"(?i)@|\s(?:at|à)\s")
_GROUP = re.compile(rf"(?i)(?:\b(?:essieux?|en) )?\b({'|'.join(_GROUPS)})\b(?: axles?\b)?")
_SPACING_WORDS = re.compile(r"(?i)\b(?:spaced|spacing|apart|espacés?|espacement|de)\b|[():]")


@dataclass(frozen=True, slots=True)
class AxleList(LoadList):
    """In `34 kip tandem @ 14 ft`, the load is the group's and the place is its first axle's.

    Another spacing follows the group's name: `34 kip tandem 54 in @ 14 ft`.
    """

    def read(self, typed: Typed) -> Reading:
        items = (typed._replace(text=item) for item in _BETWEEN.split(typed.text))
        axles = "; ".join(axle for item in items for axle in self._axles(item))
        return LoadList.read(self, typed._replace(text=axles))

    def _axles(self, item: Typed) -> list[str]:
        if not (group := _GROUP.search(item.text)):
            return [item.text]
        before, after = item.text[: group.start()], item.text[group.end() :]
        spacing = ""
        if _AT.search(before):  # 34 kip @ 14 ft tandem
            plain, spacing = before, after
        elif before.strip() and len(parts := _AT.split(after, 1)) == 2:
            plain, spacing = f"{before} @ {parts[1]}", parts[0]
        else:  # tandem 34 kip @ 14 ft
            plain = before + after
        force, places = self.read_one(item._replace(text=plain.strip(" (:")))
        if len(places) > 1:
            raise refusal("", "axle-is-a-point")
        apart, count, (first,) = AXLE_SPACING, _GROUPS[group[1].lower()], places
        if spacing := _SPACING_WORDS.sub(" ", spacing).strip(" ,"):
            typed = Typed(spacing, item.language, first.unit.symbol)
            apart = read_quantity(typed, Kind.LENGTH, FOOT, 20 * FOOT).value
        each = Measured(round(force.number / count, 9), force.unit)
        numbers = (first.number + index * apart / first.unit.size for index in range(count))
        return [f"{each.text} @ {Measured(round(x, 9), first.unit).text}" for x in numbers]
