from random import Random

import pytest
from pytest import approx

import matload

PSF, KPA = 1 / 144, 0.1450377
EMTEK = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "case": 2}
OAK = {
    "product": "timber",
    "length": "16 ft",
    "thickness": "8 in",
    "species": "Mixed Oak",
    "grade": "No. 2",
}
DUALS = {"axle_load": "20 kip", "gauge": "72 in", "load_length": "20 in", "contact_width": "10 in"}


def codes(result):
    return [note.code for note in result.notes]


def refused(**fields):
    with pytest.raises(matload.InputError) as caught:
        matload.calculate(**fields)
    return caught.value.problems[0].field, caught.value.problems[0].code


@pytest.mark.parametrize(
    ("ground", "cu"),
    [
        ({"cu": "350 psf"}, 350 * PSF),
        ({"cu": "350 to 500 psf", "ground": "argile molle"}, 350 * PSF),
        ({"ground": "Soft clay"}, 250 * PSF),
        ({"ground": "clay", "spt": "N = 2 to 3"}, 9 * KPA),
        ({"ground": "soft clay", "spt": "2-3"}, 9 * KPA),
        ({"cbr": "1.5 %"}, 34.5 * KPA),
    ],
)
def test_clay_under_a_whole_mat(ground, cu):
    ultimate = 5.14 * cu * (1 + 0.2 * 4 / 16)
    found = matload.calculate(**EMTEK, **ground, contact_width="4 ft").ground
    assert found == approx((ultimate, ultimate / 2, ultimate / 2, ultimate / 2), rel=1e-5)


@pytest.mark.parametrize(("water", "psf"), [(None, 2573), ("10 ft", 5147)])
def test_sand_under_a_whole_mat(water, psf):
    found = matload.calculate(**EMTEK, phi="31", water_table=water, contact_width="4 ft").ground
    assert (found.ultimate, found.stiff) == approx((psf * PSF, psf * PSF / (48 / 96)), rel=3e-4)


@pytest.mark.parametrize("seed", range(4))
def test_an_estimate_rates_as_the_same_values_typed(seed):
    random = Random(seed)
    fields = OAK | random.choice(
        [DUALS, {"case": random.randint(1, 6)}, {"case": "outrigger", "float_diameter": "24 in"}]
    )
    estimated = matload.calculate(**fields, cu=f"{random.uniform(150, 3000):.0f} psf")
    _, allowable, modulus, _ = estimated.ground
    typed = matload.calculate(
        **fields, soil=f"{modulus:.9f} psi/in", bearing_limit=f"{allowable:.9f} psi", yielding="yes"
    )
    for limit, check in estimated.limits.items():
        assert check.allowable == approx(typed.limits[limit].allowable, rel=1e-3)


@pytest.mark.parametrize(("typed", "ultimate"), [(500, 1000), (2000, 5.14 * 350 * 1.05)])
def test_of_a_strength_and_a_pressure_the_lower_sets_the_modulus(typed, ultimate):
    ground = {"cu": "350 psf", "bearing_limit": f"{typed} psf"}
    found = matload.calculate(**EMTEK, **ground, contact_width="4 ft").ground
    assert found.soft == approx(ultimate * PSF / (48 / 24))


def test_what_is_typed_wins_over_an_estimate():
    modulus = matload.calculate(**EMTEK, cu="350 psf", soil="SGM-3")
    assert (modulus.ground.soft, modulus.limits["bearing"].capacity) == (
        None,
        modulus.ground.allowable,
    )
    pressure = matload.calculate(**EMTEK, cu="350 psf", bearing_limit="10 psi")
    assert (pressure.ground.allowable, pressure.limits["bearing"].capacity) == (None, 10)


def test_an_allowable_pressure_is_enough_and_timber_keeps_duerr():
    assert matload.calculate(**EMTEK, bearing_limit="10 psi").ground == (None, None, 40, 40)
    timber = matload.calculate(**OAK, case="point", contact_width="4 ft", bearing_limit="10 psi")
    assert (timber.case.criteria.method, timber.ground) == ("duerr", None)


