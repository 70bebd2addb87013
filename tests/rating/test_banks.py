"""What a bank carries: against our limit analysis, closed forms and sums by hand."""

import csv
from math import pi, radians, tan
from pathlib import Path
from random import Random
from statistics import mean

import pytest
from pytest import approx

import matload
from matload.equations.bearing import clay_bank_factor
from matload.fields.echo import value_text
from matload.language.locale import Locale
from matload.model.quantity import PSF
from matload.report.sheets.contents import sheet_of
from tests.report.test_sheet_working import check_each_line, check_symbols

CROSSING = {"product": "timber", "species": "Mixed Oak", "grade": "No. 1", "density": "50 pcf"}
CROSSING |= {"length": "40 ft", "thickness": "12 in", "opening": "12 ft", "case": "point"}
CROSSING |= {"contact_width": "48 in", "bearing_length": "24 in", "applied": "2 kip"}
SHAPE = 1 + 0.2 * 24 / 48


def rated(**fields):
    return matload.calculate(**CROSSING | fields)


def bank_psf(**fields):
    return rated(**fields).limits["bearing"].capacity / PSF


def notes_of(result):
    return {each.code: each for each in result.notes}


def limit_analysis():
    """Each case of the analysis, with our factor as a share of its own."""
    with (Path(__file__).parent / "samples" / "bank-capacity.csv").open() as file:
        rows = [{name: float(text) for name, text in row.items()} for row in csv.DictReader(file)]
    for row in rows:
        slope, setback = radians(row["slope_deg"]), row["setback_over_seat"]
        row["share"] = clay_bank_factor(slope, setback, row["gammaH_over_cu"]) / row["nc"]
    return rows


def test_the_clay_factor_follows_the_limit_analysis_from_below():
    shares = [row["share"] for row in limit_analysis()]
    assert len(shares) == 142
    assert mean(shares) == approx(0.82, abs=0.005)
    assert round(max(shares), 2) <= 1.04


def test_a_weightless_vertical_face_carries_its_unconfined_strength():
    assert clay_bank_factor(pi / 2, 0, 0) == approx(2, abs=0.002)


@pytest.mark.parametrize(
    ("depth", "slope", "setback", "cu", "factor"),
    [
        ("3 ft", "1:1", "0 ft", 750, 5.14 - pi / 2 - 0.5 * 0.44),
        ("4 ft", "vertical", "2 ft", 1000, 5.14 - pi + 1 - 0.7 * 0.44),
        ("4 ft", "30", "1 ft", 400, 5.14 - pi / 3 + 0.5 - 0.6 * 1.1),
        ("2 ft", "1:1", "8 ft", 1000, 5.14),
        ("6 ft", "1:1", "2 ft", 220, 5.14 - pi / 2 + 1 - 0.7 * 3),
        ("7 ft", "vertical", "2 ft", 220, (5.14 - pi + 1 - 0.7 * 3) / 2),
    ],
)
def test_a_clay_bank_by_hand(depth, slope, setback, cu, factor):
    result = rated(depth=depth, bank_slope=slope, setback=setback, cu=f"{cu} psf")
    assert result.limits["bearing"].capacity / PSF == approx(factor * cu * SHAPE / 2)
    check_each_line(result)
    check_symbols(result)


@pytest.mark.parametrize("sills", [{}, {"sills": "yes", "bearing_length": None}])
@pytest.mark.parametrize(
    ("ground", "code"),
    [({"cu": "200 psf"}, "bank-does-not-stand"), ({"phi": "34"}, "sand-setback-needed")],
)
def test_a_bank_that_carries_nothing_fails_and_says_why(ground, code, sills):
    result = rated(depth="8 ft", setback="8 ft", bearing_limit="3000 psf", **ground, **sills)
    assert (result.allowable, result.passes, result.governs) == (0, False, "bearing")
    assert result.notes[0].code == code
    assert sheet_of(result, None, Locale()).limits
    check_each_line(result)


