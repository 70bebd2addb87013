"""Loads cut into stretches of smooth loading."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from matload.model.load import Load

# Narrower than this share of the member, a patch is a point: its intensity would overflow.
_POINT = 1e-9


class Stretch(NamedTuple):
    """A length of beam with a point force (lb) at its start and a linear line load along it.

    The line load starts at `intensity`, in lb/in, and grows by `slope` per inch.
    """

    start: float
    end: float
    force: float
    intensity: float
    slope: float


def stretches(length: float, loads: Sequence[Load], cuts: Iterable[float] = ()) -> list[Stretch]:
    """The beam from 0 to `length`, cut at every step in the loads and at `cuts`.

    The last stretch has no length: it holds a force at the very end.
    """
    forces = dict.fromkeys((0.0, length, *cuts), 0.0)
    patches = []
    for force, start, end, skew in loads:
        extent = end - start
        if extent <= _POINT * length:
            forces[start] = forces.get(start, 0.0) + force
        else:
            forces.setdefault(start, 0.0)
            forces.setdefault(end, 0.0)
            mean = force / extent
            patches.append((start, end, mean * (1 - skew), 2 * skew * mean / extent))
    found = []
    for left, right in pairwise(sorted(forces)):
        intensity = slope = 0.0
        for start, end, at_start, growth in patches:
            if start <= left < end:
                intensity += at_start + growth * (left - start)
                slope += growth
        found.append(Stretch(left, right, forces[left], intensity, slope))
    found.append(Stretch(length, length, forces[length], 0.0, 0.0))
    return found


def resultant(loads: Sequence[Load]) -> tuple[float, float]:
    """The total force in lb, and its moment in lb·in about the start of the member."""
    force = moment = 0.0
    for each, start, end, skew in loads:
        force += each
        moment += each * (0.5 * (start + end) + skew * (end - start) / 6.0)
    return force, moment
