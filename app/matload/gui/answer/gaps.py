"""The amber line under the headline, which names what was not checked or was only assumed."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLabel

from matload.fields.changes.answers import GapAnswer, answers_to
from matload.gui.document import Document
from matload.model.case import Case
from matload.model.notes import Gap
from matload.model.result import Result, Verdict
from matload.report.verdicts import gaps_text, signed
from matload.studies.ratings import gaps_of


class GapLinks(QLabel):
    """Links each gap to the field that would settle it, and offers any one-click answers.

    It is hidden while there is no gap. Tab reaches each link, and Enter follows it.
    """

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._look, self._first = document, "", ""
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.LinksAccessibleByMouse
            | Qt.TextInteractionFlag.LinksAccessibleByKeyboard
        )
        self.setWordWrap(True)
        self._answers: dict[str, GapAnswer] = {}  # by their links
        self.linkActivated.connect(self._follow)
        self.hide()

    def _follow(self, link: str) -> None:
        if answer := self._answers.get(link):
            self._document.edit(answer.changes)
            link = answer.then_ask
        if link:
            self._document.field_wanted.emit(link)

    def show_result(self, result: Result | None) -> None:
        """Shows the gaps of a result, or hides the line if there is no result."""
        if result is None:
            self.hide()
        else:
            self.show_gaps(gaps_of(result), result.case)

    def show_gaps(self, gaps: Sequence[Gap], case: Case) -> None:
        """Shows these gaps of a case, or hides the line if there are none."""
        words = self._document.locale
        ink, wash = self._document.theme.of_verdict(Verdict.PARTIAL)

        def link(target: str, name: str) -> str:
            if not target:
                return escape(name)
            return f'<a href="{target}" style="color:{ink}; font-weight:600">{escape(name)}</a>'

        look = (
            f"GapLinks {{ color:{ink}; background:{wash}; border:1px solid {wash}; "
            f"border-radius:5px; padding:2px 7px }} GapLinks:focus {{ border-color:{ink} }}"
        )
        if look != self._look:
            self._look = look
            self.setStyleSheet(look)
        # One question at a time: the next is asked once this one is answered.
        answers = next(filter(None, (answers_to(gap, case) for gap in gaps if gap.field)), ())
        self._answers = {f"answer:{place}": each for place, each in enumerate(answers)}
        text = gaps_text(gaps, case, words, lambda gap, name: link(gap.field, name))
        if offered := [link(key, words.tr(each.label)) for key, each in self._answers.items()]:
            text += "&nbsp; ▸ " + " · ".join(offered)
        self.setText(signed(Verdict.PARTIAL, text))
        self.setAccessibleName(gaps_text(gaps, case, words))
        self._first = next((gap.field for gap in gaps if gap.field), "")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if self._first else Qt.FocusPolicy.NoFocus)
        self.setVisible(bool(gaps))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # A label that has just taken the focus has no link selected yet.
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not self.hasSelectedText():
            self.linkActivated.emit(self._first)
        else:
            super().keyPressEvent(event)
