from math import inf
from random import Random

import numpy as np
import pytest
from pytest import approx

from matload.mechanics import soil, sweep
from matload.mechanics.peaks import least_deflection_bound
from matload.mechanics.piece import value_at
from matload.mechanics.soil import BeamOnSoil
from matload.model.load import Load
from tests.mechanics import finite_elements
from tests.mechanics.sampling import random_mat, seeds


def peaks(shape):
    return [each().value for each in (shape.deflection, shape.moment, shape.shear, shape.uplift)]


def same_peaks(found, expected, loads, length, within):
    """A peak of nearly nothing, such as the moment under an even load, is held to the loads."""
    force = sum(load.force for load in loads)
    scales = (expected[0], 1e-3 * force * length, 1e-3 * force, expected[0])
    for value, wanted, scale in zip(found, expected, scales, strict=True):
        assert value == approx(wanted, rel=within, abs=within * scale / 10)


@pytest.mark.parametrize("seed", seeds(60))
def test_agrees_with_a_refined_mesh(seed):
    beam, loads = random_mat(Random(seed))
    meshed = finite_elements.on_soil(beam.length, beam.rigidity, beam.spring, loads)
    same_peaks(peaks(beam.solve(loads)), meshed, loads, beam.length, within=1e-3)


@pytest.mark.parametrize("seed", seeds(40))
def test_soil_acts_only_where_the_mat_presses_and_carries_the_load(seed):
    beam, loads = random_mat(Random(seed), longest=150)
    shape = beam.solve(loads)
    for piece in shape.pieces:
        _, length, spring, *_ = piece
        y = np.array([value_at(piece, 0, s) for s in np.linspace(0, length, 9)])
        wrong_way = -y.min() if spring else y.max()
        assert wrong_way <= 1e-3 * shape.deflection().value
    x, *_, pressure = shape.curves(points=20_000)
    assert np.trapezoid(pressure, x) == approx(sum(load.force for load in loads), rel=1e-3)
    moment = sum(load.force * load.centroid for load in loads)
    assert np.trapezoid(pressure * x, x) == approx(moment, rel=1e-3)


@pytest.mark.parametrize("seed", seeds(40))
def test_a_mirror_image_has_the_same_peaks(seed):
    beam, loads = random_mat(Random(seed), longest=150)
    length = beam.length
    mirrored = [Load(force, length - end, length - start, -s) for force, start, end, s in loads]
    same_peaks(peaks(beam.solve(mirrored)), peaks(beam.solve(loads)), loads, length, within=1e-4)


@pytest.mark.parametrize("seed", seeds(40))
def test_scaling_forces_and_lengths_scales_the_answer(seed):
    random = Random(seed)
    beam, loads = random_mat(random)
    heavier, longer = 10 ** random.uniform(-3, 3), 10 ** random.uniform(-2, 2)
    model = BeamOnSoil(beam.length * longer, beam.rigidity * longer**2, beam.spring / longer**2)
    scaled = [Load(f * heavier, start * longer, end * longer, s) for f, start, end, s in loads]
    factors = heavier * np.array([longer, longer, 1, longer])
    found = peaks(model.solve(scaled)) / factors
    same_peaks(found, peaks(beam.solve(loads)), loads, beam.length, within=1e-5)


@pytest.mark.parametrize("seed", seeds(40))
def test_the_answer_does_not_depend_on_the_first_guess(seed):
    random = Random(seed)
    beam, loads = random_mat(random)
    elsewhere = beam.solve([Load.centred(1.0, beam.length * random.uniform(0.02, 0.98))])
    found = peaks(beam.solve(loads, near=elsewhere))
    same_peaks(found, peaks(beam.solve(loads)), loads, beam.length, within=1e-4)


def test_loads_far_apart_press_on_zones_of_their_own():
    beam = BeamOnSoil(1200.0, 1e8, 4e8 * 0.05**4)
    loads = [Load.centred(1000.0, x) for x in (200.0, 600.0, 1000.0)]
    zones = beam.solve(loads).contact
    assert len(zones) == 3
    for (start, end), load in zip(zones, loads, strict=True):
        assert start < load.centre < end


@pytest.mark.parametrize("gap", [1e-9, 1e-6, 1e-3])
def test_loads_a_hair_apart_act_as_one(gap):
    beam = BeamOnSoil(240.0, 2.662e8, 36.0)
    whole = peaks(beam.solve([Load.centred(5000.0, 100.0)]))
    halves = [Load.centred(2500.0, 100.0), Load.centred(2500.0, 100.0 + gap)]
    assert peaks(beam.solve(halves)) == approx(whole, rel=1e-4)
    assert peaks(beam.solve([Load(5000.0, 100.0, 100.0 + gap)])) == approx(whole, rel=1e-4)


