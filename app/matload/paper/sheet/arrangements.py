"""The other arrangements under which a limit peaks, each drawn with its loads."""

from dataclasses import replace

from matload.paper.layout.blocks import Block, beside, padded, stack
from matload.paper.layout.tables import GUTTER, heading, pair
from matload.paper.layout.text import STRONG, Style, text
from matload.paper.sheet.figure import member_drawing
from matload.report.arrangements import Arrangement
from matload.report.limits import short_limit_name
from matload.report.sheets.contents import Sheet
from matload.report.sheets.working import arrangement_lines

_MOST_ACROSS = 3
_INSET = 16.0  # for the ground and the labels, which pass the member's ends
_SCALE = 0.78
_FINE = Style(9)


def arrangements(sheet: Sheet, width: float) -> list[Block]:
    """A drawing and a list of loads for each other arrangement. Empty if there is none."""
    if not (others := sheet.arrangements):
        return []
    count = 3 if len(others) == _MOST_ACROSS else 2
    room = (width - (count - 1) * GUTTER) / count
    cells = [(_drawing(sheet, each, room), _described(sheet, each, room)) for each in others]
    panels = list(cells[0]) if len(cells) == 1 else [stack(each) for each in cells]
    rows = [
        beside(*((index * (room + GUTTER), each) for index, each in enumerate(row)))
        for row in (panels[start : start + count] for start in range(0, len(panels), count))
    ]
    title = sheet.locale.tr("Other arrangements, under which a limit peaks")
    return [heading(title, width), *(padded(each, 4) for each in rows)]


def _drawing(sheet: Sheet, arrangement: Arrangement, width: float) -> Block:
    result = replace(sheet.result, diagram=arrangement.diagram)
    return member_drawing(result, sheet.locale, _INSET, width - 2 * _INSET, _SCALE)


def _described(sheet: Sheet, arrangement: Arrangement, width: float) -> Block:
    names = " / ".join(
        dict.fromkeys(
            ", ".join(
                short_limit_name(limit, sheet.result.case, each.locale)
                for limit in arrangement.limits
            )
            for each in sheet.wordings
        )
    )
    lines = arrangement_lines(arrangement.diagram, sheet.locale, beside=sheet.result.diagram)
    title = text(f"{arrangement.letter} · {names}", width, STRONG)
    return stack([title, *(pair(name, value, width, _FINE) for name, value in lines)], 1)
