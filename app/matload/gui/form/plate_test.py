"""A dialog that turns a plate test into a soil modulus."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from matload.fields.field_list import CASE_FIELDS
from matload.grammar.quantities import Typed, read_quantity
from matload.grammar.readers import HEAVIEST_LOAD, Amount, read
from matload.gui.view import plain_label, set_role
from matload.language.locale import Locale
from matload.model.notes import InputError, refusal
from matload.model.quantity import FOOT, Kind, Quantity
from matload.report.soils import PLATE_WARNING
from matload.studies.plate_test import PlateReading, plate_modulus, step_modulus

_STEPS = 6
_Button = QDialogButtonBox.StandardButton


class PlateTest(QDialog):
    """Takes a plate's size and its load and settlement steps. `measured` gives the modulus."""

    measured = Signal(str)

    def __init__(self, locale: Locale, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(locale.tr("Plate test"))
        self.setMinimumWidth(460)
        self._locale, self._modulus = locale, ""
        grid = QGridLayout()
        self.sides = [
            self._editor(name, Kind.SIZE)
            for name in (locale.tr("Plate length"), locale.tr("Plate width"))
        ]
        for column, side in enumerate(self.sides):
            side.setText(locale.quantity(Quantity(FOOT, Kind.SIZE), 4))
            grid.addWidget(plain_label(side.accessibleName(), "section"), 0, column)
            grid.addWidget(side, 1, column)
        headings = (locale.tr("Total load"), locale.tr("Total settlement"), locale.tr("Modulus"))
        for column, heading in enumerate(headings):
            grid.addWidget(plain_label(heading, "section"), 2, column)
            grid.setColumnStretch(column, 1)
        self.steps = []
        for step in range(1, _STEPS + 1):
            load, settlement = (
                self._editor(locale.tr("{name}, step {step}", name=name, step=step), kind)
                for name, kind in zip(headings, (Kind.WEIGHT, Kind.SIZE), strict=False)
            )
            self.steps.append((load, settlement, plain_label()))
            for column, widget in enumerate(self.steps[-1]):
                grid.addWidget(widget, 2 + step, column)
        self.outcome = plain_label(role="title", wrap=True)
        self.buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        self.buttons.accepted.connect(self._use)
        self.buttons.rejected.connect(self.reject)
        column_layout = QVBoxLayout(self)
        advice = locale.tr(
            "Load a rigid plate in steps, and measure its settlement after each. Each step gives "
            "pressure ÷ settlement, and the steps are averaged."
        )
        column_layout.addWidget(plain_label(advice, "muted", wrap=True))
        column_layout.addLayout(grid)
        column_layout.addWidget(self.outcome)
        column_layout.addWidget(plain_label(locale.tr(PLATE_WARNING), "muted", wrap=True))
        column_layout.addWidget(self.buttons)
        for editor in self.findChildren(QLineEdit):
            editor.textEdited.connect(self._calculate)
        self.steps[0][0].setFocus()
        self._calculate()

    def _editor(self, name: str, kind: Kind) -> QLineEdit:
        editor = QLineEdit()
        editor.setAccessibleName(name)
        editor.setPlaceholderText(self._locale.symbol(kind))
        return editor

    def _value(self, editor: QLineEdit, kind: Kind, least: float, most: float) -> float:
        typed = Typed(editor.text(), self._locale.language, self._locale.unit(kind).symbol)
        try:
            if not typed.text.strip():
                raise refusal("", "required")
            return read_quantity(typed, kind, least, most).value
        except InputError as error:
            set_role(editor, "invalid")
            raise refusal(
                editor.accessibleName(), error.problems[0].code, **error.problems[0].details
            ) from None

    def _readings(self) -> tuple[float, list[PlateReading]]:
        length, width = (self._value(side, Kind.SIZE, 1, 20 * FOOT) for side in self.sides)
        readings = []
        for load, settlement, shown in self.steps:
            if load.text().strip() or settlement.text().strip():
                force = self._value(load, Kind.WEIGHT, 1, HEAVIEST_LOAD)
                readings.append(PlateReading(force, self._value(settlement, Kind.SIZE, 0.001, 48)))
                modulus = step_modulus(length * width, readings[-1])
                shown.setText(self._locale.quantity(Quantity(modulus, Kind.SOIL_MODULUS)))
        return length * width, readings

    def _calculate(self) -> None:
        locale, self._modulus, text, role = self._locale, "", "", "title"
        for editor in self.findChildren(QLineEdit):
            set_role(editor, "")
        for *_, shown in self.steps:
            shown.clear()
        try:
            area, readings = self._readings()
            if readings:
                modulus = Quantity(plate_modulus(area, readings), Kind.SOIL_MODULUS)
                typed = Typed(f"{locale.convert(modulus):.4g} {locale.unit(modulus.kind).symbol}")
                reader = CASE_FIELDS["soil"].reader
                assert isinstance(reader, Amount)
                self._modulus = read(reader, typed).text
                text = locale.labelled(locale.tr("Soil modulus"), locale.quantity(modulus))
        except InputError as error:
            problem = error.problems[0]
            text, role = (
                locale.labelled(problem.field or locale.tr("Soil modulus"), locale.cause(problem)),
                "error",
            )
        self.outcome.setText(text)
        set_role(self.outcome, role)
        self.buttons.button(_Button.Ok).setEnabled(bool(self._modulus))

    def _use(self) -> None:
        self.measured.emit(self._modulus)
        self.accept()
