"""The equations of Duerr's "Effective Bearing Length of Crane Mats", from second-hand sources.

The soil pressure is uniform over the effective bearing length, and the mat beyond each edge of the
pad is a cantilever. The arguments are:

- `allowable_line_load`: the allowable soil pressure times the width of mat that carries, in lb/in
- `mat_weight`: the weight of that width of mat, in lb
- `pad_length`: the length of the load along the mat, in inches
- `depth`: the mat's thickness, in inches
- `moment` and `shear`: the mat's allowable values, in lb·in and lb
- `rigidity`: the mat's bending stiffness EI, in lb·in²
- `overhang`: the length of the cantilever, from the edge of the pad, in inches
"""

from math import sqrt

# The deflection limit at a cantilever's tip, as a fraction of its length.
DEFLECTION_RATIO = 0.0075
# Soil pressure falls towards the tip. A uniform 90% of it gives the same tip deflection.
_EQUIVALENT_PRESSURE_RATIO = 0.9


def _larger_quadratic_root(a: float, b: float, c: float) -> float:
    """The larger root of a·x² + b·x + c = 0, for a > 0. A negative discriminant is taken as 0."""
    return (-b + sqrt(max(b**2 - 4 * a * c, 0.0))) / (2 * a)


def length_by_moment(
    allowable_line_load: float, mat_weight: float, pad_length: float, moment: float
) -> float:
    """The effective bearing length, in inches, at which the mat reaches its allowable `moment`."""
    return _larger_quadratic_root(
        a=allowable_line_load,
        b=-(2 * allowable_line_load * pad_length + mat_weight),
        c=allowable_line_load * pad_length**2 + 2 * pad_length * mat_weight - 8 * moment,
    )


def length_by_statics(
    allowable_line_load: float, mat_weight: float, pad_length: float, moment: float
) -> float:
    """The effective bearing length, in inches, at which `moment_by_statics` reaches `moment`.

    This equation is for a flexible load. It comes from statics, and is not one of Duerr's.
    """
    return _larger_quadratic_root(
        a=allowable_line_load,
        b=-(allowable_line_load * pad_length + mat_weight),
        c=mat_weight * pad_length - 8 * moment,
    )


def moment_by_statics(force: float, bearing_length: float, pad_length: float) -> float:
    """The moment, in lb·in, under the centre of a flexible load of `force` lb.

    The load is uniform over `pad_length`, and the soil pressure over `bearing_length`, in inches.
    """
    return force * max(bearing_length - pad_length, 0.0) / 8


def length_by_shear(
    allowable_line_load: float, mat_weight: float, pad_length: float, depth: float, shear: float
) -> float:
    """The effective bearing length, in inches, at which the mat reaches its allowable `shear`."""
    # Shear is checked one depth outside each edge of the pad.
    between_shear_sections = pad_length + 2 * depth
    return _larger_quadratic_root(
        a=allowable_line_load,
        b=-(2 * shear + allowable_line_load * between_shear_sections + mat_weight),
        c=mat_weight * between_shear_sections,
    )


def longest_cantilever(allowable_line_load: float, rigidity: float) -> float:
    """The longest overhang, in inches, whose tip stays within the deflection limit."""
    line_load = _EQUIVALENT_PRESSURE_RATIO * allowable_line_load
    return float((8 * DEFLECTION_RATIO * rigidity / line_load) ** (1 / 3))


def cantilever_moment(line_load: float, overhang: float) -> float:
    """The moment at the face of the pad, in lb·in, from a soil load in lb/in."""
    return line_load * overhang**2 / 2


def cantilever_shear(line_load: float, overhang: float, depth: float) -> float:
    """The shear one depth from the face of the pad, in lb, from a soil load in lb/in."""
    return line_load * max(overhang - depth, 0.0)


def cantilever_deflection(line_load: float, overhang: float, rigidity: float) -> float:
    """The rise of the cantilever's tip, in inches, from a soil load in lb/in."""
    return _EQUIVALENT_PRESSURE_RATIO * line_load * overhang**4 / (8 * rigidity)
