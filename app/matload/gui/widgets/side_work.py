"""Progress controls for extra calculations, such as the Position tab's chart."""

from collections.abc import Callable

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout

from matload.gui.document import Document
from matload.gui.view import View
from matload.gui.widgets.calculating import QUIET_MILLISECONDS, endless_bar
from matload.gui.work import Work
from matload.language.catalogue import marked


class SideWork(View):
    """A busy bar and Cancel during slow background work, and Calculate after a cancel.

    It is hidden while `work` is quick or idle. `resume` starts the work again.
    """

    cancelled = Signal()

    def __init__(self, document: Document, work: Work, resume: Callable[[], object]) -> None:
        super().__init__(document)
        self._work = work
        self.bar = self.named(endless_bar(), marked("Progress"))
        self.cancel_button = self.button(marked("Cancel"), self._cancel)
        self.resume_button = self.button(marked("Calculate"), resume)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 4, 8, 4)
        for widget in (self.bar, self.cancel_button, self.resume_button):
            row.addWidget(widget)
        row.addStretch()
        self._quiet = QTimer(self, singleShot=True, interval=QUIET_MILLISECONDS)
        self._quiet.timeout.connect(self._show)
        work.started.connect(self.hide)
        work.started.connect(self._quiet.start)
        work.stopped.connect(self._quiet.stop)
        work.stopped.connect(self.hide)
        document.changed.connect(self._forget_cancel)
        self.hide()

    def _forget_cancel(self) -> None:
        if not self._work.running:
            self.hide()

    def _cancel(self) -> None:
        self._work.cancel()
        self._show()
        self.cancelled.emit()

    def _show(self) -> None:
        running = self._work.running
        self.bar.setVisible(running)
        self.cancel_button.setVisible(running)
        self.resume_button.setVisible(not running)
        self.show()
