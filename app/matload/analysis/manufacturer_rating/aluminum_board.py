"""The manufacturer's rating of the aluminum board, from the one load and span that it prints."""

from math import inf

from matload.analysis.manufacturer_rating.table_entry_range import RELAXATION_POWER, Range
from matload.model.case import Case
from matload.model.loading import Uniform
from matload.model.notes import Level, note
from matload.model.quantity import PSF, Kind, Quantity
from matload.model.result import Published
from matload.model.steps import Working
from matload.model.support import Spans
from matload.products.aluminum import stock_board
from matload.products.data import table
from matload.products.stock import is_same_size
from matload.products.strip import Strip


def rated_span() -> Quantity:
    """The only span that the manufacturer rates."""
    return Quantity(table("aluminum-board")["rating"]["span_in"], Kind.SIZE)


def published_for_board(
    case: Case, strip: Strip, computed: float, working: Working
) -> Published | None:
    """The manufacturer's rating of the board, in psi; None where it has no bearing on the case.

    Deflection set the printed load, so only a shorter span, a looser deflection limit or a stiffer
    board relaxes it.
    """
    listed, support, stock = table("aluminum-board"), case.support, stock_board()
    assert isinstance(support, Spans)
    assert strip.rigidity is not None
    rating = listed["rating"]
    span, printed = rated_span(), rating["load_psf"] * PSF
    shortest, longest = Range.about(span.value)
    loosest = Range.up_to(support.span / rating["deflection_divisor"]).most
    stock_rigidity = stock.alloy.e * stock.section.inertia * strip.width / stock.width
    stiffest = Range.up_to(stock_rigidity).most
    limit = case.deflection_limit or inf

    # A shorter span raises the computed load too: as its square in bending, and directly in shear.
    power = RELAXATION_POWER + (1 if strip.shear else 2)
    relaxation_factor = max(
        1.0, (shortest / support.span) ** power, (limit / loosest) ** RELAXATION_POWER
    )
    relaxation_factor *= max(1.0, strip.rigidity / stiffest) ** RELAXATION_POWER
    covered = relaxation_factor <= 1 + 1e-8
    uniform, span_is_longer = isinstance(case.loading, Uniform), support.span > longest * (1 + 1e-9)
    in_report = (
        uniform and covered and not span_is_longer and is_same_size(strip.rigidity, stock_rigidity)
    )
    governs = uniform and printed * relaxation_factor < computed

    if not in_report and (governs or is_same_size(strip.rigidity, stock_rigidity)):
        level = Level.WARNING if span_is_longer else Level.INFO
        working.note("board-off-report", level, load=Quantity(printed, Kind.PRESSURE), span=span)
    if not (in_report or governs):
        return None
    cell = note("cell-board", source=listed["source"], span=span)
    if covered:
        working.take("Pp", "published-load", printed, Kind.PRESSURE, "sigmadek")
        return Published(printed, cell if in_report else note("cell-carried", cell=cell))
    working.take("Pt", "printed-load", printed, Kind.PRESSURE, "sigmadek")
    working.take("x1", "case-span", support.span, Kind.SIZE)
    working.take("y1", "covered-span", shortest, Kind.SIZE)
    working.take("x2", "case-limit", limit, Kind.SIZE)
    working.take("y2", "covered-limit", loosest, Kind.SIZE)
    working.take("y3", "covered-stiffness", stiffest, Kind.RIGIDITY)
    formula = (
        f"max(1, ({{y1}} / {{x1}})^{power:g}, ({{x2}} / {{y2}})^{RELAXATION_POWER})"
        f" × max(1, {{EI}} / {{y3}})^{RELAXATION_POWER}"
    )
    working.derive("Ke", "easing", formula, relaxation_factor, Kind.NUMBER)
    working.derive(
        "Pp", "published-load", "{Pt} × {Ke}", printed * relaxation_factor, Kind.PRESSURE
    )
    return Published(printed * relaxation_factor, note("cell-carried", cell=cell))
