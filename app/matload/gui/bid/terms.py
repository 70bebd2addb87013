"""What holds for the whole bid: its weeks, its trucks and its money."""

from dataclasses import replace

from PySide6.QtWidgets import QVBoxLayout

from matload.fields.bid.terms import TERM_FIELDS
from matload.fields.field_list import CASE_FIELDS
from matload.grammar.field import Draft, Field
from matload.grammar.quantities import Typed
from matload.grammar.readers import Choice, Flag
from matload.gui.bid.edits import change_lists, lists_of
from matload.gui.document import Document
from matload.gui.form.rows import ChoiceRow, FlagRow, Row, RowState
from matload.gui.form.text_row import TextRow
from matload.gui.view import View
from matload.language.catalogue import marked

_READ_AMONG = CASE_FIELDS | TERM_FIELDS  # a form's row asks about the case
_FIRST = ("weeks", "freight")
_LABEL_WIDTH = 112


def _row(field: Field) -> Row:
    if isinstance(field.reader, Choice):
        return ChoiceRow(field)
    return FlagRow(field) if isinstance(field.reader, Flag) else TextRow(field)


class TermsForm(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rows = {
            name: _row(TERM_FIELDS[name]) for name in dict.fromkeys((*_FIRST, *TERM_FIELDS))
        }
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addWidget(self.label(marked("TERMS"), "section"))
        for row in self.rows.values():
            row.edited.connect(self._edit)
            row.finished.connect(document.end_gesture)
            row.label.setFixedWidth(_LABEL_WIDTH)
            column.addWidget(row)
        self.rows["supply"].stack(on=True)
        column.addStretch()

    def _edit(self, name: str, text: str | Typed | None) -> None:
        lists = lists_of(self.document)
        terms = {key: each for key, each in {**lists.terms, name: text}.items() if each is not None}
        change_lists(self.document, replace(lists, terms=terms), gesture=name)

    def refresh(self) -> None:
        terms = self.document.job.bid.terms
        draft = Draft(_READ_AMONG, terms)
        problems = {each.field: each for each in Draft(TERM_FIELDS, terms).problems()}
        for name, row in self.rows.items():
            found = draft.input(name)
            row.show_state(RowState(draft, terms.get(name), found, problems.get(name), self.words))
            # The layout would measure a wrapped label at more than its fixed width, and cut it.
            row.setMinimumHeight(row.label.heightForWidth(row.label.maximumWidth()))
