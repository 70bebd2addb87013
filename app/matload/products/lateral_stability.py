"""The sideways buckling of a plank on edge, recorded as steps."""

from typing import NamedTuple

from matload.equations import nds
from matload.model.case import Case
from matload.model.loading import Pattern, Uniform
from matload.model.notes import Level
from matload.model.plank import Plank
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Working
from matload.products.lumber import nominal_size

_CENTRED_CASES = ("point", "3")
# A single span counts as a simple span if its overhang is at most this fraction of the span.
_SEAT = 0.25


class Unbraced(NamedTuple):
    """A beam between the points that keep it from rolling over."""

    length: float
    depth: float
    breadth: float
    load: nds.BeamLoad


def can_buckle(plank: Plank) -> bool:
    """Whether the plank is on edge, and so deep that the NDS calls for lateral support."""
    size = nominal_size(plank.width, plank.thickness)
    return not size.flat and nds.needs_lateral_support(size.width, size.thickness)


def unbraced_beam(case: Case, plank: Plank) -> Unbraced:
    """The plank's unbraced length and its kind of load. Supports hold it upright; soil does not."""
    support, loading = case.support, case.loading
    span, overhang = support.span_under(case.length), max(support.overhangs(case.length))
    length, load = max(span, overhang), nds.BeamLoad.OTHER
    if len(support.positions(case.length)) == 2 and overhang <= _SEAT * span:  # a simple span
        if isinstance(loading, Uniform):
            load = nds.BeamLoad.UNIFORM
        elif isinstance(loading, Pattern) and loading.name in _CENTRED_CASES:
            load = nds.BeamLoad.UNIFORM if loading.load_length else nds.BeamLoad.CENTRE_POINT
    return Unbraced(length, plank.thickness, plank.width, load)


def stability_factor(beam: Unbraced, fb: float, emin: float, working: Working) -> float:
    """The beam stability factor CL. `fb` and `emin` are already recorded, as Fb* and Emin′."""
    take, derive = working.take, working.derive
    take("lu", "unbraced-length", beam.length, Kind.SIZE)
    take("d", "beam-depth", beam.depth, Kind.SIZE)
    take("bw", "beam-breadth", beam.breadth, Kind.SIZE)
    effective = nds.effective_length(beam.load, beam.length, beam.depth)
    formula = f"{effective.of_length:g} × {{lu}}"
    if effective.of_depth:
        formula += f" + {effective.of_depth:g} × {{d}}"
    derive("le", "buckling-length", formula, effective.value, Kind.SIZE, "NDS Table 3.3.3")
    slenderness = nds.slenderness_ratio(effective.value, beam.depth, beam.breadth)
    derive("RB", "beam-slenderness", "√({le} × {d} / {bw}²)", slenderness, Kind.NUMBER)
    if slenderness > nds.GREATEST_SLENDERNESS:
        found = Quantity(slenderness, Kind.NUMBER)
        working.note("too-slender", Level.FAILURE, found=found, most=nds.GREATEST_SLENDERNESS)
    critical = nds.critical_buckling_stress(emin, slenderness)
    derive("FbE", "buckling-stress", "1.2 × {Emin′} / {RB}²", critical, Kind.STRESS)
    ratio = derive("αb", "buckling-ratio", "{FbE} / {Fb*}", critical / fb, Kind.NUMBER)
    formula = "(1 + {αb}) / 1.9 − √(((1 + {αb}) / 1.9)² − {αb} / 0.95)"
    factor = nds.beam_stability_factor(ratio)
    working.note("held-at-supports")
    return derive("CL", "beam-stability", formula, factor, Kind.NUMBER, "NDS 3.3.3")
