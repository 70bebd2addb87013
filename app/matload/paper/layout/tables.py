"""Headings, tables and lists for printed pages. Widths and positions are in 1/96 in."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from math import ceil
from typing import NamedTuple, TypeVar

from matload.paper.layout.blocks import Block, beside, kept_with_next, padded, ruled, stack
from matload.paper.layout.text import BODY, MUTED, SMALL, Style, text, width_of
from matload.paper.layout.theme import PAPER

GUTTER = 22.0
CELL_GAP = 8.0
_HEADING = Style(11, bold=True, colour=PAPER.accent)
_SUBHEADING = Style(9, bold=True, colour=PAPER.muted)

T = TypeVar("T")


class Column(NamedTuple):
    """A table's column. `right` aligns its text to the right."""

    heading: str
    width: float
    right: bool = False


def is_narrow(width: float) -> bool:
    """Whether this is one language's half of a bilingual page."""
    return width < 500


def half(width: float) -> float:
    """The width of each of two columns that share this width."""
    return (width - GUTTER) / 2


def side_by_side(columns: Sequence[Sequence[Block]], width: float) -> list[Block]:
    """Joins columns of blocks, each `width` wide, into rows."""
    return [_joined_row(blocks, width) for blocks in zip(*columns, strict=True)]


def _joined_row(blocks: Sequence[Block], width: float) -> Block:
    headings = [block.heading for block in blocks if block.heading]
    joined = beside(*((index * (width + GUTTER), block) for index, block in enumerate(blocks)))
    heading = _joined_row(headings, width) if headings else None
    return replace(joined, keep_with_next=blocks[0].keep_with_next, heading=heading)


def heading(title: str, width: float, aside: str = "") -> Block:
    """A section's title over a rule, with a small remark, `aside`, at the right."""
    taken = width_of(title, _HEADING) + 12
    remark = padded(text(aside, width - taken, SMALL, right=True), 2)
    line = beside((0, text(title, width, _HEADING)), (taken, remark))
    return kept_with_next(ruled(padded(line, 11, 2), width, PAPER.accent, 0.9))


def subheading(title: str, width: float) -> Block:
    """A small grey title within a section."""
    return kept_with_next(ruled(padded(text(title, width, _SUBHEADING), 7, 2), width, PAPER.border))


def column_headings(width: float, *columns: tuple[float, float, str, bool]) -> Block:
    """A table's header row. Each column is (x, width, heading, whether it is right-aligned)."""
    cells = [(x, text(words, room, _SUBHEADING, right)) for x, room, words, right in columns]
    return kept_with_next(ruled(padded(beside(*cells), 5, 2), width, PAPER.border))


def row(width: float, *cells: tuple[float, Block]) -> Block:
    """A table's row, with each cell at its x and a rule below."""
    return ruled(padded(beside(*cells), 1.2, 1.2), width)


def pair(name: str, value: str, width: float, style: Style = BODY) -> Block:
    """A name at the left and its value at the right. If both are long, the value gets 60%."""
    muted = replace(MUTED, size=style.size)
    wanted, named = width_of(value, style) + 1, width_of(name, muted) + 1
    room = min(wanted, max(width - named - 8, 0.6 * width))
    return beside(
        (0, text(name, width - room - 8, muted)), (width - room, text(value, room, style, True))
    )


def under(header: Block, rows: Sequence[Block]) -> list[Block]:
    """The header and its rows. The header is repeated on each page that the rows reach."""
    return [header, *(replace(each, heading=header) for each in rows)]


def table(
    columns: Sequence[Column], rows: Sequence[Sequence[str | Block]], above: Sequence[Block] = ()
) -> list[Block]:
    """A table, as its header and then a block for each row. Text wraps within its column.

    Each page that the table runs onto opens with `above` and the header.
    """
    *lefts, width = accumulate((column.width for column in columns), initial=0.0)
    spots = [
        (left + CELL_GAP * column.right, column.width - CELL_GAP, column.heading, column.right)
        for left, column in zip(lefts, columns, strict=True)
    ]

    def cells(values: Sequence[str | Block]) -> Iterator[tuple[float, Block]]:
        for (x, room, _, right), value in zip(spots, values, strict=True):
            yield x, text(value, room, BODY, right) if isinstance(value, str) else value

    header = kept_with_next(stack([*above, column_headings(width, *spots)]))
    return under(header, [row(width, *cells(values)) for values in rows])


def packed(items: Sequence[T], cell: Callable[[T, float], Block], width: float) -> list[Block]:
    """Lays items out in two columns, filling the left one first. A narrow page has one column."""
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
    """A block for each item, behind a bullet."""
    return [
        padded(beside((1, text("•", 10, MUTED)), (11, text(item, width - 11, style))), 2.5)
        for item in items
    ]
