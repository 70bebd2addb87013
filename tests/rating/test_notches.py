"""A working machine has a worst slew to each side, with a notch between them."""

import pytest

import matload
from tests.rating.brute_force import Member, track_loads
from tests.rating.test_search import assert_worst_found, machine_positions

NAMES = ("length", "thickness", "soil", "gauge", "shoe_width", "track_length", "eccentricity")
CASES = {
    "mirror images at the centre, of which one leads higher": (
        "30.76 ft, 26.07 in, 0.67 psi/in, 80 in, 20 in, 90 in, 29 in"
    ),
    "a top beside a slew of 0, which is itself lower than the other side": (
        "15.4 ft, 9.08 in, 3.12 psi/in, 107 in, 29 in, 129 in, 32 in"
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_both_sides_are_climbed(name):
    fields = dict(zip(NAMES, CASES[name].split(", "), strict=True)) | {"sharing": "none"}
    result = matload.calculate(product="emtek", machine_weight="60000 lb", wander="any", **fields)
    member, machine = Member(result), result.case.loading
    placings = [
        track_loads(machine, x, slew, member.strip.width)
        for x in machine_positions(member, machine.gauge, machine.shoe_width, 21)
        for slew in range(-36, 37, 6)
    ]
    assert_worst_found(member, placings, 1e-2)
