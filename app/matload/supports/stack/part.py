"""Crossed layers of mats on the ground."""

from collections.abc import Iterator
from dataclasses import replace

from matload.analysis.beam.method import Solution
from matload.model.case import Case
from matload.model.machine import OnTracks
from matload.model.notes import Gap
from matload.model.steps import Working
from matload.products.strip import Strip
from matload.supports.part import Doubt, SupportWords
from matload.supports.soil.part import SoilPart
from matload.supports.stack.solution import CrossedSolution


class StackPart(SoilPart):
    """A stack on soil, in which each layer lies at right angles to the one above."""

    def footing(self, bearing_width: float) -> tuple[float, float]:
        """The width and length, in inches, of one mat of the bottom layer."""
        bottom = self.case.mat_layers[-1].mat
        return bottom.width, bottom.length

    def solve(self, strip: Strip, working: Working) -> Solution:
        return CrossedSolution(self.case, self.soil, strip, working)

    def doubts(self) -> Iterator[Doubt]:
        """Yields a doubt if a track's heel pressure is not given.

        A stack carries the whole track, so the pressure at its heel matters too.
        """
        case, machine = self.case, self.case.loading
        if isinstance(machine, OnTracks) and case.is_unstated("heel-pressure"):
            gap = Gap("no-heel-pressure", "heel-pressure", assumed=True)
            even = replace(case, loading=machine.evenly_loaded())
            yield Doubt(gap, "needs-no-heel-pressure", even)

    def variations(self) -> Iterator[tuple[str, Case]]:
        return self.on_softer_and_stiffer_soil()  # no other method rates a stack

    @property
    def has_plan(self) -> bool:
        return True

    @property
    def words(self) -> SupportWords:
        return super().words._replace(analysis="analysis:stack", load="load-on-the-pad")
