"""The maker's printed load for a crossing."""

from dataclasses import replace

from matload.analysis.manufacturer_rating.lookup import published_load
from matload.model.machine import Machine, OnTracks
from matload.model.mat import Mat
from matload.model.notes import note
from matload.model.quantity import FOOT, Kind
from matload.model.result import Published
from matload.model.steps import Working
from matload.model.support import Spans
from matload.supports.crossing.limits import CrossingLimits
from matload.supports.crossing.record import sill_formula
from matload.supports.crossing.seat import SHORTEST_SEAT


def published_for_crossing(limits: CrossingLimits, working: Working) -> Published | None:
    """The lesser of the manufacturer's ratings for this span on end supports and for the sill."""
    # A seat length that the solver chose varies with the wood and the ground. The manufacturer's
    # rating must not vary with them, so it is looked up with the shortest seat instead.
    deck = (
        limits.deck_on(min(SHORTEST_SEAT, limits.deck.seat))
        if limits.seat_code == "seat-best"
        else limits.deck
    )
    case, span = limits.case, deck.span
    loading = case.loading
    if isinstance(loading, Machine):
        anywhere = replace(loading.placement, position=None, wander=None)
        loading = replace(loading, placement=anywhere)
    assert isinstance(case.member, Mat)
    member = replace(case.member, length=span + FOOT)
    as_printed = replace(case, member=member, support=Spans(span), loading=loading)
    spanning = Working()
    printed = None
    # The tables print point loads. A track covers most of a span, so no entry applies to it.
    if not isinstance(loading, OnTracks):
        printed = published_load(as_printed, limits.strip, limits.computed, spanning)
    if limits.sill and (of_sill := limits.sill.published()):
        load = max(0.0, limits.reaction.load_at(of_sill.load))
        if load < (printed.load if printed else limits.computed):
            working.take("Rp", "sill-published", of_sill.load, Kind.FORCE, member.product)
            working.derive("Pp", "published-load", sill_formula("Rp"), load, Kind.FORCE)
            return Published(load, note("cell-for-sill", cell=of_sill.cell))
    working.steps += spanning.steps
    working.notes += spanning.notes
    return printed
