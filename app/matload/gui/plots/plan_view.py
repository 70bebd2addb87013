"""The plan, in which the load is dragged and a timber is picked, by mouse or by keys.

Its items are placed in inches from the centre of the mats, as the plan itself is. Its axes are
marked from the corner of the top layer, as the position fields are.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QBrush, QColor, QFocusEvent, QFontMetricsF, QKeyEvent, QPainter

from matload.fields.changes.moving import nearest_place, notch
from matload.gui.plots.chart import Canvas, FixedPlot
from matload.gui.plots.inks import pen, wash
from matload.gui.plots.items import DraggableLoad, Labels
from matload.gui.plots.pressure_key import PressureKey, hatching
from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.machine import Footing, footing_of
from matload.model.plan import Box, Timber
from matload.model.quantity import Kind, Quantity
from matload.model.result import Plan
from matload.paper.figures.labels import Label
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.paper.plan import inks
from matload.paper.plan.drawing import OF_OTHER_ROW, at_least_visible, paint_footprint
from matload.report import plan as plan_report

_CAPTION = 50  # pixels above the mats, for the caption, the remark and the size
_IMAGE_SIZE = 400
_BIG_STEP = 10
_ARROWS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}
_PAGES = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}


class Shown(NamedTuple):
    """What the plan shows. If `faded`, it is an earlier case's. `fault` says why it has tipped."""

    case: Case
    plan: Plan
    locale: Locale
    theme: Theme
    chosen: Timber | None = None
    caption: str = ""
    remark: str = ""
    fault: str = ""
    faded: bool = False


def _outline(curve: pg.PlotCurveItem, boxes: Iterable[Box]) -> None:
    corners = [
        corner
        for (left, right), (low, high) in boxes
        for corner in (
            (left, low),
            (right, low),
            (right, high),
            (left, high),
            (left, low),
            (np.nan,) * 2,
        )
    ]
    curve.setData(*np.reshape(corners, (-1, 2)).T, connect="finite")


def _fill(bars: pg.BarGraphItem, boxes: list[Box]) -> None:
    bars.setVisible(bool(boxes))
    if boxes:
        left, right, low, high = np.reshape(boxes, (-1, 4)).T
        bars.setOpts(x0=left, x1=right, y0=low, y1=high)


