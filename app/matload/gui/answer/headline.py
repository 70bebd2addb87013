"""The allowable load, what governs it, and a bar for each limit.

Painted rather than laid out from labels, so that a new result moves nothing and costs little.
"""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPaintEvent

from matload.gui.document import Document
from matload.gui.lettering import SMALLEST_TEXT, Face, lettering
from matload.gui.view import View
from matload.gui.widgets.calculating import waiting_text
from matload.language.numbers import is_over
from matload.model.result import Result
from matload.paper.layout.application import font
from matload.rating.lift import tips_before_mat_fails
from matload.report import summary
from matload.report.limits import LimitRow, governing_limit, governs_text, limit_rows, limits_key
from matload.report.verdicts import brief_verdict_text, signed, verdict_text

_HEIGHT = 128
_LEFT, _RIGHT = 0.0, 1.0
_FULL_BAR = 1.2  # the utilization at the end of the track


def _write(
    painter: QPainter, area: QRectF, text: str, face: Face, colour: str, side: float = _LEFT
) -> float:
    """On one line, smaller if it must be. Gives the width that it took."""
    line = lettering(text, face, area.width())
    painter.setPen(QColor(colour))
    line.draw_in(painter, area, side)
    return line.width


class _Painted(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.setFixedHeight(_HEIGHT)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.document.theme.surface))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if result := self.document.result:
                self.paint(painter, result)
            else:
                self.paint_waiting(painter)

    def paint_waiting(self, painter: QPainter) -> None:
        """In place of a result."""

    def paint(self, painter: QPainter, result: Result) -> None:
        raise NotImplementedError


class Headline(_Painted):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.setMinimumWidth(280)
        self.title = ""
        self.load = self.meaning = self.governs = self.published = self.verdict = ""

    def refresh(self) -> None:
        result, words = self.document.result, self.words
        self.load = self.meaning = self.governs = self.published = self.verdict = ""
        self.title = summary.answer_title(result, words) if result else words.tr("Allowable load")
        if result:
            self.load, self.meaning = summary.answer(result, words)
            self.governs, self.published = (
                governs_text(result, words),
                summary.published_text(result, words),
            )
            self.verdict = verdict_text(result, words)
        elif not self.document.problems:
            self.meaning = waiting_text(self.document)
        self.setAccessibleName(words.labelled(self.title, f"{self.load} {self.meaning}"))
        self.setAccessibleDescription(
            ". ".join(filter(None, (self.verdict, self.governs, self.published)))
        )
        self.setToolTip(self.accessibleDescription())
        self.update()

    def _paint_title(self, painter: QPainter) -> None:
        area, title = QRectF(14, 8, self.width() - 16, 14), self.title.upper()
        _write(painter, area, title, Face(11, bold=True), self.document.theme.muted)

    def paint_waiting(self, painter: QPainter) -> None:
        self._paint_title(painter)
        area = QRectF(13, 22, self.width() - 16, 42)
        _write(painter, area, self.meaning, Face(22), self.document.theme.muted)

    def paint(self, painter: QPainter, result: Result) -> None:
        theme, width = self.document.theme, self.width() - 16.0
        self._paint_title(painter)
        taken = (
            _write(painter, QRectF(13, 22, width, 42), self.load, Face(34, bold=True), theme.text)
            + 12
        )
        self._paint_meaning(painter, QRectF(13 + taken, 2, width - taken, 57))
        top = 66.0
        if result.verdict:
            ink, wash = theme.of_verdict(result.verdict)
            text = signed(result.verdict, self.verdict)
            if lettering(text, Face(11, bold=True)).width > width - 17:
                text = signed(result.verdict, brief_verdict_text(result, self.words))
            line = lettering(text, Face(13, bold=True), width - 17)
            badge = QRectF(14, top - 2, line.width + 17, 23)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(wash))
            painter.drawRoundedRect(badge, 6, 6)
            painter.setPen(QColor(ink))
            line.draw_in(painter, badge.adjusted(8, 0, 0, 0))
            top += 24
        tips = tips_before_mat_fails(result)
        colour = theme.bad if tips else theme.of_limit(governing_limit(result))
        _write(painter, QRectF(14, top, width, 19), self.governs, Face(14, bold=True), colour)
        _write(painter, QRectF(14, top + 19, width, 17), self.published, Face(12), theme.muted)

    def _paint_meaning(self, painter: QPainter, area: QRectF) -> None:
        painter.setPen(QColor(self.document.theme.muted))
        if (line := lettering(self.meaning, Face(13))).width <= area.width():
            line.draw(painter, area.left(), area.bottom() - line.height)
            return
        flags = Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
        for size in range(13, SMALLEST_TEXT - 1, -1):
            painter.setFont(font(size))
            if area.contains(painter.boundingRect(area, flags, self.meaning)):
                break
        painter.drawText(area, flags, self.meaning)


