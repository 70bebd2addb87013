"""One strip on ground that yields at its allowable pressure."""

from random import Random

import numpy as np
import pytest
from pytest import approx

import matload

PSF = 1 / 144
OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 2", "density": "50 pcf"}
OAK |= {"length": "16 ft", "thickness": "8 in", "method": "elastic"}
AXLE = OAK | {"e": "1000000 psi", "fb": "1250 psi", "wet": "no", "duration": "normal"}
AXLE |= {"cu": "250 psf", "axle_load": "17 kip", "gauge": "72 in"}
AXLE |= {"load_length": "20 in", "contact_width": "10 in"}
# So deep for its springs that it does not bend.
RIGID = OAK | {"thickness": "24 in", "e": "3000000 psi", "layers": 4, "self_weight": "no"}
RIGID |= {"soil": "10 psi/in", "bearing_limit": "10 psi", "contact_width": "12 in"}
RIGID |= {"loads": "1 kip @ 42 in .. 54 in"}


def steps(result):
    return {step.symbol: step.value for step in result.steps}


def bearing_load(**fields):
    return matload.calculate(**fields).limits["bearing"].allowable


def test_a_rigid_strip_carries_nearly_all_of_meyerhofs_area():
    # A triangle 144 in long yields first. At three times that depth, two thirds of a contact c are
    # at the limit, so the force is 5/6·c·qa·b, and it acts 19/45·c from the end.
    assert bearing_load(**RIGID) == approx(144 * 12 * 10 / 2, rel=1e-3)
    result = matload.calculate(**RIGID, yielding="yes")
    length = 5 / 6 * 48 * 45 / 19
    assert result.limits["bearing"].allowable == approx(length * 12 * 10, rel=1e-3)
    assert result.figures["effective_length"].value == approx(length, rel=1e-3)
    assert steps(result)["Lmax"] == approx(96)


@pytest.mark.parametrize(
    ("wander", "first_yield", "bearing", "moment"),
    [("0 in", 17530, 21720, 57610), ("12 in", 17080, 18920, 56210)],
)
def test_an_axle_on_soft_clay_against_an_independent_prototype(
    wander, first_yield, bearing, moment
):
    result = matload.calculate(**AXLE, wander=wander)
    ultimate = 5.14 * 250 * PSF * (1 + 0.2 * 26 / 192)
    modulus = ultimate / (26 / 24)
    assert result.ground == approx((ultimate, ultimate / 2, modulus, modulus))
    assert result.limits["bearing"].allowable == approx(bearing, rel=2e-3)
    assert result.limits["moment"].allowable == approx(moment, rel=2e-3)
    assert bearing_load(**AXLE, wander=wander, yielding="no") == approx(first_yield, rel=2e-3)


def test_an_even_load_may_reach_the_allowable_pressure_exactly():
    fields = OAK | {"case": "uniform", "bearing_limit": "2000 psf", "self_weight": "yes"}
    assert bearing_load(**fields) == approx((2000 - 50 * 8 / 12) * PSF, rel=1e-9)


def test_spreading_a_load_costs_bending():
    pad = OAK | {"case": "point", "load_length": "12 in", "contact_width": "12 in"}
    pad |= {"bearing_limit": "2500 psf", "self_weight": "no", "fb": "1200 psi"}
    pad |= {"soil": "100 psi/in", "yielding": "yes"}
    yielded, elastic = matload.calculate(**pad), matload.calculate(**pad | {"yielding": "no"})
    load, capacity = yielded.limits["moment"].allowable, yielded.limits["moment"].capacity
    assert load < elastic.limits["moment"].allowable
    # Statics: no pressure within the limit bends it less than the limit on the shortest length.
    assert load * (load / (2500 * PSF * 12) - 12) / 8 <= capacity
    assert abs(yielded.diagram.curves().moment).max() == approx(capacity, rel=1e-3)


def random_fields(seed):
    random = Random(seed)
    loads = [
        {"axle_load": "17 kip", "gauge": "72 in"},
        {"case": "outrigger", "float_diameter": f"{random.randint(12, 30)} in"},
        {"case": random.randint(1, 6), "self_weight": random.choice(["yes", "no"])},
        {"operating_weight": "25 t", "gauge": "90 in", "shoe_width": "28 in"}
        | {"track_length": "140 in"},
    ]
    grounds = [
        {"cu": f"{random.randint(125, 2000)} psf"},
        {"bearing_limit": f"{random.randint(500, 5000)} psf"},
        {"phi": f"{random.randint(28, 36)} deg"},
    ]
    size = {"length": f"{random.randint(14, 24)} ft", "thickness": f"{random.randint(4, 12)} in"}
    return OAK | size | loads[seed % 4] | grounds[seed % 3]


