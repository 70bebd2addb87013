"""A crossing's diagram, with its load at any place."""

from dataclasses import dataclass
from functools import partial

from matload.loading.layout import Loads
from matload.mechanics.shape import Shape
from matload.model.case import Case
from matload.model.load import Load
from matload.model.result import Curves, Diagram, Passage
from matload.rating.methods.crossing.statics import Deck, between, shifted


@dataclass(frozen=True, slots=True)
class Stage:
    """`loads` lie about 0 and include impact. `weight` is per length."""

    deck: Deck
    loads: Loads
    weight: float
    rigidity: float | None
    settlement: float
    worst: float
    sills: tuple[Case, ...] = ()

    def diagram(self, position: float) -> Diagram:
        deck, (start, end) = self.deck, self.deck.ends
        live = between(shifted(self.loads, position), start, end)
        dead = Load(self.weight * (end - start), start, end)
        shape = deck.beam(self.rigidity or 1.0).solve(deck.carried((*live, dead)))
        first = min(start - max(load.end for load in self.loads), self.worst)
        last = max(end - min(load.start for load in self.loads), self.worst)
        return Diagram(
            deck.length,
            live,
            deck.supports,
            tuple(shape.reactions),
            curves=partial(self._curves, shape),
            passage=Passage(deck.seat, position, self.worst, first, last, self.diagram, self.sills),
        )

    def _curves(self, shape: Shape) -> Curves:
        """The ends lie on their seats, where those of a beam on two points would turn up."""
        curves = shape.curves()
        if self.rigidity is None or curves.deflection is None:
            return curves._replace(deflection=None)
        return curves._replace(deflection=curves.deflection.clip(min=0.0) + self.settlement)
