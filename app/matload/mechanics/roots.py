"""Finds the load or the size at which a check stops passing, with SciPy's root finders."""

from collections.abc import Callable
from math import inf

from scipy.optimize import bisect, brentq

from matload.mechanics.errors import UnsettledError

_MOST_TRIES = 200
_MOST_GROWTH = 30.0  # of the load, from one try to the next
_NEVER_REACHED = 1e15  # lb; a load right over a support bends nothing, however great


def greatest_passing(
    passes: Callable[[float], bool], passing: float, failing: float, **tolerances: float
) -> float:
    """The greatest value found to pass a check that only says yes or no, by bisection.

    The two ends are taken on trust. `tolerances` are SciPy's `xtol` and `rtol`.
    """
    passed = [passing]

    def sign(value: float) -> float:
        if value == passing or (value != failing and passes(value)):
            passed.append(value)
            return 1.0
        return -1.0

    bisect(sign, passing, failing, **tolerances)
    return max(passed)


def greatest_with_margin(
    margin: Callable[[float], float], passing: float, failing: float, rtol: float
) -> float:
    """The greatest value found whose margin is not negative, by Brent's method.

    Unlike the root itself, it is always on the safe side.
    """
    passed = [passing]

    def recorded(value: float) -> float:
        if (found := margin(value)) >= 0:
            passed.append(value)
        return found

    brentq(recorded, passing, failing, rtol=rtol)
    return max(passed)


def load_at_capacity(
    demand: Callable[[float], float],
    capacity: float,
    guess: float,
    ceiling: float,
    rtol: float,
    stop_at: Callable[[float], bool] = lambda _: False,
) -> float:
    """The load at which a growing demand reaches `capacity`; infinite if `ceiling` comes first.

    The demand need not be linear, but must be under the capacity at no load. The search for an
    upper bracket ends early at a load where `stop_at` holds, and that load is returned.
    """
    unloaded = demand(0.0)

    def excess(load: float) -> float:
        """As a share of the capacity that is left for the load, and 0 within the tolerance."""
        share = (demand(load) - capacity) / (capacity - unloaded)
        return share if abs(share) > rtol else 0.0

    below, load, overshoot = 0.0, guess, 1.0
    for _ in range(_MOST_TRIES):
        over = excess(load)
        if over > 0:
            return float(brentq(excess, below, load, rtol=rtol))
        if over == 0:
            return load
        if load >= min(ceiling, _NEVER_REACHED):
            return inf
        if stop_at(load):
            return load
        # Aim at the capacity as if the demand were linear. After a miss, aim a little past it.
        growth = overshoot / max(1 + over, 1 / _MOST_GROWTH)
        below, load, overshoot = load, min(growth * load, ceiling), 1.02
    raise UnsettledError
