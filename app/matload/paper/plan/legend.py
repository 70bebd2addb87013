"""The key to a plan: the scale of soil pressure with its limit, and what the patterns mean."""

from collections.abc import Callable

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from matload.language.bilingual import locales_of
from matload.language.locale import Locale
from matload.language.numbers import is_over
from matload.model.quantity import Kind, Quantity
from matload.model.result import Plan
from matload.paper.figures.labels import Label, paint_labels, text_width
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.paper.plan import inks
from matload.report.plan import BANDS, has_strayed, pressure_scale
from matload.report.plots import SAME_PEAK

_LINE_HEIGHT = 15


def height_in(locale: Locale) -> float:
    """Returns the legend's height in pixels. A bilingual one needs a line more."""
    return 63 + _LINE_HEIGHT * len(locales_of(locale))


def mark_intended(painter: QPainter, at: QPointF, colour: str) -> None:
    """Paints the cross that marks the load's intended position."""
    painter.setPen(inks.line(colour, 1.3))
    painter.drawLine(QLineF(at.x() - 3, at.y() - 3, at.x() + 3, at.y() + 3))
    painter.drawLine(QLineF(at.x() - 3, at.y() + 3, at.x() + 3, at.y() - 3))


def _key_governing(painter: QPainter, box: QRectF) -> None:
    painter.fillRect(box, QColor(inks.HALO))
    inks.mark_governing(painter, box.adjusted(1, 1, -1, -1))


def pressure_text(pressure: float, locale: Locale) -> str:
    """Returns a pressure, given in psi, as a bare number in the unit shown."""
    return locale.number(locale.convert(Quantity(pressure, Kind.PRESSURE)))


def unloaded_text(plan: Plan, locale: Locale) -> str:
    """Returns what the hatched area is: lift-off, or what a method without a modulus leaves out."""
    has_modulus = plan.bearing and plan.bearing.modulus is not None
    return locale.tr("lift-off") if has_modulus else locale.tr("not counted on")


def title_labels(
    plan: Plan, left: float, right: float, y: float, locale: Locale, theme: Theme
) -> list[Label]:
    """Returns the colour bar's title, the peak pressure, and the worst peak within the wander."""
    assert plan.bearing
    peak, worst, limit = plan.bearing.peak_pressure, plan.worst_pressure or 0.0, plan.pressure_limit
    title = f"{locale.tr('Soil pressure')} ({locale.symbol(Kind.PRESSURE)})"
    labels = [Label(title, left, y, theme.text, 0, bold=True)]
    figures = [(peak, f"▲ {pressure_text(peak, locale)}")]
    if worst > peak * (1 + SAME_PEAK):
        figures.insert(0, (worst, f"({locale.tr('at worst')} {pressure_text(worst, locale)})"))
    for pressure, text in figures:
        colour = theme.bad if limit and is_over(pressure / limit) else theme.text
        labels.append(Label(text, right, y, colour, 1, bold=True))
        right -= text_width(text, bold=True) + 5
    return labels


def limit_label(
    plan: Plan, left: float, right: float, y: float, locale: Locale, theme: Theme
) -> list[Label]:
    """Returns the label of the bearing limit, if any, under a colour bar from `left` to `right`."""
    assert plan.bearing
    if (limit := plan.pressure_limit) is None:
        return []
    scale = pressure_scale(plan.bearing.peak_pressure, limit)
    text = f"{locale.tr('limit')} {pressure_text(limit, locale)}" + " →" * (not scale.reaches_limit)
    width, x = text_width(text, bold=True), left + (right - left) * scale.allowed / BANDS
    return [Label(text, max(min(x - width / 2, right - width), left), y, theme.bad, 0, bold=True)]


class Legend:
    """The key as it is painted on paper, filling `area`."""

    def __init__(self, plan: Plan, area: QRectF, locale: Locale, theme: Theme) -> None:
        assert plan.bearing
        self._plan, self._area = plan, area
        self._locale, self._theme = locale, theme
        self._scale = pressure_scale(plan.bearing.peak_pressure, plan.pressure_limit)

    def paint(self, painter: QPainter) -> None:
        area = self._area
        across = area.left(), area.right(), area.top() + 7
        paint_labels(painter, title_labels(self._plan, *across, self._locale, self._theme))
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
        locale, theme, scale = self._locale, self._theme, self._scale
        base, step, taken = bar.bottom() + 13, bar.width() / BANDS, []
        for label in limit_label(self._plan, bar.left(), bar.right(), base - 4, locale, theme):
            paint_labels(painter, [label])
            taken.append(QRectF(label.x, base - 10, text_width(label.text, bold=True), 12))
            x = bar.left() + scale.allowed * step
            if scale.reaches_limit:
                painter.setPen(inks.line(theme.text, 2))
                painter.drawLine(QLineF(x, bar.top() - 2, x, bar.bottom() + 3))
        painter.setFont(font(11))
        metrics = QFontMetricsF(font(11))
        for band in (0, BANDS, *range(2, BANDS, 2)):
            x, text = bar.left() + band * step, pressure_text(scale.edges[band], locale)
            width = metrics.horizontalAdvance(text)
            share = 0.0 if band == 0 else 1.0 if band == BANDS else 0.5
            wanted = QRectF(x - share * width - 7, base - 10, width + 14, 12)
            if not any(wanted.intersects(each) for each in taken):
                taken.append(self._write(painter, text, QPointF(x, base), theme.muted, share))

    def _keys(self, painter: QPainter, base: float) -> None:
        tr, theme, area = self._locale.tr, self._theme, self._area
        unloaded = unloaded_text(self._plan, self._locale)
        keys: list[tuple[str, Callable[[QRectF], None]]] = [
            (unloaded, lambda box: inks.paint_lifted(painter, box)),
            (tr("timber that governs"), lambda box: _key_governing(painter, box)),
        ]
        if self._plan.bearing and self._plan.bearing.yielded_area:
            flat = QColor(inks.YIELDED)
            keys.insert(0, (tr("ground yields"), lambda box: painter.fillRect(box, flat)))
        if has_strayed(self._plan):
            words = tr("intended position")
            keys.append((words, lambda box: mark_intended(painter, box.center(), theme.text)))
        x, metrics = area.left() + 1, QFontMetricsF(font(11))
        for words, paint in keys:
            width = metrics.horizontalAdvance(words) + 23
            if x + width > area.right() and x > area.left() + 1:
                x, base = area.left() + 1, base + _LINE_HEIGHT
            paint(QRectF(x, base - 8.5, 18, 9))
            self._write(painter, words, QPointF(x + 23, base), theme.muted, 0)
            x += width + 12
