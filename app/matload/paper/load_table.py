"""A load table for the site office. Any one page can be pinned up and read alone."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil
from pathlib import Path

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QPolygonF
from PySide6.QtPrintSupport import QPrinter

from matload.fields.field_list import CASE_FIELDS
from matload.files.job import Project
from matload.grammar.field import Group
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.notes import refusal
from matload.model.progress import Task, finish
from matload.model.quantity import Quantity
from matload.model.result import Diagram, Verdict
from matload.paper.layout.blocks import Block, beside, padded, ruled, stack
from matload.paper.layout.output import image_of, print_pages, write_pdf
from matload.paper.layout.pages import PageGroup, Pages, PageTemplate, SheetOptions
from matload.paper.layout.tables import CELL_GAP, Column, heading, table
from matload.paper.layout.text import BODY, SMALL, STRONG, Style, label, text, width_of
from matload.paper.layout.theme import PAPER
from matload.paper.sheet.closing import remarks
from matload.rating.rate import rate
from matload.report.limits import position_kind
from matload.report.table.layout import TableLayout
from matload.report.verdicts import gaps_text, signed
from matload.studies.load_table import LoadTable

# A sketch's height, its member's top and depth, and an arrow's length, in 1/96 in.
_HEIGHT, _DECK, _DEPTH, _ARROW = 40.0, 28.0, 4.0, 15.0
_ARROW_PITCH = 9.0


def load_sketch(diagram: Diagram, width: float, locale: Locale, *, spaced: bool) -> Block:
    """A small sketch of the member with its supports and loads.

    If `spaced`, the distance between a pair of loads is written above them.
    """
    scale = width / diagram.length

    def paint(painter: QPainter) -> None:
        _ground(painter, [at * scale for at in diagram.supports], width)
        painter.setPen(QPen(QColor(PAPER.text), 0.6))
        painter.setBrush(QColor(PAPER.wood))
        painter.drawRect(QRectF(0, _DECK, width, _DEPTH))
        for load in diagram.loads:
            _arrows(painter, load.start * scale, load.end * scale)
        if spaced and len(diagram.loads) == 2:
            left, right = sorted(load.centre for load in diagram.loads)
            y = _DECK - _ARROW - 3
            painter.setPen(QPen(QColor(PAPER.muted), 0.5))
            ticks = [QLineF(x * scale, y - 2, x * scale, y + 2) for x in (left, right)]
            painter.drawLines([QLineF(left * scale, y, right * scale, y), *ticks])
            apart = locale.quantity(Quantity(right - left, position_kind(diagram.length)))
            label(painter, apart, (left + right) / 2 * scale, y - 2, SMALL, 0.5)

    return Block(_HEIGHT, paint)


def _ground(painter: QPainter, supports: list[float], width: float) -> None:
    y = _DECK + _DEPTH
    if not supports:
        painter.setPen(QPen(QColor(PAPER.soil), 0.6))
        painter.drawLines([QLineF(x + 4, y, x, y + 4) for x in range(0, int(width) - 3, 5)])
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(PAPER.muted))
    for x in supports:
        painter.drawPolygon(
            QPolygonF([QPointF(x, y), QPointF(x - 4, y + 6), QPointF(x + 4, y + 6)])
        )


def _arrows(painter: QPainter, left: float, right: float) -> None:
    painter.setPen(QPen(QColor(PAPER.text), 0.9))
    painter.setBrush(QColor(PAPER.text))
    gaps, top = round((right - left) / _ARROW_PITCH), _DECK - _ARROW
    places = [(left + right) / 2]
    if gaps > 1:
        places = [left + (right - left) * step / gaps for step in range(gaps + 1)]
        painter.drawLine(QLineF(left, top, right, top))
    for x in places:
        painter.drawLine(QLineF(x, top, x, _DECK - 4))
        head = [QPointF(x, _DECK - 1), QPointF(x - 1.6, _DECK - 5), QPointF(x + 1.6, _DECK - 5)]
        painter.drawPolygon(QPolygonF(head))


_MOST_PAGES_PICTURED = 8
_NAME = marked("Load table")
_WIDEST_COLUMN, _LINE = 200.0, 13.0
_LARGEST_GROUP = 12  # rows that are kept on one page
_SKETCHES_ACROSS, _WIDEST_SKETCH, _SKETCH_GAP = 6, 150.0, 16.0
_MOST_KEY = 0.6  # a key taller than this fraction of a page is not repeated on each page
_KEY = Style(9)


def write_table_pdf(
    loads: LoadTable, project: Project, options: SheetOptions, path: Path
) -> Task[None]:
    """Writes the load table as a PDF. Raises InputError."""
    pages = yield from _pages(loads, project, options)
    yield from write_pdf(pages, path)


def print_table(
    loads: LoadTable, project: Project, options: SheetOptions, printer: QPrinter
) -> None:
    """Prints the load table. Raises InputError."""
    print_pages(finish(_pages(loads, project, options)), printer, options.locale)


def table_image(loads: LoadTable, project: Project, options: SheetOptions) -> QImage:
    """The table's pages, one under another. Raises InputError if there are too many."""
    pages = finish(_pages(loads, project, options))
    if pages.page_count > _MOST_PAGES_PICTURED:
        raise refusal("", "too-long-for-picture")
    return image_of(stack(list(pages.blocks)), pages.size.width())


