"""A machine or a truck in outline, standing behind its loads."""

from collections.abc import Sequence
from typing import NamedTuple, assert_never

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from matload.machines.catalogue import MACHINES
from matload.machines.picture import Outline
from matload.model.machine import Machine
from matload.paper.layout.theme import Theme

_WHEEL = 14
_GLASS = QColor(255, 255, 255, 150)


def truck_from_front(painter: QPainter, feet: Sequence[QRectF], top: float, paint: QColor) -> None:
    """On dual tires. The painter's brush is that of steel."""
    for foot in feet:
        for left in (foot.left(), foot.center().x()):
            painter.drawRoundedRect(QRectF(left, foot.top(), foot.width() / 2, foot.height()), 4, 4)
    if len(feet) < 2:
        return
    left, right, roof = feet[0].center().x(), feet[-1].center().x(), top
    painter.drawRect(
        QRectF(QPointF(feet[0].right(), feet[0].top() + 10), feet[-1].topLeft() + QPointF(0, 16))
    )
    cab = QRectF(QPointF(left, roof), QPointF(right, feet[0].top() - 1))
    inset = 0.08 * cab.width()
    for x in (left - 8, right + 3):  # mirrors
        painter.drawRoundedRect(QRectF(x, roof + 6, 5, 12), 2, 2)
    painter.setBrush(paint)
    painter.drawRoundedRect(cab, 6, 6)
    painter.setBrush(_GLASS)
    painter.drawRoundedRect(cab.adjusted(inset, 4, -inset, -0.55 * cab.height()), 3, 3)
    for x in (left + inset + 4, right - inset - 4):  # lamps
        painter.drawEllipse(QPointF(x, cab.bottom() - 8), 4, 4)
    painter.drawRect(cab.adjusted(0.32 * cab.width(), 0.6 * cab.height(), -0.32 * cab.width(), -4))


def truck_from_side(
    painter: QPainter, axles: Sequence[float], foot: float, top: float, deck: float, paint: QColor
) -> None:
    """`axles` are from the front, and `foot` is a foot's length on the page."""
    ahead = foot if axles[0] >= axles[-1] else -foot
    nose, tail, frame = axles[0] + 2.5 * ahead, axles[-1] - 2.5 * ahead, deck - 2 * _WHEEL - 1
    back, steel = nose - 5.5 * ahead, painter.brush()

    def box(start: float, end: float, upper: float, lower: float, radius: float) -> None:
        corners = QRectF(QPointF(start, upper), QPointF(end, lower)).normalized()
        painter.drawRoundedRect(corners, radius, radius)

    box(tail, nose, frame - 5, frame, 1)
    for x in axles:
        for radius in (_WHEEL, 0.4 * _WHEEL):
            painter.drawEllipse(QPointF(x, deck - _WHEEL), radius, radius)
    painter.setBrush(paint)
    box(back, nose, top + 4, frame - 5, 6)
    if (back - tail) / ahead > 3:
        box(tail, back - 0.5 * ahead, top, frame - 5, 2)
    painter.setBrush(_GLASS)
    box(nose - 3 * ahead, nose - 0.4 * ahead, top + 8, (top + frame) / 2, 3)
    painter.setBrush(steel)


_RUNNING_GEAR = 26


class DrawingArea(NamedTuple):
    """Where a machine is drawn."""

    top: float
    deck: float  # the mat's top
    foot: float  # a foot's length on the page
    leftward: bool  # which way an outrigger's beam runs off


def draw_machine(
    painter: QPainter,
    machine: Machine,
    spots: Sequence[tuple[float, float]],
    stage: DrawingArea,
    theme: Theme,
) -> None:
    """`spots` are the left and right of each track, wheel or pad; from the side, front first."""
    painter.save()
    painter.setPen(QPen(QColor(theme.muted), 1))
    steel, paint = QColor(theme.muted), QColor(theme.machine)
    steel.setAlpha(60)
    paint.setAlpha(200 if theme.dark else 150)
    painter.setBrush(steel)
    top, deck = stage.top, stage.deck
    feet = [_foot(left, right, deck) for left, right in spots]
    match outline := MACHINES[machine.name].outline:
        case Outline.JACK:
            _outrigger(painter, feet[0], top, paint, -1 if stage.leftward else 1)
        case Outline.TRUCK if machine.placement.lengthwise:
            axles = [each.center().x() for each in feet]
            truck_from_side(painter, axles, stage.foot, top, deck, paint)
        case Outline.TRUCK:
            truck_from_front(painter, feet, top, paint)
        case Outline.TRACKS | Outline.TIRES:
            tracked = outline is Outline.TRACKS
            if machine.placement.per_track:
                _one_side(painter, feet[0], top, paint, tracked=tracked)
            elif machine.placement.lengthwise:
                for foot in feet:
                    _side_view(painter, foot, top, paint, tracked=tracked)
            else:
                _both_sides(painter, feet, top, paint, tracked=tracked)
        case _:
            assert_never(outline)
    painter.restore()


