"""Near a printed cell the cap fades gradually, and nothing worse ever lifts it."""

from dataclasses import replace
from itertools import pairwise
from math import inf
from random import Random

import pytest
from pytest import approx

import matload
from matload.analysis.beam.elastic import computed_load
from matload.language.locale import Locale
from matload.machines.kinds.outrigger import Outrigger
from matload.machines.kinds.wheeled import Wheeled
from matload.model.case import SpanRatio
from matload.model.load import Load
from matload.model.loading import GUIDE_SPACINGS, Custom
from matload.model.machine import Placement
from matload.model.notes import InputError
from matload.products.printed import end_support_cells, heavy_cells, soil_cells
from matload.report.side_figures import side_figures
from matload.studies.companions import companions_of
from matload.studies.position import clearance_needed, profile
from tests.mechanics.sampling import seeds

CELLS = (*soil_cells(), *end_support_cells(), *heavy_cells())
# No proportion can be kept to a print of zero. Those three cells have their own test.
NOT_ZERO = [cell for cell in CELLS if cell.load and (cell.span, cell.thickness) != (276, 3.5)]
MAKERS = {"fb": 4123.0, "fv": 379.0, "e": 1.6e6}
INPUTS = (
    "member.length",
    "member.thickness",
    "member.wood.fb",
    "member.wood.fv",
    "member.wood.e",
    "support.modulus",
    "support.span",
    "criteria.deflection_limit",
    "loading.offset",
    "loading.load_length",
    "loading.gauge",
    "loading.placement.position",
    "loading.placement.wander",
)
THIN = {"product": "emtek", "length": "16 ft", "thickness": "2.75 in", "soil": "SGM-3"}
BOARD = {"product": "aluminum", "span": "16 in", "case": "uniform"}


def value_of(record, path):
    for name in path.split("."):
        record = getattr(record, name, None)
    return record


def put(record, path, value):
    name, _, rest = path.partition(".")
    return replace(record, **{name: put(getattr(record, name), rest, value) if rest else value})


def times(case, path, factor):
    value = value_of(case, path)
    if isinstance(value, SpanRatio):
        return put(case, path, SpanRatio(value.divisor / factor))
    return put(case, path, value * factor)


def inputs_of(case):
    fixed = ("member.thickness",) if case.member.product == "rigmat" else ()
    return [path for path in INPUTS if value_of(case, path) and path not in fixed]


def capped_case(cell):
    case = put(cell.as_case(), "criteria.published_cap", True)
    return put(case, "member.wood", replace(case.member.wood, **MAKERS))


def case_near(cell, random):
    """The cell's loads, or a machine that stands as they do, with some inputs a little off."""
    case = capped_case(cell)
    if random.random() < 0.5:
        case = put(case, "criteria.self_weight", True)
        case = put(case, "loading.load_length", cell.track_width or random.uniform(6, 30))
    if random.random() < 0.25:
        gauge, pad = GUIDE_SPACINGS.get(cell.case, 0), case.loading.load_length or 10.0
        offset = case.loading.offset
        centre = cell.length / 2 if offset is None else offset + gauge / 2
        place = Placement(centre, random.uniform(0, 12))
        machine = Wheeled if gauge else Outrigger
        case = replace(case, loading=machine(placement=place, gauge=gauge or None, load_length=pad))
    for path in random.sample(inputs_of(case), random.choice([0, 1, 1, 2, 3])):
        case = times(case, path, random.uniform(0.88, 1.12))
    return case


def rated(case):
    if (value_of(case, "support.span") or 0) > case.length:
        return None
    try:
        return matload.rate(case)
    except InputError:
        return None


def excess(one, other):
    """How much more the headline rises than the computed load does, going up."""
    low, high = sorted((one, other), key=lambda result: result.allowable)
    return high.allowable / low.allowable / max(1, high.computed / low.computed)


def weighted():
    """Every cell, and again those that print well under what is computed."""
    low = [cell for cell in NOT_ZERO if cell.load < 0.88 * computed_load(cell.as_case())]
    return NOT_ZERO + low * 3


