"""The greatest values along a beam's pieces, each with where it lies. Nothing is sampled.

A peak lies at the end of a piece or where the next derivative is zero. The cubic through a piece's
ends, with a margin, bounds it, which rules most pieces out. Searching them all takes 1.1 times as
long for a whole rating.
"""

from collections.abc import Sequence

from matload.mechanics.piece import BOUND_MARGIN, DEFLECTION, Piece, turning_points


def greatest_magnitude(pieces: Sequence[Piece], order: int) -> tuple[float, float]:
    """The greatest size of the second or third derivative, whatever its sign, and where it lies."""
    greatest = at = 0.0
    bounds = []
    for start, length, spring, _, first, last in pieces:
        left, right, third = abs(first[order]), abs(last[order]), length / 3
        if left > greatest:
            greatest, at = left, start
        if right > greatest:
            greatest, at = right, start + length
        near = abs(first[order] + third * first[order + 1])
        far = abs(last[order] - third * last[order + 1])
        bounds.append(max(near, far) + BOUND_MARGIN * third**4 * spring * (left + right))
    for bound, piece in sorted(zip(bounds, pieces, strict=True), reverse=True):
        if bound <= greatest:
            break
        for s, value in turning_points(piece, order):
            if abs(value) > greatest:
                greatest, at = abs(value), piece.start + s
    return greatest, at


def greatest_deflection(pieces: Sequence[Piece], sign: float) -> tuple[float, float]:
    """The greatest deflection and where it lies: downward if `sign` is 1, upward if it is −1."""
    greatest = at = 0.0
    bounds = []
    for start, length, _, _, first, last in pieces:
        left, left_slope, _, _, left_load = first
        right, right_slope, _, _, right_load = last
        if left * sign > greatest:
            greatest, at = left * sign, start
        if right * sign > greatest:
            greatest, at = right * sign, start + length
        third = length / 3
        near, far = (left + third * left_slope) * sign, (right - third * right_slope) * sign
        bounds.append(max(near, far) + BOUND_MARGIN * third**4 * (abs(left_load) + abs(right_load)))
    for bound, piece in sorted(zip(bounds, pieces, strict=True), reverse=True):
        if bound <= greatest:
            break
        for s, value in turning_points(piece, DEFLECTION):
            if value * sign > greatest:
                greatest, at = value * sign, piece.start + s
    return greatest, at


def least_deflection_bound(pieces: Sequence[Piece]) -> float:
    """A downward deflection that every point of the beam reaches or exceeds."""
    bounds: list[float] = []
    for _, length, _, _, first, last in pieces:
        left, left_slope, _, _, left_load = first
        right, right_slope, _, _, right_load = last
        third = length / 3
        margin = BOUND_MARGIN * third**4 * (abs(left_load) + abs(right_load))
        inner = min(left + third * left_slope, right - third * right_slope) - margin
        bounds += left, right, inner
    return min(bounds)
