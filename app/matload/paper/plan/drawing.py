"""The layers to scale from above, over the soil's pressure, with the float or the tracks."""

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPolygonF

from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.machine import Footing, footing_of
from matload.model.plan import Box, Patch, Plan, Timber
from matload.model.quantity import Kind, Quantity
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.paper.plan import inks, legend
from matload.report import plan as said

_DIMENSION = 20  # beside the mats and under them
_LEAST_LOAD = 7.0  # a point is drawn this wide
_WIDEST_LEGEND = 380.0
_OF_OTHER_ROW = 0.14  # the share of its length that is shown


def paint_tag(painter: QPainter, at: QPointF, layer: int) -> None:
    """A layer's number, counted from the top."""
    painter.setPen(inks.line(inks.INK, 0.9))
    painter.setBrush(QColor(inks.HALO))
    painter.drawEllipse(at, 6.5, 6.5)
    painter.setFont(font(10, bold=True))
    box = QRectF(at.x() - 7, at.y() - 7, 14, 14)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(layer + 1))


def paint_dimension(painter: QPainter, span: QLineF, text: str, colour: str) -> None:
    """`span` runs to the right, or upward."""
    painter.save()
    painter.translate(span.center())
    painter.rotate(-span.angle())
    painter.setFont(font(11))
    half, gap = span.length() / 2, QFontMetricsF(font(11)).horizontalAdvance(text) / 2
    painter.setPen(QColor(colour))
    painter.drawText(QPointF(-gap, 4), text)
    painter.setPen(inks.line(colour, 0.7))
    for side in (-1, 1) if half > gap + 5 else ():
        painter.drawLine(QLineF(side * (gap + 4), 0, side * half, 0))
        painter.drawLine(QLineF(side * half, -4, side * half, 4))
    painter.restore()


