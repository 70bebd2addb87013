"""Where a layer bears on the next one, or on the soil."""

from typing import NamedTuple

import numpy as np

from matload.mechanics.stack.band import Springs
from matload.mechanics.stack.layers import Layer, crossings
from matload.mechanics.stack.mesh import Floats, Indices, Mesh

# The soil presses evenly on each part of a timber, up to this long.
SOIL_CELL = 3.0


class ContactFace(NamedTuple):
    """The stretches over which some of a layer's `timbers` are pressed, on one side.

    Each row of `means` gives a stretch's mean deflection from a timber's unknowns.
    """

    timbers: slice
    starts: Floats
    ends: Floats
    means: Floats


class Joint(NamedTuple):
    """One spring for each timber of the upper layer (rows) at each of its supports (columns).

    `lower` is None on the soil.
    """

    upper: ContactFace
    lower: ContactFace | None
    areas: Floats


def between(upper: Layer, upper_mesh: Mesh, lower: Layer, lower_mesh: Mesh) -> Joint:
    """The joint between two layers, with a spring wherever their timbers cross."""
    under, over = crossings(upper, lower), crossings(lower, upper)
    if len(over) < upper.timbers:
        raise ValueError("a timber has nothing under it")
    if len(under) < 2:
        raise ValueError("a timber cannot stand on one support")
    starts, ends = np.array(list(under.values())).T
    above = ContactFace(slice(0, upper.timbers), starts, ends, upper_mesh.spread(starts, ends))
    starts, ends = np.array(list(over.values())).T
    below = ContactFace(
        slice(min(under), max(under) + 1), starts, ends, lower_mesh.spread(starts, ends)
    )
    return Joint(above, below, (ends - starts)[:, None] * (above.ends - above.starts))


def on_soil(layer: Layer, mesh: Mesh) -> Joint:
    """The joint between the bottom layer and the soil, with a spring under each cell."""
    edges = mesh.divided(min(SOIL_CELL, mesh.sizes.max() / 4))
    starts, ends = edges[:-1], edges[1:]
    face = ContactFace(slice(0, layer.timbers), starts, ends, mesh.spread(starts, ends))
    return Joint(face, None, np.full((layer.timbers, 1), layer.width) * (ends - starts))


def springs(joint: Joint, meshes: list[Mesh], numbers: list[Indices]) -> Springs:
    """A joint's springs, in terms of the stack's unknowns.

    `meshes` and `numbers`, each timber's unknowns, start with the joint's upper layer.
    """
    unknowns, weights = _side(joint.upper, meshes[0], numbers[0])
    if joint.lower:
        others, pushes = _side(joint.lower, meshes[1], numbers[1])
        unknowns = np.concatenate([unknowns, others.swapaxes(0, 1)], axis=2)
        weights = np.concatenate([weights, -pushes.swapaxes(0, 1)], axis=2)
    return Springs(unknowns.reshape(joint.areas.size, -1), weights.reshape(joint.areas.size, -1))


def _side(face: ContactFace, mesh: Mesh, numbers: Indices) -> Springs:
    touched = mesh.touched(face.starts, face.ends)
    unknowns = numbers[face.timbers][:, touched]
    weights = face.means[np.arange(len(touched))[:, None], touched]
    return Springs(unknowns, weights[None].repeat(len(unknowns), 0))
