"""A job: the project's details, its cases as typed, its machines and its bid."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from matload.fields.cases import given_texts, read_case
from matload.fields.changes.editing import SetAside
from matload.files.saved_bid import NO_BID, BidLists
from matload.grammar.field import Entries
from matload.model.notes import InputError
from matload.model.result import Result
from matload.model.version import VERSION
from matload.rating.rate import rate

# A smaller relative change in a result is only round-off between one computer and another.
_RESULT_TOLERANCE = 1e-4


@dataclass(frozen=True, slots=True)
class Project:
    """The details in a sheet's title block.

    `date` is free text; if it is empty, a sheet shows today's date. `logo` is a PNG.
    """

    name: str = ""
    author: str = ""
    date: str = ""
    logo: bytes = b""
    checker: str = ""
    licence: str = ""
    revision: str = ""
    remarks: str = ""


class Outcome(NamedTuple):
    """A case's result when it was saved. `allowable` is in lb, or in psi for a uniform load."""

    allowable: float
    governs: str
    passes: bool | None


@dataclass(frozen=True, slots=True)
class SavedCase:
    """One case of a job, as it was typed, with its result when it was saved.

    `starters` names the fields that still hold example values. `set_aside` holds typed values that
    do not apply at present, and is not saved.
    """

    fields: Entries
    outcome: Outcome | None = None
    starters: frozenset[str] = frozenset()
    set_aside: SetAside = field(default_factory=dict, compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class SavedMachine:
    """A machine that the user saved in a job, as typed fields."""

    name: str
    fields: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Job:
    """Everything that a job file holds.

    `takeoff` comes only from version 1 files, and is turned into `bid` on opening.
    """

    cases: tuple[SavedCase, ...]
    project: Project = Project()
    takeoff: Entries = field(default_factory=dict)
    machines: tuple[SavedMachine, ...] = ()
    saved_by: str = VERSION
    bid: BidLists = NO_BID


def with_bid(job: Job, bid: BidLists) -> Job:
    """The job with this bid, and without the version 1 take-off that the bid replaces."""
    return replace(job, bid=bid, takeoff={})


def outcome_of(result: Result) -> Outcome:
    """The part of a result that is saved with its case."""
    return Outcome(result.allowable, result.governs, result.passes)


def job_of(*results: Result, project: Project | None = None) -> Job:
    """A job that reopens exactly these calculations."""
    cases = tuple(SavedCase(given_texts(each.case), outcome_of(each)) for each in results)
    return Job(cases, project or Project())


def rate_saved(case: SavedCase) -> Result | None:
    """The result of a saved case, or None if its fields are refused."""
    try:
        return rate(read_case(case.fields, case.fields))
    except InputError:
        return None


def has_changed(saved: Outcome | None, result: Result | None) -> bool:
    """Whether this release calculates a case differently from the one that saved it."""
    if saved is None or result is None:
        return saved is not None
    moved = abs(result.allowable - saved.allowable) > _RESULT_TOLERANCE * saved.allowable
    return moved or result.passes != saved.passes
