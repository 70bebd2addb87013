"""Sizing a pad: against trying every arrangement, and as Choose lists it."""

import json
from dataclasses import replace
from itertools import product
from math import ceil, inf
from random import Random

import pytest

import matload
from matload.fields.cases import given_texts, read_case
from matload.fields.yard import Yard, yard_mat
from matload.language.locale import Locale
from matload.report.choice import candidates_text
from matload.report.json_output import candidate_json
from matload.report.pads import laying_steps, mat_text
from matload.studies.choice import pad_search
from matload.studies.choice.candidates import reliance_of
from matload.studies.choice.pad_arrangements import (
    Course,
    PadArrangement,
    layers_laid,
    pad_stock,
    weight_of,
)
from matload.studies.choice.pad_search import pads

FLOAT = {
    "case": "outrigger",
    "load-length": "24 in",
    "contact-width": "24 in",
    "applied": "90 kip",
    "bearing-limit": "2500 psf",
}
TRACK = {
    "case": "crawler",
    "toe-pressure": "30 psi",
    "heel-pressure": "10 psi",
    "shoe-width": "30 in",
    "track-length": "8 ft",
    "bearing-limit": "2000 psf",
    "method": "elastic",
}


def oak(feet, inches, **more):
    size = {"length": f"{feet} ft", "thickness": f"{inches} in"}
    return yard_mat({"name": f"Oak {feet}-{inches}", "product": "timber", **size, **more})


def on(load):
    return lambda laid: read_case(load | laid)


def answer(*arguments, **keywords):
    return [None, *pads(*arguments, **keywords)][-1]


def every_arrangement(mats, breadth):
    """Also those with idle mats, which the search never tries."""
    lower = [Course(mat, count) for mat in mats for count in (1, 2, 3)]
    for mat, deep in product(mats, (1, 2, 3)):
        for more in range(4 - deep):
            for below in product(lower, repeat=more):
                yield PadArrangement((Course(mat, ceil(breadth / 48), deep), *below))


def brute_force(mats, loads, breadth, cost, most_layers=3):
    def total(arrangement):
        return sum(cost(each.mat, each.mats) for each in arrangement.totals)

    def passes(arrangement, load):
        try:
            return matload.rate(read_case(load | arrangement.fields)).passes
        except matload.InputError:
            return False

    ways = sorted(
        (x for x in every_arrangement(mats, breadth) if x.layers <= most_layers), key=total
    )
    return next((total(way) for way in ways if all(passes(way, each) for each in loads)), inf)


@pytest.mark.parametrize("seed", range(1, 5))
def test_the_search_finds_what_trying_everything_finds(seed):
    random = Random(seed)
    sizes = [(4, random.choice((8, 12))), (8, 6), (8, 12), (random.choice((6, 10)), 10)]
    if seed % 2:
        mats = [oak(*each) for each in sizes]
    else:
        mats = [m for m in pad_stock("timber") if (m.mat.length / 12, m.mat.thickness) in sizes]
    pressure = random.randint(1500, 3000)
    load = FLOAT | {
        "applied": f"{random.uniform(26, 36) * pressure:.0f} lb",
        "bearing-limit": f"{pressure} psf",
        "method": "elastic",
        "sharing": "none",  # so that no single mat will do
        "wander": random.choice(("0 in", "0 in", "2 in")),
    }
    found = answer(mats, [on(load)])
    assert found.arrangement.crossed
    assert found.cost == pytest.approx(brute_force(mats, [load], 24, weight_of))


def test_the_cheapest_pad_carries_every_load():
    mats = [oak(4, 12), oak(8, 8), oak(8, 12)]
    prices = {"Oak 4-12": 900, "Oak 8-8": 100, "Oak 8-12": 350}
    held = FLOAT | {"method": "elastic", "wander": "0 in"}
    loads = [
        held | {"applied": "40 kip"},
        held | {"applied": "50 kip", "bearing-limit": "1500 psf"},
    ]

    def price(mat, count):
        return prices[mat.name] * count

    found = answer(mats, list(map(on, loads)), price)
    assert [each.passes for each in found.results] == [True, True]
    assert found.cost == brute_force(mats, loads, 24, price)


@pytest.fixture(scope="module")
def crib():
    stock = Yard((oak(4, 12), oak(8, 12), oak(8, 8), oak(12, 8)))
    return stock, matload.choose(yard=stock, **FLOAT)


def test_pads_go_by_their_whole_weight(crib):
    _, found = crib
    passing = [each for each in found if each.result.passes]
    assert found[: len(passing)] == passing
    order = [(reliance_of(x.result), x.pad_weight * (1.5 if x.is_mixed else 1)) for x in passing]
    assert order == sorted(order)
    layers = layers_laid(found[0].result.case)
    cubic_feet = sum(each.mats * each.mat.volume for each in layers) / 12**3
    assert found[0].pad_weight == pytest.approx(52 * cubic_feet)
    assert layers[-1].breadth * layers[-1].mat.length / 144 > 90_000 / 2500


def test_each_entry_rates_the_same_from_its_inputs_and_without_the_yard(crib):
    for each in crib[1]:
        entry = json.loads(json.dumps(candidate_json(each, Locale())))
        typed = {
            name: f"{value['value']} {value['unit']}" if isinstance(value, dict) else value
            for name, value in entry["inputs"].items()
        }
        assert matload.calculate(**typed).utilization == pytest.approx(entry["utilization"])
        assert matload.rate(read_case(given_texts(each.result.case))).passes == entry["passes"]


