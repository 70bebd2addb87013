"""The longest span on which a plank or a board passes."""

from collections.abc import Iterator
from dataclasses import replace

from matload.model.board import Board
from matload.model.case import Case
from matload.model.loading import BridgeWheel, Persons, Uniform
from matload.model.mat import Mat
from matload.model.notes import InputError
from matload.model.plank import Plank
from matload.model.quantity import FOOT, Quantity
from matload.model.result import Result
from matload.model.support import Spans
from matload.rating.manufacturer_rating.aluminum_board import rated_span
from matload.rating.rate import rate
from matload.rating.scaffold_rules import longest_by_rule

_SHORTEST, _LONGEST = 4.0, 60 * FOOT


def span_search(case: Case) -> Iterator[float | None]:
    """None after each trial, so that a caller can pause, and then the span.

    No span comes without an applied load, for loads that do not follow it, or if none passes.
    """
    member, support, loading = case.member, case.support, case.loading
    if case.applied is None or isinstance(member, Mat) or not isinstance(support, Spans):
        return
    # On several spans a centred track may stand right over a support.
    single = ("point", "track") if support.count == 1 else ("point",)
    if not (isinstance(loading, Uniform | Persons | BridgeWheel) or loading.name in single):
        return
    if isinstance(member, Plank):
        member = replace(member, length=None)

    def on(span: float) -> Result:
        return rate(replace(case, member=member, support=replace(support, span=span)))

    passing = _SHORTEST
    if isinstance(loading, BridgeWheel):
        passing += support.bearing_length or FOOT / 2
    failing = _LONGEST
    try:
        if not on(passing).passes:
            return
        beyond = on(failing)
        if beyond.passes:
            yield failing
            return
        while failing - passing > 1e-4 * passing:
            yield None
            middle = (passing * failing) ** 0.5
            if (trial := on(middle)).passes:
                passing = middle
            else:
                failing, beyond = middle, trial
    except InputError:
        return
    # A rule is met with room for rounding, which is no part of the answer.
    yield min(passing, longest_by_rule(beyond) or passing)


def rated_span_exceeded(case: Case, span: float) -> Quantity | None:
    """The span that a board's maker rates, to name beside one that is longer."""
    rated = rated_span()
    return rated if isinstance(case.member, Board) and span > rated.value else None
