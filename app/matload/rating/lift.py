"""The greatest load that a machine may hold at its reach."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from matload.mechanics.roots import greatest_with_margin
from matload.model.case import Case
from matload.model.machine import Slewing
from matload.model.result import Result

_TOLERANCE = 1e-5
# A greatest lift within this share of the tipping load is taken to be set by tipping.
_NEAR_TIPPING = 1e-3


def tips_before_mat_fails(result: Result) -> bool:
    """Whether the greatest lift is the machine's tipping load, and not what the mat carries."""
    machine, greatest = result.case.loading, result.allowable_lift
    if not (isinstance(machine, Slewing) and greatest):
        return False
    return machine.lifting(greatest * (1 + _NEAR_TIPPING)).overturns


class GreatestLift:
    """The greatest lifted load in lb, found when it is first asked for.

    A heavier lift also moves the weight further off centre, so each trial needs its own rating.
    """

    def __init__(self, case: Case, allowable: float, rate: Callable[[Case], float]) -> None:
        """`allowable` is this case's allowable weight in lb. `rate` finds it for a trial case."""
        self._case, self._allowable, self._rate = case, allowable, rate
        self._found: float | None = None

    def __call__(self) -> float:
        if self._found is None:
            self._found = self._search()
        return self._found

    def _search(self) -> float:
        machine = self._case.loading
        assert isinstance(machine, Slewing) and machine.lift
        given = machine.lift.load

        @cache  # the root finder asks again for both ends of the bracket
        def margin(load: float) -> float:
            """The unused fraction of the allowable weight. It is negative if overloaded."""
            lifting = machine.lifting(load)
            allowable = (
                self._allowable
                if load == given
                else self._rate(replace(self._case, loading=lifting))
            )
            return max(1 - lifting.weight / allowable, -1.0) if allowable else -1.0

        if margin(given) < 0:
            return greatest_with_margin(margin, 0.0, given, _TOLERANCE) if margin(0.0) > 0 else 0.0
        # Raise the lift until it fails, in bigger steps while much margin is left.
        passing = failing = given
        while (left := margin(failing)) >= 0:
            passing, failing = failing, failing * 1.05 / max(1 - left, 0.2) ** 2
        return greatest_with_margin(margin, passing, failing, _TOLERANCE)
