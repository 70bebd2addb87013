"""The bid's machines, with a list to pick them from."""

from collections.abc import Iterator

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QVBoxLayout

from matload.fields.bid.fleet import fleet_draft, fleet_machine, fleet_row, preset_in
from matload.fields.changes.presets import preset_label
from matload.files.bid.kinds import FLEET
from matload.grammar.conditions import is_mat
from matload.grammar.field import Entries, Field
from matload.gui.bid.rows import BidList, BidRows
from matload.gui.document import Document
from matload.gui.lists.model import ListRules
from matload.gui.shell.settings import Settings
from matload.gui.view import View
from matload.gui.widgets.cells import Index, plain_tip
from matload.language.catalogue import marked
from matload.machines.catalogue import presets
from matload.studies.bid.site import Which

_PICKER_WIDTH = 262


class _FleetRows(BidRows):
    """A preset is shown by its label, and kept by the name that never changes."""

    def text(self, row: int, field: Field) -> str:
        if field.name == "preset" and (preset := preset_in(self.row_at(row))):
            return preset_label(preset, self._document.locale)
        return super().text(row, field)

    def used_fields(self) -> set[str]:
        """The preset is in the name, and its values are in the row."""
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
