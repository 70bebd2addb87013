"""Short rows side by side, each under its label."""

from PySide6.QtWidgets import QHBoxLayout, QWidget

from matload.gui.form.editors import LineEditor
from matload.gui.form.rows import Row

_LEAST_WIDTH = 78
_ARROW_WIDTH = 20


def _least_width(row: Row) -> int:
    has_menu = isinstance(row.editor, LineEditor) and row.editor.has_menu
    return _LEAST_WIDTH + _ARROW_WIDTH * has_menu


class SideBySide(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._widths: list[tuple[Row, str, int]] = []
        self._line = QHBoxLayout(self)
        self._line.setContentsMargins(0, 0, 0, 0)
        self._line.setSpacing(5)

    def stops(self) -> list[QWidget]:
        return [stop for row in self.rows for stop in row.stops()]

    def hold(self, rows: list[Row]) -> None:
        if rows != self.rows:
            self._replace(rows)
        widths = [(row, row.label.text(), _least_width(row)) for row in rows]
        if widths != self._widths:  # a long label gets the room that a short one leaves
            self._widths = widths
            for place, (row, text, least) in enumerate(widths):
                label = row.label.fontMetrics().horizontalAdvance(text)
                self._line.setStretch(place, max(label, least))

    def _replace(self, rows: list[Row]) -> None:
        for row in self.rows:
            self._line.removeWidget(row)
            if row not in rows:
                row.hide()
                row.stack(on=False)
        self.rows = rows
        for row in rows:
            row.stack(on=True)
            self._line.addWidget(row, 1)
            row.show()
