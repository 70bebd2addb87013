"""The layers to scale from above, over the soil's pressure, with the float or the tracks."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPolygonF

from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.machine import Footing, footing_of
from matload.model.plan import Box, Patch
from matload.model.quantity import Kind, Quantity
from matload.model.result import Plan
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.paper.plan import inks, legend
from matload.report import plan as plan_report

_DIMENSION = 20  # pixels for a dimension line, beside the mats and under them
_LEAST_LOAD = 7.0  # a point is drawn this wide
_WIDEST_LEGEND = 380.0
OF_OTHER_ROW = 0.14  # the share of the other track's row that is shown


def paint_tag(painter: QPainter, at: QPointF, layer: int) -> None:
    """Paints a layer's number, counted from the top, in a circle."""
    painter.setPen(inks.line(inks.INK, 0.9))
    painter.setBrush(QColor(inks.HALO))
    painter.drawEllipse(at, 6.5, 6.5)
    painter.setFont(font(10, bold=True))
    box = QRectF(at.x() - 7, at.y() - 7, 14, 14)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(layer + 1))


def paint_dimension(painter: QPainter, span: QLineF, text: str, colour: str) -> None:
    """Paints a dimension line with its text along `span`, which runs to the right or upward."""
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


def at_least_visible(footprint: QRectF) -> QRectF:
    """Returns a load's rectangle, widened if it would be too small to see."""
    dx, dy = (max(_LEAST_LOAD - each, 0) / 2 for each in (footprint.width(), footprint.height()))
    return footprint.adjusted(-dx, -dy, dx, dy)


def paint_footprint(painter: QPainter, area: QRectF, *, is_round: bool, held: bool = False) -> None:
    """Paints a float or a track in outline only, so that the pressure under it shows."""
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for pen in (inks.line(inks.INK, 6.5 if held else 4.4), inks.line(inks.LOAD, 2.4)):
        painter.setPen(pen)
        if is_round:
            painter.drawEllipse(area)
        else:
            painter.drawRect(area)


class PlanDrawing:
    """The plan on paper: x to the right and y upward, at one scale, over its legend."""

    def __init__(self, case: Case, plan: Plan, area: QRectF, locale: Locale, theme: Theme) -> None:
        self.case, self.plan, self.locale, self.theme = case, plan, locale, theme
        (along, across), self._gauge = plan.size, plan_report.other_row(case)
        wide = self._gauge + along * OF_OTHER_ROW if self._gauge else along
        room = area.adjusted(_DIMENSION, 8, -8, -legend.height_in(locale) - _DIMENSION - 6)
        self.scale = max(min(room.width() / wide, room.height() / across), 1e-6)
        self._origin = room.center() - QPointF((wide - along) / 2 * self.scale, 0)
        self._whole = self.rect(Box((-along / 2, along / 2), (-across / 2, across / 2)))
        width = min(area.width(), _WIDEST_LEGEND)
        top = self._whole.bottom() + _DIMENSION + 6
        self._legend = QRectF(area.center().x() - width / 2, top, width, legend.height_in(locale))

    def point(self, x: float, y: float) -> QPointF:
        """Returns the pixel of a point given in inches from the centre of the mats."""
        return self._origin + QPointF(x * self.scale, -y * self.scale)

    def rect(self, box: Box) -> QRectF:
        """Returns the pixels of a rectangle given in inches from the centre of the mats."""
        (left, right), (low, high), scale = box.x, box.y, self.scale
        x, y = self._origin.x() + left * scale, self._origin.y() - high * scale
        return QRectF(x, y, (right - left) * scale, (high - low) * scale)

    def paint(self, painter: QPainter) -> None:
        """Paints the plan and its legend."""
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
            inks.mark_governing(painter, self.rect(plan.box_of(*plan.bearing.governing, 1)))
        self._load(painter)
        self._tags(painter)
        self._dimensions(painter)
        if plan.bearing:
            self._peak(painter)
            legend.Legend(plan, self._legend, self.locale, self.theme).paint(painter)
        painter.restore()

    def say(self, painter: QPainter, words: str) -> None:
        """Paints a warning in place of the legend."""
        painter.setFont(font(12, bold=True))
        painter.setPen(QColor(self.theme.bad))
        painter.drawText(self._legend, Qt.AlignmentFlag.AlignHCenter, words)

    def _soil(self, painter: QPainter) -> None:
        """Each band is laid over the last, so that no seam shows between them."""
        plan = self.plan
        assert plan.bearing
        scale = plan_report.pressure_scale(plan.bearing.peak_pressure, plan.pressure_limit)
        bands = [
            list(map(self.rect, each)) for each in plan_report.areas_above(plan, scale.edges[:-1])
        ]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        inks.paint_lifted(painter, self.rect(plan.box_of(len(plan.layers) - 1)))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, on=False)
        for areas, colour in zip(bands, inks.band_colours(scale), strict=True):
            for area in areas:
                painter.fillRect(area, colour)
        for box in plan_report.yielded_areas(plan):
            painter.fillRect(self.rect(box), QColor(inks.YIELDED))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for areas in bands[scale.allowed : scale.allowed + 1]:
            inks.paint_over_limit(painter, areas)

    def _layer(self, painter: QPainter, layer: int) -> None:
        """Outlines only, so that the soil pressure shows through the upper layers."""
        plan = self.plan
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(inks.line(inks.INK, 0.6, 60))
        for number in range(1, plan.layers[layer].timbers):
            area = self.rect(plan.box_of(layer, number, 1))
            painter.drawLine(area.bottomLeft(), area.topLeft() if layer % 2 else area.bottomRight())
        painter.setPen(inks.line(inks.INK, 0.9, 200))
        for box in plan_report.mat_boxes(plan, layer):
            painter.drawRect(self.rect(box))
        if layer < len(plan.layers) - 1:
            inks.outline(painter, self.rect(plan.box_of(layer)), inks.line(inks.INK, 1.4), 1.2)

    def _other_row(self, painter: QPainter) -> None:
        """Paints the near edge of the row of mats under the other track."""
        if not self._gauge:
            return
        whole, muted = self._whole, self.theme.muted
        left = whole.left() + self._gauge * self.scale
        right = left + whole.width() * OF_OTHER_ROW
        painter.setPen(inks.line(muted, 0.9))
        painter.drawLine(QLineF(left, whole.top(), left, whole.bottom()))
        for box in plan_report.mat_boxes(self.plan, 0):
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

    def _load(self, painter: QPainter) -> None:
        footprints = plan_report.footprints(self.case, self.plan)
        for box, patch in zip(footprints, self.plan.patches, strict=True):
            area = at_least_visible(self.rect(box))
            paint_footprint(painter, area, is_round=plan_report.is_round(self.case))
            if footing_of(self.case.loading) is Footing.ROWS:
                self._toe(painter, area, patch)
        if plan_report.has_strayed(self.plan) and self.plan.bearing:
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
        at = self.point(*plan_report.peak_place(self.plan.bearing))
        painter.setPen(inks.line(inks.HALO, 1))
        painter.setBrush(QColor(inks.INK))
        corners = (0, -5.5), (5.5, 4), (-5.5, 4)
        painter.drawPolygon(QPolygonF([at + QPointF(*each) for each in corners]))

    def _tags(self, painter: QPainter) -> None:
        """Numbers each layer on a different corner, because layers may be of one size."""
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
