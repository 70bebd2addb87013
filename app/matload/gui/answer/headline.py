"""The allowable load, the verdict, what governs, and a bar for each limit."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QProgressBar, QVBoxLayout

from matload.gui.document import Document
from matload.gui.view import View, plain_label, set_role
from matload.gui.widgets.calculating import Calculating, waiting_text
from matload.language.catalogue import marked
from matload.language.numbers import is_over
from matload.model.result import Result, Verdict
from matload.rating.lift import tips_before_mat_fails
from matload.report import summary
from matload.report.limits import LimitRow, governing_limit, governs_text, limit_rows, limits_key
from matload.report.verdicts import signed, verdict_text

# Room for the headings and five limits, so that the plots stay still when a fifth appears.
_LEAST_HEIGHT = 100
_BADGE_MARGIN = 8
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class Headline(View):
    """The answer in three lines. `load`, `meaning`, `verdict` and `governs` are its texts."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.load = self.meaning = self.verdict = self.governs = ""
        self._load = plain_label(role="answer")
        self._title = plain_label(role="section")
        self._meaning = plain_label(role="muted", wrap=True)
        self._verdict = plain_label(wrap=True)
        self._verdict.setContentsMargins(_BADGE_MARGIN, 4, _BADGE_MARGIN, 4)
        self._governs = plain_label(wrap=True)
        self._governs.setTextFormat(Qt.TextFormat.RichText)
        self.calculating = Calculating(document)

        caption = QVBoxLayout()
        caption.setSpacing(0)
        caption.addWidget(self._title)
        caption.addWidget(self._meaning)
        first_line = QHBoxLayout()
        first_line.setSpacing(12)
        first_line.addWidget(self._load)
        first_line.addLayout(caption, 1)
        second_line = QHBoxLayout()
        second_line.addWidget(self._verdict, 1)
        second_line.addWidget(self.calculating)
        second_line.addStretch()
        column = QVBoxLayout(self)
        column.setContentsMargins(12, 4, 8, 2)
        column.setSpacing(4)
        column.addLayout(first_line)
        column.addLayout(second_line)
        column.addWidget(self._governs)
        column.addStretch()

    def refresh(self) -> None:
        result, words = self.document.result, self.words
        self.load = self.meaning = self.verdict = self.governs = published = ""
        title = summary.answer_title(result, words) if result else words.tr("Allowable load")
        if result:
            self.load, self.meaning = summary.answer(result, words)
            self.verdict, self.governs = verdict_text(result, words), governs_text(result, words)
            published = summary.published_text(result, words)
        elif not self.document.problems:
            self.meaning = waiting_text(self.document)
        self._load.setText(self.load or "…")
        self._title.setText(title.upper())
        self._meaning.setText(self.meaning)
        self._show_verdict(result.verdict if result else None)
        self._governs.setText(self._governs_html(result, published) if result else "")
        self.calculating.setVisible(result is None)
        self.setAccessibleName(words.labelled(title, f"{self.load} {self.meaning}"))
        self.setAccessibleDescription(
            ". ".join(filter(None, (self.verdict, self.governs, published)))
        )

    def _show_verdict(self, verdict: Verdict | None) -> None:
        badge = self._verdict
        badge.setVisible(verdict is not None)
        badge.setText(signed(verdict, self.verdict))
        set_role(badge, f"verdict-{verdict}")
        # As wide as its text, and wrapped only where the window is too narrow for that.
        text_width = badge.fontMetrics().horizontalAdvance(badge.text()) + 2
        badge.setMaximumWidth(text_width + 2 * _BADGE_MARGIN)

    def _governs_html(self, result: Result, published: str) -> str:
        theme = self.document.theme
        tips = tips_before_mat_fails(result)
        colour = theme.bad if tips else theme.of_limit(governing_limit(result))
        return (
            f'<span style="color:{colour}; font-weight:600">{escape(self.governs)}</span> &nbsp; '
            f'<span style="color:{theme.muted}; font-size:12px">{escape(published)}</span>'
        )


