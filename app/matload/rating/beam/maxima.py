"""The top of a smooth curve, in a handful of evaluations.

Importing scipy.optimize for this would take longer than the rest of the program's start.
"""

from bisect import bisect_left
from collections.abc import Callable, Mapping
from itertools import product
from math import inf

from matload.loading.layout import LoadPosition, SearchAxes, SearchAxis

_WORTHWHILE = 1e-5  # relative gain
_MOST_MAXIMA = 6
_SLEW = LoadPosition._fields.index("slew")


def local_maxima(
    axes: SearchAxes, heights: Mapping[LoadPosition, float], share: float
) -> list[LoadPosition]:
    """Points of the grid that beat their neighbours and reach this share of the highest."""
    top = max(heights.values())

    def beats_neighbours(stance: LoadPosition, index: int) -> bool:
        sides = [
            heights.get(_with(stance, index, value), -inf) <= heights[stance]
            for value in _around(axes[index], stance[index])
            if value != stance[index]
        ]
        # Slewed to the left and to the right, each track has a top of its own.
        return any(sides) if index == _SLEW and stance.slew == 0 else all(sides)

    found = [
        stance
        for stance, height in heights.items()
        if height >= min(top, share * top)
        and all(beats_neighbours(stance, i) for i, axis in enumerate(axes) if axis.continuous)
    ]
    return sorted(found, key=heights.__getitem__, reverse=True)[:_MOST_MAXIMA]


def refine_maximum(
    height: Callable[[LoadPosition], float], axes: SearchAxes, stance: LoadPosition
) -> LoadPosition:
    """The top of the rise at `stance`, climbing one axis at a time from the last."""
    free = [index for index, axis in enumerate(axes) if axis.continuous]
    if len(free) < 2:
        return max(_tops(height, axes, stance, free[0]), key=height) if free else stance
    # Either top of a notch may lead higher along the other axis, even if they are mirror images.
    tops = _tops(height, axes, stance, free[-1])
    starts = [top for top in tops if top != stance] or [stance]
    return max((_ascend(height, axes, start, free) for start in starts), key=height)


def _tops(
    height: Callable[[LoadPosition], float], axes: SearchAxes, stance: LoadPosition, index: int
) -> list[LoadPosition]:
    """Each side by itself: at a slew of 0, say, a notch lies between two tops."""

    def along(value: float) -> float:
        return height(_with(stance, index, value))

    value = stance[index]
    return [_with(stance, index, _climb(along, value, end)) for end in _around(axes[index], value)]


def _ascend(
    height: Callable[[LoadPosition], float], axes: SearchAxes, stance: LoadPosition, free: list[int]
) -> LoadPosition:
    """From a stance that is already at a top of the last axis."""
    for turn in range(6):
        gain = 0.0
        for index in reversed(free if turn else free[:-1]):
            before = height(stance)
            stance = max(_tops(height, axes, stance, index), key=height)
            gain = height(stance) - before
        if gain <= 1e-4 * height(stance):
            # On a saddle, the only way up is along both axes at once.
            steps = (
                {value + (end - value) / 4 for end in _around(axis, value) if end != value}
                if axis.continuous
                else {value}
                for axis, value in zip(axes, stance, strict=True)
            )
            if (
                corner := max((stance, *map(LoadPosition._make, product(*steps))), key=height)
            ) == stance:
                break
            stance = corner
    return stance


def _around(axis: SearchAxis, value: float) -> tuple[float, float]:
    values = axis.values
    place = bisect_left(values, value)
    return values[max(place - 1, 0)], values[min(place + (values[place] == value), len(values) - 1)]


def _with(stance: LoadPosition, index: int, value: float) -> LoadPosition:
    parts = [*stance]
    parts[index] = value
    return tuple.__new__(LoadPosition, parts)  # quicker than _make


def _climb(height: Callable[[float], float], start: float, end: float) -> float:
    """The highest point from `start` towards `end`, which is no higher."""
    best = start + 0.02 * (end - start)
    if (top := height(best)) <= height(start):
        return start
    left, right = sorted((start, end))
    at_left, at_right = height(left), height(right)
    for _ in range(16):
        before, after = best - left, right - best
        if before <= 0 or after <= 0:
            break
        rise, fall = (top - at_left) / before, (top - at_right) / after
        curvature = (rise + fall) / (before + after)
        if curvature <= 0:
            break
        step = (rise * after - fall * before) / (2 * (rise + fall))
        if curvature * step**2 <= _WORTHWHILE * abs(top):
            # A lopsided bracket can stall short of the top: make sure before stopping.
            wide = after if after > before else -before
            if curvature * wide**2 <= 5e-3 * abs(top) or abs(wide) < 3 * min(before, after):
                break
            step = 0.25 * wide
        trial = min(max(best + step, left + 0.05 * before), right - 0.05 * after)
        found = height(trial)
        if found > top:
            best, trial, top, found = trial, best, found, top
        if trial < best:
            left, at_left = trial, found
        else:
            right, at_right = trial, found
    return best
