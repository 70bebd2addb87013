"""The ways in which a case's load can lie on its member, per unit of the allowable load."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple, TypeAlias

from matload.model.load import Load

Loads: TypeAlias = tuple[Load, ...]


class LoadPosition(NamedTuple):
    """One way for a load to stand: a position in inches, a slew in degrees, and which of a layout's
    fixed arrangements.
    """

    position: float = 0.0
    slew: float = 0.0
    arrangement: float = 0


class SearchAxis(NamedTuple):
    """Values to try. On a continuous axis the worst may lie between them."""

    values: Sequence[float] = (0,)
    continuous: bool = False


class SearchAxes(NamedTuple):
    """The values to try for each part of a LoadPosition."""

    position: SearchAxis = SearchAxis()
    slew: SearchAxis = SearchAxis()
    arrangement: SearchAxis = SearchAxis()


@dataclass(frozen=True, slots=True)
class LoadLayout:
    """Every way that a load can stand, and the function that gives its loads in each.

    A `halved` layout leaves out mirror images, which are no worse. At the position `fold`, a slew
    to the left is the mirror image of one to the right.
    """

    place: Callable[[LoadPosition], Loads]
    axes: SearchAxes = SearchAxes()  # noqa: RUF009 - a tuple
    halved: bool = False
    fold: float | None = None

    @property
    def stances(self) -> list[LoadPosition]:
        return [LoadPosition(*values) for values in product(*(axis.values for axis in self.axes))]


def evenly(start: float, end: float, intervals: int) -> list[float]:
    """Evenly spaced values from `start` to `end`, with both ends."""
    return [start + (end - start) * index / intervals for index in range(intervals + 1)]
