"""Finds where beams on one-way springs come to rest.

The energy ½·u·K·u + ½·Σ c·max(g, 0)² − f·u, where g is a spring's shortening, is convex and
piecewise quadratic. Newton's method with an exact line search therefore reaches its minimum.
"""

from typing import NamedTuple, Protocol

import numpy as np

from matload.mechanics.soil import UnsettledError
from matload.mechanics.stack.band import Band
from matload.mechanics.stack.mesh import Floats
from matload.mechanics.stack.tipping import TippedError

MOST_PASSES = 200
# A stack that stands has all but settled by this pass.
_USUAL_PASSES = 40
# At rest, no node is out of balance by more than this share of all the load.
_BALANCED = 1e-7
# An open spring keeps this share of its stiffness in the tangent, and none in the forces, so
# that a timber which has lifted stays solvable.
_OPEN_STIFFNESS = 1e-7


class TippedDisplacement(NamedTuple):
    """The displacements, in inches, beyond which the structure is taken to have tipped.

    One timber that turns over among others moves slowly, so after the usual number of passes the
    `late` displacement counts too.
    """

    early: float
    late: float


class Structure(Protocol):
    """What `settle` needs of a structure. The stack in `solver` provides it."""

    band: Band

    def shortenings(self, unknowns: Floats) -> Floats: ...

    def bending(self, unknowns: Floats) -> Floats: ...

    def reactions(self, forces: Floats) -> Floats: ...


def settle(
    structure: Structure,
    stiffness: Floats,
    loads: Floats,
    start: Floats | None,
    tipped: TippedDisplacement,
) -> tuple[Floats, Floats, int]:
    """Find the equilibrium: the displacements, the springs' forces and the matrices factored.

    Raises TippedError or UnsettledError if there is none.
    """
    band, storage = structure.band, structure.band.blank()
    total = loads[::2].sum()
    factored, factor, passes = None, storage, 0
    if start is None:  # as if every spring could pull
        factored, factor, passes = stiffness > 0, band.factor(stiffness, storage), 1
        start = band.solve(factor, loads)
    unknowns = start
    for count in range(MOST_PASSES):
        shortenings = structure.shortenings(unknowns)
        forces = stiffness * np.maximum(shortenings, 0.0)
        unbent = loads - structure.bending(unknowns)
        unbalanced = unbent - structure.reactions(forces)
        if abs(unbalanced).max() <= _BALANCED * total:
            return unknowns, forces, passes
        if abs(unknowns).max() > (tipped.early if count < _USUAL_PASSES else min(tipped)):
            raise TippedError
        closed = shortenings > 0
        if factored is None or (closed != factored).any():
            factor = band.factor(stiffness * np.maximum(closed, _OPEN_STIFFNESS), storage)
            factored, passes = closed, passes + 1
        step = band.solve(factor, unbalanced)
        rates = structure.shortenings(step)
        # On the brink of tipping, only the open springs hold the steps back: let them lengthen.
        if count > passes or ((shortenings + rates > 0) != closed).any():
            curvature, push = float(step @ structure.bending(step)), float(step @ unbalanced)
            step *= _best_length(push, curvature, stiffness, shortenings, rates)
        unknowns = unknowns + step
    raise UnsettledError


def _best_length(
    push: float, curvature: float, stiffness: Floats, shortenings: Floats, rates: Floats
) -> float:
    """How far along a step the energy is least.

    It falls at first by `push` for each step, and its curvature changes wherever a spring opens
    or closes. `curvature` is the beams' part.
    """
    closed, parts = shortenings > 0, stiffness * rates * rates
    curvature += float(parts @ closed)
    turning = ((closed == (rates < 0)) & (rates != 0)).nonzero()[0]
    lengths = -shortenings[turning] / rates[turning]
    order = lengths.argsort()
    lengths, turning = lengths[order], turning[order]
    changes = np.copysign(parts[turning], rates[turning])
    curvatures = curvature + changes.cumsum()
    pushes = push + (changes * lengths).cumsum()
    rising = curvatures * lengths >= pushes
    passed = int(rising.argmax()) if rising.any() else len(rising)
    if passed:
        push, curvature = pushes[passed - 1], curvatures[passed - 1]
    if curvature <= 0:
        raise TippedError
    return push / curvature
