"""Reads a CSV file with any usual separator and encoding."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

from matload.files.storage.encoding import EXCEL_ENCODINGS, decoded
from matload.files.tabular.cells import FORMULA_MARKS, HEADER_WITHIN, MOST_ROWS, Grid, Row
from matload.files.tabular.headers import ListKind, best_header
from matload.model.notes import InputError, refusal
from matload.model.progress import Task

_SEPARATORS = ",;\t|"
# Added as a last line. If it ends up inside a cell, a quotation mark was never closed.
_END_MARKER = "\0"
_STRAY_NULLS = 2  # more null characters than this near the start mean a binary file
_BLANK = " \t\r\n\u00a0\u202f\u200b\ufeff\x1a"


def csv_grid(data: bytes, file: str, kind: ListKind) -> Task[Grid]:
    """The rows of a CSV file, split at the separator that gives the best header.

    Raises InputError, here or while the rows are iterated.
    """
    text = decoded(data, EXCEL_ENCODINGS).rstrip("\0")
    if text.count("\0", 0, 1000) > _STRAY_NULLS:
        raise refusal("", "not-a-spreadsheet", file=file)
    text = text.replace("\0", "\ufffd")
    separators = _SEPARATORS
    # A first line such as "sep=;" names the separator.
    if stated := re.match(r'(?i)"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n)', text):
        separators, text = stated[1], text[stated.end() :]  # Excel does not show this line

    def fields_found(separator: str) -> int:
        rows: list[Row] = []
        with suppress(InputError):  # the wrong separator can leave a quote open
            rows.extend(islice(_rows(text, separator, file), HEADER_WITHIN))
        return len(best_header(rows, kind)[1])

    separator = max(separators, key=fields_found)
    size = 0
    with suppress(csv.Error):  # the count gives the progress bar its length
        for number, cells in enumerate(_reader(text, separator)):
            size += cells != [_END_MARKER] and _is_filled(cells)
            if size > MOST_ROWS + HEADER_WITHIN:
                break
            if number % 1000 == 0:
                yield None
    return Grid("", _rows(text, separator, file), size, separator)


def _reader(text: str, separator: str) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="")
    return csv.reader(chain(lines, [_END_MARKER]), delimiter=separator, skipinitialspace=True)


def _is_filled(cells: list[str]) -> bool:
    return bool("".join(cells).strip(_BLANK))


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    number = 1
    with suppress(csv.Error):  # an open quote soon makes a cell longer than csv allows
        for cells in _reader(text, separator):
            if cells == [_END_MARKER]:
                return
            if cells and cells[-1].endswith(_END_MARKER):
                break
            if _is_filled(cells):
                yield Row(number, tuple(map(_without_formula_guard, cells)))
            number += 1
    raise refusal("", "unclosed-quote", file=file, row=str(number))


def _without_formula_guard(cell: str) -> str:
    """The cell without the apostrophe that stops a spreadsheet running it as a formula."""
    guarded = cell.startswith("'") and cell[1:].lstrip().startswith(FORMULA_MARKS)
    return cell[1:] if guarded else cell
