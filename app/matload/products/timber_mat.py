"""Crane mats of sawn timbers, bolted side by side."""

from collections.abc import Mapping
from typing import Any

from matload.model.case import Duration
from matload.model.mat import Mat
from matload.model.notes import Gap, Level
from matload.model.plank import Wood
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Working
from matload.products.data import table
from matload.products.lumber import THICKEST_LUMBER, Grade, Nominal, grade_of, nominal_size
from matload.products.stock import mat_density
from matload.products.strip import Strip, rectangular_strip
from matload.products.wood_factors import adjusted_stresses

_SYMBOLS = {"fb": "Fb", "fv": "Fv", "e": "E"}


def timber_mat_strip(mat: Mat, width: float, duration: Duration, working: Working) -> Strip:
    """The stiffness and capacities of `width` (in) of a timber mat, by the NDS."""
    # The timbers are taken as square, and always as timbers: no dimension-lumber factor applies.
    side = max(nominal_size(mat.thickness, mat.thickness).thickness, THICKEST_LUMBER + 1)
    size = Nominal(side, side, flat=False)
    listed = table("mats")[mat.product]
    assumed = Grade(listed["source"], listed["fb"], listed["fv"], e=listed["e"])
    grade = grade_of(mat.wood, size, assumed)
    if grade is assumed:
        _note_assumed(mat.wood, listed, working)
    stresses = adjusted_stresses(mat.wood, grade, size, mat.thickness, duration, working)
    return rectangular_strip(
        width, mat.thickness, stresses, mat_density(mat), working, mat.layers, mat.condition
    )


def _note_assumed(wood: Wood, listed: Mapping[str, Any], working: Working) -> None:
    """Warns of each design value that was assumed, because graded timber is often far weaker."""
    values = {
        name: Quantity(listed[name], Kind.STRESS)
        for name in _SYMBOLS
        if getattr(wood, name) is None
    }
    are_duerrs = listed["source"] == "duerr"
    if are_duerrs and len(values) == len(_SYMBOLS):
        gap = Gap("timber-values", "species", assumed=True)
        working.gap(gap, "usual-timber-values", Level.WARNING, **values)
        return
    for name, value in values.items():
        gap = Gap("timber-values", name, assumed=True)
        code = "usual-timber-value" if are_duerrs else "listed-value"
        working.gap(gap, code, Level.WARNING, symbol=_SYMBOLS[name], value=value)
