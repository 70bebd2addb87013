"""One of a bid's lists, as a table whose rows and undo history are the job's."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from matload.files.left_out import FileRemark, with_remarks
from matload.grammar.field import Entries, Field
from matload.gui.bid.edits import change_lists, lists_of, with_rows
from matload.gui.document import Document
from matload.gui.lists.editor import ListEditor
from matload.gui.lists.model import ListModel, ListRules, without_empty_end
from matload.model.notes import Problem
from matload.studies.bid.site import BadRow, Which


class BidRows(ListModel):
    def __init__(self, which: Which, rules: ListRules, document: Document) -> None:
        super().__init__(rules, document)
        self.which = which
        self._of_the_site: Mapping[int, dict[str, Problem]] = {}

    def change(self, rows: Sequence[Entries]) -> None:
        if (kept := without_empty_end(rows)) != self.rows:
            lists = with_rows(lists_of(self._document), self.which, kept)
            self.load(kept)
            change_lists(self._document, lists)
            self.edited.emit()

    def load(self, rows: Sequence[Entries]) -> None:
        self._of_the_site = {}
        super().load(rows)

    @property
    def can_undo(self) -> bool:
        return self._document.can_undo

    def undo(self) -> None:
        self._document.undo()

    def redo(self) -> None:
        self._document.redo()

    def mark(self, bad_rows: Sequence[BadRow]) -> bool:
        """Takes what only the whole bid can tell. True if that is news."""
        fields, before = self.rules.kind.fields, self._of_the_site
        self._of_the_site = {
            row.place: {each.field: each for each in row.problems if each.field in fields}
            for row in bad_rows
            if row.which is self.which
        }
        return before != self._of_the_site

    def problems(self, row: int) -> dict[str, Problem]:
        return super().problems(row) or self._of_the_site.get(row, {})

    def heading_lines(self, label: str) -> list[str]:
        """Two at most, since height is short."""
        first, *others = super().heading_lines(label)
        if len(others) > 2:
            first = f"{first} {others.pop(0)}"
        return [first, " ".join(others)] if others else [first]

    def is_seldom(self, field: Field) -> bool:
        """So is a column that applies to none of the rows."""
        drafts = (self.draft_at(row) for row, each in enumerate(self.rows) if each)
        is_idle = any(self.rows) and all(field.name not in each.applicable for each in drafts)
        return super().is_seldom(field) or is_idle


class BidList(ListEditor):
    """Undo is in the Edit menu, as for the rest of the job."""

    keeps_bad_rows = True  # left out, a row would be missing from a total shown as complete

    def __init__(self, rows: BidRows, document: Document) -> None:
        super().__init__(rows.rules, document, rows)
        self.bid_rows = rows
        self.undo_button.hide()
        self.export_button.hide()
        self.table.verticalHeader().setDefaultSectionSize(24)
        self._shown: object = None

    def take_imported(
        self, rows: Sequence[Entries], file: str, remarks: tuple[FileRemark, ...]
    ) -> None:
        """The job keeps what was not read in the file, among the bid's notes."""
        which, kept = self.bid_rows.which, without_empty_end(rows)
        lists = with_rows(lists_of(self.document), which, kept)
        earlier = lists.remarks.get(which, ()) if self.model.rows else ()
        others = (each for each in earlier if each.file != file)
        noted = with_remarks(lists.remarks, which, (*others, *remarks))
        self.model.load(kept)
        change_lists(self.document, replace(lists, remarks=noted))
        self.model.edited.emit()

    def tell(self, text: str, role: str = "muted") -> None:
        """In place of the line under the table, since room is short."""
        super().tell(text, role)
        self.message.setVisible(not text)

    def explain(self) -> None:
        """News lasts until the cursor moves, unless it is of rows that were left out."""
        super().explain()
        if self.news.property("role") not in ("caution", "error"):
            self.tell("")

    def refresh(self) -> None:
        rows = getattr(lists_of(self.document), self.bid_rows.which)
        if rows != self.model.rows:
            self.model.load(rows)
            self.tell("")
        shown = rows, self.words, self.document.theme, self.all_columns.isChecked()
        if shown != self._shown:
            self._shown = shown
            super().refresh()

    def mark(self, bad_rows: Sequence[BadRow]) -> None:
        self.refresh()
        if self.bid_rows.mark(bad_rows):
            super().refresh()
