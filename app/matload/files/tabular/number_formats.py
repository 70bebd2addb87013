"""What a workbook's number format adds to a number: a unit, a currency, a period, or a scale."""

import re
from typing import NamedTuple

from matload.files.tabular.cells import Cell, Formatted, WithUnit, cell_text
from matload.files.tabular.headers import unit_in
from matload.grammar.numbers import unmistakable

# Quoted text, an escaped character, a currency as in [$€-40C], then any other code.
_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\[[^\]]*\]|[_*].|general|e[+-]|.)', re.I
)
_OF_THE_NUMBER = re.compile(r"[\d#?.,%@]|general|e[+-]", re.I)
_PADDING_OR_COLOUR = re.compile(r"[_*].|\[.*\]")
_PLACE = "\0"  # of a digit, or of a mark among the digits
_AROUND_THE_NUMBER = re.compile(r"([^\0]*)\0(?:[\0\s/]*\0)?([^\0]*)")
# A comma that no digit follows divides by a thousand.
_SCALING = re.compile(r"[0#?]\.?,+(?![,0#?])")


class _Look(NamedTuple):
    before: str = ""
    after: str = ""
    is_percent: bool = False


def as_shown(value: float, number_format: str) -> Cell:
    """A cell's number with the words that its format shows. It is not rounded."""
    look = _look(number_format)
    if look is None:
        return Formatted.of(value, None)
    digits = cell_text(value * 100.0 if look.is_percent else value)
    if look.is_percent or (unit_in(look.after) and not look.before):
        return WithUnit(f"{digits} {'%' if look.is_percent else look.after}")
    if look.before or look.after:
        return Formatted.of(value, f"{look.before}{unmistakable(digits)} {look.after}".strip())
    if isinstance(value, int) and re.fullmatch("00+", number_format):
        return digits.zfill(len(number_format))
    return value


def _look(number_format: str) -> _Look | None:
    """None if the format scales the number, or picks its words by a condition."""
    sections: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(number_format):
        if token[4] == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    has_condition = any(re.match(r"\[[<>=]", token[0]) for each in sections for token in each)
    # Without a condition, the other sections are for negative numbers, zero and text.
    looks = set(map(_look_of_section, sections[: 3 if has_condition else 1]))
    return looks.pop() if len(looks) == 1 else None


def _look_of_section(tokens: list[re.Match[str]]) -> _Look | None:
    shown = digits = ""
    for token in tokens:
        if (code := token[4]) is None:
            shown += token[1] or token[2] or token[3] or ""
        elif _OF_THE_NUMBER.fullmatch(code):
            shown, digits = shown + _PLACE, digits + code
        elif not _PADDING_OR_COLOUR.fullmatch(code):
            shown += code
    words = _AROUND_THE_NUMBER.fullmatch(shown if tokens else _PLACE)
    if words is None or _SCALING.search(digits):
        return None
    return _Look(words[1].lstrip(), words[2].strip(), "%" in digits)
