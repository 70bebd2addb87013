"""A default is the worst that will happen."""

import pytest
from pytest import approx

import matload

OAK = 52 / 1728
TIMBER = {"product": "timber", "length": "16 ft", "thickness": "8 in"}
AXLE = {"gauge": "6 ft", "load_length": "10 in", "contact_width": "20 in", "layout": "lengthwise"}
TRACKS = {"gauge": "100 in", "shoe_width": "30 in", "track_length": "160 in"}
PLANK = {"product": "plank", "width": "12 in", "thickness": "2 in", "fb": "1000 psi"}


def codes(result):
    return [note.code for note in result.notes]


def test_a_wheel_that_drives_along_a_mat_reaches_the_middle_of_a_span():
    fields = TIMBER | AXLE | {"sharing": "none"}
    result = matload.calculate(**fields, span="7.5 ft", spans=2, axle_load="40 kip")
    spare = 1400 * 20 * 8**2 / 6 - OAK * 20 * 8 * 90**2 / 8
    assert result.allowable == approx(2 * spare / (90 / 4 - 10 / 8), rel=1e-4)
    assert result.verdict == "fail"


def test_on_soil_it_reaches_the_end_of_the_mat():
    fields = AXLE | {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "soil": "SGM-3"}
    result = matload.calculate(**fields, axle_load="20000 lb")
    at_the_end = matload.calculate(**fields, case="wheeled", position="5 in", wander="0 in")
    assert result.computed == approx(at_the_end.computed, rel=1e-4)
    assert result.verdict == "fail"
    assert ("other-positions", "wander", False) in at_the_end.gaps


def test_a_track_longer_than_the_mat_counts_by_the_part_that_is_on():
    short = TIMBER | {"length": "10 ft", "self_weight": False, "bearing_length": "6 in"}
    result = matload.calculate(
        **short,
        **TRACKS,
        span="9 ft",
        layout="lengthwise",
        machine_weight="40 t",
        fc_perp="500 psi",
        sharing="none",
    )
    per_inch = 0.5 / 160
    assert result.limits["moment"].allowable == approx(1400 * 30 * 64 / 6 / (per_inch * 108**2 / 8))
    # What stands on the 6 in seats goes straight into the supports.
    assert result.limits["bearing"].allowable == approx(500 * 6 * 30 / (per_inch * 60))


@pytest.mark.parametrize("layout", ["across", "lengthwise"])
def test_a_machine_on_mats_laid_across_supports_is_told_that_it_does_not_cross(layout):
    result = matload.calculate(
        **TIMBER, **TRACKS, support="span", machine_weight="30 t", layout=layout
    )
    assert ("drives-along-gap" in codes(result)) == (layout == "across")


def test_the_load_is_added_to_an_operating_weight():
    fields = TIMBER | TRACKS | {"soil": "SGM-5", "lifted_load": "30000 lb", "reach": "10 ft"}
    result = matload.calculate(**fields, operating_weight="100000 lb")
    assert result.case.applied == approx(130000)
    assert result.allowable == matload.calculate(**fields, machine_weight="130000 lb").allowable
    with pytest.raises(matload.InputError, match="conflicts"):
        matload.calculate(**fields, operating_weight="1 t", machine_weight="50 t")


@pytest.mark.parametrize("lifted", ["500 lb", "12000 lb", "90000 lb"])
def test_the_greatest_lift_just_passes_whatever_lift_was_asked(lifted):
    fields = TIMBER | TRACKS | {"soil": "SGM-5", "operating_weight": "40 t", "reach": "14 ft"}
    lift = matload.calculate(**fields, lifted_load=lifted).allowable_lift
    assert matload.calculate(**fields, lifted_load=f"{lift:.4f} lb").passes
    assert not matload.calculate(**fields, lifted_load=f"{lift * 1.001:.4f} lb").passes


def test_a_machine_too_heavy_for_the_mat_may_lift_nothing():
    fields = TIMBER | TRACKS | {"soil": "SGM-1", "operating_weight": "400 t", "reach": "14 ft"}
    assert matload.calculate(**fields, lifted_load="1 t").allowable_lift == 0


def test_an_outrigger_wanders_by_a_twelfth_of_a_small_pad_and_says_so():
    pad = TIMBER | {"length": "48 in", "thickness": "6 in", "bearing_limit": "22 psi"}
    result = matload.calculate(
        **pad, case="outrigger", load_length="12 in", contact_width="48 in", self_weight=False
    )
    assert result.limits["bearing"].allowable == approx(22 * 48 * (48 - 2 * 4))
    assert next(n for n in result.notes if n.code == "wanders").details["wander"].value == 4