@pytest.mark.parametrize("seed", seeds(1))
def test_three_percent_of_any_input_is_no_cliff(seed):
    random, capped = Random(seed), 0
    for cell in weighted():
        case = case_near(cell, random)
        path = random.choice(inputs_of(case))
        before, after = rated(case), rated(times(case, path, random.choice([0.97, 1.03])))
        if before and after and before.computed and after.computed:
            capped += before.capped
            assert excess(before, after) <= 1.1, (path, case)
    assert capped > 300


@pytest.mark.parametrize("seed", seeds(1))
def test_a_softer_soil_a_tighter_limit_or_weaker_wood_never_lifts_the_cap(seed):
    random = Random(seed)
    for cell in CELLS:
        case = case_near(cell, random)
        paths = [
            path for path in inputs_of(case) if any(x in path for x in ("wood", "modulus", "limit"))
        ]
        path = random.choice(paths)
        if (before := rated(case)) and before.capped:
            after = rated(times(case, path, random.choice([0.99, random.uniform(0.3, 1)])))
            # A stiffer soil or mat can attract more stress; the cap may follow that, and no more.
            allowed = max(1, after.computed / before.computed) if after else inf
            assert not after or after.allowable <= before.allowable * allowed * (1 + 1e-6), case


def test_a_cell_is_its_own_headline_unless_a_neighbour_prints_far_less():
    lowered = []
    for cell in CELLS:
        result = matload.rate(capped_case(cell))
        assert result.allowable <= cell.load * (1 + 1e-9)
        if result.allowable < min(cell.load, result.computed) * (1 - 1e-9):
            lowered.append(result)
    assert len(lowered) < 0.01 * len(CELLS)
    for result in lowered:
        steps = {step.symbol: step.value for step in result.steps}
        assert steps["Pt"] < 0.6 * steps["Py"]


@pytest.mark.parametrize(
    "values", [{"fb": "4000 psi"}, {"fv": "370 psi"}, {"e": "1.5e6 psi"}, {"fb": "4123 psi"}]
)
def test_weaker_wood_keeps_the_cap(values):
    fields = THIN | {"length": "20 ft", "thickness": "3.5 in", "case": 5, "load_length": "24 in"}
    assert matload.calculate(**fields, **values).allowable == approx(9000)


def test_a_thinner_mat_than_any_printed_gets_no_more_than_the_thinnest():
    fields = THIN | {"case": 6, "deflection_limit": "2 in", "thickness": "2.4 in"}
    assert matload.calculate(**fields).allowable == approx(1000)


def test_a_carried_cap_is_worked_by_hand_and_names_its_cell():
    fields = THIN | {"case": 6, "deflection_limit": "2 in"}
    result = matload.calculate(**fields | {"length": "17 ft"})
    covered = matload.calculate(**fields | {"length": "16.32 ft"})
    assert covered.allowable == approx(1000)
    ratio = 1000 / covered.computed * (17 / 16.32) ** 3.1
    assert result.allowable == approx(ratio * result.computed)
    assert result.published.cell.code == "cell-carried"
    assert result.published.cell.details["cell"] == covered.published.cell


def test_a_load_in_two_parts_does_not_escape_by_a_gap():
    case = matload.read_case(**THIN, case=6)

    def parted(gap):
        loads = Load(1, 12 - gap, 18 - gap), Load(1, 18 + gap, 24 + gap)
        return matload.rate(replace(case, loading=Custom(loads)))

    assert parted(0).capped
    assert excess(parted(0), parted(0.5)) < 1.1


def test_a_print_of_zero_holds_and_fades_without_a_jump():
    fields = {"product": "emtek", "length": "24 ft", "support": "span", "case": 3}
    loads = [
        matload.calculate(**fields, thickness=f"{3.5 + step / 20} in").allowable
        for step in range(21)
    ]
    assert loads == sorted(loads)
    assert (loads[0], loads[-1]) == (0, approx(400))
    assert max(b - a for a, b in pairwise(loads)) < 50


