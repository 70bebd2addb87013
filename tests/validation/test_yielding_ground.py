"""Springs that yield, against OpenSees and the method's check values.

`python -m tests.validation.test_yielding_ground` remakes the answers of OpenSees.
"""

import json
from random import Random

from matload.mechanics.soil import BeamOnSoil
from matload.model.load import Load
from tests.benchmark.peers import opensees
from tests.validation.comparison import DATA, Comparison
from tests.validation.test_opensees import PEAKS, random_mat

FILE = DATA / "opensees-yielding-mats.jsonl"
MATS, ELEMENTS = 100, 600
LOAD_AT_DEPTH = "load that sinks it as far"


def random_yielding_mat(seed):
    """A strip as the peer takes it, and a yield depth between those of collapse and first yield."""
    _, strip = random_mat(1000 + seed)
    length, _, spring, loads = strip
    force = sum(each for each, *_ in loads)
    centre = sum(each * (start + end) / 2 for each, start, end in loads) / force
    collapses = force / (2 * min(centre, length - centre) * spring)
    first_yields, *_ = opensees(*strip, ELEMENTS)
    share = Random(seed).uniform(0.2, 0.9)
    return strip, float(f"{collapses + share * (first_yields - collapses):.6g}")


def strip_on(length, rigidity, spring, yields_at):
    """A strip 12 in wide."""
    return BeamOnSoil(length, rigidity, spring, spring / 12, pressure_limit=spring / 12 * yields_at)


def comparisons():
    found = []
    for row in map(json.loads, FILE.read_text(encoding="utf-8").splitlines()):
        *strip, loads = row["strip"]
        beam, loads = strip_on(*strip, row["yields_at"]), [Load(*load) for load in loads]
        shape = beam.solve(loads)
        assert shape.yielded()
        found += [Comparison(peak, row[peak], getattr(shape, peak)().value) for peak in PEAKS]
        factor, _ = beam.factor_at_depth(loads, [], row["deflection"])
        found.append(Comparison(LOAD_AT_DEPTH, 1.0, factor))
    return found


def rigid_strip():
    """192 × 12 in on 10 psi/in that yields at 10 psi, loaded 48 in from an end."""
    beam, load = strip_on(192.0, 1e15, 120.0, 1.0), [Load.centred(1.0, 48.0)]
    first, bearing = (beam.factor_at_depth(load, [], depth).factor for depth in (1.0, 3.0))
    return [
        Comparison("First yield, lb", 120 * 3 * 48 / 2, first),
        Comparison("Bearing load, lb", 120 * 2 * 48 * 75 / 76, bearing),
    ]


def oak_axle():
    """26 in of a 16 ft × 8 in oak mat, under two wheels 20 in wide and 72 in apart."""
    limit, modulus, found = 660 / 144, 1320 / 144 / (26 / 24), []
    beam = BeamOnSoil(192.0, 1e6 * 26 * 8**3 / 12, 26 * modulus, modulus, limit)
    weight = [Load(50 / 1728 * 26 * 8 * 192, 0.0, 192.0)]
    for place, offset, expected in (
        ("centred", 0, (17_530, 21_720)),
        ("12 in off centre", 12, (17_080, 18_920)),
    ):
        wheels = [Load.centred(0.5, x + offset, 20.0) for x in (60.0, 132.0)]
        for what, times, load in zip(
            ("First yield", "Bearing load"), (1, 3), expected, strict=True
        ):
            factor, _ = beam.factor_at_depth(wheels, weight, times * limit / modulus)
            found.append(Comparison(f"{what}, {place}, lb", load, factor))
    return found


def test_every_peak_and_load_is_within_a_tenth_of_a_percent():
    found = comparisons()
    assert len(found) == MATS * (len(PEAKS) + 1)
    assert [each for each in found if each.difference > 1e-3] == []


def test_the_check_values_are_within_a_tenth_of_a_percent():
    assert [each for each in (*rigid_strip(), *oak_axle()) if each.difference > 1e-3] == []


def write_answers():
    with FILE.open("w", encoding="utf-8", newline="\n") as file:
        for strip, yields_at in map(random_yielding_mat, range(MATS)):
            peaks = (float(f"{peak:.8g}") for peak in opensees(*strip, ELEMENTS, yields_at))
            row = {"strip": strip, "yields_at": yields_at} | dict(zip(PEAKS, peaks, strict=True))
            print(json.dumps(row), file=file)


if __name__ == "__main__":
    write_answers()
