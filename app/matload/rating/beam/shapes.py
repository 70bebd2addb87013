"""One beam's solved shape, under a layout's loads in any position and of any size."""

from collections.abc import Callable
from typing import TypeAlias

from matload.loading.layout import LoadLayout, LoadPosition, Loads
from matload.mechanics.shape import Peak, Shape
from matload.mechanics.soil import BeamOnSoil
from matload.mechanics.spans import BeamOnSpans

# Reads one demand off a shape, such as `Shape.moment`.
Measure: TypeAlias = Callable[[Shape], Peak]


class Shapes:
    """Solves a beam under its own weight, `dead`, and a layout's live load.

    Each solution is kept, because every limit is read from the same ones.
    """

    def __init__(self, beam: BeamOnSoil | BeamOnSpans, dead: Loads, layout: LoadLayout) -> None:
        self.beam, self.dead, self.layout = beam, dead, layout
        self._solved: dict[tuple[LoadPosition, float], Shape] = {}
        # The last shape's contact is the next one's first guess.
        self._latest: dict[LoadPosition, Shape] = {}

    @property
    def is_proportional(self) -> bool:
        """Whether twice the load gives twice every demand, so that one solution serves any load.

        Even a mat that lifts off is proportional, as long as it has no weight.
        """
        return not self.dead

    @property
    def unloaded(self) -> Shape:
        """The shape under the beam's own weight alone."""
        return self.shape(LoadPosition(), 0.0)

    def live(self, position: LoadPosition) -> Loads:
        """The live loads in that position, per unit of the allowable load."""
        return self.layout.place(position)

    def shape(self, position: LoadPosition, load: float) -> Shape:
        """The shape under the beam's own weight and `load` times the live loads."""
        key = (position if load else LoadPosition(), load)
        if key not in self._solved:
            self._solved[key] = self._solve(position, load)
        return self._solved[key]

    def peak(self, measure: Measure, position: LoadPosition, load: float) -> Peak:
        """The greatest value of a demand along the beam, and where it lies."""
        if not self.is_proportional:
            return measure(self.shape(position, load))
        value, at = measure(self.shape(position, 1.0))
        return Peak(value * load, at)

    def _solve(self, position: LoadPosition, load: float) -> Shape:
        if not load:
            return self.beam.solve(self.dead)
        if self.is_proportional and load != 1:
            return self.shape(position, 1.0).scaled(load)
        loads = (*(each.scaled(load) for each in self.live(position)), *self.dead)
        shape = self._latest[position] = self.beam.solve(loads, near=self._latest.get(position))
        return shape
