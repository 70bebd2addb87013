"""The closed-form solution of a mat that presses on elastic soil along one zone, as most do.

On the soil, y = q/kb + Re(F + G). F is a wave that dies away to the right, G one that dies away to
the left, and each step in the load sends out one of each. What is lifted is a cantilever, known by
statics. A trial of the zone's edges therefore costs a few complex products, and the pieces are
built once. docs/soil-solver.md derives it.

The sweep in `soil` gives the same answers. By itself, a rating takes 1.3 to 1.7 times as long.
"""

from cmath import exp
from collections.abc import Sequence
from math import ceil
from operator import itemgetter
from typing import TypeAlias

from matload.mechanics.piece import (
    BOUND_MARGIN,
    LONGEST_ON_SOIL,
    Piece,
    state_at_far_end,
    turning_points,
)
from matload.mechanics.shape import Zone
from matload.model.load import Load

# A step in the load: its position; the point force and the jumps in the line load and in its slope,
# all over EI; and the waves F and G that it sends out.
_Step: TypeAlias = tuple[float, float, float, float, complex, complex]

# In multiples of 1/β. The waves of a shorter zone or patch nearly cancel, which loses their digits.
_SHORTEST_ZONE, _SHORTEST_PATCH = 0.2, 0.01
_MOST_TRIALS = 10


def on_one_zone(
    length: float, rigidity: float, beta: float, loads: Sequence[Load], zone: Zone, settled: float
) -> tuple[list[Piece], Zone, bool] | None:
    """The beam on a zone near `zone`, with y = 0 at each edge that is not an end of the beam.

    The flag says whether y has the right sign everywhere else, which makes it the answer.
    None if no such zone is found.
    """
    steps, even = _steps(loads, length, rigidity, beta)
    if not steps:
        return None
    rate, per_bend = complex(-beta, beta), 0.5 / (beta * beta)
    per_shear, per_load = per_bend / beta, per_bend * per_bend
    start, end = zone
    for _ in range(_MOST_TRIALS):
        if (extent := beta * (end - start)) < _SHORTEST_ZONE:
            return None
        # At each edge, facing outward: the wave that arrives, and what the cantilever hands over.
        to_start = to_end = 0j
        tail, load0, load1, slope0, slope1 = length - end, even, even, 0.0, 0.0
        shear0, shear1 = even * start, even * tail
        bend0, bend1 = 0.5 * shear0 * start, 0.5 * shear1 * tail
        for x, force, load, slope, rightward, leftward in steps:
            if x <= start:
                d = start - x
                bend0 += d * (force + d * (0.5 * load + d * slope / 6.0))
                shear0 += force + d * (load + 0.5 * d * slope)
                load0 += load + d * slope
                slope0 -= slope
            elif x >= end:
                d = x - end
                bend1 += d * (force - d * (0.5 * load - d * slope / 6.0))
                shear1 += force - d * (load - 0.5 * d * slope)
                load1 -= load - d * slope
                slope1 -= slope
            else:
                to_start += leftward * exp(rate * (x - start))
                to_end += rightward * exp(rate * (end - x))
        # Each edge sends a wave back, to match its cantilever. Their sum and difference uncouple.
        m0, m1 = bend0 * per_bend - to_start.imag, bend1 * per_bend - to_end.imag
        v0 = shear0 * per_shear + to_start.real - to_start.imag
        v1 = shear1 * per_shear + to_end.real - to_end.imag
        across = exp(rate * (end - start))
        both = _half_wave(across.real, across.imag, m0 + m1, v0 + v1)
        apart = _half_wave(-across.real, -across.imag, m0 - m1, v0 - v1)
        from_start, from_end = both + apart, both - apart
        to_start += from_end * across
        to_end += from_start * across
        y0 = load0 * per_load + (to_start + from_start).real
        y1 = load1 * per_load + (to_end + from_end).real
        rotation0 = slope0 * per_load + (rate * (to_start - from_start)).real
        scale = (extent if extent < 1.0 else 1.0) / beta
        move0 = move1 = 0.0
        if start or y0 <= 0.0:
            move0 = _edge_move(y0, rotation0, start, scale)
        if tail or y1 <= 0.0:
            rotation1 = slope1 * per_load + (rate * (to_end - from_end)).real
            move1 = _edge_move(y1, rotation1, tail, scale)
        moved = start - move0, length if move1 == tail else end + move1
        if abs(move0) + abs(move1) <= settled * scale:
            steps.append((length, 0.0, 0.0, 0.0, 0j, 0j))  # so that the pieces reach the end
            pieces, is_answer = _pieces(
                steps, even, beta, start, end, y0, -rotation0, from_start, from_end
            )
            return pieces, moved, is_answer
        start, end = moved
    return None


