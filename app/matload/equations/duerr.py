"""Duerr, "Effective Bearing Length of Crane Mats", as seen second-hand. In lb and in.

`bearing` is the allowable soil pressure times the width that carries, `weight` that of the same
width of mat, and `pad` the load's length along the mat.
"""

from math import sqrt

# A cantilever's tip may rise by this share of its length.
DEFLECTION_RATIO = 0.0075
# The pressure is less at a tip than under the pad; this share of it gives the same deflection.
_EQUIVALENT_PRESSURE = 0.9


def _larger_root(bearing: float, middle: float, last: float) -> float:
    return (middle + sqrt(max(middle**2 - 4 * bearing * last, 0.0))) / (2 * bearing)


def length_by_moment(bearing: float, weight: float, pad: float, moment: float) -> float:
    """The effective bearing length, in inches, at which the mat reaches its allowable `moment`."""
    last = bearing * pad**2 + 2 * pad * weight - 8 * moment
    return _larger_root(bearing, 2 * bearing * pad + weight, last)


def length_by_statics(bearing: float, weight: float, pad: float, moment: float) -> float:
    """The length, in inches, at which `moment_by_statics` reaches `moment`. It is not Duerr's."""
    return _larger_root(bearing, bearing * pad + weight, weight * pad - 8 * moment)


def moment_by_statics(force: float, length: float, pad: float) -> float:
    """The moment in lb·in under the middle of a flexible even load, on an even soil pressure."""
    return force * max(length - pad, 0.0) / 8


def length_by_shear(bearing: float, weight: float, pad: float, depth: float, shear: float) -> float:
    """The effective bearing length, in inches, at which the mat reaches its allowable `shear`."""
    middle = 2 * shear + bearing * (pad + 2 * depth) + weight
    return _larger_root(bearing, middle, weight * (pad + 2 * depth))


def longest_cantilever(bearing: float, rigidity: float) -> float:
    """The longest reach beyond the pad, in inches, whose tip stays within the deflection limit."""
    return float((8 * DEFLECTION_RATIO * rigidity / (_EQUIVALENT_PRESSURE * bearing)) ** (1 / 3))


def cantilever_moment(line_load: float, arm: float) -> float:
    """The moment at the face of the pad, in lb·in, from a soil load in lb/in."""
    return line_load * arm**2 / 2


def cantilever_shear(line_load: float, arm: float, depth: float) -> float:
    """The shear one depth from the face of the pad, in lb, from a soil load in lb/in."""
    return line_load * max(arm - depth, 0.0)


def cantilever_deflection(line_load: float, arm: float, rigidity: float) -> float:
    """The rise of the cantilever's tip, in inches, from a soil load in lb/in."""
    return _EQUIVALENT_PRESSURE * line_load * arm**4 / (8 * rigidity)
