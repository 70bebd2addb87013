"""The four plots, on one x axis."""

from itertools import accumulate, pairwise

from PySide6.QtCore import QEvent, QLineF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from matload.gui.lettering import Face, lettering
from matload.gui.plots.chart import tick_step, tick_text, ticks_between
from matload.gui.plots.inks import pen
from matload.gui.plots.trace import Scale, Trace
from matload.gui.widgets.backdrop import Backdrop
from matload.language.locale import Locale
from matload.model.quantity import Quantity
from matload.model.result import Result
from matload.paper.layout.theme import LIGHT, Theme
from matload.report.plots import Plot, plots_of, x_kind

# The share of the member's length that is left clear at each end.
_MARGIN = 0.025
_IDLE_MS = 90
_HEIGHTS = (1, 1, 1, 1.15)
# In pixels: around the plots and between them, a tick's length, and the least between two ticks.
_LEFT, _RIGHT, _BELOW, _GAP = 55, 8, 20, 2
_TICK, _X_PITCH, _Y_PITCH = 3, 56, 18
_TICK_FACE = Face(11)


class PlotStack(QWidget):
    """The scales are held until the editing pauses, and the axes are painted once for each."""

    moved = Signal()  # where the member lies across the widget has changed

    def __init__(self) -> None:
        super().__init__()
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMouseTracking(True)
        self.traces = [Trace() for _ in _HEIGHTS]
        self._result: Result | None = None
        self._look: tuple[object, ...] = ()
        self._words, self._theme = Locale(), LIGHT
        self._across = Scale(1.0, 0.0)
        self._axes, self._rescalings = Backdrop(self), 0
        self._idle = QTimer(self, singleShot=True, interval=_IDLE_MS)
        self._idle.timeout.connect(self.rescale)

    def member_span(self) -> tuple[float, float]:
        """The x of the member's two ends, in this widget's pixels."""
        left, right = _LEFT, max(self.width() - _RIGHT, _LEFT + 1)
        inset = (right - left) * _MARGIN / (1 + 2 * _MARGIN)
        return left + inset, right - inset

    def show_result(
        self, result: Result, locale: Locale, theme: Theme, plots: list[Plot] | None = None
    ) -> None:
        self._result, self._words, self._theme = result, locale, theme
        plots = plots or plots_of(result, locale)
        for trace, plot in zip(self.traces, plots, strict=True):
            trace.show_plot((plot, locale, theme))
        look = (locale, theme, x_kind(result), *((plot.title, plot.absent) for plot in plots))
        if look == self._look:
            self._idle.start()
            self.update()
        else:
            self._look = look
            self.rescale()

    def fade(self) -> None:
        """Leaves the old curves' outlines, without a number, until the next result."""
        for trace in self.traces:
            if not trace.faded:
                trace.faded = True
                self.update()

    def _length(self, result: Result) -> float:
        return self._words.convert(Quantity(result.diagram.length, x_kind(result)))

    def rescale(self) -> None:
        if self._result is None:
            return
        left, right = self.member_span()
        self._across = Scale((right - left) / self._length(self._result), left)
        unit = (self.height() - _BELOW + _GAP) / sum(_HEIGHTS)
        edges = [round(unit * share) for share in accumulate(_HEIGHTS, initial=0.0)]
        for trace, (top, end) in zip(self.traces, pairwise(edges), strict=True):
            area = QRectF(_LEFT, top, self.width() - _LEFT - _RIGHT, end - top - _GAP)
            trace.fit(area, self._across)
        self._rescalings += 1
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.moved.emit()
        self.rescale()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._axes.draw(painter, self._theme.surface, self._paint_axes, self._rescalings)
            for trace in self.traces:
                trace.paint(painter)

    def _paint_axes(self, painter: QPainter) -> None:
        if self._result:
            for trace in self.traces:
                self._paint_y_axis(painter, trace)
            self._paint_x_axis(painter, self._result)

    def _paint_y_axis(self, painter: QPainter, trace: Trace) -> None:
        area, (low, high) = trace.area, trace.extent
        x, step = area.left() - 1, tick_step(_Y_PITCH / abs(trace.up.pixels))
        painter.setPen(pen(self._theme.border))
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()))
        if trace.plot is None or trace.plot.absent:
            return
        slack = 0.08 * (high - low)  # ticks beyond it would crowd the next plot
        for value in ticks_between(low - slack, high + slack, step):
            y = trace.up.of(value)
            painter.setPen(pen(self._theme.border))
            painter.drawLine(QLineF(x - _TICK, y, x, y))
            painter.setPen(pen(self._theme.muted))
            room = QRectF(0, y, x - _TICK - 5, 0)
            label = lettering(tick_text(value, step, self._words), _TICK_FACE, room.width())
            label.draw_in(painter, room, 1.0)

    def _paint_x_axis(self, painter: QPainter, result: Result) -> None:
        area, words, across = self.traces[-1].area, self._words, self._across
        y, step = area.bottom(), tick_step(_X_PITCH / across.pixels)
        painter.setPen(pen(self._theme.border))
        painter.drawLine(QLineF(area.left() - 1, y, area.right(), y))
        values = ticks_between(0.0, across.value_at(area.right()), step)
        for value in values:
            x, text = across.of(value), tick_text(value, step, words)
            if value == values[-1]:  # in place of a title
                text = words.with_unit(text, words.symbol(x_kind(result)))
            painter.setPen(pen(self._theme.border))
            painter.drawLine(QLineF(x, y, x, y + _TICK))
            painter.setPen(pen(self._theme.muted))
            label = lettering(text, _TICK_FACE)
            label.draw(painter, min(x - label.width / 2, self.width() - label.width), y + _TICK + 1)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._result is None:
            return
        kind = x_kind(self._result)
        x = min(max(self._across.value_at(event.position().x()), 0.0), self._length(self._result))
        self._follow(x, self._words.quantity(Quantity(x * self._words.unit(kind).size, kind)))

    def leaveEvent(self, event: QEvent) -> None:
        self._follow(None, "")

    def _follow(self, x: float | None, place: str) -> None:
        for trace in self.traces:
            trace.follow(x, place)
        self.update()
