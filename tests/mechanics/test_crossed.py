from itertools import pairwise
from random import Random

import numpy as np
import pytest
from scipy.interpolate import CubicSpline
from scipy.optimize import linprog

from matload.mechanics.errors import TippedError, UnsettledError
from matload.mechanics.soil import BeamOnSoil
from matload.mechanics.stack import newton
from matload.mechanics.stack.layers import crossings, split
from matload.mechanics.stack.solver import Stack
from matload.mechanics.stack.tipping import tipping_factor
from matload.model.load import Load
from matload.model.plan import Patch
from tests.mechanics.sampling import seeds, spread
from tests.mechanics.stacks import random_layers, random_patch, random_stack, timbers

CRIB = [timbers(4, 96), timbers(8, 96)]
FLOAT = Patch.centred(142_000, 24, 24)


def solved(layers, patches, modulus):
    return Stack(layers, modulus).solve(patches, modulus)


def peaks(solution):
    found = [peak.value for each in solution.layers for peak in (each.moment(), each.shear())]
    return [*found, solution.settlement().value]


@pytest.mark.parametrize("seed", seeds(25))
def test_each_layer_is_held_by_what_is_under_it(seed):
    layers, patches, modulus = random_stack(Random(seed), whole_crossings=True)
    solution = solved(layers, patches, modulus)
    force, *moments = solution.applied()
    assert force == pytest.approx(sum(patch.force for patch in patches))
    along = sum(each.force * Load(1, *each.x, each.skew_x).centroid for each in patches)
    assert moments[0] == pytest.approx(along)
    for index, layer in enumerate(layers):
        force += layer.total_weight
        reaction = solution.reaction(index)
        assert reaction.force == pytest.approx(force, rel=1e-5)
        assert reaction[1:] == pytest.approx(moments, abs=1e-5 * force * layer.length)


@pytest.mark.parametrize("seed", seeds(10))
def test_both_ends_of_every_timber_are_free(seed):
    solution = solved(*random_stack(Random(seed)))
    for each in solution.layers:
        for timber in range(each.layer.timbers):
            curves = each.curves(timber)
            assert curves.x[[0, -1]] == pytest.approx([0, each.layer.length])
            assert abs(curves.shear[[0, -1]]).max() < 1e-5 * solution.total
            assert abs(curves.moment[[0, -1]]).max() < 1e-5 * solution.total * each.layer.length
            assert abs(curves.moment).max() <= each.moment().value * (1 + 1e-6)


def mean_deflection(solved_layer, timber, zone):
    shape = CubicSpline(solved_layer.stations, solved_layer.deflections[timber])
    return shape.integrate(*zone) / (zone[1] - zone[0])


@pytest.mark.parametrize("seed", seeds(10))
def test_timbers_push_as_far_as_they_are_squeezed_and_never_pull(seed):
    solution = solved(*random_stack(Random(seed), longest=10))
    assert all(each.reactions.min() >= 0 for each in solution.layers)
    for upper, lower in pairwise(solution.layers):
        under, over = crossings(upper.layer, lower.layer), crossings(lower.layer, upper.layer)
        squeezed = [
            [mean_deflection(upper, i, a) - mean_deflection(lower, j, b) for j, a in under.items()]
            for i, b in over.items()
        ]
        expected = np.maximum(squeezed, 0) / (
            upper.layer.contact_compliance + lower.layer.contact_compliance
        )
        assert upper.pressures == pytest.approx(expected, abs=0.01 * expected.max())


@pytest.mark.parametrize("seed", seeds(10))
def test_a_mirrored_load_gives_the_mirrored_answer(seed):
    layers, patches, modulus = random_stack(Random(seed))
    found = solved(layers, patches, modulus)
    mirrored = [p._replace(x=(-p.x[1], -p.x[0]), skew_x=-p.skew_x) for p in patches]
    other = solved(layers, mirrored, modulus)
    assert peaks(other) == pytest.approx(peaks(found), rel=1e-4)
    flipped = np.flip(other.soil_pressures, axis=len(layers) % 2)
    assert flipped == pytest.approx(found.soil_pressures, abs=1e-4 * flipped.max())


