"""The edits that settle a partial pass in one click."""

from typing import NamedTuple

from matload.fields.changes.editing import Changes
from matload.grammar.conditions import inches_text
from matload.grammar.quantities import exact_text
from matload.language.catalogue import marked
from matload.model.case import Case, Origin
from matload.model.notes import Gap
from matload.model.quantity import FOOT
from matload.model.support import Spans
from matload.supports.crossing.seat import SHORTEST_SEAT


class GapAnswer(NamedTuple):
    """A one-click answer to a gap: its label in English, its edit, and any field to ask next."""

    label: str
    changes: Changes
    then_ask: str = ""


# A cleared field is not refilled with an example value, so the user must say what is lifted.
_AN_UNKNOWN_LIFT = {"operation": "working", "lifted-load": None, "reach": None, "slew": None}
# The answers offered for each gap, by its `what`.
_ANSWERS = {
    "travel-only": (
        GapAnswer(marked("It only travels"), {"operation": "travelling"}),
        GapAnswer(marked("It digs or lifts"), _AN_UNKNOWN_LIFT, "lifted-load"),
    ),
    "dry-wood": (
        GapAnswer(marked("It stays dry"), {"wet": "no"}),
        GapAnswer(marked("It gets wet"), {"wet": "yes"}),
    ),
    "unincised-wood": (
        GapAnswer(marked("It is not incised"), {"incised": "no"}),
        GapAnswer(marked("It is incised"), {"incised": "yes"}),
    ),
    "short-term-load": (
        GapAnswer(marked("It passes briefly"), {"duration": "short"}),
        GapAnswer(marked("It stays"), {"duration": "normal"}),
    ),
    "construction-load": (
        GapAnswer(marked("It stands a week at most"), {"duration": "seven-days"}),
        GapAnswer(marked("It stands longer"), {"duration": "normal"}),
    ),
    "own-weight": (GapAnswer(marked("Include self-weight"), {"self-weight": "yes"}),),
}


def answers_to(gap: Gap, case: Case) -> tuple[GapAnswer, ...]:
    """Returns the one-click answers to a gap, or () if only a typed value can settle it."""
    if gap.what == "along-the-gap" and isinstance(case.support, Spans):
        return (
            GapAnswer(marked("It drives over the gap"), _driving_over(case, case.support)),
            GapAnswer(marked("It drives along it"), {"layout": "across"}),
        )
    if gap.what == "solid-timber" and gap.field == "product":
        return (
            GapAnswer(marked("Give the supplier's values"), {"product": "own"}, "moment-capacity"),
        )
    if gap.what == "typed-pressure" and "bearing-limit" in case.inputs:
        return (GapAnswer(marked("Use the estimate"), {"bearing-limit": None}),)
    return _ANSWERS.get(gap.what, ())


def _driving_over(case: Case, spans: Spans) -> Changes:
    """Returns the edit that turns a single span into a crossing of the same gap.

    Several spans stay on their supports, and only the machine is turned.
    """
    given = {name: each.text for name, each in case.inputs.items() if each.origin is Origin.GIVEN}
    turned = {
        "layout": "lengthwise",
        "position": None,
        "wander": None,
        # A tire's footprint turns with the machine.
        "load-length": given.get("contact-width"),
        "contact-width": given.get("load-length"),
    }
    seat = spans.bearing_length or SHORTEST_SEAT
    opening = spans.span - seat
    if spans.count > 1 or opening < SHORTEST_SEAT:
        return turned
    if opening + 2 * seat > case.length:  # the mat ends on its supports
        seat = (case.length - opening) / 2
    is_own_seat = spans.bearing_length or seat < SHORTEST_SEAT
    if case.is_unstated("length"):  # it followed from the span
        turned["length"] = case.inputs["length"].text
    return turned | {
        "support": "crossing",
        "opening": f"{exact_text(round(opening / FOOT, 9))} ft",
        "bearing-length": inches_text(seat) if is_own_seat else None,
    }
