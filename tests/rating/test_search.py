"""Each limit's allowable load brings the worst placing to capacity, and no placing past it."""

from itertools import pairwise, product
from random import Random

import pytest
from pytest import approx

import matload
from matload.model.load import Load
from tests.mechanics import finite_elements
from tests.mechanics.sampling import seeds, spread
from tests.rating.brute_force import Member, track_loads


def inches(value):
    return f"{value:.5f} in"


def mat_on_soil(random, shortest=144):
    return {
        "product": "emtek",
        "length": inches(random.uniform(shortest, 480)),
        "thickness": inches(spread(random, 2.75, 16)),
        "soil": f"{spread(random, 0.5, 200):.4f} psi/in",
        "bearing_limit": f"{spread(random, 500, 8000):.0f} psf",
        "self_weight": random.random() < 0.8,
    }


def mat_on_spans(random, count, shortest=24):
    span = max(spread(random, 24, min(300, 900 / count)), shortest / count)
    overhang = random.choice([0.001, 6, random.uniform(13, 13 + span / 3)])
    return {
        "product": "emtek",
        "span": inches(span),
        "spans": count,
        "length": inches(span * count + 2 * overhang),
        "thickness": inches(spread(random, 3.5, 12)),
        "bearing_length": "4 in",
        "fc_perp": "600 psi",
        "fastened": random.random() < 0.5,
        "self_weight": random.random() < 0.8,
    }


def assert_worst_found(member, placings, coarseness=1e-3):
    """The brute force may step over a top by `coarseness`. The search may miss it by 0.1 %."""
    for limit in member.reached():
        assert 1 - coarseness <= member.utilization(limit, placings) <= 1.001, limit


@pytest.mark.parametrize("seed", seeds(15))
def test_with_self_weight_a_refined_mesh_is_at_capacity_under_each_allowable_load(seed):
    random = Random(seed)
    fields = mat_on_soil(random) | {"self_weight": True}
    places = [(random.randint(1, 9), random.randint(6, 110), random.choice([0, 24])) for _ in "ab"]
    text = "; ".join(f"{f} kip @ {x} in" + f" .. {x + c} in" * (c > 0) for f, x, c in places)
    member = Member(matload.calculate(**fields, loads=text))
    beam, total = member.beams[0], sum(force for force, *_ in places)
    assert member.reached()
    for limit in member.reached():
        check = member.limits[limit]
        loads = [(check.allowable * f / total, x, x + c, 0) for f, x, c in places]
        peaks = finite_elements.on_soil(
            beam.length, beam.rigidity, beam.spring, [*loads, *member.weights]
        )
        pressure = peaks.deflection * member.case.support.modulus
        assert getattr(peaks, limit, pressure) == approx(check.capacity, rel=1e-3)


@pytest.mark.parametrize("seed", seeds(12))
def test_a_point_load_takes_the_worst_position(seed):
    random = Random(seed)
    count, extent = seed % 12 + 1, random.choice([0, spread(random, 1, 23)])
    fields = mat_on_spans(random, count)
    member = Member(matload.calculate(**fields, case="point", load_length=inches(extent)))
    first, half = member.supports[0], member.case.loading.load_length / 2
    if first > 12:  # a long overhang is stood on
        first = 0
    positions = member.positions(first + half, member.length / 2, 24 * count + 1, (-half, half))
    assert_worst_found(member, [[Load.centred(1, x, 2 * half)] for x in positions], 5e-3)


@pytest.mark.parametrize("seed", seeds(12))
def test_a_uniform_load_takes_the_worst_spans(seed):
    count = seed % 6 + 1 if seed < 12 else seed % 9 + 1
    member = Member(matload.calculate(**mat_on_spans(Random(seed), count), case="uniform"))
    edges = member.supports
    if edges[0] > 12:
        edges = [0, *edges, member.length]
    bays = [Load(member.strip.width * (end - start), start, end) for start, end in pairwise(edges)]
    placings = [
        [bay for bay, loaded in zip(bays, pattern, strict=True) if loaded]
        for pattern in product((0, 1), repeat=len(bays))
    ]
    placings.append([Load(member.strip.width * member.length, 0, member.length)])
    assert_worst_found(member, placings, 1e-4)


