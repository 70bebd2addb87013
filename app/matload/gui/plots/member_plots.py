"""The live plots of one member, on one x axis: its bent shape, what it bears on, moment, shear."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple, TypeAlias

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QBrush, QColor, QPen, QResizeEvent

from matload.gui.plots.chart import Axis, Canvas, FixedPlot
from matload.gui.plots.inks import pen, wash
from matload.gui.plots.items import DraggableLoad, Labels, Picture
from matload.language.locale import Locale
from matload.model.machine import Machine
from matload.model.quantity import Quantity
from matload.model.result import Result
from matload.paper.figures import bent
from matload.paper.figures.bent import HEADING
from matload.paper.figures.drawing import BELOW, Bend, MemberDrawing
from matload.paper.figures.labels import Label, text_width
from matload.paper.layout.theme import Theme
from matload.report.plots import Array, Plot, plots_of, x_kind

DrawingMaker: TypeAlias = Callable[[Result, QRectF, Locale, Theme, Bend], MemberDrawing]

_IDLE_MS = 200
_AXIS_WIDTH, _X_AXIS_HEIGHT, _TOP_MARGIN = 52, 20, 4


class Scene(NamedTuple):
    """What all four plots show. If `faded`, the result is out of date and no number is shown."""

    result: Result
    locale: Locale
    theme: Theme
    make_drawing: DrawingMaker
    faded: bool = False

    @property
    def length(self) -> float:
        """The member's length, in the unit of the x axis."""
        return self.locale.convert(Quantity(self.result.diagram.length, x_kind(self.result)))


def _plot_filled(
    curve: pg.PlotDataItem, x: Array, y: Array, edge: QPen, level: float, fill: QBrush | QColor
) -> None:
    # Without an array for `connect`, pyqtgraph fills in strips, and their seams show.
    joined = np.ones(len(x), bool)
    curve.setData(x, y, pen=edge, fillLevel=level, fillBrush=fill, connect=joined)


