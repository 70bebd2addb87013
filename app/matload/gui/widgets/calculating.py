"""The busy bar and the Cancel and Calculate buttons for the current case's rating."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar

from matload.gui.document import Document
from matload.gui.view import View
from matload.language.catalogue import marked

# The bar appears only after this delay, so that quick ratings do not flash it.
QUIET_MILLISECONDS = 500


def waiting_text(document: Document) -> str:
    """Returns the text shown in place of a result that is neither ready nor refused."""
    tr = document.locale.tr
    return tr("Calculating…") if document.calculating else tr("Not calculated")


def endless_bar() -> QProgressBar:
    """Returns a busy bar, for work that cannot tell how far it has come."""
    bar = QProgressBar()
    bar.setRange(0, 0)
    bar.setTextVisible(False)
    bar.setFixedSize(120, 10)
    return bar


class Calculating(View):
    """A busy bar and Cancel during a slow rating, and Calculate after a cancel."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.bar = self.named(endless_bar(), marked("Progress"))
        self.cancel_button = self.button(marked("Cancel"), document.cancel)
        self.resume_button = self.button(marked("Calculate"), document.resume)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.bar, self.cancel_button, self.resume_button):
            row.addWidget(widget)
            widget.hide()
        row.addStretch()
        self._quiet = QTimer(self, singleShot=True, interval=QUIET_MILLISECONDS)
        self._quiet.timeout.connect(self._show_progress)

    def refresh(self) -> None:
        document = self.document
        self.resume_button.setVisible(document.cancelled)
        if not document.calculating:
            self._show_progress()
        elif self.bar.isHidden():
            self._quiet.start()

    def _show_progress(self) -> None:
        self.bar.setVisible(self.document.calculating)
        self.cancel_button.setVisible(self.document.calculating)
