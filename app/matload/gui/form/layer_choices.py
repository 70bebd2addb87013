"""The next crossed layer, offered in words to someone who does not know the notation."""

from dataclasses import replace
from math import ceil, inf

from matload.fields.cases import case_of
from matload.grammar.field import Draft
from matload.grammar.quantities import exact
from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.machine import Machine
from matload.model.mat import Mat
from matload.model.notes import InputError
from matload.model.quantity import FOOT, Kind, Quantity
from matload.model.stack import MOST_LAYERS, ROUNDING, Crossed, MatLayer, mats_across
from matload.products.stock import stock_mats
from matload.supports.stack.footprint import breadth_of

_OFFERED = 6
_STEP = 4 * FOOT


def layer_choices(draft: Draft, locale: Locale) -> list[tuple[str, str | None]]:
    """Each as it is shown, and the whole of the field's new text."""
    laid = draft.word("crossed").split("; ") if draft.word("crossed") else []
    choices: list[tuple[str, str | None]] = [(locale.tr("No crossed layers"), None)]
    if len(laid) > 1:
        choices.append((locale.tr("Remove the bottom layer"), "; ".join(laid[:-1])))
    try:
        case = case_of(draft)
    except InputError:
        return choices
    for mats, length in _next_layers(case) if len(laid) + 1 < MOST_LAYERS else ():
        words = locale.tr_count(
            "Add a layer below: {count} mat, {length} long",
            "Add a layer below: {count} mats, {length} long",
            mats,
            length=Quantity(length, Kind.LENGTH),
        )
        choices.append((words, "; ".join([*laid, f"{mats} @ {exact(length / FOOT)} ft"])))
    return choices


def _next_layers(case: Case) -> list[tuple[int, float]]:
    """As many mats as lie under the whole of the last layer, in each length that reaches across."""
    top = case.member
    assert isinstance(top, Mat)
    alone = MatLayer(top, mats_across(breadth_of(case), top))
    above = case.mat_layers[-1] if case.crossed else alone
    mats = mats_across(above.mat.length, top)
    least = ceil((above.breadth - ROUNDING) / _STEP) * _STEP
    square = max(least, ceil(above.mat.length / _STEP) * _STEP)
    sold = (mat.length for mat in stock_mats(top.product))
    lengths = sorted(each for each in {square, square + _STEP, least, *sold} if each >= least)
    crossed = case.crossed or Crossed(alone.mats, ())

    def fits(length: float) -> bool:
        below = (*crossed.below, MatLayer(replace(top, length=length), mats))
        row = replace(case, crossed=replace(crossed, below=below)).row_width
        return row <= _widest_row(case) + ROUNDING

    return [(mats, each) for each in lengths if fits(each)][:_OFFERED]


def _widest_row(case: Case) -> float:
    machine = case.loading
    if isinstance(machine, Machine) and not machine.placement.both_sides:
        return machine.gauge or inf
    return inf
