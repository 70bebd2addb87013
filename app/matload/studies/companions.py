"""The answers that belong beside a result: the same case, with one thing changed."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import assert_never

from matload.model.case import Case
from matload.model.loading import BridgeWheel, Uniform
from matload.model.machine import Machine, tips_by_itself
from matload.model.notes import InputError
from matload.model.result import Result
from matload.model.support import Crossing, Soil, Spans, Support
from matload.products.catalogue import product_of
from matload.rating.ground.estimate import MAT_SETTLEMENT, has_strength
from matload.rating.methods.catalogue import METHODS, method_of, methods_for
from matload.rating.rate import rate
from matload.studies.position import anywhere
from matload.studies.span import span_search
from matload.supports.bridge_deck.reliability import DIRECTIONS


@dataclass(frozen=True, slots=True)
class Companions:
    """`results` are by their JSON keys, such as `edge` and `strength_only`."""

    results: dict[str, Result]
    longest_span: float | None


def companions_of(result: Result) -> Companions:
    *_, whole = rate_companions(result)
    return whole


def rate_companions(result: Result) -> Iterator[Companions]:
    """What is known so far, between one rating and the next. The last is whole."""
    results: dict[str, Result] = {}
    yield Companions(results, None)
    for name, case in _variations(result.case):
        with suppress(InputError):  # with no deflection limit, say, nothing may limit the load
            results = results | {
                name: rate(_seated(case, result) if name == "strength_only" else case)
            }
        yield Companions(results, None)
    for span in span_search(result.case):
        yield Companions(results, span)


def pending_companions(case: Case) -> list[str]:
    """The names of the results to come."""
    return [name for name, _ in _variations(case)]


def _variations(case: Case) -> Iterator[tuple[str, Case]]:
    loading, support, criteria = case.loading, case.support, case.criteria
    method = method_of(case)
    if isinstance(loading, Machine):
        if tips_by_itself(loading):
            return  # on any mat and any soil
        if not isinstance(support, Crossing):
            yield "edge", anywhere(case)
        if method.finds_settlement:
            unlimited = replace(criteria, deflection_limit=None)
            yield "strength_only", replace(case, criteria=unlimited, support=_firm(support))
    if case.can_share and (case.mat_shares or isinstance(loading, Machine)):
        name = "without_sharing" if case.mat_shares else "with_sharing"
        yield name, replace(case, mat_shares=not case.mat_shares)
    if isinstance(loading, BridgeWheel):
        for direction in DIRECTIONS:
            yield direction, replace(case, loading=BridgeWheel(direction))
    if isinstance(support, Crossing) and not support.sills and _sills_fit(case, support):
        yield "with_sills", replace(case, support=replace(support, sills=True))
    if not isinstance(support, Soil):
        return
    if method.needs_modulus and support.modulus:
        for name, factor in (("half_modulus", 0.5), ("double_modulus", 2.0)):
            yield name, replace(case, support=replace(support, modulus=support.modulus * factor))
    if not case.crossed:
        yield from _by_other_methods(case, support)


def _by_other_methods(case: Case, soil: Soil) -> Iterator[tuple[str, Case]]:
    own, criteria = method_of(case), case.criteria
    has_pressure = soil.bearing_limit or (soil.ground and has_strength(soil.ground))
    if not own.finds_settlement:  # it has no limit to pass on
        criteria = replace(criteria, deflection_limit=MAT_SETTLEMENT)
    for other in (METHODS[name] for name in methods_for(product_of(case.member))):
        takes_load = other.takes_uniform_load or not isinstance(case.loading, Uniform)
        if other is not own and takes_load and (other.needs_modulus or has_pressure):
            weighs = criteria.self_weight or not other.has_guides_defaults
            changed = replace(criteria, method=other.name, self_weight=weighs)
            yield other.name, replace(case, criteria=changed)


def _seated(case: Case, result: Result) -> Case:
    """With its bank unchecked, a crossing would otherwise move to another seat and span."""
    seat = result.figures.get("seat")
    if seat is None or not isinstance(case.support, Crossing):
        return case
    return replace(case, support=replace(case.support, bearing_length=seat.value))


def _sills_fit(case: Case, crossing: Crossing) -> bool:
    bank = crossing.bank
    known = bank.modulus or bank.bearing_limit or (bank.ground and has_strength(bank.ground))
    return bool(known) and crossing.clear + 2 * case.member.width <= case.length * (1 + 1e-9)


def _firm(support: Support) -> Support:
    """As stiff as before, but with no pressure that it cannot bear."""
    match support:
        case Soil():
            return replace(support, checks_pressure=False)
        case Crossing():
            return replace(support, bank=replace(support.bank, checks_pressure=False))
        case Spans():
            return support
        case _:
            assert_never(support)