def _both_sides(
    painter: QPainter, feet: Sequence[QRectF], top: float, paint: QColor, *, tracked: bool
) -> None:
    radius, deck = 3 if tracked else 7, feet[0].bottom()
    for foot in feet:
        painter.drawRoundedRect(foot, radius, radius)
    axle = QRectF(QPointF(feet[0].right(), deck - 20), QPointF(feet[-1].left(), deck - 13))
    painter.drawRect(axle)
    _body(painter, axle.center().x(), 0.62 * axle.width(), top, axle.top(), paint)


def _foot(left: float, right: float, deck: float) -> QRectF:
    half = max((right - left) / 2, 8) + 3
    return QRectF((left + right) / 2 - half, deck - _RUNNING_GEAR, 2 * half, _RUNNING_GEAR)


def _body(
    painter: QPainter, middle: float, width: float, top: float, bottom: float, paint: QColor
) -> None:
    """The house, with a cab at its left."""
    top = max(top, bottom - 0.9 * width)  # on a long mat, lower rather than spindly
    left, shoulder = middle - width / 2, top + 0.45 * (bottom - top)
    cab = min(width * 0.36, 64.0)
    painter.setBrush(paint)
    corners = [
        (left, bottom),
        (left, top + 3),
        (left + 3, top),
        (left + cab - 5, top),
        (left + cab, shoulder),
        (left + width - 6, shoulder),
        (left + width, shoulder + 6),
        (left + width, bottom),
    ]
    painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in corners]))
    painter.setBrush(QColor(255, 255, 255, 150))
    painter.drawRoundedRect(QRectF(left + 5, top + 5, max(cab - 15, 1), shoulder - top - 4), 2, 2)


def _side_view(
    painter: QPainter, foot: QRectF, top: float, paint: QColor, *, tracked: bool
) -> None:
    if tracked:
        painter.drawRoundedRect(foot, _RUNNING_GEAR / 2, _RUNNING_GEAR / 2)
        _body(painter, foot.center().x(), 0.62 * foot.width(), top, foot.top(), paint)
    else:
        centre = QPointF(foot.center().x(), foot.bottom() - 15)
        painter.drawEllipse(centre, 15, 15)


def _one_side(painter: QPainter, foot: QRectF, top: float, paint: QColor, *, tracked: bool) -> None:
    """On a row of its own. The rest of the machine stands off to the right, on the other row."""
    radius, reach = 3 if tracked else 7, max(0.9 * foot.width(), 70.0)
    painter.drawRoundedRect(foot, radius, radius)
    painter.drawRect(QRectF(foot.right(), foot.top() + 4, reach, 9))
    painter.setBrush(paint)
    left = foot.center().x() + 0.25 * foot.width()
    house = QRectF(QPointF(left, top + 6), QPointF(foot.right() + reach, foot.top() - 2))
    painter.drawRoundedRect(house, 4, 4)


def _outrigger(painter: QPainter, foot: QRectF, top: float, paint: QColor, side: int) -> None:
    middle, beam = foot.center().x(), top + 14
    painter.drawRect(QRectF(foot.left(), foot.bottom() - 7, foot.width(), 7))
    painter.drawRect(QRectF(middle - 4, foot.top(), 8, _RUNNING_GEAR - 7))
    painter.setBrush(paint)
    painter.drawRect(QRectF(middle - 8, top, 16, foot.top() - top))
    painter.drawRect(QRectF(QPointF(middle + 8 * side, top + 3), QPointF(middle + 90 * side, beam)))
