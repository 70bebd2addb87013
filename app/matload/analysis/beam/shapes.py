"""One beam's solved shape, under a layout's loads in any position and of any size."""

from collections.abc import Callable
from typing import TypeAlias

from matload.loading.layout import LoadLayout, LoadPosition, Loads
from matload.mechanics.peaks import least_deflection_bound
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
        # A solution starts from the contact last found in its position, or else in any.
        self._latest: dict[LoadPosition, Shape] = {}
        self._last: Shape | None = None
        # For each position, a load under which the whole beam presses on the soil, and its shape.
        self._full_contact: dict[LoadPosition, tuple[float, Shape]] = {}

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
        if scaled := self._scaled_in_full_contact(position, load):
            return scaled
        loads = (*(each.scaled(load) for each in self.live(position)), *self.dead)
        shape = self.beam.solve(loads, near=self._latest.get(position, self._last))
        self._latest[position] = self._last = shape
        if shape.contact == [(0.0, self.beam.length)]:
            self._full_contact[position] = load, shape
        return shape

    def _scaled_in_full_contact(self, position: LoadPosition, load: float) -> Shape | None:
        """An earlier shape scaled to this load, if the whole beam presses on the soil under both.

        On elastic soil the beam is then linear, and its weight only sinks it evenly. Solving it
        afresh makes a rating on soil 1.2 to 1.4 times as long.
        """
        if position not in self._full_contact:
            return None
        solved_load, shape = self._full_contact[position]
        factor, level = load / solved_load, self.unloaded.deflection().value
        if factor > 1 and (least_deflection_bound(shape.pieces) - level) * factor + level <= 0:
            return None
        return shape.scaled(factor, level)
