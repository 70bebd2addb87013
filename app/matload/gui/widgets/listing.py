"""A read-only list of rows, for mats and for cases."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem

from matload.gui.widgets.cells import Index, plain_tip
from matload.model.result import Verdict
from matload.paper.layout.theme import LIGHT, Theme
from matload.report.verdicts import signed

_FIRST_COLUMN_MINIMUM, _FIRST_COLUMN_PREFERRED = 155, 230  # pixels
_SPARE_ROWS = 8  # built beyond the visible rows, so that scrolling seldom resizes the columns
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_PADDING_X, _PADDING_Y = 24, 8


class ListedRow(NamedTuple):
    """The texts of one row, and the verdict that colours it."""

    texts: Sequence[str]
    verdict: Verdict | None


class Listing(QTableWidget):
    """A read-only list of mats or cases.

    The first column takes the spare width. The second holds the verdict.

    Only rows in or near sight have cells, so a list of thousands fills as quickly as one of ten.
    """

    opened = Signal(int)  # by the Enter key

    def __init__(self) -> None:
        super().__init__()
        # Columns to hide, in this order, when the first column is short of room.
        self.expendable: Sequence[int] = ()
        self._widths: list[int] = []
        self._headings: Sequence[str] = ()
        self._row_at: Callable[[int], ListedRow] = lambda _: ListedRow((), None)
        self._count, self._theme = 0, LIGHT
        self._made: dict[int, object] = {}  # by row, what its cells were made from
        self._fitted: dict[int, int] = {}  # by row, the width for which its height was found
        self.verticalHeader().setMinimumSectionSize(self.verticalHeader().defaultSectionSize())
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalScrollBar().valueChanged.connect(self._make_rows_from)
        # The current row is kept in sight as rows change height, until the user scrolls away.
        self._follows_current = True
        self.verticalScrollBar().actionTriggered.connect(lambda _: self._follow_current(False))
        self.currentCellChanged.connect(lambda *_: self._follow_current(True))

    def _follow_current(self, follows: bool) -> None:
        self._follows_current = follows

    def fill(
        self, headings: Sequence[str], count: int, row_at: Callable[[int], ListedRow], theme: Theme
    ) -> None:
        """Shows `count` rows.

        `row_at` is kept, and must answer for `count` rows until the next fill.
        """
        is_alike = (headings, theme) == (self._headings, self._theme)
        self._headings, self._row_at, self._theme = headings, row_at, theme
        self._count = 0  # Qt may scroll or resize while the list changes shape
        self.setRowCount(count)
        self.setColumnCount(len(headings))
        for column, heading in enumerate(headings):
            self.setHorizontalHeaderItem(column, _item(heading, column))
        self._made = self._made if is_alike else dict.fromkeys(self._made)
        self._count, self._widths = count, []
        self._make_rows_from(self.verticalScrollBar().value())
        self._show_current()

    def _show_current(self) -> None:
        if self._follows_current and self.currentRow() >= 0:
            sideways = self.horizontalScrollBar().value()
            self.updateGeometries()
            self.scrollTo(self.currentIndex())
            self.horizontalScrollBar().setValue(sideways)

    def _make_rows_from(self, top: int) -> None:
        """Builds a screenful of rows from `top`, and the one before it, which Qt measures."""
        screenful = self.viewport().height() // self.verticalHeader().minimumSectionSize() + 1
        top = min(top, self._count - 1)
        rows = range(max(top - screenful, 0), min(top + screenful + _SPARE_ROWS, self._count))
        for row in self._made.keys() - rows:
            self._drop_row(row)
        if sum(map(self._make_row, rows)) or not self._widths:
            self._measure_columns(rows)
        self._fit_first_column()
        for row in rows:
            self._fit_row(row)

    def _make_row(self, row: int) -> bool:
        """Fills one row's cells. Returns False if they were up to date."""
        texts, verdict = listed = self._row_at(row)
        if self._made.get(row) == listed:
            return False
        self._made[row], self._fitted[row] = listed, 0
        tip = plain_tip([f"{self._headings[n]} · {texts[n]}" for n in self.expendable])
        for column, text in enumerate(texts):
            item = _item(text, column)
            if column == 1 and verdict:
                item.setText(signed(verdict, text))
                item.setForeground(QColor(self._theme.of_verdict(verdict).ink))
            if self.expendable:
                item.setToolTip(tip)
            self.setItem(row, column, item)
        return True

    def _drop_row(self, row: int) -> None:
        del self._made[row]
        for column in range(self.columnCount()):
            self.takeItem(row, column)

    def _measure_columns(self, rows: range) -> None:
        """Widens the columns to fit these rows. They never narrow until the next `fill`."""
        header = self.horizontalHeader()
        if len(self._widths) != self.columnCount():
            self._widths = [0] * self.columnCount()
        for column in range(1, self.columnCount()):
            self.showColumn(column)
            by_text = {item.text(): item for row in rows if (item := self.item(row, column))}
            cells = (self.sizeHintForIndex(self.indexFromItem(each)) for each in by_text.values())
            needed = max([header.sectionSizeHint(column), *(each.width() for each in cells)])
            self._widths[column] = max(self._widths[column], needed)
            self.setColumnWidth(column, self._widths[column])

    def _fit_first_column(self) -> None:
        room = self.viewport().width() - sum(self._widths[1:])
        for column in (each for each in self.expendable if each < len(self._widths)):
            is_crowded = room < _FIRST_COLUMN_PREFERRED
            self.setColumnHidden(column, is_crowded)
            room += self._widths[column] * is_crowded
        self.setColumnWidth(0, max(room, _FIRST_COLUMN_MINIMUM))

    def _fit_row(self, row: int) -> None:
        """Sets a row's height to fit its wrapped text.

        Qt's own measure leaves out the style's padding, and so clips a line that nearly fits.
        """
        width = self.columnWidth(0) - _PADDING_X
        if self._fitted.get(row) != width and (item := self.item(row, 0)):
            self._fitted[row], room = width, QRect(0, 0, width, 0)
            needed = self.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, item.text())
            self.setRowHeight(row, needed.height() + _PADDING_Y)

    def scrollTo(
        self,
        index: Index,
        hint: QAbstractItemView.ScrollHint = QAbstractItemView.ScrollHint.EnsureVisible,
    ) -> None:
        self._make_rows_from(index.row())
        super().scrollTo(index, hint)
        self._make_rows_from(self.verticalScrollBar().value())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._make_rows_from(self.verticalScrollBar().value())
        self._show_current()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentRow() >= 0:
            self.opened.emit(self.currentRow())
        else:
            super().keyPressEvent(event)


def _item(text: str, column: int) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    item.setTextAlignment(_LEFT if column < 2 else _RIGHT)
    return item
