"""Edits to the yard and the settings that could not be written, as on a full disk."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QWidget

from matload.fields.echo import error_text
from matload.gui.document import Document
from matload.gui.settings import RETRY_MS, Settings
from matload.gui.widgets import dialogs
from matload.gui.widgets.dialogs import Button


class UnsavedLists(QObject):
    """Retries those edits while the window is open, and asks before closing loses them."""

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self.timer = QTimer(self, interval=RETRY_MS)
        self.timer.timeout.connect(self.retry)
        self.timer.start()

    def retry(self) -> None:
        Settings().retry()
        if self._document.kept_yard.unsaved:
            self._document.reload_yard()

    def may_drop(self) -> bool:
        """Asks about any unsaved edits. Returns False if the user wants to keep the window open."""
        tr, buttons = self._document.locale.tr, Button.Retry | Button.Discard | Button.Cancel
        labels = {Button.Retry: tr("Try again"), Button.Discard: tr("Don't save")}
        self.retry()
        while losses := self._losses():
            answer = dialogs.ask(self._window, losses, buttons, dialogs.Icon.Warning, labels)
            if answer != Button.Retry:
                return answer == Button.Discard
            self.retry()
        return True

    def _losses(self) -> str:
        """The message that lists what closing would lose. Minor settings are not mentioned."""
        kept, locale, lines = self._document.kept_yard, self._document.locale, []
        if kept.unsaved and kept.error:
            lines.append(locale.tr("Your changes to My yard are not saved."))
            lines.append(error_text(kept.error, locale))
        if Settings().is_unsaved("machines"):
            lines.append(locale.tr("Your changes to the list of machines are not saved."))
        return "\n".join(lines)
