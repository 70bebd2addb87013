"""The manufacturer's rating under a machine whose tracks are unequally loaded."""

from random import Random

import numpy as np
import pytest
from pytest import approx

import matload
from tests.mechanics.sampling import seeds
from tests.rating.test_search import inches
from tests.rating.test_shortcuts import excavator

MAT = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "soil": "SGM-3"}
MACHINE = {"operating_weight": "36 t", "gauge": "102 in", "shoe_width": "33.5 in"}
MACHINE |= {"track_length": "159 in"}


def test_unequal_tracks_are_held_to_a_cell_that_is_far_from_their_estimate():
    result = matload.calculate(**MAT | MACHINE, eccentricity="3 ft")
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
