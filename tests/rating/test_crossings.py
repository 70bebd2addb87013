"""Crossings, against statics by hand."""

from math import pi

import pytest

from matload.fields.cases import read_case
from matload.language.locale import Locale
from matload.machines.catalogue import presets
from matload.model.notes import InputError
from matload.model.quantity import PSF
from matload.model.result import Verdict
from matload.products.printed import printed_cells
from matload.rating.rate import rate
from matload.report.sheets.working import lines_of
from matload.studies.companions import companions_of
from tests.report.test_sheet_working import ROUNDING, check_each_line, printed_value, worked_out

MAT = {
    "product": "timber",
    "species": "Mixed Oak",
    "grade": "No. 1",
    "density": "50 pcf",
    "length": "20 ft",
    "thickness": "12 in",
    "opening": "12 ft",
    "sharing": "none",
    "duration": "normal",
}
TRACKS = {
    "operating-weight": "82000 lb",
    "gauge": "102 in",
    "shoe-width": "33.5 in",
    "track-length": "159 in",
}
WEIGHT = 50 / 1728 * 12 * 33.5


def rated(load=TRACKS, **more):
    return rate(read_case(MAT | load | {k.replace("_", "-"): v for k, v in more.items()}))


def test_one_track_by_hand():
    result, live = rated(bearing_length="48 in", cu="1000 psf"), 1.15 * 41_000
    assert result.response.moment == pytest.approx(live * (48 - 159 / 8) + WEIGHT * 192**2 / 8)
    assert result.response.shear == pytest.approx(live * (1 - 79.5 / 192) + WEIGHT * 96)
    reaction = live * (24 + 135 * (1 - 67.5 / 192)) / 159 + WEIGHT * 120
    assert result.limits["bearing"].demand == pytest.approx(reaction / 48 / 33.5)


def test_a_seat_is_as_wide_as_the_width_that_carries():
    result = rated(bearing_length="48 in", cu="1000 psf", sharing="spread")
    width = 40  # of 48 in, with the track within 4 in of the centre line
    own = 50 / 1728 * 12 * width
    reaction = 1.15 * 41_000 * (24 + 135 * (1 - 67.5 / 192)) / 159 + own * 120
    bank = (5.14 - pi - 0.5 * 110 * 6 / 1000) * 1000 * PSF * (1 + 0.2 * width / 48) / 2
    assert result.limits["bearing"].demand == pytest.approx(reaction / 48 / width)
    assert result.limits["bearing"].capacity == pytest.approx(bank)


@pytest.mark.parametrize(
    ("opening", "depth", "slope", "cu", "utilization"),
    [(9, 3, "1:1", 750, 0.90), (9, 4, "vertical", 1000, 1.30), (8, 8, "vertical", 500, 4.79)],
)
def test_a_22_tonne_excavator_agrees_with_a_separate_prototype(
    opening, depth, slope, cu, utilization
):
    ditch = {"opening": f"{opening} ft", "depth": f"{depth} ft", "bank_slope": slope}
    machine = {"case": "tracked", **presets()["cat-320"].fields}
    result = rated(machine, cu=f"{cu} psf", sharing="", duration="", **ditch)
    assert result.utilization == pytest.approx(utilization, abs=0.01)


@pytest.mark.parametrize("load", [TRACKS, {"truck": "SU4"}])
@pytest.mark.parametrize("more", [{"cu": "9000 psf"}, {"cu": "3000 psf", "buried": "yes"}])
def test_no_seat_allows_more_than_the_one_chosen(load, more):
    best = max(rated(load, bearing_length=f"{x} in", **more).computed for x in range(12, 49, 3))
    assert best * (1 - 1e-3) <= rated(load, **more).computed <= best * 1.08


@pytest.mark.parametrize("typed", [500, 900, 1500, 2500, 9000])
def test_of_a_typed_pressure_and_the_banks_strength_the_lesser_holds(typed):
    result = rated(bearing_length="12 in", cu="1000 psf", bearing_limit=f"{typed} psf")
    by_strength = (5.14 - pi - 0.5 * 110 * 6 / 1000) * 1000 * (1 + 0.2 * 12 / 33.5) / 2
    capacity = result.limits["bearing"].capacity / PSF
    assert capacity == pytest.approx(min(typed, by_strength), rel=1e-3)
    check_each_line(result)


