"""The width that carries and the default duration, by hand statics on a simple span."""

import random

import pytest
from pytest import approx

from matload.fields.cases import read_case
from matload.rating.rate import rate
from matload.studies.companions import companions_of

OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 2"}
OAK |= {"length": "16 ft", "thickness": "8 in"}
PANEL = {"product": "own", "length": "16 ft", "width": "8 ft", "thickness": "6.875 in"}
PANEL |= {"moment-capacity": "12 kip*ft", "shear-capacity": "4 kip", "stiffness": "363e6 lb*in^2"}
EMTEK = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in"}
SOIL = {"soil": "50 psi/in", "bearing-limit": "20000 psf"}
SPAN = {"span": "15 ft", "self-weight": "no", "deflection-limit": "none", "wander": "0 in"}
AXLE = {"case": "wheeled", "gauge": "72 in", "load-length": "20 in", "contact-width": "10 in"}
FLOAT = {"case": "outrigger", "load-length": "18 in", "contact-width": "18 in"}
TRACKS = {"machine-weight": "60 kip", "gauge": "90 in", "shoe-width": "24 in"}
TRACKS |= {"track-length": "150 in"}
CRAWLER = {"toe-pressure": "60 psi", "shoe-width": "36 in", "track-length": "200 in"}
THICK = {"thickness": "12 in"}


def rated(fields):
    return rate(read_case(fields))


def loaded_to(share, fields, **changes):
    return rated(fields | {"applied": f"{share * rated(fields | changes).allowable} lb"})


def gaps(result):
    return [gap.what for gap in result.gaps]


@pytest.mark.parametrize(
    ("fields", "width"),
    [
        (OAK | AXLE, 26),
        (OAK | AXLE | {"layers": "2"}, 26),
        (OAK | AXLE | {"width": "2 ft"}, 24),
        (OAK | AXLE | {"sharing": "none"}, 10),
        (OAK | AXLE | {"sharing": "mat"}, 48),
        (OAK | AXLE | {"sharing": "mat", "width": "8 ft"}, 48),
        (PANEL | AXLE, 23.75),
        (PANEL | AXLE | {"sharing": "mat"}, 23.75),
        (OAK | FLOAT, 34),
        (OAK | THICK | FLOAT, 40),
        (OAK | THICK | FLOAT | {"wander": "3.5 in"}, 41),
        (OAK | THICK | FLOAT | {"wander": "0 in"}, 42),
        (OAK | THICK | FLOAT | {"wander": "any"}, 40),
        (OAK | FLOAT | {"contact-width": "44 in"}, 44),
        (OAK | THICK | TRACKS | {"layout": "lengthwise"}, 40),
        (OAK | {"case": "1"}, 12),
        (OAK | {"case": "point", "sharing": "spread"}, 28),
    ],
)
def test_the_width_that_carries(fields, width):
    assert read_case(fields | SOIL).strip_width == approx(width)


def test_an_axle_on_a_span():
    result = rated(OAK | SPAN | AXLE | {"fb": "1000 psi"})
    # Two wheels of P/2, each 54 in from a support.
    assert result.limits["moment"].allowable == approx(1000 * 26 * 8**2 / 6 / (54 / 2))


@pytest.mark.parametrize(
    ("apart", "axles"), [(48, 1), (26, 1), (20, 1.6), (16, 2), (12, 2)], ids=str
)
def test_an_axle_counts_by_its_footprint_within_the_width(apart, axles):
    truck = {"axles": f"10 kip @ 0 in; 10 kip @ {apart} in"}
    result = rated(OAK | SPAN | truck)
    assert result.response.moment == approx(axles * 5000 * 54)


@pytest.mark.parametrize(
    ("changes", "pressure"),
    [
        ({}, 60 - 60 * 14 / 200),
        ({"heel-pressure": "20 psi"}, 60 - 40 * 14 / 200),
        ({"heel-pressure": "60 psi"}, 60),
        ({"width": "2 ft"}, 60 - 60 * 12 / 200),
        ({"sharing": "none"}, 60),
    ],
)
def test_a_crawler_counts_by_its_mean_pressure_at_the_toe(changes, pressure):
    result = rated(OAK | SPAN | CRAWLER | changes)
    assert result.response.moment == approx(pressure * 36 * 12 * (180 / 4 - 36 / 8))