@pytest.mark.parametrize("seed", range(12))
def test_bearing_lies_between_first_yield_and_meyerhofs_length(seed):
    fields = random_fields(seed)
    result = matload.calculate(**fields)
    assert result.limits["bearing"].allowable >= bearing_load(**fields, yielding="no") * (1 - 1e-4)
    assert steps(result)["Le"] <= steps(result)["Lmax"]


@pytest.mark.parametrize("seed", range(12))
def test_each_limit_is_at_its_capacity_under_its_own_load(seed):
    fields = random_fields(seed)
    limits = matload.calculate(**fields).limits
    for name in ("moment", "shear", "bearing"):
        if (load := limits[name].allowable) and load <= limits["bearing"].allowable:
            result = matload.calculate(**fields, applied=f"{load:.4f} lb")
            assert result.limits[name].utilization == approx(1, rel=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_the_plotted_pressure_holds_up_the_load_and_stays_within_the_limit(seed):
    fields = random_fields(seed)
    result = matload.calculate(**fields, applied=f"{0.99 * bearing_load(**fields):.1f} lb")
    curves, found = result.diagram.curves(), steps(result)
    down = sum(load.force for load in result.diagram.loads) + found.get("WB", 0)
    assert np.trapezoid(curves.pressure, curves.x) * found["b"] == approx(down, rel=2e-3)
    assert curves.pressure.max() <= found["pa"] * (1 + 1e-9)


@pytest.mark.parametrize("times", [1.01, 1.5, 40])
def test_a_load_past_collapse_fails_cleanly(times):
    allowed = bearing_load(**AXLE)
    result = matload.calculate(**AXLE | {"axle_load": f"{times * allowed:.1f} lb"})
    assert (result.verdict, result.governs, result.diagram.yielded) == ("fail", "bearing", ())
    assert result.limits["bearing"].utilization > 1
    assert "past-the-bearing-load" in [note.code for note in result.notes]


def test_ground_too_weak_for_the_mat_itself_allows_nothing():
    result = matload.calculate(**AXLE | {"cu": None, "bearing_limit": "30 psf"})
    assert (result.allowable, result.governs, result.verdict) == (0, "bearing", "fail")


def test_peat_settles_twice_as_far_as_clay_and_bears_no_more():
    clay, peat = matload.calculate(**AXLE), matload.calculate(**AXLE, ground="peat")
    assert peat.ground.soft == approx(clay.ground.soft / 2)
    assert peat.limits["bearing"].allowable == approx(clay.limits["bearing"].allowable)


@pytest.mark.parametrize(
    ("strong", "weak"),
    [({"cu": "900 psf"}, {"cu": "150 psf"}), ({"phi": "38 deg"}, {"phi": "26 deg"})],
)
def test_a_weaker_strength_earns_a_typed_pressure_nothing(strong, weak):
    fields = AXLE | {"cu": None, "thickness": "4 in", "bearing_limit": "1500 psf"}
    assert bearing_load(**fields | weak) <= bearing_load(**fields | strong) * (1 + 1e-6)


def test_a_thin_sheet_on_sand_is_a_narrow_footing():
    sheet = OAK | {"thickness": "1.5 in", "phi": "36 deg", "water_table": "20 ft"}
    found = steps(matload.calculate(**sheet, loads="1 kip @ 96 in", contact_width="48 in"))
    whole = 0.5 * 110 / 1728 * 48 * found["Nγ"] * (1 - 0.4 * 48 / 192)
    beta = (whole / (48 / 96) * 48 / (4 * found["EI"])) ** 0.25
    # A long, weightless beam under a point load bears on π/β (Weitsman).
    assert found["Bg"] == approx(np.pi / beta, rel=2e-3)


def test_the_manufacturers_rating_is_that_of_half_the_estimated_modulus():
    mat = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "case": 2}
    # On a 12 in strip, k = 2 × 1.5 psi ÷ (12 in / 24) = 6 psi/in.
    estimated = matload.calculate(**mat, bearing_limit="1.5 psi")
    assert estimated.published.load == approx(matload.calculate(**mat, soil="SGM-3").published.load)