def _steps(
    loads: Sequence[Load], length: float, rigidity: float, beta: float
) -> tuple[list[_Step], float]:
    """The steps in the load, in order along the beam, and the load that is even end to end.

    An even load, such as the weight, makes no step. There are no steps if a patch is too short.
    """
    half = 0.125 / (beta * beta * beta * beta)
    steps: list[_Step] = []
    even = 0.0
    for force, start, end, skew in loads:
        if start == end:
            sent = complex(beta, -beta) * (half * force / rigidity)
            steps.append((start, force / rigidity, 0.0, 0.0, sent, sent))
            continue
        if (extent := end - start) * beta < _SHORTEST_PATCH:
            return [], 0.0
        mean = force / (rigidity * extent)
        if skew:
            first, last, slope = (
                mean * (1.0 - skew),
                mean * (1.0 + skew),
                2.0 * skew * mean / extent,
            )
            sent = (0.5 + 0.5j) * (slope * half / beta)
            steps.append((start, 0.0, first, slope, sent - first * half, sent + first * half))
            steps.append((end, 0.0, -last, -slope, last * half - sent, -last * half - sent))
        elif extent == length:
            even += mean
        else:
            sent = complex(mean * half)
            steps.append((start, 0.0, mean, 0.0, -sent, sent))
            steps.append((end, 0.0, -mean, 0.0, sent, -sent))
    steps.sort(key=itemgetter(0))
    return steps, even


def _half_wave(real: float, imag: float, bend: float, shear: float) -> complex:
    """X/2, where Im((1 + E)·X) = bend and Re((1 + i)·(1 − E)·X) = shear, given the parts of E."""
    a, b, c = 1.0 + real, 1.0 - real + imag, 1.0 - real - imag
    half = 0.5 / (a * b + c * imag)
    return complex((bend * c + shear * a) * half, (bend * b - shear * imag) * half)


def _edge_move(y: float, rotation: float, room: float, scale: float) -> float:
    """How far outward an edge goes: Newton's step toward y = 0, kept short and on the beam."""
    move = -y / rotation if rotation < 0.0 else scale if y > 0.0 else -scale
    if move < 0.0:
        return move if move > -0.45 * scale else -0.45 * scale
    return min(move, scale, room)


def _pieces(
    steps: Sequence[_Step],
    even: float,
    beta: float,
    start: float,
    end: float,
    y: float,
    rotation: float,
    rightward: complex,
    leftward: complex,
) -> tuple[list[Piece], bool]:
    """The beam's pieces, and whether they press on the soil from `start` to `end` and only there.

    `y` and `rotation` are at `start`, and the two waves are those that the edges send.
    """
    rate, longest, to_bend = complex(-beta, beta), LONGEST_ON_SOIL / beta, 2.0 * beta * beta
    to_shear, spring = to_bend * beta, to_bend * to_bend
    # The G that arrives at each step in the zone, and the tip from which the cantilever meets it.
    arriving, x = [leftward], end
    if start:
        rotation -= (sag := even * start * start * start / 6.0)
        y -= sag * start * 0.25
    for at, force, load, slope, _, sent in reversed(steps):
        if at <= start:
            d = start - at
            y -= d * d * d * (force + d * (load + d * slope * 0.2) * 0.25) / 6.0
            rotation -= d * d * (0.5 * force + d * (load + d * slope * 0.25) / 6.0)
        elif at < end:
            leftward, x = leftward * exp(rate * (x - at)) + sent, at
            arriving.append(leftward)
    y -= rotation * start
    # A lifted end sags, so it is clear of the soil if its tip is.
    is_answer = y <= 0.0 or not start
    pieces: list[Piece] = []
    x = dq = bend = shear = 0.0
    q = even
    for at, force, load, slope, sent, _ in steps:
        while x < at:
            if start <= x < end:
                stop = at if at < end else end
                h, leftward = stop - x, arriving[-1]
                if h > longest:
                    h /= ceil(h / longest)
                    leftward *= exp(rate * (stop - x - h))
                    stop = x + h
                first = (y, rotation, bend, shear, net := q - spring * y)
                third = h / 3.0
                near = y + third * rotation
                rightward *= exp(rate * h)
                both, apart, q = rightward + leftward, rightward - leftward, q + dq * h
                y, rotation = q / spring + both.real, dq / spring - beta * (apart.real + apart.imag)
                bend, shear = to_bend * both.imag, to_shear * (apart.real - apart.imag)
                last = (y, rotation, bend, shear, far_net := q - spring * y)
                pieces.append(piece := Piece(x, h, spring, dq, first, last))
                # y stays above 0 if the cubic through its ends does, with a margin.
                far, third = y - third * rotation, third * third
                margin = BOUND_MARGIN * third * third * (abs(net) + abs(far_net))
                if y <= 0.0 and stop < end:
                    is_answer = False
                elif is_answer and (near < margin or far < margin):
                    is_answer = all(value >= 0.0 for _, value in turning_points(piece, 0))
            else:
                stop = start if x < start < at else at
                first = (y, rotation, bend, shear, q)
                y, rotation, bend, shear, q = last = state_at_far_end(first, stop - x, dq)
                pieces.append(Piece(x, stop - x, 0.0, dq, first, last))
            x = stop
        shear, q, dq = shear + force, q + load, dq + slope
        if start < at < end:
            rightward += sent
            arriving.pop()
    return pieces, is_answer and (y <= 0.0 or end == x)
