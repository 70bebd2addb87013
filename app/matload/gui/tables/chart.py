"""A chart of allowable load against one field of a load table. Symbols show what governs."""

from collections.abc import Sequence
from math import inf
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Signal
from PySide6.QtGui import QFontMetricsF
from PySide6.QtWidgets import QComboBox, QVBoxLayout

from matload.fields.echo import field_label, setting_of
from matload.gui.document import Document
from matload.gui.plots.chart import SYMBOLS, Chart, move_labels_inside
from matload.gui.view import View, plain_label
from matload.language.catalogue import marked
from matload.language.numbers import NO_BREAK
from matload.model.quantity import Quantity
from matload.paper.layout.application import font
from matload.report.table.layout import TableLayout

_AXIS_WIDTH = 66  # pixels
_PADDING = 0.2  # at each end of the x axis, as a fraction of its range
_TICK_GAP = 10  # pixels
_LABEL_HEIGHT = 30  # pixels


class TableChart(View):
    """Plots the table's current cell, with the cells that differ from it in one chosen field."""

    picked = Signal(int)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._layout: TableLayout | None = None
        self._cell, self._chosen = 0, ""
        self._labels: list[Any] = []
        self.against = self.named(QComboBox(), marked("Chart against"))
        self.against.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.against.activated.connect(self._draw)
        self.caption = plain_label(role="muted", wrap=True)
        self.plot = self.named(Chart(), marked("Chart of allowable load"))
        self.plot.showGrid(x=False)
        self.plot.plotItem.layout.setContentsMargins(0, 8, 4, 2)
        self.plot.getAxis("left").setWidth(_AXIS_WIDTH)
        self.line, self.points = pg.PlotCurveItem(antialias=True), pg.ScatterPlotItem()
        self.points.sigClicked.connect(self._click)
        self.plot.addItem(self.line)
        self.plot.addItem(self.points)
        self.plot.getViewBox().sigResized.connect(lambda: self._draw())

        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        column.addWidget(self.label(marked("Chart against"), "muted"))
        column.addWidget(self.against)
        column.addWidget(self.caption)
        column.addWidget(self.plot, 1)

    def show_table(self, layout: TableLayout | None) -> None:
        """Charts a new table, against the same field as before if it has it."""
        chosen = self.against.currentData() or self._chosen
        self._layout, self._cell, self._chosen = layout, 0, chosen
        self.against.clear()
        names = list(layout.labels) if layout else []
        for name in names:
            self.against.addItem(
                field_label(name, self.words, *setting_of(self.document.draft)), name
            )
        for name in (chosen, "span", "thickness"):
            if name in names:
                self.against.setCurrentIndex(names.index(name))
                break
        self._draw()

    def follow(self, cell: int) -> None:
        """Makes this cell the current one."""
        self._cell = cell
        self._draw()

    def _click(self, _item: object, points: Sequence[Any], *_: object) -> None:
        self.picked.emit(points[0].data())

    def _draw(self) -> None:
        theme, layout, name = self.document.theme, self._layout, self.against.currentData()
        self.plot.setBackground(theme.surface)
        for side in ("left", "bottom"):
            self.plot.getAxis(side).dress(self.words, theme)
            self.plot.getAxis(side).setVisible(bool(layout and name))
        for label in self._labels:
            label.hide()
        if layout is None or name is None:
            self.caption.clear()
            self.line.clear()
            self.points.clear()
            return
        table, places = layout.table, self._x_values(layout, name)
        cells = table.along(self._cell, name)
        # Each point is its x, its cell's index and its rating.
        rated = [
            (x, i, r) for x, i in zip(places, cells, strict=True) if (r := table.cells[i].rating)
        ]
        # A pressure and a force cannot share an axis, so plot only the current cell's kind.
        own = table.cells[self._cell].rating or (rated[0][2] if rated else None)
        kind = own.allowable.kind if own else None
        rated = sorted(each for each in rated if each[2].allowable.kind is kind)
        xs, loads = [x for x, *_ in rated], [self.words.convert(r.allowable) for *_, r in rated]
        self.line.setData(xs, loads, pen=pg.mkPen(theme.muted, width=1.2))
        self.points.setData(
            [
                {
                    "pos": (x, load),
                    "data": cell,
                    "symbol": SYMBOLS[rating.governs][0],
                    "size": 15 if cell == self._cell else 10,
                    "brush": theme.of_limit(rating.governs),
                    "pen": theme.text if cell == self._cell else theme.surface,
                }
                for (x, cell, rating), load in zip(rated, loads, strict=True)
            ]
        )
        texts = [" ".join(layout.cell(cell)) for _, cell, _ in rated]
        needed = len(texts) * max(map(QFontMetricsF(font(11)).horizontalAdvance, texts), default=0)
        crowded = needed > 0.85 * (self.plot.width() - _AXIS_WIDTH)
        for place, (x, cell, rating) in enumerate(rated):
            if crowded and cell != self._cell:
                continue
            label = self._label(0 if crowded else place)
            label.setText(texts[place], theme.of_limit(rating.governs))
            label.setPos(x, loads[place])
            # Put the label above its point, shifted sideways to clear a steep line. The first and
            # last labels shift only inwards.
            around = loads[max(place - 1, 0) : place + 2]
            rise = (around[-1] - around[0]) / (max(loads) or 1)
            least = 0.1 if x == max(places) else -0.45
            most = -0.1 if x == min(places) else 0.45
            label.setAnchor((0.5 + min(max(2.5 * rise, least), most), 1.25))
            label.show()
        ticks = sorted(zip(places, layout.labels[name], strict=True))
        units = {text.rpartition(NO_BREAK)[2] for _, text in ticks}
        if len(units) == 1 and (unit := units.pop()):  # only the first tick shows the unit
            ticks[1:] = [(x, text.removesuffix(NO_BREAK + unit)) for x, text in ticks[1:]]
        self.plot.getAxis("bottom").setTicks([self._ticks_that_fit(ticks)])
        unit = self.words.symbol(kind) if kind else ""
        title = f"{self.words.tr('Allowable load')} ({unit})"
        self.plot.getAxis("left").dress(self.words, theme, title)
        self.plot.setXRange(min(places), max(places), padding=_PADDING)
        headroom = 1 - _LABEL_HEIGHT / max(self.plot.getViewBox().height(), 3 * _LABEL_HEIGHT)
        self.plot.setYRange(0, (max(loads, default=0) or 1) / headroom, padding=0)
        move_labels_inside(self.plot)
        self.caption.setText(layout.cell_name(self._cell, but=name))

    def _ticks_that_fit(self, ticks: list[tuple[float, str]]) -> list[tuple[float, str]]:
        """Returns the ticks whose labels neither overlap nor run off the right end of the axis."""
        extent = (ticks[-1][0] - ticks[0][0]) * (1 + 2 * _PADDING) or 1.0
        scale, metrics = (self.plot.width() - _AXIS_WIDTH - 4) / extent, QFontMetricsF(font(12))
        end = (ticks[-1][0] + _PADDING * (ticks[-1][0] - ticks[0][0])) * scale + _TICK_GAP
        kept: list[tuple[float, str]] = []
        free_from = -inf
        for place, text in ticks:
            half = (metrics.horizontalAdvance(text) + _TICK_GAP) / 2
            if not kept or free_from + half <= place * scale <= end - half:
                kept.append((place, text))
                free_from = place * scale + half
        return kept

    def _label(self, place: int) -> Any:
        """Returns the text item at this index, which is created on first use."""
        if place == len(self._labels):
            self._labels.append(pg.TextItem(anchor=(0.5, 1.25)))
            self._labels[place].setFont(font(11))
            self.plot.addItem(self._labels[place], ignoreBounds=True)
        return self._labels[place]

    @staticmethod
    def _x_values(layout: TableLayout, name: str) -> list[float]:
        """Returns each value's x: to scale for quantities, evenly spaced for names such as 2x10."""
        table = layout.table
        found = [table.understood.get((name, typed)) for typed in table.plan.swept[name]]
        values = [each.value.value for each in found if each and isinstance(each.value, Quantity)]
        return values if len(values) == len(found) else list(map(float, range(len(found))))
