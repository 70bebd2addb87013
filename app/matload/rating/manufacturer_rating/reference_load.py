"""The computed load on a foot of new mat, which is what a printed load is compared with.

One rating asks for dozens, so on soil only the limit that governs is found.
"""

from functools import cache, lru_cache
from math import inf
from typing import NamedTuple

from matload.loading.layout import LoadLayout, Loads
from matload.mechanics.shape import Shape
from matload.mechanics.soil import BeamOnSoil, UnsettledError, solved_afresh
from matload.mechanics.stations import resultant
from matload.model.case import Case, Criteria, Duration
from matload.model.load import Load
from matload.model.loading import Custom
from matload.model.mat import Mat
from matload.model.notes import InputError
from matload.model.plank import Wood
from matload.model.quantity import FOOT
from matload.model.steps import Working
from matload.model.support import Soil, Spans
from matload.products.data import table
from matload.products.strip import Stresses, Strip, rectangular_strip
from matload.rating.beam.elastic import computed_load
from matload.rating.beam.search import Search
from matload.rating.beam.shapes import Measure


class Loaded(NamedTuple):
    """A mat and its loads, whose heavier is 1."""

    length: float
    thickness: float
    span: float | None
    loads: Loads


class Conditions(NamedTuple):
    soil: float
    limit: float
    fb: float
    fv: float
    e: float


@cache
def makers_conditions(product: str) -> Conditions:
    listed = table("mats")[product]
    return Conditions(inf, inf, listed["fb"], listed["fv"], listed["e"])


# A bid from all the stock asks for some 11,000 of these, each of them four times.
@lru_cache(maxsize=16384)
def reference_load(
    product: str, mat: Loaded, conditions: Conditions, density: float | None
) -> float:
    """The heavier load; 0 if there is no answer. Without a density, the mat is weightless."""
    try:
        if mat.span is None and (load := _on_soil(mat, conditions, density)) < inf:
            return load
        return rated_in_full(product, mat, conditions, density)
    except (InputError, UnsettledError):
        return 0.0


def rated_in_full(
    product: str, mat: Loaded, conditions: Conditions, density: float | None
) -> float:
    soil, limit, fb, fv, e = conditions
    wood = Wood(fb=fb, fv=fv, e=e, density=density or 1.0)
    case = Case(
        Mat(product, mat.length, FOOT, mat.thickness, wood=wood),
        Soil(soil) if mat.span is None else Spans(mat.span),
        Custom(mat.loads),
        Criteria(None if limit == inf else limit, density is not None, Duration.SHORT),
        contact_width=FOOT,
    )
    return computed_load(case) / sum(load.force for load in mat.loads)


def _on_soil(mat: Loaded, conditions: Conditions, density: float | None) -> float:
    """Infinite where it is not that simple: a load is off the mat, or the mat tips or sinks."""
    soil, limit, fb, fv, e = conditions
    strip = _strip(mat.thickness, fb, fv, e, density or 0.0)
    assert strip.rigidity and strip.moment and strip.shear
    if not (unit := _weightless(mat.length, strip.rigidity, soil, mat.loads)):
        return inf
    beam, loads, shape = unit
    moment, shear, deflection = shape.moment().value, shape.shear().value, shape.deflection().value
    if min(moment / mat.length, shear) < 1e-6:
        return inf
    stressed = min(strip.moment / moment, strip.shear / shear)
    if density is None or shape.contact == [(0.0, mat.length)]:
        # If nothing lifts without it, the weight only sinks the mat evenly.
        level = strip.weight / beam.spring
        load = min(stressed, (limit - level) / deflection)
        return load if load > 0 and level + load * deflection <= mat.length else inf
    dead = (Load(strip.weight * mat.length, 0.0, mat.length),)
    capacities: dict[Measure, float] = {
        Shape.moment: strip.moment,
        Shape.shear: strip.shear,
        Shape.deflection: limit,
    }
    search = Search(beam, dead, LoadLayout(lambda _: loads), dead)
    return search.least_load(capacities, min(stressed, limit / deflection), shape)


@lru_cache(maxsize=1024)
def _strip(thickness: float, fb: float, fv: float, e: float, density: float) -> Strip:
    return rectangular_strip(FOOT, thickness, Stresses(fb, fv, None, e), density, Working())


@lru_cache(maxsize=32)
def _weightless(
    length: float, rigidity: float, soil: float, loads: Loads
) -> tuple[BeamOnSoil, Loads, Shape] | None:
    """The beam, the loads as they bear on it, and its shape under them."""
    for _, start, end, _ in loads:
        if start > length or end < 0.0:
            return None
    beam = BeamOnSoil(length, rigidity, soil * FOOT, soil)
    loads = tuple([load.within(0.0, length) for load in loads])
    (force, moment), (first, last) = resultant(loads), beam.footing
    if not first <= moment / force <= last:
        return None
    return beam, loads, solved_afresh(beam, loads)
