"""The greatest load that a machine may hold at its reach."""

from collections.abc import Callable
from dataclasses import replace

from matload.model.case import Case
from matload.model.machine import Slewing
from matload.model.result import Result

_CLOSE = 2e-4


def tips_before_mat_fails(result: Result) -> bool:
    """Whether the greatest lift is the machine's tipping load, and not what the mat carries."""
    machine, greatest = result.case.loading, result.allowable_lift
    if not (isinstance(machine, Slewing) and greatest):
        return False
    return machine.lifting(greatest * (1 + 5 * _CLOSE)).overturns


class GreatestLift:
    """Found when it is first asked for. A heavier lift also moves the weight further off centre."""

    def __init__(self, case: Case, allowable: float, rate: Callable[[Case], float]) -> None:
        """`allowable` is the case's own allowable weight, and `rate` gives another's."""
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

        def spare(load: float) -> float:
            """The share of the allowable weight that is left; -1 or less once the machine tips."""
            lifting = machine.lifting(load)
            allowable = (
                self._allowable
                if load == given
                else self._rate(replace(self._case, loading=lifting))
            )
            return max(1 - lifting.weight / allowable, -1.0) if allowable else -1.0

        at_given = spare(given)
        if at_given < 0:
            (low, at_low), (high, at_high) = (0.0, spare(0.0)), (given, at_given)
            if at_low <= 0:
                return 0.0
        else:
            low, at_low = high, at_high = given, at_given
            while at_high >= 0:
                low, at_low = high, at_high
                high *= 1.05 / max(1 - at_high, 0.2) ** 2
                at_high = spare(high)
        # False position, halving the weight of an end that stays (the Illinois rule).
        stayed = 0
        while high - low > _CLOSE * high:
            guess = low + (high - low) * at_low / (at_low - at_high)
            guess = min(max(guess, low + _CLOSE * high / 2), high - _CLOSE * high / 2)
            if (found := spare(guess)) >= 0:
                low, at_low, at_high, stayed = guess, found, at_high / (1 + (stayed > 0)), 1
            else:
                high, at_high, at_low, stayed = guess, found, at_low / (1 + (stayed < 0)), -1
        return low
