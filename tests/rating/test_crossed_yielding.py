"""Crossed layers on ground that yields, against closed forms and statics."""

from math import cos, pi, sin
from random import Random

import numpy as np
import pytest

import matload
from matload.fields.cases import read_case
from matload.mechanics.errors import TippedError
from matload.mechanics.soil import BeamOnSoil
from matload.mechanics.stack.solver import Stack
from matload.model.load import Load
from matload.model.plan import Patch
from matload.studies.choice.pad_screening import Effort, LayerCapacity, Screen
from matload.supports.stack.yielding import YieldingSoil
from tests.mechanics.sampling import seeds
from tests.mechanics.stacks import random_stack, timbers
from tests.rating.test_crossed import CRIB, RIGID, crib, entries

YIELDS = {"soil": "10 psi/in", "bearing_limit": "10 psi", "yielding": "yes"}


def rigid_share(ratio=3):
    """Of Meyerhof's area, for a rigid plate that has lifted and sinks `ratio` times to yield.

    Its pressure is flat, then falls to zero over the last 1/ratio of the contact.
    """
    flat, sloping = 1 - 1 / ratio, 1 / ratio
    force = flat + sloping / 2
    return force**2 / (2 * (flat**2 / 2 + sloping / 2 * (flat + sloping / 3)))


@pytest.mark.parametrize("seed", seeds(12))
def test_a_yielded_stack_balances_and_presses_no_harder_than_the_limit(seed):
    random = Random(seed)
    layers, patches, modulus = random_stack(random, longest=10, whole_crossings=True)
    stack, bottom = Stack(layers, modulus), layers[-1]
    limit = stack.solve(patches, modulus).soil_pressure().value  # first yield is at these patches
    soil = YieldingSoil(modulus, limit)
    factor, solution = soil.bearing_load(stack, patches, 1e3, None, 1e-4)
    force, *moments = solution.applied()
    total = factor * sum(each.force for each in patches) + sum(x.total_weight for x in layers)
    assert solution.reaction().force == pytest.approx(total, rel=1e-5)
    assert solution.reaction()[1:] == pytest.approx(moments, abs=1e-5 * force * bottom.length)
    pressure = solution.soil_grid().pressure
    assert pressure.min() >= 0
    assert pressure.max() == pytest.approx(limit, rel=1e-9)
    along, across = (abs(each) / total for each in moments[:: 1 if len(layers) % 2 else -1])
    assert factor > 1
    assert total <= limit * (bottom.length - 2 * along) * (bottom.breadth - 2 * across)
    assert solution.settlement().value <= 3 * limit / modulus
    assert soil.borne(stack, [each.scaled(1.002 * factor) for each in patches], None) is None


def test_soil_that_has_not_yielded_is_elastic():
    stack, pad = Stack([timbers(4, 96), timbers(8, 96)], 50), [Patch.centred(50_000, 24, 24)]
    elastic = stack.solve(pad, 50)
    capped = stack.solve(pad, 50, pressure_limit=1.01 * elastic.soil_pressure().value)
    assert capped.unknowns == pytest.approx(elastic.unknowns)
    assert capped.yielded_area() == 0


@pytest.mark.parametrize(("force", "offset"), [(93_000, 0), (52_000, 24)])
def test_past_the_area_that_can_bear_there_is_no_equilibrium(force, offset):
    stack = Stack([timbers(8, 96), timbers(8, 96)], 10)
    with pytest.raises(TippedError):
        stack.solve([Patch.centred(force, 96, 12).shifted(0, offset)], 10, pressure_limit=10)


def test_one_layer_yields_as_the_exact_beam_does():
    layer = timbers(1, 192, depth=8)
    solved = Stack([layer], 10).solve([Patch(15_500, (-30, -10), (-6, 6))], 10, pressure_limit=10)
    beam = BeamOnSoil(192, layer.rigidity, 120, 10, pressure_limit=10)
    exact = beam.solve([Load(15_500, 66, 86), Load(layer.total_weight, 0, 192)])
    ((start, end),) = exact.yielded()
    assert solved.layers[0].moment().value == pytest.approx(exact.moment().value, rel=2e-3)
    assert solved.settlement().value == pytest.approx(exact.deflection().value, rel=2e-3)
    assert solved.yielded_area() == pytest.approx(12 * (end - start), abs=12 * 3)


