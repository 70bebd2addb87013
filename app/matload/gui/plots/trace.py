"""One plot's curve, limits and labels."""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QPainter, QPolygonF
from shiboken6 import VoidPtr

from matload.gui.lettering import Face, lettering
from matload.gui.plots.inks import pen, solid_wash, wash
from matload.language.locale import Locale
from matload.model.quantity import Quantity
from matload.paper.layout.theme import Theme
from matload.report.plots import Array, Plot

_TITLE_HEIGHT = 17
# Room for the title above the curve, and for a label below it.
_ABOVE, _BELOW = _TITLE_HEIGHT + 6, 13
_PLAIN, _BOLD = Face(11), Face(11, bold=True)
_NUDGE = 0.35


class Scale(NamedTuple):
    """The `pixels` to one unit, and the pixel at which the value is `zero`."""

    pixels: float
    zero: float

    def of(self, value: float) -> float:
        return value * self.pixels + self.zero

    def value_at(self, pixel: float) -> float:
        return (pixel - self.zero) / self.pixels


def _polygon(x: Array, y: Array) -> QPolygonF:
    """Written straight into Qt's memory: a QPointF for each point would take most of a frame."""
    polygon = QPolygonF()
    polygon.resize(len(x))
    memory: Any = VoidPtr(polygon.data(), 16 * len(x), True)  # type: ignore[call-arg, arg-type]
    points = np.frombuffer(memory, np.float64)
    points[0::2], points[1::2] = x, y
    return polygon


