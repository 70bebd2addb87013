"""Finds where beams on one-way springs come to rest.

A spring that is shortened by g pushes with c·g, but never pulls, and pushes no harder once it has
yielded. The energy is then convex and piecewise quadratic, so Newton's method with an exact line
search reaches its minimum.
"""

from typing import NamedTuple, Protocol

import numpy as np

from matload.mechanics.errors import TippedError, UnsettledError
from matload.mechanics.stack.band import Band
from matload.mechanics.stack.mesh import Floats

MOST_PASSES = 200
# A stack that does not tip has nearly converged after this many iterations.
_USUAL_PASSES = 40
# At rest, no node is out of balance by more than this share of all the load.
_BALANCED = 1e-7
# An open spring keeps this share of its stiffness in the tangent, and none in the forces, so
# that a timber which has lifted stays solvable.
_OPEN_STIFFNESS = 1e-7
# The same for a spring that has yielded. It is more, because nearly all may yield at once.
_YIELDED_STIFFNESS = 1e-5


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
    yields_at: Floats,
    loads: Floats,
    start: Floats | None,
    tipped: TippedDisplacement,
) -> tuple[Floats, Floats, int]:
    """Returns the displacements and spring forces at equilibrium, and the count of factorizations.

    `yields_at` is the shortening, in inches, past which each spring pushes no harder. Raises
    TippedError or UnsettledError if there is no equilibrium.
    """
    band, storage = structure.band, structure.band.blank()
    total = loads[::2].sum()
    factored, factor, passes = None, storage, 0
    if start is None:  # as if every spring could pull
        factored, factor, passes = np.ones_like(stiffness), band.factor(stiffness, storage), 1
        start = band.solve(factor, loads)
    unknowns = start
    for count in range(MOST_PASSES):
        shortenings = structure.shortenings(unknowns)
        forces = stiffness * np.clip(shortenings, 0.0, yields_at)
        unbent = loads - structure.bending(unknowns)
        unbalanced = unbent - structure.reactions(forces)
        if abs(unbalanced).max() <= _BALANCED * total:
            return unknowns, forces, passes
        if abs(unknowns).max() > (tipped.early if count < _USUAL_PASSES else min(tipped)):
            raise TippedError
        shares = _tangent_shares(shortenings, yields_at)
        if factored is None or (shares != factored).any():
            factor = band.factor(stiffness * shares, storage)
            factored, passes = shares, passes + 1
        step = band.solve(factor, unbalanced)
        rates = structure.shortenings(step)
        # Search along the step if a spring changes state, or if the same matrix keeps being reused.
        # Near tipping, the open springs' token stiffness makes the steps too short.
        if count > passes or (_tangent_shares(shortenings + rates, yields_at) != shares).any():
            curvature, push = float(step @ structure.bending(step)), float(step @ unbalanced)
            step *= _best_length(push, curvature, stiffness, yields_at, shortenings, rates)
        unknowns = unknowns + step
    raise UnsettledError


def _tangent_shares(shortenings: Floats, yields_at: Floats) -> Floats:
    """The share of each spring's stiffness that goes into the tangent matrix."""
    closed = np.where(shortenings < yields_at, 1.0, _YIELDED_STIFFNESS)
    return np.where(shortenings > 0, closed, _OPEN_STIFFNESS)


def _best_length(
    push: float,
    curvature: float,
    stiffness: Floats,
    yields_at: Floats,
    shortenings: Floats,
    rates: Floats,
) -> float:
    """The multiple of a Newton step at which the energy is least.

    The energy's slope starts at −`push`. Its curvature changes wherever a spring opens, closes,
    yields or stops yielding. `curvature` is the beams' part.
    """
    closed, yielded = shortenings > 0, shortenings >= yields_at
    parts = stiffness * rates * rates
    curvature += float(parts @ (closed & ~yielded))
    touching = (closed == (rates < 0)) & (rates != 0)
    yielding = (yielded == (rates < 0)) & (rates != 0) & np.isfinite(yields_at)
    lengths = np.concatenate(
        [
            -shortenings[touching] / rates[touching],
            (yields_at - shortenings)[yielding] / rates[yielding],
        ]
    )
    gained = np.copysign(parts, rates)
    order = lengths.argsort()
    lengths, changes = lengths[order], np.concatenate([gained[touching], -gained[yielding]])[order]
    curvatures = curvature + changes.cumsum()
    pushes = push + (changes * lengths).cumsum()
    rising = curvatures * lengths >= pushes
    passed = int(rising.argmax()) if rising.any() else len(rising)
    if passed:
        push, curvature = pushes[passed - 1], curvatures[passed - 1]
    if curvature <= 0:
        raise TippedError
    return push / curvature
