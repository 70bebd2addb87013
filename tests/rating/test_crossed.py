import json
from itertools import product
from math import cos, radians, sin, sqrt
from random import Random

import numpy as np
import pytest

import matload
from matload.fields.cases import given_texts, read_case
from matload.fields.yard import Yard, mats_used, yard_mat
from matload.grammar.quantities import Typed
from matload.jobs.job_file import open_job
from matload.language.locale import Locale
from matload.mechanics.stack.solver import Stack
from matload.model.notes import InputError
from matload.model.plan import Patch, Timber
from matload.rating.rate import rate
from matload.report.json_output import result_json
from matload.report.sheets.working import lines_of
from tests.mechanics.sampling import seeds
from tests.mechanics.stacks import timbers
from tests.mechanics.test_crossed import can_stand
from tests.report.test_sheet_working import printed_value, worked_out
from tests.validation.test_stacks import REFERENCE_STACKS

MAT = {"product": "timber", "length": "8 ft", "thickness": "12 in", "density": "50 pcf"}
CRIB = MAT | {
    "crossed": "2 @ 8 ft",
    "soil": "50 psi/in",
    "case": "outrigger",
    "load_length": "24 in",
    "contact_width": "24 in",
    "applied": "142000 lb",
    "wander": "0 in",
}
RIGID = {"e": "3e7 psi", "thickness": "48 in", "soil": "1 psi/in", "deflection_limit": "none"}
CRAWLER = MAT | {
    "length": "12 ft",
    "crossed": "3 @ 28 ft",
    "toe_pressure": "68 psi",
    "heel_pressure": "5 psi",
    "track_length": "26 ft",
    "shoe_width": "48 in",
    "gauge": "20 ft",
    "bearing_limit": "3000 psf",
}
EXCAVATOR = MAT | {
    "length": "14 ft",
    "thickness": "8 in",
    "crossed": "3 @ 16 ft",
    "machine_weight": "80000 lb",
    "gauge": "102 in",
    "shoe_width": "32 in",
    "track_length": "160 in",
    "eccentricity": "40 in",
    "soil": "20 psi/in",
    "bearing_limit": "2000 psf",
}
CAPACITIES = {"moment": 1400 * 12**3 / 6, "shear": 200 * 144 / 1.5}


def crib(**changes):
    return matload.calculate(**{name: text for name, text in (CRIB | changes).items() if text})


def entries(fields):
    return {name.replace("_", "-"): text for name, text in fields.items()}


def codes(result):
    return {note.code for note in result.notes}


@pytest.mark.parametrize(("sizes", "sides", "expected"), REFERENCE_STACKS)
def test_typed_stacks_give_the_reference_solutions(sizes, sides, expected):
    (_, top), *below = sizes
    result = crib(
        length=f"{top} ft",
        crossed="; ".join(f"{count // 4} @ {feet} ft" for count, feet in below),
        contact_width=f"{sides[1]} in",
    )
    found = [value for each in result.plan.forces for value in (each.moment, each.shear)]
    assert [*found, result.response.deflection] == pytest.approx(expected, rel=2e-3)
    assert result.limits["moment"].demand == pytest.approx(max(expected[:-1:2]), rel=2e-3)
    stack = json.loads(json.dumps(result_json(result, Locale())))["stack"]
    assert [each["timbers"] for each in stack] == [count for count, _ in sizes]
    shears = [each["shear"] for each in stack]
    assert shears == [{"value": pytest.approx(v, rel=2e-3), "unit": "lbf"} for v in expected[1::2]]


def test_each_limit_is_just_reached_at_its_own_load():
    fields = {"wander": None, "soil": None, "bearing_limit": "2500 psf", "fc_perp": "400 psi"}
    limits = crib(**fields).limits
    assert list(limits) == ["moment", "shear", "deflection", "bearing", "crushing"]
    for limit, check in limits.items():
        reached = crib(**fields, applied=f"{check.allowable} lb").limits[limit]
        assert reached.utilization == pytest.approx(1, abs=2e-3)
        assert reached.allowable == check.allowable


