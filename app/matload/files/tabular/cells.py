"""The rows of a spreadsheet, whichever kind of file they came from."""

from collections.abc import Iterator
from datetime import date, time, timedelta
from typing import NamedTuple, Self, TypeAlias, TypeGuard

from matload.grammar.numbers import normalized_text

MOST_ROWS = 100_000
MOST_COLUMNS = 500
# How many filled rows are searched for the header.
HEADER_WITHIN = 50
# A spreadsheet would run text that starts with one of these as a formula.
FORMULA_MARKS = ("=", "+", "-", "@")

_BLANK_TEXTS = frozenset(("", "-", "--", "n/a", "na", "n.a.", "s/o", "s.o.", "s. o.", "null"))

Cell: TypeAlias = str | int | float | bool | date | time | timedelta | None


class Uncalculated(str):
    """Stands for a formula that was saved without a calculated value."""


class WithUnit(str):
    """A workbook's number with the unit that its format shows. Its point is a decimal point."""


class Formatted(float):
    """A workbook's number whose format adds words, such as a currency.

    `shown` is the number with those words, or None if the format scales it or has conditions.
    """

    shown: str | None

    @classmethod
    def of(cls, value: float, shown: str | None) -> Self:
        """A number together with the text that its format shows."""
        made = cls(value)
        made.shown = shown
        return made


class Row(NamedTuple):
    """One row of cells, with its number as the spreadsheet shows it."""

    number: int
    cells: tuple[Cell, ...]


class Grid(NamedTuple):
    """One worksheet or CSV file, without its empty rows. `size` counts the rows, if it is known."""

    name: str
    rows: Iterator[Row]
    size: int | None = None
    separator: str = ""


def is_blank(text: str) -> bool:
    """Whether a cell is empty, or says so with a dash, "n/a" or the like."""
    return normalized_text(text) in _BLANK_TEXTS


def is_typed(cell: Cell) -> TypeGuard[str]:
    """Whether a cell is text, in which a point or a comma may mark thousands or decimals."""
    return isinstance(cell, str) and not isinstance(cell, WithUnit)


def cell_text(cell: Cell) -> str:
    """A cell's value as text, or "" if it is empty."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return "" if cell is None else str(cell)
