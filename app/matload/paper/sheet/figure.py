"""The drawing over its four plots, on one x axis."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import ceil, floor, log10

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from matload.language.locale import Locale
from matload.model.result import Result
from matload.paper.figures import drawing
from matload.paper.layout.blocks import Block, padded, stack
from matload.paper.layout.text import MUTED, SMALL, STRONG, Style, label, text, width_of
from matload.paper.layout.theme import PAPER
from matload.report.plots import Mark, Plot, x_kind
from matload.report.sheets.contents import Sheet
from matload.report.sheets.working import scientific

LEFT, RIGHT = 38.0, 14.0  # room for the y axis, and for labels at the far end
_TITLE = 18.0
_DRAWING_SCALE = 0.88  # from the window's type to the sheet's
_LABEL = 15.5
AXIS_HEIGHT = 18.0
_ABSENT = 34.0
_PLOT_HEIGHTS = 64.0, 124.0
_GRID, _LIFTED = "#e3e6ea", "#e9e9e9"
_VALUE = Style(9, bold=True)


def figure(sheet: Sheet, width: float, room: float) -> Block:
    """The member over its four plots, as near to the height `room` as legible plots allow."""
    result, locale = sheet.result, sheet.locale
    across = width - LEFT - RIGHT
    member = member_drawing(result, locale, LEFT, across, _DRAWING_SCALE)
    caption = padded(stack([text(each.caption, width, SMALL) for each in sheet.wordings], 2), 3)
    least, most = _PLOT_HEIGHTS
    spare = room - member.height - caption.height - AXIS_HEIGHT - 6
    if not result.diagram.curves:
        reason = padded(text(sheet.plots[0].absent, across, STRONG), 4, 2, LEFT)
        return stack([padded(member, 6), reason, caption])
    height = min(max(spare / len(sheet.plots), least), most)
    plots = plot_blocks(sheet.plots, result, locale, width, height)
    return stack([padded(member, 6), *plots, caption])


def plot_blocks(
    plots: Sequence[Plot],
    result: Result,
    locale: Locale,
    width: float,
    height: float,
    *,
    with_key: bool = True,
) -> list[Block]:
    """A block `height` high for each plot, and one for their shared x axis.

    Without `with_key`, a title does not give its limit's value, and so needs less width.
    """
    if not with_key:
        plots = [replace(plot, limit_text="") for plot in plots]
    across = width - LEFT - RIGHT
    length = result.diagram.length / locale.unit(x_kind(result)).size
    blocks = [
        Block(_ABSENT, partial(_paint_absent, plot.title, words))
        if (words := _in_words(plot, locale))
        else Block(height, _PlotPainter(plot, length, across, height, locale).paint)
        for plot in plots
    ]

    def paint_axis(painter: QPainter) -> None:
        for tick in _ticks(0, length, across / 42):
            x = LEFT + across * tick / length
            label(painter, locale.number(tick, 4), x, 13, SMALL, 0.5)
        label(painter, f"x ({locale.symbol(x_kind(result))})", LEFT - 7, 13, SMALL, 1)

    if drawn := [index for index, plot in enumerate(plots) if not _in_words(plot, locale)]:
        blocks.insert(drawn[-1] + 1, Block(AXIS_HEIGHT, paint_axis))
    return blocks


def member_drawing(
    result: Result, locale: Locale, left: float, across: float, scale: float
) -> Block:
    """The member with its loads and supports, starting at `left` and `across` long."""
    area = QRectF(left / scale, 0, across / scale, drawing.straight_height(result, across / scale))

    def paint(painter: QPainter) -> None:
        painter.scale(scale, scale)
        drawing.MemberDrawing(result, area, locale, PAPER).paint(painter)

    return Block(area.height() * scale, paint)


def _ticks(low: float, high: float, most: float) -> list[float]:
    rough = (high - low) / most
    power = 10.0 ** floor(log10(rough))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough * (1 - 1e-9))
    return [step * each for each in range(ceil(low / step - 1e-6), floor(high / step + 1e-6) + 1)]


def _in_words(plot: Plot, locale: Locale) -> str:
    """What stands in place of a plot that would be an empty frame."""
    return plot.absent or ("" if plot.y.any() or plot.worst else locale.tr("Zero all along"))


def _paint_absent(title: str, words: str, painter: QPainter) -> None:
    label(painter, title, LEFT, 13, STRONG)
    label(painter, words, LEFT, 27, MUTED)


class _PlotPainter:
    def __init__(
        self, plot: Plot, length: float, width: float, height: float, locale: Locale
    ) -> None:
        self.plot, self.length, self.locale = plot, length, locale
        self.frame = QRectF(LEFT, _TITLE, width, height - _TITLE)
        self.colour = QColor(PAPER.of_limit(plot.limit))
        low, high = plot.extent
        margin = 0.07 * (high - low)
        self.low, self.high = low - margin, high + margin
        # A peak's label goes outside the curve, where it hides nothing.
        headroom = _LABEL / (self.frame.height() - _LABEL) * (self.high - self.low)
        for mark in plot.marks:
            if mark.y < 0:
                self.low = min(self.low, mark.y - headroom)
            else:
                self.high = max(self.high, mark.y + headroom)

    def x(self, position: float) -> float:
        return self.frame.left() + self.frame.width() * position / self.length

    def y(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return self.frame.top() + self.frame.height() * (share if self.plot.down else 1 - share)

    def paint(self, painter: QPainter) -> None:
        self._title(painter)
        self._grid(painter)
        painter.save()
        painter.setClipRect(self.frame.adjusted(-3, 0, 3, 0))
        if self.plot.worst:
            self._worst(painter, self.plot.worst)
        (self._stems if self.plot.stems else self._curve)(painter)
        self._level(painter, 0.0, QPen(QColor(PAPER.text), 0.6))
        for limit in self._shown_limits():
            self._level(painter, limit, _dashed())
        painter.restore()
        taken: list[tuple[float, float]] = []
        for mark in sorted(self.plot.marks, key=lambda each: -abs(each.y)):
            self._mark(painter, mark, taken)

    def _shown_limits(self) -> list[float]:
        return [limit for limit in self.plot.limits if self.low <= limit <= self.high]

    def _level(self, painter: QPainter, value: float, pen: QPen) -> None:
        painter.setPen(pen)
        painter.drawLine(
            QLineF(self.frame.left(), self.y(value), self.frame.right(), self.y(value))
        )

    def _title(self, painter: QPainter) -> None:
        """Paints the plot's title, with the keys for the limit and the lift-off beside it."""
        plot, right, base = self.plot, self.frame.right(), _TITLE - 4
        label(painter, plot.title, LEFT, base, STRONG)
        if plot.limit_text:
            label(painter, plot.limit_text, right, base, SMALL, 1)
            right -= width_of(plot.limit_text, SMALL) + 5
            if self._shown_limits():
                painter.setPen(_dashed())
                painter.drawLine(QLineF(right - 16, base - 3, right, base - 3))
                right -= 16
            right -= 8
        needs = width_of(plot.mean_text, SMALL)
        if plot.mean_text and right - needs > LEFT + width_of(plot.title, STRONG) + 6:
            label(painter, plot.mean_text, right, base, SMALL, 1)
            right -= needs + 8
        words = self.locale.tr("lift-off")
        left = right - width_of(words, SMALL) - 14
        if plot.lift_off and left > LEFT + width_of(plot.title, STRONG) + 6:
            label(painter, words, right, base, SMALL, 1)
            painter.setPen(QPen(QColor(PAPER.border), 0.5))
            painter.setBrush(QColor(_LIFTED))
            painter.drawRect(QRectF(left, base - 7, 10, 7))

    def _grid(self, painter: QPainter) -> None:
        frame = self.frame
        for start, end in self.plot.lift_off:
            band = QRectF(self.x(start), frame.top(), self.x(end) - self.x(start), frame.height())
            painter.fillRect(band, QColor(_LIFTED))
        painter.setPen(QPen(QColor(_GRID), 0.5))
        for tick in _ticks(0, self.length, frame.width() / 42):
            painter.drawLine(QLineF(self.x(tick), frame.top(), self.x(tick), frame.bottom()))
        most = min(frame.height() / 11.5, 6.5)
        for tick in _ticks(self.low, self.high, most):
            self._level(painter, tick, QPen(QColor(_GRID), 0.5))
            fits = tick == 0 or 1e-4 <= abs(tick) < 1e6
            number = self.locale.number(tick) if fits else scientific(tick, self.locale)
            label(painter, number, frame.left() - 5, self.y(tick) + 3, SMALL, 1)
        painter.setPen(QPen(QColor(PAPER.border), 0.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(frame)

    def _curve(self, painter: QPainter) -> None:
        points = [
            QPointF(self.x(x), self.y(y)) for x, y in zip(self.plot.x, self.plot.y, strict=True)
        ]
        ends = [QPointF(point.x(), self.y(0)) for point in (points[-1], points[0])]
        wash = QColor(self.colour)
        wash.setAlpha(40)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(wash)
        painter.drawPolygon(QPolygonF([*points, *ends]))
        top = self.y(self.plot.y.max())
        for start, end in self.plot.yielded:
            painter.drawRect(QRectF(QPointF(self.x(start), self.y(0)), QPointF(self.x(end), top)))
        painter.setPen(QPen(self.colour, 1.3, j=Qt.PenJoinStyle.RoundJoin))
        painter.drawPolyline(QPolygonF(points))

    def _worst(self, painter: QPainter, worst: Plot) -> None:
        pen = QPen(self.colour.darker(130), 1.3, c=Qt.PenCapStyle.RoundCap)
        pen.setDashPattern([0.1, 2.2])
        painter.setPen(pen)
        if worst.stems:
            (mark,) = worst.marks
            x = self.x(mark.x)
            painter.drawLine(QLineF(x, self.y(0), x, self.y(mark.y)))
        else:
            points = zip(map(self.x, worst.x), map(self.y, worst.y), strict=True)
            painter.drawPolyline(QPolygonF([QPointF(x, y) for x, y in points]))

    def _stems(self, painter: QPainter) -> None:
        painter.setPen(QPen(self.colour, 4, c=Qt.PenCapStyle.FlatCap))
        for x, y in zip(self.plot.x, self.plot.y, strict=True):
            painter.drawLine(QLineF(self.x(x), self.y(0), self.x(x), self.y(y)))

    def _mark(self, painter: QPainter, mark: Mark, taken: list[tuple[float, float]]) -> None:
        """Marks a peak, and adds its label's left and right to `taken`.

        A label that would overlap that of a greater peak is left out.
        """
        frame, point = self.frame, QPointF(self.x(mark.x), self.y(mark.y))
        painter.setPen(QPen(QColor("white"), 0.8))
        painter.setBrush(self.colour)
        if not self.plot.stems:
            painter.drawEllipse(point, 2.8, 2.8)
        width = width_of(mark.text, _VALUE) + 4
        left = min(max(point.x() - width / 2, frame.left() + 2), frame.right() - width - 2)
        if any(left < end and start < left + width for start, end in taken):
            return
        top = point.y() + (-14.5 if (mark.y < 0) == self.plot.down else 3.5)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor("white"))
        painter.drawRoundedRect(QRectF(left, top, width, 11), 2, 2)
        label(painter, mark.text, left + 2, top + 8.7, _VALUE)
        taken.append((left, left + width))


def _dashed() -> QPen:
    pen = QPen(QColor(PAPER.bad), 0.9, c=Qt.PenCapStyle.FlatCap)
    pen.setDashPattern([5, 3])
    return pen
