"""Reads the weight, the lift and the slew angle, which all slewing machines have."""

from typing import TypedDict

from matload.grammar.field import Draft
from matload.model.machine import Lift
from matload.model.notes import refusal

WEIGHED_BY = ("machine-weight", "operating-weight")
SAVED_WORK = (*WEIGHED_BY, "operation", "lifted-load", "reach", "eccentricity")


class SlewingWork(TypedDict):
    """The arguments of `Slewing`: weight with load (lb), eccentricity (in), slew (°) and lift."""

    weight: float
    eccentricity: float
    slew: float | None
    lift: Lift | None


def work_in(draft: Draft) -> SlewingWork:
    """The machine's weight and what it is lifting. Raises InputError if its fields conflict."""
    weight = _weight_with_load(draft)
    eccentricity, lift = draft.number("eccentricity") or 0.0, None
    if eccentricity and draft["operation"] == "travelling":
        raise refusal("eccentricity", "does-not-apply")
    if (load := draft.number("lifted-load")) is not None:
        if eccentricity:
            raise refusal("eccentricity", "conflicts", other="lifted-load")
        if load >= weight:
            raise refusal("lifted-load", "heavier-than-machine")
        lift = Lift(load, draft.required("reach"))
        eccentricity = lift.load * lift.reach / weight
    return SlewingWork(
        weight=weight, eccentricity=eccentricity, slew=draft.number("slew"), lift=lift
    )


def _weight_with_load(draft: Draft) -> float:
    if (empty := draft.number("operating-weight")) is None:
        return draft.required("machine-weight")
    if draft.given("machine-weight"):
        raise refusal("operating-weight", "conflicts", other="machine-weight")
    return empty + (draft.number("lifted-load") or 0.0)
