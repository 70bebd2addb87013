"""Reads a batch from a file: finds its worksheet, its header and the language of its numbers."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from matload.fields.yard import NO_YARD, Yard
from matload.files.batch import Batch
from matload.files.storage.disk import extension_of, read_file
from matload.files.tabular.cells import HEADER_WITHIN, MOST_ROWS, Grid, Row, is_typed
from matload.files.tabular.csv_file import csv_grid
from matload.files.tabular.headers import CASES, FileColumn, ListKind, best_header
from matload.files.tabular.sections import HeadedRows, Table, joined_sections, sections_of
from matload.files.tabular.split_numbers import column_contents
from matload.files.tabular.xlsx_file import xlsx_grids
from matload.grammar.numbers import normalized_text
from matload.grammar.quantities import Typed
from matload.language.catalogue import LANGUAGES, marked
from matload.language.locale import Locale
from matload.model.notes import InputError, refusal
from matload.model.progress import Task, finish

BATCH_EXTENSIONS = (".csv", ".xlsx", ".tsv", ".txt", ".xlsm")
MOST_MEGABYTES = 20
# An exported load table's first worksheet, which is for people. The next one holds its cases.
GRID_SHEET = marked("Load table")

_ROWS_AT_ONCE = 1000
# A point or comma that cannot separate thousands: the one in 1.5 or 1,2500, but not in 1,250.
_DECIMAL_MARK = re.compile(r"\d([.,])(?:\d{1,2}|\d{4,})(?!\d)")
_XLSX_SIGNATURE, _XLS_SIGNATURE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


class _SheetWithHeader(NamedTuple):
    """A worksheet in which a header row was found.

    `grid` has all the rows under the header, and `first_rows` the first few of them. `named` has
    the fields that the header names, and `above` the rows before it.
    """

    grid: Grid
    header: Row
    named: set[str]
    first_rows: list[Row]
    above: list[Row]


def read_batch(
    path: Path,
    language: str,
    sheet: str = "",
    kind: ListKind = CASES,
    given: Mapping[str, Typed] | None = None,
    yard: Yard = NO_YARD,
) -> Task[Batch]:
    """Reads a CSV or XLSX file of this `kind`. Raises InputError if no row can be read.

    Without `sheet`, the best worksheet is chosen. `given` are fields for every row.
    """
    given = given or {}
    if not given.keys().isdisjoint(kind.keys):
        kind = replace(kind, keys=())
    file, data = path.name, read_file(path, MOST_MEGABYTES)
    if data.startswith(_XLS_SIGNATURE):
        raise refusal("", "old-workbook", file=file)
    extension_of(path, BATCH_EXTENSIONS)
    if data.startswith(_XLSX_SIGNATURE):
        grids = yield from xlsx_grids(data, file)
    else:
        grids = [(yield from csv_grid(data, file, kind))]
    headed = yield from _sheets_with_headers(grids, kind, file)

    def trial_batch(grid: Grid, header: Row) -> Batch:
        return replace(
            finish(_batch_of(grid, header, path, language, kind)), given=given, yard=yard
        )

    if len(headed) > 1:
        headed.sort(key=lambda each: _sheet_sort_key(each, kind, trial_batch))
        # Drop the other sheets that name only one field: they are probably cover sheets.
        headed[1:] = [each for each in headed[1:] if len(each.named) > 1 or sheet]
    sheets = tuple(each.grid.name for each in headed)
    wanted = [
        each
        for each in headed
        if not sheet or normalized_text(each.grid.name) == normalized_text(sheet)
    ]
    if not wanted:
        choices = ", ".join(sheets) or "—"
        raise refusal("", "no-such-sheet", file=file, sheet=sheet, choices=choices)
    grid, header = wanted[0].grid, wanted[0].header
    batch = yield from _batch_of(grid, header, path, language, kind)
    above = [row for row in wanted[0].above if _looks_like_data(row, header)]
    passed_over = (*above, *batch.passed_over)
    return replace(batch, sheets=sheets, given=given, yard=yard, passed_over=passed_over)


def _looks_like_data(row: Row, header: Row) -> bool:
    """Whether a row above the header has too many filled cells to be only a title."""
    filled, headings = (
        sum(cell not in (None, "") for cell in each.cells) for each in (row, header)
    )
    return filled > max(headings / 2, 1)


def _batch_of(grid: Grid, header: Row, path: Path, language: str, kind: ListKind) -> Task[Batch]:
    if (grid.size or 0) > MOST_ROWS:
        raise refusal("", "too-many-rows", file=path.name, most=kind.most_rows)
    sections, passed_over = yield from sections_of(grid, header, kind, path.name)
    if not sections:
        raise refusal("", "no-rows", file=path.name)
    if not grid.separator:  # in a workbook, an extra cell is just a column with no heading
        width = max(len(row.cells) for section in sections for row in section.rows)
        sections = [
            HeadedRows(names + [""] * (width - len(names)), rows) for names, rows in sections
        ]
    headings, columns, rows = joined_sections(sections, kind, path.name)
    batch = Batch(path, grid.name, (), headings, columns, rows, language, False, kind, {}, {})
    batch = replace(batch, separator=grid.separator, passed_over=tuple(passed_over))
    return (yield from _with_number_style(batch))


def with_columns(batch: Batch, columns: Mapping[int, FileColumn]) -> Batch:
    """The batch with the user's own choice of field for these columns, by index."""
    return finish(_with_number_style(replace(batch, columns={**batch.columns, **columns})))


