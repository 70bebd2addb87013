"""Bearing capacity by Vesic's method, as in USACE EM 1110-1-1905 and FHWA GEC-6, what is left
of it beside a bank, and the correlations that lead to it from a site report. In lb, in and psi."""

from math import atan, exp, pi, radians, sin, tan

from matload.model.quantity import unit_size

KPA = unit_size("kPa")
NC = 5.14  # 2 + π, for undrained clay
STROUD = 4.5 * KPA  # undrained strength per blow
BLACK_AND_LISTER = 23 * KPA  # undrained strength per point of CBR
BANK_WEAKENS_AT, BANK_FALLS_AT = 3.0, 4.0  # a clay bank's γH/cu
SAND_BANK_RUN = 1.5  # on sand, a seat stays behind a line rising 1 in this from the ditch's foot
SAND_SHARE_AT_LINE, SAND_SEATS_TO_LEVEL = 0.1, 2


def strength_from_spt(blows: float) -> float:
    """A clay's undrained strength in psi, from its SPT blow count, after Stroud."""
    return STROUD * blows


def strength_from_cbr(cbr: float) -> float:
    """A fine soil's undrained strength in psi, from a CBR up to 5, after Black and Lister."""
    return BLACK_AND_LISTER * cbr


def friction_from_spt(blows: float) -> float:
    """A sand's friction angle in degrees, from its SPT blow count, after Wolff."""
    return 27.1 + 0.3 * blows - 0.00054 * blows**2


def overburden_factor(phi: float) -> float:
    """The bearing capacity factor Nq, for a friction angle in degrees."""
    return tan(pi / 4 + radians(phi) / 2) ** 2 * exp(pi * tan(radians(phi)))


def weight_factor(phi: float) -> float:
    """The bearing capacity factor Nγ, for a friction angle in degrees."""
    return 2 * (overburden_factor(phi) + 1) * tan(radians(phi))


def water_factor(water_depth: float, width: float, depth: float = 0.0) -> float:
    """The groundwater factor Cw, for water `water_depth` inches below the surface."""
    return min(1.0, 0.5 + 0.5 * water_depth / (1.5 * width + depth))


def clay_capacity(cu: float, width: float, length: float, overburden: float = 0.0) -> float:
    """The ultimate pressure on clay, in psi, under a rectangle whose shorter side is `width`."""
    return NC * cu * (1 + 0.2 * width / length) + overburden


def sand_capacity(
    phi: float,
    unit_weight: float,
    width: float,
    length: float,
    water_depth: float,
    depth: float = 0.0,
    overburden: float = 0.0,
) -> float:
    """The ultimate pressure on sand, in psi, under a rectangle whose shorter side is `width`."""
    angle, aspect = radians(phi), width / length
    by_weight = 0.5 * unit_weight * width * weight_factor(phi) * (1 - 0.4 * aspect)
    embedment = 1 + 2 * tan(angle) * (1 - sin(angle)) ** 2 * atan(depth / width)
    by_overburden = overburden * overburden_factor(phi) * (1 + tan(angle) * aspect) * embedment
    return by_weight * water_factor(water_depth, width, depth) + by_overburden


def clay_bank_factor(slope: float, setback_over_seat: float, stability_number: float) -> float:
    """The factor N on cu under a seat beside a clay bank. It is `NC` on level ground.

    `slope` is in radians, and `stability_number` is γH/cu. NC − 2β is the slip-line solution for a
    weightless slope; the other terms are fitted to our own limit analysis in plane strain.
    """
    weight = (0.5 + 0.2 * setback_over_seat) * min(stability_number, BANK_WEAKENS_AT)
    factor = min(NC, NC - 2 * slope + setback_over_seat - weight)
    return max(0.0, factor) * clay_bank_fade(stability_number)


def clay_bank_fade(stability_number: float) -> float:
    """The share of N that is left to a bank that hardly stands: 1 at γH/cu = 3, and 0 at 4."""
    fade = (BANK_FALLS_AT - stability_number) / (BANK_FALLS_AT - BANK_WEAKENS_AT)
    return min(1.0, max(0.0, fade))


def sand_bank_line(depth: float, slope: float) -> float:
    """How far behind the crest, in inches, a line at 1.5 : 1 from a ditch's foot meets the ground.

    `slope` is in radians. Behind a flatter bank than that line, it is 0.
    """
    return max(0.0, depth * (SAND_BANK_RUN - 1 / tan(slope)))


def sand_bank_share(behind_line_over_seat: float) -> float:
    """The share of level sand's pressure under a seat that starts behind `sand_bank_line`."""
    gained = (1 - SAND_SHARE_AT_LINE) * behind_line_over_seat / SAND_SEATS_TO_LEVEL
    return min(1.0, SAND_SHARE_AT_LINE + gained)
