"""The headline never exceeds the maker's printed load."""

from math import inf
from random import Random

import pytest
from pytest import approx

import matload
from matload.products.printed import end_support_cells, heavy_cells, soil_cells
from tests.mechanics.sampling import seeds

CELLS = (*soil_cells(), *end_support_cells(), *heavy_cells())
EMTEK = {"product": "emtek", "length": "12 ft", "thickness": "2.75 in", "soil": "SGM-1", "case": 6}


def inches(value):
    return f"{value!r} in"


def rounded_si(value):
    """To three figures, as a metric drawing gives it."""
    return f"{float(f'{value * 25.4:.3g}'):f} mm"


def fields_of(cell, size=inches, softer=1.0, tighter=1.0):
    limit = cell.deflection_limit
    if tighter < 1:
        limit = min(limit, 40) * tighter
    fields = {
        "product": cell.product,
        "length": size(cell.length),
        "thickness": size(cell.thickness),
        "case": cell.case,
        "deflection_limit": "none" if limit == inf else size(limit),
    }
    if cell.span:
        return fields | {"span": size(cell.span)}
    if cell.track_width:
        fields["load_length"] = size(cell.track_width)
    soil = cell.soil * softer
    metric = f"{float(f'{soil * 271.447:.3g}'):f} kN/m3"
    return fields | {"soil": f"{soil!r} psi/in" if size is inches else metric}


def test_every_printed_cell_caps_its_own_case():
    for cell in CELLS:
        result = matload.calculate(**fields_of(cell))
        assert result.allowable == min(result.computed, result.published.load)
        assert result.allowable <= cell.load * (1 + 1e-9), cell


@pytest.mark.parametrize("seed", seeds(1))
def test_nothing_that_makes_a_case_worse_lifts_its_cap(seed):
    random = Random(seed)
    for cell in CELLS:
        softer, tighter = (random.choice([1, 0.99, random.uniform(0.2, 1)]) for _ in "ab")
        fields = fields_of(cell, random.choice([inches, rounded_si]), softer, tighter)
        fields["self_weight"] = random.choice([None, True])
        fields["duration"] = random.choice([None, None, "normal", "permanent"])
        result = matload.calculate(**fields)
        assert result.published is not None, fields
        assert result.allowable <= cell.load * (1 + 1e-9), fields


def test_the_same_loads_by_another_name_are_capped_too():
    printed = matload.calculate(**EMTEK).allowable
    for place in ("18 in", "126 in"):
        custom = EMTEK | {"case": "custom", "loads": f"1 kip @ {place}"}
        assert matload.calculate(**custom).allowable == approx(printed)


@pytest.mark.parametrize(
    "change, factor",
    [({"contact_width": "2 ft"}, 2), ({"layers": 2}, 2), ({"condition": "80 %"}, 0.8)],
)
def test_the_printed_load_scales_with_the_mat(change, factor):
    printed = matload.calculate(**EMTEK).published.load
    assert matload.calculate(**EMTEK | change).published.load == approx(factor * printed)


def test_duration_scales_the_printed_load_only_where_a_stress_governs():
    for case, soil, factor in ((6, "SGM-1", 1), (3, "SGM-5", 2 / 3)):
        fields = EMTEK | {"case": case, "soil": soil}
        lasting = matload.calculate(**fields, duration="permanent").published.load
        assert lasting == approx(factor * matload.calculate(**fields).published.load)


def test_the_cap_can_be_turned_off_and_says_so():
    result = matload.calculate(**EMTEK, published_cap=False)
    assert result.allowable == result.computed > result.published.load
    assert "cap-off" in [note.code for note in result.notes]


def test_off_the_table_only_a_low_neighbour_is_carried_over():
    for thickness, carried in (("2.9 in", True), ("5.2 in", False)):
        result = matload.calculate(**EMTEK | {"length": "13 ft", "thickness": thickness})
        assert result.capped == carried
        assert (result.published is not None) == carried


# emtek : Guide de conception prints 7.7, 6.0, 6.4 and 3.5 kip for cases 2, 3, 5 and 6 of this mat.
THIN = {"product": "emtek", "length": "16 ft", "thickness": "2.75 in", "soil": "SGM-5"}
TRACKED = THIN | {
    "machine_weight": "40000 lb",
    "gauge": "108 in",
    "shoe_width": "24 in",
    "track_length": "150 in",
    "duration": "short",
}


@pytest.mark.parametrize(
    "fields, printed",
    [
        ({"case": 6, "load_length": "48 in"}, 3500),
        ({"loads": "1 kip @ 150 in .. 198 in"}, 3500),
        ({"loads": "1 kip @ 96 in; 1 kip @ 96 in"}, 6000),
        ({"loads": "1 kip @ 18 in; 2 kip @ 18 in; 3 kip @ 18 in"}, 3500),
        ({"loads": "1 kip @ 7 ft .. 8 ft; 1 kip @ 8 ft .. 9 ft"}, 6000),
        ({"loads": "10 kip @ 42 in; 9 kip @ 150 in"}, 7700 * 19 / 10),
    ],
)
def test_a_load_that_is_split_unequal_or_across_an_end_is_still_capped(fields, printed):
    assert matload.calculate(**THIN, **fields).published.load == approx(printed)


@pytest.mark.parametrize(
    "fields, printed",
    [
        ({"wander": "0 in"}, 7700),
        ({"position": "102 in", "wander": "8 in"}, 7700),
        ({"wander": "24 in"}, 6400),
        ({"position": "118 in", "wander": "2 in"}, 6400),
    ],
)
def test_a_machine_is_capped_by_every_cell_that_it_can_wander_into(fields, printed):
    on_one_foot_of_one_track = 0.5 * 12 / 150
    found = matload.calculate(**TRACKED, **fields).published.load
    assert found == approx(printed / on_one_foot_of_one_track)


def test_a_machine_that_can_wander_past_a_cell_carries_its_cap_to_the_edge():
    at_cell, at_edge = (
        matload.calculate(**TRACKED, position=position, wander="0 in").allowable
        for position in ("72 in", "66 in")
    )
    assert matload.calculate(**TRACKED, wander="any").allowable == approx(at_edge)
    assert at_edge < at_cell


@pytest.mark.parametrize("slew", ["0 deg", "30 deg", "90 deg", "any"])
def test_the_heavier_track_of_a_working_machine_is_held_to_the_printed_load(slew):
    working = {"eccentricity": "20 in", "slew": slew, "wander": "0 in", "sharing": "none"}
    result = matload.calculate(**TRACKED, **working)
    on_one_foot = result.figures["track_pressure"].value * 24 * 12
    assert result.published.load == approx(40_000 * 7700 / on_one_foot)


def test_working_does_not_lift_the_cap_of_a_lengthwise_track():
    fields = TRACKED | {"layout": "lengthwise", "eccentricity": "40 in", "slew": "0 deg"}
    assert matload.calculate(**fields, sharing="none").published.load == approx(2 * 6000 * 24 / 12)
