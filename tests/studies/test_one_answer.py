"""One case has one answer, in the calculator, in Choose and in a bid."""

from random import Random

import pytest

import matload

MATS = (
    {"product": "timber", "thickness": "12 in", "species": "Mixed Oak", "grade": "No. 2"},
    {"product": "timber", "thickness": "8 in"},
    {"product": "emtek", "thickness": "5.5 in"},
)
GROUNDS = (
    {"cu": "400 psf"},
    {"ground": "medium sand"},
    {"bearing-limit": "2000 psf"},
    {"soil": "SGM-3", "bearing-limit": "1500 psf"},
    {"cu": "900 psf", "yielding": "no"},
)
TRACKS = {"gauge": "96 in", "shoe-width": "30 in", "track-length": "13 ft"}
LOADS = (
    {"case": "tracked", "operating-weight": "30 t", "operation": "travelling", **TRACKS},
    {"case": "truck", "truck": "HS20"},
    {"case": "outrigger", "applied": "30 kip", "float-diameter": "24 in"},
    {"case": "crawler", "toe-pressure": "4000 psf", **TRACKS},
    {"case": "2", "applied": "8 kip"},
    {"case": "point", "applied": "12 kip", "contact-width": "12 in"},
)
DEFAULTS = ("sharing", "duration", "yielding", "method", "self-weight")


def defaults_of(case):
    return {name: case.inputs[name].text for name in DEFAULTS if name in case.inputs}


@pytest.mark.parametrize("seed", range(18))
def test_the_calculator_choose_and_a_bid_agree(seed):
    dice = Random(seed)
    mat = MATS[seed // len(LOADS)] | {"length": dice.choice(("16 ft", "20 ft"))}
    load, ground = LOADS[seed % len(LOADS)], dice.choice(GROUNDS)
    row = mat | {"name": "Ours"}
    road = {"name": "Road", "road-length": "100 ft", "layers": "1"} | ground
    bid = matload.bid(yard=[row], fleet=[load | {"name": "It"}], areas=[road])
    alone = matload.calculate(**mat, **load, **ground)

    in_bid = bid.areas[0].governing
    assert in_bid.utilization == alone.utilization
    assert defaults_of(matload.read_case(**in_bid.fields)) == defaults_of(alone.case)

    found = matload.choose(yard=bid.site.yard, layers=1, **load, **ground)
    [chosen] = [x.result for x in found if x.result.case.loading == alone.case.loading]
    assert (chosen.allowable, chosen.verdict) == (alone.allowable, alone.verdict)
    assert defaults_of(chosen.case) == defaults_of(alone.case)


@pytest.mark.parametrize("load", LOADS, ids=lambda load: load["case"])
def test_duerrs_method_is_the_default_only_under_a_stiff_pad(load):
    rows = {"layout": "per-track"} if load["case"] == "crawler" else {}
    case = matload.read_case(**MATS[0], **load, **rows, length="16 ft", bearing_limit="2000 psf")
    is_stiff = load["case"] in ("outrigger", "crawler", "point")
    assert case.criteria.method == ("duerr" if is_stiff else "elastic")


def test_duerrs_method_takes_the_width_that_carries():
    pad = {"case": "outrigger", "load-length": "18 in", "contact-width": "18 in", "wander": "0 in"}
    found = matload.calculate(
        **MATS[0], **pad, length="4 ft", density="50 pcf", bearing_limit="2000 psf"
    )
    # All 4 ft of so short a mat bears, on 18 + 2 × 12 in, less its own 50 psf.
    assert found.allowable == pytest.approx((2000 - 50) * 4 * 42 / 12)
