"""One timber of a plan, with what presses on it and what it lies on."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from matload.language.locale import Locale
from matload.model.plan import Plan, Timber
from matload.model.quantity import Quantity
from matload.model.result import Result
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.paper.plan import inks
from matload.paper.plan.elevation import paint_ground

HEIGHT = 62
_TALLEST, _DEPTH = 20.0, 10.0


def paint_timber(
    painter: QPainter,
    alone: Result,
    plan: Plan,
    timber: Timber,
    area: QRectF,
    locale: Locale,
    theme: Theme,
) -> None:
    """It runs from the left of `area` to its right. `alone` is the result as that timber has it."""
    loads, scale = alone.diagram.loads, area.width() / alone.diagram.length
    body = QRectF(area.left(), area.bottom() - 2 * _DEPTH - 2, area.width(), _DEPTH)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(inks.line(theme.text, 0.9))
    painter.setBrush(QColor(theme.wood))
    painter.drawRect(body)
    if timber.layer == len(plan.layers) - 1:
        paint_ground(painter, body.left() - 6, body.right() + 6, body.bottom(), theme)
    else:
        _paint_bearers(painter, plan, timber.layer + 1, body, scale, theme)
    pressures = [each.force / max(each.end - each.start, 1.0) for each in loads]
    peaks = [each * (1 + abs(load.skew)) for each, load in zip(pressures, loads, strict=True)]
    wash = QColor(theme.text)
    wash.setAlpha(50)
    painter.setBrush(wash)
    painter.setPen(inks.line(theme.text, 0.9))
    for load, pressure in zip(loads, pressures, strict=True):
        tall = _TALLEST * pressure / (max(peaks) or 1.0)
        left, right = (body.left() + each * scale for each in (load.start, load.end))
        corners = (left, 0), (left, 1 - load.skew), (right, 1 + load.skew), (right, 0)
        painter.drawPolygon(QPolygonF([QPointF(x, body.top() - y * tall) for x, y in corners]))
    total = Quantity(sum(each.force for each in loads), alone.case.force_kind)
    painter.setFont(font(11, bold=True))
    painter.setPen(QColor(theme.text))
    text = "↓ " + locale.tr("{load} on this timber", load=total)
    painter.drawText(area.adjusted(-30, 3, 30, 0), Qt.AlignmentFlag.AlignHCenter, text)
    painter.restore()


def _paint_bearers(
    painter: QPainter, plan: Plan, layer: int, body: QRectF, scale: float, theme: Theme
) -> None:
    """The ends of the timbers below, as far as this one reaches."""
    painter.setPen(inks.line(theme.muted, 0.7))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for number in range(plan.layers[layer].timbers):
        box = plan.box_of(layer, number, 1)
        left, right = (body.center().x() + each * scale for each in (box.x if layer % 2 else box.y))
        left, right = max(left, body.left()), min(right, body.right())
        if right > left:
            painter.drawRect(QRectF(left, body.bottom(), right - left, _DEPTH))
