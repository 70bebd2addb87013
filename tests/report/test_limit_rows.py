"""A limit's demand, capacity and utilization agree, or the key under the table says why not."""

from random import Random

import pytest
from pytest import approx

import matload
from matload.language.locale import Locale
from matload.report.limits import bare_limit_name, in_sentence, limit_rows, limits_key
from tests.mechanics.sampling import seeds
from tests.report.random_cases import KINDS, random_case
from tests.report.sheet_cases import CASES, rated

ENGLISH = Locale()


def check_rows(result):
    key = limits_key(result, ENGLISH)
    for row in limit_rows(result, ENGLISH):
        check = result.limits.get(row.limit)
        if check is None or check.demand is None or not check.allowable:
            continue
        ratio, name = (
            check.demand / check.capacity,
            bare_limit_name(row.limit, result.case, ENGLISH),
        )
        assert ratio == approx(row.utilization, abs=0.01) or in_sentence(name) in key, row
        if abs(row.utilization - 1) > 0.01:
            assert (ratio > 1) == (row.utilization > 1), row


@pytest.mark.parametrize("name", CASES)
def test_every_kind_of_sheet(name):
    check_rows(rated(name))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", seeds(3))
def test_under_and_over_the_allowable_load(kind, seed):
    fields = random_case(kind, seed)
    result = matload.calculate(**fields)
    unit = "psi" if result.case.load_kind.name == "PRESSURE" else "lb"
    load = max(result.allowable, 1.0) * Random(f"{kind} {seed}").uniform(0.3, 2.5)
    check_rows(result)
    check_rows(matload.calculate(**fields | {"applied": f"{load:.4f} {unit}"}))


@pytest.mark.parametrize("seed", seeds(20))
def test_by_duerrs_method_a_weightless_mats_rows_need_no_excuse(seed):
    random = Random(seed)
    result = matload.calculate(
        product="timber",
        length=f"{random.randint(36, 300)} in",
        thickness=f"{random.randint(4, 12)} in",
        case=random.choice(["outrigger", "point"]),
        load_length=f"{random.randint(10, 30)} in",
        contact_width="24 in",
        bearing_limit=f"{random.randint(5, 60)} psi",
        applied=f"{random.randint(5, 90)} kip",
        self_weight=False,
    )
    for row in limit_rows(result, ENGLISH):
        if check := result.limits[row.limit]:
            assert row.utilization == approx(check.demand / check.capacity, abs=1e-6), row


def test_a_pad_too_short_to_reach_its_moment():
    pad = {"product": "timber", "length": "36 in", "width": "36 in", "thickness": "4 in"}
    pad |= {"sharing": "none"}
    result = matload.calculate(
        **pad, float_diameter="24 in", applied="62800 lb", bearing_limit="51 psi", wander="0 in"
    )
    side = 12 * 3.14159265**0.5
    moment, capacity = 62_800 / 36 * ((36 - side) / 2) ** 2 / 2, 1400 * side * 4**2 / 6
    assert limit_rows(result, ENGLISH)[0].utilization == approx(moment / capacity)
