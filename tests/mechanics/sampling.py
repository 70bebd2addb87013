"""Seeded random beams and loads. MATLOAD_SEEDS=50 runs each property on 50 times as many."""

import os
from dataclasses import replace
from math import exp, log

from matload.mechanics.soil import BeamOnSoil
from matload.model.load import Load


def seeds(count):
    return range(count * int(os.environ.get("MATLOAD_SEEDS", "1")))


def spread(random, least, most):
    """Each decade is as likely as the next."""
    return exp(random.uniform(log(least), log(most)))


def random_loads(random, length):
    """Points and patches, some at an end."""
    loads = []
    for _ in range(random.choice([1, 2, 2, 3, 6])):
        start = random.choice([0.0, length, *(random.uniform(0, length) for _ in range(8))])
        end = min(length, start + random.choice([0, length * spread(random, 1e-3, 1)]))
        skew = random.choice([0, random.uniform(-1, 1)]) if end > start else 0
        loads.append(Load(spread(random, 100, 20_000), start, end, skew))
    return loads


def random_mat(random, longest=40):
    """A beam from rigid up to βL = `longest`, with loads that do not tip it."""
    length, rigidity = spread(random, 12, 1200), spread(random, 1e5, 1e11)
    beta = spread(random, 0.1, longest) / length
    while True:
        loads = random_loads(random, length)
        if random.random() < 0.5:
            loads.append(Load(spread(random, 10, 5000), 0.0, length))
        centre = sum(each.force * each.centroid for each in loads) / sum(e.force for e in loads)
        if 0.01 < centre / length < 0.99:
            return BeamOnSoil(length, rigidity, spring := 4 * rigidity * beta**4, spring), loads


def random_yielding_mat(random, longest=40):
    """Such a beam on ground that yields, with its live loads and its weight. Some are symmetric."""
    beam, live = random_mat(random, longest)
    length = beam.length
    if random.random() < 0.25:
        off_centre = random.choice([0, length * spread(random, 1e-7, 1e-2)])
        mirrored = [each.mirrored().shifted(length + off_centre) for each in live]
        live += [each.within(0.0, length) for each in mirrored]
    limit = spread(random, 0.3, 30) * sum(each.force for each in live) / length
    dead = random.choice([[], [Load(limit * length * spread(random, 1e-3, 0.5), 0.0, length)]])
    return replace(beam, pressure_limit=limit), live, dead
