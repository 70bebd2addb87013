"""The seat that allows the most: a longer one helps the bank, and lengthens the span."""

from bisect import bisect
from collections.abc import Callable, Mapping
from typing import TypeAlias

from matload.model.quantity import FOOT
from matload.model.result import Limit

Effects: TypeAlias = Mapping[Limit, float]

SHORTEST_SEAT = FOOT
USUAL_SEAT = 2 * FOOT
_CLOSE = 0.01
_GOLDEN = (5**0.5 - 1) / 2


def best_seat(
    longest: float,
    effects_on: Callable[[float], Effects],
    allows: Callable[[float, Effects], float],
) -> float:
    """Rolling the load across is slow, so its effects are interpolated between the seats tried."""
    if longest - SHORTEST_SEAT < _CLOSE:
        return longest
    tried = {seat: effects_on(seat) for seat in (SHORTEST_SEAT, longest)}

    def estimate(seat: float) -> float:
        seats = sorted(tried)
        index = min(bisect(seats, seat), len(seats) - 1)
        short, long = seats[index - 1 : index + 1]
        share = (seat - short) / (long - short)
        below, above = tried[short], tried[long]
        return allows(seat, {x: below[x] ** (1 - share) * above[x] ** share for x in below})

    for _ in range(8):
        seat = _top(estimate, SHORTEST_SEAT, longest)
        if any(abs(seat - each) < _CLOSE for each in tried):
            break
        tried[seat] = effects_on(seat)
    return max(tried, key=lambda each: allows(each, tried[each]))


def _top(height: Callable[[float], float], low: float, high: float) -> float:
    """By golden section."""
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = height(left), height(right)
    while high - low > _CLOSE / 2:
        if at_left >= at_right:
            high, right, at_right = right, left, at_left
            at_left = height(left := high - _GOLDEN * (high - low))
        else:
            low, left, at_left = left, right, at_right
            at_right = height(right := low + _GOLDEN * (high - low))
    return (low + high) / 2
