"""Duerr, "Effective Bearing Length of Crane Mats". The example was seen second-hand."""

import pytest
from pytest import approx
from scipy.optimize import brentq

import matload
from matload.model.notes import Gap
from matload.model.result import Verdict
from tests.report.test_sheet_working import check_agreement, check_each_line
from tests.validation.comparison import Comparison


def crane_mat(depth=12, pad=24, psf=3000, length=240, **fields):
    return matload.calculate(
        product="timber",
        length=f"{length} in",
        thickness=f"{depth} in",
        density="50 pcf",
        case="outrigger",
        load_length=f"{pad} in",
        contact_width="4 ft",
        wander="0 in",
        bearing_limit=f"{psf} psf",
        **fields,
    )


def just_strong_enough():
    """The example finds the length that a load needs. It is the effective length of a mat that
    has exactly the shear strength which that length calls for."""
    length = 104_000 / 12_000
    shear = 100_000 / length * ((length - 2) / 2 - 1)
    return crane_mat(applied="100000 lb", fv=f"{1.5 * shear / (48 * 12):.9f} psi")


def example():
    """100,000 lb on a 2 ft pad; a 20 × 4 ft mat of 4,000 lb; 3,000 psf."""
    found = just_strong_enough().response
    length = found.contact_length / 12
    return [
        Comparison("Required bearing length, ft", 8.667, length),
        Comparison("Cantilever, ft", 3.333, (length - 2) / 2),
    ]


def test_the_worked_example():
    for each in example():
        assert each.found == approx(each.expected, abs=0.0005)


def test_the_examples_moment_and_shear():
    found, length = just_strong_enough().response, 104_000 / 12_000
    line, arm = 100_000 / length, (length - 2) / 2
    assert (found.moment / 12, found.shear) == approx((line * arm**2 / 2, line * (arm - 1)))


@pytest.mark.parametrize(
    "depth, pad, psf, length, fv, governs",
    [
        (12, 24, 3000, 240, 200, "moment"),
        (12, 36, 8000, 240, 100, "shear"),
        (12, 24, 250, 600, 200, "deflection"),
        (12, 24, 1000, 144, 200, "bearing"),
    ],
)
def test_the_effective_length_against_roots_found_numerically(depth, pad, psf, length, fv, governs):
    line, weight = psf / 144 * 48, 50 / 1728 * 48 * depth * length
    moment, shear = 1400 * 48 * depth**2 / 6, fv * 48 * depth / 1.5

    def bending(x):
        return line * (x - pad) ** 2 - weight * (x - 2 * pad) - 8 * moment

    def shearing(x):
        return (line - weight / x) * ((x - pad) / 2 - depth) - shear

    sagging = 2 * (0.06 * 1.2e6 * 4 * depth**3 / (0.9 * line)) ** (1 / 3) + pad
    effective = min(brentq(bending, pad, 1e4), brentq(shearing, pad, 1e4), sagging, length)
    result = crane_mat(depth, pad, psf, length, fv=f"{fv} psi")
    assert result.figures["effective_length"].value == approx(effective)
    assert (result.allowable, result.governs) == (approx(line * effective - weight), governs)


TIMBER = {"product": "timber", "length": "20 ft", "thickness": "12 in", "self_weight": False}
TIMBER |= {"method": "duerr"}


@pytest.mark.parametrize("eccentricity", [0, 10, 25, 50])
def test_a_lengthwise_track_bears_about_its_resultant(eccentricity):
    result = matload.calculate(
        **TIMBER,
        bearing_limit="10 psi",
        machine_weight="40000 lb",
        gauge="108 in",
        shoe_width="24 in",
        track_length="150 in",
        layout="lengthwise",
        sharing="none",
        wander="0 in",
        eccentricity=f"{eccentricity} in",
        slew="0 deg",
    )
    # Meyerhof's effective length.
    assert result.limits["bearing"].allowable == approx(2 * 10 * 24 * (240 - 2 * eccentricity))


def test_each_limit_is_checked_under_the_load_that_is_worst_for_it():
    loads = "2 kip @ 1 in; 60 kip @ 120 in"
    result = matload.calculate(**TIMBER, bearing_limit="20 psi", contact_width="4 ft", loads=loads)
    line, capacity = 20 * 48, 1400 * 48 * 12**2 / 6
    assert (result.governs, result.allowable) == ("bearing", approx(line * 2 * 62 / 2))
    bending = result.limits["moment"]
    length = (8 * capacity / line) ** 0.5  # the heavy load's, short of the light one
    assert bending.demand == result.response.moment == approx(60_000 * length / 8)
    assert bending.allowable == approx((8 * line * capacity) ** 0.5 * 62 / 60)