def test_the_shortest_mat_on_supports_takes_the_row_for_its_span_over_120():
    fields = {"product": "emtek", "length": "12 ft", "thickness": "3.5 in", "support": "span"}
    assert matload.calculate(**fields, case=3).allowable == approx(1200)


def test_a_machine_far_from_every_cell_is_not_derated():
    result = matload.calculate(
        **THIN | {"thickness": "5.5 in"},
        machine_weight="50000 lb",
        gauge="88 in",
        shoe_width="24 in",
        track_length="150 in",
    )
    assert result.published is None


@pytest.mark.parametrize("length, warned", [("19.4 ft", True), ("19.5 ft", True), ("20 ft", False)])
def test_an_offset_inferred_for_a_length_that_is_not_printed_is_warned_of(length, warned):
    def codes(**more):
        result = matload.calculate(**THIN | {"length": length}, case=6, **more)
        return [note.code for note in result.notes]

    assert ("offset-off-table" in codes()) == warned
    assert "offset-off-table" not in codes(offset="30 in")


@pytest.mark.parametrize("spans", [1, 2, 5])
@pytest.mark.parametrize("more", [{}, {"fastened": True}, {"fty": "30 ksi"}, {"fty": "36 ksi"}])
def test_the_boards_rating_holds_on_any_number_of_spans(spans, more):
    assert matload.calculate(**BOARD, spans=spans, **more).allowable == approx(488 / 144)


@pytest.mark.parametrize("seed", seeds(1))
def test_the_board_has_no_cliff(seed):
    random = Random(seed)
    stock = matload.read_case(**BOARD)
    paths = ["support.span", "criteria.deflection_limit"] + [
        f"member.{part}.{name}"
        for part in ("section", "alloy")
        for name in getattr(stock.member, part).__slots__
        if value_of(stock, f"member.{part}.{name}")
    ]
    easing = ["support.span", "criteria.deflection_limit", "member.alloy.e"]
    for path in paths * 3 + easing * 30:
        support = replace(stock.support, count=random.choice([1, 2, 3]), fastened=True)
        case = times(
            replace(stock, support=support), random.choice(easing), random.uniform(0.8, 1.2)
        )
        before, after = rated(case), rated(times(case, path, random.choice([0.97, 1.03])))
        if before and after:
            assert excess(before, after) <= 1.1, (path, case)


def test_no_span_is_offered_that_the_boards_rating_forbids():
    result = matload.calculate(**BOARD, spans=2, fastened=True, applied="600 psf")
    assert companions_of(result).longest_span < 16


@pytest.mark.parametrize("load", [2500, 3500, 3950])
def test_advice_holds_wherever_it_lets_the_machine_stand(load):
    fields = THIN | {"case": "outrigger", "load_length": "12 in", "applied": f"{load} lb"}
    clearance = clearance_needed(list(profile(matload.read_case(**fields))), load)
    for step in range(60):
        position = 6 + clearance + step * (180 - 2 * clearance) / 59
        assert matload.calculate(**fields, position=f"{position} in", wander="0 in").passes
    if clearance:
        assert not matload.calculate(
            **fields, position=f"{5.5 + clearance} in", wander="0 in"
        ).passes


def test_a_machine_that_may_stand_anywhere_gets_no_more_than_where_it_is_worst():
    fields = THIN | {"case": "outrigger", "load_length": "12 in"}
    least = min(stop.allowable for stop in profile(matload.read_case(**fields)))
    assert matload.calculate(**fields, wander="any").allowable == approx(least)


@pytest.mark.parametrize("load, named", [("100 psf", True), ("700 psf", False)])
def test_the_boards_rated_span_is_named_beside_a_longer_one(load, named):
    result = matload.calculate(**BOARD, applied=load)
    figures = side_figures(result, companions_of(result), Locale())
    assert any("manufacturer" in each.label and "16" in each.value for each in figures) == named
