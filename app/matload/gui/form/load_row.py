"""The form's drop-down list of loads: machines, simple loads and the design guides' cases."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QListView, QStyledItemDelegate

from matload.fields.changes.presets import machine_changes, machine_fields, matches, preset_label
from matload.grammar.conditions import is_mat
from matload.grammar.field import Entries, Field
from matload.grammar.readers import Choice
from matload.gui.document import Document
from matload.gui.form.load_pictures import load_picture
from matload.gui.form.rows import Combo, FormRow, RowState
from matload.gui.form.saved_machines import SavedMachines
from matload.language.catalogue import marked
from matload.machines.catalogue import MACHINES
from matload.model.loading import DUTY_CASES, GUIDE_SPACINGS, PERSON_CASES
from matload.paper.layout.application import font

_GROUPS = {
    marked("Scaffold loads"): (*PERSON_CASES, *DUTY_CASES),
    marked("Simple loads"): ("point", "uniform", "track", "custom"),
    marked("Guides' cases"): tuple(GUIDE_SPACINGS),
}
_MATS_ONLY = (*GUIDE_SPACINGS, "track")
_PICTURE = QSize(32, 24)
_ROW_HEIGHT = 26  # as in the style sheet
_ROWS_PER_COLUMN = 20
_MARGINS = QSize(8, 16)  # for the frame and a scroll bar


class _Entry(NamedTuple):
    """A line of the list. A heading that cannot be picked has no `case`.

    `machine` holds the fields of a preset, or of one of the user's own machines.
    """

    text: str
    case: str = ""
    machine: Entries | None = None

    @property
    def is_heading(self) -> bool:
        """Whether the line is a group's title or a kind of machine, which heads its presets."""
        return not self.case or (self.case in MACHINES and self.machine is None)


