"""A stretch of beam over which the deflection is one smooth function.

On a piece y'''' = load + slope·s − spring·y, where s runs from its start and all three terms are
divided by EI. The solution is its Taylor series: exact for a free piece, and good to about one
part in a million on soil, where the solver keeps βh at or below `LONGEST_ON_SOIL`.

The zeros are found here by Newton's method, on series that are written out in full. With loops and
SciPy's brentq instead, here and in `peaks`, a rating took about twice as long.
"""

from itertools import pairwise
from math import sqrt
from typing import NamedTuple, TypeAlias

LONGEST_ON_SOIL = 1.2

# The deflection y and its first four derivatives, which a state holds in this order.
State: TypeAlias = tuple[float, float, float, float, float]
# Moment is −EI times the curvature and shear is −EI times the third derivative. The net load is
# what is applied less the soil's push, over EI.
DEFLECTION, SLOPE, CURVATURE, SHEAR, NET_LOAD = range(5)

# The cubic through a piece's ends lies within its four Bézier points. This margin on the inner two,
# times (h/3)⁴ and the sizes of the fourth derivative at both ends, covers what the cubic omits.
BOUND_MARGIN = 0.56


class Piece(NamedTuple):
    """Where a piece starts and its length, in inches, and the state at each of its ends.

    `spring` is kb/EI, or 0 off the soil. `load_slope` is the line load's growth per inch, over EI.
    """

    start: float
    length: float
    spring: float
    load_slope: float
    first: State
    last: State

    def scaled(self, factor: float, lowered: float) -> "Piece":
        """The same piece under `factor` times the load, and then `lowered` by that many inches."""

        def times(state: State) -> State:
            y, slope, curvature, shear, net = (each * factor for each in state)
            return y + lowered, slope, curvature, shear, net

        return self._replace(
            load_slope=self.load_slope * factor, first=times(self.first), last=times(self.last)
        )


def state_at_far_end(state: State, h: float, slope: float) -> State:
    """The state `h` inches on, along a piece that is off the soil and whose load has that slope."""
    y, rotation, curvature, shear, load = state
    rise = h * slope
    return (
        y
        + h
        * (rotation + h * (curvature * 0.5 + h * (shear + h * (load + rise * 0.2) * 0.25) / 6.0)),
        rotation + h * (curvature + h * (shear * 0.5 + h * (load + rise * 0.25) / 6.0)),
        curvature + h * (shear + h * (load * 0.5 + rise / 6.0)),
        shear + h * (load + rise * 0.5),
        load + rise,
    )


def derivatives_at_start(piece: Piece) -> tuple[float, ...]:
    """Derivatives 0 to 15 at the start. From the sixth, each is −spring times the fourth before."""
    _, _, spring, slope, (y, rotation, curvature, shear, a), _ = piece
    k = -spring
    b, c, d = slope + k * rotation, k * curvature, k * shear
    e, f, g, h = k * a, k * b, k * c, k * d
    return (y, rotation, curvature, shear, a, b, c, d, e, f, g, h, k * e, k * f, k * g, k * h)


def value_at(piece: Piece, order: int, s: float) -> float:
    """A derivative's value, `s` inches from the start of the piece."""
    return _taylor_sum(derivatives_at_start(piece)[order : order + 11], s)[0]


def zeros(piece: Piece, order: int) -> list[float]:
    """Where a derivative changes sign, in inches from the start of the piece."""
    return _zeros(piece, order, most) if (most := _most_zeros(piece, order)) else []


def _zeros(piece: Piece, order: int, most: int) -> list[float]:
    _, length, _, _, first, last = piece
    if most % 2 == 0 and not _may_cross_zero(piece, order):
        return []
    knots = [(0.0, first[order]), (length, last[order])]
    if most > 1:
        knots[1:1] = turning_points(piece, order)
    terms = derivatives_at_start(piece)[order : order + 11]
    return [
        _zero_between(terms, left, at_left, right, at_right)
        for (left, at_left), (right, at_right) in pairwise(knots)
        if (at_left > 0.0) != (at_right > 0.0)
    ]


def _may_cross_zero(piece: Piece, order: int) -> bool:
    """Whether the derivative may change sign, when it has the same one at both ends."""
    _, length, spring, slope, first, last = piece
    a, b, third = first[order], last[order], length / 3.0
    c, d = a + third * first[order + 1], b - third * last[order + 1]
    if order == DEFLECTION:
        fourth = abs(first[NET_LOAD]) + abs(last[NET_LOAD])
    else:
        fourth = spring * abs(a + b) + 2.0 * abs(slope) * (order == SLOPE)
    margin = BOUND_MARGIN * third**4 * fourth
    return min(c, d) < margin if a > 0.0 else max(c, d) > -margin


