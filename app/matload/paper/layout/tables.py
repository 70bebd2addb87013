"""Headings, rows and lists, as every page sets them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from math import ceil
from typing import NamedTuple, TypeVar

from matload.paper.layout.blocks import Block, beside, leading, padded, ruled, stack
from matload.paper.layout.text import BODY, MUTED, SMALL, Style, text, width_of
from matload.paper.layout.theme import PAPER

GUTTER = 22.0
CELL_GAP = 8.0
_HEADING = Style(11, bold=True, colour=PAPER.accent)
_SUBHEADING = Style(9, bold=True, colour=PAPER.muted)

T = TypeVar("T")


class Column(NamedTuple):
    heading: str
    width: float
    right: bool = False


def is_narrow(width: float) -> bool:
    """Whether this is one language's half of a bilingual page."""
    return width < 500


def half(width: float) -> float:
    return (width - GUTTER) / 2


def side_by_side(columns: Sequence[Sequence[Block]], width: float) -> list[Block]:
    """Columns of this width, with their rows level."""
    return [_across(blocks, width) for blocks in zip(*columns, strict=True)]


def _across(blocks: Sequence[Block], width: float) -> Block:
    headings = [block.heading for block in blocks if block.heading]
    joined = beside(*((index * (width + GUTTER), block) for index, block in enumerate(blocks)))
    heading = _across(headings, width) if headings else None
    return replace(joined, leads=blocks[0].leads, heading=heading)


def heading(title: str, width: float, aside: str = "") -> Block:
    taken = width_of(title, _HEADING) + 12
    remark = padded(text(aside, width - taken, SMALL, right=True), 2)
    line = beside((0, text(title, width, _HEADING)), (taken, remark))
    return leading(ruled(padded(line, 11, 2), width, PAPER.accent, 0.9))


def subheading(title: str, width: float) -> Block:
    return leading(ruled(padded(text(title, width, _SUBHEADING), 7, 2), width, PAPER.border))


def column_headings(width: float, *columns: tuple[float, float, str, bool]) -> Block:
    """Each is its x, its width, its words, and whether it is set to the right."""
    cells = [(x, text(words, room, _SUBHEADING, right)) for x, room, words, right in columns]
    return leading(ruled(padded(beside(*cells), 5, 2), width, PAPER.border))


def row(width: float, *cells: tuple[float, Block]) -> Block:
    return ruled(padded(beside(*cells), 1.2, 1.2), width)


def pair(name: str, value: str, width: float, style: Style = BODY) -> Block:
    """A name at the left and its value at the right. They share the width as each needs it."""
    muted = replace(MUTED, size=style.size)
    wanted, named = width_of(value, style) + 1, width_of(name, muted) + 1
    room = min(wanted, max(width - named - 8, 0.6 * width))
    return beside(
        (0, text(name, width - room - 8, muted)), (width - room, text(value, room, style, True))
    )


def under(header: Block, rows: Sequence[Block]) -> list[Block]:
    """A table whose header is repeated on each page."""
    return [header, *(replace(each, heading=header) for each in rows)]


def table(
    columns: Sequence[Column], rows: Sequence[Sequence[str | Block]], above: Sequence[Block] = ()
) -> list[Block]:
    """The headings, then a block for each row. Text wraps within its column.

    Each page that the table runs onto opens with `above` and the headings.
    """
    *lefts, width = accumulate((column.width for column in columns), initial=0.0)
    spots = [
        (left + CELL_GAP * column.right, column.width - CELL_GAP, column.heading, column.right)
        for left, column in zip(lefts, columns, strict=True)
    ]

    def cells(values: Sequence[str | Block]) -> Iterator[tuple[float, Block]]:
        for (x, room, _, right), value in zip(spots, values, strict=True):
            yield x, text(value, room, BODY, right) if isinstance(value, str) else value

    header = leading(stack([*above, column_headings(width, *spots)]))
    return under(header, [row(width, *cells(values)) for values in rows])


def packed(items: Sequence[T], cell: Callable[[T, float], Block], width: float) -> list[Block]:
    """Rows that read down one column and then down the next, where there is room for two."""
    if is_narrow(width):
        return [row(width, (0, cell(item, width))) for item in items]
    room, count = half(width), ceil(len(items) / 2)
    rows = []
    for index in range(count):
        cells = [cell(item, room) for item in items[index::count]]
        height = max(each.height for each in cells)
        level = [row(room, (0, replace(each, height=height))) for each in cells]
        rows.append(beside(*zip((0, room + GUTTER), level, strict=False)))
    return rows


def bulleted(items: Sequence[str], width: float, style: Style = BODY) -> list[Block]:
    return [
        padded(beside((1, text("•", 10, MUTED)), (11, text(item, width - 11, style))), 2.5)
        for item in items
    ]
