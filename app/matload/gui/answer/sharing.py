"""The click that assumes that a mat shares its load, and the click that takes it back."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox

from matload.fields.field_list import CASE_FIELDS
from matload.gui.document import Document
from matload.report.text import sharing_matters
from matload.studies.choice.candidates import Candidate

# By side case, whether the mat shares the load in it.
SHARES = {"with_sharing": True, "without_sharing": False}


def assume_sharing(document: Document, shares: bool) -> None:
    document.edit({"sharing": "mat" if shares else None})


class SharingBox(QCheckBox):
    """Shown only where a load is narrower than the mats."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.clicked.connect(lambda ticked: assume_sharing(document, ticked))
        self.hide()

    def show_for(self, found: Sequence[Candidate]) -> None:
        words = self._document.locale
        self.setText(words.tr("Mats share the load"))
        self.setAccessibleName(self.text())
        self.setToolTip(words.tr(CASE_FIELDS["sharing"].help))
        self.setChecked(self._document.draft["sharing"] == "mat")
        if found:  # it stays in place while the mats are rated again
            self.setVisible(sharing_matters(found))
