"""Wrapped text. It is never read as markup, and breaks its lines alike on screen and on paper."""

from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption

from matload.paper.layout.application import font
from matload.paper.layout.blocks import Block
from matload.paper.layout.theme import PAPER
from matload.report.sheets.working import Notation, Run, plain

_LINE_SPACING = 1.3
_SUBSCRIPT = 0.8
# The font has no ⊥. It is drawn over a space, so that it prints whatever fonts are installed.
_PERPENDICULAR, _ITS_SPACE = "⊥", "\u2007"


@dataclass(frozen=True, slots=True)
class Style:
    """How text looks. `size` is in units of 1/96 in."""

    size: int = 10
    bold: bool = False
    colour: str = PAPER.text


BODY = Style()
STRONG = Style(bold=True)
MUTED = Style(colour=PAPER.muted)
SMALL = Style(9, colour=PAPER.muted)


def sheet_font(size: int, bold: bool = False) -> QFont:
    """The font for paper, unhinted so that text is as wide at any scale."""
    chosen = font(size, bold=bold)
    chosen.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    chosen.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    for feature in ("calt", "liga"):  # their glyphs cannot be searched for or copied in a PDF
        chosen.setFeature(QFont.Tag(feature), 0)
    return chosen


@lru_cache(4096)  # without it, a PDF of 8 sheets takes 1.5 s in place of 1.1 s
def width_of(content: str | Notation, style: Style = BODY) -> float:
    """The width of the text on one line."""
    runs = (Run(content),) if isinstance(content, str) else content
    return sum(
        QFontMetricsF(_font_of(run, style)).horizontalAdvance(
            run.text.replace(_PERPENDICULAR, _ITS_SPACE)
        )
        for run in runs
    )


def _font_of(run: Run, style: Style) -> QFont:
    return sheet_font(round(style.size * _SUBSCRIPT) if run.subscript else style.size, style.bold)


def elided(content: str, width: float, style: Style) -> str:
    """The text, shortened with an ellipsis if it is wider than `width`."""
    metrics = QFontMetricsF(sheet_font(style.size, style.bold))
    return metrics.elidedText(content, Qt.TextElideMode.ElideRight, width - 2)


def text(content: str | Notation, width: float, style: Style = BODY, right: bool = False) -> Block:
    """A block of text wrapped to this width. `right` aligns it to the right."""
    runs = (Run(content),) if isinstance(content, str) else content
    if not (whole := plain(runs)):
        return Block(0)

    def paint(painter: QPainter) -> None:
        layout = _laid_out(runs, width, style, right)
        painter.setPen(QColor(style.colour))
        layout.draw(painter, QPointF(0, 0))
        if _PERPENDICULAR in whole:
            _draw_perpendiculars(painter, layout, whole, style)

    lines = _laid_out(runs, width, style, right).lineCount()
    return Block(lines * (style.size * _LINE_SPACING), paint)


def _laid_out(runs: Notation, width: float, style: Style, right: bool) -> QTextLayout:
    shown = plain(runs).replace(_PERPENDICULAR, _ITS_SPACE)
    layout = QTextLayout(shown, _font_of(Run(""), style))
    option = QTextOption(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setTextDirection(Qt.LayoutDirection.LeftToRight)
    option.setUseDesignMetrics(True)
    layout.setTextOption(option)
    layout.setFormats(_subscripts(runs, style))
    layout.setCacheEnabled(True)
    layout.beginLayout()
    pitch = style.size * _LINE_SPACING
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        line.setPosition(QPointF(0, line.lineNumber() * pitch + style.size - line.ascent()))
    layout.endLayout()
    return layout


def _subscripts(runs: Notation, style: Style) -> list[QTextLayout.FormatRange]:
    ranges, start = [], 0
    for run in runs:
        if run.subscript:
            lowered = QTextLayout.FormatRange()
            lowered.start, lowered.length = start, len(run.text)
            look = lowered.format
            look.setFont(_font_of(run, style))
            look.setBaselineOffset(-20)
            lowered.format = look
            ranges.append(lowered)
        start += len(run.text)
    return ranges


def _draw_perpendiculars(painter: QPainter, layout: QTextLayout, whole: str, style: Style) -> None:
    painter.setPen(QPen(QColor(style.colour), 0.07 * style.size))
    for index in (index for index, each in enumerate(whole) if each == _PERPENDICULAR):
        position = len(whole[:index].encode("utf-16-le")) // 2
        line = layout.lineForTextPosition(position)
        left, right = (line.cursorToX(at)[0] for at in (position, position + 1))  # type: ignore[index]
        middle, base = (left + right) / 2, line.y() + line.ascent() + 0.15 * style.size
        painter.drawLine(QLineF(left + 0.8, base, right - 0.5, base))
        painter.drawLine(QLineF(middle + 0.15, base, middle + 0.15, base - 0.5 * style.size))


def label(painter: QPainter, content: str, x: float, y: float, style: Style, at: float = 0) -> None:
    """Paints one line on the baseline `y`. `at` is the share of its width that lies left of `x`."""
    painter.setFont(sheet_font(style.size, style.bold))
    painter.setPen(QColor(style.colour))
    painter.drawText(QPointF(x - at * width_of(content, style), y), content)
