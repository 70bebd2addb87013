"""Reads the worksheets of an XLSX workbook, with each cell as its user sees it.

That includes the unit, currency or period that a cell's number format adds to its number.
"""

import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.etree import ElementTree

from matload.files.storage.disk import MEGABYTE
from matload.files.tabular.cells import (
    HEADER_WITHIN,
    MOST_COLUMNS,
    MOST_ROWS,
    Cell,
    Formatted,
    Grid,
    Row,
    Uncalculated,
    WithUnit,
    cell_text,
)
from matload.files.tabular.headers import unit_in
from matload.grammar.numbers import unambiguous_decimals
from matload.model.notes import InputError, refusal
from matload.model.progress import Task, one_step

MOST_UNPACKED_MEGABYTES = 200

# The end of a row, in a worksheet's XML, that has a value followed only by empty cells.
_FILLED_ROW = re.compile(rb"(?:[^>]</v>|</is>)</c>(?:<c [^>]*/>)*</row>")
# A merged range, such as B2:B5. The groups are its first column, first row and last row.
_MERGED_DOWN = re.compile(rb'[<:]mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
# A line break, as a workbook writes it.
_ESCAPED_BREAK = re.compile(r"_x000D_\n?|_x000A_", re.IGNORECASE)


@dataclass
class _SheetScan:
    """What openpyxl's streaming reader does not report about a worksheet.

    `merged_until` gives the last row of each merged cell, by its first row and then its column.
    """

    filled_rows: int = 0
    merged_until: dict[int, dict[int, int]] = field(default_factory=dict)


def xlsx_grids(data: bytes, file: str) -> Task[list[Grid]]:
    """The visible worksheets. Raises InputError, here or while their rows are iterated."""
    with _refusing_damage(file):
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(each.file_size for each in archive.infolist()) > MOST_UNPACKED_MEGABYTES * MEGABYTE:
            raise refusal("", "too-large-unpacked", file=file, megabytes=MOST_UNPACKED_MEGABYTES)
        book = next(
            iter(_related_parts(archive, "", "/officeDocument").values()), "xl/workbook.xml"
        )
        contents, scans = ElementTree.fromstring(archive.read(book)), {}
        for name, part in _sheet_parts(archive, book, contents).items():
            scans[name] = yield from _scan_sheet(archive, part)
        # Refuse a workbook that is too long now, because loading it would take seconds.
        if scans and all(s.filled_rows > MOST_ROWS + HEADER_WITHIN for s in scans.values()):
            raise refusal("", "too-many-rows", file=file, most=MOST_ROWS)
        values = yield from one_step(lambda: _load(data, data_only=True))
        formulas = yield from one_step(lambda: _load(data, data_only=False))
        grids = []
        for sheet in values.worksheets:
            if sheet.sheet_state == "visible":
                scan = scans[sheet.title]
                cells = _cells(sheet, formulas[sheet.title], _awaits_calculation(contents))
                grids.append(Grid(sheet.title, _rows(cells, scan, file), scan.filled_rows))
    return grids


def _awaits_calculation(contents: ElementTree.Element) -> bool:
    """Whether the workbook asks Excel to calculate it, as those written by scripts do.

    This is read from the XML, because openpyxl reports it as true for every workbook.
    """
    settings = contents.find("{*}calcPr")
    return settings is not None and settings.get("fullCalcOnLoad") in ("1", "true")


def _sheet_parts(
    archive: zipfile.ZipFile, book: str, contents: ElementTree.Element
) -> dict[str, str]:
    """The part that holds each sheet, by the sheet's name (ECMA-376, Part 2, relationships)."""
    parts, stored = _related_parts(archive, book, "sheet"), set(archive.namelist())
    return {
        sheet.attrib["name"]: parts[value]
        for sheet in contents.iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id") and parts.get(value) in stored
    }


def _related_parts(archive: zipfile.ZipFile, part: str, ending: str) -> dict[str, str]:
    """The parts of the archive that `part` links to, by id, whose type ends in `ending`."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    links = ElementTree.fromstring(archive.read(listing)) if listing in archive.namelist() else ()
    return {
        link.attrib["Id"]: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip(
            "/"
        )
        for link in links
        if link.attrib["Type"].endswith(ending)
    }


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl each fail in their own ways
        raise refusal("", "not-a-spreadsheet", file=file) from error


def _load(data: bytes, *, data_only: bool) -> Any:
    from openpyxl import load_workbook  # imported late: it adds 0.1 s to every start

    # It warns of features that it would drop on saving, and we never save this workbook.
    warnings.filterwarnings("ignore", module="openpyxl")
    return load_workbook(io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False)


def _scan_sheet(archive: zipfile.ZipFile, part: str) -> Task[_SheetScan]:
    """Counts a worksheet's filled rows and finds its merged cells, from its raw XML."""
    scan, rest = _SheetScan(), b""
    with archive.open(part) as xml:
        while block := xml.read(MEGABYTE // 8):
            whole, end, rest = (rest + block).rpartition(b"row>")
            scan.filled_rows += len(_FILLED_ROW.findall(whole + end))
            yield None
    for letters, first, last in _MERGED_DOWN.findall(rest):
        scan.merged_until.setdefault(int(first), {})[_column(letters)] = int(last)
    return scan


def _column(letters: bytes) -> int:
    from openpyxl.utils import column_index_from_string  # late, as in `_load`

    return column_index_from_string(letters.decode()) - 1


def _cells(values: Any, formulas: Any, awaits_calculation: bool) -> Iterator[dict[int, Cell]]:
    """Each row's cells, by column from 0. `values` and `formulas` are views of one worksheet."""
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs state a size that leaves rows out
    for saved, written in zip(values.iter_rows(), formulas.iter_rows(), strict=True):
        cells: dict[int, Cell] = {}
        for index, (cell, source) in enumerate(zip(saved, written, strict=True)):
            if source.data_type == "f" and not _has_result(cell, awaits_calculation):
                cells[index] = Uncalculated("=?")
            elif cell.value is not None:
                cells[index] = _shown(cell)
        yield cells


def _has_result(cell: Any, awaits_calculation: bool) -> bool:
    """Whether a formula has a calculated value. Scripts save nothing, or a zero, in its place."""
    if awaits_calculation:
        return bool(cell.value)
    return cell.value is not None or cell.data_type == "str"


def _rows(rows: Iterator[dict[int, Cell]], scan: _SheetScan, file: str) -> Iterator[Row]:
    merged: dict[int, tuple[Cell, int]] = {}
    with _refusing_damage(file):
        for number, cells in enumerate(rows, 1):
            filled = [index for index, cell in cells.items() if cell_text(cell).strip()]
            if not filled:
                continue
            # A cell that is merged down over several rows belongs to each of them.
            for index, last in scan.merged_until.get(number, {}).items():
                merged[index] = cells.get(index), last
            spread = {index: cell for index, (cell, last) in merged.items() if number <= last}
            if (width := max([*filled, *spread]) + 1) > MOST_COLUMNS:
                raise refusal("", "too-many-columns", file=file, most=MOST_COLUMNS)
            yield Row(number, tuple(map((cells | spread).get, range(width))))


def _shown(cell: Any) -> Cell:
    value: Cell = cell.value
    if isinstance(value, str):
        return _ESCAPED_BREAK.sub("\n", value)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return as_shown(value, cell.number_format or "")
    return value


# Quoted text, an escaped character, a currency as in [$€-40C], then any other code.
_TOKEN = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\[[^\]]*\]|[_*].|general|e[+-]|.)', re.I
)
# The codes that stand for the number itself, as in #,##0.00.
_DIGIT_CODE = re.compile(r"[\d#?.,%@]|general|e[+-]", re.I)
# Codes that show no text, such as _) or [Red].
_PADDING_OR_COLOUR = re.compile(r"[_*].|\[.*\]")
_DIGIT_PLACEHOLDER = "\0"  # stands for a digit, or for a mark among the digits
# Captures the text before and after the digits: "$" and " /week" in $0.00" /week".
_AROUND_THE_NUMBER = re.compile(r"([^\0]*)\0(?:[\0\s/]*\0)?([^\0]*)")
# In a number format, a comma with no digit after it divides by a thousand, as in #,##0,"k".
_SCALING = re.compile(r"[0#?]\.?,+(?![,0#?])")


