"""The rows of a spreadsheet, whichever kind of file they came from."""

from collections.abc import Iterator
from datetime import date, time, timedelta
from typing import NamedTuple, Self, TypeAlias, TypeGuard

from matload.grammar.numbers import plain

MOST_ROWS = 100_000
MOST_COLUMNS = 500
# How many filled rows are searched for the header.
HEADER_WITHIN = 50
# A spreadsheet would run text that starts with one of these as a formula.
FORMULA_MARKS = ("=", "+", "-", "@")

_BLANK_TEXTS = frozenset(("", "-", "--", "n/a", "na", "n.a.", "s/o", "s.o.", "s. o.", "null"))

Cell: TypeAlias = str | int | float | bool | date | time | timedelta | None


class Uncalculated(str):
    """In place of a formula that was never calculated."""


class WithUnit(str):
    """A workbook's number, and the unit that its format shows. Its point marks decimals."""


class Formatted(float):
    """A workbook's number, and how it is `shown`: None if its format scales or has conditions."""

    shown: str | None

    @classmethod
    def of(cls, value: float, shown: str | None) -> Self:
        made = cls(value)
        made.shown = shown
        return made


class Row(NamedTuple):
    """`number` is as the spreadsheet shows it."""

    number: int
    cells: tuple[Cell, ...]


class Grid(NamedTuple):
    """One sheet. `rows` has no empty row; `size` is how many it has, if that is known."""

    name: str
    rows: Iterator[Row]
    size: int | None = None
    separator: str = ""


def is_blank(text: str) -> bool:
    """Empty, or one of the ways in which people say so."""
    return plain(text) in _BLANK_TEXTS


def is_typed(cell: Cell) -> TypeGuard[str]:
    """Text, in which a point or a comma may mark either thousands or decimals."""
    return isinstance(cell, str) and not isinstance(cell, WithUnit)


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if cell is None else str(cell)