def swept(beam, loads, monkeypatch):
    """Without either short cut."""
    with monkeypatch.context() as patch:
        patch.setattr(soil, "on_one_zone", lambda *_: None)
        patch.setattr(sweep, "_DECAY_LENGTH", inf)
        return beam.solve(loads)


@pytest.mark.parametrize("seed", seeds(80))
def test_the_waves_agree_with_the_sweep(seed, monkeypatch):
    beam, loads = random_mat(Random(seed), longest=12)
    expected = peaks(swept(beam, loads, monkeypatch))
    same_peaks(peaks(beam.solve(loads)), expected, loads, beam.length, within=2e-5)


def test_an_ordinary_mat_that_lifts_needs_no_sweep(monkeypatch):
    monkeypatch.delattr(soil, "sweep")
    tracks = [Load(9000.0, 60.0, 90.0), Load(3000.0, 160.0, 190.0, 0.5), Load(500.0, 0.0, 360.0)]
    [(start, end)] = BeamOnSoil(360.0, 1.5e8, 36.0).solve(tracks).contact
    assert start == 0 and 190 < end < 360


@pytest.mark.parametrize("seed", seeds(6))
def test_the_level_middle_of_a_long_zone_changes_nothing(seed, monkeypatch):
    random = Random(seed)
    beam = BeamOnSoil(1000.0, 1e6, 4e6 * 0.2**4)
    loads = [Load.centred(random.uniform(50, 900), random.uniform(20, 980), 8.0) for _ in "ab"]
    loads.append(Load(1000.0, 0.0, 1000.0))
    short, full = beam.solve(loads), swept(beam, loads, monkeypatch)
    assert len(short.contact) == 1 or len(short.pieces) < len(full.pieces)
    same_peaks(peaks(short), peaks(full), loads, beam.length, within=2e-5)
    curves = short.curves(4000)
    carried = np.trapezoid(beam.spring * np.maximum(curves.deflection, 0), curves.x)
    assert carried == approx(sum(load.force for load in loads), rel=1e-3)


@pytest.mark.parametrize("factor", [0.01, 0.6, 1.5])
def test_a_weightless_mat_scales_with_its_load_though_it_lifts(factor):
    beam, track = BeamOnSoil(192.0, 2.662e8, 36.0), Load(9000.0, 30.0, 60.0, 0.4)
    scaled, loads = beam.solve([track]).scaled(factor), [track.scaled(factor)]
    meshed = finite_elements.on_soil(beam.length, beam.rigidity, beam.spring, loads)
    same_peaks(peaks(scaled), meshed, loads, beam.length, within=1e-3)
    x, y, *_ = scaled.curves(4000)
    assert y.min() < 0
    assert np.trapezoid(beam.spring * np.maximum(y, 0), x) == approx(9000 * factor, rel=1e-5)


@pytest.mark.parametrize("factor", [0.01, 0.6, 1.5])
def test_a_mat_that_presses_all_along_scales_about_the_level_of_its_weight(factor):
    beam, weight = BeamOnSoil(192.0, 2.662e8, 36.0), Load(400.0, 0.0, 192.0)
    tracks = [Load(9000.0, 30.0, 60.0, 0.4), Load(7000.0, 130.0, 160.0)]
    scaled = beam.solve([*tracks, weight]).scaled(factor, level=400.0 / 192.0 / 36.0)
    loads = [*(each.scaled(factor) for each in tracks), weight]
    meshed = finite_elements.on_soil(beam.length, beam.rigidity, beam.spring, loads)
    same_peaks(peaks(scaled), meshed, loads, beam.length, within=1e-3)
    x, y, *_ = scaled.curves(4000)
    assert np.trapezoid(beam.spring * y, x) == approx(16_000 * factor + 400, rel=1e-5)


@pytest.mark.parametrize("seed", seeds(40))
def test_no_point_of_a_curve_lies_beyond_a_peak(seed):
    beam, loads = random_mat(Random(seed), longest=12)
    shape = beam.solve(loads)
    _, y, moment, shear, _ = shape.curves(20_000)
    sampled = [y.max(), abs(moment).max(), abs(shear).max(), max(0.0, -y.min())]
    same_peaks(peaks(shape), sampled, loads, beam.length, within=1e-4)
    assert least_deflection_bound(shape.pieces) <= y.min() + 1e-5 * y.max()
