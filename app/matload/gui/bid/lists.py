"""The bid's areas, fleet and yard, as tables whose rows and undo history are the job's."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
)

from matload.bids.areas import OF_A_CROSSING, AreaKind, area_draft, area_of, ground_row
from matload.bids.fleet import fleet_draft, fleet_machine, fleet_row, machine_name, preset_in
from matload.bids.site import BadRow, Which, makers_stock
from matload.bids.spreadsheets import AREAS, FLEET
from matload.fields.changes.presets import preset_label
from matload.fields.echo import error_text
from matload.fields.named_rows import text_in
from matload.fields.yard import yard_draft, yard_mat
from matload.files.left_out import FileRemark, with_remarks
from matload.files.yard_file import YARD
from matload.grammar.conditions import is_mat
from matload.grammar.field import Entries, Field
from matload.gui.bid.edits import (
    change_lists,
    left_on_old_ground,
    length_and_width,
    lists_of,
    merged,
    on_ground,
    with_rows,
)
from matload.gui.document import Action, Document
from matload.gui.lists.editor import ListEditor
from matload.gui.lists.model import ListModel, ListRules, without_empty_end
from matload.gui.lists.yard_changes import YardChanges
from matload.gui.settings import Settings
from matload.gui.view import View
from matload.gui.widgets import dialogs
from matload.gui.widgets.cells import Index, plain_tip
from matload.gui.widgets.dialogs import Button
from matload.language.catalogue import marked
from matload.machines.catalogue import presets
from matload.model.notes import Problem


class BidRows(ListModel):
    """The table model of one of the bid's lists, whose rows are kept in the job."""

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
        """Marks the rows that the whole bid found bad. Returns whether that changed anything."""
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
        """Breaks a heading into two lines at most."""
        first, *others = super().heading_lines(label)
        if len(others) > 2:
            first = f"{first} {others.pop(0)}"
        return [first, " ".join(others)] if others else [first]

    def is_seldom(self, field: Field) -> bool:
        """Returns whether a column is hidden by default, as is one that applies to no row."""
        drafts = (self.draft_at(row) for row, each in enumerate(self.rows) if each)
        is_idle = any(self.rows) and all(field.name not in each.applicable for each in drafts)
        return super().is_seldom(field) or is_idle


class BidList(ListEditor):
    """The editor of one of the bid's lists. Its edits are undone from the Edit menu."""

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
        """Shows news in place of the help line under the table."""
        super().tell(text, role)
        self.message.setVisible(not text)

    def explain(self) -> None:
        """Clears the last message when the cursor moves, unless it is a warning or an error."""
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


_USUAL = {
    marked("Road"): AreaKind.ROAD,
    marked("Turn-out"): AreaKind.ROAD,
    marked("Work pad"): AreaKind.PAD,
    marked("Crossing"): AreaKind.CROSSING,
    marked("Crane pad"): AreaKind.CRANE_PAD,
}
_ASKED_FIRST = {AreaKind.CROSSING: "opening", AreaKind.CRANE_PAD: "ground"}


class _AreaRows(BidRows):
    """The model of the areas. A length typed as 100 x 60 also fills in the width."""

    _sized: tuple[int, int] | None = None
    # The row just added. Its ground was copied from the row above, so editing it prompts no offer
    # to change the other areas.
    newest: int | None = None

    def put(self, texts: Mapping[tuple[int, int], str]) -> None:
        before, whole, self._sized = self.rows, dict(texts), None
        for (row, column), text in texts.items():
            if self.fields[column].name == "road-length" and (size := length_and_width(text)):
                whole[row, column], whole[row, self.column_of("road-width")] = size
                self._sized = row, column
        super().put(whole)
        if (places := {row for row, _ in texts}) != {self.newest}:
            self.newest = None
            if len(places) == 1 and len(before) == len(self.rows):
                self._offer_ground(before, places.pop())

    def was_filled_from(self, index: Index) -> bool:
        sized, self._sized = self._sized, None
        return sized == (index.row(), index.column())

    def _offer_ground(self, before: tuple[Entries, ...], place: int) -> None:
        if place >= len(before) or self.problems(place):
            return
        if others := left_on_old_ground(before, self.rows, place):
            tr = self._document.locale.tr
            names = "; ".join(text_in(self.rows[each], "name") for each in others[:8])
            self._document.announce(
                tr("Still on the former ground: {names}.", names=names + "…" * (len(others) > 8)),
                Action(
                    tr("Change there too"),
                    partial(self.give_ground, others, ground_row(self.rows[place])),
                ),
            )

    def give_ground(self, places: list[int], ground: Entries) -> None:
        lists = lists_of(self._document)
        rows = (on_ground(row, ground) if i in places else row for i, row in enumerate(lists.areas))
        change_lists(self._document, replace(lists, areas=tuple(rows)))

    def is_seldom(self, field: Field) -> bool:
        return super().is_seldom(field) or (field.name in OF_A_CROSSING and not any(self.rows))

    def choices(self, index: Index) -> list[str]:
        lists, field = lists_of(self._document), self.fields[index.column()].name
        if field == "mat":
            names = [text_in(row, "name") for row in lists.yard if row]
            return names or [each.name for each in makers_stock()]
        if field != "machines":
            return super().choices(index)
        # Each choice is the cell with one more machine, so that a list can be built by picking.
        listed = text_in(self.row_at(index.row()), field)
        named = [each.strip() for each in listed.split(";") if each.strip()]
        others = (name for row in lists.fleet if (name := machine_name(row)) not in ("", *named))
        return ["; ".join((*named, name)) for name in others]


