"""A load table as a spreadsheet: a grid to read, and a list of cases that reads back as a batch."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from matload.fields.changes.editing import draft_of
from matload.fields.echo import field_label, is_plain_amount, shown_unit
from matload.fields.field_list import CASE_FIELDS
from matload.files.batch_file import GRID_SHEET
from matload.files.tabular.cells import Cell
from matload.files.tabular.spreadsheets import (
    SPREADSHEET_EXTENSIONS,
    Styled,
    Worksheet,
    heading_row,
    write_spreadsheet,
)
from matload.grammar.field import Entries
from matload.grammar.numbers import normalized_text, unambiguous_decimals
from matload.grammar.quantities import Typed
from matload.grammar.units import find_unit
from matload.language.locale import Locale
from matload.language.numbers import decimals_for, round_down
from matload.language.units import unit_symbol
from matload.model.case import Input, Origin
from matload.model.loading import GUIDE_SPACINGS
from matload.model.progress import Task
from matload.model.quantity import Quantity
from matload.report.ratings import ResultColumns
from matload.report.table.layout import TableLayout

TABLE_EXTENSIONS = (*SPREADSHEET_EXTENSIONS, ".pdf")
_Rows = Iterator[Sequence[Cell | Styled]]


def write_table_sheets(layout: TableLayout, path: Path) -> Task[None]:
    """Writes the table as a spreadsheet, with its grid and its list of cases. Raises InputError."""
    return write_spreadsheet(path, [_grid(layout), _cases(layout)], layout.locale)


def _grid(layout: TableLayout) -> Worksheet:
    table, locale = layout.table, layout.locale
    above: list[Sequence[Cell | Styled]] = [
        heading_row([layout.title]),
        [layout.fixed],
        [layout.legend],
        heading_row([""] * len(table.down) + [layout.across_label]),
        heading_row(layout.headings),
    ]
    below = ["", *layout.cases, *layout.soils, *layout.bases, *layout.refusals, *layout.notes]

    def load(index: int) -> Cell | Styled:
        if (rating := table.cells[index].rating) is None:
            return " ".join(layout.cell(index))
        value = round_down(locale.convert(rating.allowable), 3)
        digits = f"0.{'0' * decimals_for(value, 3)}".rstrip(".")
        unit = f" {locale.symbol(rating.allowable.kind)}" * layout.mixes_units
        # The marks are part of the format, so the cell is still a number.
        return Styled(value, number_format=f'{digits}"{unit} {layout.marks(index)}"')

    def rows() -> _Rows:
        yield from above
        for row in range(table.height):
            indices = range(row * table.width, (row + 1) * table.width)
            yield [*layout.row_labels(row), *map(load, indices)]
        yield from ([line] for line in below)

    size = len(above) + table.height + len(below)
    return Worksheet(locale.tr(GRID_SHEET), rows(), size, frozen=len(above))


def _cases(layout: TableLayout) -> Worksheet:
    table, locale = layout.table, layout.locale
    given = {name: (typed,) for name, typed in table.plan.fixed.items()} | dict(table.plan.swept)
    headings, values = [], {}
    for name in (name for name in CASE_FIELDS if name in given):
        found = [table.understood.get((name, typed)) for typed in given[name]]
        heading, cells = _column(name, given[name], found, locale)
        headings.append(heading)
        values[name] = dict(zip(given[name], cells, strict=True))
    results = ResultColumns(locale)
    headings += results.headings

    def rows() -> _Rows:
        yield heading_row(headings)
        for fields, rating, problems in table.cells:
            inputs = [cells[fields[n]] if n in fields else None for n, cells in values.items()]
            yield [*inputs, *results.cells(rating, problems)]

    return Worksheet(locale.tr("Cases"), rows(), len(table.cells) + 1)


def _column(
    name: str, given: Sequence[Typed], found: Sequence[Input | None], locale: Locale
) -> tuple[str, list[Cell]]:
    """One field's heading and cells.

    Quantities are plain numbers, with the unit in the heading. They keep 12 digits, so that the
    file reads back as the same cases.
    """
    amounts = [
        (each.text, each.value)
        for each in found
        if each and isinstance(each.value, Quantity) and is_plain_amount(each)
    ]
    symbol = shown_unit(amounts[0][0], amounts[0][1].kind, locale) if amounts else ""
    unit = find_unit(normalized_text(symbol)) if symbol else None

    def cell(typed: Typed, each: Input | None) -> Cell:
        if each is None:
            return typed.text
        if unit and isinstance(each.value, Quantity) and is_plain_amount(each):
            return float(f"{each.value.value / unit.size:.12g}")
        if name == "name":
            return each.text
        is_number = each.text in GUIDE_SPACINGS or type(each.value) is int
        return int(each.text) if is_number else unambiguous_decimals(locale.term(each.text))

    label = field_label(name, locale)
    heading = f"{label} ({unit_symbol(symbol, locale.language)})" if unit else label
    return heading, [cell(*pair) for pair in zip(given, found, strict=True)]


def write_template(fields: Entries, path: Path, locale: Locale) -> Task[None]:
    """Writes a batch file whose one row is this case. Raises InputError."""
    given = {
        name: found
        for name, found in draft_of(fields).inputs().items()
        if found.origin is Origin.GIVEN
    }
    columns = {
        name: _column(name, [Typed(each.text)], [each], locale) for name, each in given.items()
    }
    for name in ("applied", "name"):
        columns.setdefault(name, (field_label(name, locale), [None]))
    headings = [heading for heading, _ in columns.values()]
    rows = heading_row(headings), [cells[0] for _, cells in columns.values()]
    sheet = Worksheet(locale.tr("Cases"), rows, len(rows))
    return write_spreadsheet(path, [sheet], locale)
