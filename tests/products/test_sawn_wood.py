import pytest
from pytest import approx

import matload
from tests.products.rated import codes, refused
from tests.validation.comparison import step_values

PLANK = {
    "product": "plank",
    "size": "2x10",
    "species": "SPF",
    "grade": "No. 1",
    "span": "8 ft",
    "case": "uniform",
    "self_weight": False,
}
# American Wood Council, Structural Wood Design Examples, E1.2a.
BEAM = PLANK | {
    "size": "4x16",
    "on_edge": True,
    "species": "DF",
    "grade": "SS",
    "span": "20 ft",
    "case": "point",
    "deflection_limit": "none",
}
ON_SOIL = {"support": "soil", "soil": "SGM-3", "span": None, "length": "8 ft", "case": "3"}
TIMBER = {
    "product": "timber",
    "length": "16 ft",
    "thickness": "8 in",
    "species": "Mixed Oak",
    "grade": "No. 2",
    "span": "15 ft",
    "case": "uniform",
}
OWN = {"fb": "2000 psi", "fv": "200 psi", "e": "1500000 psi"}


def steps(fields):
    return step_values(matload.calculate(**fields))


def test_the_councils_unbraced_beam():
    result = matload.calculate(**BEAM)
    assert step_values(result)["CL"] == approx(0.8756, abs=5e-5)
    assert result.allowable == approx(2970, abs=0.5)


def test_a_braced_beam_keeps_its_whole_stress():
    by_hand = 4 * 1500 * (3.5 * 15.25**2 / 6) / 240
    assert matload.calculate(**BEAM, braced=True).allowable == approx(by_hand)


@pytest.mark.parametrize(
    ("change", "by_hand"),
    [
        ({"case": "uniform"}, 1.63 * 240 + 45.75),
        ({"case": "1"}, 1.84 * 240),
        ({"spans": 2}, 1.84 * 240),
        ({"span": "5 ft", "length": "25 ft", "fastened": True}, 1.63 * 120 + 45.75),
        (ON_SOIL | {"deflection_limit": "1 in"}, 2.06 * 96),
    ],
)
def test_the_effective_length_follows_the_load_and_the_supports(change, by_hand):
    assert steps(BEAM | change)["le"] == approx(by_hand)


def test_buckling_takes_the_whole_breadth_under_a_narrow_load():
    assert steps(BEAM | {"contact_width": "2 in"})["CL"] == approx(0.8756, abs=5e-5)


@pytest.mark.parametrize(
    ("change", "by_hand"),
    [({"wet": True, "incised": True}, 690_000 * 0.9 * 0.95), ({"e": "1000000 psi"}, 365_309)],
)
def test_emin(change, by_hand):
    assert steps(BEAM | change)["Emin′"] == approx(by_hand, abs=1)


@pytest.mark.parametrize("change", [{"on_edge": False}, {"size": "4x8"}])
def test_a_flat_or_stocky_plank_does_not_buckle(change):
    assert "CL" not in steps(BEAM | change)


def test_buckling_without_a_modulus_is_a_gap():
    result = matload.calculate(**BEAM | {"species": None, "grade": None, "fb": "1500 psi"})
    assert ("sideways-buckling", "e", False) in result.gaps


def test_a_beam_beyond_a_slenderness_of_fifty_fails():
    # √((1.37 × 360 + 39.75) × 13.25) / 1.5 = 56
    result = matload.calculate(**BEAM | {"size": "2x14", "span": "30 ft", "applied": "10 lb"})
    assert (result.passes, codes(result, "failure")) == (False, ["too-slender"])


@pytest.mark.parametrize("member", [PLANK, TIMBER])
def test_wood_on_soil_is_wet_and_other_wood_says_that_it_is_dry(member):
    on_soil, on_supports = matload.calculate(**member | ON_SOIL), matload.calculate(**member)
    assert on_soil.case.member.wood.wet
    assert "assumes-dry" not in codes(on_soil)
    assert "assumes-dry" in codes(on_supports, "info")


def test_incising():
    found = steps(PLANK | {"incised": True})
    by_hand = [875 * 1.1 * 1.2 * 0.8, 135 * 0.8, 425, 1.4e6 * 0.95]
    assert [found[symbol] for symbol in ("Fb′", "Fv′", "Fc⊥′", "E′")] == approx(by_hand)


def test_a_timber_takes_no_incising_factor_and_says_so():
    result = matload.calculate(**TIMBER, incised=True)
    assert step_values(result)["Fb′"] == 575
    assert "incised-timber" in codes(result)


@pytest.mark.parametrize(
    ("change", "of_plank", "of_timber"),
    [
        ({}, None, None),
        ({"duration": "permanent"}, 1.5, 2),
        ({"duration": "permanent", "wet": True}, 2, 2),
        ({"duration": "permanent"} | ON_SOIL, None, None),
    ],
)
def test_creep_is_for_a_permanent_load_between_supports(change, of_plank, of_timber):
    assert steps(PLANK | change).get("Kcr") == of_plank
    assert steps(TIMBER | change).get("Kcr") == of_timber


@pytest.mark.parametrize(
    ("species", "grade", "fb"),
    [
        ("D.Fir-L", "SS", 1350),
        ("D.Fir-L", "1", 850),
        ("DF", "SS", 1500),
        ("SPF", "#3", 500),
        ("SYP", "3", 475),
    ],
)
def test_a_grade_stamp_finds_its_line(species, grade, fb):
    assert steps(PLANK | {"species": species, "grade": grade})["Fb"] == fb


@pytest.mark.parametrize("member", [PLANK, TIMBER])
@pytest.mark.parametrize(
    ("species", "grade"), [("Ekki", None), ("Ekki", "D70"), ("Southern Pine", "MSR 2400f")]
)
def test_unlisted_wood_is_rated_on_its_own_values(member, species, grade):
    result = matload.calculate(**member | OWN | {"species": species, "grade": grade})
    assert step_values(result)["Fb′"] == 2000
    assert result.case.inputs["species"].text == species
    assert "unlisted-wood" in codes(result)


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ({"species": "Duglas"}, ("species", "unlisted-species")),
        ({"species": "Ekki", "fb": "2000 psi"}, ("species", "unlisted-species")),
        ({"size": "6x6", "grade": "No. 3"}, ("grade", "lumber-grade-only")),
    ],
)
def test_unlisted_wood_without_its_values_is_refused(change, problem):
    assert refused(PLANK | change) == problem


def test_a_thin_board_on_lumbers_values_is_warned_of():
    thin = matload.calculate(**PLANK | {"size": None, "width": "6 in", "thickness": "1 in"})
    metric = matload.calculate(**PLANK | {"size": None, "width": "235 mm", "thickness": "38 mm"})
    assert "thinner-than-lumber" in codes(thin, "warning")
    assert "thinner-than-lumber" not in codes(metric)
