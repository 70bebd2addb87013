"""Every limit's utilization under every placing of the load, written apart from the searches."""

from itertools import product
from math import cos, radians, sin

import numpy as np

from matload.mechanics.soil import BeamOnSoil
from matload.mechanics.spans import BeamOnSpans
from matload.model.load import Load
from matload.model.steps import Working
from matload.model.support import Soil
from matload.products.catalogue import strip_of


class Member:
    def __init__(self, result):
        self.case = case = result.case
        self.strip = strip = strip_of(case, Working())
        self.limits, self.length, support = result.limits, case.length, case.support
        weight = strip.weight * case.criteria.self_weight
        self.weights = [Load(weight * self.length, 0.0, self.length)]
        if isinstance(support, Soil):
            self.beams = [BeamOnSoil(self.length, strip.rigidity, support.modulus * strip.width)]
            return
        overhang = max(0.0, (self.length - support.span * support.count) / 2)
        self.beams = [
            BeamOnSpans(support.span, support.count, strip.rigidity, overhang, hinged=hinged)
            for hinged in {False, not support.fastened}
        ]
        self.supports = self.beams[0].supports
        if overhang:  # the weight of the overhangs is not counted on for relief
            between = self.length - 2 * overhang
            self.weights.append(Load(weight * between, overhang, overhang + between))

    def demand(self, limit, shape):
        support = self.case.support
        if limit != "bearing":
            return getattr(shape, limit)().value
        if isinstance(support, Soil):
            return support.modulus * shape.deflection().value
        half = support.bearing_length / 2
        seats = [min(x + half, self.length) - max(x - half, 0) for x in self.supports]
        return max(np.divide(shape.reactions, seats)) / self.strip.width

    def utilization(self, limit, placings):
        """The worst over the placings, at the limit's own allowable load."""
        check = self.limits[limit]
        return self.greatest_demand(limit, placings, check.allowable) / check.capacity

    def greatest_demand(self, limit, placings, applied):
        worst = 0.0
        for beam, weight in product(self.beams, self.weights):
            shape = None
            for loads in placings:
                live = [load.scaled(applied).within(0, self.length) for load in loads]
                shape = beam.solve([*live, weight], shape)
                worst = max(worst, self.demand(limit, shape))
        return worst

    def reached(self):
        return [limit for limit, check in self.limits.items() if check and check.allowable]

    def positions(self, start, end, count, edges):
        """Evenly spaced, and with each edge of a load just either side of each support."""
        beside = [
            support - edge + side * 1e-7 * self.length
            for support, edge, side in product(getattr(self, "supports", ()), edges, (-1, 1))
        ]
        return [x for x in (*np.linspace(start, end, count).tolist(), *beside) if start <= x <= end]


def track_loads(machine, position, slew, width, toe=0):
    """Per unit of weight: each track's mean pressure over `toe`, or its peak, across a strip."""
    along = abs(machine.eccentricity * cos(radians(slew)))
    across = machine.eccentricity * sin(radians(slew))
    length = machine.track_length
    peak = (
        (1 + 6 * along / length) / length if along <= length / 6 else 4 / (3 * length - 6 * along)
    )
    fall = 12 * along / length**3 if along <= length / 6 else peak**2 / 2  # per inch from the toe
    peak = sum(max(0, peak - fall * toe * (part + 0.5) / 200) for part in range(200)) / 200
    return [
        Load.centred(
            (0.5 + side * across / machine.gauge) * peak * width,
            position + side * machine.gauge / 2,
            machine.shoe_width,
        )
        for side in (-1, 1)
    ]