@pytest.mark.parametrize("seed", seeds(25))
def test_one_layer_is_a_row_of_strips(seed):
    random = Random(seed)
    [layer], modulus = random_layers(random, 1, 30), spread(random, 1, 300)
    patch = random_patch(random, layer, 0.8)._replace(y=(-layer.width, layer.width), skew_y=0)
    layer = layer._replace(timbers=4)
    solution = solved([layer], [patch], modulus)
    loads = [
        Load(patch.force / 2, *patch.x, patch.skew_x).shifted(layer.length / 2),
        Load(layer.weight * layer.length, 0, layer.length),
    ]
    strip = BeamOnSoil(layer.length, layer.rigidity, modulus * layer.width).solve(loads)
    expected = [strip.moment().value, strip.shear().value, strip.deflection().value]
    # Under a load that nearly covers it, a strip has almost no moment to compare.
    small = [1e-4 * patch.force * 12, 1e-3 * patch.force, 0]
    for found, value, floor in zip(peaks(solution), expected, small, strict=True):
        assert found == pytest.approx(value, rel=0.005, abs=floor)
    idle = layer.weight / layer.width
    assert solution.soil_pressures[0] == pytest.approx(idle, rel=1e-3)


@pytest.mark.parametrize("seed", seeds(10))
def test_a_finer_mesh_changes_little(seed):
    layers, patches, modulus = random_stack(Random(seed), longest=10)
    fine = Stack(layers, modulus, refinement=4).solve(patches, modulus)
    *forces, settlement = peaks(solved(layers, patches, modulus))
    # The floor is for a layer that hardly bends.
    assert forces == pytest.approx(peaks(fine)[:-1], rel=0.01, abs=1e-3 * fine.total)
    assert settlement == pytest.approx(fine.settlement().value, rel=0.005)


@pytest.mark.parametrize("seed", seeds(10))
def test_the_answer_does_not_depend_on_the_start(seed):
    random = Random(seed)
    layers, patches, modulus = random_stack(random)
    stack = Stack(layers, modulus)
    other = stack.solve([Patch.centred(spread(random, 10, 1e6), 12, 12)], modulus / 4)
    expected = peaks(stack.solve(patches, modulus))
    assert peaks(stack.solve(patches, modulus, other)) == pytest.approx(expected, rel=1e-4)


def test_a_near_solution_saves_passes():
    stack = Stack([timbers(16, 192)] * 2, 50)
    cold = stack.solve([FLOAT], 50)
    assert stack.solve([FLOAT.scaled(1.05).shifted(0.5)], 50, cold).passes <= cold.passes / 2


def test_a_stiff_crib_is_a_rigid_footing():
    layers = [each._replace(rigidity=1e13, contact_compliance=1e-7) for each in CRIB]
    solution = solved(layers, [Patch.centred(100_000, 24, 48).shifted(10)], 50)
    total = 100_000 + sum(each.total_weight for each in layers)
    # Each bottom timber sinks level across its width; the outer one's axis is 42 in out.
    inertia = sum(96 * 12 * x**2 for x in range(-42, 43, 12))
    peak = total / 96**2 + 100_000 * 10 * 42 / inertia
    assert solution.soil_pressure().value == pytest.approx(peak, rel=2e-3)
    assert solution.soil_pressure().timber == 7
    assert solution.contact_area() == pytest.approx(96**2)


def test_the_far_side_lifts_off():
    solution = solved([timbers(4, 240, depth=4)], [FLOAT.shifted(-60)], 100)
    [*_, (start, end)] = solution.layers[0].lift_off(1)
    assert -60 < start < end <= 120
    assert solution.layers[0].uplift().value > 0
    assert solution.layers[0].lift_off(0) == []


