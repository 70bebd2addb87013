"""A free beam on soil that pushes and never pulls: EI·y'''' + kb·max(y, 0) = q(x).

For an assumed contact the equation is linear, and is solved piece by piece without a mesh. The
contact is then moved to where y > 0, which is Newton's method, until it stands still.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil, inf, pi

from matload.mechanics.piece import DEFLECTION, LONGEST_ON_SOIL, Piece, zeros
from matload.mechanics.shape import Shape, Zone
from matload.mechanics.stations import Stretch, resultant, stretches
from matload.mechanics.waves import on_one_zone
from matload.model.load import Load

# The beam tips once the resultant is within this share of its length from an end.
TIPPING_MARGIN = 0.005
# An edge that is off by δ leaves an error of order δ², since the soil carries nothing there.
_SETTLED = 1e-3
# This many times 1/β from any edge or step in the load, an evenly loaded beam lies level.
_DECAY_LENGTH = 14.0


class UnsettledError(ArithmeticError):
    """The contact did not converge. No result is given rather than a wrong one."""


@dataclass(frozen=True, slots=True)
class BeamOnSoil:
    """A beam of that length (in) and rigidity EI (lb·in²), lying free on soil.

    `spring` is kb: the soil's force per inch of beam, per inch of settlement. `modulus` is k, in
    psi/in, which only turns settlement into pressure.
    """

    length: float
    rigidity: float
    spring: float
    modulus: float | None = None

    @property
    def beta(self) -> float:
        """Hetényi's β, per inch. A load's effect dies away over a few times 1/β."""
        return float((self.spring / (4 * self.rigidity)) ** 0.25)

    @property
    def footing(self) -> Zone:
        """Where the resultant must fall for the beam to stand."""
        return TIPPING_MARGIN * self.length, (1 - TIPPING_MARGIN) * self.length

    def solve(self, loads: Sequence[Load], near: Shape | None = None) -> Shape:
        """The beam's shape under the loads. It starts from the contact of `near`, if given."""
        if all(not load.force or load == Load(load.force, 0.0, self.length) for load in loads):
            return self._level(sum(load.force for load in loads))
        beta = self.beta
        contact = near.contact if near and near.contact else self._first_contact(loads, beta)
        if len(contact) == 1 and (
            found := on_one_zone(self.length, self.rigidity, beta, loads, contact[0], _SETTLED)
        ):
            pieces, zone, is_answer = found
            if is_answer:
                return Shape(pieces, self.rigidity, [zone], self.modulus)
            contact = _pressed_zones(pieces, self.length) or contact
        parts = stretches(self.length, loads)
        # A long beam peels off the soil by about 1/β at each pass.
        for _ in range(100 + int(3 * beta * self.length)):
            pieces = self._solve_linear(parts, contact, beta)
            assumed, contact = contact, _pressed_zones(pieces, self.length)
            if _same_zones(assumed, contact, 1 / beta):
                return Shape(pieces, self.rigidity, contact=contact, modulus=self.modulus)
        raise UnsettledError

    def _level(self, force: float) -> Shape:
        """Under a load that is even from end to end, the beam sinks without bending."""
        on_soil, sunk = self.spring / self.rigidity, force / (self.spring * self.length)
        state = (sunk, 0.0, 0.0, 0.0, 0.0)
        level = Piece(0.0, self.length, on_soil, 0.0, state, state)
        return Shape([level], self.rigidity, contact=[(0.0, self.length)], modulus=self.modulus)

    def _first_contact(self, loads: Sequence[Load], beta: float) -> list[Zone]:
        """A guess: within π/2β of the main loads, and no longer than under a rigid footing."""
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

    def _solve_linear(
        self, parts: Sequence[Stretch], contact: Sequence[Zone], beta: float
    ) -> list[Piece]:
        """The pieces for an assumed contact, by Riccati's sweep, which is stable at any length.

        Going right, the beam behind each cut is condensed to (y'', y''') = Z·(y, y') + r. The
        free right end then gives (y, y') there, and a pass back gives every piece.
        """
        rigidity = self.rigidity
        on_soil, longest, decay = (
            self.spring / rigidity,
            LONGEST_ON_SOIL / beta,
            _DECAY_LENGTH / beta,
        )
        edges = iter([edge for zone in contact for edge in zone])
        edge, touching = next(edges), False
        z00 = z01 = z10 = z11 = r0 = r1 = 0.0
        swept = []
        level: dict[float, float] = {}  # the start of each level stretch, by its end
        for x, end, force, intensity, slope in parts:
            r1 += force / rigidity
            q, dq = intensity / rigidity, slope / rigidity
            began = x
            while x < end:
                while edge <= x:
                    edge, touching, began = next(edges, inf), not touching, x
                stop = edge if edge < end else end
                h, k = stop - x, on_soil if touching else 0.0
                if touching and h > longest:
                    if x - began > decay and h > decay + longest and q > 0 and not dq:
                        level[stop - decay] = x  # swept as if this much were not there
                        x, h = stop - decay, decay
                    h /= ceil(h / longest)
                    stop = x + h
                # Krylov's functions: t0 is the deflection from a unit y, and each next one is
                # the integral of the last.
                h2 = h * h
                u = k * h2 * h2
                t5 = h2 * h2 * h / 120 * (1 - u / 3024 * (1 - u / 17160 * (1 - u / 57120)))
                t4 = h2 * h2 / 24 * (1 - u / 1680 * (1 - u / 11880 * (1 - u / 43680)))
                t3 = h2 * h / 6 * (1 - u / 840 * (1 - u / 7920 * (1 - u / 32760)))
                t2 = h2 / 2 * (1 - u / 360 * (1 - u / 5040 * (1 - u / 24024)))
                t1, t0 = h - k * t5, 1 - k * t4
                k1, k2, k3 = k * t1, k * t2, k * t3
                # At the far end (y, y') = A·d + p and (y'', y''') = B·d + f, for d at the near end.
                a00, a01 = t0 + t2 * z00 + t3 * z10, t1 + t2 * z01 + t3 * z11
                a10, a11 = t1 * z00 + t2 * z10 - k3, t0 + t1 * z01 + t2 * z11
                b00, b01 = t0 * z00 + t1 * z10 - k2, t0 * z01 + t1 * z11 - k3
                b10, b11 = t0 * z10 - k3 * z00 - k1, t0 * z11 - k3 * z01 - k2
                p0 = t2 * r0 + t3 * r1 + t4 * q + t5 * dq
                p1 = t1 * r0 + t2 * r1 + t3 * q + t4 * dq
                f0 = t0 * r0 + t1 * r1 + t2 * q + t3 * dq
                f1 = t0 * r1 - k3 * r0 + t1 * q + t2 * dq
                det = a00 * a11 - a01 * a10
                back = (a11 / det, -a01 / det, -a10 / det, a00 / det, p0, p1)
                near_end = (z00, z01, z10, z11, r0, r1)
                swept.append((x, h, k, q, dq, back, near_end, (b00, b01, b10, b11, f0, f1)))
                z00, z01 = (b00 * a11 - b01 * a10) / det, (b01 * a00 - b00 * a01) / det
                z10, z11 = (b10 * a11 - b11 * a10) / det, (b11 * a00 - b10 * a01) / det
                r0, r1 = f0 - z00 * p0 - z01 * p1, f1 - z10 * p0 - z11 * p1
                x, q = stop, q + dq * h
        det = z00 * z11 - z01 * z10
        if det == 0:
            raise UnsettledError
        y, rotation = (z01 * r1 - z11 * r0) / det, (z10 * r0 - z00 * r1) / det
        pieces: list[Piece] = []
        for x, h, k, q, dq, back, near_end, (b00, b01, b10, b11, f0, f1) in reversed(swept):
            a00, a01, a10, a11, p0, p1 = back
            z00, z01, z10, z11, r0, r1 = near_end
            d0, d1 = a00 * (y - p0) + a01 * (rotation - p1), a10 * (y - p0) + a11 * (rotation - p1)
            first = (d0, d1, z00 * d0 + z01 * d1 + r0, z10 * d0 + z11 * d1 + r1, q - k * d0)
            net = q + dq * h - k * y
            last = (y, rotation, b00 * d0 + b01 * d1 + f0, b10 * d0 + b11 * d1 + f1, net)
            pieces.append(Piece(x, h, k, dq, first, last))
            if x in level:
                # Its load is exactly what the soil gives back, so that its series ends at once.
                sunk = (d0, 0.0, 0.0, 0.0, 0.0)
                pieces.append(Piece(level[x], x - level[x], k, 0.0, sunk, sunk))
            y, rotation = d0, d1
        pieces.reverse()
        return pieces


def _pressed_zones(pieces: Sequence[Piece], length: float) -> list[Zone]:
    """Where the beam has sunk into the soil."""
    edges = [0.0] if pieces[0].first[DEFLECTION] > 0 else []
    edges += [piece.start + s for piece in pieces for s in zeros(piece, DEFLECTION)]
    if len(edges) % 2:
        edges.append(length)
    return list(zip(edges[::2], edges[1::2], strict=True))


def _same_zones(assumed: Sequence[Zone], found: Sequence[Zone], wavelength: float) -> bool:
    if len(assumed) != len(found):
        return False
    for (old_start, old_end), (start, end) in zip(assumed, found, strict=True):
        shift = abs(start - old_start) + abs(end - old_end)
        if shift > _SETTLED * min(end - start, wavelength):
            return False
    return True
