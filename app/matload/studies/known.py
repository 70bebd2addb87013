"""What has been rated already, by the fields of its case."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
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

_RECENT = 48
_Key: TypeAlias = frozenset[tuple[str, object]]


@dataclass(slots=True)
class Rated:
    """It has a result or problems, never both. Whoever rates its companions leaves them here."""

    result: Result | None
    problems: tuple[Problem, ...] = ()
    companions: Companions | None = None


def _key(fields: Entries) -> _Key:
    return frozenset(fields.items())


class KnownRatings:
    """Keeps the rating of each case that `kept` gives, and of the last few others."""

    def __init__(self, kept: Callable[[], Sequence[SavedCase]] = tuple) -> None:
        self._kept = kept
        self._known: dict[_Key, Rated] = {}

    def get(self, fields: Entries) -> Rated | None:
        """Never rates."""
        return self._known.get(_key(fields))

    def rate(self, fields: Entries, draft: Draft | None = None) -> Rated:
        """May take minutes. `draft` is of these fields, if it is at hand."""
        if rated := self._known.get(key := _key(fields)):
            return rated
        try:
            rated = Rated(result := rate(case_of(draft or draft_of(fields))))
            _ = result.allowable_lift  # found now, so that showing it costs nothing
        except InputError as error:
            rated = Rated(None, error.problems)
        rated = self._known.setdefault(key, rated)
        self._forget_old()
        return rated

    def rate_all(self, cases: Sequence[SavedCase]) -> Task[list[Rated]]:
        found = []
        for case in cases:
            found.append(self.rate(case.fields))
            yield len(found) / len(cases)
        return found

    def _forget_old(self) -> None:
        if len(self._known) >= len(cases := self._kept()) + _RECENT:
            kept = {_key(case.fields) for case in cases}
            for key in [key for key in list(self._known) if key not in kept][: -_RECENT // 2]:
                self._known.pop(key, None)
