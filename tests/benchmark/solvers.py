"""One solution, against general finite-element programs at equal accuracy."""

from functools import partial
from importlib.metadata import PackageNotFoundError, version
from itertools import count

from matload.mechanics.soil import BeamOnSoil
from matload.model.load import Load
from tests.benchmark import grillage, peers
from tests.benchmark.measuring import Row, medians, sized
from tests.validation.test_hetenyi import LOAD, REFERENCE_MATS, RIGIDITY
from tests.validation.test_stacks import REFERENCE_STACKS, peaks, under_float
from tests.validation.test_yielding_ground import strip_on

*_CRIB, CRIB_REFERENCE = REFERENCE_STACKS[1]
CRIB = under_float(*_CRIB)


# The validation page's oak mat on soft clay, under an 18,000 lb axle that is 12 in off centre.
YIELDING_MAT = (192.0, 1.109e9, 220.0, [(9e3, 62.0, 82.0), (9e3, 134.0, 154.0), (1156, 0.0, 192.0)])
YIELDS_AT = 13 / 24


def ours(length, rigidity, spring, loads, yields_at=None):
    strip = length, rigidity, spring
    beam = strip_on(*strip, yields_at) if yields_at else BeamOnSoil(*strip)
    shape = beam.solve([Load(*load) for load in loads])
    return shape.deflection().value, shape.moment().value, shape.shear().value


def within(tolerance, found, reference):
    return all(abs(a / b - 1) <= tolerance for a, b in zip(found, reference, strict=False))


def milliseconds(*actions):
    """Each is called three times running, as a load table would call it."""
    thrice = [lambda action=action: [action() for _ in range(3)] for action in actions]
    return [1000 * each / 3 for each in medians(thrice, 5)]


def speed_row(what, mine, theirs, least=None):
    mine, theirs = milliseconds(mine, theirs)
    measured = f"{theirs / mine:,.1f} times as fast: {mine:.2f} ms against {theirs:.1f} ms"
    target = (f"at least {least} times", theirs >= least * mine) if least else ()
    return Row(what, measured, *target)


def mats_against(name, peer):
    for number, mat in enumerate(REFERENCE_MATS[: sized(None, 1)], 1):
        modulus, places, *reference, _ = mat
        strip = (240.0, RIGIDITY, 12.0 * modulus, [(LOAD, float(x), float(x)) for x in places])
        assert within(1e-3, ours(*strip), reference)
        # Both peers have the same elements and springs, so the quick one finds the mesh.
        elements = next(n for n in count(8) if within(1e-3, peers.opensees(*strip, n), reference))
        assert within(1e-3, peer(*strip, elements), reference)
        used = len(peers.mesh(strip[0], strip[3], elements)) - 1
        what = f"Reference mat {number}, against {name} on {used} elements"
        yield speed_row(what, partial(ours, *strip), partial(peer, *strip, elements))


def yielding_mat_against(name):
    mine, peer = partial(ours, *YIELDING_MAT, YIELDS_AT), partial(peers.opensees, *YIELDING_MAT)
    reference = peer(600, YIELDS_AT)
    assert within(1e-3, mine(), reference)
    elements = next(n for n in count(8) if within(1e-3, peer(n, YIELDS_AT), reference))
    used = len(peers.mesh(YIELDING_MAT[0], YIELDING_MAT[3], elements)) - 1
    what = f"A mat on ground that yields, against {name} on {used} elements"
    return speed_row(what, mine, partial(peer, elements, YIELDS_AT), least=10)


def crib_against(name):
    assert within(0.01, peaks(*CRIB), CRIB_REFERENCE)
    sizes = (12, 6, 4, 3, 2)
    size = next(x for x in sizes if within(0.01, grillage.opensees(*CRIB, x), CRIB_REFERENCE))
    what = f"A two-layer crib, against {name} on elements of {size} in"
    return speed_row(what, partial(peaks, *CRIB), partial(grillage.opensees, *CRIB, size))


def solvers():
    try:
        opensees, pynite = (f"{name} {version(name)}" for name in ("openseespy", "PyNiteFEA"))
    except PackageNotFoundError:
        yield Row("Against OpenSees and PyNite", "not installed")
        return
    yield from mats_against(opensees, peers.opensees)
    yield from mats_against(pynite, peers.pynite)
    yield yielding_mat_against(opensees)
    yield crib_against(opensees)
