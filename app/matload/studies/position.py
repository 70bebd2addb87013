"""How the allowable load changes as a machine moves along the mat."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from matload.loading.layout import evenly
from matload.loading.machines import room
from matload.model.case import Case
from matload.model.notes import InputError
from matload.model.result import Result
from matload.rating.rate import rate
from matload.supports.catalogue import support_of
from matload.workers import in_worker, map_on_every_core

_HALVINGS = 6


class Stop(NamedTuple):
    """The allowable load with the machine's centre at `position`, and `clearance` inches to the
    mat's nearer end.
    """

    position: float
    clearance: float
    allowable: float
    governs: str
    capped: bool


def _placed(case: Case, position: float | None, wander: float | None) -> Case:
    machine = case.machine
    placement = replace(machine.placement, position=position, wander=wander)
    return replace(case, loading=replace(machine, placement=placement))


def anywhere(case: Case) -> Case:
    """The case with its machine free to go right to the end of the mat."""
    return _placed(case, None, None)


def as_built(result: Result) -> Case:
    """The result's case, held to any size that the solver chose, such as a crossing's seat."""
    return support_of(result.case).as_built(result)


def profile(case: Case, intervals: int = 40) -> Iterator[Stop]:
    """Rates the machine at stops along the mat, then just on the safe side of each change from pass
    to fail.
    """
    stops = []
    for stop in map_on_every_core(partial(_stop_at, case), _positions(case, intervals)):
        if stop:
            stops.append(stop)
            yield stop
    if (load := case.applied) is None:
        return
    for pair in pairwise(stops):
        failing, passing = sorted(pair, key=lambda stop: stop.allowable)
        if failing.allowable < load <= passing.allowable:
            for _ in range(_HALVINGS):
                halfway = (failing.position + passing.position) / 2
                if middle := in_worker(partial(_stop_at, case, halfway)):
                    failing, passing = (
                        (middle, passing) if middle.allowable < load else (failing, middle)
                    )
            yield passing


def _positions(case: Case, intervals: int) -> list[float]:
    """Evenly spaced positions, and those at which the manufacturer's rating dips lowest."""
    first, last = room(case)
    printed = (each for each in support_of(case).rated_positions() if first < each < last)
    every = sorted({*evenly(first, last, intervals), *printed})
    return [first, *(later for earlier, later in pairwise(every) if later - earlier > 1e-6)]


def _stop_at(case: Case, position: float) -> Stop | None:
    try:
        result = rate(_placed(case, position, 0.0))
    except InputError:
        return None  # right over a support, nothing limits the load
    clearance = min(position, case.length - position) - case.machine.footprint / 2
    return Stop(position, max(0.0, clearance), result.allowable, result.governs, result.capped)


def clearance_needed(stops: list[Stop], load: float) -> float | None:
    """The least distance from the mat's end, in inches, beyond which every position carries the
    load.
    """
    failing = max((stop.clearance for stop in stops if stop.allowable < load), default=-1.0)
    return min((stop.clearance for stop in stops if stop.clearance > failing + 1e-6), default=None)
