"""Presets, and the user's own machines."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from PySide6.QtCore import QEvent
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QWidget

from matload.fields.changes.presets import preset_label
from matload.files.job import SavedMachine
from matload.gui.document import Document
from matload.gui.form.rows import Combo
from matload.gui.settings import Settings
from matload.gui.view import View
from matload.gui.widgets import dialogs
from matload.gui.widgets.dialogs import Button
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.machines.catalogue import MACHINES


@cache
def _presets(case: str, locale: Locale) -> tuple[tuple[str, Mapping[str, str]], ...]:
    presets = MACHINES[case].presets.values()
    return tuple((preset_label(each, locale), each.fields) for each in presets)


def _without_presets_work(fields: Mapping[str, str]) -> Mapping[str, str]:
    """A dozer's preset says that it travels. That is no part of the machine, or of the next one."""
    return {name: text for name, text in fields.items() if name != "operation" or "case" in fields}


class MachineRow(View):
    """A saved machine is kept for every job on this computer, and travels in this one."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.combo = self.named(Combo(self._pick), marked("Machine"))
        self.keep = self.button(marked("Save…"), self._keep)
        self.forget = self.button(marked("Remove"), self._forget)
        self.say(self.keep.setToolTip, marked("Save this machine under a name."))
        self._kept = Settings().machines()
        self._listed: list[tuple[str, Mapping[str, str]]] = []
        self._shown: Mapping[str, str] = {}
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(3)
        for widget in self.stops():
            row.addWidget(widget, int(widget is self.combo))

    def event(self, event: QEvent) -> bool:
        """Another window may have saved a machine meanwhile."""
        if event.type() == QEvent.Type.WindowActivate and self._kept != Settings().machines():
            self._kept = Settings().machines()
            self.refresh()
        return super().event(event)

    def showEvent(self, event: QShowEvent) -> None:
        self._kept = Settings().machines()
        super().showEvent(event)

    def stops(self) -> list[QWidget]:
        return [self.combo, self.keep, self.forget]

    def _current(self) -> dict[str, str]:
        case, fields = self.document.draft.word("case"), self.document.fields
        names = MACHINES[case].saved_fields
        return {"case": case} | {
            name: text for name in names if isinstance(text := fields.get(name), str)
        }

    def refresh(self) -> None:
        case = self.document.draft.word("case")
        if case not in MACHINES:
            return
        machines = (*self._kept, *self.document.job.machines)
        own = {each.name: each.fields for each in machines if each.fields.get("case") == case}
        self._listed = [*own.items(), *_presets(case, self.words)]
        current = self._current().items()
        machines_alone = (_without_presets_work(fields).items() for _, fields in self._listed)
        index = next((i for i, each in enumerate(machines_alone) if each <= current), -1)
        self._shown = self._listed[index][1] if index >= 0 else {}
        self.combo.setPlaceholderText(self.words.tr("Other machine"))
        self.combo.offer([name for name, _ in self._listed], index)
        is_own = 0 <= index < len(own)
        self.keep.setVisible(not is_own)
        self.keep.setEnabled(self.document.result is not None)
        self.forget.setVisible(is_own)

    def _pick(self, index: int) -> None:
        fields = self._listed[index][1]
        # A preset is only the machine: what it was doing goes on. A kept one has its own work.
        cleared = MACHINES[fields["case"]].saved_fields if "case" in fields else ()
        given = self._shown.items() - _without_presets_work(self._shown).items()
        with_the_last = (name for name, text in given if self.document.fields.get(name) == text)
        self.document.edit(dict.fromkeys((*cleared, *with_the_last)) | dict(fields))

    def _keep(self) -> None:
        name = dialogs.ask_text(self, self.words.tr("Name of this machine"), "")
        if name and self._may_use(name):
            self._store(name, (SavedMachine(name, self._current()),))

    def _may_use(self, name: str) -> bool:
        if all(each.name != name for each in (*Settings().machines(), *self.document.job.machines)):
            return True
        question = self.words.tr(
            "A saved machine is already named “{name}”. Replace it?", name=name
        )
        return dialogs.ask(self, question, Button.Yes | Button.No) == Button.Yes

    def _forget(self) -> None:
        self._store(self.combo.currentText(), ())

    def _store(self, name: str, new: tuple[SavedMachine, ...]) -> None:
        def updated(machines: tuple[SavedMachine, ...]) -> tuple[SavedMachine, ...]:
            return (*new, *(each for each in machines if each.name != name))

        settings, job = Settings(), self.document.job
        self._kept = updated(settings.machines())
        if not settings.put_machines(self._kept):
            dialogs.warn(
                self,
                self.words.tr("The list of machines could not be saved. MatLoad will keep trying."),
            )
        self.document.change_job(replace(job, machines=updated(job.machines)))
        self.refresh()
        self.combo.setFocus()
