"""Turns on and off the assumption that a mat spreads a narrow load across its width."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox

from matload.fields.field_list import CASE_FIELDS
from matload.gui.document import Document
from matload.report.text import sharing_matters
from matload.studies.choice.candidates import Candidate

# By side case, whether the mat shares the load in it.
SHARES = {"with_sharing": True, "without_sharing": False}


def assume_sharing(document: Document, shares: bool) -> None:
    """Sets whether the whole width of the mat carries the load in the current case."""
    document.edit({"sharing": "mat" if shares else None})


class SharingBox(QCheckBox):
    """The "Mats share the load" check box."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.clicked.connect(lambda ticked: assume_sharing(document, ticked))
        self.hide()

    def show_for(self, found: Sequence[Candidate]) -> None:
        """Shows the box only if the load is narrower than some of these mats."""
        words = self._document.locale
        self.setText(words.tr("Mats share the load"))
        self.setAccessibleName(self.text())
        self.setToolTip(words.tr(CASE_FIELDS["sharing"].help))
        self.setChecked(self._document.draft["sharing"] == "mat")
        if found:  # it stays in place while the mats are rated again
            self.setVisible(sharing_matters(found))