class AreasPage(View):
    """The list of roads, pads and crossings, with buttons to add each."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._rows = _AreaRows(Which.AREAS, ListRules(AREAS, area_of, area_draft), document)
        self.editor = BidList(self._rows, document)
        self.adders: dict[str, QPushButton] = {}
        adding = QVBoxLayout()
        adding.setSpacing(3)
        adding.addWidget(self.label(marked("CLICK TO ADD"), "section"))
        for title in _USUAL:
            button = self.adders[title] = self.button(title, partial(self._add, title))
            adding.addWidget(button)
        adding.addStretch()
        self.case_ground = self.button(marked("Case's ground"), self._take_ground)
        tip = marked("Gives the selected areas the ground of the open case.")
        self.say(self.case_ground.setToolTip, tip)
        adding.addWidget(self.case_ground)
        beside = QHBoxLayout(self)
        beside.setContentsMargins(0, 0, 0, 0)
        beside.addLayout(adding)
        beside.addWidget(self.editor, 1)

    def refresh(self) -> None:
        if not self.editor.table.isAncestorOf(QApplication.focusWidget() or self):
            self._rows.newest = None
        self.case_ground.setEnabled(bool(ground_row(self.document.fields)))

    def _add(self, title: str) -> None:
        """Adds an area on the ground of the row above, and puts the cursor on its size."""
        kind, rows, editor = _USUAL[title], self._rows.rows, self.editor
        ground = ground_row(rows[-1]) if rows else {}
        editor.add([{"name": self.words.tr(title), "kind": str(kind), **ground}])
        if len(self._rows.rows) > len(rows):
            self._rows.newest = len(rows)
            column = self._rows.column_of(_ASKED_FIRST.get(kind, "road-length"))
            editor.table.setCurrentIndex(self._rows.index(len(rows), column))
            editor.table.setFocus()
            if kind not in _ASKED_FIRST:
                editor.tell(self.words.tr("Type its length and width, such as 100 x 60, then Tab."))

    def _take_ground(self) -> None:
        """Gives the current case's ground to the selected areas, or to a new one."""
        ground = ground_row(self.document.fields)
        if places := self.editor.table.selected_rows():
            self._rows.give_ground(places, ground)
        else:
            self.editor.add([{"name": self.words.tr("Road"), **ground}])


_PICKER_WIDTH = 262


class _FleetRows(BidRows):
    """A preset is shown by its label, and kept by the name that never changes."""

    def text(self, row: int, field: Field) -> str:
        if field.name == "preset" and (preset := preset_in(self.row_at(row))):
            return preset_label(preset, self._document.locale)
        return super().text(row, field)

    def used_fields(self) -> set[str]:
        """Leaves out the preset's column unless it has an error. The name shows the preset."""
        is_bad = any("preset" in self.problems(row) for row in range(len(self.rows)))
        return super().used_fields() - (set() if is_bad else {"preset"})

    def is_seldom(self, field: Field) -> bool:
        """A load and its reach apply only once they are typed, so their columns stay."""
        if field.name in ("lifted-load", "reach"):
            return False
        return field.name == "preset" or super().is_seldom(field)

    def choices(self, index: Index) -> list[str]:
        if self.fields[index.column()].name != "preset":
            return super().choices(index)
        return [preset_label(each, self._document.locale) for each in presets().values()]

    def tidied(self, entries: Entries) -> Entries:
        tidy = super().tidied(entries)
        if (preset := preset_in(tidy)) is None:
            return tidy
        name = preset.model or preset_label(
            preset._replace(is_estimate=False), self._document.locale
        )
        return {"name": name, **tidy, "preset": preset.name}


class _Picker(QListWidget):
    """A click or Enter picks. The second click of a double click does not pick again."""

    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.clicked.connect(lambda index: self.picked.emit(index.row()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.currentRow() >= 0:
            self.picked.emit(self.currentRow())
        else:
            super().keyPressEvent(event)


class FleetPage(View):
    """The list of machines, with the presets to add from."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        rules = ListRules(FLEET, fleet_machine, fleet_draft)
        self.editor = BidList(_FleetRows(Which.FLEET, rules, document), document)
        self.picker = self.named(_Picker(), marked("Machines to add"))
        self.picker.setFixedWidth(_PICKER_WIDTH)
        self.picker.picked.connect(lambda place: self._add(self._offered[place][1]))
        self._offered: list[tuple[str, Entries]] = []
        picking = QVBoxLayout()
        picking.setSpacing(3)
        picking.addWidget(self.label(marked("CLICK TO ADD"), "section"))
        picking.addWidget(self.picker)
        beside = QHBoxLayout(self)
        beside.setContentsMargins(0, 0, 0, 0)
        beside.addLayout(picking)
        beside.addWidget(self.editor, 1)

    def _add(self, row: Entries) -> None:
        self.editor.add([self.editor.model.tidied(row)])

    def _machines(self) -> Iterator[tuple[str, Entries]]:
        document, words = self.document, self.words
        if is_mat(document.draft):
            name = document.draft.word("name").replace(";", ",")[:60]
            name = name or words.term(document.draft.word("case"))
            yield words.tr("The open case's load"), fleet_row(name, document.fields)
        own = {each.name: each.fields for each in (*Settings().machines(), *document.job.machines)}
        for name, fields in own.items():
            yield name, fleet_row(name.replace(";", ","), fields)
        for preset in presets().values():
            yield preset_label(preset, words), {"preset": preset.name}

    def refresh(self) -> None:
        before, self._offered = self._offered, list(self._machines())
        if [label for label, _ in before] != (labels := [label for label, _ in self._offered]):
            self.picker.clear()
            for label in labels:
                QListWidgetItem(label, self.picker).setToolTip(plain_tip([label]))


_FIRST = ("name", "on-hand", "rent", "price", "handling")  # in a bid, these change most
_NOTE_WIDTH = 160


class YardPage(View):
    """The list of the mats and prices that the bid chooses from."""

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
