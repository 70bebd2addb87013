"""The My yard dialog, in which the user's own mats are edited."""

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from matload.fields.echo import error_text
from matload.fields.named_rows import name_stem
from matload.fields.yard import YardMat, mats_used, yard_draft, yard_mat
from matload.files.kept_yard import merged_edits
from matload.files.yard_file import YARD
from matload.gui.document import Document
from matload.gui.lists.editor import ListEditor
from matload.gui.lists.model import ListRules
from matload.gui.lists.yard_changes import YardChanges
from matload.language.catalogue import marked


class YardDialog(QDialog):
    """Saves each edit to the yard at once. On closing, it updates the open job's mats."""

    def __init__(self, document: Document, parent: QWidget, name: str = "") -> None:
        super().__init__(parent)
        self._document, self._kept = document, document.kept_yard
        self._kept.reload()
        self._changes = YardChanges(document)
        self.editor = editor = ListEditor(ListRules(YARD, yard_mat, yard_draft), document)
        editor.say(self.setWindowTitle, marked("My yard"))
        introduction = editor.label(
            marked(
                "Type a mat in the last row, paste from a spreadsheet, or import one. Give solid "
                "timbers a species and grade. Give three-ply, cross-laminated and composite mats "
                "their supplier's allowable moment, shear and EI."
            ),
            wrap=True,
        )
        self.adopt = editor.button(marked("Add this job's mats"), self._add_job_mats)
        self.close_button = editor.button(marked("Close"), self.accept)
        for button in (self.adopt, self.close_button):
            button.setAutoDefault(False)
            editor.bar.addWidget(button)
        column = QVBoxLayout(self)
        column.addWidget(introduction)
        column.addWidget(editor, 1)
        self._load()
        editor.go_to(self._kept.place(name) or 0)
        editor.edited.connect(self._save_edits)
        editor.setFocus()
        self.finished.connect(self._finish)
        self.resize(max(parent.width() - 40, 800), 500)
        self._show_state()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self._kept.reload()
            self._load()
        super().changeEvent(event)

    def _load(self) -> None:
        self._shown = self._kept.rows
        self.editor.load(self._shown)
        self._changes.note()

    def _save_edits(self) -> None:
        self._kept.put(merged_edits(self._shown, self.editor.rows, self._kept.rows))
        self._load()  # another window may have changed other mats
        self._show_state()

    def _show_state(self) -> None:
        self.adopt.setVisible(bool(self._job_mats_not_in_yard()))
        if self._kept.error:
            self.editor.tell(error_text(self._kept.error, self._document.locale), "error")

    def _job_mats_not_in_yard(self) -> list[YardMat]:
        """Returns the job's mats that are not in the yard, even under a numbered name."""
        ours = [*self._changes.first_seen.values(), *self._kept.for_cases()]
        return [
            used
            for used in mats_used(case.fields for case in self._document.job.cases)
            if not any(
                name_stem(each.name) == name_stem(used.name) and each.is_same_as(used)
                for each in ours
            )
        ]

    def _add_job_mats(self) -> None:
        self.editor.add(
            [
                {"name" if field == "mat" else field: text for field, text in each.entries.items()}
                for each in self._job_mats_not_in_yard()
            ]
        )

    def _finish(self) -> None:
        self.editor.finish_import()
        self._changes.follow()
        self.deleteLater()