@pytest.mark.parametrize(
    ("slope", "line"), [("vertical", 72), ("1:1", 24), ("1.5:1", 0), ("3:1", 0)]
)
def test_sand_counts_its_setback_from_a_line_through_the_foot(slope, line):
    level = bank_psf(phi="34", buried="yes")
    for behind, share in ((0, 0.1), (24, 0.55), (48, 1), (60, 1)):
        fields = {"depth": "4 ft", "bank_slope": slope, "setback": f"{line + behind} in"}
        assert bank_psf(phi="34", **fields) == approx(share * level)
    check_each_line(rated(phi="34", depth="4 ft", bank_slope=slope, setback=f"{line + 9} in"))


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("seed", range(5))
def test_the_setback_that_sand_needs_can_be_typed_back(seed, units):
    random = Random(seed)
    depth, angle = random.uniform(20, 90), random.uniform(45, 90)
    fields = {"phi": "34", "depth": f"{depth:.9f} in", "bank_slope": f"{angle:.9f}"}
    least = notes_of(rated(**fields))["sand-setback-needed"].details["least"]
    assert least.value == approx(1.5 * depth - depth / tan(radians(angle)))
    assert bank_psf(**fields, setback=Locale("en", units).quantity(least)) > 0


def test_a_report_of_two_soils_takes_the_one_that_is_weaker_at_the_bank():
    clay = rated(ground="soft clay", depth="2 ft").limits["bearing"].capacity
    assert clay > 0
    assert bank_psf(ground="dense sand over soft clay", depth="2 ft") == 0


def test_a_depth_and_a_slope_that_are_left_out_are_listed_as_assumed():
    result = rated(cu="1000 psf")
    assert {"depth", "bank-slope"} <= {gap.field for gap in result.gaps if gap.assumed}
    stated = rated(cu="1000 psf", depth="6 ft", bank_slope="vertical")
    assert not {"depth", "bank-slope"} & {gap.field for gap in stated.gaps}
    assert result.allowable == stated.allowable


def test_banks_that_do_not_fit_the_opening_are_questioned():
    assert "banks-overlap" in notes_of(rated(cu="1000 psf", depth="4 ft", bank_slope="2:1"))
    assert "banks-overlap" not in notes_of(rated(cu="1000 psf", depth="3 ft", bank_slope="2:1"))


def test_a_typed_pressure_alone_is_the_banks_own():
    assert bank_psf(bearing_limit="1500 psf", depth="20 ft") == approx(1500)


def test_a_buried_line_has_no_bank():
    assert bank_psf(cu="150 psf", buried="yes") == approx(5.14 * 150 * SHAPE / 2)


@pytest.mark.parametrize("seed", range(200))
def test_a_deeper_steeper_or_nearer_bank_never_carries_more(seed):
    random = Random(seed)
    slope, setback, number = random.uniform(0.1, 1.5), random.uniform(0, 8), random.uniform(0, 4.5)
    factor, step = clay_bank_factor(slope, setback, number), random.uniform(0, 0.07)
    assert 0 <= factor <= 5.14
    for worse in ((slope + step, setback, number), (slope, setback, number + step)):
        assert factor - 6 * step <= clay_bank_factor(*worse) <= factor
    assert clay_bank_factor(slope, setback + step, number) >= factor


@pytest.mark.parametrize(
    ("angle", "texts"),
    [
        (90, ["vertical", "Verticale", "90", "90°", "0:1"]),
        (45, ["1:1", "1 : 1", "45 deg", "1 to 1", "01:01:00", "1:01"]),
        (26.565, ["2:1", "2H:1V", "1V:2H", "2 h : 1 v", "2:01:00 AM", "26.565"]),
        (33.690, ["1.5:1", "1,5:1", "1 1/2:1", "1½:1", "3:2", "1,5 pour 1"]),
    ],
)
def test_a_slope_is_read_as_people_write_it_and_reads_back(angle, texts):
    for text in texts:
        case = matload.read_case(**CROSSING, bank_slope=text)
        assert case.support.bank_slope == approx(radians(angle), abs=1e-5), text
        found = case.inputs["bank-slope"]
        for again in (found.text, value_text("bank-slope", found, Locale("fr", "si"))):
            assert matload.read_case(**CROSSING, bank_slope=again).support == case.support


@pytest.mark.parametrize("text", ["2", "1:0", "0:0", "-1:1", "95", "50 %", "steep", "2H:1H", "1:"])
def test_what_is_not_a_slope_is_refused(text):
    with pytest.raises(matload.InputError, match="bank-slope: not-a-slope"):
        rated(bank_slope=text)
