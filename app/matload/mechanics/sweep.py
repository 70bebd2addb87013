"""Solves a free beam on linear springs along assumed zones, and finds where it really bears."""

from collections.abc import Sequence
from math import ceil, inf

from matload.mechanics.errors import UnsettledError
from matload.mechanics.piece import DEFLECTION, LONGEST_ON_SOIL, Piece, zeros
from matload.mechanics.shape import Zone
from matload.mechanics.stations import Stretch

# Zones have converged once their edges move less than this share of 1/β or of the zone's length.
# An edge that is off by δ leaves an error of order δ², since the pressure has no step there.
SETTLED = 1e-3
# This many times 1/β from any edge or step in the load, an evenly loaded beam lies level.
_DECAY_LENGTH = 14.0


def sweep(
    rigidity: float, spring: float, parts: Sequence[Stretch], contact: Sequence[Zone]
) -> list[Piece]:
    """The pieces, with springs along `contact`, by Riccati's sweep, which is stable at any length.

    Going right, the beam behind each cut is condensed to (y'', y''') = Z·(y, y') + r. The
    free right end then gives (y, y') there, and a pass back gives every piece.
    """
    beta = (spring / (4 * rigidity)) ** 0.25
    on_soil, longest, decay = (
        spring / rigidity,
        LONGEST_ON_SOIL / beta,
        _DECAY_LENGTH / beta,
    )
    edges = iter([edge for zone in contact for edge in zone])
    edge, touching = next(edges, inf), False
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


def sunk_zones(pieces: Sequence[Piece], length: float, depth: float = 0.0) -> list[Zone]:
    """Where the beam has sunk more than `depth` inches into the soil."""
    if depth:
        pieces = [
            Piece(x, h, k, dq, (first[0] - depth, *first[1:]), (last[0] - depth, *last[1:]))
            for x, h, k, dq, first, last in pieces
        ]
    edges = [0.0] if pieces[0].first[DEFLECTION] > 0 else []
    edges += [piece.start + s for piece in pieces for s in zeros(piece, DEFLECTION)]
    if len(edges) % 2:
        edges.append(length)
    return list(zip(edges[::2], edges[1::2], strict=True))


def same_zones(assumed: Sequence[Zone], found: Sequence[Zone], wavelength: float) -> bool:
    """Whether no zone has moved enough to matter. `wavelength` is 1/β, in inches."""
    if len(assumed) != len(found):
        return False
    for (old_start, old_end), (start, end) in zip(assumed, found, strict=True):
        shift = abs(start - old_start) + abs(end - old_end)
        if shift > SETTLED * min(end - start, wavelength):
            return False
    return True
