"""A strip at the foot of the window, for a long file, check or export."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QHBoxLayout

from matload.fields.echo import error_text
from matload.files.progress import Task
from matload.gui.document import Document
from matload.gui.shell import dialogs
from matload.gui.view import plain_label
from matload.gui.widgets.runner import Runner
from matload.model.notes import InputError

T = TypeVar("T")


class Activity(Runner):
    """The user goes on working meanwhile. A refusal is told in a dialog."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.caption, self._caption = plain_label(role="muted"), ""
        row = self.layout()
        assert isinstance(row, QHBoxLayout)
        row.insertWidget(0, self.caption)
        row.insertStretch(0)
        row.setContentsMargins(10, 0, 10, 6)

    def run(self, caption: str, task: Task[T], done: Callable[[T], object]) -> None:
        """`caption` is marked text."""
        self._caption = caption
        self.refresh()
        self.start(task, done, self._warn)
        self.wait(self.document.patience / 4)  # one may lead to another

    def refresh(self) -> None:
        self.caption.setText(self.words.tr(self._caption) if self._caption else "")

    def _warn(self, error: InputError) -> None:
        dialogs.warn(self.window(), error_text(error, self.words))
