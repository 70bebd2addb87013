"""A free beam on soil that pushes and never pulls: EI·y'''' + kb·max(y, 0) = q(x).

For an assumed contact the equation is linear, and is solved piece by piece without a mesh. The
contact is then moved to where y > 0, which is Newton's method, until it no longer changes.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, pi

from matload.mechanics.errors import UnsettledError
from matload.mechanics.piece import Piece
from matload.mechanics.shape import Shape, Zone
from matload.mechanics.stations import resultant, stretches
from matload.mechanics.sweep import SETTLED, same_zones, sunk_zones, sweep
from matload.mechanics.waves import on_one_zone
from matload.mechanics.yielding import Sunk, YieldingBeam
from matload.model.load import Load

__all__ = ["TIPPING_MARGIN", "BeamOnSoil", "UnsettledError"]

# The beam tips once the resultant is within this share of its length from an end.
TIPPING_MARGIN = 0.005


@dataclass(frozen=True, slots=True)
class BeamOnSoil:
    """A beam of that length (in) and rigidity EI (lb·in²), lying free on soil.

    `spring` is kb: the soil's force per inch of beam, per inch of settlement. `modulus` is k, in
    psi/in, which turns settlement into pressure. With a `pressure_limit`, in psi, the springs
    yield: they push min(k·y, limit).
    """

    length: float
    rigidity: float
    spring: float
    modulus: float | None = None
    pressure_limit: float | None = None

    @property
    def beta(self) -> float:
        """Hetényi's β, per inch. A load's effect dies away over a few times 1/β."""
        return float((self.spring / (4 * self.rigidity)) ** 0.25)

    @property
    def footing(self) -> Zone:
        """The range in which the resultant must fall or the beam tips, in inches from its start."""
        return TIPPING_MARGIN * self.length, (1 - TIPPING_MARGIN) * self.length

    def solve(self, loads: Sequence[Load], near: Shape | None = None) -> Shape:
        """The beam's shape under the loads. It starts from the contact of `near`, if given.

        On springs that yield, it raises TippedError if the ground cannot carry the loads.
        """
        if self.pressure_limit is None:
            return self._solve_elastic(loads, near)
        return self._yielding().solve(loads, near)

    def greatest_factor(self, live: Sequence[Load], dead: Sequence[Load]) -> float:
        """The greatest factor on the live loads that the ground carries with the dead loads.

        It is just short of collapse, where Meyerhof's effective area is all at the pressure limit.
        It is 0 if the dead loads alone are too much, and infinite if the springs do not yield.
        """
        return inf if self.pressure_limit is None else self._yielding().greatest_factor(live, dead)

    def factor_at_depth(
        self, live: Sequence[Load], dead: Sequence[Load], depth: float, near: Shape | None = None
    ) -> Sunk:
        """The factor on the live loads at which a beam on yielding springs settles `depth` inches.

        It is `greatest_factor` if the ground collapses first, and comes with the beam's shape.
        `near` is a shape to start from, such as the solution for a nearby load position. Raises
        TippedError if the dead loads are too much.
        """
        return self._yielding().factor_at_depth(live, dead, depth, near)

    def _yielding(self) -> YieldingBeam:
        if not self.modulus or self.pressure_limit is None:
            raise ValueError("Springs that yield need a modulus and a pressure limit.")
        beam = self.length, self.rigidity, self.spring, self.modulus, self.pressure_limit
        return YieldingBeam(*beam, self._solve_elastic)

    def _solve_elastic(self, loads: Sequence[Load], near: Shape | None) -> Shape:
        if all(not load.force or load == Load(load.force, 0.0, self.length) for load in loads):
            return self._level(sum(load.force for load in loads))
        beta = self.beta
        contact = near.contact if near and near.contact else self._first_contact(loads, beta)
        if len(contact) == 1 and (
            found := on_one_zone(self.length, self.rigidity, beta, loads, contact[0], SETTLED)
        ):
            pieces, zone, is_answer = found
            if is_answer:
                return Shape(pieces, self.rigidity, [zone], self.modulus)
            contact = sunk_zones(pieces, self.length) or contact
        parts = stretches(self.length, loads)
        # A long beam peels off the soil by about 1/β at each pass.
        for _ in range(100 + int(3 * beta * self.length)):
            pieces = sweep(self.rigidity, self.spring, parts, contact)
            assumed, contact = contact, sunk_zones(pieces, self.length)
            if same_zones(assumed, contact, 1 / beta):
                return Shape(pieces, self.rigidity, contact=contact, modulus=self.modulus)
        raise UnsettledError

    def _level(self, force: float) -> Shape:
        """Under a load that is even from end to end, the beam sinks without bending."""
        on_soil, sunk = self.spring / self.rigidity, force / (self.spring * self.length)
        state = (sunk, 0.0, 0.0, 0.0, 0.0)
        level = Piece(0.0, self.length, on_soil, 0.0, state, state)
        return Shape([level], self.rigidity, contact=[(0.0, self.length)], modulus=self.modulus)

    def _first_contact(self, loads: Sequence[Load], beta: float) -> list[Zone]:
        """A first guess at the zones in contact with the soil.

        They reach π/2β from the main loads, but no farther than under a rigid footing.
        """
        total, moment = resultant(loads)
        centre, reach, least = moment / total, pi / (2.0 * beta), 0.2 * total / len(loads)
        main = sorted([(start, end) for force, start, end, _ in loads if force >= least])
        first = max(0.0, min(3.0 * centre - 2.0 * self.length, main[0][0]))
        last = min(self.length, max(3.0 * centre, *[end for _, end in main]))
        zones: list[Zone] = []
        for start, end in main:
            if zones and start - reach <= zones[-1][1]:
                zones[-1] = (zones[-1][0], min(max(end + reach, zones[-1][1]), last))
            else:
                zones.append((max(start - reach, first), min(end + reach, last)))
        return zones
