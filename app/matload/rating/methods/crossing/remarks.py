"""What a crossing's rating assumed, and what it leaves to others."""

from math import inf

from matload.model.notes import Gap, Level, Term
from matload.model.quantity import Kind, Quantity
from matload.model.result import Limit
from matload.model.steps import Working
from matload.rating.methods.crossing.limits import CrossingLimits


def note_crossing(limits: CrossingLimits, working: Working) -> None:
    crossing, deck = limits.crossing, limits.deck
    seat, span = Quantity(deck.seat, Kind.SIZE), Quantity(deck.span, Kind.LENGTH)
    working.note(limits.seat_code, seat=seat, span=span)
    working.note("impact", factor=Quantity(crossing.impact, Kind.NUMBER))
    working.note("outer-half-of-seat", Level.CAUTION)
    if crossing.buried:
        working.gap(Gap("buried-line"), "pipe-not-checked", Level.WARNING)
    else:
        working.gap(Gap("bank-stability"), "bank-stability")
    if of_sill := tuple(Term(limit) for limit in Limit if limits.sill_governs(limit)):
        working.note("sills-govern", limits=of_sill)
    clearance = limits.demands[Limit.DEFLECTION].capacity
    if crossing.buried and clearance < inf:
        if limits.soil.modulus:
            working.note("clearance", Level.WARNING, clearance=Quantity(clearance, Kind.SIZE))
        else:
            working.gap(Gap("seat-settlement", "ground"), "settlement-not-counted")
