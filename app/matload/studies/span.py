"""The longest span on which a plank or a board passes."""

from dataclasses import replace
from math import exp, log

from matload.analysis.manufacturer_rating.aluminum_board import rated_span
from matload.mechanics.roots import greatest_passing
from matload.model.board import Board
from matload.model.case import Case
from matload.model.loading import BridgeWheel, Persons, Uniform
from matload.model.mat import Mat
from matload.model.notes import InputError
from matload.model.plank import Plank
from matload.model.quantity import FOOT, Quantity
from matload.model.result import Result
from matload.model.support import Spans
from matload.rating.rate import rate
from matload.rating.scaffold_rules import longest_by_rule

_SHORTEST, _LONGEST = 4.0, 60 * FOOT


def longest_span(case: Case) -> float | None:
    """The longest span, in inches, on which the case passes.

    It is None without an applied load, for a mat, for loads whose positions do not move with the
    span, or if no span passes.
    """
    member, support, loading = case.member, case.support, case.loading
    if case.applied is None or isinstance(member, Mat) or not isinstance(support, Spans):
        return None
    # A track is searched on one span only: on several, it may be centred right over a support.
    searchable_loads = ("point", "track") if support.count == 1 else ("point",)
    if not (
        isinstance(loading, Uniform | Persons | BridgeWheel) or loading.name in searchable_loads
    ):
        return None
    if isinstance(member, Plank):
        member = replace(member, length=None)

    failures: list[Result] = []

    def passes_on(span: float) -> bool:
        result = rate(replace(case, member=member, support=replace(support, span=span)))
        if not result.passes:
            failures.append(result)
        return bool(result.passes)

    shortest = _SHORTEST
    if isinstance(loading, BridgeWheel):
        shortest += support.bearing_length or FOOT / 2
    try:
        if not passes_on(shortest):
            return None
        if passes_on(_LONGEST):
            return _LONGEST
        # Search on the span's logarithm, so that the tolerance is relative: 0.01% of the span.
        span = exp(
            greatest_passing(lambda x: passes_on(exp(x)), log(shortest), log(_LONGEST), xtol=1e-4)
        )
    except InputError:
        return None
    # The scaffold check has a small tolerance. If a rule governs, return its exact span.
    return min(span, longest_by_rule(failures[-1]) or span)


def rated_span_exceeded(case: Case, span: float) -> Quantity | None:
    """The span that a board's manufacturer rates, if `span` is longer than it; otherwise None."""
    rated = rated_span()
    return rated if isinstance(case.member, Board) and span > rated.value else None
