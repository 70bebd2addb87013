"""Notes on what a result assumed, and on what it could not check."""

from typing import assert_never

from matload.model.board import Board
from matload.model.case import Case, Duration, Origin
from matload.model.loading import BridgeWheel
from matload.model.machine import Machine
from matload.model.mat import Mat
from matload.model.notes import Gap, Level, Term
from matload.model.quantity import Kind, Quantity
from matload.model.result import TIPPING, Limit, Result
from matload.model.steps import Working
from matload.model.support import Crossing, Soil, Spans
from matload.products.catalogue import product_of
from matload.products.engineered_mat import duration_factor
from matload.products.stock import stock_of
from matload.products.strip import Strip
from matload.rating.methods.catalogue import method_of
from matload.rating.methods.search import TIPPING_FACTOR
from matload.rating.methods.systems import bearing_lengths

# Beyond this share of the length, small-deflection theory is doubtful.
_LARGE_DEFLECTION = 0.1
# One weight, typed twice in different units, may be rounded this far apart.
_NEARLY = 0.99


def note_result(result: Result, strip: Strip, working: Working) -> None:
    _note_outcome(result, working)
    _note_unchecked(result, strip, working)
    _note_loading(result.case, strip, working)
    _note_supports(result, working)
    _note_duration(result, working)
    _note_weight_left_out(result, strip, working)
    _note_member(result.case, working)
    if isinstance(machine := result.case.loading, Machine) and machine.is_estimate:
        working.note("machine-estimated", Level.WARNING)


def _note_outcome(result: Result, working: Working) -> None:
    case, response = result.case, result.response
    if result.governs == TIPPING:
        if not any(each.code == "machine-tips" for each in working.notes):
            working.note("tips", Level.FAILURE if response is None else Level.WARNING)
    elif result.computed == 0:
        working.note("fails-under-own-weight", Level.FAILURE, limit=Term(result.governs))
    elif response is None:
        working.note("tips", Level.FAILURE)
    if published := result.published:
        if not case.criteria.published_cap:
            printed = Quantity(published.load, case.load_kind)
            working.note("cap-off", Level.WARNING, published=printed, cell=published.cell)
        else:
            working.note(
                "published-holds" if result.capped else "computed-holds", cell=published.cell
            )
    elif not case.criteria.published_cap:
        working.note("cap-off-no-cell")
    if response is None:
        return
    if response.deflection and response.deflection > _LARGE_DEFLECTION * case.length:
        working.note("large-deflection", Level.WARNING)
    if not result.plan and result.diagram.lift_off and response.uplift and response.uplift >= 0.01:
        working.note("lift-off", uplift=Quantity(response.uplift, Kind.SIZE))


def _note_unchecked(result: Result, strip: Strip, working: Working) -> None:
    case, support = result.case, result.case.support
    match support:
        case Soil():
            bearing = "bearing-limit"
        case Spans():
            bearing = "fc-perp" if support.bearing_length else "bearing-length"
        case Crossing():
            bearing = "ground"
        case _:
            assert_never(support)
    needs = {
        Limit.MOMENT: "fb",
        Limit.SHEAR: product_of(case.member).shear_field,
        Limit.DEFLECTION: "deflection-limit" if strip.rigidity else "e",
        Limit.BEARING: bearing,
    }
    for limit, field in needs.items():
        if result.limits[limit]:
            continue
        # A board's own notes cover its bearing and a web that is too slender.
        explained = isinstance(case.member, Board) and (
            limit is Limit.BEARING or (limit is Limit.SHEAR and case.member.section.web_area)
        )
        if not explained:
            name = "crushing" if limit is Limit.BEARING and isinstance(support, Spans) else limit
            level = Level.WARNING if limit is Limit.MOMENT else Level.UNCHECKED
            working.gap(
                Gap(name, field),
                f"{limit}-not-checked",
                level,
                needs=Term(f"needs:{field}"),
                what=Term("soil-pressure" if name is Limit.BEARING else name),
            )


def _note_loading(case: Case, strip: Strip, working: Working) -> None:
    if strip.width > case.member.width * (1 + 1e-9):
        working.note("wider-than-mat", Level.WARNING)
    if not case.criteria.self_weight:
        working.note("weightless")
    stated = case.loading.stated_load if isinstance(case.loading, Machine) else 0.0
    if case.applied is not None and case.applied < stated * _NEARLY:
        working.gap(
            Gap("lighter-machine", "applied", assumed=True),
            "applied-is-lighter",
            Level.WARNING,
            applied=Quantity(case.applied, case.load_kind),
            stated=Quantity(stated, case.load_kind),
        )


def _note_supports(result: Result, working: Working) -> None:
    case, support = result.case, result.case.support
    if not isinstance(support, Spans) or isinstance(case.loading, BridgeWheel):
        return
    if support.count > 1 and not support.fastened:
        working.note("not-fastened")
    if result.governs == TIPPING:
        working.note("tipping-factor", factor=Quantity(TIPPING_FACTOR, Kind.NUMBER))
    if (under := min(bearing_lengths(case, support), default=0.0)) < (
        support.bearing_length or 0.0
    ) * (1 - 1e-3):
        working.note("short-seat", length=Quantity(under, Kind.SIZE))
    pull = -min((each.least for each in result.reactions), default=0.0)
    if pull > 1e-3 * max((each.greatest for each in result.reactions), default=0.0):
        working.note("uplift", Level.WARNING, force=Quantity(pull, case.force_kind))


def _note_duration(result: Result, working: Working) -> None:
    """The guides' short-term stresses are a default: a pass that rests on them is partial."""
    duration = result.case.inputs.get("duration")
    if not duration or duration.origin is Origin.GIVEN or duration.value != Duration.SHORT:
        return
    stressed = (result.limits[Limit.MOMENT], result.limits[Limit.SHEAR])
    used = max((check.utilization or 0.0 for check in stressed if check), default=0.0)
    if result.carries_the_load and used > duration_factor(Duration.NORMAL):
        gap = Gap("short-term-load", "duration", assumed=True)
        working.gap(gap, "passes-only-short-term", Level.WARNING)


def _note_weight_left_out(result: Result, strip: Strip, working: Working) -> None:
    """The guides' cases leave out self-weight by default, but the soil still has to bear it."""
    case, bearing = result.case, result.limits[Limit.BEARING]
    chosen = case.inputs.get("self-weight")
    if case.criteria.self_weight or not chosen or chosen.origin is Origin.GIVEN:
        return
    if not (bearing and result.carries_the_load):
        return
    if (bearing.demand or 0.0) + strip.weight / strip.width > bearing.capacity:
        gap = Gap("own-weight", "self-weight")
        working.gap(gap, "passes-only-weightless", Level.WARNING)


def _note_member(case: Case, working: Working) -> None:
    member = case.member
    if isinstance(member, Mat):
        typed = case.inputs.get("thickness")
        if stock_of(member.product).sold_as and typed and isinstance(typed.value, Quantity):
            used = Quantity(member.thickness, Kind.SIZE)
            if abs(typed.value.value - used.value) > 1e-6:
                working.note(f"{member.product}-thickness", typed=typed.value, used=used)
        if member.layers > 1:
            working.note("layers-not-bonded", Level.CAUTION)
    if isinstance(case.support, Spans):
        working.note("supports-not-checked", Level.CAUTION)
    elif not method_of(case).needs_modulus:
        working.note("pressure-uniform", Level.CAUTION)
    elif isinstance(case.support, Soil) or case.support.sills or case.support.buried:
        working.note("soil-estimate", Level.CAUTION)