def test_without_ground_the_seat_is_two_feet_and_the_bank_is_not_checked():
    result = rated()
    assert (result.figures["seat"].value, result.limits["bearing"]) == (24, None)


def test_an_open_crossing_is_partial_at_best():
    assert rated(applied="9000 lb", cu="9000 psf").verdict is Verdict.PARTIAL


def test_the_clearance_over_a_line_counts_the_seats_settlement():
    fixed = {"load": {"case": "point"}, "applied": "5 kip", "bearing_length": "24 in"}
    fixed |= {"self_weight": "no", "soil": "10 pci"}
    sag, both = (rated(buried=word, **fixed).response.deflection for word in ("no", "yes"))
    assert both - sag == pytest.approx(1.15 * 5000 / (24 * 12) / 10)


def test_a_sill_is_a_mat_on_the_ground_under_the_two_reactions():
    ground = {"soil": "5 pci", "bearing-limit": "800 psf"}
    result = rated(sills="yes", **ground)
    force = f"{result.reactions[0].greatest} lb"
    loads = f"{force} @ 52.25 in .. 85.75 in; {force} @ 154.25 in .. 187.75 in"
    mat = {name: text for name, text in MAT.items() if name != "opening"}
    sill = rate(read_case(mat | ground | {"loads": loads, "contact-width": "48 in"}))
    assert result.limits["bearing"].demand == pytest.approx(sill.response.pressure, rel=1e-4)
    assert result.figures["seat"].value == 48


def test_no_printed_load_on_end_supports_is_exceeded():
    cells = [x for x in printed_cells("emtek") if x.span and x.case == "3"]
    assert cells
    for cell in cells:
        fields = {
            "product": "emtek",
            "length": f"{cell.span + 96} in",
            "thickness": f"{cell.thickness} in",
            "opening": f"{cell.span - 24} in",
            "case": "point",
            "impact": "1",
            "deflection-limit": "none" if cell.deflection_limit > 1e9 else "L/120",
        }
        assert rate(read_case(fields)).allowable <= cell.load * (1 + 1e-9)


def test_a_machine_held_over_a_sill_only_settles_it():
    result = rated(
        opening="2 ft",
        length="24 ft",
        setback="1 ft",
        sills="yes",
        buried="yes",
        phi="34",
        position="10 in",
        wander="0 in",
        self_weight="no",
    )
    assert result.response.moment == 0
    clearance = result.limits["deflection"]
    assert clearance.allowable == pytest.approx(82_000 / clearance.utilization, rel=1e-4)


def test_a_mat_must_reach_both_seats():
    with pytest.raises(InputError, match="length: shorter-than-opening"):
        rated(setback="4 ft")


def test_a_machine_that_tips_is_allowed_nothing():
    assert rated(eccentricity="9 ft").allowable == 0


@pytest.mark.parametrize("load", [TRACKS, TRACKS | {"eccentricity": "3 ft"}, {"truck": "SU5"}])
@pytest.mark.parametrize(
    ("sills", "buried"), [(a, b) for a in ("no", "yes") for b in ("no", "yes")]
)
def test_each_step_works_out_from_its_printed_numbers(load, sills, buried):
    result = rated(load, ground="stiff clay", sills=sills, buried=buried)
    for locale in (Locale("en", "us"), Locale("fr", "si")):
        for line in lines_of(result, locale):
            if line.formula:
                assert worked_out(line.numbers, locale.language) == pytest.approx(
                    printed_value(line, locale.language), rel=ROUNDING
                ), line
    assert len({step.symbol for step in result.steps}) == len(result.steps)


def test_wood_on_a_bank_is_wet():
    assert rated().case.inputs["wet"].value is True


@pytest.mark.parametrize("cu", ["300 psf", "2000 psf", "8000 psf"])
def test_the_load_by_strength_alone_keeps_the_seat(cu):
    result = rated(length="24 ft", setback="2 ft", cu=cu)
    by_strength = companions_of(result).results["strength_only"]
    stressed = (result.limits[limit].allowable for limit in ("moment", "shear"))
    assert by_strength.allowable == pytest.approx(min(stressed))
