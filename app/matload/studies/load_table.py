"""A load table: every cell of a plan, rated."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from math import prod
from typing import NamedTuple

from matload.fields.cases import case_of
from matload.grammar.quantities import Typed
from matload.model.case import Input
from matload.model.notes import InputError, Problem
from matload.model.progress import Task
from matload.model.result import Result
from matload.rating.rate import rate
from matload.studies.ratings import Condenser, Rating
from matload.studies.sweeps import CellFields, TablePlan, UnusedValues, cell_values, read_cell
from matload.workers import on_every_core


class TableCell(NamedTuple):
    """One cell, with either its rating or its problems, and the fields that apply to it."""

    fields: Mapping[str, Typed]
    rating: Rating | None
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True, slots=True)
class LoadTable:
    """A rated table of allowable loads.

    `cells` run along each row in turn. `understood` is how each given value was read.
    """

    plan: TablePlan
    cells: list[TableCell]
    understood: Mapping[tuple[str, Typed], Input]

    @property
    def across(self) -> str:
        """The field whose values head the columns. Empty when there is a single column."""
        return list(self.plan.swept)[-1] if len(self.plan.swept) > 1 else ""

    @property
    def down(self) -> list[str]:
        """The fields whose values label the rows."""
        return [name for name in self.plan.swept if name != self.across]

    @property
    def width(self) -> int:
        return len(self.plan.swept[self.across]) if self.across else 1

    @property
    def height(self) -> int:
        return len(self.cells) // self.width

    def _stride(self, name: str) -> int:
        names = list(self.plan.swept)
        return prod(len(self.plan.swept[each]) for each in names[names.index(name) + 1 :])

    def place(self, index: int, name: str) -> int:
        """Returns the position of a cell's value among those of a swept field."""
        return index // self._stride(name) % len(self.plan.swept[name])

    def along(self, index: int, name: str) -> range:
        """Returns the cells that differ from this one only in that field."""
        stride = self._stride(name)
        first = index - self.place(index, name) * stride
        return range(first, first + stride * len(self.plan.swept[name]), stride)


class _RatedCell(NamedTuple):
    cell: TableCell
    fields: CellFields
    understood: dict[tuple[str, Typed], Input]  # only the values that no earlier cell read
    description: str


def rate_table(
    plan: TablePlan,
    each: Callable[[TableCell, str], object] | None = None,
    describe: Callable[[Result], str] | None = None,
) -> Task[LoadTable]:
    """Rates every cell, on every core. Raises InputError if no cell can be rated.

    It also raises InputError for a given value that no cell can use. Full results are not kept:
    `describe` turns each into text, and `each` is called with the cell and that text.
    """
    cells, unused, size = [], UnusedValues(), plan.size
    understood: dict[tuple[str, Typed], Input] = {}
    for rated in on_every_core(partial(_rate_cells, plan, describe), cell_values(plan)):
        cells.append(rated.cell)
        unused.add(rated.fields)
        for item, found in rated.understood.items():
            understood.setdefault(item, found)
        if each:
            each(rated.cell, rated.description)
        yield len(cells) / size
    unused.check()
    if not any(cell.rating for cell in cells):
        raise InputError(*cells[0].problems)
    return LoadTable(plan, cells, understood)


def _rate_cells(
    plan: TablePlan, describe: Callable[[Result], str] | None, cells: Sequence[Sequence[Typed]]
) -> Iterator[_RatedCell]:
    condenser, seen = Condenser(), set[tuple[str, Typed]]()
    for values in cells:
        fields, draft = read_cell(plan, values)
        new = (item for item in fields.used if item not in seen)
        understood = {item: found for item in new if (found := draft.input(item[0]))}
        seen.update(understood)
        try:
            result = rate(case_of(draft))
        except InputError as error:
            cell, description = TableCell(fields.entries, None, error.problems), ""
        else:
            cell = TableCell(fields.entries, condenser.rating(result))
            description = describe(result) if describe else ""
        yield _RatedCell(cell, fields, understood, description)
