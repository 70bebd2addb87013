"""What a bid needs to know of each case that it has rated."""

from collections.abc import Hashable, Mapping
from math import inf
from typing import NamedTuple

from matload.fields.cases import given_texts, read_case
from matload.machines.catalogue import machines_where
from matload.model.case import ELASTIC, Case
from matload.model.machine import Footing
from matload.model.notes import Gap, InputError, Level, Note, Problem
from matload.model.pausing import pause_point
from matload.model.result import Verdict
from matload.rating.rate import rate
from matload.studies.pad.arrangements import Arrangement
from matload.studies.ratings import gaps_of

_MOST_KEPT = 50_000
_ON_ROWS = machines_where(lambda kind: kind.machine.footing is Footing.ROWS)
_NAMES = ("name", "mat")
_UNNAMED = "-"  # a yard's mat must keep a name, or its weight would not apply


class Rating(NamedTuple):
    """`fields` open the calculation. With `problems` it was refused, and counts as a failure."""

    fields: Mapping[str, str]
    verdict: Verdict
    utilization: float | None = None
    governs: str = ""
    gaps: tuple[Gap, ...] = ()
    could_share: bool = False
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Note, ...] = ()
    method: str = ELASTIC

    @property
    def passes(self) -> bool:
        return self.verdict is not Verdict.FAIL

    @property
    def severity(self) -> tuple[bool, float]:
        """Greater is worse."""
        return not self.passes, inf if self.utilization is None else self.utilization


class FoundPad(NamedTuple):
    arrangement: Arrangement | None
    is_cut_short: bool


class BidRatings:
    """Keep one between edits: a case is rated once, whatever its machine or its mat is called."""

    def __init__(self) -> None:
        self._known: dict[frozenset[tuple[str, str]], Rating] = {}
        self.pads: dict[Hashable, FoundPad] = {}  # by all that a search rests on
        self.rated = 0

    def rate(self, fields: Mapping[str, str]) -> Rating:
        unnamed = {name: _UNNAMED if name in _NAMES else text for name, text in fields.items()}
        if (known := self._known.get(key := frozenset(unnamed.items()))) is None:
            pause_point()
            if len(self._known) >= _MOST_KEPT:
                self._known = dict(list(self._known.items())[_MOST_KEPT // 2 :])
            known = self._known[key] = _rating(unnamed)
            self.rated += 1
        names = {name: fields[name] for name in _NAMES if name in fields}
        return known._replace(fields={**known.fields, **names})


def lenient_case(fields: Mapping[str, str]) -> Case:
    """Passes over what does not apply to this mat or this machine. Raises InputError."""
    # Without these it would be another machine, or mats laid another way than was counted.
    binding = {"case", "support", "crossed", *["layout"] * (fields.get("case") in _ON_ROWS)}
    return read_case(fields, fields.keys() - binding)


def _rating(fields: Mapping[str, str]) -> Rating:
    try:
        case = lenient_case(fields)
        result = rate(case)
    except InputError as error:
        return Rating(fields, Verdict.FAIL, problems=error.problems)
    return Rating(
        given_texts(case),
        result.verdict or Verdict.FAIL,
        result.utilization,
        result.governs,
        gaps_of(result),
        case.can_share and not case.mat_shares,
        warnings=tuple(each for each in result.notes if each.level is Level.WARNING),
        method=case.criteria.method,
    )
