"""A mat's whole size in one cell, as dealers list it: 4'x20'x12"."""

import re
from math import inf

from matload.grammar.numbers import plain, readings
from matload.grammar.quantities import LONGEST_QUANTITY, Typed, read_quantity
from matload.model.notes import InputError, refusal
from matload.model.quantity import Kind

_BY = re.compile(r" ?(?:x|\*|\bby\b|\bpar\b) ?(?=[\d.,])")
_METRIC = re.compile(r"(?<![a-z])[cm]?m$")


def sides_in(typed: Typed) -> list[str]:
    """The text of each side. A single length has one."""
    return _BY.split(plain(typed.text[: LONGEST_QUANTITY + 1]))


def mat_size(typed: Typed) -> dict[str, Typed]:
    """Length, width and any thickness, taken from the longest to the shortest. Raises InputError.

    A metric unit after the last side is for all of them. An inch mark is not: 4x20x12" mixes two.
    """
    texts = sides_in(typed)
    unclear = refusal("length", "not-a-mat-size", text=typed.text[:60])
    if len(texts) not in (2, 3):
        raise unclear
    metric = _METRIC.search(texts[-1])
    unit = metric[0] if metric and all(map(readings, texts[:-1])) else typed.unit

    def inches(side: Typed) -> float:
        # Only the order matters here, and 1,200 mm is longer than 300 mm in either language.
        return read_quantity(side._replace(language="en"), Kind.LENGTH, 0, inf).value

    try:
        sides = sorted((Typed(text, typed.language, unit) for text in texts), key=inches)
    except InputError:
        raise unclear from None
    return dict(zip(("length", "width", "thickness"), reversed(sides), strict=False))
