"""The dialog that asks what a file's unrecognized columns hold."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFrame,
    QGridLayout,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from matload.files.batch import Batch
from matload.files.batch_file import with_columns
from matload.files.left_out import column_name, filled_cells
from matload.files.tabular.headers import FileColumn, heading_unit, with_width
from matload.grammar.readers import Amount
from matload.grammar.supplied import PerWidth
from matload.gui.view import plain_label
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.language.units import EVERYDAY, unit_symbol
from matload.model.quantity import Kind

_SAMPLE_CELLS, _SAMPLE_CHARACTERS = 3, 36
_WIDTH, _TALLEST = 720, 380  # pixels
_RENTS = {"/day": marked("per day"), "/week": marked("per week"), "/month": marked("per month")}
_FORCES = (Kind.FORCE, Kind.SMALL_FORCE, Kind.WEIGHT)
_LENGTHS = (Kind.LENGTH, Kind.SIZE)


def _usual_units(kind: Kind) -> list[str]:
    """The unit symbols to offer for this kind of quantity. Any force may also be in tons."""
    alike = next((each for each in (_FORCES, _LENGTHS) if kind in each), (kind,))
    symbols = [unit.symbol for each in alike for unit in EVERYDAY[each]]
    return symbols + ["t", "ton"] * (alike is _FORCES)


class ColumnsDialog(QDialog):
    """Offers a field and a unit for each unrecognized column, which is otherwise left out.

    `fields` and `units` hold the drop-down lists, by the column's index in the file.
    """

    def __init__(self, batch: Batch, places: Sequence[int], words: Locale, parent: QWidget) -> None:
        super().__init__(parent)
        self._batch, self._words = batch, words
        self.fields = {place: QComboBox() for place in places}
        self.units = {place: QComboBox() for place in places}
        self.setWindowTitle(words.tr("Columns that were not recognized"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        question = words.tr("What do these columns of {file} hold?", file=batch.path.name)
        buttons = QDialogButtonBox()
        self.import_button = buttons.addButton(words.tr("Import"), buttons.ButtonRole.AcceptRole)
        buttons.addButton(words.tr("Cancel"), buttons.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(plain_label(question, wrap=True))
        column.addWidget(self._table(), 1)
        column.addWidget(buttons)

    def _table(self) -> QScrollArea:
        rows, words = QWidget(), self._words
        grid = QGridLayout(rows)
        grid.setContentsMargins(0, 6, 6, 6)
        grid.setHorizontalSpacing(12)
        for line, (place, fields) in enumerate(self.fields.items()):
            heading, units = column_name(self._batch, place), self.units[place]
            sample = " · ".join(filled_cells(self._batch, place)[:_SAMPLE_CELLS])
            sample = sample[:_SAMPLE_CHARACTERS] + "…" * (len(sample) > _SAMPLE_CHARACTERS)
            fields.setAccessibleName(heading)
            units.setAccessibleName(words.labelled(heading, words.tr("Unit")))
            units.setMinimumContentsLength(11)
            fields.addItem(words.tr("Leave it out"), "")
            for name, label in self._free_fields().items():
                fields.addItem(label, name)
            fields.currentIndexChanged.connect(partial(self._offer_units, place))
            self._offer_units(place)
            cells = plain_label(heading, wrap=True), plain_label(sample, "muted"), fields, units
            for index, widget in enumerate(cells):
                grid.addWidget(widget, line, index)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(len(self.fields), 1)
        area = QScrollArea(widgetResizable=True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setWidget(rows)
        needed = rows.sizeHint()
        area.setMinimumSize(max(needed.width() + 20, _WIDTH), min(needed.height(), _TALLEST))
        return area

    def _free_fields(self) -> dict[str, str]:
        """Returns the labels of the fields that no column holds yet, by name."""
        taken = {column.field for column in self._batch.columns.values()}
        return {
            name: self._words.tr("Rent") if name == "rent" else self._words.tr(field.label)
            for name, field in self._batch.kind.fields.items()
            if name not in taken
        }

    def _offer_units(self, place: int, _index: int = 0) -> None:
        units = self.units[place]
        units.clear()
        for unit, label in self._units_of(self.fields[place].currentData(), place).items():
            units.addItem(label, unit)
        units.setEnabled(units.count() > 1)

    def _units_of(self, name: str, place: int) -> dict[str, str]:
        """Returns the labels of the units that a column's bare numbers may be in, by symbol."""
        words, kind = self._words, self._batch.kind
        if name == "rent":
            return {unit: words.tr(_RENTS[unit]) for unit in ("/week", "/day", "/month")}
        reader = kind.fields[name].reader_in(kind.draft({})) if name else None
        if not isinstance(reader, Amount) or reader.kind in (Kind.NUMBER, Kind.SHARE, Kind.ANGLE):
            return {}
        if stated := heading_unit(self._batch.headings[place]):
            return {stated: words.tr("as headed")}
        if isinstance(reader, PerWidth):
            symbols = [reader.usual_unit(system).symbol for system in ("us", "si")]
        else:
            symbols = _usual_units(reader.kind)
        return {"": words.tr("as in each cell")} | {
            symbol: unit_symbol(symbol, words.language) for symbol in symbols
        }

    def answered(self) -> Batch:
        """Returns the file with each column read as the field that was picked for it."""
        picked = {
            place: with_width(
                FileColumn(name, self.units[place].currentData() or ""), self._batch.headings[place]
            )
            for place, fields in self.fields.items()
            if (name := fields.currentData())
        }
        return with_columns(self._batch, picked)
