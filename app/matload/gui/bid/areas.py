"""The bid's areas, with a button for each usual kind."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QApplication, QHBoxLayout, QPushButton, QVBoxLayout

from matload.fields.bid.areas import AreaKind, area_draft, area_of, ground_row
from matload.fields.bid.fleet import machine_name
from matload.fields.named_rows import text_in
from matload.files.bid.kinds import AREAS
from matload.grammar.field import Entries, Field
from matload.gui.bid.edits import (
    change_lists,
    left_on_old_ground,
    length_and_width,
    lists_of,
    on_ground,
)
from matload.gui.bid.rows import BidList, BidRows
from matload.gui.document import Action, Document
from matload.gui.lists.model import ListRules
from matload.gui.view import View
from matload.gui.widgets.cells import Index
from matload.language.catalogue import marked
from matload.studies.bid.site import Which, makers_stock

_USUAL = {
    marked("Road"): AreaKind.ROAD,
    marked("Turn-out"): AreaKind.ROAD,
    marked("Work pad"): AreaKind.PAD,
    marked("Crossing"): AreaKind.CROSSING,
    marked("Crane pad"): AreaKind.CRANE_PAD,
}
_ASKED_FIRST = {AreaKind.CROSSING: "opening", AreaKind.CRANE_PAD: "ground"}
_OF_A_CROSSING = ("opening", "setback", "sills", "buried", "impact")


class _AreaRows(BidRows):
    """A length takes a whole size, such as 100 x 60."""

    _sized: tuple[int, int] | None = None
    newest: int | None = (
        None  # its ground is only a copy of the one above, while it is first filled in
    )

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
        return super().is_seldom(field) or (field.name in _OF_A_CROSSING and not any(self.rows))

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
        """On the ground of the row above, with the cursor on its size."""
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
        """For the selected areas, or else for a new one."""
        ground = ground_row(self.document.fields)
        if places := self.editor.table.selected_rows():
            self._rows.give_ground(places, ground)
        else:
            self.editor.add([{"name": self.words.tr("Road"), **ground}])