class Trace:
    def __init__(self) -> None:
        self._shown: tuple[Plot, Locale, Theme] | None = None
        self._cursor: float | None = None
        self._place = ""
        self.faded = False
        self.area, self.extent = QRectF(), (0.0, 1.0)
        self.across = self.up = Scale(1.0, 0.0)

    @property
    def plot(self) -> Plot | None:
        return self._shown[0] if self._shown else None

    def show_plot(self, shown: tuple[Plot, Locale, Theme]) -> None:
        self._shown, self.faded = shown, False

    def fit(self, area: QRectF, across: Scale) -> None:
        """Scales the plot to fill the area. Later plots keep that scale."""
        assert self.plot
        self.area, self.across, self.extent = area, across, self.plot.extent
        low, high = self.extent
        pixels, top = max(area.height() - _ABOVE - _BELOW, 10) / (high - low), area.top() + _ABOVE
        if self.plot.down:
            self.up = Scale(pixels, top - low * pixels)
        else:
            self.up = Scale(-pixels, top + high * pixels)

    def follow(self, x: float | None, place: str) -> None:
        self._cursor, self._place = x, place

    def reading(self) -> str:
        """The value under the cursor."""
        if self._shown is None or self._cursor is None or self.faded:
            return ""
        plot, locale, _ = self._shown
        if plot.stems or plot.absent:
            return ""
        value = float(np.interp(self._cursor, plot.x, plot.y))
        # Digits that are small beside the peak are only noise.
        value = value if abs(value) > 1e-4 * np.abs(plot.y).max() else 0.0
        amount = Quantity(value * locale.unit(plot.kind).size, plot.kind)
        return locale.tr("{value} at {place}", value=amount, place=self._place)

    def paint(self, painter: QPainter) -> None:
        if self._shown is None:
            return
        plot, locale, theme = self._shown
        colour = theme.of_limit(plot.limit)
        if self.faded:
            plot = replace(plot, limits=(), marks=(), lift_off=(), limit_text="")
            colour = theme.border
        if plot.absent:
            painter.setPen(pen(theme.muted))
            lettering(plot.absent, _PLAIN).draw_in(painter, self.area, 0.5)
        else:
            painter.save()
            painter.setClipRect(self.area.adjusted(0, _TITLE_HEIGHT - 2, 0, 0).toRect())
            x = plot.x * self.across.pixels + self.across.zero
            # While the scale is held, a curve may be far outside it.
            y = (plot.y * self.up.pixels + self.up.zero).clip(-500, self.area.bottom() + 500)
            if not plot.stems:
                self._fill(painter, x, y, colour, theme)
            self._lift_off(painter, plot, locale, theme)
            self._levels(painter, plot, theme)
            (self._stems if plot.stems else self._curve)(painter, x, y, colour)
            self._marks(painter, plot, colour, theme)
            painter.restore()
        self._heading(painter, plot, theme.muted if self.faded else colour, theme)

    def _fill(self, painter: QPainter, x: Array, y: Array, colour: str, theme: Theme) -> None:
        outline = _polygon(x, y)
        outline.append(QPointF(x[-1], self.up.zero))
        outline.append(QPointF(x[0], self.up.zero))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(solid_wash(colour, theme.surface))
        painter.drawPolygon(outline)

    def _lift_off(self, painter: QPainter, plot: Plot, locale: Locale, theme: Theme) -> None:
        for start, end in plot.lift_off:
            zone = self.area.adjusted(0, _TITLE_HEIGHT, 0, 0)
            zone.setLeft(self.across.of(start))
            zone.setRight(self.across.of(end))
            painter.fillRect(zone, QBrush(wash(theme.muted, 70), Qt.BrushStyle.BDiagPattern))
            word = lettering(locale.tr("lift-off"), _PLAIN)
            if plot.name == "pressure" and word.width + 6 < zone.width():
                painter.setPen(pen(theme.text))
                word.draw_in(painter, zone, 0.5)

    def _levels(self, painter: QPainter, plot: Plot, theme: Theme) -> None:
        area, zero = self.area, self.up.zero
        painter.setPen(pen(theme.muted))
        painter.drawLine(QLineF(area.left(), zero, area.right(), zero))
        for level in map(self.up.of, plot.limits):
            if area.top() < level < area.bottom():
                painter.setPen(pen(theme.bad, dashed=True))
                painter.drawLine(QLineF(area.left(), level, area.right(), level))

    def _stems(self, painter: QPainter, x: Array, y: Array, colour: str) -> None:
        zero = self.up.zero
        for at, top in zip(x, y, strict=True):
            painter.fillRect(QRectF(at - 3, zero, 6, top - zero).normalized(), wash(colour, 255))

    def _curve(self, painter: QPainter, x: Array, y: Array, colour: str) -> None:
        """Hairlines side by side take a fraction of the time of one thick smooth line."""
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen(colour))
        line = _polygon(x, y)
        for shift in ((-_NUDGE, -_NUDGE), (_NUDGE, _NUDGE), (_NUDGE, -_NUDGE)):
            painter.drawPolyline(line.translated(*shift))

    def _marks(self, painter: QPainter, plot: Plot, colour: str, theme: Theme) -> None:
        area, taken = self.area, -1e9
        highest, lowest = area.top() + _TITLE_HEIGHT + 9, area.bottom() - 3
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for mark in plot.marks:
            x, y = float(self.across.of(mark.x)), float(self.up.of(mark.y))
            label = lettering(mark.text, _BOLD)
            width = label.width
            left = x + 8 if x + 8 + width < area.right() else x - 8 - width
            if left < taken:
                continue
            taken = left + width + 4
            outward = 12 if y > self.up.zero else -4
            baseline = min(max(y + (4 if plot.stems else outward), highest), lowest)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(wash(theme.surface, 200))
            painter.drawRoundedRect(QRectF(left - 2, baseline - 10, width + 4, 13), 3, 3)
            if not plot.stems:
                painter.setBrush(wash(colour, 255))
                painter.drawEllipse(QPointF(x, y), 3.2, 3.2)
            painter.setPen(pen(theme.text))
            label.draw(painter, left, baseline - label.ascent)

    def _heading(self, painter: QPainter, plot: Plot, colour: str, theme: Theme) -> None:
        area = self.area
        heading = QRectF(area.left() + 6, area.top() + 1, area.width() - 10, _TITLE_HEIGHT - 2)
        if reading := self.reading():
            side = (heading.width() - lettering(reading, _BOLD).width) / 2 - 4
            if lettering(plot.title, _BOLD).width > side:  # a narrow plot has room for one
                plot = replace(plot, title="", limit_text="")
        if plot.limit_text:
            painter.setPen(pen(theme.bad))
            lettering(plot.limit_text, _PLAIN).draw_in(painter, heading, 1.0)
        painter.setPen(pen(colour))
        lettering(plot.title, _BOLD).draw_in(painter, heading)
        if self._cursor is not None:
            x = self.across.of(self._cursor)
            painter.setPen(pen(theme.muted))
            painter.drawLine(QLineF(x, area.top() + _TITLE_HEIGHT, x, area.bottom()))
            painter.setPen(pen(theme.text))
            lettering(reading, _BOLD).draw_in(painter, heading, 0.5)
