"""Each search that skips positions, slews or seats finds what trying them all would find."""

from itertools import product
from math import inf
from random import Random

import numpy as np
import pytest
from pytest import approx

import matload
from matload.model.load import Load
from tests.mechanics.sampling import seeds
from tests.rating.brute_force import Member, track_loads
from tests.rating.test_search import inches, machine_positions, mat_on_spans, wandering

OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 1"}
# A load that is held with no wander is also on the mat's centre line, where more width carries.
ONLY_UNDER_THE_LOAD = {"sharing": "none"}
STRESSED = ("moment", "shear")


def excavator(random, lifting=True):
    machine = {
        "operating_weight": f"{random.randint(15, 45)} t",
        "gauge": inches(random.uniform(80, 105)),
        "shoe_width": inches(random.uniform(20, 34)),
        "track_length": inches(random.uniform(130, 170)),
    }
    lift = {"lifted_load": f"{random.randint(500, 3000)} kg", "reach": f"{random.randint(4, 9)} m"}
    return machine | lift if lifting else machine


def oak(random):
    length, thickness = random.choice([16, 20, 24]), random.choice([8, 10, 12])
    return OAK | {"length": f"{length} ft", "thickness": f"{thickness} in"}


def least_when_held(fields, positions, slews):
    """The least that each limit allows, of ratings that search nothing."""
    least = {}
    for position, slew in product(positions, slews):
        held = {"position": inches(position), "wander": "0 in"}
        held |= {} if slew is None else {"slew": f"{slew} deg"}
        for limit, check in matload.calculate(**fields | held).limits.items():
            if check and check.allowable is not None:
                least[limit] = min(least.get(limit, inf), check.allowable)
    return least


def assert_none_is_worse(result, least, coarseness, missed=0.002):
    """The grid may step over the worst by `coarseness`. The search may miss it by `missed`."""
    assert least
    for limit, allowable in least.items():
        if limit in result.limits:
            found = result.limits[limit].allowable
            assert allowable * (1 - coarseness) <= found <= allowable * (1 + missed), limit


@pytest.mark.parametrize("seed", seeds(6))
def test_a_lifting_machine_on_mats_laid_along_or_on_its_own_row(seed):
    random = Random(seed)
    fields = oak(random) | excavator(random) | {"cu": f"{random.randint(300, 1500)} psf"}
    if seed % 2:
        fields |= {"layout": "per-track", "length": "6 ft", "wander": "8 in"}
        middle, wander = 36, 8
    else:
        fields |= {"layout": "lengthwise", "length": "20 ft", "wander": "30 in"}
        fields |= ONLY_UNDER_THE_LOAD
        middle, wander = 120, 30
    positions = np.linspace(middle - wander, middle + wander, 9)
    least = least_when_held(fields, positions, range(0, 91, 6))
    # Yielded ground counts only up to the bearing load, which is higher in a better place.
    bearing = least["bearing"]
    least = {x: load for x, load in least.items() if x not in STRESSED or load <= bearing}
    assert_none_is_worse(matload.calculate(**fields), least, 0.03)


@pytest.mark.parametrize("seed", seeds(6))
def test_duerrs_method_tries_only_the_ends_and_the_middle_of_the_wander(seed):
    random = Random(seed)
    fields = oak(random) | {"method": "duerr", "bearing_limit": f"{random.randint(800, 5000)} psf"}
    load, slews = [
        ({"float_diameter": inches(random.uniform(14, 36))}, [None]),
        (excavator(random), range(0, 91, 5)),
        (excavator(random) | {"layout": "lengthwise"}, range(0, 91, 5)),
    ][seed % 3]
    fields["length"], middle = "20 ft", 120
    if seed % 3 != 1:
        fields |= ONLY_UNDER_THE_LOAD
    least = least_when_held(fields | load, np.linspace(middle - 20, middle + 20, 9), slews)
    result = matload.calculate(**fields | load, wander="20 in")
    assert result.computed == approx(min(least.values()), rel=2e-3)


