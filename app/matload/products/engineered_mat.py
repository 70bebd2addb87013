"""Laminated mats, rated on their manufacturer's allowable stresses."""

from matload.model.case import Duration
from matload.model.mat import Mat
from matload.model.quantity import Kind
from matload.model.steps import Working
from matload.products.data import table
from matload.products.stock import is_stock, mat_density
from matload.products.strip import (
    Stresses,
    Strip,
    adjusted_stress,
    given_or_listed,
    rectangular_strip,
)

DURATIONS = (Duration.SHORT, Duration.NORMAL, Duration.PERMANENT)


def duration_factor(duration: Duration) -> float:
    """The factor on the guides' stresses for a load duration.

    It is 1 for a short-term load, because those stresses already include that increase.
    """
    listed = table("mats")["durations"]
    factors = {
        Duration.SHORT: 1.0,
        Duration.NORMAL: 1 / listed["included"],
        Duration.PERMANENT: listed["permanent"],
    }
    return float(factors[duration])


def engineered_mat_strip(mat: Mat, width: float, duration: Duration, working: Working) -> Strip:
    """The stiffness and capacities of `width` (in) of a laminated mat."""
    listed, wood = table("mats")[mat.product], mat.wood
    guide = listed["source"]
    duration_factors = {
        "CD": working.take("CD", "mat-duration", duration_factor(duration), Kind.NUMBER, guide)
    }

    def stress(symbol: str, own: float | None, key: str, factors: dict[str, float]) -> float | None:
        value, source = given_or_listed(own, listed.get(key), guide)
        return adjusted_stress(symbol, value, factors, source, working)

    stresses = Stresses(
        stress("Fb", wood.fb, "fb", duration_factors),
        stress("Fv", wood.fv, "fv", duration_factors),
        stress("Fc⊥", wood.fc_perp, "fc_perp", {}),
        stress("E", wood.e, "e", {}),
    )
    if not is_stock(mat):
        working.note("not-stock")
    if duration == Duration.SHORT:
        working.note("short-duration")
    return rectangular_strip(
        width, mat.thickness, stresses, mat_density(mat), working, mat.layers, mat.condition
    )
