"""Bisection, for a check that is cheap and only says yes or no."""

from collections.abc import Callable


def greatest_passing(
    passes: Callable[[float], bool], passing: float, failing: float, halvings: int
) -> float:
    """Always on the safe side of the change."""
    for _ in range(halvings):
        middle = (passing + failing) / 2
        passing, failing = (middle, failing) if passes(middle) else (passing, middle)
    return passing
