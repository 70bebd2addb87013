"""A load table: every cell of a plan, rated."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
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
from matload.studies.sweeps import TablePlan, drafts_of


class TableCell(NamedTuple):
    """It has a rating or problems, never both. `fields` are the given ones that apply to it."""

    fields: Mapping[str, Typed]
    rating: Rating | None
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True, slots=True)
class LoadTable:
    """`cells` run along each row in turn. `understood` is how each given value was read."""

    plan: TablePlan
    cells: list[TableCell]
    understood: Mapping[tuple[str, Typed], Input]

    @property
    def across(self) -> str:
        """The field whose values head the columns. Empty when there is a single column."""
        return list(self.plan.swept)[-1] if len(self.plan.swept) > 1 else ""

    @property
    def down(self) -> list[str]:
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
        """Which of a swept field's values a cell has."""
        return index // self._stride(name) % len(self.plan.swept[name])

    def along(self, index: int, name: str) -> range:
        """The cells that differ from this one only in that field."""
        stride = self._stride(name)
        first = index - self.place(index, name) * stride
        return range(first, first + stride * len(self.plan.swept[name]), stride)


def rate_table(
    plan: TablePlan, each: Callable[[TableCell, Result | None], object] | None = None
) -> Task[LoadTable]:
    """`each` sees every whole result, which is not kept. Raises InputError if none is rated."""
    condenser, cells, size = Condenser(), [], plan.size
    understood: dict[tuple[str, Typed], Input] = {}
    for fields, draft in drafts_of(plan):
        for item in fields.items():
            if item not in understood and (found := draft.input(item[0])):
                understood[item] = found
        result = None
        try:
            result = rate(case_of(draft))
            cells.append(TableCell(fields, condenser.rating(result)))
        except InputError as error:
            cells.append(TableCell(fields, None, error.problems))
        if each:
            each(cells[-1], result)
        yield len(cells) / size
    if not any(cell.rating for cell in cells):
        raise InputError(*cells[0].problems)
    return LoadTable(plan, cells, understood)
