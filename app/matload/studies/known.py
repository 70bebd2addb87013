"""Rates a case from its fields, and remembers the ratings so that none is repeated."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from time import thread_time
from typing import TypeAlias

from matload.fields.cases import case_of
from matload.fields.changes.editing import draft_of
from matload.files.job import SavedCase
from matload.grammar.field import Draft, Entries
from matload.model.notes import InputError, Problem
from matload.model.progress import Task
from matload.model.result import Result
from matload.rating.rate import rate
from matload.studies.companions import Companions
from matload.studies.ground_needed import GroundNeeded
from matload.workers import map_on_every_core

_RECENT = 48
_Key: TypeAlias = frozenset[tuple[str, object]]


@dataclass(slots=True)
class Rated:
    """A case's result or its problems, never both, and the seconds that rating it took.

    `companions` are the results shown beside it, and `ground` is the ground that it needs. Each is
    None until it is found.
    """

    result: Result | None
    problems: tuple[Problem, ...] = ()
    companions: Companions | None = None
    ground: GroundNeeded | None = None
    seconds: float = 0.0


def rate_fields(fields: Entries, draft: Draft | None = None) -> Rated:
    """Reads and rates one case, which may take minutes. `draft` is these fields, already read."""
    began = thread_time()
    try:
        result = rate(case_of(draft or draft_of(fields)))
        # This property runs a search. Compute it now, so that the window does not stall on it.
        _ = result.allowable_lift
    except InputError as error:
        return Rated(None, error.problems)
    return Rated(result, seconds=thread_time() - began)


def _key(fields: Entries) -> _Key:
    return frozenset(fields.items())


class KnownRatings:
    """Keeps the rating of each case that `kept` gives, and of the last few others."""

    def __init__(self, kept: Callable[[], Sequence[SavedCase]] = tuple) -> None:
        self._kept = kept
        self._known: dict[_Key, Rated] = {}

    def get(self, fields: Entries) -> Rated | None:
        """Returns the rating of these fields, if it is known."""
        return self._known.get(_key(fields))

    def keep(self, fields: Entries, rated: Rated) -> Rated:
        """Remembers a rating, and returns the one that is now known for these fields."""
        rated = self._known.setdefault(_key(fields), rated)
        self._forget_old()
        return rated

    def rate_each(self, cases: Sequence[SavedCase]) -> Iterator[Rated]:
        """Yields each case's rating in order. Those not yet known are rated on every core."""
        known = [self.get(case.fields) for case in cases]
        unrated = [case.fields for case, rated in zip(cases, known, strict=True) if not rated]
        new = map_on_every_core(rate_fields, unrated)
        for case, rated in zip(cases, known, strict=True):
            yield rated or self.keep(case.fields, next(new))

    def rate_all(self, cases: Sequence[SavedCase]) -> Task[list[Rated]]:
        """Returns every case's rating, with progress."""
        found = []
        for rated in self.rate_each(cases):
            found.append(rated)
            yield len(found) / len(cases)
        return found

    def _forget_old(self) -> None:
        if len(self._known) >= len(cases := self._kept()) + _RECENT:
            kept = {_key(case.fields) for case in cases}
            for key in [key for key in list(self._known) if key not in kept][: -_RECENT // 2]:
                self._known.pop(key, None)
