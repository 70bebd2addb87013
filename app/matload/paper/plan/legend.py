"""The key to a plan: the scale of soil pressure with its limit, and what the patterns mean."""

from collections.abc import Callable

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from matload.language.bilingual import sides_of
from matload.language.locale import Locale
from matload.language.numbers import is_over
from matload.model.plan import Plan
from matload.model.quantity import Kind, Quantity
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.paper.plan import inks
from matload.report.plan import BANDS, has_strayed, pressure_scale
from matload.report.plots import SAME_PEAK

_PITCH = 15


def height_in(locale: Locale) -> float:
    """In two languages, each key takes a line."""
    return 63 + _PITCH * len(sides_of(locale))


def mark_intended(painter: QPainter, at: QPointF, colour: str) -> None:
    painter.setPen(inks.line(colour, 1.3))
    painter.drawLine(QLineF(at.x() - 3, at.y() - 3, at.x() + 3, at.y() + 3))
    painter.drawLine(QLineF(at.x() - 3, at.y() + 3, at.x() + 3, at.y() - 3))


def _key_governing(painter: QPainter, box: QRectF) -> None:
    painter.fillRect(box, QColor(inks.HALO))
    inks.mark_governing(painter, box.adjusted(1, 1, -1, -1))


class Legend:
    def __init__(self, plan: Plan, area: QRectF, locale: Locale, theme: Theme) -> None:
        assert plan.bearing
        self._plan, self._bearing, self._area = plan, plan.bearing, area
        self._locale, self._theme = locale, theme
        self._scale = pressure_scale(plan.bearing.peak_pressure, plan.pressure_limit)

    def paint(self, painter: QPainter) -> None:
        area = self._area
        self._title(painter)
        bar = QRectF(area.left(), area.top() + 16, area.width(), 10)
        self._bar(painter, bar)
        self._ticks(painter, bar)
        self._keys(painter, bar.bottom() + 29)

    def _write(
        self, painter: QPainter, text: str, at: QPointF, colour: str, share: float
    ) -> QRectF:
        """`share` of the text lies left of `at`, unless it would then leave the area."""
        width = QFontMetricsF(painter.font()).horizontalAdvance(text)
        left = max(min(at.x() - share * width, self._area.right() - width), self._area.left())
        painter.setPen(QColor(colour))
        painter.drawText(QPointF(left, at.y()), text)
        return QRectF(left, at.y() - 10, width, 12)

    def _title(self, painter: QPainter) -> None:
        area, locale, theme = self._area, self._locale, self._theme
        painter.setFont(font(11, bold=True))
        title = f"{locale.tr('Soil pressure')} ({locale.symbol(Kind.PRESSURE)})"
        self._write(painter, title, QPointF(area.left(), area.top() + 11), theme.text, 0)
        peak, worst = self._bearing.peak_pressure, self._plan.worst_pressure or 0.0
        right = QPointF(area.right(), area.top() + 11)
        if worst > peak * (1 + SAME_PEAK):
            text = f"({locale.tr('at worst')} {self._number(worst)})"
            right.setX(self._write(painter, text, right, self._ink(worst), 1).left() - 5)
        self._write(painter, f"▲ {self._number(peak)}", right, self._ink(peak), 1)

    def _number(self, pressure: float) -> str:
        return self._locale.number(self._locale.convert(Quantity(pressure, Kind.PRESSURE)))

    def _ink(self, pressure: float) -> str:
        limit = self._plan.pressure_limit
        return self._theme.bad if limit and is_over(pressure / limit) else self._theme.text

    def _bar(self, painter: QPainter, bar: QRectF) -> None:
        step = bar.width() / BANDS
        for band, colour in enumerate(inks.band_colours(self._scale)):
            painter.fillRect(bar.adjusted(band * step, 0, 0, 0), colour)
        if self._scale.allowed < BANDS:
            inks.paint_over_limit(painter, [bar.adjusted(self._scale.allowed * step, 0, 0, 0)])
        painter.setPen(inks.line(self._theme.muted, 0.7))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(bar)

    def _ticks(self, painter: QPainter, bar: QRectF) -> None:
        locale, theme, scale, limit = (
            self._locale,
            self._theme,
            self._scale,
            self._plan.pressure_limit,
        )
        base, step = bar.bottom() + 13, bar.width() / BANDS
        number, taken = self._number, []
        if limit is not None:
            x = bar.left() + scale.allowed * step
            painter.setFont(font(11, bold=True))
            text = f"{locale.tr('limit')} {number(limit)}" + " →" * (not scale.reaches_limit)
            taken.append(self._write(painter, text, QPointF(x, base), theme.bad, 0.5))
            if scale.reaches_limit:
                painter.setPen(inks.line(theme.text, 2))
                painter.drawLine(QLineF(x, bar.top() - 2, x, bar.bottom() + 3))
        painter.setFont(font(11))
        metrics = QFontMetricsF(font(11))
        for band in (0, BANDS, *range(2, BANDS, 2)):
            x, text = bar.left() + band * step, number(scale.edges[band])
            width = metrics.horizontalAdvance(text)
            share = 0.0 if band == 0 else 1.0 if band == BANDS else 0.5
            wanted = QRectF(x - share * width - 7, base - 10, width + 14, 12)
            if not any(wanted.intersects(each) for each in taken):
                taken.append(self._write(painter, text, QPointF(x, base), theme.muted, share))

    def _keys(self, painter: QPainter, base: float) -> None:
        tr, theme, area = self._locale.tr, self._theme, self._area
        unloaded = tr("not counted on") if self._bearing.modulus is None else tr("lift-off")
        keys: list[tuple[str, Callable[[QRectF], None]]] = [
            (unloaded, lambda box: inks.paint_lifted(painter, box)),
            (tr("timber that governs"), lambda box: _key_governing(painter, box)),
        ]
        if has_strayed(self._plan):
            words = tr("intended position")
            keys.append((words, lambda box: mark_intended(painter, box.center(), theme.text)))
        x, metrics = area.left() + 1, QFontMetricsF(font(11))
        for words, paint in keys:
            width = metrics.horizontalAdvance(words) + 23
            if x + width > area.right() and x > area.left() + 1:
                x, base = area.left() + 1, base + _PITCH
            paint(QRectF(x, base - 8.5, 18, 9))
            self._write(painter, words, QPointF(x + 23, base), theme.muted, 0)
            x += width + 12
