"""The load position at which a demand is greatest, refined from a grid of trial positions."""

from bisect import bisect_left
from collections.abc import Callable, Mapping
from itertools import product
from math import inf
from typing import TypeAlias

from matload.loading.layout import LoadPosition, SearchAxes, SearchAxis

DemandAt: TypeAlias = Callable[[LoadPosition], float]

_MOST_MAXIMA = 6
_MOST_ROUNDS = 6
# How far to look for a rise, as a share of the grid's step.
_PROBE = 0.02
# A peak is found once the next step would gain less than this share of the demand.
_LEAST_GAIN = 1e-5
_SLEW = LoadPosition._fields.index("slew")


def local_maxima(
    axes: SearchAxes, demands: Mapping[LoadPosition, float], share: float
) -> list[LoadPosition]:
    """The grid points whose demand beats their neighbours' and reaches `share` of the greatest."""
    greatest = max(demands.values())

    def beats_neighbours(position: LoadPosition, axis: int) -> bool:
        sides = [
            demands.get(_moved(position, axis, value), -inf) <= demands[position]
            for value in _neighbours(axes[axis], position[axis])
            if value != position[axis]
        ]
        # Slewed to the left and to the right, each track has a maximum of its own.
        return any(sides) if axis == _SLEW and position.slew == 0 else all(sides)

    found = [
        position
        for position, demand in demands.items()
        if demand >= min(greatest, share * greatest)
        and all(beats_neighbours(position, i) for i, axis in enumerate(axes) if axis.continuous)
    ]
    return sorted(found, key=demands.__getitem__, reverse=True)[:_MOST_MAXIMA]


def refine_maximum(demand: DemandAt, axes: SearchAxes, start: LoadPosition) -> LoadPosition:
    """The position of the peak demand near the grid point `start`, found one axis at a time."""
    free = [index for index, axis in enumerate(axes) if axis.continuous]
    if not free:
        return start
    peaks = _peaks_on_each_side(demand, axes, start, free[-1])
    if len(free) == 1:
        return max(peaks, key=demand)
    # Either peak may lead higher along the other axis, even if the two are mirror images.
    starts = [peak for peak in peaks if peak != start] or [start]
    return max((_alternate_axes(demand, axes, each, free) for each in starts), key=demand)


def _peaks_on_each_side(
    demand: DemandAt, axes: SearchAxes, position: LoadPosition, axis: int
) -> list[LoadPosition]:
    """The sides are searched apart, because a dip can lie between two peaks, as at a slew of 0."""
    start = position[axis]

    def along(value: float) -> float:
        return demand(_moved(position, axis, value))

    ends = _neighbours(axes[axis], start)
    return [_moved(position, axis, _peak_between(along, start, end)) for end in ends]


def _peak_between(demand: Callable[[float], float], start: float, end: float) -> float:
    """The peak between a grid point and a neighbour that is no higher, by successive parabolas.

    SciPy's `minimize_scalar` stops elsewhere on a flat peak. In the stored cases, that moves a
    limit's load by up to 0.05 %, and the uplift shown at the worst position by up to 8 %.
    """
    best = start + _PROBE * (end - start)
    if (greatest := demand(best)) <= demand(start):
        return start
    left, right = sorted((start, end))
    at_left, at_right = demand(left), demand(right)
    for _ in range(16):
        before, after = best - left, right - best
        if before <= 0 or after <= 0:
            break
        rise, fall = (greatest - at_left) / before, (greatest - at_right) / after
        curvature = (rise + fall) / (before + after)
        if curvature <= 0:
            break
        step = (rise * after - fall * before) / (2 * (rise + fall))  # to the parabola's vertex
        if curvature * step**2 <= _LEAST_GAIN * abs(greatest):
            # A lopsided bracket can stall short of the peak, so look into its wide side first.
            wide = after if after > before else -before
            if curvature * wide**2 <= 5e-3 * abs(greatest) or abs(wide) < 3 * min(before, after):
                break
            step = 0.25 * wide
        trial = min(max(best + step, left + 0.05 * before), right - 0.05 * after)
        found = demand(trial)
        if found > greatest:
            best, trial, greatest, found = trial, best, found, greatest
        if trial < best:
            left, at_left = trial, found
        else:
            right, at_right = trial, found
    return best


def _alternate_axes(
    demand: DemandAt, axes: SearchAxes, position: LoadPosition, free: list[int]
) -> LoadPosition:
    """Maximise along each free axis in turn, from a position that is at a peak of the last."""
    for round_number in range(_MOST_ROUNDS):
        gain = 0.0
        for axis in reversed(free if round_number else free[:-1]):
            before = demand(position)
            position = max(_peaks_on_each_side(demand, axes, position, axis), key=demand)
            gain = demand(position) - before
        if gain <= 1e-4 * demand(position):
            # On a saddle, the only way up is along both axes at once.
            best = max((position, *_diagonal_steps(axes, position)), key=demand)
            if best == position:
                break
            position = best
    return position


def _diagonal_steps(axes: SearchAxes, position: LoadPosition) -> list[LoadPosition]:
    """The positions a quarter of the way to each diagonal neighbour on the grid."""
    steps = (
        {value + (end - value) / 4 for end in _neighbours(axis, value) if end != value}
        if axis.continuous
        else {value}
        for axis, value in zip(axes, position, strict=True)
    )
    return [LoadPosition(*values) for values in product(*steps)]


def _neighbours(axis: SearchAxis, value: float) -> tuple[float, float]:
    """The grid values on either side. At an end of the axis, one of them is `value` itself."""
    values = axis.values
    index = bisect_left(values, value)
    return values[max(index - 1, 0)], values[min(index + (values[index] == value), len(values) - 1)]


def _moved(position: LoadPosition, axis: int, value: float) -> LoadPosition:
    return position._replace(**{LoadPosition._fields[axis]: value})