@pytest.mark.parametrize(
    ("ground", "problem"),
    [
        ({"spt": "4"}, ("ground", "required")),
        ({"ground": "clay"}, ("ground", "needs-a-test")),
        ({"cu": "350 psf", "cbr": "1"}, ("cbr", "conflicts")),
        ({"cbr": "8"}, ("cbr", "cbr-too-high")),
        ({"ground": "dense fill"}, ("ground", "fill-needs-a-test")),
    ],
)
def test_a_report_that_cannot_be_used_is_refused(ground, problem):
    assert refused(**EMTEK, **ground) == problem


def test_doubtful_ground_is_a_warning():
    assert "ground-peat" in codes(matload.calculate(**EMTEK, ground="peat", cu="200 psf"))
    assert "spt-too-low" in codes(matload.calculate(**EMTEK, ground="clay", spt="1"))
    assert "cbr-uncertain" in codes(matload.calculate(**EMTEK, cbr="2"))


def test_sharing_spreads_a_tire_over_the_mat_and_is_an_assumption():
    shared = matload.calculate(**OAK, **DUALS, cu="350 psf", sharing="mat")
    wide = matload.calculate(**OAK, **DUALS | {"contact_width": "4 ft"}, cu="350 psf")
    assert shared.allowable == approx(wide.allowable)
    assert (shared.verdict, wide.verdict) == ("partial", "pass")
    assert shared.figures["rod_force"].value == approx(10000 * (1 - 10 / 48))


@pytest.mark.parametrize("sharing", ["none", "mat"])
def test_a_truck_on_mats_laid_across_is_its_heaviest_axle(sharing):
    """The tandem's axles are 48 in apart, so 48 in of mat holds one footprint in all."""
    site = OAK | {"cu": "350 psf", "sharing": sharing}
    truck, axle = matload.calculate(**site, truck="type 3"), matload.calculate(**site, **DUALS)
    assert truck.case.applied == 50000
    assert truck.allowable == approx(axle.allowable * 50 / 17)


def test_a_crawler_is_its_toe_pressure_on_a_strip():
    site = OAK | {"bearing_limit": "3000 psf", "wander": "0 in", "sharing": "none"}
    track = {
        "toe_pressure": "68 psi",
        "heel_pressure": "5 psi",
        "track_length": "26 ft",
        "shoe_width": "48 in",
    }
    crawler = matload.calculate(**site, **track, gauge="20 ft")
    pad = matload.calculate(**site, case="outrigger", load_length="48 in", contact_width="12 in")
    assert (crawler.case.applied, crawler.allowable) == approx((68, pad.allowable / 48 / 12))
    assert "row-overlap" in [gap.what for gap in matload.calculate(**site, **track).gaps]


def test_each_track_may_have_its_own_row():
    site = OAK | {"length": "8 ft", "soil": "SGM-5", "wander": "0 in", "sharing": "none"}
    tracks = {
        "machine_weight": "40 t",
        "gauge": "10 ft",
        "shoe_width": "30 in",
        "track_length": "15 ft",
    }
    machine = matload.calculate(**site, **tracks, layout="per-track")
    pad = matload.calculate(**site, case="outrigger", load_length="30 in", contact_width="12 in")
    assert machine.allowable == approx(2 * 15 * pad.allowable)


def test_a_round_float_is_the_square_of_equal_area_and_needs_so_much_ground():
    result = matload.calculate(
        **OAK, float_diameter="24 in", applied="50 kip", bearing_limit="2500 psf"
    )
    assert result.case.loading.load_length * result.case.contact_width == approx(3.1415927 * 144)
    assert result.figures["area_needed"].value == approx((50000 + 52 * 64 * 8 / 12) / 2500 * 144)