class Trace(FixedPlot):
    """One quantity along the member, with its limit, its peak, lift-off and a read-out."""

    def __init__(self) -> None:
        super().__init__()
        self.data: Plot | None = None
        self.shown: Scene | None = None
        self._cursor: float | None = None
        self.getAxis("left").setWidth(_AXIS_WIDTH)
        self.getAxis("left").tick_gap = 15
        self.hideAxis("bottom")
        self.curve = pg.PlotDataItem(antialias=True)
        self.yielded = pg.BarGraphItem(x0=[0], x1=[0], height=0, pen=pg.mkPen(None))
        self.reactions = pg.BarGraphItem(x=[], height=[], width=1, pen=pg.mkPen(None))
        self.zero = pg.InfiniteLine(0, angle=0)
        self.limits = [pg.InfiniteLine(angle=0) for _ in range(2)]
        self.peak = pg.ScatterPlotItem(size=8)
        self.cursor_line = pg.InfiniteLine(angle=90)
        self.lift_off: list[pg.LinearRegionItem] = []
        for item in (self.zero, self.yielded, self.curve, self.reactions, *self.limits, self.peak):
            self.addItem(item)
        self.addItem(self.cursor_line)
        self.labels, self.heading = Labels(self.vb), Labels(self.vb)
        self.vb.sigResized.connect(self._refit)

    def _refit(self) -> None:
        if self.shown:
            self.fit()
            self.redraw()

    def show_plot(self, plot: Plot, shown: Scene) -> None:
        """Replaces the curve, and keeps the scale."""
        if shown.faded:
            plot = replace(
                plot, limits=(), marks=(), lift_off=(), yielded=(), limit_text="", mean_text=""
            )
        self.data, self.shown = plot, shown

    def fit(self) -> None:
        """Scales the y axis to the curve, with room for the title above and a label below."""
        assert self.data
        low, high = self.data.extent
        pixel = (high - low) / max(self.vb.height() - HEADING - 16, 10)
        above, below = (HEADING + 5) * pixel, 11 * pixel
        before, after = (above, below) if self.data.down else (below, above)
        self.invertY(self.data.down)
        self.setYRange(low - before, high + after, padding=0)
        slack = 0.08 * (high - low)  # ticks further out would crowd the next plot's
        self.getAxis("left").tick_only_between(low - slack, high + slack)

    def pixel(self, x: float, y: float) -> QPointF:
        """Returns where a point of the plot is in its view box."""
        return QPointF(self.vb.mapFromView(QPointF(x, y)))

    def redraw(self) -> None:
        """Brings every item up to date with the plot and the scale."""
        assert self.data and self.shown
        plot, theme = self.data, self.shown.theme
        colour = theme.border if self.shown.faded else theme.of_limit(plot.limit)
        self.getAxis("left").show_ticks(not plot.absent and not self.shown.faded)
        self.zero.setPen(pen(theme.muted))
        self.zero.setVisible(not plot.absent)
        for index, line in enumerate(self.limits):
            line.setVisible(index < len(plot.limits) and self._has_room_for(plot.limits[index]))
            if line.isVisible():
                line.setPen(pen(theme.bad, dashed=True))
                line.setValue(plot.limits[index])
        self.yielded.setVisible(bool(plot.yielded))
        if plot.yielded:
            starts, ends = np.array(plot.yielded).T
            self.yielded.setOpts(x0=starts, x1=ends, height=plot.y.max(), brush=wash(colour, 70))
        marks = () if plot.stems else plot.marks
        xs, ys = [mark.x for mark in marks], [mark.y for mark in marks]
        self.peak.setData(xs, ys, brush=colour, pen=pen(theme.surface))
        self.labels.show(
            self._draw(plot, self.shown, colour) + self._mark_lift_off(plot, self.shown)
        )
        self.follow(self._cursor)

    def _has_room_for(self, limit: float) -> bool:
        return bool(HEADING < self.pixel(0, limit).y() < self.vb.height())

    def _draw(self, plot: Plot, shown: Scene, colour: str) -> list[Label]:
        """Plots the curve or the reactions, and returns their labels."""
        self.curve.setVisible(not plot.stems)
        self.reactions.setVisible(plot.stems and len(plot.x) > 0)
        if self.reactions.isVisible():
            width = 7 * self.vb.viewPixelSize()[0]
            self.reactions.setOpts(x=plot.x, height=plot.y, width=width, brush=colour)
        elif not plot.stems:
            _plot_filled(self.curve, plot.x, plot.y, pen(colour, 1.6), 0.0, wash(colour, 60))
        if plot.absent and not shown.faded:
            middle = self.vb.rect().center()
            return [Label(plot.absent, middle.x(), middle.y() + HEADING / 2, shown.theme.muted)]
        return self._peak_labels(plot, shown.theme)

    def _peak_labels(self, plot: Plot, theme: Theme) -> list[Label]:
        """A label that would run into the one before it is left out."""
        labels, taken, zero = [], -np.inf, self.pixel(0, 0).y()
        for mark in plot.marks:
            point, width = self.pixel(mark.x, mark.y), text_width(mark.text, bold=True)
            fits_right = point.x() + 8 + width < self.vb.width()
            left = point.x() + 8 if fits_right else point.x() - 8 - width
            if plot.yielded:  # the name of the flat top goes in the middle of it
                left = max(min(point.x() - width / 2, self.vb.width() - width - 2), 2)
            if left >= taken:
                taken = left + width + 4
                y = point.y() + (0 if plot.stems else 7 if point.y() > zero else -7)
                if plot.yielded:
                    y = point.y() - 12
                y = min(max(y, HEADING + 6), self.vb.height() - 7)
                plate = wash(theme.surface, 200)
                labels.append(Label(mark.text, left, y, theme.text, 0, bold=True, plate=plate))
        return labels

    def _mark_lift_off(self, plot: Plot, shown: Scene) -> list[Label]:
        """Hatches where the member has left the ground, and returns the labels that fit."""
        while len(self.lift_off) < len(plot.lift_off):
            self.lift_off.append(pg.LinearRegionItem(movable=False, pen=pg.mkPen(None)))
            self.lift_off[-1].setZValue(-5)
            self.addItem(self.lift_off[-1])
        for region in self.lift_off[len(plot.lift_off) :]:
            region.hide()
        labels, word, height = [], shown.locale.tr("lift-off"), self.vb.height()
        for region, ends in zip(self.lift_off, plot.lift_off, strict=False):
            region.setRegion(ends)
            region.setSpan(HEADING / max(height, HEADING), 1)
            region.setBrush(QBrush(wash(shown.theme.muted, 70), Qt.BrushStyle.BDiagPattern))
            region.show()
            left, right = (self.pixel(end, 0).x() for end in ends)
            if text_width(word) + 6 < right - left:
                labels.append(
                    Label(word, (left + right) / 2, (HEADING + height) / 2, shown.theme.text)
                )
        return labels

    def reading(self) -> str:
        """Returns the value under the pointer and its position, such as `0.4 in at 3 ft`."""
        plot, shown, x = self.data, self.shown, self._cursor
        if plot is None or shown is None or x is None or shown.faded or plot.stems or plot.absent:
            return ""
        value, locale, along = (
            float(np.interp(x, plot.x, plot.y)),
            shown.locale,
            x_kind(shown.result),
        )
        if abs(value) <= 1e-4 * np.abs(plot.y).max():
            value = 0.0  # round-off
        return locale.tr(
            "{value} at {place}",
            value=Quantity(value * locale.unit(plot.kind).size, plot.kind),
            place=Quantity(x * locale.unit(along).size, along),
        )

    def follow(self, x: float | None) -> None:
        """Reads the curve out at `x`, or nowhere, and writes the heading."""
        assert self.data and self.shown
        self._cursor, plot, theme = x, self.data, self.shown.theme
        self.cursor_line.setVisible(x is not None)
        if x is not None:
            self.cursor_line.setPen(pen(wash(theme.muted, 130)))
            self.cursor_line.setValue(x)
        colour = theme.muted if self.shown.faded else theme.of_limit(plot.limit)
        width, y, reading = self.vb.width(), HEADING / 2, self.reading()
        heading = [
            Label(plot.title, 6, y, colour, 0, bold=True),
            Label(plot.limit_text, width - 4, y, theme.bad, 1),
        ]
        right = width - 14 - text_width(plot.limit_text)
        free = right - text_width(plot.title, bold=True) - 14
        if plot.mean_text and not reading and text_width(plot.mean_text) < free:
            heading.append(Label(plot.mean_text, right, y, theme.text, 1))
        if (
            reading
            and 2 * text_width(plot.title, bold=True) + text_width(reading, bold=True) > width - 20
        ):
            heading = []  # a narrow plot has room for one or the other
        readout = Label(reading, width / 2, y, theme.text, bold=True, plate=theme.surface)
        self.heading.show([*heading, readout])


