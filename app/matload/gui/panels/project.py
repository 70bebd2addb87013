"""What heads and signs every sheet: the project, its people, its revision, remarks and a logo."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QGridLayout

from matload.fields.echo import error_text
from matload.gui.document import Document
from matload.gui.form.editors import LineEditor, ListEditor
from matload.gui.shell import dialogs
from matload.gui.view import View, plain_label
from matload.language.catalogue import marked
from matload.model.notes import InputError
from matload.paper.sheet.logo import read_logo

# By the name in a Project: its label, its row, its first column and how many it takes.
_DETAILS = {
    "name": (marked("Project"), 0, 0, 2),
    "revision": (marked("Revision"), 0, 2, 1),
    "date": (marked("Date"), 0, 3, 1),
    "author": (marked("Prepared by"), 2, 0, 1),
    "checker": (marked("Checked by"), 2, 1, 1),
    "licence": (marked("Licence no."), 2, 2, 1),
}
_LONGEST = 500
_REMARKS_HEIGHT = 48


class _RemarksEditor(ListEditor):
    def put(self, text: str) -> None:
        """As it was typed: a semicolon starts no new line."""
        if text != self.toPlainText():
            with QSignalBlocker(self):
                self.setPlainText(text)


class ProjectDetails(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        self.editors: dict[str, LineEditor] = {}
        for key, (label, row, column, columns) in _DETAILS.items():
            editor = self.editors[key] = self.named(LineEditor(), label)
            editor.setMaxLength(_LONGEST)
            editor.typed.connect(partial(self._change, key))
            editor.left.connect(document.end_gesture)
            grid.addWidget(self.label(label, "section"), row, column, 1, columns)
            grid.addWidget(editor, row + 1, column, 1, columns)
        for column, stretch in enumerate((3, 3, 2, 2)):
            grid.setColumnStretch(column, stretch)
        self.remarks = self.named(_RemarksEditor(), marked("Remarks"))
        self.remarks.setFixedHeight(_REMARKS_HEIGHT)
        self.remarks.typed.connect(partial(self._change, "remarks"))
        self.remarks.left.connect(document.end_gesture)
        grid.addWidget(self.label(marked("Remarks"), "section"), 4, 0, 1, 3)
        grid.addWidget(self.remarks, 5, 0, 1, 3)
        self.say(self.editors["date"].setPlaceholderText, marked("today"))
        self._preview = plain_label()
        self.add_logo = self.button(marked("Add a logo…"), self._choose_logo)
        self.remove_logo = self.button(
            marked("Remove the logo"), partial(self._change, "logo", b"")
        )
        grid.addWidget(self.add_logo, 3, 3)
        grid.addWidget(self.remove_logo, 3, 3)
        grid.addWidget(self._preview, 4, 3, 2, 1, Qt.AlignmentFlag.AlignCenter)
        self._logo: bytes | None = None

    def refresh(self) -> None:
        project = self.document.job.project
        for key, editor in self.editors.items():
            editor.put(getattr(project, key))
        self.remarks.put(project.remarks)
        if project.logo != self._logo:
            self._logo, picture = project.logo, QPixmap()
            if project.logo and picture.loadFromData(project.logo):
                picture = picture.scaled(
                    110,
                    44,
                    Qt.AspectRatioMode.KeepAspectRatio,
                    Qt.TransformationMode.SmoothTransformation,
                )
            self._preview.setPixmap(picture)
            self.add_logo.setVisible(not project.logo)
            self.remove_logo.setVisible(bool(project.logo))

    def _change(self, key: str, value: Any) -> None:
        job = self.document.job
        self.document.change_job(
            replace(job, project=replace(job.project, **{key: value})), gesture=f"project {key}"
        )

    def _choose_logo(self) -> None:
        kinds = f"{self.words.tr('Pictures')} (*.png *.jpg *.jpeg)"
        if path := dialogs.file_to_open(self, self.words.tr("Add a logo…"), kinds):
            try:
                self._change("logo", read_logo(path))
                self.document.inputs.add(path)
            except InputError as error:
                dialogs.warn(self, error_text(error, self.words))