def test_a_load_on_the_overhang_tips_its_timbers_at_the_load_that_statics_gives():
    layers = [timbers(4, 192), timbers(4, 96)]
    patch = Patch.centred(1.0, 12, 24).shifted(60)
    # Two timbers of 800 lb turn about the middle of the outer one below, 18 in out.
    tipping = 2 * 800 * 18 / (60 - 18)
    assert tipping_factor(layers, [patch]) == pytest.approx(tipping)
    stack = Stack(layers, 50)
    stack.solve([patch.scaled(0.99 * tipping)], 50)
    with pytest.raises(TippedError):
        stack.solve([patch.scaled(1.01 * tipping)], 50)


def can_stand(layers, patches):
    """Whether forces that only push can balance every timber, by linear programming."""
    supports = [crossings(*pair) for pair in pairwise(layers)]
    half = layers[-1].length / 2 - 2
    supports.append({-1: (-half, -half), -2: (half, half)})
    forces = [
        (n, i, j) for n, at in enumerate(supports) for i in range(layers[n].timbers) for j in at
    ]
    row = {(n, i): 0 for n, layer in enumerate(layers) for i in range(layer.timbers)}
    row = {timber: 2 * index for index, timber in enumerate(row)}
    matrix, known = np.zeros((2 * len(row), len(forces))), np.zeros(2 * len(row))
    for column, (n, i, j) in enumerate(forces):
        matrix[row[n, i] : row[n, i] + 2, column] = 1, np.mean(supports[n][j])
        if j >= 0:
            at = np.mean(crossings(layers[n + 1], layers[n])[i])
            matrix[row[n + 1, j] : row[n + 1, j] + 2, column] = -1, -at
    for (n, _), index in row.items():
        known[index] = layers[n].weight * layers[n].length
    for load, shares in split(layers[0], patches):
        known[: 2 * len(shares)] += np.outer(
            shares, [load.force, load.force * load.centroid]
        ).ravel()
    return linprog(np.zeros(len(forces)), A_eq=matrix, b_eq=known).success


@pytest.mark.parametrize("seed", seeds(30))
def test_a_stack_tips_only_if_no_forces_can_hold_it(seed):
    random = Random(seed)
    layers = random_layers(random, random.choice([2, 3, 4]), 10)
    patches = [random_patch(random, layers[0]) for _ in range(random.choice([1, 2]))]
    if can_stand(layers, patches):
        assert solved(layers, patches, 50).reaction().force > 0
    else:
        with pytest.raises(TippedError):
            solved(layers, patches, 50)


def test_loads_at_opposite_corners_tip_an_inner_timber():
    layers = [timbers(8, 96), timbers(8, 96), timbers(4, 96)]
    corners = [Patch.centred(50_000, 12, 12).shifted(d, d) for d in (-40, 40)]
    assert tipping_factor(layers, corners) > 1
    assert not can_stand(layers, corners)
    with pytest.raises(TippedError):
        solved(layers, corners, 50)


def test_a_stack_that_has_not_settled_gives_no_result(monkeypatch):
    monkeypatch.setattr(newton, "MOST_PASSES", 2)
    with pytest.raises(UnsettledError):
        solved([timbers(16, 192)] * 2, [FLOAT], 50)


def test_with_no_load_a_stack_sinks_by_its_weight():
    solution = solved([timbers(8, 96)] * 2, [], 50)
    assert solution.settlement().value == pytest.approx(24 * 50 / 1728 / 50, rel=1e-4)


@pytest.mark.parametrize(
    ("layers", "patch", "cause"),
    [
        ([timbers(12, 96), timbers(8, 96)], FLOAT, "nothing under it"),
        ([timbers(4, 96), timbers(1, 96)], FLOAT, "one support"),
        (CRIB, FLOAT.shifted(0, 20), "off the top layer"),
        (CRIB, FLOAT.scaled(-1), "cannot pull"),
    ],
)
def test_what_has_no_solution_is_refused(layers, patch, cause):
    with pytest.raises(ValueError, match=cause):
        solved(layers, [patch], 50)
