"""A simple span between the middles of two seats, and the worst that a rolling load does to it."""

from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from matload.analysis.beam.search import Search
from matload.analysis.beam.shapes import Measure
from matload.loading.layout import LoadLayout, LoadPosition, Loads, SearchAxes, SearchAxis, evenly
from matload.loading.train import Train
from matload.mechanics.shape import Shape
from matload.mechanics.spans import BeamOnSpans
from matload.model.load import Load
from matload.model.result import Limit

_STEPS_IN_SPAN = 8
_MOST_STEPS = 400
_MEASURES: dict[Limit, Measure] = {
    Limit.MOMENT: Shape.moment,
    Limit.SHEAR: Shape.shear,
    Limit.DEFLECTION: Shape.deflection,
    Limit.BEARING: Shape.crushing,
}


@dataclass(frozen=True, slots=True)
class Deck:
    """A mat centred over `clear`, the distance between its seats.

    Positions are in inches from its end.
    """

    length: float
    clear: float
    seat: float

    @property
    def span(self) -> float:
        return self.clear + self.seat

    @property
    def supports(self) -> tuple[float, float]:
        first = (self.length - self.span) / 2
        return first, first + self.span

    @property
    def ends(self) -> tuple[float, float]:
        """The outer ends of the seats. A load beyond them rests on the ground."""
        first, last = self.supports
        return first - self.seat / 2, last + self.seat / 2

    def beam(self, rigidity: float = 1.0) -> BeamOnSpans:
        return BeamOnSpans(self.span, 1, rigidity, self.supports[0], bearing_areas=(1.0, 1.0))

    def carried(self, loads: Loads) -> Loads:
        """The loads on the simple span.

        What is over the outer half of a seat goes straight into that bank.
        """
        (first, last), (start, end) = self.supports, self.ends
        seated = (
            Load.centred(part.force, support)
            for load in loads
            if load.start < first or load.end > last
            for left, right, support in ((start, first, first), (last, end, last))
            if (part := load.part(left, right))
        )
        return (*between(loads, first, last), *seated)

    def own_weight(self, weight: float) -> dict[Limit, float]:
        """The effects of a self-weight in lb/in. The deflection is for an EI of 1."""
        return {
            Limit.MOMENT: weight * self.span**2 / 8,
            Limit.SHEAR: weight * self.span / 2,
            Limit.DEFLECTION: 5 * weight * self.span**4 / 384,
            Limit.BEARING: weight * (self.span + self.seat) / 2,
        }


class Worst(NamedTuple):
    """One effect's peak and where it acts.

    `loads` are the loads that cause it, measured from the position in `stance`.
    """

    value: float
    at: float
    stance: LoadPosition
    loads: Loads

    @property
    def placed(self) -> Loads:
        return shifted(self.loads, self.stance.position)


def between(loads: Loads, start: float, end: float) -> Loads:
    """The parts of the loads that lie between `start` and `end`."""
    return tuple([part for load in loads if (part := load.part(start, end))])


def shifted(loads: Loads, distance: float) -> Loads:
    """The loads, moved along by this distance in inches."""
    return tuple([load.shifted(distance) for load in loads])


def envelope(deck: Deck, train: Train) -> dict[Limit, Worst]:
    """The worst of each effect as a unit load crosses.

    Bearing is the reaction, and deflection is for an EI of 1.
    """
    # One direction is enough for a load that crosses the whole mat: by symmetry, its effects at the
    # far bank equal those of the other direction at the near bank.
    one_way = not train.oriented or abs(train.first + train.last - deck.length) < 1e-9 * deck.length
    found = [_one_way(deck, train, back=back) for back in (False, True)[: 1 if one_way else 2]]
    return {limit: max(each[limit] for each in found) for limit in Limit}


def _one_way(deck: Deck, train: Train, *, back: bool) -> dict[Limit, Worst]:
    def patches(slew: float) -> Loads:
        loads = train.patches(slew)
        return tuple(load.mirrored() for load in loads) if back else loads

    def place(stance: LoadPosition) -> Loads:
        return deck.carried(shifted(patches(stance.slew), stance.position))

    positions = _positions(deck, train, patches(train.slews.values[0]))
    search = Search(deck.beam(), (), LoadLayout(place, SearchAxes(positions, train.slews)), ())
    found = {}
    for limit, measure in _MEASURES.items():
        stance = search.limit_load(measure, 1.0, 1.0).stance
        value, at = search.peak(measure, stance, 1.0)
        if limit is not Limit.BEARING and all(
            load.centre in deck.supports for load in search.live(stance)
        ):
            value, at = 0.0, deck.length / 2  # with nothing on the span, it is round-off
        found[limit] = Worst(value, at, stance, patches(stance.slew))
    return found


def _positions(deck: Deck, train: Train, loads: Loads) -> SearchAxis:
    first, last = train.first, train.last
    if last - first <= 1e-9 * deck.length:
        return SearchAxis([first])
    steps = min(ceil(_STEPS_IN_SPAN * (last - first) / deck.span), _MOST_STEPS)
    # Shear peaks sharply where a load has just cleared a support, and a reaction at a seat's end.
    nudge = 1e-8 * deck.length
    corners = (
        position
        for left, right in (deck.supports, deck.ends)
        for load in loads
        for position in (left - load.start + nudge, right - load.end - nudge)
        if first < position < last
    )
    return SearchAxis(sorted({*evenly(first, last, steps), *corners}), continuous=True)
