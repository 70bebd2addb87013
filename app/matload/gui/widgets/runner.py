"""A progress bar and a Cancel button, for a table or a batch."""

from collections.abc import Callable, Iterator
from contextlib import closing
from typing import TypeVar

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar

from matload.gui.document import Document
from matload.gui.view import View
from matload.gui.work import Work, raise_again
from matload.language.catalogue import marked
from matload.model.notes import InputError
from matload.model.progress import Task

T = TypeVar("T")
_STEPS = 1000
# Work that ends sooner than this shows no bar, which would only flicker.
_QUIET_MILLISECONDS = 150


class Runner(View):
    """Runs one task at a time, with a progress bar and a button to cancel it."""

    cancelled = Signal()
    stopped = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._work, self._share = Work(self), 0.0
        self._bar = self.named(QProgressBar(), marked("Progress"))
        self._bar.setRange(0, _STEPS)
        self._bar.setTextVisible(False)
        self._bar.setFixedSize(120, 10)
        self.cancel_button = self.button(marked("Cancel"), self._cancel_by_user)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._bar)
        row.addWidget(self.cancel_button)
        self._quiet = QTimer(self, singleShot=True, interval=_QUIET_MILLISECONDS)
        self._quiet.timeout.connect(self.show)
        self._work.progressed.connect(self._show_progress)
        self._work.stopped.connect(self._stop)
        self.hide()

    @property
    def running(self) -> bool:
        return self._work.running

    def start(
        self,
        task: Task[T],
        done: Callable[[T], object],
        refused: Callable[[InputError], object] = raise_again,
    ) -> None:
        made: list[T] = []

        def steps() -> Iterator[None]:
            with closing(task):
                while True:
                    try:
                        self._share = next(task) or self._share
                    except StopIteration as stop:
                        made.append(stop.value)
                        return
                    yield

        self._share = 0.0
        self._show_progress()
        self._work.start(steps(), lambda _: done(made[0]), refused)
        self._quiet.start()

    def wait(self, seconds: float) -> None:
        self._work.wait(seconds)

    def cancel(self) -> None:
        self._work.cancel()

    def _cancel_by_user(self) -> None:
        self.cancel()
        self.cancelled.emit()

    def _show_progress(self) -> None:
        self._bar.setValue(round(self._share * _STEPS))

    def _stop(self) -> None:
        self._quiet.stop()
        self.hide()
        self.stopped.emit()