def _pages(loads: LoadTable, project: Project, options: SheetOptions) -> Task[Pages]:
    """Lays out the pages. A bilingual export has the whole table in French, then in English."""
    template = PageTemplate(_NAME, project, options)
    grids = [_Grid(TableLayout(loads, locale)) for locale in template.locales]
    if any(grid.width > template.width for grid in grids):
        template = PageTemplate(_NAME, project, options, landscape=True)
    sections = []
    for grid in grids:
        for section in _sections(grid, template):
            sections.append(section)
            yield None
    return template.pages(sections, grids[0].layout.products)


class _Grid:
    """The numbers, in columns as wide as they need."""

    def __init__(self, layout: TableLayout) -> None:
        self.layout, self.loads = layout, layout.table
        self._cells = [layout.cell(index) for index in range(len(self.loads.cells))]
        self._load_width = _widest({load for load, _ in self._cells})
        self._marks_width = _widest({marks for _, marks in self._cells})
        self._side = [
            _widest({title, *layout.labels[name]}) + CELL_GAP
            for title, name in zip(layout.headings, self.loads.down, strict=False)
        ]
        self._headings = layout.headings[len(self._side) :]
        widest = max(self._load_width + self._marks_width + 3, _widest(set(self._headings)))
        self._column = widest + CELL_GAP
        self.width = sum(self._side) + self._column * self.loads.width

    def parts(self, width: float, above: Sequence[Block]) -> Iterator[list[Block]]:
        """One table, or several if the columns do not all fit across."""
        squeeze = min((width - self._column) / max(sum(self._side), 1.0), 1.0)
        side = [
            Column(title, each * squeeze)
            for title, each in zip(self.layout.headings, self._side, strict=False)
        ]
        room, count = width - sum(each.width for each in side), self.loads.width
        # Use the fewest parts that fit, and spread the columns evenly among them.
        across = ceil(count / ceil(count / max(int(room // self._column), 1)))
        column = min(room / across, 2 * self._column)
        if self.loads.across not in ("", "case"):
            named = text(self.layout.across_label, room, STRONG)
            above = [*above, padded(named, 4, 0, width - room)]
        for first in range(0, count, across):
            columns = range(first, min(first + across, count))
            rows: list[list[str | Block]] = [
                [
                    *self.layout.row_labels(row),
                    *(self._cell(row * count + x, column) for x in columns),
                ]
                for row in range(self.loads.height)
            ]
            titled = [Column(self._headings[x], column) for x in columns]
            header, *body = table([*side, *titled], rows, above)
            ruler = width - room + column * len(columns)
            yield [header, *(self._grouped(block, row, ruler) for row, block in enumerate(body))]

    def _grouped(self, block: Block, row: int, width: float) -> Block:
        """Rows that differ only in the last field stay together, with a darker rule under them."""
        down = self.loads.down
        group = len(self.layout.labels[down[-1]]) if len(down) > 1 else 1
        if group > 1 and (row + 1) % group == 0:
            return ruled(block, width, PAPER.muted, 0.7)
        return replace(block, keep_with_next=1 < group <= _LARGEST_GROUP)

    def _cell(self, index: int, width: float) -> Block:
        (load, marks), rating = self._cells[index], self.loads.cells[index].rating

        def paint(painter: QPainter) -> None:
            colour = PAPER.of_limit(rating.governs) if rating else PAPER.muted
            if rating and rating.verdict:
                colour, wash = PAPER.of_verdict(rating.verdict)
                painter.fillRect(QRectF(-3, 0, width - 2, _LINE), QColor(wash))
            style = Style(colour=colour) if rating is None or rating.fails else STRONG
            label(painter, load, self._load_width, BODY.size, style, 1)
            label(painter, marks, self._load_width + 3, BODY.size, Style(colour=colour))

        return Block(_LINE, paint)


def _widest(texts: set[str]) -> float:
    return min(max(width_of(each, STRONG) for each in texts) + 1, _WIDEST_COLUMN)


def _sections(grid: _Grid, template: PageTemplate) -> Iterator[PageGroup]:
    layout, width = grid.layout, template.width
    title = text(f"{layout.products} · {layout.title}", width, Style(15, bold=True))
    top, key = [template.masthead, padded(title, 8, 3)], _key(layout, width)
    closing = layout.notes[len(layout.warnings) :]
    blocks = [padded(text(line, width), 3) for line in closing]
    if stack([*top, *key]).height <= _MOST_KEY * template.height:
        top += key
    else:
        top.append(text(layout.legend, width, _KEY))
        blocks = [*key, *blocks]
    *parts, last = grid.parts(width, top)
    yield from (PageGroup(part, None) for part in parts)
    notes = [heading(layout.locale.tr("Notes"), width), *blocks] if blocks else []
    notes += remarks(template.project, layout.locale, width)
    again = stack(top[:2])
    last += [replace(block, heading=again) for block in notes]
    yield PageGroup(last, None)


def _key(layout: TableLayout, width: float) -> list[Block]:
    """The conditions, sketches and legend that are needed to read the numbers."""
    locale = layout.locale
    lines = [*layout.soils, ". ".join(layout.bases) + ".", layout.legend, *layout.refusals]
    gaps = gaps_text(layout.gaps, layout.some_case, locale)
    more = len(layout.notes) > len(layout.warnings)
    caution = Style(9, True, PAPER.of_verdict(Verdict.PARTIAL).ink)
    return [
        text(layout.fixed, width, SMALL),
        *_sketches(layout, width),
        *(padded(text(line, width, _KEY), 1) for line in lines),
        padded(text(gaps and signed(Verdict.PARTIAL, gaps), width, caution), 1),
        *(padded(text(line, width, _KEY), 1) for line in layout.warnings),
        text(locale.tr("Other notes follow the table.") if more else "", width, SMALL),
    ]


def _sketches(layout: TableLayout, width: float) -> list[Block]:
    cases, locale = layout.load_cases, layout.locale
    # A distance is written only if it is the same in every cell of the case.
    spaced = not any(
        CASE_FIELDS[name].group is Group.LOAD and name not in ("case", "applied")
        for name in layout.labels
    )
    pitch = min((width + _SKETCH_GAP) / min(len(cases), _SKETCHES_ACROSS), _WIDEST_SKETCH)
    room = pitch - _SKETCH_GAP
    sketches = [
        stack(
            [
                load_sketch(rate(case).diagram, room, locale, spaced=spaced),
                text(locale.term(case.loading.name), room, _KEY),
            ]
        )
        for case in cases
    ]
    rows = (sketches[at : at + _SKETCHES_ACROSS] for at in range(0, len(cases), _SKETCHES_ACROSS))
    return [
        padded(beside(*((n * pitch, each) for n, each in enumerate(row))), 5, 5) for row in rows
    ]
