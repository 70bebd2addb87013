"""Any mat whose supplier states a moment, a shear and a stiffness: three-ply, CLT, composite."""

from matload.model.case import Duration
from matload.model.mat import Mat
from matload.model.notes import Gap, Level
from matload.model.quantity import FOOT, METRE, Kind, Quantity
from matload.model.steps import Working
from matload.products.stock import mat_density, mat_weight
from matload.products.strip import Strip, adjusted_stress

_FEET_IN_A_METRE = METRE / FOOT


def supplied_mat_strip(mat: Mat, width: float, _duration: Duration, working: Working) -> Strip:
    """The stiffness and capacities of `width` (in) of a mat, from its supplier's values.

    These are already allowable values, so they take no factor for load duration.
    """
    assert mat.supplied is not None
    take, derive, supplied = working.take, working.derive, mat.supplied
    b = take("b", "strip-width", width, Kind.SIZE)
    t = take("t", "thickness", mat.thickness, Kind.SIZE)
    take("b1", "reference-width", FOOT, Kind.SIZE)
    layers_term = condition_term = ""
    if mat.layers != 1:
        take("n", "layers", mat.layers, Kind.NUMBER)
        layers_term = " × {n}"
    if mat.condition != 1:
        take("Cu", "condition", mat.condition, Kind.NUMBER)
        condition_term = " × {Cu}"
    multiplier, multiplier_terms = (
        b / FOOT * mat.layers * mat.condition,
        " × {b} / {b1}" + layers_term + condition_term,
    )

    take("M1", "supplier-moment", supplied.moment, Kind.MOMENT, "supplier")
    moment = derive(
        "Ma",
        "allowable-moment",
        "{M1}" + multiplier_terms,
        supplied.moment * multiplier,
        Kind.MOMENT,
    )
    shear = None
    if supplied.shear is not None:
        take("V1", "supplier-shear", supplied.shear, Kind.FORCE, "supplier")
        shear = derive(
            "Va",
            "allowable-shear",
            "{V1}" + multiplier_terms,
            supplied.shear * multiplier,
            Kind.FORCE,
        )
    take("B1", "supplier-stiffness", supplied.stiffness, Kind.RIGIDITY, "supplier")
    rigidity = derive(
        "EI", "rigidity", "{B1}" + multiplier_terms, supplied.stiffness * multiplier, Kind.RIGIDITY
    )
    fc_perp = adjusted_stress("Fc⊥", mat.wood.fc_perp, {}, "supplier", working)

    weight = take("γ", "density", mat_density(mat), Kind.DENSITY) * b * t * mat.layers
    derive("w", "self-weight", "{γ} × {b} × {t}" + layers_term, weight, Kind.LINE_LOAD)
    if mat.weight is None and mat.wood.density is None:
        working.note("assumed-mat-weight", weight=Quantity(mat_weight(mat).wet, Kind.WEIGHT))
    working.note("across-not-checked", Level.CAUTION)
    per_foot, per_metre = (
        Quantity(supplied.moment * each, Kind.MOMENT) for each in (1, _FEET_IN_A_METRE)
    )
    working.note("supplier-width", per_foot=per_foot, per_metre=per_metre)
    for name in supplied.width_assumed[:1]:
        gap = Gap("supplier-width", name, assumed=True)
        working.gap(gap, "supplier-width-assumed", Level.WARNING)
    crushing = None if fc_perp is None else fc_perp * mat.condition
    return Strip(b, rigidity, moment, shear, crushing, weight)
