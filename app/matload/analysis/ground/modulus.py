"""The soil's modulus: its ultimate pressure ÷ the settlement at which it reaches that pressure."""

from typing import NamedTuple

from matload.model.quantity import Kind
from matload.model.steps import Working
from matload.model.support import Ground

# The ground reaches its ultimate pressure at a settlement of the footing's width ÷ one of these.
_CLAY, _PEAT, _SAND = 24, 12, 96
_WIDEST_FOOTING = 48.0
# The factor of safety that a typed allowable pressure is taken to hold.
_USUAL_FACTOR = 2


class Moduli(NamedTuple):
    """In psi/in: the modulus of the elastic springs, and that of the springs that yield."""

    elastic: float
    bearing: float


def estimated_moduli(
    ground: Ground | None,
    ultimate: float | None,
    typed: float | None,
    width: float,
    working: Working,
) -> Moduli:
    """The moduli under a footing `width` inches wide, from an ultimate or a typed allowable
    pressure in psi, or both. An ultimate pressure and its width must be recorded already.

    Soft springs spread a load further, which would favour weaker ground. To prevent that, the
    bearing modulus treats peat as clay, and treats the ground as sand if any layer may be sand.
    Where an allowable pressure is typed, the bearing modulus comes from that pressure alone.
    """
    take, derive = working.take, working.derive
    if ground is None or ultimate is None:
        take("Bg", "bearing-short-side", width, Kind.SIZE)
        divisor = bearing_divisor = _CLAY
        factor = float(_USUAL_FACTOR)
    else:
        divisor = _SAND if ground.is_sand else _PEAT if ground.description == "peat" else _CLAY
        bearing_divisor = _SAND if ground.may_be_sand else _CLAY
        factor = max(_USUAL_FACTOR, ground.safety_factor)
    breadth = "{Bg}"
    if width > _WIDEST_FOOTING:
        width, breadth = take("Bk", "settling-width", _WIDEST_FOOTING, Kind.SIZE, "assumed"), "{Bk}"
    settlement = width / divisor
    derive("su", "ultimate-settlement", f"{breadth} / {divisor}", settlement, Kind.SIZE, "assumed")

    pressure, formula = bearing_pressure, bearing_formula = ultimate or 0.0, "{qu}"
    if typed is not None:
        take("qg", "bearing-limit", typed, Kind.STRESS, "user")
        pressure, formula = _USUAL_FACTOR * typed, f"{_USUAL_FACTOR} × {{qg}}"
        bearing_pressure, bearing_formula = factor * typed, f"{factor:g} × {{qg}}"
        if ultimate is not None:
            pressure, formula = min(ultimate, pressure), f"min({{qu}}, {formula})"
    elastic = pressure / settlement
    derive("k", "estimated-modulus", formula + " / {su}", elastic, Kind.SOIL_MODULUS)
    bearing = bearing_pressure / (width / bearing_divisor)
    if bearing != elastic:
        formula = f"{bearing_formula} / ({breadth} / {bearing_divisor})"
        derive("ky", "bearing-modulus", formula, bearing, Kind.SOIL_MODULUS, "assumed")
    return Moduli(elastic, bearing)
