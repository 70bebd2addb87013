"""The names of the job's cases, for the list at the head of the form."""

from PySide6.QtCore import QAbstractListModel
from PySide6.QtWidgets import QListView

from matload.gui.document import Document
from matload.gui.form.rows import Combo
from matload.gui.widgets.cells import ROOT, Index, Role
from matload.report.descriptions import saved_case_name


class _Names(QAbstractListModel):
    """Words a name only when it is shown: a job may have thousands."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.cases, self.words = document.job.cases, document.locale

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.cases)

    def data(self, index: Index, role: int = Role.DisplayRole) -> str | None:
        if role in (Role.DisplayRole, Role.EditRole) and index.isValid():
            return saved_case_name(self.cases[index.row()], index.row() + 1, self.words)
        return None


class CaseNames(Combo):
    def __init__(self, document: Document) -> None:
        super().__init__(document.select)
        self._document, self._names = document, _Names(document)
        self.setModel(self._names)
        if isinstance(view := self.view(), QListView):
            view.setUniformItemSizes(True)

    def follow(self) -> None:
        document, names = self._document, self._names
        if names.cases is not document.job.cases or names.words != document.locale:
            names.beginResetModel()
            names.cases, names.words = document.job.cases, document.locale
            names.endResetModel()
        self.setCurrentIndex(document.position)
