"""pyqtgraph, dressed in the theme and speaking the user's language."""

from collections.abc import Sequence
from math import ceil, floor, log10

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from matload.gui.plots.inks import pen, wash
from matload.language.locale import Locale
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme


def tick_step(least: float) -> float:
    """1, 2 or 5 times a power of ten."""
    decade = 10.0 ** floor(log10(least))
    return next(step * decade for step in (1, 2, 5, 10) if step * decade >= least)


def ticks_between(low: float, high: float, step: float) -> list[float]:
    return [count * step for count in range(ceil(low / step), floor(high / step) + 1)]


def tick_text(value: float, step: float, locale: Locale) -> str:
    return locale.fixed(value, max(0, -floor(log10(step) + 1e-9)))


_AXIS_WIDTH = 80
# By what governs: for pyqtgraph, and as text for a legend.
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
        self.room = 40 if orientation == "left" else 56
        if orientation == "left":
            self.setWidth(_AXIS_WIDTH)

    def dress(self, locale: Locale, theme: Theme, title: str = "") -> None:
        self.words = locale
        self.setPen(theme.border)
        self.setTextPen(theme.muted)
        if title:
            self.label.setFont(font(12))
            self.setLabel(title, color=theme.muted)
            self.resizeEvent()  # which alone centres a new title

    def tickSpacing(self, least: float, most: float, size: float) -> list[tuple[float, float]]:
        wanted = abs(most - least) * self.room / max(size, 1.0)
        return [(tick_step(wanted), 0)] if wanted else []

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [tick_text(value, spacing, self.words) for value in values]


def _still_plot() -> pg.PlotItem:
    """A plot that the mouse cannot pan or zoom."""
    box = pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
    box.disableAutoRange()
    plot = pg.PlotItem(
        viewBox=box, axisItems={side: Axis(side) for side in ("left", "bottom")}, enableMenu=False
    )
    plot.hideButtons()
    return plot


class Chart(pg.PlotWidget):  # type: ignore[misc]
    """A single plot that is drawn afresh each time."""

    def __init__(self) -> None:
        super().__init__(plotItem=_still_plot())
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plotItem.layout.setContentsMargins(4, 12, 16, 4)
        self.showGrid(x=True, y=True, alpha=0.4)

    def begin(self, locale: Locale, theme: Theme, x_title: str, y_title: str) -> None:
        self.plotItem.clear()
        self.setBackground(theme.surface)
        self.getAxis("bottom").dress(locale, theme, x_title)
        self.getAxis("left").dress(locale, theme, y_title)

    def rule(
        self, value: float, text: str, colour: str, *, upright: bool, place: float = 0.94
    ) -> None:
        """A dashed line right across the plot, with its label."""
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
        self.addItem(
            pg.ScatterPlotItem([x], [y], size=11, brush=theme.text, pen=pen(theme.surface, 1.5))
        )
        label = pg.TextItem(text, theme.text, anchor=anchor, fill=wash(theme.surface, 215))
        label.setFont(font(12, bold=True))
        label.setPos(x, y)
        self.addItem(label)


def move_labels_inside(chart: Chart) -> None:
    """Each that reaches over an edge of the plot is slid back, by its anchor."""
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