@pytest.mark.parametrize(
    ("eccentricity", "pressure"),
    [
        (12.5, 30e3 / (24 * 150) * (1.5 - 14 / 150)),  # a trapezoid, from 1.5 to 0.5 of the mean
        (50, 2 * 30e3 / (24 * 75) * (1 - 14 / 75)),  # a triangle 75 in long
        (70, 30e3 / (24 * 28)),  # the whole track bears within the toe
    ],
)
def test_an_excavator_counts_by_its_mean_pressure_at_the_toe(eccentricity, pressure):
    result = rated(OAK | SPAN | TRACKS | {"eccentricity": f"{eccentricity} in", "slew": "0 deg"})
    assert result.response.moment == approx(pressure * 24 * 12 * 45)


def test_crushing_is_under_the_peak_of_the_toe():
    result = rated(OAK | SOIL | CRAWLER | {"fc-perp": "25 psi", "wet": "no"})
    assert (result.governs, result.allowable) == ("crushing", approx(25))


@pytest.mark.parametrize("sharing", ["spread", "mat"])
def test_a_pass_is_partial_only_if_it_needs_sharing(sharing):
    fields = OAK | SOIL | AXLE | {"sharing": sharing}
    alone, needs = (loaded_to(share, fields, sharing="none") for share in (0.99, 1.01))
    assert alone.verdict == "pass"
    assert "rocking-not-checked" in [note.code for note in alone.notes]
    assert (needs.verdict, gaps(needs)) == ("partial", ["load-sharing", "rods", "rocking"])


def test_the_rods_pass_what_is_not_under_the_wheel():
    axle = AXLE | {"axle-load": "20 kip"}
    assert rated(OAK | SOIL | axle).figures["rod_force"].value == approx(10e3 * 16 / 26)
    crossing = {"opening": "8 ft", "cu": "2000 psf", "impact": "1.3"}
    assert rated(OAK | axle | crossing).figures["rod_force"].value == approx(13e3 * 16 / 26)
    panel = rated(PANEL | SOIL | axle | {"sharing": "mat"})
    assert "rod_force" not in panel.figures
    assert "panel-only-spreads" in [note.code for note in panel.notes]


def test_the_manufacturers_rating_scales_with_the_width():
    fields = EMTEK | AXLE | {"soil": "SGM-3", "wander": "0 in", "self-weight": "no"}
    spread, alone = rated(fields), rated(fields | {"sharing": "none"})
    assert spread.published.load == approx(alone.published.load * 21 / 10)


def test_both_other_rules_stand_beside_the_default():
    beside = companions_of(rated(OAK | SPAN | AXLE)).results
    assert beside["with_sharing"].allowable == approx(4.8 * beside["without_sharing"].allowable)


@pytest.mark.parametrize(
    ("fields", "duration"),
    [
        (OAK | AXLE, "seven-days"),
        (OAK | FLOAT, "seven-days"),
        (OAK | AXLE | {"fb": "1200 psi"}, "normal"),
        (OAK | AXLE | {"fv": "150 psi"}, "normal"),
        (EMTEK | AXLE | {"product": "timber"}, "normal"),
        (EMTEK | AXLE, "normal"),
        (OAK | {"case": "point"}, "normal"),
    ],
)
def test_the_default_duration(fields, duration):
    assert read_case(fields | SOIL).criteria.duration == duration


def test_a_crane_that_needs_seven_days_is_partial():
    fields = OAK | SOIL | FLOAT | {"sharing": "none"}
    assert loaded_to(0.99, fields, duration="normal").verdict == "pass"
    assert gaps(loaded_to(1.01, fields, duration="normal")) == ["construction-load"]
    assert loaded_to(0.99, fields | {"duration": "seven-days"}).verdict == "pass"
    assert loaded_to(0.99, OAK | SOIL | AXLE | {"sharing": "none"}).verdict == "pass"


def test_a_crane_that_needs_either_default_is_partial():
    assert (
        loaded_to(1.1, OAK | SOIL | FLOAT, duration="normal", sharing="none").verdict == "partial"
    )


@pytest.mark.parametrize("seed", range(12))
def test_more_sharing_never_lowers_the_load(seed):
    pick = random.Random(seed)
    load = pick.choice([AXLE, FLOAT, CRAWLER, {"truck": "SU4"}, TRACKS | {"layout": "lengthwise"}])
    size = {"thickness": f"{pick.uniform(4, 12)} in", "width": f"{pick.uniform(24, 96)} in"}
    loads = [
        rated(OAK | SOIL | size | load | {"sharing": each}).allowable
        for each in ("none", "spread", "mat")
    ]
    assert loads[0] <= loads[1] * (1 + 1e-6) <= loads[2] * (1 + 2e-6)
