"""Changes how much of a mat's width is assumed to carry a narrow load."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox

from matload.fields.field_list import CASE_FIELDS
from matload.gui.document import Document
from matload.model.case import Sharing
from matload.report.choice import sharing_matters
from matload.studies.choice.candidates import Candidate

# The load-sharing rule that each side figure is rated with.
SHARES = {"with_sharing": Sharing.MAT, "without_sharing": Sharing.NONE}


def assume_sharing(document: Document, sharing: Sharing | None) -> None:
    """Sets the rule for the width that carries the current case's load. None is the default."""
    document.edit({"sharing": sharing.value if sharing else None})


class SharingBox(QCheckBox):
    """The "The whole mat shares the load" check box."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.clicked.connect(
            lambda ticked: assume_sharing(document, Sharing.MAT if ticked else None)
        )
        self.hide()

    def show_for(self, found: Sequence[Candidate]) -> None:
        """Shows the box only if the load is narrower than some of these mats."""
        words = self._document.locale
        self.setText(words.tr("The whole mat shares the load"))
        self.setAccessibleName(self.text())
        self.setToolTip(words.tr(CASE_FIELDS["sharing"].help))
        self.setChecked(self._document.draft["sharing"] == "mat")
        if found:  # it stays in place while the mats are rated again
            self.setVisible(sharing_matters(found))