def test_a_rigid_pad_allows_its_area_times_the_pressure_less_its_weight():
    result = crib(**RIGID, side_by_side="2", contact_width="96 in", bearing_limit="2500 psf")
    weight = 2 * 64 * 4 * 50
    assert result.limits["bearing"].allowable == pytest.approx(64 * 2500 - weight, rel=1e-3)
    assert result.figures["area_needed"].value / 144 == pytest.approx((142_000 + weight) / 2500)


def test_a_float_crushes_the_wood_at_its_area_times_the_stress():
    result = crib(load_length="8 in", contact_width="12 in", fc_perp="300 psi", wet="no")
    assert (result.governs, result.allowable) == ("crushing", pytest.approx(300 * 96))
    assert "crushed-under-load" in codes(result)


def test_one_layer_crushes_the_next_where_they_cross():
    # The load covers the four crossings, so each takes a quarter of it and of the top layer.
    sizes = {"length": "2 ft", "width": "2 ft", "crossed": "1 @ 2 ft", "soil": "500 psi/in"}
    check = crib(**sizes, fc_perp="300 psi", wet="no").limits["crushing"]
    assert check.allowable == pytest.approx(300 * 576 - 200, rel=1e-5)


def test_what_is_not_known_makes_a_pass_partial():
    known = {"fb": "1400 psi", "fv": "200 psi", "e": "1.2e6 psi", "bearing_limit": "5000 psf"}
    known["applied"] = "50 kip"
    assert crib(**known, fc_perp="500 psi").verdict == "pass"
    without = crib(**known)
    assert (without.verdict, without.limits["crushing"]) == ("partial", None)
    assert [(gap.what, gap.field) for gap in without.gaps] == [("crushing", "fc-perp")]
    point = crib(**known | {"applied": "20 kip"}, fc_perp="500 psi", load_length="0 in")
    assert (point.verdict, [gap.field for gap in point.gaps]) == ("partial", ["load-length"])


def test_an_estimated_modulus_is_one_value_on_ground_that_yields():
    fields = {"length": "16 ft", "crossed": "4 @ 16 ft", "bearing_limit": "2500 psf"}
    estimated = crib(**fields, soil=None)
    # A 4 ft mat settles 1 in at the allowable pressure.
    typed = crib(**fields, soil=f"{2500 / 144} psi/in", yielding="yes")
    for limit in ("moment", "deflection", "bearing"):
        assert estimated.limits[limit].allowable == pytest.approx(
            typed.limits[limit].allowable, rel=1e-4
        )


def test_the_ground_bears_under_one_mat_of_the_bottom_layer():
    result = crib(soil=None, cu="350 psf", crossed="2 @ 16 ft")
    assert result.ground.ultimate * 144 == pytest.approx(1889, abs=0.5)


def greatest_use(layers, placings, modulus, pressure):
    stack, solution, used = Stack(layers, modulus), None, 0.0
    for patches in placings:
        solution = stack.solve(patches, modulus, solution)
        shares = [solution.soil_pressure().value / pressure, solution.settlement().value / 4]
        for each in solution.layers:
            depth = (each.layer.rigidity / 1.2e6) ** (1 / 3) / 12
            shares.append(each.moment().value / CAPACITIES["moment"] / depth**2)
            shares.append(each.shear().value / CAPACITIES["shear"] / depth)
        used = max(used, *shares)
    return used


@pytest.mark.parametrize("seed", seeds(4))
def test_no_place_within_the_wander_is_worse(seed):
    random = Random(seed)
    feet, top, below = random.choice([8, 12]), random.randint(1, 2), random.randint(2, 3)
    side, wander, modulus = random.randint(14, 30), random.randint(3, 14), random.randint(5, 80)
    off, pressure = random.choice([0, 0, 5]), random.choice([15, 60])
    result = crib(
        length=f"{feet} ft",
        side_by_side=str(top),
        crossed=f"{below} @ 10 ft",
        load_length=f"{side} in",
        contact_width=f"{side} in",
        position=f"{6 * feet + off} in",
        wander=f"{wander} in",
        soil=f"{modulus} psi/in",
        bearing_limit=f"{pressure} psi",
    )
    room, pad = 24 * top - side / 2, Patch.centred(result.allowable, side, side)
    placings = [
        [pad.shifted(off + share * sqrt(wander**2 - y**2), min(y, room))]
        for y, share in product(np.arange(0, wander + 0.1, 0.5), np.linspace(-1, 1, 7))
    ]
    layers = [timbers(4 * top, 12 * feet), timbers(4 * below, 120)]
    assert greatest_use(layers, placings, modulus, pressure) == pytest.approx(1, abs=0.01)


