"""The grid of areas and machines, with two lines to a cell."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from PySide6.QtCore import QModelIndex, QRect, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QResizeEvent
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from matload.gui.bid.cells import Column, GridModel, side_of
from matload.gui.document import Document
from matload.gui.widgets.cells import Cells, Index
from matload.paper.application import font

_ROW_HEIGHT, _PADDING = 38, 8
_MACHINE_WIDTH, _WIDEST_TEXT, _WIDEST_DETAIL = 84, 240, 330
_ROWS_MEASURED = 12


class _Line(NamedTuple):
    """The type of one of a cell's lines. Most cells repeat others, so measures are kept."""

    font: QFont
    width: Callable[[str], int]
    elided: Callable[[str, int], str]


def _line(face: QFont) -> _Line:
    metrics = QFontMetrics(face)

    def width(text: str) -> int:
        """Caching Qt's own method would have PySide work out its docstring, which is slow."""
        return metrics.horizontalAdvance(text)

    def elided(text: str, room: int) -> str:
        return metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)

    return _Line(face, lru_cache(512)(width), lru_cache(512)(elided))


@cache
def _lines(*, is_strong: bool) -> tuple[_Line, _Line]:
    return _line(font(13, bold=is_strong)), _line(font(11))


class _TwoLines(QStyledItemDelegate):
    def __init__(self, grid: "Grid", document: Document) -> None:
        super().__init__(grid)
        self._grid, self._document = grid, document

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, theme = self._grid.cells.cell(index.row(), index.column()), self._document.theme
        tint, box = theme.of_verdict(cell.verdict) if cell.verdict else None, option.rect
        painter.save()
        painter.fillRect(QRect(box.left(), box.bottom(), box.width(), 1), QColor(theme.border))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        is_tile = index.column() >= len(Column)
        has_focus = option.state & QStyle.StateFlag.State_HasFocus
        painter.setPen(QColor(theme.accent) if has_focus else Qt.PenStyle.NoPen)
        painter.setBrush(QColor(tint.wash) if tint and is_tile else Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(box.toRectF().adjusted(2.5, 2.5, -2.5, -3.5), 5, 5)
        first, second = _lines(is_strong=cell.is_strong)
        inner = box.adjusted(_PADDING, 0, -_PADDING, -1)
        for text, line, colour, place in (
            (cell.text, first, tint.ink if tint else theme.text, -14 * bool(cell.detail)),
            (cell.detail, second, theme.muted, 16),
        ):
            if not text:
                continue
            painter.setFont(line.font)
            painter.setPen(QColor(colour))
            painter.drawText(
                inner.adjusted(0, max(place, 0), 0, min(place, 0)),
                side_of(index.column()) | Qt.AlignmentFlag.AlignVCenter,
                line.elided(text, inner.width()),
            )
        painter.restore()


class Grid(Cells):
    """Where room is short, the second lines are cut before any figure is."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.cells = GridModel(document, self)
        self.setModel(self.cells)
        self.setItemDelegate(_TwoLines(self, document))
        self.setShowGrid(False)
        self.setMouseTracking(True)
        self.setVerticalScrollMode(Cells.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(_ROW_HEIGHT)
        self.clicked.connect(self.picked)
        self.entered.connect(self._point)

    def _point(self, index: QModelIndex) -> None:
        opens = self.cells.cell(index.row(), index.column()).rating
        shapes = Qt.CursorShape
        self.viewport().setCursor(shapes.PointingHandCursor if opens else shapes.ArrowCursor)

    def _widths(self, column: int) -> tuple[int, int]:
        """The least, and the one at which nothing is cut."""
        first, second = _lines(is_strong=True)
        rows = range(min(self.cells.rowCount(), _ROWS_MEASURED))
        cells = [self.cells.cell(row, column) for row in rows]
        texts = [*self.cells.heading(column).splitlines(), *(each.text for each in cells)]
        texts += self.cells.widest_figures(column)
        least = min(max(map(first.width, texts)), _WIDEST_TEXT)
        details = max((second.width(each.detail) for each in cells), default=0)
        padding = 2 * _PADDING + 2
        return least + padding, max(least, min(details, _WIDEST_DETAIL)) + padding

    def fit_columns(self) -> None:
        widths = [self._widths(column) for column in range(self.cells.columnCount())]
        widths[len(Column) :] = [
            (least, max(most, _MACHINE_WIDTH)) for least, most in widths[len(Column) :]
        ]
        least, most = map(sum, zip(*widths, strict=True))
        room = self.viewport().width()
        share = min(max((room - least) / max(most - least, 1), 0), 1)
        spare = max(room - most, 0) // len(widths)
        for column, (low, high) in enumerate(widths):
            self.setColumnWidth(column, int(low + share * (high - low)) + spare)
        self.fit_rows()

    def fit_rows(self) -> None:
        """No taller than its rows, so that the notes have the rest."""
        frame = self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth()
        scrolls = self.horizontalHeader().length() > self.viewport().width()
        bar = self.horizontalScrollBar().sizeHint().height() * scrolls
        self.setMaximumHeight(frame + bar + self.cells.rowCount() * _ROW_HEIGHT)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit_columns()
