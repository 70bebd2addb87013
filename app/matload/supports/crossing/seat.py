"""The best length of mat to rest on each bank: more helps the bank, but adds to the span."""

from bisect import bisect
from collections.abc import Callable, Mapping
from typing import TypeAlias

from matload.model.quantity import FOOT
from matload.model.result import Limit

# Each limit's demand per unit of load, at its worst as the load rolls across.
Effects: TypeAlias = Mapping[Limit, float]

SHORTEST_SEAT = FOOT
USUAL_SEAT = 2 * FOOT
_TOLERANCE = 0.01  # inches
_MOST_SEATS_TRIED = 8
_GOLDEN = (5**0.5 - 1) / 2


def best_seat(
    longest: float,
    effects_on: Callable[[float], Effects],
    allows: Callable[[float, Effects], float],
) -> float:
    """The seat, in inches and at most `longest`, on which the crossing allows the greatest load.

    Rolling the load across, in `effects_on`, is slow. So its effects are interpolated between the
    seats tried, and the best seat by that estimate is tried next.
    """
    if longest - SHORTEST_SEAT < _TOLERANCE:
        return longest
    tried = {seat: effects_on(seat) for seat in (SHORTEST_SEAT, longest)}

    def estimate(seat: float) -> float:
        seats = sorted(tried)
        index = min(bisect(seats, seat), len(seats) - 1)
        short, long = seats[index - 1 : index + 1]
        share = (seat - short) / (long - short)
        below, above = tried[short], tried[long]
        return allows(seat, {x: below[x] ** (1 - share) * above[x] ** share for x in below})

    for _ in range(_MOST_SEATS_TRIED):
        seat = _golden_section(estimate, SHORTEST_SEAT, longest)
        if any(abs(seat - each) < _TOLERANCE for each in tried):
            break
        tried[seat] = effects_on(seat)
    return max(tried, key=lambda each: allows(each, tried[each]))


def _golden_section(allowed: Callable[[float], float], low: float, high: float) -> float:
    """The seat, from `low` to `high`, at which `allowed` is greatest.

    Two limits tie at the best seat, so a thousandth of an inch decides which is said to govern.
    SciPy's `minimize_scalar` names the other one in 4 of the 385 stored cases.
    """
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = allowed(left), allowed(right)
    while high - low > _TOLERANCE / 2:
        if at_left >= at_right:
            high, right, at_right = right, left, at_left
            at_left = allowed(left := high - _GOLDEN * (high - low))
        else:
            low, left, at_left = left, right, at_right
            at_right = allowed(right := low + _GOLDEN * (high - low))
    return (low + high) / 2
