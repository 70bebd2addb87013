"""Notes on what the rating of a stack assumed, and on what it could not check."""

from collections.abc import Sequence

from matload.model.case import Case
from matload.model.machine import Machine
from matload.model.notes import Gap, Level, Term
from matload.model.plan import Plan
from matload.model.quantity import Kind, Quantity
from matload.model.result import CRUSHING, Limit
from matload.model.steps import Working
from matload.products.catalogue import product_of
from matload.rating.methods.crossed.measures import UNDER_THE_LOAD, Measure
from matload.rating.methods.crossed.timbers import Timbers

_NOTICEABLE = 0.01


def note_stack(case: Case, plan: Plan, governing: Measure | None, working: Working) -> None:
    """`governing` is None if tipping governs."""
    machine, bottom = case.loading, plan.layers[-1]
    assert isinstance(machine, Machine)
    if governing and governing.layer == UNDER_THE_LOAD:
        working.note("crushed-under-load")
    elif governing and governing.limit in (Limit.MOMENT, Limit.SHEAR, CRUSHING):
        working.note("layer-governs", number=governing.layer + 1)
    if machine.placement.wander != 0 and plan.room[1][1] > 0:
        working.note("strays-across")
    if plan.bearing:
        lifted = 1 - plan.bearing.contact_area / (bottom.breadth * bottom.mat.length)
        if lifted > _NOTICEABLE:
            working.note("stack-lifts-off", share=Quantity(round(lifted, 2), Kind.SHARE))
    working.note("stack-model", Level.CAUTION)


def note_gaps(layers: Sequence[Timbers], measures: Sequence[Measure], working: Working) -> None:
    """The shared notes cover a limit that is checked in no layer, other than crushing."""
    unknown = [n for n, each in enumerate(layers) if each.strip.crushing is None]
    if 0 in unknown:
        what, needs = Term(CRUSHING), Term("needs:fc-perp")
        working.gap(Gap(CRUSHING, "fc-perp"), "bearing-not-checked", what=what, needs=needs)
    elif unknown:
        working.gap(Gap(CRUSHING), "layer-crushing-not-checked", number=unknown[0] + 1)
    if all(each.layer != UNDER_THE_LOAD for each in measures):
        working.gap(Gap(CRUSHING, "load-length"), "load-has-no-area")
    shears = [each for each in measures if each.limit == Limit.SHEAR]
    if any(each.capacity for each in shears):
        for each in shears:
            if each.capacity is None:
                field = product_of(layers[each.layer].mats.mat).shear_field
                gap = Gap(Limit.SHEAR, "" if each.layer else field)
                working.gap(gap, "layer-shear-not-checked", number=each.layer + 1)
