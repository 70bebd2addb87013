"""What a sheet rests on: the product in full, and the method with its editions."""

from functools import partial
from typing import assert_never

from matload.language.locale import Locale
from matload.language.words import TERMS
from matload.model.board import Board
from matload.model.case import Case
from matload.model.loading import BridgeWheel
from matload.model.mat import Mat
from matload.model.plank import Plank
from matload.model.quantity import Kind, Quantity
from matload.model.result import Result
from matload.model.support import Crossing, Spans
from matload.products.aluminum import stock_board
from matload.products.catalogue import product_of
from matload.products.product import Basis
from matload.report.descriptions import input_text


def product_text(case: Case, locale: Locale) -> str:
    """Its maker or its wood, and its actual size."""
    shown = partial(input_text, case, locale=locale)

    def size(*sides: float) -> str:
        return " × ".join(locale.quantity(Quantity(each, Kind.SIZE), 4) for each in sides)

    match member := case.member:
        case Board():
            parts = [*_board_names(member, locale), size(member.width, member.thickness)]
        case Mat():
            in_full = f"in-full:{member.product}"
            parts = [
                locale.term(in_full if in_full in TERMS else member.product),
                f"{shown('species')} {shown('grade')}".strip(),
                " × ".join(filter(None, map(shown, ("length", "width", "thickness")))),
            ]
        case Plank():
            parts = [
                f"{locale.term(member.product)} {shown('size')}".strip(),
                f"{shown('species')} {shown('grade')}".strip(),
                locale.tr("{size} actual", size=size(member.width, member.thickness)),
            ]
        case _:
            assert_never(member)
    return " · ".join(filter(None, parts))


def _board_names(board: Board, locale: Locale) -> tuple[str, str]:
    stock, tr = stock_board(), locale.tr
    return (
        tr("SIGMADEK SDADBWC extruded aluminum deck board")
        if board.section == stock.section
        else tr("Aluminum deck board of the section entered"),
        tr("alloy 6005-T5") if board.alloy == stock.alloy else tr("alloy as entered"),
    )


def method_text(result: Result, locale: Locale) -> str:
    tr = locale.tr
    return " ".join(
        (
            tr(
                "US allowable stress design, under unfactored loads, {basis}.",
                basis=_strength_basis(result.case, locale),
            ),
            _analysis(result.case, locale),
            tr("This is not a limit states design to CSA O86, CSA S157 or CSA S6."),
        )
    )


def _strength_basis(case: Case, locale: Locale) -> str:
    match basis := product_of(case.member).basis:
        case Basis.ALLOY:
            return locale.tr("by the Aluminum Design Manual, 2010 edition")
        case Basis.MAKER:
            return locale.tr("on the design values in the manufacturer's guide")
        case Basis.SUPPLIER:
            return locale.tr("on the supplier's allowable values")
        case Basis.GRADED:
            return locale.tr("by the NDS for wood, 2018 edition")
        case _:
            assert_never(basis)


def _analysis(case: Case, locale: Locale) -> str:
    if isinstance(case.loading, BridgeWheel):
        return locale.tr("The deck follows Nowak and Eamon's model.")
    if isinstance(case.support, Crossing):
        return locale.tr("The mat is an elastic beam, and each end bears evenly on its seat.")
    if case.crossed:
        return locale.tr(
            "Each timber is an elastic beam. Neither the soil nor the contact between layers "
            "takes tension."
        )
    if isinstance(case.support, Spans):
        return locale.tr("Analysed as an elastic beam on rigid supports.")
    return locale.term(f"analysis:{case.criteria.method}")
