"""One beam's shape in any stance and at any load, each found from those found before."""

from collections.abc import Callable
from typing import TypeAlias

from matload.loading.layout import LoadLayout, LoadPosition, Loads
from matload.mechanics.shape import Peak, Shape
from matload.mechanics.soil import BeamOnSoil, solved_afresh
from matload.mechanics.spans import BeamOnSpans

Measure: TypeAlias = Callable[[Shape], Peak]

_ANY_STANCE = LoadPosition()


class Shapes:
    """On soil, `dead` is even from end to end."""

    def __init__(self, beam: BeamOnSoil | BeamOnSpans, dead: Loads, layout: LoadLayout) -> None:
        self.beam, self.dead, self.layout = beam, dead, layout
        self._placed: dict[LoadPosition, Loads] = {}
        self._shapes: dict[tuple[LoadPosition, float], Shape] = {}
        # To start a solution from: the same loads elsewhere, else the same stance, else any.
        self._elsewhere: dict[tuple[float, float, float], tuple[float, Shape | None]] = {}
        self._latest: dict[LoadPosition, Shape] = {}
        self._last: Shape | None = None
        # Each stance's shape in which the whole beam presses on the soil, with its load.
        self._bedded: dict[LoadPosition, tuple[Shape, float]] = {}
        self._whole = [(0.0, beam.length)]

    def live(self, stance: LoadPosition) -> Loads:
        if (loads := self._placed.get(stance)) is None:
            loads = self._placed[stance] = self.layout.place(stance)
        return loads

    @property
    def unloaded(self) -> Shape:
        return self.shape(_ANY_STANCE, 0.0)

    def shape(self, stance: LoadPosition, load: float) -> Shape:
        key = (stance if load else _ANY_STANCE, load)
        if (shape := self._shapes.get(key)) is None:
            shape = self._shapes[key] = self._solve(stance, load)
        if load:
            self._last = shape
        return shape

    def _solve(self, stance: LoadPosition, load: float) -> Shape:
        if not load:
            return self.beam.solve(self.dead)
        if not self.dead and load != 1:
            return self.shape(stance, 1.0).scaled(load)
        if (bedded := self._bedded.get(stance)) and (shape := self._still_bedded(*bedded, load)):
            self._latest[stance] = shape
            return shape
        loads = (*[each.scaled(load) for each in self.live(stance)], *self.dead)
        position, alike = stance.position, (stance.slew, stance.arrangement, load)
        start = position, self._latest.get(stance, self._last)
        stood_at, near = self._elsewhere.get(alike, start)
        if near is None and isinstance(self.beam, BeamOnSoil):
            shape = solved_afresh(self.beam, loads)
        else:
            shape = self.beam.solve(loads, near, position - stood_at)
        self._latest[stance], self._elsewhere[alike] = shape, (position, shape)
        if shape.contact == self._whole:
            self._bedded[stance] = shape, load
        return shape

    def _still_bedded(self, shape: Shape, solved_at: float, load: float) -> Shape | None:
        """Until some of it lifts, the beam is linear, and its weight only sinks it evenly."""
        factor, level = load / solved_at, self.unloaded.deflection().value
        if factor > 1.0 and (shape.sinks_at_least() - level) * factor + level <= 0.0:
            return None
        return shape.scaled(factor, level)

    def peak(self, measure: Measure, stance: LoadPosition, load: float) -> Peak:
        if self.dead:
            return measure(self.shape(stance, load))
        value, at = measure(self.shape(stance, 1.0))
        return tuple.__new__(Peak, (value * load, at))

    def unfolded(self, stance: LoadPosition) -> LoadPosition:
        """Of two mirror images, only one is solved."""
        position, slew, arrangement = stance
        if slew < 0.0 and position == self.layout.fold:
            return LoadPosition(position, -slew, arrangement)
        return stance


class Heights(dict[LoadPosition, float]):
    """A measure's peak in each stance that a climb asks for, at one load."""

    def __init__(self, shapes: Shapes, measure: Measure, load: float) -> None:
        self._shapes, self._measure, self._load = shapes, measure, load

    def __missing__(self, stance: LoadPosition) -> float:
        height, _ = self._shapes.peak(self._measure, self._shapes.unfolded(stance), self._load)
        self[stance] = height
        return height
