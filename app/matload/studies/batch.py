"""A batch, rated row by row."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from matload.fields.cases import read_case
from matload.files.batch import Batch
from matload.files.tabular.cells import Row
from matload.grammar.field import Entries
from matload.grammar.numbers import letters_and_digits
from matload.grammar.quantities import Typed
from matload.machines.catalogue import machines_where
from matload.model.case import Case
from matload.model.notes import InputError, Level, Note, Problem, note, refusal
from matload.model.result import Result
from matload.rating.rate import rate

# A cell of the user's own that happens to read may push out another field, or call for one.
_CLASHES = ("does-not-apply", "conflicts", "required", "wrong-dimension")
_PER_AXLE = machines_where(lambda kind: "axle-load" in kind.weighed_by)
_PER_WHEEL = ("wheelload", "chargederoue")


class RowCase(NamedTuple):
    """The case that one row of a batch describes.

    `entries` give this case in the form. `added` names those that are not the row's own.
    """

    case: Case
    entries: Entries
    added: tuple[str, ...]
    notes: tuple[Note, ...] = ()


class RowOutcome(NamedTuple):
    """A row with either its result or its problems."""

    row: Row
    read: RowCase | None
    result: Result | None
    problems: tuple[Problem, ...] = ()


def rated_rows(batch: Batch, rows: Iterable[Row]) -> Iterator[RowOutcome]:
    """Reads and rates each row in turn. A bad row gives its problems and does not stop the rest."""
    for row in rows:
        try:
            read = row_case(batch, row)
            result = rate(read.case)
        except InputError as error:
            yield RowOutcome(row, None, None, error.problems)
        else:
            if read.notes:
                result = replace(result, notes=(*read.notes, *result.notes))
            yield RowOutcome(row, read, result)


def row_case(batch: Batch, row: Row) -> RowCase:
    """Reads one row as a case. Raises InputError.

    A column that release 1.0 ignored may hold the user's own data. If its cell cannot be read or
    does not apply, and the row is complete without it, it is ignored with a warning.
    """
    entries, problems = batch.read(row)
    try:
        if problems:
            raise InputError(*problems)
        read = _read(batch, entries)
    except InputError:
        if (without := _without_own_columns(batch, row, entries, problems)) is None:
            raise
        read = without
    if "applied" in entries and read.case.loading.name in _PER_AXLE:
        for index, column in batch.columns_in(row).items():
            heading = batch.headings[index]
            if column.field == "applied" and letters_and_digits(heading).startswith(_PER_WHEEL):
                raise refusal("applied", "wheel-for-axle", heading=heading)
    return read


def _read(batch: Batch, own: Mapping[str, Typed]) -> RowCase:
    shared = batch.shared(own)
    if "mat" in own and not batch.yard and "product" in {**shared, **own} and _heads_mat(batch):
        raise refusal("mat", "no-yard", name=own["mat"].text[:80])
    entries = batch.yard.filled({**shared, **own})
    added = tuple(name for name in entries if name not in own)
    return RowCase(read_case(entries), entries, added)


def _heads_mat(batch: Batch) -> bool:
    """Whether a column is headed just "Mat", which may be a tag and not a yard mat's name."""
    return "mat" in map(letters_and_digits, batch.headings)


def _without_own_columns(
    batch: Batch, row: Row, entries: Mapping[str, Typed], unread: tuple[Problem, ...]
) -> RowCase | None:
    columns = batch.columns_in(row)
    headings = {each.field: batch.headings[i] for i, each in columns.items() if each.is_new}
    if any(each.field not in headings or each.code == "split-number" for each in unread):
        return None
    passed = {each.field: each.code for each in unread}
    while True:
        kept = {name: typed for name, typed in entries.items() if name not in passed}
        try:
            read = _read(batch, kept)
        except InputError as error:
            suspects = [name for name in headings if name in kept]
            if not (found := _to_pass_through(batch, kept, suspects, error)):
                if passed and set(passed.values()) <= {"does-not-apply", "unlikely-weight"}:
                    raise  # the row's real fault, without the columns that are none
                return None
            passed |= found
        else:
            notes = (_passed_through(headings[name], name, code) for name, code in passed.items())
            return read._replace(notes=tuple(notes))


def _to_pass_through(
    batch: Batch, entries: Mapping[str, Typed], suspects: list[str], error: InputError
) -> dict[str, str]:
    """The suspects that are at fault, each with the code of its problem."""
    problems = [*error.problems, *batch.draft(entries).problems()]
    if at_fault := {each.field: each.code for each in problems if each.field in suspects}:
        return at_fault
    if not all(each.code in _CLASHES for each in error.problems):
        return {}
    for name in suspects:
        with suppress(InputError):
            _read(batch, {other: typed for other, typed in entries.items() if other != name})
            return {name: "does-not-apply"}
    return dict.fromkeys(suspects, "does-not-apply")


def _passed_through(heading: str, field: str, code: str) -> Note:
    why = (
        "column-does-not-apply" if code in ("does-not-apply", "conflicts") else "column-unreadable"
    )
    return note(why, Level.WARNING, heading=heading, field=field)
