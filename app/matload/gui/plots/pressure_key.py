"""The key under the plan: the colour bar of soil pressure with its limit, and the patterns."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor

from matload.gui.plots.inks import pen, wash
from matload.gui.plots.items import Labels
from matload.language.locale import Locale
from matload.model.result import Plan
from matload.paper.figures.labels import Label, text_width
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.paper.plan import inks, legend
from matload.report.plan import BANDS, has_strayed, pressure_scale

_BAR_LENGTH = 256  # in the colour bar's own coordinates


def hatching(colour: str) -> QBrush:
    """Returns the pattern that marks lift-off."""
    return QBrush(QColor(colour), Qt.BrushStyle.BDiagPattern)


class PressureKey(pg.GraphicsLayout):  # type: ignore[misc]
    """The plan's colour bar and legend. It is blank while the plan has no pressure to show."""

    def __init__(self) -> None:
        super().__init__()
        self.setContentsMargins(20, 19, 16, 38)
        self.setFixedHeight(90)
        self.bar = pg.ColorBarItem(
            (0, BANDS), width=10, interactive=False, orientation="h", colorMapMenu=False
        )
        self.bar.layout.setContentsMargins(0, 0, 0, 0)
        self.bar.axis.setStyle(tickFont=font(11), tickLength=3, hideOverlappingLabels=False)
        self.addItem(self.bar)
        self.limit = pg.InfiniteLine()
        crossed = QBrush(wash(inks.HALO, 170), Qt.BrushStyle.DiagCrossPattern)
        self._over_limit = pg.LinearRegionItem(brush=crossed, pen=pg.mkPen(None), movable=False)
        self.bar.addItem(self._over_limit)
        self.bar.addItem(self.limit)
        self.labels = Labels(self)
        self.patterns = pg.LegendItem(colCount=2, verSpacing=-5, labelTextSize="11px", frame=False)
        self.patterns.setParentItem(self)
        self.patterns.anchor((0, 0), (0, 0), (12, 45))
        self.patterns.setEnabled(False)  # a click would hide an entry
        self._listed: object = None
        self._shown: tuple[Plan, Locale, Theme] | None = None
        self.geometryChanged.connect(lambda: self._shown and self.show_key(*self._shown))

    def show_key(self, plan: Plan, locale: Locale, theme: Theme) -> None:
        self._shown = plan, locale, theme
        self.setOpacity(1.0 if plan.bearing else 0.0)
        if plan.bearing is None:
            self.labels.show([])
            return
        scale = pressure_scale(plan.bearing.peak_pressure, plan.pressure_limit)
        steps = np.repeat(np.linspace(0, 1, BANDS + 1), 2)[1:-1] + np.tile([1e-6, 0], BANDS)
        colours = [colour for colour in inks.band_colours(scale) for _ in range(2)]
        self.bar.setColorMap(pg.ColorMap(steps, colours))
        at_limit = _BAR_LENGTH * scale.allowed / BANDS
        self._over_limit.setRegion((at_limit, _BAR_LENGTH))
        self.limit.setVisible(scale.reaches_limit)
        self.limit.setPen(pen(theme.text, 2))
        self.limit.setValue(at_limit)

        left, right = 20, self.width() - 16
        labels = legend.title_labels(plan, left, right, 9, locale, theme)
        limit = legend.limit_label(plan, left, right, 41, locale, theme)
        self.labels.show(labels + limit)
        ticks = [
            (band, legend.pressure_text(scale.edges[band], locale))
            for band in range(0, BANDS + 1, 2)
        ]
        self.bar.axis.setTicks(
            [
                [
                    (band, text)
                    for band, text in ticks
                    if _is_clear(text, left + (right - left) * band / BANDS, limit)
                ]
            ]
        )
        self._list_patterns(plan, locale, theme)

    def _list_patterns(self, plan: Plan, locale: Locale, theme: Theme) -> None:
        unloaded, strayed = legend.unloaded_text(plan, locale), has_strayed(plan)
        yields = bool(plan.bearing and plan.bearing.yielded_area)
        if self._listed == (listed := (unloaded, strayed, yields, locale, theme)):
            return
        self._listed = listed
        for side in ("left", "right", "top", "bottom"):
            self.bar.getAxis(side).setPen(theme.border)
        self.bar.axis.setTextPen(theme.muted)
        dashes = pg.PlotDataItem(pen=pen(theme.text, 2, dashed=True))
        entries = [
            (_swatch(hatching(theme.muted)), unloaded),
            (dashes, locale.tr("timber that governs")),
        ]
        if yields:
            entries.append((_swatch(QBrush(QColor(inks.YIELDED))), locale.tr("ground yields")))
        if strayed:
            cross = pg.ScatterPlotItem(symbol="x", size=9, brush=theme.text, pen=None)
            entries.append((cross, locale.tr("intended position")))
        self.patterns.clear()
        self.patterns.setLabelTextColor(theme.muted)
        for sample, words in entries:
            self.patterns.addItem(sample, words)


def _swatch(brush: QBrush) -> pg.BarGraphItem:
    return pg.BarGraphItem(x=[0], height=[0], width=0, brush=brush, pen=pg.mkPen(None))


def _is_clear(text: str, x: float, labels: list[Label]) -> bool:
    """Returns whether a tick's text, centred on `x`, keeps clear of these labels."""
    half = text_width(text) / 2 + 6
    return all(
        x + half < each.x or x - half > each.x + text_width(each.text, bold=True) for each in labels
    )
