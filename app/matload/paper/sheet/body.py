"""The rest of the first page: the inputs, the figure and the remarks."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate, groupby
from operator import itemgetter
from typing import NamedTuple, TypeAlias

from matload.paper.layout.blocks import Block, beside, scaled, stack
from matload.paper.layout.tables import GUTTER, bulleted, heading, packed, pair, under
from matload.paper.layout.text import Style, text
from matload.paper.layout.theme import PAPER
from matload.paper.sheet.answer import in_each_language
from matload.paper.sheet.figure import figure
from matload.paper.sheet.plan import plan_figure, plan_parts
from matload.report.arrangements import GOVERNING
from matload.report.sheets.contents import EXAMPLE_MARK, InputRow, Sheet, Wording
from matload.report.sheets.notes import Topic

_Remark: TypeAlias = tuple[str, str]  # its heading, and its words
_INPUTS_WIDTH, _BILINGUAL_INPUTS_WIDTH = 232.0, 306.0
_LEAST_FIGURE = 425.0
_LEAST_SCALE = 0.88


class Body(NamedTuple):
    """The blocks that fit the first page, and a function that lays the rest out at a width."""

    blocks: list[Block]
    overflow: Callable[[float], list[Block]]


def body_of(sheet: Sheet, width: float, room: float) -> Body:
    """Lays out the inputs, the figure and the remarks in `room`, the height left on page one."""
    blocks, overflow = _fitted_body(sheet, width, room)
    return Body(blocks, lambda wide: [*overflow(wide), *plan_parts(sheet, wide)])


def _fitted_body(sheet: Sheet, width: float, room: float) -> Body:
    least = _headed_figure(sheet, width - _inputs_width(sheet) - GUTTER, 0).height + 2
    if least * _LEAST_SCALE > room:
        return _body_over_the_page(sheet, width)
    scale = min(room / least, 1.0)
    blocks, overflow = _body(sheet, width / scale, room / scale)
    return Body([scaled(each, scale) for each in blocks], overflow)


def _body_over_the_page(sheet: Sheet, width: float) -> Body:
    """With no room for the figure on page one, the inputs go there and the figure follows."""
    listed = [*_inputs(sheet, sheet.inputs, width), *_remarks_after(sheet, 0, width)]
    return Body(listed, lambda wide: [_headed_figure(sheet, wide, 0)])


def _body(sheet: Sheet, width: float, room: float) -> Body:
    across = _inputs_width(sheet)
    left, listed = across + GUTTER, _inputs(sheet, sheet.inputs, across)
    count = sum(total < room for total in accumulate(each.height for each in listed))
    column, unlisted = stack(listed[:count]), sheet.inputs[count - 1 :]
    # In one language, the remarks go under the inputs, and the figure gives up height for the rest.
    offered = remarks = _remarks_of(sheet.wordings[0]) if len(sheet.wordings) == 1 else []
    if not unlisted:
        column, remarks = _filled(column, remarks, across, room - 1)
    rest = stack(_remarks(remarks, width - left)).height
    drawn = _headed_figure(sheet, width - left, min(max(room - rest, _LEAST_FIGURE), room) - 1)
    drawn, remarks = _filled(drawn, remarks, width - left, room - 1)
    placed = len(offered) - len(remarks)
    return Body(
        [beside((0, column), (left, drawn))],
        lambda wide: [*_inputs(sheet, unlisted, wide), *_remarks_after(sheet, placed, wide)],
    )


def _inputs_width(sheet: Sheet) -> float:
    return _BILINGUAL_INPUTS_WIDTH if len(sheet.wordings) > 1 else _INPUTS_WIDTH


def _inputs(sheet: Sheet, rows: Sequence[InputRow], width: float) -> list[Block]:
    top = heading(sheet.locale.tr("Inputs"), width, sheet.input_key)
    entry = partial(_input, size=9 if len(sheet.wordings) > 1 else 10)
    return under(top, packed(rows, entry, width)) if rows else []


def _headed_figure(sheet: Sheet, width: float, height: float) -> Block:
    tr = sheet.locale.tr
    if plan := sheet.result.plan:
        top = heading(tr("Plan and elevations"), width)
        return stack([top, plan_figure(sheet, plan, width, height - top.height - 1)])
    letter = f"{tr('Arrangement')} {GOVERNING}" if sheet.arrangements else ""
    top = heading(tr("Loads and response"), width, letter)
    return stack([top, figure(sheet, width, height - top.height - 1)])


def _remarks_after(sheet: Sheet, count: int, width: float) -> list[Block]:
    return in_each_language(
        sheet, lambda each, column: _remarks(_remarks_of(each)[count:], column), width
    )


def _remarks_of(wording: Wording) -> list[_Remark]:
    return [
        (wording.locale.tr(topic.value), words)
        for topic in (Topic.ASSUMPTIONS, Topic.CAUTIONS)
        for words in wording.notes[topic]
    ]


def _filled(
    column: Block, remarks: list[_Remark], width: float, height: float
) -> tuple[Block, list[_Remark]]:
    """The column with as many remarks as fit under it, and those that are left."""
    for count in range(len(remarks), 0, -1):
        filled = stack([column, *_remarks(remarks[:count], width)])
        if filled.height <= height:
            return filled, remarks[count:]
    return column, remarks


def _remarks(remarks: list[_Remark], width: float) -> list[Block]:
    return [
        stack([heading(name, width), *bulleted([words for _, words in group], width)])
        for name, group in groupby(remarks, key=itemgetter(0))
    ]


def _input(entry: InputRow, width: float, size: int) -> Block:
    if entry.mark == EXAMPLE_MARK:
        style = mark = Style(size, True, PAPER.caution)
    else:
        style, mark = Style(size, not entry.mark), Style(size, colour=PAPER.muted)
    return beside(
        (0, pair(entry.label, entry.value, width - 8, style)),
        (width - 6, text(entry.mark, 10, mark)),
    )
