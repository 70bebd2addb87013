"""The manufacturer's rating under machines, and the bound that spares it most of its solving."""

from random import Random

import numpy as np
import pytest
from pytest import approx

import matload
from matload.analysis.manufacturer_rating import lookup
from matload.analysis.manufacturer_rating.reference_load import (
    ReferenceCase,
    manufacturers_conditions,
    reference_load,
    reference_load_upper_bound,
)
from matload.model.load import Load
from matload.model.quantity import PCF
from tests.mechanics.sampling import seeds, spread
from tests.rating.test_search import inches
from tests.rating.test_shortcuts import excavator

MAT = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "soil": "SGM-3"}
MACHINE = {"operating_weight": "36 t", "gauge": "102 in", "shoe_width": "33.5 in"}
MACHINE |= {"track_length": "159 in"}


def test_unequal_tracks_are_held_to_a_cell_that_is_far_from_their_estimate():
    result = matload.calculate(**MAT | MACHINE, eccentricity="3 ft", sharing="none")
    assert (result.capped, result.allowable) == (True, approx(72_406, abs=1))


@pytest.mark.parametrize("seed", seeds(6))
def test_a_machine_that_wanders_and_slews_gets_no_more_than_where_it_is_held(seed):
    random = Random(seed)
    feet = random.choice([16, 18, 20])
    fields = MAT | excavator(random, lifting=seed % 3) | {"length": f"{feet} ft"}
    fields |= {"thickness": inches(random.uniform(3.5, 6.5)), "soil": f"SGM-{random.choice('135')}"}
    slews = [{"slew": f"{each} deg"} for each in (0, 30, 60, 90)] if seed % 3 else [{}]
    least = min(
        matload.calculate(**fields | slew, position=inches(x), wander="0 in").allowable
        for x in 6 * feet + np.linspace(0, 24, 7)
        for slew in slews
    )
    assert matload.calculate(**fields, wander="24 in").allowable <= least * 1.002


def every_rating(candidates, computed):
    """The rule as it is stated: every entry that applies is solved."""
    return [(each.rating(), each) for each in candidates]


@pytest.mark.parametrize("seed", seeds(36))
def test_skipping_entries_by_their_bound_gives_the_rating_of_solving_them_all(seed, monkeypatch):
    random = Random(seed)
    fields = MAT | {"length": inches(random.uniform(150, 260))}
    fields |= {"thickness": inches(random.uniform(3.5, 7)), "soil": f"SGM-{random.choice('135')}"}
    if seed % 3:
        fields |= excavator(random, lifting=seed % 3 == 1)
        fields |= {"wander": inches(random.uniform(0, 24))}
    else:
        fields |= {"case": random.choice("123456"), "self_weight": random.choice(["yes", "no"])}
    result = matload.calculate(**fields)
    monkeypatch.setattr(lookup, "ratings_that_may_govern", every_rating)
    in_full = matload.calculate(**fields)
    assert (result.allowable, result.published) == (in_full.allowable, in_full.published)


@pytest.mark.parametrize("seed", seeds(120))
def test_no_reference_load_is_above_its_bound(seed):
    random = Random(seed)
    length, extent = random.uniform(96, 480), random.choice([0, 24, 150])
    loads = tuple(
        Load.centred(force, random.choice([0.1, *[random.uniform(0, length)] * 4]), extent)
        for force in random.choice([[1.0], [1.0, random.random()]])
    )
    conditions = manufacturers_conditions("emtek")._replace(
        soil=spread(random, 0.5, 200), deflection_limit=random.choice([0.5, 2, 4])
    )
    density = random.choice([None, 50 * PCF])
    case = ReferenceCase("emtek", length, spread(random, 2, 12), None, loads, conditions, density)
    assert reference_load(case) <= reference_load_upper_bound(case)


def test_the_bound_on_a_weightless_mat_is_meyerhofs_effective_area():
    conditions = manufacturers_conditions("emtek")._replace(soil=3.0, deflection_limit=2.0)
    case = ReferenceCase("emtek", 192.0, 5.5, None, (Load.centred(1.0, 48.0),), conditions, None)
    assert reference_load_upper_bound(case) == approx(3 * 2 * 12 * (2 * 48), rel=2e-3)
