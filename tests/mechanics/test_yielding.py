from dataclasses import replace
from random import Random

import numpy as np
import pytest
from pytest import approx

from matload.mechanics.errors import TippedError
from matload.mechanics.piece import value_at
from matload.mechanics.soil import BeamOnSoil
from matload.mechanics.yielding import YieldingBeam
from matload.model.load import Load
from tests.mechanics.sampling import random_yielding_mat, seeds
from tests.mechanics.test_soil import peaks, same_peaks

# 192 × 12 in on 10 psi/in, yielding at 10 psi: after 1 in, under 120 lb to the inch.
RIGID = BeamOnSoil(192.0, 1e15, 120.0, 10.0, pressure_limit=10.0)


def under(live, factor, dead):
    return [*(each.scaled(factor) for each in live), *dead]


def bearing_depth(beam):
    return 3 * beam.pressure_limit / beam.modulus


def meyerhof_share(beam, loads):
    """The loads, as a share of what the effective area carries at the limit."""
    force = sum(each.force for each in loads)
    centre = sum(each.force * each.centroid for each in loads) / force
    width = beam.spring / beam.modulus
    return force / (beam.pressure_limit * width * 2 * min(centre, beam.length - centre))


def test_a_rigid_strip_first_yields_under_a_triangle_of_pressure():
    assert RIGID.solve([Load.centred(8635.0, 48.0)]).yielded() == ()
    assert RIGID.solve([Load.centred(8645.0, 48.0)]).yielded() != ()
    assert RIGID.factor_at_depth([Load.centred(1.0, 48.0)], [], 1.0).factor == approx(8640, 1e-4)


def test_a_rigid_strip_sunk_three_times_as_far_has_yielded_along_two_thirds_of_its_contact():
    contact = 48 * 45 / 19  # such a trapezoid's centroid is at 19/45 of its length
    load, shape = RIGID.factor_at_depth([Load.centred(1.0, 48.0)], [], 3.0)
    assert load == approx(120 * contact * 5 / 6, 1e-5) == approx(11_368, abs=0.5)
    assert shape.contact == [(0.0, approx(contact, 1e-4))]
    assert shape.yielded() == ((0.0, approx(contact * 2 / 3, 1e-4)),)
    assert shape.pressure().value == 10


def test_a_rigid_strip_under_a_centred_load_collapses_as_it_yields():
    load, shape = RIGID.factor_at_depth([Load.centred(1.0, 96.0)], [], 3.0)
    assert 0.9998 < load / (120 * 192) < 1
    assert shape.moment().value == approx(load * 192 / 8, 1e-3)


@pytest.mark.parametrize("force, at", [(11_521.0, 48.0), (23_041.0, 96.0), (1.0, 192.0)])
def test_more_than_the_effective_area_carries_has_no_equilibrium(force, at):
    with pytest.raises(TippedError):
        RIGID.solve([Load.centred(force, at)])


def test_a_weight_that_the_ground_cannot_carry_is_refused():
    live, dead = [Load.centred(1.0, 48.0)], [Load(24_000.0, 0.0, 192.0)]
    assert RIGID.greatest_factor(live, dead) == 0
    with pytest.raises(TippedError):
        RIGID.factor_at_depth(live, dead, 3.0)


def test_loads_far_apart_yield_zones_of_their_own():
    beam = BeamOnSoil(1200.0, 1e8, 2500.0, 200.0, pressure_limit=10.0)
    loads = [Load.centred(8000.0, x) for x in (200.0, 600.0, 1000.0)]
    shape = beam.solve(loads)
    assert len(shape.contact) == 3
    for (start, end), load in zip(shape.yielded(), loads, strict=True):
        assert start < load.centre < end


def test_a_shape_on_yielding_ground_refuses_to_be_scaled():
    with pytest.raises(ValueError, match="does not scale"):
        RIGID.solve([Load.centred(8000.0, 48.0)]).scaled(1.2)


@pytest.mark.parametrize("seed", seeds(60))
def test_the_ground_carries_the_load_and_never_pushes_past_its_limit(seed):
    random = Random(seed)
    beam, live, dead = random_yielding_mat(random)
    share = random.choice([random.uniform(0.3, 1), 0.99, 1])
    loads = under(live, share * beam.greatest_factor(live, dead), dead)
    shape = beam.solve(loads)
    x, *_, pressure = shape.curves(20_000)
    assert np.trapezoid(pressure, x) == approx(sum(each.force for each in loads), rel=1e-3)
    moment = sum(each.force * each.centroid for each in loads)
    assert np.trapezoid(pressure * x, x) == approx(moment, rel=1e-3)
    # The push that really bends each piece, rather than the curve, which is capped as it is drawn.
    for piece in shape.pieces:
        for s in np.linspace(0.1, 0.9, 5) * piece.length:
            at = piece.start + s
            applied = sum(
                force / (end - start) * (1 + skew * (2 * at - start - end) / (end - start))
                for force, start, end, skew in loads
                if start < at < end
            )
            push = applied - beam.rigidity * value_at(piece, 4, s)
            due = np.clip(beam.spring * value_at(piece, 0, s), 0, beam.pressure_limit)
            assert push == approx(due, abs=3e-3 * beam.pressure_limit)


@pytest.mark.parametrize("seed", seeds(60))
def test_bearing_lies_between_first_yield_and_the_effective_area(seed):
    beam, live, dead = random_yielding_mat(Random(seed))
    factor, shape = beam.factor_at_depth(live, dead, depth := bearing_depth(beam))
    loads = under(live, factor, dead)
    elastic = replace(beam, pressure_limit=None).solve(loads)
    assert elastic.pressure().value >= 0.9998 * beam.pressure_limit
    assert (share := meyerhof_share(beam, loads)) < 1
    assert shape.deflection().value <= 1.0001 * depth
    assert shape.deflection().value == approx(depth, 1e-4) or share > 0.9998
    same_peaks(peaks(shape), peaks(beam.solve(loads)), loads, beam.length, within=3e-3)


@pytest.mark.parametrize("seed", seeds(40))
def test_the_factor_depends_on_neither_the_first_guess_nor_the_way_it_is_found(seed):
    random = Random(seed)
    beam, live, dead = random_yielding_mat(random)
    depth, greatest = bearing_depth(beam), beam.greatest_factor(live, dead)
    other = [Load.centred(1.0, beam.length * random.uniform(0.02, 0.98))]
    elsewhere = beam.factor_at_depth(other, dead, depth).shape
    slowly = YieldingBeam._sink_by_trial_loads(beam._yielding(), live, dead, depth, greatest)
    for near in (None, elsewhere):
        assert beam.factor_at_depth(live, dead, depth, near).factor == approx(slowly.factor, 1e-4)


@pytest.mark.parametrize("seed", seeds(30))
def test_stronger_ground_of_the_same_modulus_carries_no_less(seed):
    random = Random(seed)
    weak, live, dead = random_yielding_mat(random)
    strong = replace(weak, pressure_limit=weak.pressure_limit * random.uniform(1.01, 2))
    less, more = (beam.factor_at_depth(live, dead, bearing_depth(beam)) for beam in (weak, strong))
    assert less.factor < more.factor
