"""Painted lines of text, shaped once: most of a frame's words were in the frame before."""

from functools import cache, lru_cache
from math import inf
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QStaticText, QTransform

from matload.paper.layout.application import font

SMALLEST_TEXT = 9


class Face(NamedTuple):
    pixels: int
    bold: bool = False


class Lettering(NamedTuple):
    shaped: QStaticText
    font: QFont
    width: float
    height: float
    ascent: float

    def draw(self, painter: QPainter, left: float, top: float) -> None:
        painter.setFont(self.font)
        painter.drawStaticText(QPointF(left, top), self.shaped)

    def draw_in(self, painter: QPainter, area: QRectF, at: float = 0.0) -> None:
        """Centred in height. `at` is 0 for the left, 0.5 for the middle and 1 for the right."""
        x, y, width, height = area.x(), area.y(), area.width(), area.height()
        self.draw(painter, x + at * (width - self.width), y + (height - self.height) / 2)


@cache
def _font(face: Face) -> tuple[QFont, QFontMetricsF]:
    made = font(face.pixels, bold=face.bold)
    return made, QFontMetricsF(made)


@lru_cache(256)
def lettering(text: str, face: Face, room: float = inf) -> Lettering:
    """Smaller if it is wider than `room`, and cut short if that is not enough."""
    made, metrics = _font(face)
    shaped = QStaticText(text)
    shaped.setTextFormat(Qt.TextFormat.PlainText)
    shaped.prepare(QTransform(), made)
    if (width := shaped.size().width()) > room:
        if face.pixels > SMALLEST_TEXT:
            return lettering(text, face._replace(pixels=face.pixels - 1), room)
        return lettering(metrics.elidedText(text, Qt.TextElideMode.ElideRight, room), face)
    return Lettering(shaped, made, width, metrics.height(), metrics.ascent())
