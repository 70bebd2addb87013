"""The cases of a load table: every combination of the values given to each field."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product as combinations
from math import prod
from typing import NamedTuple

from matload.fields.field_list import CASE_FIELDS
from matload.fields.yard import NO_YARD, Yard
from matload.grammar.field import Draft
from matload.grammar.numbers import NUMBER, normalized_text, number_readings
from matload.grammar.quantities import Typed
from matload.grammar.units import find_unit
from matload.grammar.words import match_word
from matload.model.notes import InputError, Problem, refusal
from matload.model.support import GroundTest
from matload.products.catalogue import ALL_DURATIONS, CATALOGUE
from matload.studies.choice.selection import duration_for

MOST_CELLS = 10_000
# The first of these that is swept runs across the page, as the cases do in the guides.
_ACROSS = ("case", "span", "soil", *GroundTest, "ground", "bearing-limit", "length")


@dataclass(frozen=True, slots=True)
class TablePlan:
    """The fields that a load table holds fixed, and the values of those that it varies.

    The last swept field changes fastest. With two or more, it gives the columns.
    """

    fixed: Mapping[str, Typed]
    swept: Mapping[str, tuple[Typed, ...]]
    yard: Yard = NO_YARD

    @property
    def size(self) -> int:
        return prod(map(len, self.swept.values()))


def plan_of(values: Mapping[str, Sequence[Typed]], yard: Yard = NO_YARD) -> TablePlan:
    """Plans a table that varies each field with several values.

    Raises InputError for a table that is too large, or a mat that the yard lacks.
    """
    values = _with_mats(values, yard)
    given = {
        name: distinct
        for name in CASE_FIELDS
        if (distinct := tuple(dict.fromkeys(v for v in values.get(name, ()) if v.text.strip())))
    }
    swept = {name: each for name, each in given.items() if len(each) > 1}
    if across := next((name for name in _ACROSS if name in swept), None):
        swept[across] = swept.pop(across)
    fixed = {name: each[0] for name, each in given.items() if name not in swept}
    named = (yard.get(each.text) for each in given.get("mat", ()))
    plan = TablePlan(fixed, swept, Yard(tuple(filter(None, named))))
    if plan.size > MOST_CELLS:
        raise refusal("", "too-many-cells", count=plan.size, most=MOST_CELLS)
    return plan


def _with_mats(values: Mapping[str, Sequence[Typed]], yard: Yard) -> Mapping[str, Sequence[Typed]]:
    """Spells each mat as the yard does. With a single mat, its fields are added as fixed."""
    names = [each for each in values.get("mat", ()) if each.text.strip()]
    if not names or (not yard and values.get("product")):
        return values
    mats = [yard[each.text] for each in names]
    fixed = (
        {name: [Typed(text)] for name, text in mats[0].entries.items()} if len(mats) == 1 else {}
    )
    if "density" in values:
        fixed.pop("weight", None)
    if "weight" in values:
        fixed.pop("density", None)
    return {**fixed, **values, "mat": [Typed(each.name) for each in mats]}


class CellFields(NamedTuple):
    """The inputs of one cell of a load table.

    `entries` are the given values that apply to it, and `used` those that were read without error.
    `problems` pairs each other value with its problem.
    """

    entries: dict[str, Typed]
    used: list[tuple[str, Typed]]
    problems: list[tuple[tuple[str, Typed], Problem]]


def cell_values(plan: TablePlan) -> list[tuple[Typed, ...]]:
    """Returns each cell's swept values, along each row in turn."""
    return list(combinations(*plan.swept.values()))


def read_cell(plan: TablePlan, values: Sequence[Typed]) -> tuple[CellFields, Draft]:
    """Reads one cell's fields, less those that do not apply to it."""
    entries = {**plan.fixed, **dict(zip(plan.swept, values, strict=True))}
    if plan.yard:
        filled = plan.yard.filled(entries).items()
        entries = {name: Typed(each) if isinstance(each, str) else each for name, each in filled}
        if "mat" in plan.swept and "duration" in plan.fixed:
            entries["duration"] = _duration(entries)
    found = []
    while True:
        draft = Draft(CASE_FIELDS, entries)
        problems = [each for each in draft.problems() if each.field in entries]
        found += [((each.field, entries[each.field]), each) for each in problems]
        inapplicable = {each.field for each in problems if each.code == "does-not-apply"}
        if not inapplicable:
            break
        entries = {name: typed for name, typed in entries.items() if name not in inapplicable}
    used = [item for item in entries.items() if draft.input(item[0]) is not None]
    return CellFields(entries, used, found), draft


class UnusedValues:
    """Finds the given values that no cell of a table could use."""

    def __init__(self) -> None:
        self._used: set[tuple[str, Typed]] = set()
        self._problems: dict[tuple[str, Typed], Problem] = {}

    def add(self, cell: CellFields) -> None:
        self._used.update(cell.used)
        for key, problem in cell.problems:
            if key not in self._problems or self._problems[key].code == "does-not-apply":
                self._problems[key] = problem

    def check(self) -> None:
        """Raises InputError if any value was refused and no cell used it."""
        if refused := [each for key, each in self._problems.items() if key not in self._used]:
            raise InputError(*(each for i, each in enumerate(refused) if each not in refused[:i]))


def _duration(entries: Mapping[str, Typed]) -> Typed:
    """The table's fixed load duration, converted to the one that this cell's product offers."""
    typed, product = entries["duration"], CATALOGUE[entries["product"].text]
    duration = match_word(typed.text, ALL_DURATIONS)
    return Typed(duration_for(product, duration)) if duration and product.durations else typed


def split_values(typed: Typed) -> list[Typed]:
    """Reads a list such as "12; 16; 20 ft". A bare number takes the next unit that is written."""
    # Split at semicolons, tabs, new lines, and commas that cannot be within a number.
    parts = [
        value.strip()
        for part in re.split(r"[;\t\n]|,(?!\d)|(?<![\d\s]),", typed.text)
        for value in _split_at_commas(part.strip())
        if value.strip()
    ]
    values: list[Typed] = []
    unit = typed.unit
    for part in reversed(parts):
        written = re.fullmatch(rf"{NUMBER} ?(.+)", normalized_text(part))
        if written and (found := find_unit(written[1])):
            unit = found.symbol
        values.append(Typed(part, typed.language, unit))
    return values[::-1]


def _split_at_commas(text: str) -> list[str]:
    """12,16,20 is three values, as it cannot be one number. 4,5 is one."""
    number = re.match(NUMBER, normalized_text(text))
    return text.split(",") if number and not number_readings(number[0].strip()) else [text]
