"""The Bid tab: the fleet, areas, yard and terms above, and the mats and total price below."""

from collections.abc import Iterator
from functools import partial
from math import inf
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from matload.bids.answer import Bid
from matload.bids.bidding import bid_by_area
from matload.bids.descriptions import Remark, remarks
from matload.bids.site import KINDS, BadRow, Which, read_site
from matload.bids.workbook import write_bid_workbook
from matload.fields.echo import problem_text
from matload.files.job import Project
from matload.files.saved_bid import BidLists
from matload.gui.bid.edits import change_lists, could_share, list_in, lists_of, with_sharing
from matload.gui.bid.grid import BidGrid
from matload.gui.bid.lists import AreasPage, FleetPage, YardPage
from matload.gui.bid.totals import Remarks, TermsForm, Total
from matload.gui.document import Action, Document
from matload.gui.handout import Handout, HandoutView
from matload.gui.panels.result_panel import card
from matload.gui.work import Work
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.progress import Task
from matload.paper.bid_summary import bid_image, print_bid, write_bid
from matload.paper.layout.pages import SheetOptions

_TERMS_WIDTH, _HEADING_HEIGHT, _REMARKS_HEIGHT = 292, 42, 40
_INVITATION = marked(
    "Add the machines under Fleet, then the roads and pads.\n"
    "Each area gets the cheapest mat that carries all of its machines."
)
_INTERNAL = marked("Internal: a bid's PDF or PNG carries every price in your yard")
_SHARING = marked(
    "A machine is rated on part of the mat's width. This assumes that the whole mat shares its "
    "load."
)


class _Stage(NamedTuple):
    """The bid so far. `remarks` come with the first stage, for its bad rows, and with the last."""

    bid: Bid
    remarks: list[Remark] | None


def _stages(lists: BidLists, earlier: Bid | None, locale: Locale) -> Iterator[_Stage]:
    for bid in bid_by_area(read_site(lists), earlier):
        yield _Stage(bid, remarks(bid, locale) if bid.is_finished or not bid.areas else None)


def _write(
    lists: BidLists,
    bid: Bid,
    project: Project,
    with_sheets: bool,
    options: SheetOptions,
    path: Path,
) -> Task[None]:
    if (extension := path.suffix.lower()) == ".xlsx":
        return write_bid_workbook(bid, project, options.locale, path)
    sheets = with_sheets and extension == ".pdf"
    return write_bid(lists, bid, project, options, path, with_sheets=sheets)