class _ColumnsCombo(Combo):
    """A drop-down list that opens in columns, so that all of it is in sight."""

    def __init__(self, chosen: Callable[[int], object]) -> None:
        super().__init__(chosen)
        self._list = QListView()
        self.setView(self._list)
        self.setItemDelegate(QStyledItemDelegate(self))
        self.setIconSize(_PICTURE)
        self.setProperty("pictures", True)
        self._list.setWrapping(True)
        self._list.setResizeMode(QListView.ResizeMode.Adjust)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)

    def showPopup(self) -> None:
        super().showPopup()
        model, rows = self.model(), range(self.count())
        sizes = [self._list.sizeHintForIndex(model.index(row, 0)) for row in rows]
        popup, screen = self._list.window(), self.screen().availableGeometry()
        per_column = min(_ROWS_PER_COLUMN, (screen.height() - _MARGINS.height()) // _ROW_HEIGHT)
        columns = [sizes[top : top + per_column] for top in rows[::per_column]]
        width = sum(max(size.width() for size in column) for column in columns)
        needed = QSize(width, _ROW_HEIGHT * len(columns[0])) + _MARGINS
        popup.resize(needed.expandedTo(self.size()).boundedTo(screen.size()))
        below = self.mapToGlobal(self.rect().bottomLeft())
        popup.move(
            max(screen.left(), min(below.x(), screen.right() - popup.width())),
            max(screen.top(), min(below.y(), screen.bottom() - popup.height())),
        )
        self._list.scrollTo(self._list.currentIndex())


class LoadRow(FormRow):
    """Picks the load case, and with a preset or a saved machine its weight and sizes too.

    A machine that was typed and not saved stays in the list when another load is picked.
    """

    def __init__(self, field: Field, document: Document, saved: SavedMachines) -> None:
        self._combo = _ColumnsCombo(self._choose)
        super().__init__(field, self._combo, full_width=True)
        self.label.hide()  # the heading above names it
        self._document, self._saved = document, saved
        self._model = QStandardItemModel(self)
        self._combo.setModel(self._model)
        self._entries: list[_Entry] = []
        self._listed_for: object = None
        self._typed: dict[str, Entries] = {}  # the last unsaved machine of each kind
        self._picked: tuple[_Entry, Entries] | None = None  # the last pick, and the case after it

    def depends_on(self) -> object:
        document = self._document
        return document.fields, document.theme, self._saved.machines()

    def show_value(self, state: RowState) -> None:
        entries, theme = self._offered(state), self._document.theme
        if (entries, theme) != self._listed_for:
            self._entries, self._listed_for = entries, (entries, theme)
            pictures = {case: load_picture(case, theme) for _, case, _ in entries if case}
            self._model.clear()
            self._model.appendColumn([_item(entry, pictures) for entry in entries])
        current = self._current()
        self._combo.setCurrentIndex(self._entries.index(current) if current else -1)

    def _offered(self, state: RowState) -> list[_Entry]:
        """The loads that apply to the product and its use, under their headings."""
        draft, words = state.draft, state.locale
        reader = self.field.reader_in(draft)
        assert isinstance(reader, Choice)
        # Dragging the load on a plank or board can give it a mats-only case. Keep that one listed.
        cases = [
            case
            for case in reader.options
            if is_mat(draft) or case not in _MATS_ONLY or case == draft["case"]
        ]
        entries = []
        for case in (each for each in MACHINES if each in cases):
            entries.append(_Entry(words.term(case), case))
            for preset in MACHINES[case].presets.values():
                entries.append(_Entry(preset_label(preset, words), case, preset.fields))
        groups = {
            heading: [_Entry(words.term(case), case) for case in members]
            for heading, members in _GROUPS.items()
        }
        own = self._saved.machines() | {
            words.tr("{machine}, as last typed", machine=words.term(case)): fields
            for case, fields in self._typed.items()
        }
        groups[marked("My machines")] = [
            _Entry(name, str(fields.get("case")), fields) for name, fields in own.items()
        ]
        for heading, members in groups.items():
            if applying := [entry for entry in members if entry.case in cases]:
                entries += [_Entry(words.tr(heading)), *applying]
        return entries

    def _current(self) -> _Entry | None:
        """The entry to show: the one just picked, or else a matching machine, or the load case."""
        document = self._document
        if self._picked and self._picked[0] in self._entries and self._picked[1] == document.fields:
            return self._picked[0]
        plain = (each for each in self._entries if each.case == document.draft["case"])
        return self._listed_machine() or next(plain, None)

    def _listed_machine(self) -> _Entry | None:
        """The listed machine that matches the case. The user's own machines win over presets."""
        draft, fields = self._document.draft, self._document.fields
        found = (
            entry
            for entry in reversed(self._entries)
            if entry.case == draft["case"] and entry.machine and matches(entry.machine, fields)
        )
        return next(found, None)

    def _choose(self, index: int) -> None:
        document, entry, listed = self._document, self._entries[index], self._listed_machine()
        case, before = document.case, document.draft.word("case")
        # Remember a machine that the user typed but did not save, before this pick replaces it.
        if before in MACHINES and not listed and (entry.machine or entry.case != before):
            typed = machine_fields(before, case.fields)
            if typed.keys() - case.starters - {"case"}:
                self._typed[before] = typed
        if entry.machine:
            replaced = listed.machine if listed else None
            document.edit(
                machine_changes(entry.case, entry.machine, replaced, case.fields, case.starters)
            )
        else:
            document.edit({"case": entry.case})
        self._picked = entry, document.fields
        if self.state:
            self.show_value(self.state)
        self.finished.emit()


def _item(entry: _Entry, pictures: Mapping[str, QIcon]) -> QStandardItem:
    item = QStandardItem(entry.text)
    if entry.case:
        item.setIcon(pictures[entry.case])
    else:
        item.setFlags(Qt.ItemFlag.NoItemFlags)
    if entry.is_heading:
        item.setFont(font(13, bold=True))
    if entry.machine is None:
        item.setData(entry.case, Qt.ItemDataRole.UserRole)
    return item