class _LimitLine:
    """One limit's name, bar, utilization and allowable load, on one row of a grid."""

    def __init__(self, grid: QGridLayout, place: int) -> None:
        self._name, self._percent, self._allowable = plain_label(), plain_label(), plain_label()
        self._status = plain_label(role="caution")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedHeight(8)
        self._bar.setMinimumWidth(24)
        for label in (self._percent, self._allowable):
            label.setAlignment(_RIGHT)
        self._percent.setContentsMargins(6, 0, 0, 0)
        for column, widget in enumerate((self._name, self._bar, self._percent, self._allowable)):
            grid.addWidget(widget, place, column, Qt.AlignmentFlag.AlignVCenter)
        grid.addWidget(self._status, place, 1, 1, 2, Qt.AlignmentFlag.AlignVCenter)

    def hide(self) -> None:
        for widget in (self._name, self._bar, self._percent, self._allowable, self._status):
            widget.hide()

    def show(self, row: LimitRow) -> None:
        """Shows one limit's figures. The bar is left out where there is no utilization."""
        utilization = row.utilization or 0.0
        exceeded, weight = is_over(utilization), "governing" if row.governs else ""
        name = signed(Verdict.FAIL, row.name) if exceeded else row.name
        _show_text(self._name, name, "exceeded" if exceeded else weight)
        _show_text(self._percent, row.percent, "exceeded" if exceeded else weight)
        _show_text(self._allowable, row.allowable, weight)
        _show_text(self._status, row.status, "caution")
        self._bar.setVisible(row.utilization is not None)
        self._bar.setValue(round(100 * min(utilization, 1.0)))
        self._bar.setAccessibleName(row.name)
        set_role(self._bar, "limit-exceeded" if exceeded else f"limit-{row.limit}")


def _show_text(label: QLabel, text: str, role: str) -> None:
    label.setText(text)
    label.setVisible(bool(text))
    set_role(label, role)


class LimitBars(View):
    """A bar for each limit, full at 100 %. An exceeded limit is marked ✗ as well as red."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rows: list[LimitRow] = []
        self._lines: list[_LimitLine] = []
        self._headings = self.label(marked("UTILIZATION"), "section"), plain_label(role="section")
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(4, 2, 10, 4)
        self._grid.setHorizontalSpacing(10)
        self._grid.setVerticalSpacing(0)
        self._grid.setColumnStretch(1, 1)
        self._grid.addWidget(self._headings[0], 0, 1, 1, 2, _RIGHT)
        self._grid.addWidget(self._headings[1], 0, 3, _RIGHT)
        self.setMinimumHeight(_LEAST_HEIGHT)

    def refresh(self) -> None:
        result, words = self.document.result, self.words
        self.rows = limit_rows(result, words) if result else []
        while len(self._lines) < len(self.rows):
            self._lines.append(_LimitLine(self._grid, len(self._lines) + 1))
        for line, row in zip(self._lines, self.rows, strict=False):
            line.show(row)
        for line in self._lines[len(self.rows) :]:
            line.hide()
        for place in range(len(self._lines)):
            self._grid.setRowStretch(place + 1, int(place < len(self.rows)))
        is_lifting = result and summary.lift_of(result.case)
        self._headings[1].setText(words.tr("MAX. WEIGHT") if is_lifting else words.tr("MAX. LOAD"))
        for heading in self._headings:
            heading.setVisible(bool(self.rows))
        spoken = [words.labelled(row.name, row.status or _figures_text(row)) for row in self.rows]
        if result and (key := limits_key(result, words)):
            spoken.append(key)
        self.setAccessibleName(words.tr("Limits"))
        self.setAccessibleDescription("\n".join(spoken))
        self.setToolTip(self.accessibleDescription())


def _figures_text(row: LimitRow) -> str:
    peak = f" ({row.demand} / {row.capacity})" if row.demand else ""
    return f"{row.percent}, {row.allowable}{peak}"
