"""Clauses of the Aluminum Design Manual 2010 (ADM), in lb and in.

Stresses are allowable ones for building-type structures. Tempers are artificially aged.
The arguments use the ADM's symbols: `fty` and `ftu` are the tensile yield and ultimate strengths,
`fcy` the compressive yield, `fsu` the shear ultimate, and `kt` the tension coefficient.
"""

from math import pi, sqrt
from typing import NamedTuple

from matload.model.quantity import KSI

STOCKY_WEB = 35  # depth over thickness

_YIELD_SAFETY = 1.65  # also on buckling
_RUPTURE_SAFETY = 1.95
_SHEAR_YIELD = 0.6  # shear yield strength over tensile yield strength
_K1, _K2 = 0.35, 2.27  # Table B.4.3
_INELASTIC_COLUMN = 0.41  # inelastic buckling ends at a slenderness Cc = 0.41 Bc / Dc


class BucklingConstants(NamedTuple):
    """The straight line of inelastic buckling: its intercept B and slope D, in psi."""

    intercept: float
    slope: float

    def at(self, slenderness: float) -> float:
        """The buckling stress on the line at that slenderness, in psi."""
        return self.intercept - self.slope * slenderness


class Buckling(NamedTuple):
    """An allowable buckling stress in psi. A `slender` element is past the inelastic line."""

    stress: float
    slender: bool


def yield_stress(fty: float) -> float:
    """The allowable bending stress against yielding, in psi. F.8.1.1."""
    return fty / _YIELD_SAFETY


def rupture_stress(ftu: float, kt: float) -> float:
    """The allowable bending stress against rupture, in psi. F.8.1.1."""
    return ftu / (_RUPTURE_SAFETY * kt)


def stocky_web_stress(fty: float, fsu: float, kt: float) -> float:
    """The allowable shear stress, in psi, of a web that does not buckle. Chapter G."""
    return min(_SHEAR_YIELD * fty / _YIELD_SAFETY, fsu / (_RUPTURE_SAFETY * kt))


def plate_constants(fcy: float, e: float) -> BucklingConstants:
    """The buckling constants Bp and Dp of a flat element in compression. Table B.4.2."""
    return _constants(fcy * (1 + (fcy / (1500 * KSI)) ** (1 / 3)), e)


def column_constants(fcy: float, e: float) -> BucklingConstants:
    """The buckling constants Bc and Dc of a column. Table B.4.2."""
    return _constants(fcy * (1 + sqrt(fcy / (2250 * KSI))), e)


def _constants(intercept: float, e: float) -> BucklingConstants:
    return BucklingConstants(intercept, intercept / 10 * sqrt(intercept / e))


def rib_slenderness(height: float, thickness: float) -> float:
    """The slenderness of a flat element supported on one edge. B.5.4.1."""
    return 5 * height / thickness


def panel_slenderness(width: float, thickness: float) -> float:
    """The slenderness of a flat element supported on both edges. B.5.4.2."""
    return 1.6 * width / thickness


def plate_buckling(slenderness: float, fcy: float, e: float) -> Buckling:
    """The allowable stress of a flat element in uniform compression. B.5.4.1 and B.5.4.2."""
    line = plate_constants(fcy, e)
    if slenderness <= _K1 * line.intercept / line.slope:
        return Buckling(min(fcy, line.at(slenderness)) / _YIELD_SAFETY, slender=False)
    return Buckling(_K2 * sqrt(line.intercept * e) / slenderness / _YIELD_SAFETY, slender=True)


def stiffened_slenderness(
    width: float, thickness: float, rib_area: float, rib_inertia: float
) -> float:
    """The slenderness of a flat element with an intermediate stiffener. B.5.4.4."""
    stiffness = 1 + sqrt(1 + 10.67 * rib_inertia / (width * thickness**3))
    return 4.62 * width / thickness * sqrt((1 + rib_area / (width * thickness)) / stiffness)


def stiffened_buckling(slenderness: float, fcy: float, e: float) -> Buckling:
    """The allowable compression of a flat element with an intermediate stiffener. B.5.4.4."""
    line = column_constants(fcy, e)
    if slenderness <= _INELASTIC_COLUMN * line.intercept / line.slope:
        return Buckling(min(fcy, line.at(slenderness)) / _YIELD_SAFETY, slender=False)
    return Buckling(pi**2 * e / slenderness**2 / _YIELD_SAFETY, slender=True)
