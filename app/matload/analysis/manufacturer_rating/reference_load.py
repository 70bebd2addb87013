"""The load that beam theory allows on a foot of new mat, to compare with a printed load."""

from functools import lru_cache
from math import inf, sqrt
from typing import NamedTuple

from matload.analysis.beam.elastic import computed_load
from matload.loading.layout import Loads
from matload.mechanics.errors import UnsettledError
from matload.mechanics.stations import resultant
from matload.model.case import Case, Criteria, Duration
from matload.model.loading import Custom
from matload.model.mat import Mat
from matload.model.notes import InputError
from matload.model.plank import Wood
from matload.model.quantity import FOOT
from matload.model.support import Soil, Spans
from matload.products.data import table

# The solver finds a load to about 1 part in 10,000. A bound on that load leaves ten times as much.
_SOLVER_ALLOWANCE = 1.001


class Conditions(NamedTuple):
    """The soil modulus (psi/in), the deflection limit (in) and the wood's design values (psi).

    The modulus is infinite on supports, and so is the limit where there is none.
    """

    soil: float
    deflection_limit: float
    fb: float
    fv: float
    e: float


class ReferenceCase(NamedTuple):
    """A strip of new mat one foot wide, under loads of which the heavier is 1. Sizes are in inches.

    `span` is None on soil. `density`, in lb/in³, is None for a mat taken as weightless.
    """

    product: str
    length: float
    thickness: float
    span: float | None
    loads: Loads
    conditions: Conditions
    density: float | None


def manufacturers_conditions(product: str) -> Conditions:
    """The design values that the product's tables assume, with no soil and no deflection limit."""
    listed = table("mats")[product]
    return Conditions(inf, inf, listed["fb"], listed["fv"], listed["e"])


# Many entries share one reference case: the sample bid asks 16 times for each that it solves.
@lru_cache(maxsize=4096)
def reference_load(reference: ReferenceCase) -> float:
    """The heavier load, in lb, at which the strip reaches its first limit; 0 if there is none."""
    product, length, thickness, span, loads, (soil, limit, fb, fv, e), density = reference
    case = Case(
        Mat(product, length, FOOT, thickness, wood=Wood(fb=fb, fv=fv, e=e, density=density or 1.0)),
        Soil(soil) if span is None else Spans(span),
        Custom(loads),
        Criteria(None if limit == inf else limit, density is not None, Duration.SHORT),
        contact_width=FOOT,
    )
    try:
        return computed_load(case) / sum(load.force for load in loads)
    except (InputError, UnsettledError):
        return 0.0


def reference_load_upper_bound(reference: ReferenceCase) -> float:
    """A load, in lb, that `reference_load` cannot exceed, by statics alone. It may be infinite.

    Within the deflection limit, the soil pushes with at most q = k·b·limit per inch. A reaction R
    then has a moment of at least R²/2q about either end of the mat, as in Meyerhof's effective
    area. That cannot be more than the moment of the loads and the weight about the same end.
    """
    length, conditions = reference.length, reference.conditions
    q = conditions.soil * FOOT * conditions.deflection_limit
    weight = (reference.density or 0.0) * FOOT * reference.thickness * length
    if q == inf or weight >= q * length:
        return inf
    force, moment = resultant([load.within(0.0, length) for load in reference.loads])
    arm = min(moment / force, length - moment / force)
    # The greater root of R²/2q = (R − weight)·arm + weight·length/2.
    reaction = q * arm + sqrt((q * arm) ** 2 + q * weight * (length - 2 * arm))
    return _SOLVER_ALLOWANCE * (reaction - weight) / force