def test_a_mudsill_may_sink_one_inch():
    sill = PLANK | {"e": "1e6 psi", "length": "4 ft", "support": "soil", "soil": "SGM-3"}
    assert matload.calculate(**sill, case="point").limits["deflection"].capacity == 1


@pytest.mark.parametrize("case", [{"case": "point"}, {"use": "scaffold", "case": "one-person"}])
def test_a_load_that_moves_also_stands_on_a_long_overhang(case):
    result = matload.calculate(**PLANK, **case, span="6 ft", length="16 ft", density="36 pcf")
    weight = 36 / 1728 * 24 * 192
    assert (result.governs, result.allowable) == ("tipping", approx(weight * 36 / 60 / 1.5))


def test_only_the_part_of_a_support_under_the_mat_resists_crushing():
    fields = TIMBER | {"span": "16 ft", "bearing_length": "48 in", "fc_perp": "500 psi"}
    result = matload.calculate(**fields, case=3, self_weight=False)
    assert result.limits["bearing"].allowable == approx(2 * 500 * 24 * 12)
    assert "short-seat" in codes(result)


def test_reactions_of_two_fastened_spans_follow_the_influence_lines():
    fields = PLANK | {"span": "60 in", "spans": 2, "fastened": True, "self_weight": False}
    point = matload.calculate(**fields, case="point", applied="100 lb")
    pull = -100 / (6 * 3**0.5)
    expected = [0, 100, pull, 60, 100, 0, 120, 100, pull]
    assert [x for each in point.reactions for x in each] == approx(expected, abs=0.02)
    assert "uplift" in codes(point)
    even = matload.calculate(**fields, case="uniform", applied="12 psf")  # 1 lb/in
    assert even.reactions[0][1:] == approx((60 * 7 / 16, -60 / 16))
    assert even.reactions[1].greatest == approx(60 * 5 / 4)
    assert "uplift" not in codes(matload.calculate(**fields | {"fastened": False}, case="point"))


def test_a_load_right_over_a_support_asks_for_the_bearing_length():
    with pytest.raises(matload.InputError) as caught:
        matload.calculate(**PLANK, span="6 ft", loads="500 lb @ 0 ft")
    assert caught.value.problems[0].field == "bearing-length"


def test_a_pass_that_needs_the_default_short_term_stresses_is_partial():
    fields = {"product": "emtek", "length": "20 ft", "thickness": "5.5 in", "soil": "50 psi/in"}
    fields |= {"case": "3", "bearing_limit": "20 ksf"}
    heavy = f"{0.9 * matload.calculate(**fields).allowable:.0f} lb"
    assert matload.calculate(**fields, applied=heavy).verdict == "partial"
    assert matload.calculate(**fields, applied=heavy, duration="short").verdict == "pass"
    assert matload.calculate(**fields, applied="2 kip").verdict == "pass"


@pytest.mark.parametrize(
    ("machine", "lighter", "same"),
    [
        (TRACKS | {"operating_weight": "22 t", "operation": "travelling"}, "5 t", "48,500 lb"),
        ({"gauge": "6 ft", "axle_load": "4 kip"}, "2 kip", "4 kip"),
        ({"axles": "2 kip @ 0 ft; 4 kip @ 14 ft"}, "4 kip", "6 kip"),
    ],
)
def test_an_applied_load_does_not_quietly_replace_a_heavier_machine(machine, lighter, same):
    fields = TIMBER | machine | {"species": "Mixed Oak", "grade": 2, "cu": "1000 psf"}
    assert matload.calculate(**fields, applied=same).verdict == "pass"
    result = matload.calculate(**fields, applied=lighter)
    assert (result.verdict, result.gaps) == ("partial", (("lighter-machine", "applied", True),))


@pytest.mark.parametrize(("pressure", "verdict"), [(130, "partial"), (140, "pass")])
def test_a_pass_that_needs_the_mat_to_be_weightless_is_partial(pressure, verdict):
    # 1,600 lb on 16 ft² is 100 psf, and the oak adds 35.
    fields = TIMBER | {"species": "Mixed Oak", "grade": 2, "soil": "SGM-3", "case": "track"}
    fields |= {"load_length": "16 ft", "applied": "1600 lb", "bearing_limit": f"{pressure} psf"}
    assert matload.calculate(**fields).verdict == verdict
    assert matload.calculate(**fields, self_weight=False).verdict == "pass"
    assert matload.calculate(**fields, self_weight=True).passes == (verdict == "pass")
