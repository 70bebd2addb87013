"""The steps and notes that a calculation records, for the sheet to print."""

from typing import NamedTuple

from matload.model.notes import Detail, Gap, Level, Note
from matload.model.quantity import Kind


class Step(NamedTuple):
    """One line of working. `formula` names earlier steps by their {symbol}.

    `code` and `source` are keys into `language.words`.
    """

    symbol: str
    code: str
    value: float
    kind: Kind
    formula: str = ""
    source: str = ""


class Working:
    """Collects steps and notes. Each step returns its value, so that it reads as arithmetic."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.notes: list[Note] = []

    def note(self, code: str, level: Level = Level.INFO, /, **details: Detail) -> None:
        self.notes.append(Note(code, level, details))

    def gap(
        self, gap: Gap, code: str, level: Level = Level.UNCHECKED, /, **details: Detail
    ) -> None:
        """Adds a note that makes a pass partial."""
        self.notes.append(Note(code, level, details, gap))

    def withdraw(self, code: str) -> None:
        """Removes a product's usual caution that is not true of this case."""
        self.notes[:] = [each for each in self.notes if each.code != code]

    def take(self, symbol: str, code: str, value: float, kind: Kind, source: str = "") -> float:
        """Records a value that is given, looked up or read off a solver."""
        self.steps.append(Step(symbol, code, value, kind, source=source))
        return value

    def derive(
        self, symbol: str, code: str, formula: str, value: float, kind: Kind, source: str = ""
    ) -> float:
        """Records a value with the formula that gives it from earlier steps."""
        self.steps.append(Step(symbol, code, value, kind, formula, source))
        return value