def _with_number_style(batch: Batch) -> Task[Batch]:
    """The batch with its language and decimal mark set from the numbers in its cells."""
    rows, columns, kind, separator = batch.rows, batch.columns, batch.kind, batch.separator
    # A heading that version 1.0 did not read may be the user's own, so its column counts last.
    known_columns = {i: c for i, c in columns.items() if not c.is_new}
    marks = (yield from _decimal_marks(rows, known_columns, kind)) or (
        yield from _decimal_marks(rows, columns, kind)
    )
    commas = "," in marks or (separator == ";" and not marks)
    is_french = (
        commas or separator == ";" or any(each.language == "fr" for each in known_columns.values())
    )
    table = Table(batch.headings, columns, rows)
    return replace(
        batch,
        language="fr" if is_french else batch.language,
        has_decimal_commas=commas,
        # 1.800 may mean 1800 if the file has decimal commas, or if it has no clear decimal mark
        # and is not comma-separated.
        doubts_points=commas or (not marks and separator != ","),
        contents=(yield from column_contents(table, kind)) if separator == "," else {},
    )


def _decimal_marks(
    rows: list[Row], columns: dict[int, FileColumn], kind: ListKind
) -> Task[set[str]]:
    """The decimal marks ("." or ",") in these columns, where they cannot mean thousands."""
    places = [index for index, column in columns.items() if not kind.is_text(column)]
    marks: set[str] = set()
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        some = rows[start : start + _ROWS_AT_ONCE]
        cells = {row.cells[index] for row in some for index in places if index < len(row.cells)}
        marks.update(_DECIMAL_MARK.findall("\n".join(filter(is_typed, cells))))
        yield None
    return marks


def _sheets_with_headers(
    grids: list[Grid], kind: ListKind, file: str
) -> Task[list[_SheetWithHeader]]:
    """The worksheets that have a header for this kind of list. Raises InputError if none has."""
    headed = []
    error = refusal("", "no-header", file=file)
    if not kind.holds_cases:
        error = refusal("", "no-list-header", file=file, fields=", ".join(islice(kind.fields, 4)))
    for grid in grids:
        top = list(islice(grid.rows, HEADER_WITHIN))
        header, named = best_header(top, kind)
        if header and kind.is_header(named):
            start = top.index(header) + 1
            size = grid.size and grid.size - start
            under = grid._replace(rows=chain(top[start:], grid.rows), size=size)
            headed.append(_SheetWithHeader(under, header, named, top[start:], top[: start - 1]))
        elif header and len(named) > 1:
            code = "no-product-column" if kind.holds_cases else "no-key-column"
            error = refusal("", code, file=file, row=str(header.number), field=kind.keys[0])
        yield None
    if not headed:
        raise error
    return headed


def _sheet_sort_key(
    headed: _SheetWithHeader, kind: ListKind, trial_batch: Callable[[Grid, Row], Batch]
) -> tuple[bool, bool, int]:
    """A sort key that puts the worksheet most likely to hold the list first.

    Worksheets are compared by their name, then by whether one of their first rows is valid, then
    by how many fields their header names. Sheets of cases with a valid row keep their order.
    """

    def is_named(title: str) -> bool:
        return any(
            normalized_text(Locale(each).tr(title)) == normalized_text(headed.grid.name)
            for each in LANGUAGES
        )

    top = headed.grid._replace(rows=iter(headed.first_rows), size=None)
    try:
        trial = trial_batch(top, headed.header)
    except InputError:
        return True, True, 0
    has_valid_row = any(_is_valid_row(trial, row) for row in trial.rows)
    has_wrong_name = is_named(GRID_SHEET) if kind.holds_cases else not is_named(kind.title)
    keeps_its_order = has_valid_row and kind.holds_cases
    return has_wrong_name, not has_valid_row, 0 if keeps_its_order else -len(headed.named)


def _is_valid_row(batch: Batch, row: Row) -> bool:
    """Whether a row reads without error, ignoring columns that may be the user's own."""
    try:
        entries = batch.entries(row)
    except InputError:
        return False
    own = {column.field for column in batch.columns.values() if column.is_new}
    return all(each.field in own for each in batch.draft(entries).problems())