@pytest.mark.parametrize("seed", seeds(6))
def test_persons_on_a_continuous_plank_take_the_worst_position(seed):
    random = Random(seed)
    count, persons = random.randint(2, 5), random.choice([2, 3])
    result = matload.calculate(
        product="plank",
        use="scaffold",
        size="2x10",
        species="Southern Pine",
        grade="No. 1",
        span=inches(random.uniform(24, 120)),
        spans=count,
        fastened=random.random() < 0.5,
        case=f"{'two' if persons == 2 else 'three'}-person",
    )
    member, placings = Member(result), []
    for group in ((0,), (-18, 18) if persons == 2 else (-18, 0, 18)):
        for x in member.positions(group[-1], member.length / 2, 25 * count, group):
            placings.append([Load.centred(1 / persons, x + each) for each in group])
    assert_worst_found(member, placings, 5e-3)


def machine_positions(member, gauge, extent, count):
    half, centre = (gauge + extent) / 2, member.case.loading.placement.position
    centre, wander = centre or member.length / 2, member.case.loading.placement.wander or 1e9
    start, end = max(half, centre - wander), min(member.length - half, centre + wander)
    edges = [(side * gauge + edge * extent) / 2 for side in (-1, 1) for edge in (-1, 1)]
    return member.positions(start, end, count, edges)


def wandering(random, on_soil):
    fields = (
        mat_on_soil(random, 160) if on_soil else mat_on_spans(random, random.randint(1, 4), 160)
    )
    middle = float(fields["length"].split()[0]) / 2
    return fields | {
        "gauge": inches(random.uniform(60, 110)),
        "position": random.choice(["centre", inches(middle + random.uniform(-5, 5))]),
        "wander": random.choice(["12 in", "36 in", "any"]),
        "sharing": "none",
    }


@pytest.mark.parametrize("seed", [*seeds(8), 71])  # 71: a hump of shear far from the trial load
def test_an_axle_takes_the_worst_position(seed):
    random = Random(seed)
    extent = random.choice([0, 10, 24])
    fields = wandering(random, on_soil=seed % 2)
    member = Member(matload.calculate(**fields, case="wheeled", load_length=inches(extent)))
    gauge = member.case.loading.gauge
    placings = [
        [Load.centred(0.5, x + side * gauge / 2, extent) for side in (-1, 1)]
        for x in machine_positions(member, gauge, extent, 81)
    ]
    assert_worst_found(member, placings, 1e-2)


@pytest.mark.parametrize("seed", seeds(4))
def test_a_working_machine_takes_the_worst_position_and_slew(seed):
    random = Random(seed)
    result = matload.calculate(
        **wandering(random, on_soil=seed % 2),
        machine_weight="30000 lb",
        shoe_width=inches(random.uniform(18, 36)),
        track_length=inches(random.uniform(80, 160)),
        eccentricity=inches(random.uniform(3, 29)),
    )
    member, machine = Member(result), result.case.loading
    positions = machine_positions(member, machine.gauge, machine.shoe_width, 15)
    placings = [
        track_loads(machine, x, slew, member.strip.width)
        for x, slew in product(positions, range(-90, 91, 6))
    ]
    assert_worst_found(member, placings, 5e-2)


def test_a_load_that_at_first_relieves_the_weight_of_long_overhangs():
    result = matload.calculate(
        product="timber",
        thickness="48 in",
        length="384 in",
        span="48 in",
        spans=2,
        fastened=True,
        case="wheeled",
        gauge="28 in",
    )
    member = Member(result)
    placings = [
        [Load.centred(0.5, x + side * 14) for side in (-1, 1)]
        for x in machine_positions(member, 28, 0, 49)
    ]
    assert_worst_found(member, placings)


@pytest.mark.parametrize("sharing", ["none", "spread"])
@pytest.mark.parametrize("eccentricity", [30, 36, 39])
def test_a_machine_near_tipping_is_worst_just_off_the_front(eccentricity, sharing):
    result = matload.calculate(
        **mat_on_soil(Random(eccentricity), 160),
        sharing=sharing,
        machine_weight="30000 lb",
        gauge="90 in",
        shoe_width="24 in",
        track_length="80 in",
        eccentricity=inches(eccentricity),
        wander="0 in",
    )
    member, machine = Member(result), result.case.loading
    slews = [tenths / 10 for tenths in range(0, 900, 5)]
    toe = min(48, 12 + 2 * member.case.member.thickness) * (sharing == "spread")
    placings = [track_loads(machine, member.length / 2, each, 12, toe) for each in slews]
    assert_worst_found(member, placings)
