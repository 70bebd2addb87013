"""The Qt table model that shows a load table's cells."""

from textwrap import fill
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt
from PySide6.QtGui import QColor

from matload.gui.widgets.cells import ROOT, Index, Role, plain_tip
from matload.paper.layout.application import font
from matload.paper.layout.theme import LIGHT, Theme
from matload.report.table.layout import TableLayout

_BACKGROUND_OPACITY = 0.11
_LONGEST_REPEATED = 12  # characters of a label that is repeated over each column


class GridModel(QAbstractTableModel):
    """The table model of a load table: the varied values first, then the columns of loads."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.layout: TableLayout | None = None
        self._theme, self._bold = LIGHT, font(13, bold=True)

    def show(self, layout: TableLayout | None, theme: Theme) -> None:
        self.beginResetModel()
        self.layout, self._theme = layout, theme
        self.endResetModel()

    def cell_of(self, index: Index) -> int | None:
        """Returns the number of the table's cell at an index, or None for a row's label."""
        if self.layout is None or not index.isValid():
            return None
        table = self.layout.table
        column = index.column() - len(table.down)
        return index.row() * table.width + column if column >= 0 else None

    def index_of(self, cell: int) -> QModelIndex:
        assert self.layout is not None
        row, column = divmod(cell, self.layout.table.width)
        return self.index(row, column + len(self.layout.table.down))

    def rowCount(self, parent: Index = ROOT) -> int:
        return self.layout.table.height if self.layout and not parent.isValid() else 0

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.layout.headings) if self.layout and not parent.isValid() else 0

    @property
    def columns_name(self) -> str:
        """The name of the field across the columns, if it is too long to repeat over each."""
        if self.layout is None or self.layout.table.across in ("", "case"):
            return ""
        label = self.layout.across_label
        return label if len(label) > _LONGEST_REPEATED else ""

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        layout = self.layout
        if not layout or orientation is not Qt.Orientation.Horizontal or role != Role.DisplayRole:
            return None
        if section < len(layout.table.down):
            return fill(layout.headings[section], _LONGEST_REPEATED, break_long_words=False)
        if layout.table.across in ("", "case") or self.columns_name:
            return layout.headings[section]
        return f"{layout.across_label}\n{layout.headings[section]}"

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if (layout := self.layout) is None:
            return None
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        if (cell := self.cell_of(index)) is None:
            is_text = role == Role.DisplayRole
            return layout.row_labels(index.row())[index.column()] if is_text else None
        rating, theme = layout.table.cells[cell].rating, self._theme
        match role:
            case Role.DisplayRole:
                return " ".join(layout.cell(cell))
            case Role.ToolTipRole:
                return plain_tip(layout.cell_lines(cell))
            case Role.AccessibleTextRole:
                return ". ".join(layout.cell_lines(cell))
            case Role.ForegroundRole:
                if rating and rating.verdict:
                    return QColor(theme.of_verdict(rating.verdict).ink)
                return QColor(theme.of_limit(rating.governs) if rating else theme.muted)
            case Role.BackgroundRole if rating and rating.verdict:
                return QColor(theme.of_verdict(rating.verdict).wash)
            case Role.BackgroundRole if rating:
                wash = QColor(theme.of_limit(rating.governs))
                wash.setAlphaF(_BACKGROUND_OPACITY)
                return wash
            case Role.FontRole if rating and not rating.fails:
                return self._bold
        return None