class LimitBars(_Painted):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.setMinimumWidth(330)
        self.rows: list[LimitRow] = []

    def refresh(self) -> None:
        result, words = self.document.result, self.words
        self.rows = limit_rows(result, words) if result else []
        lines = [words.labelled(row.name, row.status or self._spoken(row)) for row in self.rows]
        if result and (key := limits_key(result, words)):
            lines.append(key)
        self.setAccessibleName(words.tr("Limits"))
        self.setAccessibleDescription("\n".join(lines))
        self.setToolTip(self.accessibleDescription())
        self.update()

    @staticmethod
    def _spoken(row: LimitRow) -> str:
        peak = f" ({row.demand} / {row.capacity})" if row.demand else ""
        return f"{row.percent}, {row.allowable}{peak}"

    def paint(self, painter: QPainter, result: Result) -> None:
        theme, words, right = self.document.theme, self.words, self.width() - 14.0
        widest = max(lettering(row.name, Face(13, bold=True)).width for row in self.rows)
        names = min(widest, 0.4 * right)
        track = QRectF(names + 12, 0, right - names - 12 - 132, 8)
        _write(
            painter,
            QRectF(track.right() - 90, 8, 140, 14),
            words.tr("UTILIZATION"),
            Face(11, bold=True),
            theme.muted,
            _RIGHT,
        )
        _write(
            painter,
            QRectF(right - 76, 8, 76, 14),
            words.tr("MAX. WEIGHT") if summary.lift_of(result.case) else words.tr("MAX. LOAD"),
            Face(11, bold=True),
            theme.muted,
            _RIGHT,
        )
        pitch = min(20.0, (_HEIGHT - 27) / len(self.rows))
        for place, row in enumerate(self.rows):
            top, face = 25.0 + pitch * place, Face(13, bold=row.governs)
            _write(painter, QRectF(4, top, names + 1, 20), row.name, face, theme.text)
            _write(
                painter, QRectF(right - 78, top, 78, 20), row.allowable, face, theme.text, _RIGHT
            )
            track.moveTop(top + 6)
            if row.utilization is None:
                room = QRectF(track.left(), top, track.width() + (50 if row.allowable else 132), 20)
                taken = _write(painter, room, row.status, Face(13), theme.caution)
                hatch = QBrush(QColor(theme.border), Qt.BrushStyle.BDiagPattern)
                painter.fillRect(track.adjusted(min(taken + 8, track.width()), 0, 0, 0), hatch)
                continue
            over = is_over(row.utilization)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme.window))
            painter.drawRoundedRect(track, 4, 4)
            painter.setBrush(QColor(theme.bad if over else theme.of_limit(row.limit)))
            filled = track.width() * min(row.utilization / _FULL_BAR, 1.0)
            painter.drawRoundedRect(QRectF(track.left(), track.top(), filled, track.height()), 4, 4)
            x = round(track.left() + track.width() / _FULL_BAR) + 0.5
            painter.setPen(QColor(theme.muted))
            painter.drawLine(QPointF(x, top + 3), QPointF(x, top + 17))
            percent = QRectF(track.right(), top, 50, 20)
            _write(painter, percent, row.percent, face, theme.bad if over else theme.text, _RIGHT)
