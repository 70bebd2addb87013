"""The ground under a crossing: its banks, and its sills or its buried line."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from matload.model.support import Crossing
from matload.paper.layout.theme import Theme

DEPTH = 26
_SILL, _CLEARANCE = 8, 4


def draw_banks(
    painter: QPainter,
    crossing: Crossing,
    seat: float,
    length: float,
    x: Callable[[float], float],
    underside: float,
    theme: Theme,
) -> None:
    """`x` turns a place along the mat into one on the page."""
    painter.save()
    middle, floor = length / 2, underside + DEPTH
    near, far = x(middle - crossing.opening / 2), x(middle + crossing.opening / 2)
    left, right = x(0) - 12, x(length) + 12
    level = underside + _SILL * crossing.sills
    slope, bed = (
        (0.0, level + _CLEARANCE) if crossing.buried else (min(9, (far - near) / 4), floor - 3)
    )
    surface = [(left, level), (near, level), (near + slope, bed)]
    surface += [(far - slope, bed), (far, level), (right, level)]
    earth = QColor(theme.soil)
    earth.setAlpha(70)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(earth)
    painter.drawPolygon(_polygon([*surface, (right, floor), (left, floor)]))
    painter.setPen(QPen(QColor(theme.soil), 1.2))
    painter.drawPolyline(_polygon(surface))
    if crossing.buried:
        painter.setBrush(QColor(theme.surface))
        painter.drawEllipse(QPointF(x(middle), (bed + floor) / 2), 5, 5)
    painter.setPen(QPen(QColor(theme.text), 0.9) if crossing.sills else Qt.PenStyle.NoPen)
    painter.setBrush(QColor(theme.wood if crossing.sills else theme.soil))
    for start in (middle - crossing.clear / 2 - seat, middle + crossing.clear / 2):
        depth = _SILL if crossing.sills else 4
        painter.drawRect(QRectF(x(start), underside, x(start + seat) - x(start), depth))
    painter.restore()


def crossing_stops(crossing: Crossing, seat: float, length: float) -> list[float]:
    """Where its dimension line is ticked: the ends, the seats and the opening."""
    halves = (crossing.opening / 2, crossing.clear / 2, crossing.clear / 2 + seat, length / 2)
    return sorted({round(length / 2 + side * half, 3) for half in halves for side in (-1, 1)})


def _polygon(corners: list[tuple[float, float]]) -> QPolygonF:
    return QPolygonF([QPointF(*corner) for corner in corners])