class PlanDrawing:
    """x runs to the right and y upward, at one scale. The legend is at the foot of `area`."""

    def __init__(self, case: Case, plan: Plan, area: QRectF, locale: Locale, theme: Theme) -> None:
        self.case, self.plan, self.locale, self.theme = case, plan, locale, theme
        (along, across), self._gauge = plan.size, said.other_row(case)
        wide = self._gauge + along * _OF_OTHER_ROW if self._gauge else along
        room = area.adjusted(_DIMENSION, 8, -8, -legend.height_in(locale) - _DIMENSION - 6)
        self.scale = max(min(room.width() / wide, room.height() / across), 1e-6)
        self._origin = room.center() - QPointF((wide - along) / 2 * self.scale, 0)
        self._whole = self.rect(Box((-along / 2, along / 2), (-across / 2, across / 2)))
        width = min(area.width(), _WIDEST_LEGEND)
        top = self._whole.bottom() + _DIMENSION + 6
        self._legend = QRectF(area.center().x() - width / 2, top, width, legend.height_in(locale))

    def point(self, x: float, y: float) -> QPointF:
        return self._origin + QPointF(x * self.scale, -y * self.scale)

    def place(self, point: QPointF) -> tuple[float, float]:
        offset = point - self._origin
        return offset.x() / self.scale, -offset.y() / self.scale

    def rect(self, box: Box) -> QRectF:
        (left, right), (low, high), scale = box.x, box.y, self.scale
        x, y = self._origin.x() + left * scale, self._origin.y() - high * scale
        return QRectF(x, y, (right - left) * scale, (high - low) * scale)

    def handles(self) -> list[QRectF]:
        """Where the load is drawn, and can be taken hold of."""
        found = []
        for area in map(self.rect, said.footprints(self.case, self.plan)):
            dx, dy = (max(_LEAST_LOAD - each, 0) / 2 for each in (area.width(), area.height()))
            found.append(area.adjusted(-dx, -dy, dx, dy))
        return found

    def paint(self, painter: QPainter, chosen: Timber | None = None, *, held: bool = False) -> None:
        plan = self.plan
        painter.save()
        for layer in range(len(plan.layers)):
            painter.fillRect(self.rect(plan.box_of(layer)), QColor(inks.OVERHANG))
        if plan.bearing:
            self._soil(painter)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for layer in reversed(range(len(plan.layers))):
            self._layer(painter, layer)
        self._other_row(painter)
        if plan.bearing:
            if chosen is not None and chosen != plan.bearing.governing:
                inks.outline(painter, self.rect(plan.box_of(*chosen, 1)), inks.line(inks.CHOSEN, 3))
            inks.mark_governing(painter, self.rect(plan.box_of(*plan.bearing.governing, 1)))
        self._load(painter, held=held)
        self._tags(painter)
        self._dimensions(painter)
        if plan.bearing:
            self._peak(painter)
            legend.Legend(plan, self._legend, self.locale, self.theme).paint(painter)
        painter.restore()

    def say(self, painter: QPainter, words: str) -> None:
        """In place of the legend."""
        painter.setFont(font(12, bold=True))
        painter.setPen(QColor(self.theme.bad))
        painter.drawText(self._legend, Qt.AlignmentFlag.AlignHCenter, words)

    def _soil(self, painter: QPainter) -> None:
        """Each band is laid over the last, so that no seam shows between them."""
        plan = self.plan
        assert plan.bearing
        scale = said.pressure_scale(plan.bearing.peak_pressure, plan.pressure_limit)
        bands = [list(map(self.rect, each)) for each in said.areas_above(plan, scale.edges[:-1])]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        inks.paint_lifted(painter, self.rect(plan.box_of(len(plan.layers) - 1)))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, on=False)
        for areas, colour in zip(bands, inks.band_colours(scale), strict=True):
            for area in areas:
                painter.fillRect(area, colour)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for areas in bands[scale.allowed : scale.allowed + 1]:
            inks.paint_over_limit(painter, areas)

    def _layer(self, painter: QPainter, layer: int) -> None:
        """Those above the soil are see-through."""
        plan = self.plan
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(inks.line(inks.INK, 0.6, 60))
        for number in range(1, plan.layers[layer].timbers):
            area = self.rect(plan.box_of(layer, number, 1))
            painter.drawLine(area.bottomLeft(), area.topLeft() if layer % 2 else area.bottomRight())
        painter.setPen(inks.line(inks.INK, 0.9, 200))
        for box in said.mat_boxes(plan, layer):
            painter.drawRect(self.rect(box))
        if layer < len(plan.layers) - 1:
            inks.outline(painter, self.rect(plan.box_of(layer)), inks.line(inks.INK, 1.4), 1.2)

    def _other_row(self, painter: QPainter) -> None:
        """Only its near edge, with the room that is left between the two."""
        if not self._gauge:
            return
        whole, muted = self._whole, self.theme.muted
        left = whole.left() + self._gauge * self.scale
        right = left + whole.width() * _OF_OTHER_ROW
        painter.setPen(inks.line(muted, 0.9))
        painter.drawLine(QLineF(left, whole.top(), left, whole.bottom()))
        for box in said.mat_boxes(self.plan, 0):
            for y in (self.point(0, each).y() for each in box.y):
                painter.drawLine(QLineF(left, y, right, y))
        painter.save()
        painter.translate((left + right) / 2, whole.center().y())
        painter.rotate(-90)
        painter.setFont(font(11))
        words = self.locale.tr("other track's row")
        half = QFontMetricsF(font(11)).horizontalAdvance(words) / 2 + 3
        painter.fillRect(QRectF(-half, -7, 2 * half, 14), QColor(self.theme.surface))
        painter.drawText(QPointF(3 - half, 4), words)
        painter.restore()

    def _load(self, painter: QPainter, *, held: bool) -> None:
        """In outline, as the pressure under it matters most."""
        draw = painter.drawEllipse if said.is_round(self.case) else painter.drawRect
        for area, patch in zip(self.handles(), self.plan.patches, strict=True):
            painter.setBrush(Qt.BrushStyle.NoBrush)
            for pen in (inks.line(inks.INK, 6.5 if held else 4.4), inks.line(inks.LOAD, 2.4)):
                painter.setPen(pen)
                draw(area)
            if footing_of(self.case.loading) is Footing.ROWS:
                self._toe(painter, area, patch)
        if said.has_strayed(self.plan) and self.plan.bearing:
            legend.mark_intended(painter, self.point(*self.plan.intended), inks.INK)
        painter.setPen(inks.line(inks.INK, 1))
        painter.setBrush(QColor(inks.LOAD))
        painter.drawEllipse(self.point(*self.plan.centre), 2.6, 2.6)

    def _toe(self, painter: QPainter, area: QRectF, patch: Patch) -> None:
        if not patch.skew_y:
            return
        painter.setFont(font(10, bold=True))
        words = self.locale.tr_in("of a track", "toe")
        plate = QRectF(0, 0, QFontMetricsF(painter.font()).horizontalAdvance(words) + 8, 13)
        plate.moveTopLeft(area.topRight() + QPointF(0, 16))
        painter.setPen(inks.line(inks.INK, 1))
        painter.setBrush(QColor(inks.LOAD))
        painter.drawRoundedRect(plate, 3, 3)
        painter.drawText(plate, Qt.AlignmentFlag.AlignCenter, words)

    def _peak(self, painter: QPainter) -> None:
        assert self.plan.bearing
        x, y, pressure = self.plan.bearing.soil()
        i, j = np.unravel_index(np.argmax(pressure >= pressure.max() * (1 - 1e-6)), pressure.shape)
        at = self.point((x[i] + x[i + 1]) / 2, (y[j] + y[j + 1]) / 2)
        painter.setPen(inks.line(inks.HALO, 1))
        painter.setBrush(QColor(inks.INK))
        corners = (0, -5.5), (5.5, 4), (-5.5, 4)
        painter.drawPolygon(QPolygonF([at + QPointF(*each) for each in corners]))

    def _tags(self, painter: QPainter) -> None:
        """Each on another corner, as layers may be of one size."""
        count = len(self.plan.layers)
        for layer in range(count if count > 1 else 0):
            area = self.rect(self.plan.box_of(layer))
            corners = area.topLeft(), area.topRight(), area.bottomRight(), area.bottomLeft()
            paint_tag(painter, corners[layer], layer)

    def _dimensions(self, painter: QPainter) -> None:
        whole = self._whole
        under, beside = whole.bottom() + 14, whole.left() - 14
        spans = (
            QLineF(whole.left(), under, whole.right(), under),
            QLineF(beside, whole.bottom(), beside, whole.top()),
        )
        for span, size in zip(spans, self.plan.size, strict=True):
            text = self.locale.quantity(Quantity(size, Kind.LENGTH))
            paint_dimension(painter, span, text, self.theme.muted)
        if self._gauge and (gap := self._gauge - self.plan.size[0]) * self.scale > 26:
            span = QLineF(whole.right(), under, whole.right() + gap * self.scale, under)
            text = self.locale.quantity(Quantity(gap, Kind.LENGTH))
            paint_dimension(painter, span, text, self.theme.muted)
