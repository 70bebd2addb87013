"""Pieces of a page that know their height before they are painted. A unit is 1/96 in."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from matload.paper.layout.theme import PAPER

Paint: TypeAlias = Callable[[QPainter], None]


@dataclass(frozen=True, slots=True)
class Block:
    """A piece of a page: its height, and a function that paints it from the origin.

    A block with `keep_with_next` stays on the same page as the one after it. `heading` is repeated
    above a block that opens a page.
    """

    height: float
    paint: Paint = lambda _: None
    keep_with_next: bool = False
    heading: "Block | None" = None

    def paint_at(self, painter: QPainter, x: float, y: float) -> None:
        """Paints the block with its top left corner at (x, y)."""
        painter.save()
        painter.translate(x, y)
        self.paint(painter)
        painter.restore()


def placed(height: float, parts: Sequence[tuple[float, float, Block]]) -> Block:
    """One block of this height that paints each part at its (x, y)."""

    def paint(painter: QPainter) -> None:
        for x, y, block in parts:
            block.paint_at(painter, x, y)

    return Block(height, paint)


def stack(blocks: Sequence[Block], gap: float = 0.0) -> Block:
    """The blocks one under another, `gap` apart. Empty blocks take no room."""
    parts, y = [], 0.0
    for block in blocks:
        if block.height:
            parts.append((0.0, y, block))
            y += block.height + gap
    return placed(max(y - gap, 0.0), parts)


def beside(*parts: tuple[float, Block]) -> Block:
    """The blocks side by side, each at its x, with their tops level."""
    height = max((block.height for _, block in parts), default=0.0)
    return placed(height, [(x, 0.0, block) for x, block in parts])


def padded(block: Block, top: float, bottom: float = 0.0, left: float = 0.0) -> Block:
    """The block with blank space above it, below it and at its left."""
    return placed(top + block.height + bottom, [(left, top, block)])


def kept_with_next(block: Block) -> Block:
    """The block, marked so that no page breaks right after it."""
    return replace(block, keep_with_next=True)


def ruled(block: Block, width: float, colour: str = "#dde1e6", weight: float = 0.5) -> Block:
    """The block with a line under it."""

    def paint(painter: QPainter) -> None:
        block.paint_at(painter, 0, 0)
        painter.setPen(QPen(QColor(colour), weight, c=Qt.PenCapStyle.FlatCap))
        painter.drawLine(QLineF(0, block.height, width, block.height))

    return replace(block, paint=paint)


def shaded(block: Block, width: float, colour: str = PAPER.accent_wash, radius: float = 0) -> Block:
    """The block on a coloured background."""

    def paint(painter: QPainter) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        painter.drawRoundedRect(QRectF(0, 0, width, block.height), radius, radius)
        block.paint_at(painter, 0, 0)

    return replace(block, paint=paint)


def paginate(blocks: Sequence[Block], height: float) -> list[Block]:
    """Splits the blocks into pages of this height, and returns one block for each page."""
    pages: list[list[Block]] = [[]]
    group: list[Block] = []
    for index, block in enumerate(blocks, 1):
        group.append(block)
        if block.keep_with_next and index < len(blocks):
            continue
        if pages[-1] and sum(each.height for each in (*pages[-1], *group)) > height:
            pages.append([group[0].heading] if group[0].heading else [])
        pages[-1] += group
        group = []
    return [stack(page) for page in pages]


def scaled(block: Block, scale: float) -> Block:
    """The block enlarged or reduced by this factor."""

    def paint(painter: QPainter) -> None:
        painter.scale(scale, scale)
        block.paint(painter)

    heading = block.heading and scaled(block.heading, scale)
    return Block(block.height * scale, paint, block.keep_with_next, heading)