def test_no_slew_of_a_parked_machine_is_worse():
    result = matload.calculate(**EXCAVATOR, wander="0 in")
    placings = []
    for angle in map(radians, range(0, 91, 2)):
        along, across = 40 * cos(angle), 40 * sin(angle)
        contact = min(160, 3 * (80 - along))
        track = Patch(result.allowable, (-16, 16), (80 - contact, 80), 0, min(6 * along / 160, 1))
        placings.append([track.scaled(0.5 + s * across / 102).shifted(s * 51) for s in (-1, 1)])
    layers = [timbers(16, 168, depth=8), timbers(12, 192, depth=8)]
    assert greatest_use(layers, placings, 20, 2000 / 144) == pytest.approx(1, abs=0.005)


def test_a_crawlers_track_is_the_trapezoid_that_its_maker_prints():
    result = matload.calculate(**CRAWLER, wander="0 in")
    [track], bearing = result.plan.patches, result.plan.bearing
    assert result.case.inputs["side-by-side"].value == 7
    assert track.peak_pressure == pytest.approx(68)
    force, weight = (68 + 5) / 2 * 48 * 312, 2 * 12 * 28 * 50
    assert bearing.reaction.force == pytest.approx(force + weight, rel=1e-5)
    assert bearing.reaction.moment_y == pytest.approx((68 - 5) * 48 * 312**2 / 12, rel=3e-3)


def test_no_place_of_a_crawler_is_worse():
    result = matload.calculate(**CRAWLER, soil="40 psi/in", yielding="no")
    track = Patch.centred(result.allowable * 73 / 136 * 48 * 312, 48, 312)._replace(skew_y=63 / 73)
    angles = map(radians, range(-90, 91, 5))
    placings = [[track.shifted(12 * cos(angle), 12 * sin(angle))] for angle in angles]
    layers = [timbers(28, 144), timbers(12, 336)]
    assert greatest_use(layers, placings, 40, 3000 / 144) == pytest.approx(1, abs=0.005)


def test_the_plan_shows_the_soil_where_the_load_is():
    plan = crib(side_by_side="2", crossed="2 @ 12 ft", position="5 ft", position_across="3 ft").plan
    assert plan.centre == plan.intended == (12, -12)
    for shown, (x, y) in ((plan, (12, -12)), (plan.moved(-18, 6), (-18, 6))):
        grid = shown.bearing.soil()
        assert (grid.x[-1], grid.y[-1]) == (48, 72)
        forces = grid.pressure * np.outer(np.diff(grid.x), np.diff(grid.y))
        middles = [(edges[1:] + edges[:-1]) / 2 for edges in (grid.x, grid.y)]
        assert forces.sum() == pytest.approx(142_000 + (64 + 96) * 50, rel=1e-5)
        moments = forces.sum(axis=1) @ middles[0], forces.sum(axis=0) @ middles[1]
        assert moments == pytest.approx((142_000 * x, 142_000 * y), rel=1e-4)
    assert plan.moved(500, 0).centre == (36, 0)
    curves = plan.bearing.curves(plan.bearing.governing)
    assert abs(curves.moment).max() == pytest.approx(plan.forces[0].moment, rel=2e-3)
    assert plan.bearing.curves(Timber(1, 0)).x[-1] == 144


