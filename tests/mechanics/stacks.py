"""Stacks of crossed timbers for the tests: plain ones, and seeded random ones."""

from matload.mechanics.stack.layers import Layer
from matload.mechanics.stack.tipping import tipping_factor
from matload.model.plan import Patch
from tests.mechanics.sampling import spread


def timbers(count, length, width=12.0, depth=12.0, e=1.2e6):
    """A layer of wood at 50 pcf, with E⊥ = E/30."""
    rigidity, weight = e * width * depth**3 / 12, 50 / 1728 * width * depth
    return Layer(count, float(length), float(width), rigidity, weight, depth / 2 / (e / 30))


def random_layers(random, count, longest=16, whole_crossings=False):
    """Each is long enough for the one above; the outer timbers of some carry nothing.

    A timber that ends part of the way across another presses off that one's axis, and beams that
    do not twist lose that small moment. `whole_crossings` leaves such stacks out.
    """
    layers = []
    for _ in range(count):
        least = max(48, layers[-1].breadth) if layers else 48
        length = random.choice([least, least + 12 * random.randint(0, longest - 4)])
        width = random.choice([12, 12, 12, 11.5, 10, 13.8])
        depth = random.choice([3.5, 5.5, 7.5, 8, 12])
        e = 1e5 * random.randint(9, 18)
        layer = timbers(random.randint(3, longest * 3 // 4), length, width, depth, e)
        if whole_crossings and layers:
            layer = layer._replace(timbers=min(layer.timbers, int(layers[-1].length / width)))
        layers.append(layer)
    return layers


def random_patch(random, top, reach=1.0):
    zones = []
    for size in (top.length, top.breadth):
        extent = random.uniform(6, min(size, 96))
        centre = reach * random.uniform(-1, 1) * (size - extent) / 2
        zones.append((centre - extent / 2, centre + extent / 2))
    skews = (random.choice([0, random.uniform(-1, 1)]) for _ in zones)
    return Patch(spread(random, 5000, 200_000), *zones, *skews)


def random_stack(random, counts=(2, 2, 3, 4), longest=16, whole_crossings=False):
    """Layers, loads that they carry with room against tipping, and a soil modulus."""
    while True:
        layers = random_layers(random, random.choice(counts), longest, whole_crossings)
        patches = [random_patch(random, layers[0], 0.6) for _ in range(random.choice([1, 1, 2]))]
        if all(tipping_factor(layers, [patch]) > 10 for patch in patches):
            return layers, patches, spread(random, 3, 300)
