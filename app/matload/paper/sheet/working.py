"""The second page: each step from the inputs to the headline."""

from functools import partial
from typing import NamedTuple

from matload.paper.layout.blocks import Block, beside, padded, shaded, stack
from matload.paper.layout.tables import (
    column_headings,
    heading,
    packed,
    pair,
    row,
    subheading,
    under,
)
from matload.paper.layout.text import MUTED, SMALL, STRONG, Style, text, width_of
from matload.paper.layout.theme import PAPER
from matload.paper.sheet.answer import in_each_language
from matload.paper.sheet.arrangements import arrangements
from matload.paper.sheet.figure import figure
from matload.report.arrangements import GOVERNING
from matload.report.sheets.contents import Sheet
from matload.report.sheets.sills import sill_text
from matload.report.sheets.working import Line, Run

# Column widths, in 1/96 in.
_SYMBOL = 38.0
_RESULT = 108.0
_FORMULA = 112.0
_CITED = Style(8, colour=PAPER.muted)
_CLEAR = 16.0  # the least gap before a result, so that it is not read as part of the arithmetic


class _Columns(NamedTuple):
    """The widths of a name and of a source, and the style of a name."""

    name: float
    source: float
    style: Style


_ONE_LANGUAGE = _Columns(184.0, 112.0, MUTED)
_TWO_LANGUAGES = _Columns(262.0, 84.0, SMALL)


def working(sheet: Sheet, width: float) -> list[Block]:
    """The given values, the loads and each step, ending in the allowable load."""
    (conclusions,) = in_each_language(
        sheet, lambda each, room: [text(each.conclusion, room, STRONG)], width - 16
    )
    conclusion = shaded(padded(conclusions, 4, 4, 8), width, radius=3)
    conversions = text("  ·  ".join(sheet.conversions), width, SMALL, right=True)
    *blocks, last = _calculation(sheet, width)
    return [
        heading(sheet.locale.tr("Calculation"), width, sheet.units),
        *blocks,
        stack([last, padded(conclusion, 5, 2), conversions]),
    ]


def sills(sheet: Sheet, width: float) -> list[Block]:
    """A crossing's sill: its drawing, its plots and its own steps."""
    return [block for sill in sheet.sills for block in _sill(sill, width)]


def _sill(sill: Sheet, width: float) -> list[Block]:
    about = in_each_language(
        sill, lambda each, room: [padded(text(sill_text(sill.result, each.locale), room), 3)], width
    )
    title = heading(sill.locale.tr("Calculation of a sill"), width, sill.units)
    drawn = stack([title, *about, figure(sill, width, 0)])
    return [drawn, *arrangements(sill, width), *_calculation(sill, width)]


def _calculation(sheet: Sheet, width: float) -> list[Block]:
    tr = sheet.locale.tr
    columns = _TWO_LANGUAGES if len(sheet.wordings) > 1 else _ONE_LANGUAGE
    givens = packed(sheet.givens, partial(_given, style=columns.style), width)
    steps = [step(line, width, columns) for line in sheet.working]
    drawn = tr("Loads as drawn, measured from the left end")
    return [
        *under(subheading(tr("Given values"), width), givens),
        *under(
            subheading(f"{GOVERNING} · {drawn}" if sheet.arrangements else drawn, width),
            packed(sheet.loads, lambda load, room: pair(*load, room), width),
        ),
        *under(_step_headings(sheet, width, columns), steps),
    ]


def _amount(line: Line) -> str:
    return line.value + ("" if line.unit in ("", "°") else " ") + line.unit


def _given(line: Line, width: float, style: Style) -> Block:
    """One given value: its symbol and name, its source and its amount."""
    amount = _amount(line)
    taken, cited = width_of(amount, STRONG) + 1, min(width_of(line.source, _CITED) + 1, 0.3 * width)
    right = width - taken - 10
    return beside(
        (0, _named(line, right - cited - 4, style)),
        (right - cited, padded(text(line.source, cited, _CITED, True), 1.5)),
        (width - taken, text(amount, taken, STRONG, True)),
    )


def _step_headings(sheet: Sheet, width: float, columns: _Columns) -> Block:
    tr = sheet.locale.tr
    formula, result = _SYMBOL + columns.name, width - columns.source - 4 - _RESULT
    header = column_headings(
        width,
        (0, formula, tr("Steps"), False),
        (formula, _FORMULA, tr("Formula"), False),
        (formula + _FORMULA, result - formula - _FORMULA, tr("In numbers"), False),
        (result, _RESULT, tr("Result"), True),
        (width - columns.source, columns.source, tr("Source"), True),
    )
    return Block(header.height + 3, padded(header, 3).paint, keep_with_next=True)


def _arithmetic(line: Line, room: float, width: float, column: float = 0.0) -> Block:
    """Formula and numbers share a line if they fit in `room`, with the numbers at `column`.

    If not, the numbers go below, where they have all of `width`.
    """
    formula, numbers = (Run("= "), *line.formula), f"= {line.numbers}"
    least = width_of(formula) + 5
    for start in (max(column, least), least):
        if start + width_of(numbers) + 1 <= room:
            return beside((0, text(formula, room)), (start, text(numbers, room - start)))
    return stack([text(formula, room), text(numbers, width)], 1)


def step(line: Line, width: float, columns: _Columns = _ONE_LANGUAGE) -> Block:
    """One row of the calculation: symbol, name, formula, numbers, result and source."""
    amount, right = _amount(line), width - columns.source - 4
    taken, formula = width_of(amount, STRONG) + 1, _SYMBOL + columns.name
    room, name = right - taken - _CLEAR - formula, _named(line, formula - 5, columns.style)
    result = right - taken, text(amount, taken, STRONG, True)
    source = width - columns.source, padded(text(line.source, columns.source, _CITED, True), 1.5)
    if not line.formula:
        return row(width, (0, name), (formula, text(line.how, room, columns.style)), result, source)
    # A long formula goes under its name, where it need not break inside a bracket.
    if width_of((Run("= "), *line.formula)) > room or width_of(line.numbers) > width - formula - 12:
        below = padded(_arithmetic(line, width - _SYMBOL, width - _SYMBOL), 1, left=_SYMBOL)
        top = beside((0, _named(line, right - taken, columns.style)), result, source)
        return row(width, (0, stack([top, below])))
    # The numbers may run on under the source only where that takes one line.
    below_to = width if source[1].height < 16 else right
    arithmetic = _arithmetic(line, room, below_to - formula, _FORMULA)
    return row(width, (0, name), (formula, arithmetic), result, source)


def _named(line: Line, width: float, style: Style) -> Block:
    name = text(line.name, width - _SYMBOL, Style(style.size, True) if line.is_answer else style)
    return beside(
        (0, text(line.symbol, _SYMBOL, STRONG)), (_SYMBOL, padded(name, STRONG.size - style.size))
    )