def test_a_rigid_pad_bears_its_area_times_the_pressure():
    result = crib(**RIGID | YIELDS, side_by_side="2", contact_width="96 in", applied="40 kip")
    weight, check = 2 * 64 * 4 * 50, result.limits["bearing"]
    assert check.allowable == pytest.approx(96 * 96 * 10 - weight, rel=1e-4)
    assert check.demand == pytest.approx((40_000 + weight) / 96**2, rel=1e-4)


def test_off_centre_a_rigid_pad_bears_on_nearly_all_of_meyerhofs_area():
    # The load covers the top timbers from end to end, and stands 24 in along the bottom ones.
    fields = {"side_by_side": "2", "load_length": "96 in", "position_across": "72 in"}
    result = crib(**RIGID | YIELDS | fields, density="5 pcf")
    weight, load = 2 * 64 * 4 * 5, result.limits["bearing"].allowable
    meyerhof = 96 * (96 - 2 * 24 * load / (load + weight))
    assert rigid_share() == pytest.approx(0.987, abs=5e-4)
    assert (load + weight) / 10 == pytest.approx(rigid_share() * meyerhof, rel=2e-3)
    assert result.figures["effective_area"].value == pytest.approx((load + weight) / 10)
    assert {each.symbol: each.value for each in result.steps}["AM"] == pytest.approx(meyerhof)


def test_spreading_the_load_gains_bearing_and_costs_bending():
    fields = YIELDS | {"length": "16 ft", "crossed": "4 @ 16 ft", "thickness": "8 in"}
    fields |= {"bearing_limit": "2 psi", "applied": "40 kip"}
    yielding, elastic = crib(**fields), crib(**fields | {"yielding": "no"})
    assert yielding.limits["bearing"].allowable > 1.2 * elastic.limits["bearing"].allowable
    assert yielding.limits["moment"].demand > 1.02 * elastic.limits["moment"].demand
    assert yielding.limits["moment"].allowable < elastic.limits["moment"].allowable
    settlement = elastic.limits["deflection"].demand
    assert yielding.limits["deflection"].demand == pytest.approx(settlement, rel=1e-5)


def test_no_place_within_the_wander_bears_less():
    result = crib(**YIELDS, side_by_side="2", crossed="2 @ 10 ft", wander="9 in")
    stack, load = Stack([timbers(8, 96), timbers(8, 120)], 10), result.limits["bearing"].allowable

    def sinks_too_far(force, angle):
        x, y = 9 * cos(angle), 9 * sin(angle)
        total = force + (64 + 80) * 50
        if total > 10 * (96 - 2 * x * force / total) * (120 - 2 * y * force / total):
            return True
        try:
            found = stack.solve([Patch.centred(force, 24, 24).shifted(x, y)], 10, None, 10)
        except TippedError:
            return True
        return found.settlement().value > 3

    angles = np.linspace(0, pi / 2, 19)
    assert not any(sinks_too_far(0.99 * load, each) for each in angles)
    assert any(sinks_too_far(1.01 * load, each) for each in angles)


def test_a_moved_load_is_solved_again_on_the_yielding_ground():
    fields = YIELDS | {"side_by_side": "2", "applied": "60 kip"}
    moved = crib(**fields).plan.moved(9, 0).bearing
    there = crib(**fields, position="57 in").plan.bearing
    assert moved.yielded_area == there.yielded_area > 0
    assert moved.soil().pressure == pytest.approx(there.soil().pressure, abs=1e-3)
    assert moved.peak_pressure == 10
    # Further off, the ground does not bear it, and the elastic pressure shows by how much.
    sunk = crib(**fields).plan.moved(24, 0).bearing
    assert sunk.yielded_area == 0
    assert sunk.peak_pressure > 10


@pytest.mark.parametrize("pressure", ["4 psi", "9 psi", "40 psi"])
def test_the_pad_search_screens_by_the_rule_of_the_rating(pressure):
    fields = CRIB | YIELDS | {"bearing_limit": pressure, "wander": "6 in", "fb": "900 psi"}
    fields |= {"fv": "200 psi", "e": "1.2e6 psi"}
    result = matload.calculate(**fields)
    strength = result.limits["moment"].capacity, result.limits["shear"].capacity, np.inf
    sections = [LayerCapacity(timbers(count, 96), *strength) for count in (4, 8)]
    for share in (0.99, 1.02):
        case = read_case(entries(fields | {"applied": f"{share * result.allowable} lb"}))
        usage = Screen(case).usage(sections, 1.0, Effort(), whole=True)
        assert (usage.share <= 1) == (share < 1)
