"""The bid's terms, its total, and what needs attention in it."""

from collections.abc import Sequence
from dataclasses import replace
from html import escape

from PySide6.QtCore import QUrl, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QTextBrowser, QVBoxLayout

from matload.bids import descriptions
from matload.bids.answer import Bid
from matload.bids.descriptions import Remark, bad_row_texts
from matload.bids.site import BadRow
from matload.bids.terms import TERM_FIELDS
from matload.fields.field_list import CASE_FIELDS
from matload.grammar.field import Draft, Field
from matload.grammar.quantities import Typed
from matload.grammar.readers import Choice, Flag
from matload.gui.bid.edits import change_lists, lists_of
from matload.gui.document import Document
from matload.gui.form.rows import ChoiceRow, FlagRow, FormRow, RowState
from matload.gui.form.text_row import TextRow
from matload.gui.view import View, plain_label, set_role
from matload.language.catalogue import marked
from matload.model.notes import Level
from matload.report.verdicts import NOTE_SIGNS

_READ_AMONG = CASE_FIELDS | TERM_FIELDS  # a form row reads some case fields to pick its label
_FIRST = ("weeks", "freight")
_LABEL_WIDTH = 112


def _row(field: Field) -> FormRow:
    if isinstance(field.reader, Choice):
        return ChoiceRow(field)
    return FlagRow(field) if isinstance(field.reader, Flag) else TextRow(field)


class TermsForm(View):
    """The form for the weeks, the trucks and the freight."""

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


class Total(View):
    """The bid's total price, with its mats, weight and truckloads."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.figure = plain_label(role="headline")
        self.quantities = plain_label(wrap=True)
        self.saved = plain_label(role="muted", wrap=True)
        self.incomplete = plain_label(role="error", wrap=True)
        lines = QVBoxLayout()
        lines.setSpacing(0)
        lines.addStretch()
        for label in (self.quantities, self.saved, self.incomplete):
            lines.addWidget(label)
        lines.addStretch()
        beside = QHBoxLayout(self)
        beside.setContentsMargins(0, 0, 0, 0)
        beside.setSpacing(14)
        beside.addWidget(self.figure)
        beside.addLayout(lines, 1)

    def show_message(self, text: str) -> None:
        self._show("…", text)
        set_role(self.quantities, "muted")

    def show_bid(self, bid: Bid) -> None:
        locale = self.words
        whole = bid.total._replace(is_complete=True)  # the line beside it says if it is not
        self._show(
            descriptions.total_text(whole, bid.site.terms.currency, locale) if bid.mats else "–",
            descriptions.quantities_text(bid, locale) if bid.mats else "",
            descriptions.saved_total_text(self.document.saved_total, bid, locale),
            descriptions.incomplete_text(bid, locale),
        )
        set_role(self.quantities, "")

    def _show(self, figure: str, quantities: str, saved: str = "", incomplete: str = "") -> None:
        self.figure.setText(figure)
        texts = {self.quantities: quantities, self.saved: saved, self.incomplete: incomplete}
        for label, text in texts.items():
            label.setText(text if len(text) < 200 else f"{text[:200]}…")
            label.setVisible(bool(text))


class Remarks(QTextBrowser):
    """The bid's notes. The note on a bad row leads to that row."""

    row_wanted = Signal(object)  # a BadRow

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._job_document = document
        self._bad_rows: Sequence[BadRow] = ()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTabChangesFocus(True)
        self.setAcceptDrops(False)
        self.setOpenLinks(False)
        self.document().setDocumentMargin(0)
        self.anchorClicked.connect(self._follow)

    def _follow(self, link: QUrl) -> None:
        self.row_wanted.emit(self._bad_rows[int(link.toString())])

    def show_remarks(self, remarks: Sequence[Remark], bad_rows: Sequence[BadRow] = ()) -> None:
        locale, theme = self._job_document.locale, self._job_document.theme
        self._bad_rows = bad_rows
        link = f'style="color:{theme.accent}">{escape(locale.tr("Go to the row"))}</a>'
        links = {
            text: f' <a href="{place}" {link}'
            for place, row in enumerate(bad_rows)
            for text in bad_row_texts(row, locale)
        }
        colours = {
            Level.FAILURE: theme.bad,
            Level.WARNING: theme.caution,
            Level.UNCHECKED: theme.caution,
        }
        rows = "".join(
            f'<tr style="color:{colours.get(level, theme.muted)}">'
            f'<td width="14" style="font-weight:600">{NOTE_SIGNS.get(level, "•")}</td>'
            f"<td>{escape(text)}{links.get(text, '')}</td></tr>"
            for level, text in remarks
        )
        self.setHtml(
            f'<table cellspacing="0" cellpadding="1" style="font-size:12px">{rows}</table>'
        )