def turning_points(piece: Piece, order: int) -> list[tuple[float, float]]:
    """Each local maximum or minimum of a derivative inside the piece: where, and its value."""
    if not (most := _most_zeros(piece, order + 1)):
        return []
    if most == 1 and (found := _only_turning_point(piece, order)):
        return [found]
    return [(s, value_at(piece, order, s)) for s in _zeros(piece, order + 1, most)]


def _most_zeros(piece: Piece, order: int) -> int:
    """Budan and Fourier's bound on the number of zeros, from the signs at the piece's ends.

    It is exact if it is 0 or 1. A piece is too short for its net load to change sign twice.
    """
    first, last = piece.first, piece.last
    before, after = first[NET_LOAD] > 0.0, last[NET_LOAD] > 0.0
    count, index = int(before != after), NET_LOAD
    while index > order:
        index -= 1
        if (first[index] > 0.0) != before:
            before, count = not before, count + 1
        if (last[index] > 0.0) != after:
            after, count = not after, count - 1
        if count < 0:  # only round-off about a zero can make it so
            count = 1
    return count


def _only_turning_point(piece: Piece, order: int) -> tuple[float, float] | None:
    """Newton's method from the turning point of the cubic through the ends. None if it strays."""
    _, length, _, _, first, last = piece
    near, far = first[order + 1], last[order + 1]
    # The cubic's slope is near + 2b·t + a·t², for t from 0 to 1.
    a = 3.0 * (near + far) - 6.0 * (last[order] - first[order]) / length
    b = 0.5 * (far - near - a)
    falls = near > 0.0
    root = sqrt(abs(b * b - a * near)) * (1.0 if falls else -1.0)
    above, below = (near, root - b) if root * b < 0.0 else (-root - b, a)
    if not below:
        return None
    s, terms = length * above / below, derivatives_at_start(piece)[order : order + 11]
    for _ in range(4):
        value, slope, curvature = _taylor_sum(terms, s)
        if curvature >= 0.0 if falls else curvature <= 0.0:
            break
        step = -slope / curvature
        s += step
        # Under a load at the middle, round-off puts it just either side of the piece's end.
        if not -1e-9 * length <= s <= 1.000000001 * length:
            break
        if abs(step) <= 3e-3 * length:  # the error in the value is about its cube
            return s, value + 0.5 * slope * step
    return None


def _zero_between(
    terms: tuple[float, ...], left: float, at_left: float, right: float, at_right: float
) -> float:
    """The zero of a Taylor series, by Newton's method held inside the bracket."""
    s = left + (right - left) * at_left / (at_left - at_right)
    close = 1e-3 * (right - left)  # the error after such a step is about its square
    falls = at_left > 0.0
    for _ in range(60):
        value, slope, _curvature = _taylor_sum(terms, s)
        if (value > 0.0) == falls:
            left = s
        else:
            right = s
        # A slope of the wrong sign leads to another zero, at an end of the bracket.
        if (slope < 0.0 if falls else slope > 0.0) and left <= (
            better := s - value / slope
        ) <= right:
            if abs(better - s) <= close:
                return better
            s = better
        else:
            s = 0.5 * (left + right)
            if right - left <= close * 1e-5:
                break
    return s


def _taylor_sum(terms: tuple[float, ...], s: float) -> tuple[float, float, float]:
    """The Taylor sum of eleven derivatives at s, with its slope and curvature."""
    a, b, c, d, e, f, g, h, i, j, k = terms
    s2, s3, s4, s5, s6, s7, s8 = s * 0.5, s / 3.0, s * 0.25, s * 0.2, s / 6.0, s / 7.0, s * 0.125
    tail = g + s7 * (h + s8 * (i + s / 9.0 * (j + s * 0.1 * k)))
    return (
        a + s * (b + s2 * (c + s3 * (d + s4 * (e + s5 * (f + s6 * tail))))),
        b + s * (c + s2 * (d + s3 * (e + s4 * (f + s5 * (g + s6 * (h + s7 * (i + s8 * j))))))),
        c + s * (d + s2 * (e + s3 * (f + s4 * (g + s5 * (h + s6 * i))))),
    )