@pytest.mark.parametrize("seed", seeds(4))
def test_a_lifting_machine_over_a_crossing(seed):
    random = Random(seed)
    fields = oak(random) | excavator(random) | {"cu": "2000 psf", "bearing_length": "30 in"}
    fields |= {"opening": inches(random.uniform(60, 130))} | ONLY_UNDER_THE_LOAD
    length = 12 * int(fields["length"].split()[0])
    least = least_when_held(fields, np.linspace(0.2, 0.8, 25) * length, range(0, 91, 15))
    assert_none_is_worse(matload.calculate(**fields), least, 0.1)


@pytest.mark.parametrize("seed", seeds(8))
def test_no_seat_allows_more_than_the_one_that_is_interpolated(seed):
    random = Random(seed)
    load = random.choice([excavator(random), excavator(random, False), {"truck": "HS20"}])
    ground = random.choice([{"cu": f"{random.randint(500, 9000)} psf"}, {"phi": "36 deg"}])
    opening, setback = random.uniform(48, 110), random.choice([0, 12])
    fields = oak(random) | load | ground | {"opening": inches(opening), "setback": inches(setback)}
    fields |= {"depth": "2 ft", "bank_slope": "1.5:1"} if seed % 3 else {"buried": True}
    result = matload.calculate(**fields)
    longest = (result.case.length - result.case.support.clear) / 2
    seats = np.linspace(12, longest - 1e-3, 25)
    best = max(matload.calculate(**fields, bearing_length=inches(x)).computed for x in seats)
    assert result.computed >= best * (1 - 1e-3)


@pytest.mark.parametrize("seed", seeds(8))
def test_the_demands_at_a_lighter_load_are_the_worst_of_every_placing(seed):
    random = Random(seed)
    fields = wandering(random, on_soil=seed % 4) | {"self_weight": True, "layout": "across"}
    fields |= {"machine_weight": "30000 lb", "shoe_width": "24 in", "track_length": "120 in"}
    fields |= {"eccentricity": inches(random.uniform(3, 25)), "published_cap": False}
    load = random.uniform(0.1, 0.9) * matload.calculate(**fields).allowable
    member = Member(matload.calculate(**fields, applied=f"{max(load, 1.0):.1f} lb"))
    machine = member.case.loading
    placings = [
        track_loads(machine, x, slew, member.strip.width)
        for x in machine_positions(member, machine.gauge, machine.shoe_width, 13)
        for slew in range(-90, 91, 10)
    ]
    for limit in member.reached():
        worst = member.greatest_demand(limit, placings, member.case.applied)
        assert member.limits[limit].demand >= worst * (1 - 2e-3), limit


@pytest.mark.parametrize("seed", seeds(6))
def test_the_greatest_reactions_are_those_of_every_position(seed):
    random = Random(seed)
    fields = mat_on_spans(random, seed % 3 + 2) | {"fastened": True, "self_weight": False}
    extent = random.choice([0, 12])
    result = matload.calculate(**fields, case="point", load_length=inches(extent))
    member, half = Member(result), extent / 2
    first = 0 if member.supports[0] > 12 else member.supports[0]
    positions = member.positions(first + half, member.length - first - half, 400, (-half, half))
    reactions = [
        member.beams[0].solve([Load.centred(result.allowable, x, extent)]).reactions
        for x in positions
    ]
    found = [each.greatest for each in result.reactions]
    assert found == approx(np.max(reactions, axis=0), rel=2e-3)


@pytest.mark.parametrize("seed", seeds(4))
def test_each_limit_of_a_stack_takes_the_worst_place_within_the_wander(seed):
    random = Random(seed)
    fields = OAK | {"length": "8 ft", "thickness": f"{random.choice([6, 8, 12])} in"}
    fields |= {"crossed": random.choice(["2 @ 8 ft", "3 @ 10 ft x 6 in", "2 @ 8 ft; 2 @ 10 ft"])}
    fields |= {"float_diameter": inches(random.uniform(16, 26)), "side_by_side": 2}
    fields |= {"cu": f"{random.randint(300, 4000)} psf"}
    least = {}
    for y in np.linspace(0, 12, 13):
        rim = (144 - y**2) ** 0.5
        held = fields | {"position_across": inches(48 + y)}
        for limit, load in least_when_held(held, (48, 48 + rim), [None]).items():
            least[limit] = min(least.get(limit, inf), load)
    # A stack's search ends in steps of an eighth of the wander.
    assert_none_is_worse(matload.calculate(**fields, wander="12 in"), least, 0.03, missed=0.005)