def test_an_overloaded_mat_deflects_under_the_pressure_that_it_really_bears():
    result = crane_mat(psf=1000, length=144, applied="100000 lb", self_weight=False)
    sag = 0.9 * 100_000 / 144 * 60**4 / (8 * 1.2e6 * 4 * 12**3)
    assert result.response.deflection == approx(sag)


@pytest.mark.parametrize("applied", [60_000, 200_000])
def test_the_soil_is_over_its_limit_exactly_when_the_load_is_over_what_it_allows(applied):
    result = crane_mat(applied=f"{applied} lb")
    bears, soil = 3000 * 4 * result.response.contact_length / 12, result.limits["bearing"]
    assert result.governs == "moment"
    assert soil.allowable == approx(bears - 4000)
    assert soil.utilization == approx((applied + 4000) / bears)


OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 1", "density": "50 pcf"}
OAK |= {"length": "16 ft", "thickness": "8 in", "bearing_limit": "2000 psf"}
PATCH = {"load_length": "20 in", "contact_width": "20 in"}
SPREAD = {"loads": "26 kip @ 4 ft .. 12 ft", "contact_width": "12 in"}
TRACKS = {"gauge": "102 in", "shoe_width": "30 in", "track_length": "150 in"}
# One wheel's width of the mat, on springs too soft for it to act as a stiff pad.
TRUCK = {"truck": "HS20", "bearing_limit": "4000 psf", "soil": "14 psi/in"}
TRUCK |= {"sharing": "none", "duration": "normal"}


@pytest.mark.parametrize(
    ("load", "method"),
    [
        *(({"case": case} | PATCH, "duerr") for case in ("outrigger", "point", "track")),
        ({"toe_pressure": "30 psi", "shoe_width": "3 ft", "track_length": "20 ft"}, "duerr"),
        *(({"case": case}, "elastic") for case in ("1", "3", "uniform")),
        ({"case": "wheeled", "gauge": "72 in"} | PATCH, "elastic"),
        ({"truck": "HS20"}, "elastic"),
        (TRACKS | {"machine_weight": "20 t"}, "elastic"),
        (SPREAD, "elastic"),
    ],
)
def test_it_is_the_default_only_under_a_stiff_pad(load, method):
    assert matload.calculate(**OAK | load).case.criteria.method == method


@pytest.mark.parametrize("load", [SPREAD, SPREAD | {"method": "duerr"}, TRUCK])
def test_what_passed_only_as_a_stiff_pad_fails(load):
    assert matload.calculate(**OAK | load).verdict is Verdict.FAIL


def test_under_a_spread_load_the_moment_is_that_of_statics():
    result = matload.calculate(**OAK | SPREAD, method="duerr")
    line, weight, capacity = 2000 / 12, 50 / 1728 * 12 * 8 * 192, 1000 * 12 * 8**2 / 6

    def moment(load, length):
        """Of half the mat, about its middle: the soil's push, less the load's."""
        return load / 2 * length / 4 - load / 2 * 96 / 4

    length = brentq(lambda x: moment(line * x - weight, x) - capacity, 96, 192)
    assert (result.governs, result.allowable) == ("moment", approx(line * length - weight))
    assert result.response.moment == approx(moment(26_000, length))
    assert result.diagram.curves().moment.max() == approx(moment(26_000, length), rel=1e-3)
    check_each_line(result)
    check_agreement(result)


@pytest.mark.parametrize(
    ("share", "method", "is_doubted"),
    [(0.99, None, False), (1.01, None, True), (1.01, "duerr", False)],
)
def test_a_pass_by_default_is_partial_once_the_elastic_stresses_fail(share, method, is_doubted):
    fields = OAK | PATCH | {"case": "outrigger", "wander": "0 in"}
    elastic = matload.calculate(**fields, method="elastic").limits
    load = share * min(elastic["moment"].allowable, elastic["shear"].allowable)
    result = matload.calculate(**fields, method=method, applied=f"{load} lb")
    assert result.passes
    assert (Gap("duerr-by-default", "method", assumed=True) in result.gaps) == is_doubted


@pytest.mark.parametrize(("share", "is_doubted"), [(0.99, False), (1.01, True)])
def test_under_tires_naming_the_method_does_not_excuse_the_elastic_stresses(share, is_doubted):
    fields = {"product": "timber", "species": "Mixed Oak", "grade": "No. 1", "length": "16 ft"}
    fields |= {"thickness": "8 in"} | TRUCK
    elastic = matload.calculate(**fields, method="elastic").limits
    load = share * min(elastic["moment"].allowable, elastic["shear"].allowable)
    result = matload.calculate(**fields, method="duerr", applied=f"{load} lb")
    assert result.passes
    assert (Gap("duerr-by-default", "method", assumed=True) in result.gaps) == is_doubted