@pytest.mark.parametrize("applied", [20000, 60000, 140000])
def test_duerrs_pressure_moment_and_shear_go_with_one_bearing_length(applied):
    result = matload.calculate(
        **OAK,
        case="outrigger",
        load_length="24 in",
        contact_width="48 in",
        bearing_limit="3000 psf",
        applied=f"{applied} lb",
    )
    length, curves = result.figures["effective_length"].value, result.diagram.curves()
    arm, weight = (length - 24) / 2, 52 * 64 * 8 / 12
    expected = {
        "bearing": ((applied + weight) / (48 * length), curves.pressure),
        "moment": (applied / length * arm**2 / 2, curves.moment),
        "shear": (applied / length * (arm - 8), curves.shear),
    }
    assert result.response.contact_length == length
    for limit, (value, plotted) in expected.items():
        assert (result.limits[limit].demand, abs(plotted).max()) == approx((value, value))


@pytest.mark.parametrize("ground", ["peat", "very soft clay"])
def test_a_class_with_no_weak_end_gives_a_partial_pass_until_it_is_tested(ground):
    fields = EMTEK | {"ground": ground, "applied": "500 lb"}
    guessed = matload.calculate(**fields)
    assert (guessed.verdict, guessed.gaps) == ("partial", (("ground-strength", "cu", True),))
    assert matload.calculate(**fields, cu="150 psf").verdict == "pass"


@pytest.mark.parametrize(
    ("typed", "code", "warns"),
    [
        ({"cu": "350 psf"}, "stronger-than-described", False),
        ({"cu": "40 kPa"}, "stronger-than-described", False),  # the top of the British class
        ({"cu": "350 kPa"}, "stronger-than-described", True),
        # It fails at 5.14 × 250 × (1 + 0.2 / 16) = 1,301 psf.
        ({"bearing_limit": "1290 psf"}, "allowable-over-ultimate", False),
        ({"bearing_limit": "1310 psf"}, "allowable-over-ultimate", True),
    ],
)
def test_a_value_that_the_description_belies_is_queried(typed, code, warns):
    assert (code in codes(matload.calculate(**EMTEK, ground="soft clay", **typed))) == warns


@pytest.mark.parametrize(
    "ground", [{"soil": "SGM-3"}, {"bearing_limit": "2000 psf"}, {"ground": "stiff clay"}]
)
def test_a_plank_with_a_ground_and_no_span_is_a_mudsill(ground):
    sill = {"product": "plank", "size": "6x12", "species": "DF", "grade": 2, "length": "4 ft"}
    case = matload.read_case(**sill, **ground, case="point")
    assert case == matload.read_case(**sill, **ground, case="point", support="soil")


@pytest.mark.parametrize("width", [48, 72, 82, 96, 144])
def test_each_side_of_a_truck_has_48_inches_of_a_wide_mat(width):
    ditch = {"opening": "4 ft", "bearing_length": "2 ft", "self_weight": False, "impact": 1}
    result = matload.calculate(
        **OAK,
        **ditch,
        width=f"{width} in",
        fb="1000 psi",
        wet=False,
        axles="20 kip @ 0 ft",
        sharing="mat",
    )
    moment_per_axle = (72 / 4 - 10 / 8) / 2
    capacity = 1000 * 48 * 8**2 / 6
    assert result.limits["moment"].allowable == approx(capacity / moment_per_axle, rel=1e-4)
    assert ("both-sides-on-one-mat" in codes(result)) == (width > 72)


@pytest.mark.parametrize("layers", [1, 2])
def test_by_duerr_a_truck_is_worst_with_a_whole_wheel_at_the_end(layers):
    road = {"bearing_limit": "20 psi", "layout": "lengthwise", "density": "50 pcf"}
    road |= {"sharing": "none"}
    result = matload.calculate(**OAK, **road, method="duerr", layers=layers, axles="20 kip @ 0 ft")
    strip_weighs = 50 / 1728 * 20 * 8 * 192 * layers
    assert result.allowable == approx(2 * (20 * 20 * 10 - strip_weighs), rel=1e-4)