class BentMember(Trace):
    """The deflection plot, drawn as the member itself: `curve` is its underside, to scale."""

    def __init__(self) -> None:
        super().__init__()
        self.drawing: MemberDrawing | None = None
        self.ground = pg.PlotDataItem(antialias=True)
        self.body = pg.PlotCurveItem(antialias=True, fillLevel="enclosed", connect="finite")
        self.dimension_lines = pg.PlotCurveItem(connect="pairs")
        for z, item in enumerate((self.ground, self.dimension_lines, self.body), -4):
            item.setZValue(z)
            self.addItem(item)
        self.zero.setZValue(-3)
        self.supports = Picture(self.vb, 1)
        self.load = DraggableLoad(self.vb, -101, Qt.CursorShape.SizeHorCursor)
        self.held: int | None = None  # the load that is highlighted
        self.is_movable = False
        self.margin = 0.0  # the share of the member's length that is shown beyond each end
        self._scale = bent.DeflectionScale(0.0, 1.0)

    def _area(self) -> QRectF:
        inset = self.vb.width() * self.margin / (1 + 2 * self.margin)
        width, height = max(self.vb.width() - 2 * inset, 1), max(self.vb.height(), 90)
        return QRectF(inset, HEADING, width, height - HEADING)

    def fit(self) -> None:
        assert self.data and self.shown
        self.margin = bent.side_margin(self.shown.result, self.vb.width(), self.vb.height())
        self._scale = bent.fit_scale(self.shown.result, self.data, self._area())
        top, bottom = self._deflections(np.array([0, max(self.vb.height(), 1)]))
        self.invertY(True)
        self.setYRange(top, bottom, padding=0)
        self.getAxis("left").tick_only_between(
            *bent.tick_range(self.data, self._area(), self._scale)
        )

    def _deflections(self, ys: Array) -> Array:
        return (ys - self._scale.level) / self._scale.pixels

    def _in_plot_units(self, xs: Array, ys: Array) -> tuple[Array, Array]:
        assert self.shown
        area = self._area()
        return (xs - area.left()) / area.width() * self.shown.length, self._deflections(ys)

    def _has_room_for(self, limit: float) -> bool:
        return bool(self._scale.y(limit) < self._area().bottom() - BELOW)

    def _mark_lift_off(self, plot: Plot, shown: Scene) -> list[Label]:
        """Marks nothing, because the gap drawn under the member already shows lift-off."""
        return []

    def _draw(self, plot: Plot, shown: Scene, colour: str) -> list[Label]:
        result, locale, theme, make_drawing, faded = shown
        area = self._area()
        bend = bent.bend_of(result, plot, area, self._scale, locale)
        self.drawing = drawing = make_drawing(result, area, locale, theme, bend)
        drawing.margin = area.left()
        self.getAxis("left").show_ticks(bool(plot.y.any()) and not faded)
        self.zero.setPen(pen(wash(theme.muted, 150), dashed=True))
        if isinstance(result.case.loading, Machine):  # the line would cross its picture
            self.zero.hide()
        self.curve.setData(plot.x, plot.y, pen=pen(colour))
        outlines = [np.c_[outline, [np.nan, np.nan]] for outline in drawing.layer_outlines()]
        self.body.setData(
            *self._in_plot_units(*np.hstack(outlines)),
            pen=pen(theme.text if not theme.dark else QColor(drawing.colour).lighter(140)),
            brush=drawing.colour,
            connect="finite",
        )
        self._draw_ground(drawing)
        self.supports.show_picture(drawing.paint_supports)
        self.load.show_picture(lambda painter: drawing.paint_load(painter, self.held))
        self.load.handles = drawing.handles() if self.is_movable and not faded else []
        for item in (self.body, self.ground, self.supports):
            item.setOpacity(0.4 if faded else 1.0)
        lines, labels = ([], []) if faded else drawing.dimensions()
        ends = np.array([line.toTuple() for line in lines]).reshape(-1, 2)
        self.dimension_lines.setData(
            *self._in_plot_units(*ends.T), pen=pen(wash(theme.muted, 170)), connect="pairs"
        )
        if faded:
            return []
        if plot.absent:
            ink = theme.bad if bent.has_tipped(result) else theme.muted
            y = area.bottom() - BELOW
            labels.append(Label(plot.absent, area.center().x(), y, ink, bold=True))
        return [*labels, *drawing.load_labels(), *bent.peak_label(plot, drawing, self._scale)]

    def _draw_ground(self, drawing: MemberDrawing) -> None:
        surface = drawing.ground()
        self.ground.setVisible(surface is not None)
        if surface is not None:
            bottom = (drawing.area.bottom() - self._scale.level) / self._scale.pixels
            xs, ys = self._in_plot_units(*surface)
            edge, earth = pen(drawing.theme.soil), drawing.earth(0.0, bottom)
            _plot_filled(self.ground, xs, ys, edge, bottom, earth)


