"""Crossed layers against reference solutions and OpenSees.

`python -m tests.validation.test_stacks` remakes the answers of OpenSees.
"""

import json
from random import Random

from matload.mechanics.stack.layers import Layer
from matload.mechanics.stack.solver import Stack
from matload.model.plan import Patch
from tests.benchmark.grillage import opensees
from tests.mechanics.stacks import random_stack, timbers
from tests.validation.comparison import DATA, Comparison

FILE = DATA / "opensees-stacks.jsonl"
PEAKS = ("moment", "shear", "settlement")
STACKS, ELEMENT = 50, 1.5
LOAD, MODULUS = 142_000.0, 50.0
# Layers as timbers and feet, the float, then each layer's moment and shear, and the settlement.
REFERENCE_STACKS = (
    (((4, 8), (8, 8)), (24, 48), (299_500, 12_865, 113_500, 4_805, 0.370)),
    (((4, 8), (8, 8)), (24, 24), (558_700, 24_844, 185_000, 7_866, 0.403)),
    (((4, 20), (8, 20)), (24, 48), (280_400, 12_767, 227_200, 6_215, 0.299)),
    (
        ((4, 4), (4, 8), (8, 12)),
        (24, 24),
        (215_500, 17_956, 296_300, 12_743, 199_300, 6_062, 0.306),
    ),
)


def peaks(layers, patches, modulus):
    solution = Stack(layers, modulus).solve(patches, modulus)
    found = [peak.value for each in solution.layers for peak in (each.moment(), each.shear())]
    return [*found, solution.settlement().value]


def under_float(sizes, sides):
    layers = [timbers(count, 12 * feet) for count, feet in sizes]
    return layers, [Patch.centred(LOAD, *sides)], MODULUS


def compared(stack, expected):
    names = [*PEAKS[:2] * len(stack[0]), PEAKS[2]]
    return list(map(Comparison._make, zip(names, expected, peaks(*stack), strict=True)))


def reference_stacks():
    return [compared(under_float(*stack), expected) for *stack, expected in REFERENCE_STACKS]


def comparisons():
    found = []
    for row in map(json.loads, FILE.read_text(encoding="utf-8").splitlines()):
        layers = [Layer(*each) for each in row["layers"]]
        patches = [Patch(*each) for each in row["patches"]]
        found += compared((layers, patches, row["modulus"]), row["peaks"])
    return found


def test_the_reference_stacks_are_within_a_fifth_of_a_percent():
    assert [each for stack in reference_stacks() for each in stack if each.difference > 2e-3] == []


def test_every_peak_is_within_a_percent_of_opensees():
    found = comparisons()
    assert sum(each.what == "settlement" for each in found) == STACKS
    assert [each for each in found if each.difference > 0.01] == []


def write_answers():
    lines = []
    for seed in range(STACKS):
        stack = json.dumps(random_stack(Random(seed), longest=12))
        layers, patches, modulus = json.loads(stack, parse_float=lambda x: float(f"{float(x):.6g}"))
        row = {"layers": layers, "patches": patches, "modulus": modulus}
        stack = [Layer(*each) for each in layers], [Patch(*each) for each in patches], modulus
        row["peaks"] = [float(f"{peak:.7g}") for peak in opensees(*stack, ELEMENT, even=True)]
        lines.append(json.dumps(row) + "\n")
    FILE.write_text("".join(lines), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    write_answers()
