"""pyqtgraph's axes, plots and widgets, set to the theme and to the user's language."""

from collections.abc import Sequence
from math import inf
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFrame

from matload.gui.plots.inks import pen, wash
from matload.language.locale import Locale
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.report.plots import tick_step, tick_text, ticks_between

# By default pyqtgraph drops mouse moves less than 10 ms apart, which loses the end of a quick drag.
pg.setConfigOption("mouseRateLimit", 0)

_AXIS_WIDTH = 80
# The symbol of each limit that can govern: pyqtgraph's name for it, and its character.
SYMBOLS = {
    "moment": ("s", "■"),
    "shear": ("d", "◆"),
    "deflection": ("o", "●"),
    "bearing": ("t1", "▲"),
    "crushing": ("star", "★"),
    "tipping": ("t", "▼"),
}


class Axis(pg.AxisItem):  # type: ignore[misc]
    """One row of round ticks, written as the language writes numbers, with no SI prefix."""

    def __init__(self, orientation: str) -> None:
        super().__init__(orientation)
        self.words = Locale()
        self.enableAutoSIPrefix(False)
        self.setStyle(tickFont=font(11), tickLength=3, hideOverlappingLabels=False)
        self.tick_gap = 40 if orientation == "left" else 56  # the least, in pixels
        self.last_unit = ""  # written after the last tick, in place of a title
        self._ticked = (-inf, inf)
        self._has_ticks = True
        if orientation == "left":
            self.setWidth(_AXIS_WIDTH)

    def dress(self, locale: Locale, theme: Theme, title: str = "") -> None:
        """Sets the axis's number format, colours and title."""
        self.words = locale
        self.setPen(theme.border)
        self.setTextPen(theme.muted)
        if title:
            self.label.setFont(font(12))
            self.setLabel(title, color=theme.muted)
            self.resizeEvent()  # pyqtgraph centres a new title only on a resize

    def tick_only_between(self, low: float, high: float) -> None:
        """Leaves the axis bare outside this range."""
        if self._ticked != (low, high):
            self._ticked = low, high
            self.setTicks(None)

    def show_ticks(self, shown: bool) -> None:
        """Shows or hides the ticks and their figures, and keeps the axis's room."""
        if self._has_ticks != shown:
            self._has_ticks = shown
            self.setTicks(None)

    def mark_lengths(
        self, low: float, high: float, origin: float, unit: float, symbol: str, pixels: float
    ) -> None:
        """Ticks from `low` to `high` at round lengths from `origin`, all three in inches.

        `unit` is the inches in the unit shown, and `pixels` the length of one inch.
        """
        step = tick_step(self.tick_gap / pixels / unit)
        values = ticks_between((low - origin) / unit, (high - origin) / unit, step)
        texts = self._texts(values, step, symbol)
        self.setTicks([[(origin + x * unit, text) for x, text in zip(values, texts, strict=True)]])

    def _texts(self, values: Sequence[float], step: float, unit: str) -> list[str]:
        texts = [tick_text(value, step, self.words) for value in values]
        if texts and unit:
            texts[-1] = self.words.with_unit(texts[-1], unit)
        return texts

    def tickValues(self, least: float, most: float, size: float) -> list[tuple[float, list[float]]]:
        if least == most or not self._has_ticks:
            return []
        least, most = sorted((least, most))
        step = tick_step((most - least) * self.tick_gap / max(size, 1.0))
        low, high = self._ticked
        return [(step, ticks_between(max(least, low), min(most, high), step))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return self._texts(values, spacing, self.last_unit)


class _FixedBox(pg.ViewBox):  # type: ignore[misc]
    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        event.ignore()  # so that it reaches a load that is drawn behind the curves


class FixedPlot(pg.PlotItem):  # type: ignore[misc]
    """A plot that the mouse cannot pan or zoom."""

    def __init__(self) -> None:
        box = _FixedBox(enableMouse=False, enableMenu=False, defaultPadding=0)
        box.disableAutoRange()
        axes = {side: Axis(side) for side in ("left", "bottom")}
        super().__init__(viewBox=box, axisItems=axes, enableMenu=False)
        self.hideButtons()
        self.layout.setContentsMargins(0, 0, 0, 0)


class Canvas(pg.GraphicsLayoutWidget):  # type: ignore[misc]
    """A frameless widget that holds several plots. It is blank until it has a theme."""

    def __init__(self) -> None:
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.ci.setSpacing(0)
        self.setBackground(None)
        self.ci.setOpacity(0.0)

    def set_theme(self, theme: Theme) -> None:
        self.setBackground(theme.surface)
        self.ci.setOpacity(1.0)

    def sizeHint(self) -> QSize:
        return QSize(320, 240)  # not the scene's size, which follows the widget's


class Chart(pg.PlotWidget):  # type: ignore[misc]
    """A single plot that is drawn afresh each time."""

    def __init__(self) -> None:
        super().__init__(plotItem=FixedPlot())
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plotItem.layout.setContentsMargins(4, 12, 16, 4)
        self.showGrid(x=True, y=True, alpha=0.4)

    def begin(self, locale: Locale, theme: Theme, x_title: str, y_title: str) -> None:
        """Clears the plot and titles its axes."""
        self.plotItem.clear()
        self.setBackground(theme.surface)
        self.getAxis("bottom").dress(locale, theme, x_title)
        self.getAxis("left").dress(locale, theme, y_title)

    def rule(
        self, value: float, text: str, colour: str, *, upright: bool, place: float = 0.94
    ) -> None:
        """Adds a dashed line right across the plot, labelled at the share `place` of its length."""
        anchors = [(0, 0.5), (1, 0.5)] if upright else [(1, 1), (1, 1)]
        line = pg.InfiniteLine(value, 90 if upright else 0, pen(colour, dashed=True))
        pg.InfLineLabel(
            line,
            text.replace("{", "{{").replace("}", "}}"),
            position=place,
            color=colour,
            anchors=anchors,
        ).setFont(font(12))
        self.addItem(line)

    def dot(self, x: float, y: float, text: str, theme: Theme, anchor: tuple[float, float]) -> None:
        """Adds a labelled point."""
        self.addItem(
            pg.ScatterPlotItem([x], [y], size=11, brush=theme.text, pen=pen(theme.surface, 1.5))
        )
        label = pg.TextItem(text, theme.text, anchor=anchor, fill=wash(theme.surface, 215))
        label.setFont(font(12, bold=True))
        label.setPos(x, y)
        self.addItem(label)


def move_labels_inside(chart: Chart) -> None:
    """Slides each label that reaches over an edge of the plot back inside it."""
    box = chart.getViewBox()
    room = box.sceneBoundingRect()
    for label in box.childGroup.childItems():
        if type(label) is not pg.TextItem or not label.isVisible():
            continue
        size, at = label.boundingRect().size(), box.mapViewToScene(label.pos())
        if size.isEmpty():
            continue
        x = max(label.anchor.x(), 1 - (room.right() - at.x()) / size.width())
        label.setAnchor(
            (
                min(x, (at.x() - room.left()) / size.width()),
                min(label.anchor.y(), (at.y() - room.top()) / size.height()),
            )
        )
