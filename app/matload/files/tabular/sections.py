"""Joins a worksheet's sections, each with its own header or row of units, into one table."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from matload.files.tabular.cells import (
    MOST_COLUMNS,
    MOST_ROWS,
    Cell,
    Grid,
    Row,
    cell_text,
    is_blank,
)
from matload.files.tabular.headers import (
    FileColumn,
    ListKind,
    column_of,
    columns_of,
    earlier_results,
    fields_named,
    unit_in,
)
from matload.grammar.money import CURRENCY
from matload.grammar.numbers import normalized_text
from matload.model.notes import refusal
from matload.model.progress import Task

# What a row of units may have over a price or a count, such as "$/week" or "ea".
_MONEY_OR_COUNT = re.compile(rf"(?:{CURRENCY})(?: ?/ ?[a-z.]+)*|ea|each|pcs|mats|qty")
# The label of a row of totals, such as "Total:", "Subtotal" or "Somme".
_TOTAL = re.compile(r"(?:grand |sub[- ]?|sous[- ])?(?:totals?|totaux|sum|somme)(?: general)?\b ?:?")


class HeadedRows(NamedTuple):
    """One section of a worksheet: its headings, and the rows under them."""

    headings: list[str]
    rows: list[Row]


class Table(NamedTuple):
    """All sections as one table. `columns` is by index, without an earlier run's result columns."""

    headings: tuple[str, ...]
    columns: dict[int, FileColumn]
    rows: list[Row]


def sections_of(
    grid: Grid, header: Row, kind: ListKind, file: str
) -> Task[tuple[list[HeadedRows], list[Row]]]:
    """The sections that have rows, and the rows that were skipped as titles or footnotes.

    A new header, or a new row of units, applies to the rows below it.
    """
    too_many = refusal("", "too-many-rows", file=file, most=kind.most_rows)
    names, count = _texts(header), 0
    sections, passed_over = [HeadedRows(names, [])], list[Row]()
    for row in grid.rows:
        texts, rows = _texts(row), sections[-1].rows
        if renamed := _new_header(texts, names, kind):
            if rows and _is_title(rows[-1], names):
                passed_over.append(rows.pop())
                count -= 1
            if renamed != names:
                names = renamed
                sections.append(HeadedRows(names, []))
        elif _is_row_of_units(texts, names, kind):
            sections.append(HeadedRows(_with_units(texts, names, sections[-1].headings, kind), []))
        elif _is_comment_or_total(row):
            continue
        elif _is_title_or_footnote(row, names, kind):
            passed_over.append(row)
        else:
            rows.append(row)
            count += 1
        if count > kind.most_rows or len(passed_over) > MOST_ROWS:
            raise too_many
        yield min(count / grid.size, 1.0) if grid.size else None
    return [section for section in sections if section.rows], passed_over


def _texts(row: Row) -> list[str]:
    return [cell_text(cell).strip() for cell in row.cells]


def _new_header(texts: list[str], names: list[str], kind: ListKind) -> list[str] | None:
    """The headings that this row sets, or None if it is not a header.

    It may be a whole header, or may restate some of the current headings with new units.
    """
    if texts == names:
        return names
    words = [text for text in texts if text and not text[0].isdigit()]
    numbers = sum(map(bool, texts)) - len(words)
    if len(words) <= 2 * numbers:
        return None
    named, before = fields_named(words, kind), fields_named(names, kind)
    # A data row can name a field by chance: "soil" and "span" are also choices of support. So a
    # header must name several, and repeat most of the last header or be complete in itself.
    if len(named) > max(2 * numbers, 1) and (
        2 * len(named & before) > len(before) or (kind.is_header(named) and len(named) > 2)
    ):
        return texts
    pairs = list(zip_longest(texts, names, fillvalue=""))
    columns = [(column_of(text, kind), column_of(name, kind)) for text, name in pairs if text]
    if all(new.unit and new.field == old.field for new, old in columns):
        return [text or name for text, name in pairs]
    return None


def _is_title(row: Row, names: list[str]) -> bool:
    """Whether the row has only one filled cell, which does not start with a digit."""
    filled = list(filter(None, _texts(row)))
    return len(filled) == 1 < len(names) and not filled[0][0].isdigit()


