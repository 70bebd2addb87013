"""Crushing under a load is its pressure against Fc⊥, by any method and on any support."""

import pytest
from pytest import approx

import matload
from matload.language.locale import Locale
from matload.model.notes import Gap
from matload.model.result import Verdict
from matload.report.json_output import result_json
from matload.report.limits import limit_rows
from tests.report.test_sheet_working import check_each_line, check_symbols

SPF = {"product": "timber", "species": "SPF", "grade": "No. 1", "length": "8 ft"}
SPF |= {"thickness": "12 in", "layers": 3, "bearing_limit": "12000 psf"}
WET_FC_PERP = 425 * 0.67  # NDS Supplement, Table 4D
EMTEK = {"product": "emtek", "length": "12 ft", "thickness": "24 in", "soil": "200 psi/in"}


@pytest.mark.parametrize("method", [None, "duerr", "elastic"])
def test_a_small_float_crushes_the_wood(method):
    result = matload.calculate(**SPF, float_diameter="12 in", applied="60 kip", method=method)
    area, check = 3.14159265 * 6**2, result.limits["crushing"]
    assert (result.governs, result.verdict) == ("crushing", Verdict.FAIL)
    assert (check.demand, check.capacity) == approx((60_000 / area, WET_FC_PERP))
    assert result.allowable == approx(WET_FC_PERP * area)
    assert "crushing" in result_json(result, Locale())["limits"]
    check_each_line(result)
    check_symbols(result)


def test_crushing_is_listed_under_a_float_even_where_it_does_not_govern():
    result = matload.calculate(**SPF | {"bearing_limit": "2000 psf"}, float_diameter="30 in")
    assert result.governs == "bearing"
    assert result.limits["crushing"].allowable == approx(WET_FC_PERP * 3.14159265 * 15**2)


SMALL = {"load_length": "3 in", "contact_width": "4 in"}
CRAWLER = {"toe_pressure": "100 psi", "shoe_width": "6 in", "track_length": "10 ft"}


@pytest.mark.parametrize(
    ("load", "per_psi"),
    [
        ({"case": "point"} | SMALL, 12),
        ({"case": "1"} | SMALL, 12),
        ({"case": "wheeled", "gauge": "48 in"} | SMALL, 24),
        ({"case": "point", "opening": "2 ft", "impact": 1.2} | SMALL, 10),
        ({"loads": "1 kip @ 30 in .. 33 in; 3 kip @ 40 in .. 70 in", "contact_width": "4 in"}, 48),
        (CRAWLER, 1),
    ],
)
def test_whatever_else_bears_on_a_small_area(load, per_psi):
    result = matload.calculate(**SPF | load | {"bearing_limit": "40000 psf"})
    assert (result.governs, result.allowable) == ("crushing", approx(WET_FC_PERP * per_psi))
    check_each_line(result)
    check_symbols(result)


def test_a_mat_that_shares_the_load_is_still_crushed_on_the_floats_own_area():
    fields = SPF | SMALL | {"case": "outrigger", "sharing": "mat"}
    assert matload.calculate(**fields).allowable == approx(WET_FC_PERP * 12)


def test_on_supports_the_two_kinds_of_crushing_have_their_own_names():
    fields = SPF | {"bearing_limit": None, "span": "4 ft", "bearing_length": "12 in"}
    rows = limit_rows(matload.calculate(**fields, float_diameter="12 in"), Locale())
    assert [row.name for row in rows[-2:]] == ["Crushing", "Crushing under the load"]


@pytest.mark.parametrize(("applied", "is_doubted"), [("10 kip", False), ("30 kip", True)])
def test_without_fc_perp_only_a_pressure_that_would_crush_some_wood_is_doubted(applied, is_doubted):
    float_ = {"case": "outrigger", "load_length": "8 in", "contact_width": "12 in"}
    result = matload.calculate(**EMTEK | float_, applied=applied)
    assert (Gap("crushing", "fc-perp") in result.gaps) == is_doubted
    assert ("too-light-to-crush" in {note.code for note in result.notes}) != is_doubted


def test_a_float_of_no_size_is_not_checked():
    result = matload.calculate(**SPF, case="outrigger", contact_width="2 ft", applied="5 kip")
    assert result.limits["crushing"] is None
    assert Gap("crushing", "load-length") in result.gaps
