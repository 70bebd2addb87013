"""Numbers that an unquoted comma cut in two, as 25,000 does in a comma-separated file."""

import re
from collections.abc import Iterator, Mapping
from enum import Enum, auto
from typing import NamedTuple

from matload.files.tabular.cells import Row, cell_text
from matload.files.tabular.headers import FileColumn, ListKind, unit_in
from matload.files.tabular.sections import Table
from matload.grammar.numbers import normalized_text
from matload.model.progress import Task

# A cell that could end just before a number's comma: one to three digits, as the 25 of 25,000.
_BEFORE_COMMA = re.compile(r"(?<![\d.,/])[1-9]\d{0,2}$|^0$")
# A cell that could follow it: thousands ("000 lb") or decimals ("5 in"). Groups: digits, unit.
_AFTER_COMMA = re.compile(r"(\d{3}(?:\.\d+)?|\d\d?)(?![\d.]) ?(.*)")
_NOTES_HEADING = re.compile(r"^$|note|comment|remar[kq]|descr|observ|memo|detail")
# Headings under which a number is expected, such as "Job no.", "Qty" or "Price ($)".
_NUMBERS_HEADING = re.compile(
    r"[#$€£(\[]|\b(?:no|n°|num\w*|id|po|qt[ye]|quanti\w+|count|job|ref\w*|code|unit\w*|price|prix"
    r"|cost|cout|name|nom|station|lot|item)\b"
)


class ColumnContent(Enum):
    """What a column is for, as far as its heading and its cells tell."""

    FIELD = auto()
    NOTES = auto()
    WORDS = auto()
    NUMBERS = auto()
    UNKNOWN = auto()


class Split(NamedTuple):
    """Two cells that may be one number, and that number written without a comma."""

    field: str
    first: str
    second: str
    whole: str


def column_contents(table: Table, kind: ListKind) -> Task[dict[int, ColumnContent]]:
    """What the column after each column of numbers holds, by its index."""
    contents = {}
    for before, column in table.columns.items():
        if not kind.is_text(column):
            contents[before + 1] = _content_of_column(table, kind, before + 1)
            yield None
    return contents


def _content_of_column(table: Table, kind: ListKind, index: int) -> ColumnContent:
    if index >= len(table.headings):
        return ColumnContent.WORDS
    if not kind.is_text(table.columns.get(index, FileColumn())):
        return ColumnContent.FIELD
    heading = normalized_text(table.headings[index])
    if _NOTES_HEADING.search(heading):
        return ColumnContent.NOTES
    texts = {cell_text(row.cells[index]).strip() for row in table.rows if index < len(row.cells)}
    if _NUMBERS_HEADING.search(heading) or any(text.isdigit() and len(text) != 3 for text in texts):
        return ColumnContent.NUMBERS
    return (
        ColumnContent.WORDS if any(text[:1].isalpha() for text in texts) else ColumnContent.UNKNOWN
    )


def likely_splits(
    row: Row,
    columns: Mapping[int, FileColumn],
    contents: Mapping[int, ColumnContent],
    *,
    too_long: bool,
) -> Iterator[Split]:
    """Each pair of neighbouring cells in a row that may be one number cut at its comma.

    `too_long` is True if the row has more cells than the header.
    """
    for index, holds in contents.items():
        if index >= len(row.cells):
            continue
        if not (tail := _AFTER_COMMA.fullmatch(second := cell_text(row.cells[index]).strip())):
            continue
        first = cell_text(row.cells[index - 1]).strip()
        if not _BEFORE_COMMA.search(first) or (tail[2] and not unit_in(tail[2])):
            continue
        field = columns[index - 1].field
        # One or two digits can only be decimals, as in 5,5. Three may be thousands.
        if len(tail[1]) < 3:
            if holds is ColumnContent.NOTES:
                yield Split(field, first, second, f"{first}.{second}")
        elif too_long or _is_thousands(tail[1], holds):
            yield Split(field, first, second, first + second)


def _is_thousands(digits: str, holds: ColumnContent) -> bool:
    """Whether three digits in such a column are more likely the end of the previous number."""
    if digits == "000" or holds in (ColumnContent.NOTES, ColumnContent.WORDS):
        return True
    if holds is ColumnContent.FIELD:
        return digits.startswith("0")
    return holds is ColumnContent.UNKNOWN and (digits.startswith("0") or digits.endswith("0"))