class _Affixes(NamedTuple):
    """The text that a number format shows before and after the number."""

    before: str = ""
    after: str = ""
    is_percent: bool = False


def as_shown(value: float, number_format: str) -> Cell:
    """A cell's number with the words that its format shows. It is not rounded."""
    affixes = _affixes_of(number_format)
    if affixes is None:
        return Formatted.of(value, None)
    digits = cell_text(value * 100.0 if affixes.is_percent else value)
    if affixes.is_percent or (unit_in(affixes.after) and not affixes.before):
        return WithUnit(f"{digits} {'%' if affixes.is_percent else affixes.after}")
    if affixes.before or affixes.after:
        return Formatted.of(
            value, f"{affixes.before}{unambiguous_decimals(digits)} {affixes.after}".strip()
        )
    if isinstance(value, int) and re.fullmatch("00+", number_format):
        return digits.zfill(len(number_format))
    return value


def _affixes_of(number_format: str) -> _Affixes | None:
    """The text that a number format adds. None if it scales the number or has conditions."""
    sections: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(number_format):
        if token[4] == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    has_condition = any(re.match(r"\[[<>=]", token[0]) for each in sections for token in each)
    # Without a condition, the other sections are for negative numbers, zero and text.
    found = set(map(_affixes_of_section, sections[: 3 if has_condition else 1]))
    return found.pop() if len(found) == 1 else None


def _affixes_of_section(tokens: list[re.Match[str]]) -> _Affixes | None:
    shown = digits = ""
    for token in tokens:
        if (code := token[4]) is None:
            shown += token[1] or token[2] or token[3] or ""
        elif _DIGIT_CODE.fullmatch(code):
            shown, digits = shown + _DIGIT_PLACEHOLDER, digits + code
        elif not _PADDING_OR_COLOUR.fullmatch(code):
            shown += code
    words = _AROUND_THE_NUMBER.fullmatch(shown if tokens else _DIGIT_PLACEHOLDER)
    if words is None or _SCALING.search(digits):
        return None
    return _Affixes(words[1].lstrip(), words[2].strip(), "%" in digits)
