"""The beams and layouts that a case must be rated on. The least of them holds."""

from typing import assert_never

from matload.loading.layout import Loads
from matload.loading.movement import load_on
from matload.loading.supports import long_overhangs, supports_of
from matload.mechanics.soil import BeamOnSoil
from matload.mechanics.spans import BeamOnSpans
from matload.model.case import Case
from matload.model.load import Load
from matload.model.notes import refusal
from matload.model.support import Crossing, Soil, Spans
from matload.products.strip import Strip
from matload.rating.beam.search import Search


def searches_for(case: Case, strip: Strip, *, self_weight: bool) -> list[Search]:
    weight = strip.weight if self_weight else 0.0
    match support := case.support:
        case Soil():
            return _on_soil(case, support, strip, weight)
        case Spans():
            return _on_spans(case, support, strip, weight)
        case Crossing():
            raise TypeError("a crossing is rated by its own method")
        case _:
            assert_never(support)


def _own_weight(weight: float, start: float, end: float) -> Loads:
    return (Load(weight * (end - start), start, end),) if weight else ()


def _on_soil(case: Case, soil: Soil, strip: Strip, weight: float) -> list[Search]:
    if soil.modulus is None:
        raise refusal("soil", "required")
    if strip.rigidity is None:
        raise refusal("e", "needed-on-soil")
    beams = [
        BeamOnSoil(case.length, strip.rigidity, modulus * strip.width, modulus)
        for modulus in (soil.modulus, soil.stiff_modulus)
        if modulus is not None
    ]
    dead, part = _own_weight(weight, 0.0, case.length), load_on(case, strip.width)
    return [
        Search(beam, dead, layout, dead)
        for beam in beams
        for layout in part.layouts(step=min(0.5 / beam.beta, case.length / 10))
    ]


def _on_spans(case: Case, spans: Spans, strip: Strip, weight: float) -> list[Search]:
    first, *_, last = supports_of(case)
    whole = _own_weight(weight, 0.0, case.length)
    # The overhangs' weight is not counted on to relieve the spans.
    weights = [_own_weight(weight, first, last)]
    if weight and any(long_overhangs(case)):
        weights.append(whole)
    # A member that is not held down may lift off its supports and act as single spans.
    hinges = (False, True) if spans.count > 1 and not spans.fastened else (False,)
    beams = [
        BeamOnSpans(
            spans.span,
            spans.count,
            # On rigid supports the forces do not depend on EI, so any will do when E is not known.
            (strip.rigidity or 1.0) / strip.creep,
            first,
            spans.fastened,
            hinged,
            tail=max(0.0, case.length - last),
            bearing_areas=tuple(each * strip.width for each in bearing_lengths(case, spans)),
        )
        for hinged in hinges
    ]
    return [
        Search(beam, dead, layout, whole)
        for layout in load_on(case, strip.width).layouts(step=spans.span / 8)
        for beam in beams
        for dead in weights
    ]


def bearing_lengths(case: Case, spans: Spans) -> list[float]:
    """Of each support, only the part that is under the member."""
    if (length := spans.bearing_length) is None:
        return []
    supports = supports_of(case)
    if case.member.length is None:  # it is as long as its supports need
        return [length] * len(supports)
    return [min(length / 2, x) + min(length / 2, max(0.0, case.length - x)) for x in supports]