class MemberPlots(Canvas):
    """The four plots. Their y scales are held while edits follow one another, then refitted."""

    def __init__(self, shares: tuple[int, ...] = (52, 21, 14, 13)) -> None:
        """`shares` are each plot's percentage of the height."""
        super().__init__()
        self._shares = shares
        self.bent = BentMember()
        self.traces = [self.bent, Trace(), Trace(), Trace()]
        self.x_axis = Axis("bottom")
        self.x_axis.setHeight(_X_AXIS_HEIGHT)
        self.x_axis.linkToView(self.traces[-1].vb)
        for row, trace in enumerate(self.traces):
            self.addItem(trace, row, 0)
        under = self.addLayout(len(self.traces), 0)
        under.setContentsMargins(_AXIS_WIDTH, 0, 0, 0)
        under.setFixedHeight(_X_AXIS_HEIGHT)
        under.addItem(self.x_axis)
        self.ci.setContentsMargins(2, _TOP_MARGIN, 8, 0)
        self.shown: Scene | None = None
        self._axes: tuple[object, ...] = ()  # what the axes were last fitted for
        self._idle = QTimer(self, singleShot=True, interval=_IDLE_MS)
        self._idle.timeout.connect(self.rescale)
        self.scene().sigMouseMoved.connect(self._read_out)
        self.bent.vb.sigResized.connect(self.rescale)  # the margin may change

    def show_result(
        self,
        result: Result,
        locale: Locale,
        theme: Theme,
        plots: list[Plot] | None = None,
        make_drawing: DrawingMaker = MemberDrawing,
    ) -> None:
        """Plots the result, or these `plots` of it."""
        self.shown, plots = (
            Scene(result, locale, theme, make_drawing),
            plots or plots_of(result, locale),
        )
        for trace, plot in zip(self.traces, plots, strict=True):
            trace.show_plot(plot, self.shown)
        self.bent.load.setOpacity(1.0)
        axes = (locale, theme, x_kind(result), *((plot.title, plot.absent) for plot in plots))
        if axes == self._axes:
            self._idle.start()
            self._redraw()
            return
        self._axes = axes
        self.set_theme(theme)
        for axis in (self.x_axis, *(trace.getAxis("left") for trace in self.traces)):
            axis.dress(locale, theme)
        self.x_axis.last_unit = locale.symbol(x_kind(result))
        self.rescale()

    def fade(self, moved: Result | None = None) -> None:
        """Leaves the old shapes, without a number, until the next result.

        `moved` is the old result with its loads where they are being dragged to.
        """
        if self.shown is None or (self.shown.faded and moved is None):
            return
        self.shown = self.shown._replace(result=moved or self.shown.result, faded=True)
        for trace in self.traces:
            assert trace.data
            trace.show_plot(trace.data, self.shown)
        self.bent.load.setOpacity(1.0 if moved else 0.4)
        self._redraw()

    def rescale(self) -> None:
        """Fits each y axis to its curve."""
        if self.shown:
            for trace in self.traces:
                trace.fit()
            self._redraw()

    def _redraw(self) -> None:
        assert self.shown
        length = self.shown.length
        self.x_axis.tick_only_between(0, length)
        for trace in self.traces:
            trace.setXRange(0, length, padding=self.bent.margin)
            trace.redraw()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        if event:  # pyqtgraph also calls this with None, while it is being built
            height = self.height() - _X_AXIS_HEIGHT - _TOP_MARGIN
            for row, share in enumerate(self._shares):
                self.ci.layout.setRowFixedHeight(row, max(height * share // 100, 1))
        super().resizeEvent(event)

    def _read_out(self, point: QPointF) -> None:
        if self.shown and not self.bent.load.is_dragging:
            x = self.bent.vb.mapSceneToView(point).x()
            self._follow(min(max(x, 0.0), self.shown.length))
        elif self.bent.cursor_line.isVisible():
            self._follow(None)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._follow(None)

    def _follow(self, x: float | None) -> None:
        for trace in self.traces if self.shown else ():
            trace.follow(x)