def test_layers_that_the_case_already_has_are_sized_afresh(crib):
    stock, found = crib
    again = matload.choose(yard=stock, **FLOAT, crossed="9 @ 40 ft", side_by_side=3)
    assert again[0].result.case == found[0].result.case


def test_the_steps_go_from_the_ground_up():
    result = matload.calculate(
        **FLOAT, product="timber", length="8 ft", thickness="12 in", layers=2, crossed="2 @ 10 ft"
    )
    steps = [each.replace("\u00a0", " ") for each in laying_steps(result, Locale())]
    assert [each.split(",")[:2] for each in steps] == [
        ["On level ground", " lay 2 mats side by side"],
        ["On that", " at right angles and centred"],
        ["On that", " the same way"],
        ["Centre the load on the top layer", " within 8 in."],
    ]
    assert "10 ft × 12 in" in steps[0]
    in_si = mat_text(result.case.member, Locale("en", "si")).replace("\u00a0", " ")
    assert in_si.endswith("2.44 m × 305 mm (8 ft × 12 in)")


def test_only_the_mats_on_hand_are_used(crib):
    stock, found = crib
    most = max(layers_laid(found[0].result.case), key=lambda each: each.mats)
    fewer = [replace(m, on_hand=most.mats - 1) if m.name == most.mat.name else m for m in stock]
    [best, *_] = matload.choose(yard=Yard(tuple(fewer)), **FLOAT)
    used = [each.mats for each in layers_laid(best.result.case) if each.mat.name == most.mat.name]
    assert (best.result.passes, best.short_by) == (True, 0)
    assert sum(used) < most.mats


def test_a_yard_that_is_short_is_told_by_how_many_for_both_tracks():
    found = matload.choose(yard=Yard((oak(12, 12, **{"on-hand": "3"}),)), **TRACK)
    assert (found[0].result.passes, found[0].short_by) == (True, 2 * 2 - 3)
    assert "short by 1 mat." in candidates_text(found, Locale())


def test_only_uncrossed_mats_under_a_crawler_are_longer_than_the_gauge():
    stock = Yard((oak(8, 12), oak(10, 12), oak(16, 12)))
    found = matload.choose(yard=stock, **TRACK, gauge="10 ft")
    assert found[0].result.passes
    assert all(x.result.case.row_width <= 120 for x in found if x.result.case.crossed)
    [long] = [each for each in found if each.loads_carried == 2 and each.mat.layers == 1]
    # Two mats cover 8 ft of track, and each track has half of their weight.
    assert (long.mat.length, long.pad_weight) == (192, 2 * long.weight)
    assert long.weight_per_load == long.weight


def test_a_pad_of_one_kind_comes_before_a_mixed_one_that_is_a_little_lighter():
    load = FLOAT | {"load-length": "18 in", "contact-width": "18 in", "applied": "48 kip"}
    load |= {"bearing-limit": "2000 psf", "method": "elastic", "sharing": "none", "wander": "0 in"}
    found = matload.choose(yard=Yard((oak(4, 12), oak(8, 12))), **load)
    assert [layer.mat.length for layer in layers_laid(found[0].result.case)] == [96, 96]
    assert (found[1].is_mixed, found[1].pad_weight) == (True, 0.75 * found[0].pad_weight)
    assert "A pad of mixed mats also passes" in candidates_text(found, Locale())


def test_a_float_wider_than_any_mat_stands_on_two():
    wide = FLOAT | {"contact-width": "60 in", "load-length": "60 in"}
    [best, *_] = matload.choose(yard=Yard((oak(8, 10),)), **wide)
    assert (best.result.passes, best.result.case.crossed.side_by_side) == (True, 2)
    with pytest.raises(matload.InputError) as refused:
        matload.choose(yard=Yard((oak(8, 10),)), **wide | {"contact-width": "12 ft"})
    assert refused.value.problems[0].code == "no-pad"


def test_short_timber_is_in_stock_and_is_of_the_wood_given():
    light = FLOAT | {"applied": "45 kip", "product": "timber"}
    [usual, *_] = matload.choose(**light)
    assert usual.mat.length < 16 * 12
    assert "timber-values" in [gap.what for gap in usual.result.gaps]
    [graded, *_] = matload.choose(**light, species="mixed-oak", grade="no2")
    assert graded.pad_weight > usual.pad_weight
    assert "timber-values" not in [gap.what for gap in graded.result.gaps]


def test_where_nothing_passes_the_nearest_is_a_crossed_pad(crib):
    found = matload.choose(yard=crib[0], **FLOAT | {"applied": "160 kip"}, method="elastic")
    assert not any(each.result.passes for each in found)
    assert found[0].result.case.crossed
    assert candidates_text(found, Locale()).startswith("No pad of up to three layers")


def test_a_round_float_s_inputs_read_back():
    round_float = {"case": "outrigger", "float_diameter": "24 in", "soil": "SGM-3"}
    result = matload.calculate(product="timber", length="8 ft", thickness="8 in", **round_float)
    again = read_case({name: each.text for name, each in result.case.inputs.items()})
    assert matload.rate(again).allowable == pytest.approx(result.allowable)


def test_a_search_that_stops_early_says_so(monkeypatch, crib):
    assert not crib[1][0].is_cut_short
    monkeypatch.setattr(pad_search, "MOST_EFFORT", 1)
    found = matload.choose(yard=crib[0], **FLOAT)
    assert "A lighter one may pass" in candidates_text(found, Locale())


def test_duerr_s_method_is_never_given_crossed_layers(crib):
    found = matload.choose(yard=crib[0], **FLOAT, method="duerr")
    assert {each.result.case.criteria.method for each in found} == {"duerr"}
    assert not any(each.result.case.crossed for each in found)
