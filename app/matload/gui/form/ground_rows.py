"""The "Known by" list of the ground, and the estimates shown under its rows."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from matload.fields.changes.editing import Edited
from matload.fields.changes.known_by import (
    BY_MODULUS,
    WAY_FIELDS,
    WAYS,
    Way,
    soil_as_pressure,
    switch_way,
    way_of,
)
from matload.fields.field_list import CASE_FIELDS
from matload.files.job import SavedCase
from matload.gui.document import Document
from matload.gui.form.plate_test import PlateTest
from matload.gui.form.rows import LABEL_WIDTH, Combo
from matload.gui.view import View, plain_label
from matload.language.catalogue import marked
from matload.report.soils import PLATE_WARNING, estimate_text


def _rework(document: Document, change: Callable[[Edited], Edited]) -> None:
    """Applies a change to the current case's fields, starters and set-aside values together."""
    case, cases = document.case, list(document.job.cases)
    fields = {name: text for name, text in case.fields.items() if name in CASE_FIELDS}
    new = change(Edited(fields, case.starters, case.set_aside))
    cases[document.position] = SavedCase(new.fields, None, new.starters, new.set_aside)
    document.change_job(replace(document.job, cases=tuple(cases)))


class KnownBy(View):
    """The list of the ways in which the ground may be known: a description, a test, a modulus."""

    picked = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.way = Way.MAKERS_SOIL
        self._followed: object = None
        self.combo = self.named(Combo(self._pick), marked("Known by"))
        self.say(self.setToolTip, marked("What you know of the ground. The rest is estimated."))
        label = self.label(marked("Known by"), wrap=True)
        label.setFixedWidth(LABEL_WIDTH)
        label.setBuddy(self.combo)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(3)
        row.addWidget(label)
        row.addWidget(self.combo, 1)

    def stops(self) -> list[QWidget]:
        return [self.combo]

    def follow(self, *, edited_here: bool) -> None:
        """Selects the way that the case's fields imply, unless the user is typing in its rows."""
        document = self.document
        ground = (document.position, [document.fields.get(name) for name in WAY_FIELDS])
        if ground != self._followed:
            self._followed, found = ground, way_of(document.draft)
            typed_a_soil = self.way in BY_MODULUS and found in BY_MODULUS and document.draft["soil"]
            is_tested = self.way is Way.PLATE_TEST and found is Way.MODULUS
            if found and not is_tested and (typed_a_soil or not edited_here):
                self.way = found
        labels = [self.words.tr(each.label) for each in WAYS.values()]
        self.combo.offer(labels, list(WAYS).index(self.way))

    def _pick(self, index: int) -> None:
        old, self.way = self.way, list(WAYS)[index]
        if self.way is not old:
            _rework(self.document, partial(switch_way, old=old, new=self.way))
            self.picked.emit()


class GroundRemarks(View):
    """The estimated pressure and modulus, with a button for a plate test or a misplaced value."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.text = plain_label(role="muted", wrap=True)
        self.readings = self.button(marked("Enter the readings…"), self._open_plate_test)
        self.as_pressure = self.button(marked("Use as the allowable pressure"), self._move_pressure)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        for button in self.stops():
            column.addWidget(button, 0, Qt.AlignmentFlag.AlignRight)
        column.addWidget(self.text)

    def stops(self) -> list[QWidget]:
        return [self.as_pressure, self.readings]

    def show_for(self, way: Way) -> bool:
        """Updates the text and the buttons, and returns whether there is anything to show."""
        result, tested = self.document.result, way is Way.PLATE_TEST
        misplaced = any(each.code == "pressure-for-modulus" for each in self.document.problems)
        ground, at_a_bank = result and result.ground, "depth" in self.document.draft.applicable
        text = estimate_text(ground, self.words, at_a_bank=at_a_bank) if ground else ""
        waiting = self.document.calculating and bool(self.text.text())
        self.text.setMinimumHeight(self.text.height() if waiting else 0)  # so that no row jumps
        text = self.words.labelled(self.words.tr("Estimated"), "…") if waiting else text
        text = self.words.tr(PLATE_WARNING) if tested else text
        self.text.setText(text)
        self.text.setVisible(bool(text))
        self.readings.setVisible(tested)
        self.as_pressure.setVisible(misplaced)
        return bool(text) or misplaced

    def _move_pressure(self) -> None:
        _rework(self.document, soil_as_pressure)
        self.document.field_wanted.emit("bearing-limit")

    def _open_plate_test(self) -> None:
        dialog = PlateTest(self.words, self.window())
        dialog.measured.connect(lambda modulus: self.document.edit({"soil": modulus}))
        dialog.open()
