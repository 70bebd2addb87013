"""What to draw under a member, as plain shapes. The window and the sheet both paint them."""

from typing import NamedTuple

from matload.model.plan import Extent


class Opening(NamedTuple):
    """A gap in the ground from `start` to `end`, and the two seats that the member rests on.

    It is a ditch `depth` inches deep, whose banks each `run` that far out to their foot, or, if
    `buried`, a clearance over a pipe. With `sills`, each seat is a mat that is on the bank.
    """

    start: float
    end: float
    seats: tuple[Extent, Extent]
    sills: bool
    buried: bool
    depth: float = 0.0
    run: float = 0.0

    @property
    def open_depth(self) -> float:
        """The depth, or less where the two banks meet before they reach it."""
        half = (self.end - self.start) / 2
        return self.depth * half / self.run if self.run > half else self.depth


class SupportDrawing(NamedTuple):
    """A support seen from the side. Positions are in inches from the member's left end.

    `ticks` are where the support's dimension line is ticked, in order, with both ends.
    """

    ticks: tuple[float, ...]
    level_ground: bool = False  # under the member's whole length
    props: tuple[float, ...] = ()  # rigid supports
    opening: Opening | None = None
