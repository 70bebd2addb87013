"""What the ground under a seat may carry."""

from dataclasses import replace

from matload.analysis.ground.estimate import estimated, has_strength
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Working
from matload.model.support import Crossing, GroundEstimate, Soil

# A vertical face of clay carries about 2·cu, where level ground carries 5 to 6.
_AT_THE_EDGE = 0.35
_SEATS_TO_LEVEL = 2


def bank_under(
    crossing: Crossing, seat: float, across: float, working: Working
) -> tuple[Soil, GroundEstimate | None]:
    """The soil under a seat `seat` inches long and `across` inches wide, and any estimates made.

    At an open bank, the allowable pressure is the lesser of a typed one and the one from its
    strength. The setback and the seat must be recorded already.
    """
    settles = crossing.sills or crossing.buried
    bank, typed = crossing.bank, crossing.bank.bearing_limit
    if not crossing.buried and bank.ground and has_strength(bank.ground):
        bank = replace(bank, bearing_limit=None)  # so that the strength gives its own pressure
    soil, ground = estimated(bank, (seat, across), working, needs_modulus=settles)
    if soil.bearing_limit is None:
        return soil, ground
    if crossing.buried or not (ground and ground.allowable):
        working.take("pa", "bank-limit", soil.bearing_limit, Kind.STRESS)
        if not crossing.buried:
            working.note("bank-as-typed")
        return soil, ground
    share = min(1.0, _AT_THE_EDGE + (1 - _AT_THE_EDGE) * crossing.setback / _SEATS_TO_LEVEL / seat)
    formula = (
        f"min(1, {_AT_THE_EDGE} + {1 - _AT_THE_EDGE:g} × {{sb}} / ({_SEATS_TO_LEVEL} × {{ls}}))"
    )
    working.derive("Kb", "bank-factor", formula, share, Kind.NUMBER, "assumed")
    limit = by_strength = share * soil.bearing_limit
    formula = "{Kb} × {qe}"
    if typed is not None:
        working.take("qg", "bearing-limit", typed, Kind.STRESS, "user")
        limit, formula = min(by_strength, typed), f"min({formula}, {{qg}})"
        working.note(
            "bank-lesser",
            typed=Quantity(typed, Kind.PRESSURE),
            estimated=Quantity(by_strength, Kind.PRESSURE),
        )
    working.derive("pa", "bank-limit", formula, limit, Kind.STRESS)
    if share < 1 and limit == by_strength:
        working.note(
            "bank-factor",
            share=Quantity(share, Kind.SHARE),
            pressure=Quantity(limit, Kind.PRESSURE),
            setback=Quantity(_SEATS_TO_LEVEL * seat, Kind.LENGTH),
        )
    return replace(soil, bearing_limit=limit), ground
