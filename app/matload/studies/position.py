"""How the allowable load changes as a machine moves along the mat."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from matload.loading.layout import evenly
from matload.loading.machines import room
from matload.model.case import Case
from matload.model.notes import InputError
from matload.model.result import Result
from matload.model.support import Crossing
from matload.rating.manufacturer_rating.lookup import printed_positions
from matload.rating.rate import rate

_HALVINGS = 6


class Stop(NamedTuple):
    """The machine's centre at `position`, with `clearance` to the nearer end of the mat."""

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
    """The edge case: free to go right to the end of the mat."""
    return _placed(case, None, None)


def as_built(result: Result) -> Case:
    """A crossing keeps its seat, wherever the machine stands."""
    case, passage = result.case, result.diagram.passage
    if not (passage and isinstance(case.support, Crossing)):
        return case
    return replace(case, support=replace(case.support, bearing_length=passage.seat))


def profile(case: Case, intervals: int = 40) -> Iterator[Stop]:
    """Stops along the mat, then one just on the safe side of each change from pass to fail."""
    stops = []
    for position in _positions(case, intervals):
        if stop := _stop_at(case, position):
            stops.append(stop)
            yield stop
    if (load := case.applied) is None:
        return
    for pair in pairwise(stops):
        failing, passing = sorted(pair, key=lambda stop: stop.allowable)
        if failing.allowable < load <= passing.allowable:
            for _ in range(_HALVINGS):
                if middle := _stop_at(case, (failing.position + passing.position) / 2):
                    failing, passing = (
                        (middle, passing) if middle.allowable < load else (failing, middle)
                    )
            yield passing


def _positions(case: Case, intervals: int) -> list[float]:
    """Evenly spaced, and at each printed place, where the cap dips lowest."""
    first, last = room(case)
    if isinstance(case.support, Crossing):  # its cap is the same all the way
        return evenly(first, last, intervals)
    printed = (each for each in printed_positions(case) if first < each < last)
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
    """The least clearance from which every position further in carries the load."""
    failing = max((stop.clearance for stop in stops if stop.allowable < load), default=-1.0)
    return min((stop.clearance for stop in stops if stop.clearance > failing + 1e-6), default=None)