def test_a_load_on_the_overhang_tips_the_stack():
    result = crib(length="16 ft", crossed="1 @ 8 ft", position="13 ft")
    assert result.governs == "tipping"
    assert result.allowable == pytest.approx(0.99 * 2 * 800 * 18 / (60 - 18))
    assert (result.verdict, result.response, result.plan.bearing) == ("fail", None, None)
    assert result_json(result, Locale())["stack"][0]["moment"] is None


def test_an_inner_timber_tips_where_no_forces_can_hold_it():
    result = crib(side_by_side="2", crossed="2 @ 8 ft; 1 @ 8 ft", wander="any", applied=None)
    layers, patches = [timbers(8, 96), timbers(8, 96), timbers(4, 96)], result.plan.patches
    assert result.governs == "tipping"
    assert can_stand(layers, patches)
    assert not can_stand(layers, [each.scaled(1.03) for each in patches])


def test_a_stack_too_heavy_for_the_ground_allows_nothing():
    result = crib(bearing_limit="50 psf")
    assert (result.allowable, result.governs, result.verdict) == (0, "bearing", "fail")


def test_a_thinner_layer_is_held_to_its_own_capacity():
    result = crib(crossed="2 @ 8 ft x 6 in", contact_width="48 in", applied="40 kip")
    assert result.limits["moment"].capacity == pytest.approx(1400 * 12 * 6**2 / 6)
    assert result.plan.bearing.governing.layer == 1


PLY = {
    "name": "3-ply",
    "length": "14 ft",
    "width": "8 ft",
    "thickness": "6 in",
    "moment-capacity": "4010 lb*ft",
    "stiffness": "363e6 lb*in^2",
}


def test_a_case_keeps_a_copy_of_the_yard_mats_below_it():
    yard = Yard((yard_mat(PLY),))
    case = read_case(yard.filled(entries(CRIB | {"crossed": "1 @ 3-PLY"})))
    result = rate(case)
    assert result.plan.forces[1].moment_capacity == pytest.approx(4010 * 12)
    assert "layer-shear-not-checked" in codes(result)
    texts = given_texts(case)
    assert read_case(Yard().filled(texts)) == case
    [copy] = mats_used([texts])
    assert copy.is_same_as(yard["3-ply"])


@pytest.mark.parametrize(
    "typed",
    [
        Typed("2@8ft;3@12'"),
        Typed("2 x 8 ft, 3 x 12 ft"),
        Typed("2 mats @ 96 in\n3 at 144 in;"),
        Typed("2 @ 8 ft x 12 in + 3 × 12 ft × 12 in"),
        Typed("2 à 8 pi ; 3 de 12 pieds", "fr"),
        Typed("2 @ 2,4384 m; 3 @ 3,6576 m", "fr"),
    ],
)
def test_layers_are_read_as_people_type_them(typed):
    below = read_case(entries(CRIB) | {"crossed": typed}).crossed.below
    sizes = [size for mat, mats in below for size in (mats, mat.length, mat.thickness)]
    assert sizes == pytest.approx([2, 96, 12, 3, 144, 12])


@pytest.mark.parametrize(
    ("changes", "field", "code"),
    [
        ({"crossed": "8 ft"}, "crossed", "not-a-layer"),
        ({"crossed": "0 @ 8 ft"}, "crossed", "not-a-whole-number"),
        ({"crossed": "2 @ 800 ft"}, "crossed", "out-of-range"),
        ({"crossed": "2 @ Oak"}, "crossed", "layer-not-in-yard"),
        ({"crossed": "2 @ 8 ft; " * 4}, "crossed", "too-many-layers"),
        ({"crossed": "50 @ 8 ft"}, "crossed", "too-many-timbers"),
        ({"crossed": "3 @ 8 ft; 2 @ 8 ft"}, "crossed", "layer-too-short"),
        ({"width": "1 ft", "crossed": "1 @ 8 ft"}, "crossed", "layer-rocks"),
        ({"contact_width": "5 ft", "side_by_side": "1"}, "side-by-side", "too-few-mats"),
        ({"position_across": "6 in"}, "position-across", "position-off-mat"),
        ({"self_weight": "no"}, "self-weight", "stack-needs-weight"),
        ({"sharing": "mat"}, "sharing", "conflicts"),
        ({"method": "duerr"}, "method", "not-a-choice"),
        ({"crossed": None, "side_by_side": "2"}, "side-by-side", "does-not-apply"),
    ],
)
def test_a_stack_that_cannot_be_laid_is_refused(changes, field, code):
    with pytest.raises(InputError) as caught:
        crib(**changes)
    assert (caught.value.problems[0].field, caught.value.problems[0].code) == (field, code)


