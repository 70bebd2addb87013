"""What lies behind a widget's picture and seldom changes, painted once."""

from collections.abc import Callable

from PySide6.QtCore import QSize
from PySide6.QtGui import QColor, QPainter, QPixmap
from PySide6.QtWidgets import QWidget

_SPARE = QSize(1, 1)  # at 125 or 150 %, a widget ends part way through a pixel


class Backdrop:
    def __init__(self, widget: QWidget) -> None:
        self._widget, self._picture = widget, QPixmap()
        self._made_from: object = None

    def draw(
        self, painter: QPainter, paper: str, paint: Callable[[QPainter], object], shows: object
    ) -> None:
        """Fills the widget. `shows` must differ whenever `paint` would paint something else."""
        size, ratio = self._widget.size(), self._widget.devicePixelRatio()
        if (made_from := (size, ratio, paper, shows)) != self._made_from:
            self._made_from, self._picture = made_from, QPixmap(size * ratio + _SPARE)
            self._picture.setDevicePixelRatio(ratio)
            self._picture.fill(QColor(paper))
            with QPainter(self._picture) as behind:
                paint(behind)
        painter.drawPixmap(0, 0, self._picture)
