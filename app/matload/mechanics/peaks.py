"""The greatest values along a beam's pieces, each with where it lies. Nothing is sampled.

A peak lies at the end of a piece or where the next derivative is zero. The cubic through a piece's
ends, with a margin, bounds it, which rules most pieces out.
"""

from collections.abc import Sequence
from math import inf

from matload.mechanics.piece import MARGIN, Piece, turning_points


def greatest_size(pieces: Sequence[Piece], order: int) -> tuple[float, float]:
    """Of the second or the third derivative, whatever its sign."""
    best = at = 0.0
    doubtful, following = [], order + 1
    for piece in pieces:
        start, length, spring, _, first, last = piece
        a, b, third = first[order], last[order], length / 3.0
        c, d = abs(a + third * first[following]), abs(b - third * last[following])
        a, b = abs(a), abs(b)
        if a > best:
            best, at = a, start
        if b > best:
            best, at = b, start + length
        third *= third
        if (bound := (c if c > d else d) + MARGIN * third * third * spring * (a + b)) > best:
            doubtful.append((bound, piece))
    doubtful.sort(reverse=True)
    for bound, piece in doubtful:
        if bound <= best:
            break
        for s, value in turning_points(piece, order):
            if abs(value) > best:
                best, at = abs(value), piece[0] + s
    return best, at


def greatest_deflection(pieces: Sequence[Piece], sign: float) -> tuple[float, float]:
    """Downward if `sign` is 1, and upward if it is −1."""
    best = at = 0.0
    doubtful = []
    for piece in pieces:
        start, length, _, _, (a, c, _, _, net), (b, d, _, _, far_net) = piece
        third = length / 3.0
        c, d = (a + third * c) * sign, (b - third * d) * sign
        if a * sign > best:
            best, at = a * sign, start
        if b * sign > best:
            best, at = b * sign, start + length
        third *= third
        margin = MARGIN * third * third * (abs(net) + abs(far_net))
        if (bound := (c if c > d else d) + margin) > best:
            doubtful.append((bound, piece))
    doubtful.sort(reverse=True)
    for bound, piece in doubtful:
        if bound <= best:
            break
        for s, value in turning_points(piece, 0):
            if value * sign > best:
                best, at = value * sign, piece[0] + s
    return best, at


def least_deflection_bound(pieces: Sequence[Piece]) -> float:
    least = inf
    for _, length, _, _, (a, c, _, _, net), (b, d, _, _, far_net) in pieces:
        third = length / 3.0
        margin = MARGIN * third**4 * (abs(net) + abs(far_net))
        least = min(least, a, b, a + third * c - margin, b - third * d - margin)
    return least