class BidPanel(HandoutView):
    """The Bid tab.

    `bid` is None until every area is rated, so that no old total is shown or exported.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.bid: Bid | None = None
        self._earlier: Bid | None = None  # the last whole bid, whose unchanged areas still hold
        self._work, self._rated_as = Work(self), object()
        self._looking = Work(self)  # for the list that a file holds
        self.fleet, self.areas = FleetPage(document), AreasPage(document)
        self.yard = YardPage(document)
        self._pages: dict[Which, FleetPage | AreasPage | YardPage] = {
            Which.FLEET: self.fleet,
            Which.AREAS: self.areas,
            Which.YARD: self.yard,
        }
        self.lists = QTabWidget()
        self.named(self.lists.tabBar(), marked("Lists of the bid"))
        self.terms, self.total = TermsForm(document), Total(document)
        self._work.failed.connect(lambda: self.total.show_message(self.words.tr("Not rated")))
        self.prices_button = self.button(marked("Import mats and prices…"), self._import_prices)
        self.sharing_button = self.button(marked("Assume load sharing"), self._assume_sharing)
        self.say(self.sharing_button.setToolTip, _SHARING)
        with_sheets = marked("With the governing sheets")
        self.with_sheets = self.named(QCheckBox(), with_sheets)
        self.say(self.with_sheets.setText, with_sheets)
        self.export_button = self.button(marked("Export…"), document.handout_requested.emit)
        self.export_button.setProperty("role", "primary")
        self.road_button = self.button(marked("Add a road"), self._add_road)
        self.invitation = self._invitation()
        self.grid = self.named(BidGrid(document), marked("Areas and machines"))
        self.grid.picked.connect(self._open)
        self.remarks = self.named(Remarks(document), marked("Notes"))
        self.remarks.row_wanted.connect(self._go_to)
        document.job_wanted.connect(self._finish_imports)
        self._arrange()

    def _invitation(self) -> QWidget:
        invitation, label = QWidget(), self.label(_INVITATION, "muted", wrap=True)
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column = QVBoxLayout(invitation)
        column.addStretch(2)
        column.addWidget(label)
        column.addWidget(self.road_button, 0, Qt.AlignmentFlag.AlignHCenter)
        column.addStretch(3)
        return invitation

    def _arrange(self) -> None:
        """Lays out from the outside in, because Qt restyles a widget for each new parent."""
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 0, 0, 0)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=6)
        column.addWidget(splitter)
        given, answer = QWidget(), QVBoxLayout()
        splitter.addWidget(given)
        splitter.addWidget(card(answer, 10))
        self._arrange_given(QHBoxLayout(given))
        self._arrange_answer(answer)
        splitter.setSizes([312, 326])
        # Otherwise this tab's minimum width would widen the window on tabs that also show the form.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)

    def _arrange_given(self, beside: QHBoxLayout) -> None:
        lists, terms = QVBoxLayout(), QVBoxLayout()
        terms_card = card(terms, 10)
        terms_card.setFixedWidth(_TERMS_WIDTH)
        beside.setContentsMargins(0, 0, 0, 0)
        beside.addWidget(card(lists, 10), 1)
        beside.addWidget(terms_card)
        lists.setContentsMargins(10, 2, 10, 8)
        lists.addWidget(self.lists)
        for page in self._pages.values():
            page.setContentsMargins(0, 6, 0, 0)
            self.lists.addTab(page, "")
        self.lists.setCurrentWidget(self.areas if self.document.job.bid.areas else self.fleet)
        terms.addWidget(self.terms)

    def _arrange_answer(self, answer: QVBoxLayout) -> None:
        heading = QHBoxLayout()
        heading.setSpacing(10)
        heading.addStrut(_HEADING_HEIGHT)
        heading.addWidget(self.total, 1)
        for widget in (
            self.sharing_button,
            self.prices_button,
            self.with_sheets,
            self.export_button,
        ):
            heading.addWidget(widget)
        answer.setContentsMargins(10, 2, 10, 6)
        answer.addLayout(heading)
        answer.addWidget(self.invitation, 1)
        answer.addWidget(self.grid, 100)
        answer.addWidget(self.remarks, 1)
        self.remarks.setMinimumHeight(_REMARKS_HEIGHT)

    def showEvent(self, event: QShowEvent) -> None:
        self.document.end_visit()
        super().showEvent(event)

    def refresh(self) -> None:
        lists, words = lists_of(self.document), self.words
        for place, which in enumerate(self._pages):
            count = sum(map(bool, getattr(lists, which)))
            title = words.tr(KINDS[which].title)
            self.lists.setTabText(place, f"{title} ({count})" if count else title)
        self.prices_button.setVisible(not lists.yard)
        self.export_button.setToolTip(words.tr(_INTERNAL) if lists.yard else "")
        if (rated_as := (lists, words, self.document.theme)) != self._rated_as:
            self._rated_as = rated_as
            self._rate(lists)
        elif self.bid:
            self.total.show_bid(self.bid)  # it may just have been saved

    def _rate(self, lists: BidLists) -> None:
        self._offer(None)
        self.grid.cells.begin(lists)
        self.grid.fit_rows()
        has_areas = bool(self.grid.cells.areas)
        self.grid.setVisible(has_areas)
        self.remarks.setVisible(has_areas)
        self.total.figure.setVisible(has_areas)
        self.invitation.setVisible(not has_areas)
        self.total.show_message(self.words.tr("Calculating…"))
        self.remarks.show_remarks(())
        stages = _stages(lists, self._earlier, self.words)
        self._work.start(stages, lambda _: None, each=partial(self._show, lists))
        self._work.wait(self.document.patience)

    def _show(self, lists: BidLists, stage: _Stage) -> None:
        bid, site = stage.bid, stage.bid.site
        self.grid.cells.show(bid)
        if stage.remarks is not None:
            self.remarks.show_remarks(stage.remarks, site.bad_rows)
        if not bid.areas and lists == lists_of(self.document):
            for page in self._pages.values():
                page.editor.mark(site.bad_rows)
        if bid.is_finished:
            self._earlier = bid
            self.total.show_bid(bid)
            self.document.bid_total = lists, bid.total
            self._offer(bid if bid.areas else None)
        else:
            self.total.show_message(
                self.words.tr(
                    "Calculating area {number} of {count}…",
                    number=len(bid.areas) + 1,
                    count=len(site.areas),
                )
            )
        if bid.is_finished or len(bid.areas) == 1:
            self.grid.fit_columns()

    def _offer(self, bid: Bid | None) -> None:
        self.bid = bid
        self.export_button.setEnabled(bid is not None)
        self.sharing_button.setVisible(bool(bid and could_share(bid)))
        self.document.handout_changed.emit()

    def handout(self) -> Handout | None:
        if (bid := self.bid) is None:
            return None
        lists, project = lists_of(self.document), self.document.job.project
        with_sheets, name = self.with_sheets.isChecked(), self.words.tr("Bid")
        write = partial(_write, lists, bid, project, with_sheets)
        picture = partial(bid_image, bid, project)
        print_on = partial(print_bid, bid, project, with_sheets=with_sheets)
        title, caution = name, ""
        if lists.yard:
            title = caution = self.words.tr(_INTERNAL)
            name = self.words.tr("Bid (internal)")  # a Mac's dialog shows no title
        stem = f"{project.name} - {name}" if project.name else name
        return Handout(title, stem, (".pdf", ".xlsx", ".png"), write, picture, print_on, caution)

    def import_file(self, path: Path) -> None:
        shown = list(self._pages)[self.lists.currentIndex()]
        looking = map(list_in, [path], [self.words.language], [shown])
        self._looking.start(looking, partial(self._import_into, path))
        self._looking.wait(self.document.patience / 2)

    def _finish_imports(self) -> None:
        self._looking.wait(inf)
        for page in self._pages.values():
            page.editor.finish_import()

    def _import_into(self, path: Path, found: list[Which]) -> None:
        page = self._pages[found[0]]
        self.lists.setCurrentWidget(page)
        page.editor.import_file(path)

    def _add_road(self) -> None:
        self.lists.setCurrentWidget(self.areas)
        self.areas.adders["Road"].click()

    def _assume_sharing(self) -> None:
        if self.bid:
            document, tr, machines = self.document, self.words.tr, could_share(self.bid)
            change_lists(document, with_sharing(lists_of(document), machines))
            document.announce(
                tr(
                    "The whole mat is assumed to share the load of {names}. A pass is partial.",
                    names="; ".join(sorted(machines)),
                ),
                Action(tr("Undo"), document.undo),
            )

    def _import_prices(self) -> None:
        editor = self.yard.editor
        editor.refresh()
        editor.ask_to_import()
        if editor.news.property("role") in ("caution", "error") and editor.news.text():
            self.lists.setCurrentWidget(self.yard)
        elif editor.rows and "weeks" not in self.document.job.bid.terms:
            self.terms.rows["weeks"].take_focus()

    def _go_to(self, row: BadRow) -> None:
        page = self._pages[row.which]
        self.lists.setCurrentWidget(page)
        page.editor.go_to(row.place)
        page.editor.setFocus()

    def _open(self, index: QModelIndex) -> None:
        document, words = self.document, self.words
        if (rating := self.grid.cells.cell(index.row(), index.column()).rating) is None:
            return
        if rating.problems:  # the form might drop the field at fault, and rate another case
            document.announce(" ".join(problem_text(each, words) for each in rating.problems))
            return
        document.visit(rating.fields)
        document.announce(
            words.tr(
                "From the bid: {name}. Your own case is kept. Edits here do not change the bid.",
                name=rating.fields["name"],
            ),
            Action(words.tr("Back to the bid"), partial(document.tab_wanted.emit, "bid")),
            Action(words.tr("Keep it in the job"), document.keep_visited),
        )
