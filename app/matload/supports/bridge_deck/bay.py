"""One span of a bridge plank under a wheel, on Nowak and Eamon's model of the deck."""

from math import sqrt
from typing import NamedTuple, assert_never

from matload.mechanics.roots import greatest_with_margin
from matload.mechanics.shape import Shape
from matload.mechanics.spans import BeamOnSpans
from matload.model.case import Case
from matload.model.load import Load
from matload.model.loading import BridgeWheel
from matload.model.notes import refusal
from matload.model.quantity import KIP, Kind, Quantity
from matload.model.result import Limit
from matload.model.support import Spans
from matload.products.data import table
from matload.products.lumber import nominal_size
from matload.products.strip import Strip
from matload.supports.bridge_deck.reliability import simple_moment

# Over two loaded spans, continuity raises the shear of a simple span by a quarter.
_CONTINUOUS_SHEAR = 1.25


class TireFootprint(NamedTuple):
    """A tire's contact patch: its sides along and across the plank, in inches.

    `scale` is their ratio to the full-size patch's, and `share` is the fraction of the wheel load
    that is on one plank.
    """

    scale: float
    along: float
    across: float
    share: float


class Bay:
    """One span between stringers, with the end moments that its neighbours give it."""

    def __init__(self, case: Case, strip: Strip, *, full_tire: bool = False) -> None:
        """With `full_tire`, the footprint keeps its full size under any load."""
        self.full_tire = full_tire
        plank, support, wheel = case.member, case.support, case.loading
        assert isinstance(support, Spans) and isinstance(wheel, BridgeWheel)
        study = table("bridge-planks")
        self.strip, self.support, self.depth = strip, support, plank.thickness
        self.weight = strip.weight if case.criteria.self_weight else 0.0
        self.stringer: float = support.bearing_length or study["stringer_width_in"]
        if support.span <= self.stringer:
            raise refusal("span", "no-clear-span", least=Quantity(self.stringer, Kind.SIZE))
        # The design span is the clear span plus half a stringer's width.
        self.span = support.span - self.stringer / 2
        self.nominal_width = nominal_size(plank.width, plank.thickness).width
        self.full_wheel: float = study["full_footprint_kip"] * KIP
        self.full_along: float = study["wheel"][wheel.direction]["along_in"]
        self.full_across: float = study["wheel"][wheel.direction]["across_in"]
        self.continuity: float = study["continuity"] if support.fastened else 1.0
        self.shear_factor = _CONTINUOUS_SHEAR if support.fastened else 1.0
        # NDS 3.4.3.1: load within a depth of the stringer's face goes straight into it.
        self.shear_section = self.stringer / 4 + self.depth

    def footprint(self, load: float) -> TireFootprint:
        """The tire's footprint under that load in lb. A lighter wheel keeps the same pressure."""
        scale = (
            sqrt(load / self.full_wheel)
            if 0 < load < self.full_wheel and not self.full_tire
            else 1.0
        )
        along, across = self.full_along * scale, self.full_across * scale
        return TireFootprint(scale, along, across, min(1.0, self.nominal_width / across))

    def wheel(self, load: float) -> Load:
        """The part of the wheel that is on this span of this plank."""
        _, along, _, share = self.footprint(load)
        covered = min(along, self.span)
        return Load.centred(load * share * covered / along, self.span / 2, covered)

    def shape(self, load: float) -> Shape:
        """The span's deflected shape, with a wheel of that load in lb at its middle."""
        end_moment = (1 - self.continuity) * self._simple_moment(load)
        beam = BeamOnSpans(self.span, 1, self._rigidity, end_moment=end_moment)
        return beam.solve([self.wheel(load), Load(self.weight * self.span, 0.0, self.span)])

    def sheared_length(self, load: float) -> float:
        """The length of the footprint, in inches, that lies between the sections for shear."""
        return max(0.0, min(self.footprint(load).along, self.span - 2 * self.shear_section))

    def demand(self, limit: Limit, load: float) -> float:
        """The moment, shear, deflection or bearing stress under a wheel, in lb and inches."""
        match limit:
            case Limit.MOMENT:
                return self.continuity * self._simple_moment(load)
            case Limit.SHEAR:
                return self._shear(load)
            case Limit.DEFLECTION:
                return self._deflection(load)
            case Limit.BEARING:
                reaction = load * self.footprint(load).share + self.weight * self.support.span
                return reaction / (self.stringer * self.strip.width)
            case _:
                assert_never(limit)

    def allowable(self, limit: Limit, capacity: float) -> float | None:
        """The heaviest wheel, in lb, that the limit allows; None if no wheel adds to its demand."""
        dead, full = self.demand(limit, 0.0), self.demand(limit, self.full_wheel)
        if full <= dead:
            return None
        if full <= capacity:  # the footprint grows no more, so the demand is linear
            return self.full_wheel * (capacity - dead) / (full - dead)
        if dead >= capacity:
            return 0.0
        return greatest_with_margin(
            lambda load: capacity - self.demand(limit, load), 0.0, self.full_wheel, rtol=1e-14
        )

    @property
    def _rigidity(self) -> float:
        """EI in lb·in², reduced for creep. If it is unknown, 1 stands in: forces do not need it."""
        return (self.strip.rigidity or 1.0) / self.strip.creep

    def _simple_moment(self, load: float) -> float:
        """The midspan moment of a simple span, in lb·in, under the wheel and dead load."""
        _, along, _, share = self.footprint(load)
        return load * share * simple_moment(self.span, along) + self.weight * self.span**2 / 8

    def _shear(self, load: float) -> float:
        """The shear at the support, in lb, with the wheel starting at the shear section."""
        _, along, _, share = self.footprint(load)
        loaded = self.sheared_length(load)
        live = load * share * loaded / along * (self.span - self.shear_section - loaded / 2)
        return self.shear_factor * (live / self.span + self.weight * self.span / 2)

    def _deflection(self, load: float) -> float:
        """The midspan deflection in inches: a simple span's, less the effect of the end moments."""
        wheel, span = self.wheel(load), self.span
        covered = wheel.end - wheel.start
        live = wheel.force * (8 * span**3 - 4 * span * covered**2 + covered**3) / 384
        end_moment = (1 - self.continuity) * self._simple_moment(load) * span**2 / 8
        return (live + 5 * self.weight * span**4 / 384 - end_moment) / self._rigidity
