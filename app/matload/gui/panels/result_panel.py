"""A panel that shows the current result, or else the input errors to correct."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLayout, QStackedLayout, QVBoxLayout, QWidget

from matload.fields.echo import problem_text, setting_of
from matload.gui.document import Document
from matload.gui.view import View, plain_label
from matload.gui.widgets.calculating import Calculating, waiting_text
from matload.language.catalogue import marked
from matload.model.result import Result


def card(layout: QLayout, margin: int = 4) -> QFrame:
    """Returns a framed panel that holds a layout. `margin` is in pixels."""
    frame = QFrame()
    frame.setProperty("role", "card")
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(margin // 2 if margin > 4 else 0)
    frame.setLayout(layout)
    return frame


class ResultPanel(View):
    """The base of the tabs that show the current result.

    Subclasses fill `column` and override `show_result`.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._content = QWidget()
        self.column = QVBoxLayout(self._content)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.problems = plain_label(role="error", wrap=True)
        message = QVBoxLayout()
        message.addWidget(self.label(marked("No result until this is corrected"), "title"))
        message.addWidget(self.problems, 1)
        self.problems.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._problems_page = card(message, 18)
        self._waiting_text = plain_label(role="title")
        waiting = QVBoxLayout()
        waiting.addWidget(self._waiting_text)
        waiting.addWidget(Calculating(document))
        waiting.addStretch()
        self._waiting_page = card(waiting, 18)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self._content)
        self._pages.addWidget(self._problems_page)
        self._pages.addWidget(self._waiting_page)

    def refresh(self) -> None:
        document, page = self.document, self._content
        if document.result:
            self.show_result(document.result)
        elif document.problems:
            setting, page = setting_of(document.draft), self._problems_page
            self.problems.setText(
                "\n".join(problem_text(each, self.words, *setting) for each in document.problems)
            )
        elif not self.show_waiting():
            self._waiting_text.setText(waiting_text(document))
            page = self._waiting_page
        self._pages.setCurrentWidget(page)

    def show_result(self, result: Result) -> None:
        """Fills the panel from a finished rating."""
        raise NotImplementedError

    def show_waiting(self) -> bool:
        """Lets a subclass blank its numbers and stay visible while a rating runs.

        Returns True if it did. Otherwise a progress page replaces the panel.
        """
        return False
