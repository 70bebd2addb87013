"""The foot of the window: what has just happened, and the progress of a long file or export."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton

from matload.fields.echo import error_text
from matload.gui.document import Action, Announcement, Document
from matload.gui.view import plain_label
from matload.gui.widgets import dialogs
from matload.gui.widgets.runner import Runner
from matload.model.notes import InputError
from matload.model.progress import Task

_SHOWN_MS = 8000


class Banner(QFrame):
    """The message bar. A plain message goes after 8 s; one with buttons stays until an edit."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setProperty("role", "banner")
        self.buttons: list[QPushButton] = []
        self._label = plain_label(wrap=True)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 5, 10, 5)
        self._row.addWidget(self._label, 1)
        self._timer = QTimer(self, singleShot=True, interval=_SHOWN_MS)
        self._timer.timeout.connect(self.hide)
        self._offered_for: object = None
        self.hide()
        document.announced.connect(self._show)
        document.changed.connect(self._withdraw_offer)
        document.restyled.connect(self.hide)

    def text(self) -> str:
        return self._label.text()

    def keep(self, text: str) -> None:
        """Shows a message until the user closes it, below any other such message still shown."""
        if not self.isHidden() and self.buttons and self._offered_for is None:
            text = f"{self.text()}\n{text}"
        self._show(Announcement(text, (Action(self._document.locale.tr("Close"), self.hide),)))
        self._offered_for = None

    def _show(self, announcement: Announcement) -> None:
        self._label.setText(announcement.text)
        for button in self.buttons:
            button.hide()
            button.deleteLater()
        self.buttons = [QPushButton(action.label) for action in announcement.actions]
        for button, action in zip(self.buttons, announcement.actions, strict=True):
            button.clicked.connect(partial(self._act, action))
            self._row.addWidget(button)
        self._offered_for = self._document.step if self.buttons else None
        self._timer.stop()
        if not self.buttons:
            self._timer.start()
        self.show()

    def _act(self, action: Action, _checked: bool = False) -> None:
        self.hide()
        action.run()

    def _withdraw_offer(self) -> None:
        """Hides a message with buttons once the undo history has changed."""
        if self._offered_for is not None and self._offered_for != self._document.step:
            self._offered_for = None
            self.hide()


T = TypeVar("T")


class Activity(Runner):
    """A captioned progress bar for a file or an export. A refusal is shown in a dialog."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.caption, self._caption = plain_label(role="muted"), ""
        row = self.layout()
        assert isinstance(row, QHBoxLayout)
        row.insertWidget(0, self.caption)
        row.insertStretch(0)
        row.setContentsMargins(10, 0, 10, 6)

    def run(self, caption: str, task: Task[T], done: Callable[[T], object]) -> None:
        """Starts a task, and gives what it makes to `done`. `caption` is untranslated text."""
        self._caption = caption
        self.refresh()
        self.start(task, done, self._warn)
        # Wait only briefly, because `done` may start another task that waits too.
        self.wait(self.document.patience / 4)

    def refresh(self) -> None:
        self.caption.setText(self.words.tr(self._caption) if self._caption else "")

    def _warn(self, error: InputError) -> None:
        dialogs.warn(self.window(), error_text(error, self.words))
