"""A bridge plank on stringers, under a truck's wheel."""

from collections.abc import Iterator
from dataclasses import replace

from matload.analysis.beam.method import Solution
from matload.model.case import Case
from matload.model.loading import BridgeWheel
from matload.model.notes import Gap
from matload.model.plank import Plank
from matload.model.result import Result
from matload.model.steps import Working
from matload.products.strip import Strip
from matload.supports.bridge_deck.reliability import DIRECTIONS
from matload.supports.bridge_deck.solution import BridgeSolution
from matload.supports.part import Doubt, SupportWords
from matload.supports.spans.part import SpansPart

# This species takes a preservative without incising.
_NEVER_INCISED = "Southern Pine"


class BridgeDeckPart(SpansPart):
    """Spans that are rated on Nowak and Eamon's model of a plank deck."""

    def solve(self, strip: Strip, working: Working) -> Solution:
        return BridgeSolution(self.case, strip, working)

    def doubts(self) -> Iterator[Doubt]:
        """Yields a doubt if the plank is only assumed unincised. Most treated wood is incised."""
        case, plank = self.case, self.case.member
        assert isinstance(plank, Plank)
        may_be_incised = plank.wood.species != _NEVER_INCISED and case.is_unstated("incised")
        if case.applied is not None and may_be_incised:
            incised = replace(case, member=replace(plank, wood=replace(plank.wood, incised=True)))
            gap = Gap("unincised-wood", "incised", assumed=True)
            yield Doubt(gap, "needs-unincised-wood", incised)

    def variations(self) -> Iterator[tuple[str, Case]]:
        for direction in DIRECTIONS:
            yield direction, replace(self.case, loading=BridgeWheel(direction))

    @property
    def words(self) -> SupportWords:
        return super().words._replace(analysis="analysis:bridge-deck")

    def note(self, result: Result, working: Working) -> None:
        """Adds nothing. The notes for plain spans do not apply, and the solution makes its own."""
