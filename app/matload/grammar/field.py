"""What a field is, and a set of fields being read."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from enum import Flag, StrEnum, auto
from typing import TypeAlias

from matload.grammar.quantities import Typed
from matload.grammar.readers import Choice, Reader, read
from matload.language.words import TERMS
from matload.model.case import Input, Origin, Value
from matload.model.notes import InputError, Problem
from matload.model.quantity import Quantity
from matload.products.lumber import scaffold_grades

# What was typed in each field. Plain text is English, and must carry its own unit.
Entries: TypeAlias = Mapping[str, str | Typed]
REQUIRED = "\0required"
# The name of every Field. A take-off's draft has few of them, and may ask about the others.
_DECLARED_NAMES: set[str] = set()


class Group(StrEnum):
    """Where the form shows a field."""

    MEMBER = "member"
    SUPPORT = "support"
    LOAD = "load"
    LIMITS = "limits"
    ADVANCED = "advanced"


class Part(Flag):
    """What a value belongs to. When that changes, the value is set aside until it is back."""

    SITE = 0  # true whatever carries the load
    MEMBER = auto()  # any mat, or a plank, or a board
    PRODUCT = auto()  # this one product
    SUPPORT = auto()  # soil, or supports
    LOAD = auto()  # this kind of load


@dataclass(frozen=True, slots=True)
class Field:
    """`default` is text as it would be typed, None for no value, or REQUIRED.

    `reader` and `default` may be functions of the other fields. `labels` renames the field for
    some load cases or supports.

    The rest says what an edit does. Without `belongs_to`, a field of Group.MEMBER belongs to the
    member and any other to the site. A new value in a field of `outdated_by` says the same thing
    another way, and takes this one's place. A new value here also sets the choices in `implies`.
    """

    name: str
    label: str
    help: str
    group: Group
    reader: "Reader | Callable[[Draft], Reader]"
    applies: "Callable[[Draft], object]" = lambda _: True
    default: "str | Callable[[Draft], str | None] | None" = None
    inferred: bool = False
    labels: Mapping[str, str] = field(default_factory=dict)
    belongs_to: Part | None = None
    outdated_by: tuple[str, ...] = ()
    implies: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        _DECLARED_NAMES.add(self.name)

    @property
    def part(self) -> Part:
        if self.belongs_to is not None:
            return self.belongs_to
        return Part.MEMBER if self.group is Group.MEMBER else Part.SITE

    def reader_in(self, draft: "Draft") -> Reader:
        return self.reader(draft) if callable(self.reader) else self.reader

    def default_in(self, draft: "Draft") -> str | None:
        return self.default(draft) if callable(self.default) else self.default


def _is_code(typed: Typed) -> bool:
    return typed.text in TERMS or typed.text in scaffold_grades()


class Draft:
    """Reads each field the first time that it is asked for, so that fields may rest on others.

    A field in `droppable` is passed over if it does not apply. Any other is refused.
    Asking for a name that no Field has, and that nobody typed, raises KeyError.
    """

    def __init__(
        self, fields: Mapping[str, Field], entries: Entries, droppable: Collection[str] = ()
    ) -> None:
        self.fields, self._entries, self._droppable = fields, entries, droppable
        typed = {
            name: Typed(each) if isinstance(each, str) else each for name, each in entries.items()
        }
        self._typed = {name: each for name, each in typed.items() if each.text.strip()}
        self._inputs: dict[str, Input | None] = {}
        self._problems: dict[str, Problem] = {}
        self.applicable: set[str] = set()

    def given(self, name: str) -> bool:
        self._check_name(name)
        return name in self._typed

    def _check_name(self, name: str) -> None:
        if name not in _DECLARED_NAMES and name not in self._entries:
            raise KeyError(name)

    def input(self, name: str) -> Input | None:
        """None if the field does not apply, has no value, or cannot be read."""
        if name not in self._inputs:
            self._check_name(name)
            self._inputs[name] = self._read(self.fields[name]) if name in self.fields else None
        return self._inputs[name]

    def __getitem__(self, name: str) -> Value | None:
        found = self.input(name)
        return None if found is None else found.value

    def number(self, name: str) -> float | None:
        """None also for a word in place of a quantity."""
        value = self[name]
        return value.value if isinstance(value, Quantity) else None

    def required(self, name: str) -> float:
        """A number that a checked draft is sure to have."""
        value = self.number(name)
        assert value is not None, name
        return value

    def word(self, name: str) -> str:
        value = self[name]
        return value if isinstance(value, str) else ""

    def count(self, name: str) -> int:
        value = self[name]
        return value if isinstance(value, int) else 1

    def _read(self, field: Field) -> Input | None:
        name, typed = field.name, self._typed.get(field.name)
        if not field.applies(self):
            if typed and name not in self._droppable:
                self._problems[name] = Problem(name, "does-not-apply")
            return None
        self.applicable.add(name)
        reader, origin = field.reader_in(self), Origin.GIVEN
        # Only a code that MatLoad wrote: a misspelt one must not turn into the default.
        if typed and name in self._droppable and isinstance(reader, Choice) and _is_code(typed):
            try:
                read(reader, typed)
            except InputError:
                typed = None  # a choice that is no longer on offer
        if typed is None:
            if (default := field.default_in(self)) is None:
                return None
            if default == REQUIRED:
                self._problems[name] = Problem(name, "required")
                return None
            typed, origin = Typed(default), Origin.INFERRED if field.inferred else Origin.DEFAULT
        try:
            value, text = read(reader, typed)
        except InputError as error:
            self._problems[name] = replace(error.problems[0], field=name)
            return None
        return Input(value, origin, text)

    def inputs(self) -> dict[str, Input]:
        """Every field that has a value, in the order of the field list."""
        return {name: found for name in self.fields if (found := self.input(name)) is not None}

    def problems(self) -> list[Problem]:
        self.inputs()  # reads every field
        unknown = [self._unknown(name) for name in self._typed if name not in self.fields]
        found = [self._problems[name] for name in self.fields if name in self._problems]
        # When a choice is bad, what the other fields should hold is anybody's guess.
        choices = [
            problem
            for problem in found
            if problem.code != "does-not-apply"
            and isinstance(self.fields[problem.field].reader_in(self), Choice)
        ]
        if choices:
            knock_on_codes = ("does-not-apply", "required", "wrong-dimension")
            found = choices[:1] + [
                p for p in found if p not in choices and p.code not in knock_on_codes
            ]
        return unknown + found

    def _unknown(self, name: str) -> Problem:
        if near := get_close_matches(name, self.fields, 1, 0.75):
            return Problem(name, "misspelt-field", {"field": near[0]})
        return Problem(name, "unknown-field")

    def check(self) -> None:
        if problems := self.problems():
            raise InputError(*problems)
