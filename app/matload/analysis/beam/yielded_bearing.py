"""Rates a strip on yielding ground: its bearing load, and its moment and shear on that ground."""

from collections.abc import Mapping, Sequence
from math import inf
from operator import attrgetter

from matload.analysis.beam.record import step_kind
from matload.analysis.beam.search import LimitLoad, Search
from matload.analysis.beam.shapes import Measure
from matload.analysis.beam.yielding import SETTLEMENT_RATIO, YieldingSearch
from matload.loading.layout import LoadPosition
from matload.mechanics.shape import Peak, Shape
from matload.model.case import Case
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Working
from matload.model.support import Soil
from matload.products.strip import Strip


class YieldedBearing:
    """A strip on ground that yields at its allowable pressure.

    `bearing` is the load that the ground allows. `strength_loads` holds the load at which each of
    `capacities` is reached on the yielded ground, infinite if the bearing load comes first.
    """

    def __init__(
        self,
        case: Case,
        strip: Strip,
        soil: Soil,
        searches: Sequence[Search],
        capacities: Mapping[Measure, float],
    ) -> None:
        modulus, pressure = soil.bearing_modulus or soil.modulus, soil.bearing_limit
        assert modulus and pressure
        self._case, self._width = case, strip.width
        self._modulus, self._pressure = modulus, pressure
        self._searches = {
            each: YieldingSearch(each, modulus, pressure, strip.width) for each in searches
        }
        found = [(each.bearing_load(), search) for search, each in self._searches.items()]
        (load, stance), search = min(found, key=lambda each: each[0][0])
        self.bearing = LimitLoad(load, search, stance)
        self._force, self._arm = self._searches[search].live_resultant(stance)
        self._weight = self._searches[search].weight
        self._worst = [self.bearing]
        self.strength_loads: dict[Measure, LimitLoad] = {}
        if 0 < load < inf:
            for measure, capacity in capacities.items():
                self.strength_loads[measure] = self._strength_load(measure, capacity)

    def _strength_load(self, measure: Measure, capacity: float) -> LimitLoad:
        found = []
        for search, yielding in self._searches.items():
            load, stance = yielding.limit_load(measure, capacity, self.bearing.load)
            found.append(LimitLoad(load, search, stance))
        self._worst += found
        return min(found, key=attrgetter("load"))

    def carries(self, load: float) -> bool:
        """Whether the yielded solution holds at this load: it does up to the bearing load."""
        return 0 < load <= self.bearing.load * (1 + 1e-9)

    def shape(self, search: Search, stance: LoadPosition, load: float) -> Shape:
        """The yielded shape under this load, or under the bearing load if that is less."""
        return self._searches[search].shape(stance, min(load, self.bearing.load))

    def worst(self, measure: Measure, load: float) -> tuple[Peak, Search, LoadPosition] | None:
        """A demand's peak on the yielded ground, and where the load then stands.

        None if there is no load, or the ground carries none.
        """
        if not min(load, self.bearing.load):
            return None
        peaks = [
            (measure(self.shape(search, stance, load)), search, stance)
            for _, search, stance in self._worst
        ]
        return max(peaks, key=lambda each: each[0].value)

    @property
    def effective_length(self) -> float:
        """The length, in inches, on which the allowable pressure holds up the bearing load."""
        if not 0 < self.bearing.load < inf:
            return self._case.length
        return (self.bearing.load * self._force + self._weight) / (self._pressure * self._width)

    def mean_pressure(self, load: float) -> Peak:
        """The mean pressure in psi over the effective length, and where the ground sinks most."""
        pressure = (load * self._force + self._weight) / (self._width * self.effective_length)
        bearing, search, stance = self.bearing
        if not 0 < bearing < inf:
            return Peak(pressure, self._case.length / 2)
        return Peak(pressure, self.shape(search, stance, bearing).deflection().at)

    def record(self, load: float | None, working: Working) -> None:
        """Records the steps to the bearing load, and to the mean pressure under a load that stands.

        The strip's length, width and modulus must be recorded already.
        """
        take, derive, bearing = working.take, working.derive, self.bearing.load
        known = {step.symbol: step.value for step in working.steps}
        take("pa", "bearing-limit", self._pressure, Kind.STRESS)
        modulus = "k" if known.get("k") == self._modulus else "ky"
        if known.get(modulus) != self._modulus:
            take(modulus, "bearing-modulus", self._modulus, Kind.SOIL_MODULUS)
        formula = f"{SETTLEMENT_RATIO} × {{pa}} / {{{modulus}}}"
        sunk = SETTLEMENT_RATIO * self._pressure / self._modulus
        derive("Δy", "yielded-settlement", formula, sunk, Kind.SIZE, "assumed")
        if bearing < inf:
            take("PB", "load-bearing", bearing, step_kind(self._case), "yielding")
        share = weight = ""
        if self._force != 1:
            kind = Kind.AREA if self._case.load_kind is Kind.PRESSURE else Kind.NUMBER
            take("sB", "strip-share", self._force, kind)
            share = " × {sB}"
        if self._weight:
            take("WB", "strip-weight", self._weight, Kind.FORCE)
            weight = " + {WB}"

        def total(symbol: str) -> str:
            return f"({{{symbol}}}{share}{weight})" if weight else f"{{{symbol}}}{share}"

        length = self.effective_length
        if 0 < bearing < inf:
            derive("Le", "effective-length", total("PB") + " / ({pa} × {b})", length, Kind.SIZE)
            take("aB", "load-from-end", self._arm, Kind.SIZE)
            formula = "2 × {aB}"
            if weight:
                formula = f"(2 × {{PB}}{share} × {{aB}} + {{WB}} × {{L}}) / {total('PB')}"
            live = bearing * self._force
            most = (2 * live * self._arm + self._weight * self._case.length) / (live + self._weight)
            derive("Lmax", "meyerhof-length", formula, most, Kind.SIZE, "meyerhof")
        else:
            derive("Le", "effective-length", "{L}", length, Kind.SIZE)
        if load is not None:
            mean = self.mean_pressure(load).value
            derive("p", "mean-soil-pressure", total("P") + " / ({b} × {Le})", mean, Kind.STRESS)
            code = "ground-yields" if self.carries(load) else "past-the-bearing-load"
            working.note(code, length=Quantity(length, Kind.LENGTH))