class PlanView(Canvas):
    """The layers from above, over an image of the soil pressure, with the float or the tracks."""

    moved = Signal(float, float)  # the load's centre is wanted there
    released = Signal()
    picked = Signal(object)  # a Timber, or None for the one that governs

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.shown: Shown | None = None
        self._grabbed_at = (0.0, 0.0)
        self.plan_plot, self.key = FixedPlot(), PressureKey()
        self.plan_plot.getAxis("left").setWidth(44)
        self.plan_plot.getAxis("bottom").setHeight(22)
        self.addItem(self.plan_plot, 0, 0)
        self.addItem(self.key, 1, 0)
        self.ci.setContentsMargins(0, 2, 6, 2)

        self._layers = self._add_fill(QBrush(QColor(inks.OVERHANG)))
        self._bottom_layer = self._add_fill(QBrush(QColor(inks.LIFTED)))
        self.lift_off = self._add_fill(hatching(inks.LIFTED_HATCH))
        self.pressure = self._add(pg.ImageItem(axisOrder="col-major"))
        self.yielded = self._add_fill(QBrush(QColor(inks.YIELDED)))
        self.over_limit = self._add_fill(
            QBrush(wash(inks.HALO, 170), Qt.BrushStyle.DiagCrossPattern)
        )
        self._timbers = self._add(pg.PlotCurveItem(pen=pen(wash(inks.INK, 40))))
        self._mats = self._add(pg.PlotCurveItem(pen=pen(wash(inks.INK, 170))))
        self._other_row = self._add(pg.PlotCurveItem())
        self._upper_layers = self._add_outline(inks.INK, 1.4)
        self.chosen = self._add_outline(inks.CHOSEN, 3)
        self.governing = self._add_outline(inks.INK, 2, dashed=True)
        self.points = self._add(pg.ScatterPlotItem())
        self._other_row_name = self._add(pg.TextItem(angle=90, anchor=(0.5, 0.5)))
        self._other_row_name.setFont(font(11))
        box = self.plan_plot.vb
        self.load = DraggableLoad(box, 1, Qt.CursorShape.SizeAllCursor)
        self.labels = Labels(box)

        self.load.grabbed.connect(self._grab)
        self.load.dragged.connect(self._drag)
        self.load.released.connect(self.released)
        self.load.hover_changed.connect(self.load.update)
        self.scene().sigMouseClicked.connect(self._pick)
        box.sigResized.connect(self._redraw)

    def _add(self, item: Any) -> Any:
        item.setZValue(len(self.plan_plot.items))
        self.plan_plot.addItem(item)
        return item

    def _add_fill(self, brush: QBrush) -> Any:
        return self._add(
            pg.BarGraphItem(x0=[0], x1=[0], y0=[0], y1=[0], brush=brush, pen=pg.mkPen(None))
        )

    def _add_outline(self, colour: str, width: float, *, dashed: bool = False) -> Any:
        halo = pen(inks.HALO, width + 1.6)
        return self._add(pg.PlotCurveItem(pen=pen(colour, width, dashed=dashed), shadowPen=halo))

    @property
    def is_dragging(self) -> bool:
        return self.load.is_dragging

    def pixel(self, x: float, y: float) -> QPointF:
        """Returns where a point of the plan, in inches from its centre, is in the view box."""
        return QPointF(self.plan_plot.vb.mapFromView(QPointF(x, y)))

    def _pixels(self, box: Box) -> QRectF:
        return QRectF(self.pixel(box.x[0], box.y[1]), self.pixel(box.x[1], box.y[0]))

    def show_plan(self, shown: Shown) -> None:
        before, self.shown = self.shown, shown
        if before is None or (before.locale, before.theme) != (shown.locale, shown.theme):
            self.set_theme(shown.theme)
            for side in ("left", "bottom"):
                self.plan_plot.getAxis(side).dress(shown.locale, shown.theme)
        self.plan_plot.setOpacity(0.35 if shown.faded else 1.0)
        self.key.show_key(shown.plan, shown.locale, shown.theme)
        self._redraw()

    def _redraw(self) -> None:
        if (shown := self.shown) is None:
            return
        self._fit(shown)
        self._draw_soil(shown.plan)
        self._draw_timbers(shown)
        self._draw_load(shown)
        self.labels.show(self._captions(shown) + self._tags(shown))

    def _fit(self, shown: Shown) -> None:
        """Shows all the mats, at one scale both ways."""
        plan, box = shown.plan, self.plan_plot.vb
        (along, across), gauge = plan.size, plan_report.other_row(shown.case)
        wide = gauge + along * OF_OTHER_ROW if gauge else along
        width, height = max(box.width(), 40), max(box.height(), _CAPTION + 40)
        inch = min((width - 24) / wide, (height - _CAPTION - 16) / across)
        middle, low = (wide - along) / 2, -(height - _CAPTION + 4) / 2 / inch
        half = width / 2 / inch
        box.setRange(
            xRange=(middle - half, middle + half), yRange=(low, low + height / inch), padding=0
        )
        unit, top = shown.locale.unit(Kind.LENGTH), plan.box_of(0)
        for side, corner, reach in (
            ("bottom", top.x[0], (-along / 2, wide - along / 2)),
            ("left", top.y[0], (-across / 2, across / 2)),
        ):
            self.plan_plot.getAxis(side).mark_lengths(*reach, corner, unit.size, unit.symbol, inch)

    def _draw_soil(self, plan: Plan) -> None:
        layers = [plan.box_of(layer) for layer in range(len(plan.layers))]
        _fill(self._layers, layers)
        for bars in (self._bottom_layer, self.lift_off):
            _fill(bars, layers[-1:] if plan.bearing else [])
        self.pressure.setVisible(plan.bearing is not None)
        _fill(self.yielded, plan_report.yielded_areas(plan))
        if plan.bearing is None:
            _fill(self.over_limit, [])
            return
        scale = plan_report.pressure_scale(plan.bearing.peak_pressure, plan.pressure_limit)
        x, y, pressure = plan.bearing.soil()
        # Band 0 is clear, so that the hatching of lift-off shows through.
        bands = np.searchsorted(scale.edges[:-1], pressure).astype(np.uint8)
        colours = [(0, 0, 0, 0), *(each.getRgb() for each in inks.band_colours(scale))]
        # The soil's cells are of unequal sizes, and an image's are equal.
        shares = (np.arange(_IMAGE_SIZE) + 0.5) / _IMAGE_SIZE
        columns, rows = (np.searchsorted(at, at[0] + shares * np.ptp(at)) - 1 for at in (x, y))
        self.pressure.setImage(
            bands[columns][:, rows],
            levels=(0, len(colours)),
            lut=np.array(colours, np.uint8),
            rect=QRectF(x[0], y[0], np.ptp(x), np.ptp(y)),
        )
        over = plan_report.areas_above(plan, scale.edges[scale.allowed : -1][:1])
        _fill(self.over_limit, over[0] if over else [])

    def _draw_timbers(self, shown: Shown) -> None:
        plan, layers = shown.plan, range(len(shown.plan.layers))
        _outline(self._timbers, (plan.box_of(*timber, 1) for timber in plan.timbers))
        _outline(
            self._mats, (box for layer in layers for box in plan_report.mat_boxes(plan, layer))
        )
        _outline(self._upper_layers, map(plan.box_of, layers[:-1]))
        governing = plan.bearing.governing if plan.bearing else None
        chosen = shown.chosen if shown.chosen != governing else None
        for curve, timber in ((self.governing, governing), (self.chosen, chosen)):
            _outline(curve, [plan.box_of(*timber, 1)] if timber else [])

        gauge, (along, _) = plan_report.other_row(shown.case), plan.size
        self._other_row.setVisible(bool(gauge))
        self._other_row_name.setVisible(bool(gauge))
        if gauge:  # only its near edge
            edge = gauge - along / 2, gauge - along / 2 + along * OF_OTHER_ROW
            _outline(self._other_row, (Box(edge, box.y) for box in plan_report.mat_boxes(plan, 0)))
            self._other_row.setPen(pen(shown.theme.border))
            self._other_row_name.fill = QBrush(QColor(shown.theme.surface))
            self._other_row_name.setText(shown.locale.tr("other track's row"), shown.theme.muted)
            self._other_row_name.setPos(sum(edge) / 2, 0)

    def _draw_load(self, shown: Shown) -> None:
        case, plan = shown.case, shown.plan
        prints = [at_least_visible(self._pixels(box)) for box in plan_report.footprints(case, plan)]

        def paint(painter: QPainter) -> None:
            held = self.hasFocus() or self.load.hovered is not None
            for area in prints:
                paint_footprint(painter, area, is_round=plan_report.is_round(case), held=held)

        self.load.show_picture(paint)
        self.load.handles = [] if shown.faded else [each.adjusted(-4, -4, 4, 4) for each in prints]
        spots = [{"pos": plan.centre, "size": 6, "brush": inks.LOAD, "pen": inks.INK}]
        if plan.bearing:
            peak = plan_report.peak_place(plan.bearing)
            spots.append(
                {"pos": peak, "size": 12, "symbol": "t1", "brush": inks.INK, "pen": inks.HALO}
            )
            if plan_report.has_strayed(plan):
                spots.append(
                    {"pos": plan.intended, "size": 9, "symbol": "x", "brush": inks.INK, "pen": None}
                )
        self.points.setData(spots)

    def _captions(self, shown: Shown) -> list[Label]:
        plan, theme, width = shown.plan, shown.theme, self.plan_plot.vb.width()

        def fitted(text: str, *, bold: bool = False) -> str:
            metrics = QFontMetricsF(font(11, bold=bold))
            return metrics.elidedText(text, Qt.TextElideMode.ElideRight, width - 6)

        labels = [Label(fitted(shown.caption, bold=True), 4, 9, theme.text, 0, bold=True)]
        if shown.fault:
            labels.append(Label(shown.fault, 4, 24, theme.bad, 0, bold=True))
        else:
            labels.append(Label(fitted(shown.remark), 4, 24, theme.muted, 0))
        if not shown.faded:
            size = " × ".join(
                shown.locale.quantity(Quantity(each, Kind.LENGTH)) for each in plan.size
            )
            above = self.pixel(0, plan.size[1] / 2)
            labels.append(Label(size, above.x(), above.y() - 11, theme.muted))
            gauge = plan_report.other_row(shown.case)
            if gauge and (gap := gauge - plan.size[0]) > 0:
                middle = self.pixel(gauge / 2, 0).x()
                if 2 * (middle - self.pixel(plan.size[0] / 2, 0).x()) > 26:
                    text = shown.locale.quantity(Quantity(gap, Kind.LENGTH))
                    labels.append(Label(text, middle, above.y() - 11, theme.muted))
        return labels

    def _tags(self, shown: Shown) -> list[Label]:
        """Each layer's number, on a different corner, and the toe of a track."""
        plan, labels = shown.plan, []
        for layer in range(len(plan.layers)) if len(plan.layers) > 1 else ():
            area = self._pixels(plan.box_of(layer)).adjusted(9, 10, -9, -10)
            at = (area.topLeft(), area.topRight(), area.bottomRight(), area.bottomLeft())[layer]
            labels.append(
                Label(f" {layer + 1} ", at.x(), at.y(), inks.HALO, bold=True, plate=inks.INK)
            )
        if footing_of(shown.case.loading) is Footing.ROWS:
            toe = shown.locale.tr_in("of a track", "toe")
            for box, patch in zip(
                plan_report.footprints(shown.case, plan), plan.patches, strict=True
            ):
                if patch.skew_y:
                    at = self._pixels(box).topRight() + QPointF(3, 22)
                    labels.append(
                        Label(toe, at.x(), at.y(), inks.INK, 0, bold=True, plate=inks.LOAD)
                    )
        return labels

    def _move_to(self, x: float, y: float) -> None:
        assert self.shown
        case, plan, locale, *_ = self.shown
        place = nearest_place(plan, x, y, notch(case, locale))
        if place != plan.intended:
            self.moved.emit(*place)

    def _grab(self) -> None:
        assert self.shown
        self._grabbed_at = self.shown.plan.intended

    def _drag(self, travel: QPointF) -> None:
        to = self.plan_plot.vb.mapToView(self.pixel(*self._grabbed_at) + travel)
        self._move_to(to.x(), to.y())

    def _pick(self, click: Any) -> None:
        """Picks the top timber under the click. Another click goes down a layer."""
        shown = self.shown
        if shown is None or shown.faded or click.button() != Qt.MouseButton.LeftButton:
            return
        at = self.plan_plot.vb.mapSceneToView(click.scenePos())
        under = shown.plan.timbers_at(at.x(), at.y())
        below = under.index(shown.chosen) + 1 if shown.chosen in under else 0
        self.picked.emit(under[below % len(under)] if under else None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        shown, key = self.shown, Qt.Key(event.key())
        if shown is None or shown.faded:
            event.ignore()
        elif key in _ARROWS:
            big = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            step = notch(shown.case, shown.locale) * (_BIG_STEP if big else 1)
            (x, y), (dx, dy) = shown.plan.intended, _ARROWS[key]
            self._move_to(x + dx * step, y + dy * step)
        elif key in _PAGES and shown.chosen is not None:
            timbers = shown.plan.timbers
            self.picked.emit(timbers[(timbers.index(shown.chosen) + _PAGES[key]) % len(timbers)])
        elif key == Qt.Key.Key_Home:
            self.picked.emit(None)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.load.update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.load.update()
        self.released.emit()