@pytest.mark.parametrize(
    ("crossed", "code", "detail", "size"),
    [("3 @ 24 ft", "layer-too-short", "needs", 336), ("6 @ 28 ft", "rows-overlap", "gauge", 240)],
)
def test_a_crawlers_row_must_fit_its_track_and_its_gauge(crossed, code, detail, size):
    with pytest.raises(InputError) as caught:
        matload.calculate(**CRAWLER | {"crossed": crossed})
    [problem] = caught.value.problems
    assert (problem.code, problem.details[detail].value) == (code, size)


def test_a_saved_stack_of_too_many_timbers_opens_whole_and_names_the_limit(tmp_path):
    fields = entries(CRIB | {"length": "20 ft", "crossed": "15 @ 60 ft; 15 @ 60 ft; 19 @ 60 ft"})
    path = tmp_path / "large.matload"
    path.write_text(
        json.dumps({"format": "matload-job", "version": 1, "cases": [{"fields": fields}]})
    )
    opened = open_job(path).cases[0].fields
    assert {name: getattr(each, "text", each) for name, each in opened.items()} == fields
    with pytest.raises(InputError) as refused:
        read_case(opened)
    assert [(x.field, x.code, x.details) for x in refused.value.problems] == [
        ("crossed", "too-many-timbers", {"most": 96})
    ]


def test_a_stack_that_has_not_settled_is_refused(monkeypatch):
    monkeypatch.setattr("matload.mechanics.stack.newton.MOST_PASSES", 1)
    with pytest.raises(InputError, match="unsettled"):
        crib()


@pytest.mark.parametrize(
    "fields",
    [
        CRIB | {"crossed": "2 @ 8 ft x 6 in; 2 @ 10 ft", "fc_perp": "400 psi", "layers": "2"},
        CRIB | {"wander": "6 in", "soil": "", "cu": "1200 psf"},
        CRAWLER,
        EXCAVATOR,
        EXCAVATOR | {"layout": "per-track", "length": "8 ft", "crossed": "2 @ 16 ft"},
    ],
)
def test_the_working_can_be_followed_and_the_sums_balance(fields):
    result = matload.calculate(**fields)
    values = {}
    for step in result.steps:
        assert values.setdefault(step.symbol, step.value) == step.value, step.symbol
    assert values["Rs"] == pytest.approx(values["Ft"], rel=1e-5)
    for axis in "xy":
        # A timber that ends part of the way across another loses a little of the moment.
        assert values.get(f"MR{axis}", 0) == pytest.approx(values.get(f"MF{axis}", 0), rel=0.01)
    for line in lines_of(result, Locale()):
        if line.formula:
            printed = printed_value(line, "en")
            assert worked_out(line.numbers, "en") == pytest.approx(printed, rel=3e-4), line


@pytest.mark.parametrize(("more", "factor"), [({}, 0.67), ({"wet": "no"}, 1.0)])
def test_a_yard_mat_below_is_as_wet_as_on_top(more, factor):
    oak = {"name": "Oak", "species": "Mixed Oak", "grade": "No. 2"}
    yard = Yard((yard_mat(oak | {"length": "8 ft", "thickness": "12 in"}),))
    load = {"case": "outrigger", "float-diameter": "24 in", "bearing-limit": "2500 psf"}
    fields = {"mat": "Oak", "crossed": "2 @ Oak; 2 @ Oak", **load, **more}
    result = rate(read_case(yard.filled(fields)))
    assert result.plan.forces[1].pressure_capacity == pytest.approx(800 * factor)
