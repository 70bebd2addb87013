"""An editable table with a spreadsheet's keyboard shortcuts."""

import csv
import io
from typing import TypeAlias

from PySide6.QtCore import QAbstractItemModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from matload.files.tabular.cells import FORMULA_MARKS
from matload.gui.lists.model import ListModel
from matload.gui.widgets.cells import Index, Role, contents_width

Keys = QKeySequence.StandardKey
Hint: TypeAlias = QStyledItemDelegate.EndEditHint
_MOVES = {
    Hint.EditNextItem: QTableView.CursorAction.MoveNext,
    Hint.EditPreviousItem: QTableView.CursorAction.MovePrevious,
}
_MIN_COLUMN_WIDTH, _MAX_COLUMN_WIDTH, _MIN_NAME_WIDTH = 62, 230, 130  # pixels


class _Editors(QStyledItemDelegate):
    """Edits a choice with a drop-down list that can also be typed in."""

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        if isinstance(model, ListModel) and (choices := model.choices(index)):
            combo = QComboBox(parent, editable=True)
            combo.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
            combo.addItems(choices)
            combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + 32)
            return combo
        return super().createEditor(parent, option, index)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QComboBox) and (line := editor.lineEdit()):
            editor.setCurrentIndex(editor.findText(index.data(Role.EditRole)))
            line.setText(index.data(Role.EditRole))
            line.selectAll()
        else:
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QComboBox):
            model.setData(index, editor.currentText())
        else:
            super().setModelData(editor, model, index)


class ListTable(QTableView):
    """An editable table with copy, paste and undo. Tab leaves it from its last, empty row."""

    pasted = Signal(str)

    def __init__(self, model: ListModel) -> None:
        super().__init__()
        self._model = model
        self.setModel(model)
        self.setItemDelegate(_Editors(self))
        self.setWordWrap(False)
        self.setCornerButtonEnabled(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(27)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom
        )
        self.setStyleSheet("QHeaderView::section { padding: 4px 3px; }")
        self.setCurrentIndex(model.index(0, 0))

    def shown_columns(self) -> list[int]:
        return [each for each in range(self._model.columnCount()) if not self.isColumnHidden(each)]

    def fit_columns(self) -> None:
        """Sizes each visible column to its heading and its cells."""
        for column in self.shown_columns():
            heading = self.horizontalHeader().sectionSizeHint(column)
            minimum = _MIN_COLUMN_WIDTH if column else _MIN_NAME_WIDTH
            needed = max(heading, contents_width(self, column) + 8, minimum)
            self.setColumnWidth(column, min(needed, _MAX_COLUMN_WIDTH))

    def selected_rows(self) -> list[int]:
        """Returns the indices of the selected rows, or of the current row if none is selected."""
        rows = {index.row() for index in self.selectedIndexes() or [self.currentIndex()]}
        return sorted(row for row in rows if 0 <= row < len(self._model.rows))

    def copy(self) -> None:
        """Copies the selected cells as tab-separated text."""
        chosen, text = self.selectedIndexes(), io.StringIO()
        columns = sorted({index.column() for index in chosen})
        csv.writer(text, "excel-tab", lineterminator="\n").writerows(
            [
                _escape_formula(self._model.text(row, self._model.fields[column]))
                for column in columns
            ]
            for row in self.selected_rows()
        )
        QApplication.clipboard().setText(text.getvalue())

    def clear_cells(self) -> None:
        """Empties the selected cells, as one step to undo."""
        self._model.put({(index.row(), index.column()): "" for index in self.selectedIndexes()})

    def closeEditor(self, editor: QWidget, hint: Hint) -> None:
        """Tab moves on without opening the next cell, so that Undo and the arrows still work."""
        super().closeEditor(editor, Hint.NoHint)
        # An entry such as "100 x 14" also fills the next cell, so skip that one.
        if hint == Hint.EditNextItem and self._model.was_filled_from(self.currentIndex()):
            self.setCurrentIndex(self.moveCursor(_MOVES[hint], Qt.KeyboardModifier.NoModifier))
        if hint in _MOVES:
            self.setCurrentIndex(self.moveCursor(_MOVES[hint], Qt.KeyboardModifier.NoModifier))

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab leaves the table from its last, empty row, and Shift+Tab from its first cell."""
        index = self.currentIndex()
        at_the_end = index.row() >= len(self._model.rows) if forward else index.row() == 0
        if at_the_end and index.column() == 0 and self.state() != QTableView.State.EditingState:
            return QWidget.focusNextPrevChild(self, forward)
        return super().focusNextPrevChild(forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        control = bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        if event.matches(Keys.Paste):
            self.pasted.emit(QApplication.clipboard().text())
        elif event.matches(Keys.Copy):
            self.copy()
        elif event.matches(Keys.Cut):
            self.copy()
            self.clear_cells()
        elif event.matches(Keys.Undo):
            self._model.undo()
        elif event.matches(Keys.Redo) or (control and event.key() == Qt.Key.Key_Y):
            self._model.redo()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.clear_cells()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self.state() != QTableView.State.EditingState:
                self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)


def _escape_formula(text: str) -> str:
    """Quotes a cell that starts like a formula, so that a spreadsheet does not run it."""
    return f"'{text}" if text.startswith(FORMULA_MARKS) else text
