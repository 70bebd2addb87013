import pytest

import matload
from matload.studies.plate_test import PlateReading, plate_modulus


def sizes(candidates):
    return [
        (each.mat.product, each.mat.length / 12, each.mat.thickness, each.mat.layers)
        for each in candidates
    ]


def test_those_that_pass_come_first_and_lightest_first(command):
    found = command("choose", "--json", soil="SGM-3", case=2, applied="12.5 kip").json
    assert len(found) == 20 + 32 + 9
    passing = [each for each in found if each["passes"]]
    assert found[: len(passing)] == passing
    weights = [round(each["weight_per_area"]["value"] * 144, 1) for each in passing]
    assert weights == sorted(weights)
    # Table II-A: no 3.5 in mat reaches 12.5 kip, and at 4.5 in the 16 ft mat prints 13.0.
    first = found[0]
    assert (first["inputs"]["length"]["value"], first["inputs"]["thickness"]["value"]) == (192, 4.5)
    assert first["weight"]["value"] == 1200


def test_two_layers_are_tried_only_when_one_does_not_do():
    load = {"product": "rigmat", "length": "30 ft", "soil": "SGM-5", "case": 3}
    assert {each.mat.layers for each in matload.choose(applied="10 kip", **load)} == {1}
    stacked = matload.choose(applied="18 kip", **load)
    assert sizes(each for each in stacked if each.result.passes) == [("rigmat", 30, 5.5, 2)]


def test_when_nothing_passes_the_nearest_is_named_with_what_fails(command):
    outcome = command("choose", product="rigmat", soil="SGM-1", case=3, applied="100 kip")
    assert outcome.out.startswith("No mat passes. The nearest is rigmat")
    assert "5.5\u00a0in, 2 layers" in outcome.out.splitlines()[0]
    assert "Deflection (settlement) governs" in outcome.out.splitlines()[0]


@pytest.mark.parametrize(
    ("typed", "makers", "timber"), [(None, "short", "normal"), ("normal", "normal", "normal")]
)
def test_timber_is_compared_on_request_at_the_calculators_duration(typed, makers, timber):
    load = {"soil": "SGM-3", "case": 3, "applied": "8 kip", "duration": typed}
    found = matload.choose(**load, length="20 ft", timber=True)
    durations = {(each.mat.product, each.result.case.criteria.duration) for each in found}
    assert durations == {("emtek", makers), ("rigmat", makers), ("timber", timber)}


def test_the_few_that_matter_are_listed_and_the_rest_on_request(command):
    load = {"soil": "SGM-3", "case": 2, "applied": "12.5 kip"}
    few, every = command("choose", **load).out, command("choose", "--all", **load).out
    assert (few.count("Fails"), few.count("\nemtek") + few.count("\nrigmat")) == (3, 8)
    assert few.rstrip().endswith("Add --all to list all 61.")
    assert every.count("\nemtek") + every.count("\nrigmat") == 61


SPF = {"product": "plank", "species": "SPF", "grade": "No. 2", "case": "point"}


def test_a_mudsill_is_sized_for_a_scaffold_leg():
    load = SPF | {"applied": "20 kN", "bearing_limit": "100 kPa"}
    best, *others = matload.choose(**load)
    sill = best.mat
    assert best.result.passes
    assert 0.2 <= sill.width * sill.length * 0.0254**2 < 0.3  # 20 kN on 100 kPa needs 0.2 m²
    passing = [each.mat for each in others if each.result.passes]
    assert all(
        x.width * x.length * x.thickness >= sill.width * sill.length * sill.thickness
        for x in passing
    )
    assert {each.mat.length for each in matload.choose(**load, length="4 ft")} == {48}


def test_a_plank_is_sized_for_its_span(command):
    load = SPF | {"span": "8 ft", "applied": "300 lb"}
    found = command("choose", "--json", **load).json
    sizes = [each["inputs"]["size"] for each in found]
    assert [each["passes"] for each in found] == [
        matload.calculate(**load, size=size).passes for size in sizes
    ]
    assert f"is {sizes[0]}." in command("choose", **load).out.splitlines()[0]
    assert "--width" in command("choose", **load, width="9 in").err


def test_mats_that_are_too_short_for_the_machine_are_left_out():
    found = matload.choose(
        soil="SGM-3", machine_weight="50 t", gauge="14 ft", shoe_width="3 ft", track_length="16 ft"
    )
    assert min(each.mat.length for each in found) == 20 * 12


def test_choosing_needs_a_load(command):
    outcome = command("choose", soil="SGM-3", case=2)
    assert outcome.status == 2
    assert "--applied" in outcome.err


@pytest.mark.parametrize(
    ("fields", "mats", "dry", "wet", "truckloads"),
    [
        # 300 m is 246.06 widths of 4 ft; 45,000 lb takes 30 mats of 1,467 lb.
        ({"road_length": "300 m", "road_width": "16 ft"}, 247, 1320, 1467, 9),
        ({"road_length": "400 ft", "road_width": "4.877 m"}, 100, 1320, 1467, 4),
        ({"road_length": "400 ft", "road_width": "17 ft", "layers": 2}, 400, 1320, 1467, 14),
        # Whole mats: 2.9 mats of payload carry 2.
        ({"road_length": "40 ft", "truck_payload": "4300 lb"}, 10, 1320, 1467, 5),
        ({"road_length": "4 ft", "thickness": "3.5 in"}, 1, 840, 933, 1),
        (
            {"road_length": "80 ft", "product": "rigmat", "length": "30 ft", "thickness": "6 in"},
            10,
            8250,
            9090,
            3,
        ),
        ({"road_length": "4 ft", "thickness": "12 in"}, 1, 64 * 47, 64 * 52, 1),
    ],
)
def test_takeoff(command, fields, mats, dry, wet, truckloads):
    mat = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "price": "450.50"}
    found = command("takeoff", "--json", **mat | fields).json
    assert (found["mats"], found["truckloads"], found["cost"]) == (mats, truckloads, mats * 450.5)
    assert [found[key]["value"] for key in ("weight_dry", "weight_wet")] == pytest.approx(
        [mats * dry, mats * wet]
    )


def test_a_truck_that_cannot_carry_one_mat_is_refused(command):
    outcome = command(
        "takeoff",
        product="rigmat",
        length="40 ft",
        thickness="6 in",
        road_length="1 km",
        truck_payload="5 t",
    )
    assert outcome.status == 2
    assert "less than one wet mat, 11,582\u00a0lb" in outcome.err


def test_a_plate_test_averages_its_steps():
    assert plate_modulus(144, [PlateReading(144, 0.5), PlateReading(288, 0.5)]) == pytest.approx(
        (2 + 4) / 2
    )
