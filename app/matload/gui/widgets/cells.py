"""The grid in which a table or a batch is shown."""

from html import escape
from typing import TypeAlias

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTableView

Index: TypeAlias = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()
_ROWS_MEASURED = 40


def contents_width(table: QTableView, column: int) -> int:
    """Returns the width in pixels of a column's widest cell, among those near the view."""
    model, width = table.model(), table.fontMetrics().horizontalAdvance
    top = max(table.rowAt(0) - _ROWS_MEASURED // 4, 0)
    cells = [model.index(row, column) for row in range(top, model.rowCount())[:_ROWS_MEASURED]]
    cells.sort(key=lambda cell: width(model.data(cell) or ""))
    # The last cell of each font wins, which leaves the widest plain cell and the widest bold one.
    widest = {model.data(cell, Role.FontRole) is None: cell for cell in cells}
    hints = (table.sizeHintForIndex(cell).width() + table.showGrid() for cell in widest.values())
    return max(hints, default=0)


class _Padded(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return super().sizeHint(option, index) + QSize(8, 0)


class Cells(QTableView):
    """A read-only table view. Enter picks the current cell, and Tab leaves the table."""

    picked = Signal(QModelIndex)

    def __init__(self) -> None:
        super().__init__()
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(25)
        self.horizontalHeader().setHighlightSections(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setItemDelegate(_Padded(self))

    def fit_to_contents(self) -> None:
        for column in range(self.model().columnCount()):
            heading = self.horizontalHeader().sectionSizeHint(column)
            self.setColumnWidth(column, max(heading, contents_width(self, column)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentIndex().isValid():
            self.picked.emit(self.currentIndex())
        else:
            super().keyPressEvent(event)


def plain_tip(lines: list[str]) -> str:
    """Returns a tooltip in which the user's words cannot be taken for rich text."""
    return "<qt>" + "<br>".join(map(escape, lines)) + "</qt>"
