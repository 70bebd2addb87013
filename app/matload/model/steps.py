"""The working that a calculation records, for the sheet to print."""

from functools import cache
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


_made = tuple.__new__  # twice as quick as Step's constructor


@cache
def _plain_note(code: str, level: Level) -> Note:
    return Note(code, level)


class Working:
    """Collects steps and notes. Each step returns its value, so that it reads as arithmetic."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.notes: list[Note] = []

    def note(self, code: str, level: Level = Level.INFO, /, **details: Detail) -> None:
        self.notes.append(Note(code, level, details) if details else _plain_note(code, level))

    def gap(
        self, gap: Gap, code: str, level: Level = Level.UNCHECKED, /, **details: Detail
    ) -> None:
        """A note that makes a pass partial."""
        self.notes.append(Note(code, level, details, gap))

    def withdraw(self, code: str) -> None:
        """A product's standing caution that is not true of this case."""
        self.notes[:] = [each for each in self.notes if each.code != code]

    def take(self, symbol: str, code: str, value: float, kind: Kind, source: str = "") -> float:
        self.steps.append(_made(Step, (symbol, code, value, kind, "", source)))
        return value

    def derive(
        self, symbol: str, code: str, formula: str, value: float, kind: Kind, source: str = ""
    ) -> float:
        self.steps.append(_made(Step, (symbol, code, value, kind, formula, source)))
        return value
