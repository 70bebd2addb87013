"""The cap's short way to a computed load gives what a whole rating gives."""

from math import inf
from random import Random

import pytest
from pytest import approx

from matload.model.load import Load
from matload.model.notes import InputError
from matload.model.quantity import PCF
from matload.rating.manufacturer_rating.reference_load import (
    Loaded,
    makers_conditions,
    rated_in_full,
    reference_load,
)
from tests.mechanics.sampling import seeds, spread


@pytest.mark.parametrize("seed", seeds(120))
def test_any_mat_on_soil(seed):
    random = Random(seed)
    length, extent = random.uniform(96, 480), random.choice([0, 24])
    loads = tuple(
        Load.centred(force, random.choice([0.1, random.uniform(0, length)]), extent)
        if random.random() < 0.2
        else Load.centred(force, random.uniform(0, length), extent)
        for force in random.choice([[1.0], [1.0, random.random()]])
    )
    conditions = makers_conditions("emtek")._replace(
        soil=spread(random, 0.5, 200), limit=random.choice([0.5, 2, 4, inf])
    )
    mat = Loaded(length, spread(random, 2, 12), None, loads)
    asked = ("emtek", mat, conditions, random.choice([None, 50 * PCF]))
    try:
        expected = rated_in_full(*asked)
    except InputError:
        expected = 0.0
    assert reference_load(*asked) == approx(expected, rel=2e-4)
