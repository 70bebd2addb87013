"""The user's own machines, and the buttons that save and remove one."""

from dataclasses import replace

from PySide6.QtCore import QEvent, Signal
from PySide6.QtWidgets import QHBoxLayout, QToolButton

from matload.fields.changes.presets import machine_fields, matches
from matload.files.job import SavedMachine
from matload.grammar.field import Entries
from matload.gui.document import Document
from matload.gui.settings import Settings
from matload.gui.view import View
from matload.gui.widgets import dialogs
from matload.gui.widgets.dialogs import Button
from matload.language.catalogue import marked
from matload.machines.catalogue import is_machine


class SavedMachines(View):
    """A saved machine is kept for every job on this computer, and is written into this job too."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._in_settings = Settings().machines()
        self.save_button, self.remove_button = QToolButton(), QToolButton()
        self.save_button.clicked.connect(self._save)
        self.remove_button.clicked.connect(self._remove)
        self.say(self.save_button.setToolTip, marked("Save this machine under a name."))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for button, text in (
            (self.save_button, marked("Save machine…")),
            (self.remove_button, marked("Remove saved machine")),
        ):
            self.say(self.named(button, text).setText, text)
            button.setProperty("role", "disclosure")
            row.addWidget(button)

    def machines(self) -> dict[str, Entries]:
        """The fields of each saved machine, by its name."""
        both = (*self._in_settings, *self.document.job.machines)
        return {each.name: each.fields for each in both}

    def event(self, event: QEvent) -> bool:
        # Another window may have saved a machine meanwhile.
        if event.type() == QEvent.Type.WindowActivate:
            self._in_settings = Settings().machines()
            self.refresh()
            self.changed.emit()
        return super().event(event)

    def refresh(self) -> None:
        is_saved = self._current_name() is not None
        self.save_button.setVisible(is_machine(self.document.draft) and not is_saved)
        self.save_button.setEnabled(self.document.result is not None)
        self.remove_button.setVisible(is_saved)

    def _current_name(self) -> str | None:
        """The name of the saved machine that the case has, if any. The list shows the same one."""
        fields = {**self.document.fields, "case": self.document.draft.word("case")}
        machines = reversed(self.machines().items())
        return next((name for name, machine in machines if matches(machine, fields)), None)

    def _save(self) -> None:
        name = dialogs.ask_text(self, self.words.tr("Name of this machine"), "")
        if name and self._may_use(name):
            fields = machine_fields(self.document.draft.word("case"), self.document.fields)
            texts = {field: text for field, text in fields.items() if isinstance(text, str)}
            self._store(name, (SavedMachine(name, texts),))

    def _may_use(self, name: str) -> bool:
        if all(each.name != name for each in (*Settings().machines(), *self.document.job.machines)):
            return True
        question = self.words.tr(
            "A saved machine is already named “{name}”. Replace it?", name=name
        )
        return dialogs.ask(self, question, Button.Yes | Button.No) == Button.Yes

    def _remove(self) -> None:
        if (name := self._current_name()) is not None:
            self._store(name, ())

    def _store(self, name: str, new: tuple[SavedMachine, ...]) -> None:
        """Puts `new`, one machine or none, in place of any machine of that name."""

        def updated(machines: tuple[SavedMachine, ...]) -> tuple[SavedMachine, ...]:
            return (*new, *(each for each in machines if each.name != name))

        settings, job = Settings(), self.document.job
        self._in_settings = updated(settings.machines())
        if not settings.put_machines(self._in_settings):
            dialogs.warn(
                self,
                self.words.tr("The list of machines could not be saved. MatLoad will keep trying."),
            )
        self.document.change_job(replace(job, machines=updated(job.machines)))
        self.refresh()
        self.changed.emit()
        (self.remove_button if new else self.save_button).setFocus()
