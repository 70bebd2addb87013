"""pyqtgraph, dressed in the theme and speaking the user's language."""

from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from matload.gui.plots.inks import pen, wash
from matload.gui.plots.ticks import tick_step, tick_text
from matload.language.locale import Locale
from matload.paper.application import font
from matload.paper.theme import Theme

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
