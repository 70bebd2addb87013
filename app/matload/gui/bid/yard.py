"""The job's own copy of the yard, with its prices."""

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout

from matload.fields.echo import error_text
from matload.fields.yard import yard_draft, yard_mat
from matload.files.yard_file import YARD
from matload.gui.bid.edits import lists_of, merged
from matload.gui.bid.rows import BidList, BidRows
from matload.gui.document import Document
from matload.gui.lists.model import ListRules
from matload.gui.lists.yard_changes import YardChanges
from matload.gui.shell import dialogs
from matload.gui.shell.dialogs import Button
from matload.gui.view import View
from matload.language.catalogue import marked
from matload.studies.bid.site import Which

_FIRST = ("name", "on-hand", "rent", "price", "handling")  # in a bid, these change most
_NOTE_WIDTH = 160


class YardPage(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        rows = BidRows(Which.YARD, ListRules(YARD, yard_mat, yard_draft), document)
        rows.fields.sort(key=lambda field: field.name not in _FIRST)
        self.editor = BidList(rows, document)
        self.update_button = self.button(marked("Update from My yard"), self._update)
        self.keep_button = self.button(marked("Copy to My yard"), self._keep)
        note = marked(
            "This job keeps its own mats and prices. With none, the manufacturers' stock is used."
        )
        aside = QVBoxLayout()
        aside.setSpacing(3)
        label = self.label(note, "muted", wrap=True)
        label.setFixedWidth(_NOTE_WIDTH)
        aside.addWidget(label)
        aside.addStretch()
        aside.addWidget(self.update_button)
        aside.addWidget(self.keep_button)
        beside = QHBoxLayout(self)
        beside.setContentsMargins(0, 0, 0, 0)
        beside.addLayout(aside)
        beside.addWidget(self.editor, 1)

    def refresh(self) -> None:
        ours, kept = lists_of(self.document).yard, self.document.kept_yard.rows
        self.update_button.setEnabled(merged(ours, kept) != ours)
        self.keep_button.setEnabled(merged(kept, ours) != kept)

    def _update(self) -> None:
        rows = merged(self.editor.model.rows, self.document.kept_yard.rows)
        if self.editor.has_room(len(rows)):
            self.editor.model.change(rows)

    def _keep(self) -> None:
        kept, words = self.document.kept_yard, self.words
        kept.reload()
        rows = merged(kept.rows, self.editor.rows)
        question = words.tr("My yard has mats of these names, with other values. Replace them?")
        if not self.editor.has_room(len(rows)) or (
            rows[: len(kept.rows)] != kept.rows
            and dialogs.ask(self, question, Button.Yes | Button.No) != Button.Yes
        ):
            return
        changes = YardChanges(self.document)
        kept.put(rows)
        changes.note()
        changes.follow()
        if kept.error:
            self.editor.tell(error_text(kept.error, words), "error")
        else:
            self.editor.tell(words.tr("Your next bids will start with these mats."), "good")
