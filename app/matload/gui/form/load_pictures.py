"""The small picture of each load case, for the list of loads."""

from typing import assert_never

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap, QPolygonF

from matload.machines.catalogue import MACHINES
from matload.machines.picture import Disc, Icon, PictureBlock, Stroke
from matload.model.loading import DUTY_CASES, PERSON_CASES
from matload.paper.layout.theme import Theme

_WIDTH, _HEIGHT = 44, 33
_DECK = 27  # the top of the mat
_OVERSAMPLING = 3  # keeps the picture sharp on a screen at 200 %
# The x and the height of each arrow.
_ARROWS = {
    "1": ((17, 13), (27, 13)),
    "2": ((12, 13), (32, 13)),
    "3": ((22, 13),),
    "4": ((9, 13), (19, 13)),
    "5": ((9, 13), (28, 13)),
    "6": ((9, 13),),
    "point": ((22, 20),),
    "custom": ((11, 19), (24, 10), (33, 15)),
}


def load_picture(case: str, theme: Theme) -> QIcon:
    """Returns the picture of a load case standing on its mat, in the theme's colours."""
    pixmap = QPixmap(_OVERSAMPLING * _WIDTH, _OVERSAMPLING * _HEIGHT)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.scale(_OVERSAMPLING, _OVERSAMPLING)
        _paint(painter, case, theme)
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)  # or Qt would tint it
    return icon


def _paint(painter: QPainter, case: str, theme: Theme) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    ink = QColor(theme.text)
    painter.fillRect(QRectF(5, _DECK, _WIDTH - 10, 3.5), QColor(theme.wood).darker(112))
    painter.setPen(QPen(ink, 1.3))
    painter.setBrush(ink)
    for x, height in _ARROWS.get(case, ()):
        _arrow(painter, x, height)
    if case == "track":
        _line_load(painter, 15, 29, 3, 13)
    elif case == "uniform":
        _line_load(painter, 7, 37, 5, 12)
    elif case in DUTY_CASES:
        _line_load(painter, 7, 37, 5, 7 + 6 * DUTY_CASES.index(case))
    elif case in PERSON_CASES:
        count = PERSON_CASES.index(case) + 1
        for place in range(count):
            _person(painter, 22 + 11 * (place - (count - 1) / 2))
    elif case in MACHINES:
        _machine(painter, MACHINES[case].icon, theme)


def _arrow(painter: QPainter, x: float, height: float, half: float = 2.2) -> None:
    painter.drawLine(QLineF(x, _DECK - height, x, _DECK - 4))
    painter.drawPolygon(
        QPolygonF(
            [
                QPointF(x, _DECK - 1.5),
                QPointF(x - half, _DECK - 5.5),
                QPointF(x + half, _DECK - 5.5),
            ]
        )
    )


def _line_load(painter: QPainter, left: float, right: float, count: int, height: float) -> None:
    painter.setPen(QPen(painter.pen().color(), 1))
    painter.drawLine(QLineF(left, _DECK - height, right, _DECK - height))
    for index in range(count):
        _arrow(painter, left + (right - left) * index / (count - 1), height, 1.4)


def _person(painter: QPainter, x: float) -> None:
    painter.drawEllipse(QPointF(x, 9), 1.8, 1.8)
    limbs = [(0, 11, 0, 19), (0, 19, -2.5, 26), (0, 19, 2.5, 26), (-3, 18, 0, 13), (0, 13, 3, 18)]
    painter.drawLines([QLineF(x + x1, y1, x + x2, y2) for x1, y1, x2, y2 in limbs])


def _machine(painter: QPainter, icon: Icon, theme: Theme) -> None:
    ink = QColor(theme.text)
    for shape in icon.gear:
        painter.setPen(QPen(ink, shape.width if isinstance(shape, Stroke) else 1))
        match shape:
            case PictureBlock(left, top, width, height, rounding):
                painter.drawRoundedRect(QRectF(left, top, width, height), rounding, rounding)
            case Disc(x, y, radius):
                painter.drawEllipse(QPointF(x, y), radius, radius)
            case Stroke(points):
                painter.drawPolyline([QPointF(*point) for point in points])
            case _:
                assert_never(shape)
    painter.setPen(QPen(ink, 1))
    painter.setBrush(QColor(theme.machine))
    painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in icon.body]))