def _is_unit(text: str) -> bool:
    return bool(unit_in(text) or _MONEY_OR_COUNT.fullmatch(normalized_text(text).strip("()[] ")))


def _is_row_of_units(texts: list[str], names: list[str], kind: ListKind) -> bool:
    if any(text[:1].isdigit() for text in texts):
        return False
    pairs = [pair for pair in zip_longest(texts, names, fillvalue="") if not is_blank(pair[0])]
    return all(_is_unit(text) for text, _ in pairs) and any(
        column_of(name, kind).field not in ("", "name") for _, name in pairs
    )


def _with_units(texts: list[str], names: list[str], now: list[str], kind: ListKind) -> list[str]:
    """The headings with the units in this row. A column with no new unit keeps its heading."""
    headings = []
    for text, name, heading in zip_longest(texts, names, now, fillvalue=""):
        column, unit = column_of(name, kind), text.strip("()[] ")
        if (
            not _is_unit(unit)
            or (unit_in(unit) or normalized_text(unit)) == column_of(heading, kind).unit
        ):
            headings.append(heading)
        else:
            headings.append(f"{column.field if column.unit else name} ({unit})")
    return headings


def _is_comment_or_total(row: Row) -> bool:
    """Whether a row is a comment, a total, a line of dashes or a pasted block's fence."""
    first, *others = [cell for cell in row.cells if cell] or [0]
    if not isinstance(first, str):
        return False
    if first.startswith(("# ", "```")):
        return not others
    if all(isinstance(cell, str) and not cell.strip("-–—=_ ") for cell in (first, *others)):
        return True
    return bool(_TOTAL.fullmatch(normalized_text(first))) and not _has_words(others)


def _has_words(cells: Sequence[Cell]) -> bool:
    """Whether any cell starts with a letter."""
    return any(re.match(r"\s*[^\W\d]", cell_text(each)) for each in cells)


def _is_title_or_footnote(row: Row, names: list[str], kind: ListKind) -> bool:
    """Whether a row is a title, a footnote, or a list's labelled total ("Total mats")."""
    first, *others = list(filter(None, _texts(row))) or [""]
    if _is_title(row, names):
        return kind.is_lone_title(first)
    return (
        not kind.holds_cases
        and bool(_TOTAL.match(normalized_text(first)))
        and not _has_words(others)
    )


def joined_sections(sections: Sequence[HeadedRows], kind: ListKind, file: str) -> Table:
    """The sections as one table. A heading that only a later section has is added at the right."""
    headings: list[str] = []
    columns: dict[int, FileColumn] = {}
    # A column is identified by its heading, which repeat of that heading it is, and its field.
    known: dict[tuple[str, int, FileColumn | None], int] = {}
    layouts: dict[tuple[str, ...], list[int]] = {}
    for names in dict.fromkeys(tuple(section.headings) for section in sections):
        if max(len(names), len(headings)) > MOST_COLUMNS:
            raise refusal("", "too-many-columns", file=file, most=MOST_COLUMNS)
        stale, seen = earlier_results(names), Counter[str]()
        kept = [index for index in range(len(names)) if index not in stale]
        read = dict(zip(kept, columns_of([names[index] for index in kept], kind), strict=True))
        layouts[names] = []
        for index, name in enumerate(names):
            seen[normalized_text(name)] += 1
            place = known.setdefault(
                (normalized_text(name), seen[normalized_text(name)], read.get(index)), len(known)
            )
            layouts[names].append(place)
            if place == len(headings):
                headings.append(name)
                if index in read:
                    columns[place] = read[index]
    rows = [
        row
        if len(layouts) == 1
        else _in_joined_order(row, layouts[tuple(section.headings)], len(headings))
        for section in sections
        for row in section.rows
    ]
    return Table(tuple(headings), columns, rows)


def _in_joined_order(row: Row, places: list[int], width: int) -> Row:
    """The row with its cells moved to the joined table's columns. Extra cells stay last."""
    cells: dict[int, Cell] = dict(zip(places, row.cells, strict=False))
    return Row(row.number, (*map(cells.get, range(width)), *row.cells[len(places) :]))
