"""Words and dimension lines placed on a drawing, as data that paper and the window both show."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from matload.paper.layout.application import font

LINE_HEIGHT = 14


class Label(NamedTuple):
    """One line of 11 px text at `x` and `y`, in pixels, centred in height.

    `align` is the share of its width that lies left of `x`. `plate` is a colour to put behind it.
    """

    text: str
    x: float
    y: float
    colour: str
    align: float = 0.5
    bold: bool = False
    plate: str | QColor | None = None


class Dimensions(NamedTuple):
    """Dimension lines with their ticks, and their figures, in pixels."""

    lines: list[QLineF]
    labels: list[Label]


def text_width(text: str, *, bold: bool = False) -> float:
    """Returns the width of a label's text, in pixels."""
    return QFontMetricsF(font(11, bold=bold)).horizontalAdvance(text)


def paint_labels(painter: QPainter, labels: Iterable[Label]) -> None:
    """Paints each label, on its plate if it has one."""
    for label in labels:
        width = text_width(label.text, bold=label.bold)
        left = label.x - label.align * width
        if label.plate:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(label.plate))
            plate = QRectF(left - 3, label.y - LINE_HEIGHT / 2, width + 6, LINE_HEIGHT)
            painter.drawRoundedRect(plate, 3, 3)
        painter.setFont(font(11, bold=label.bold))
        painter.setPen(QColor(label.colour))
        painter.drawText(QPointF(left, label.y + 4), label.text)
