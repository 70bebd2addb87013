"""Mats that span a ditch or a buried line."""

from collections.abc import Iterator
from dataclasses import replace
from math import tan

from matload.analysis.beam.crushing import with_crushing
from matload.analysis.beam.method import Solution
from matload.analysis.ground.estimate import has_strength
from matload.model.case import Case
from matload.model.notes import Gap
from matload.model.result import Diagram, Limit, Result
from matload.model.steps import Working
from matload.model.support import Crossing
from matload.products.strip import Strip
from matload.supports.crossing.solution import CrossingSolution
from matload.supports.drawing import Opening, SupportDrawing
from matload.supports.part import SupportPart, SupportWords

_ON_BANKS: dict[str, str] = {Limit.BEARING: "limit:bank"}
_OVER_A_LINE: dict[str, str] = {
    Limit.BEARING: "limit:soil-pressure",
    Limit.DEFLECTION: "limit:clearance",
}


class CrossingPart(SupportPart):
    """A simple span between two seats, on the banks or on sills."""

    has_edge_case = False  # the load already rolls over the whole mat

    def __init__(self, case: Case, crossing: Crossing) -> None:
        super().__init__(case)
        self.crossing = crossing

    def solve(self, strip: Strip, working: Working) -> Solution:
        solution = CrossingSolution(self.case, self.crossing, strip, working)
        return with_crushing(solution, self.case, strip)

    def variations(self) -> Iterator[tuple[str, Case]]:
        case, crossing, bank = self.case, self.crossing, self.crossing.bank
        is_known = bank.modulus or bank.bearing_limit or (bank.ground and has_strength(bank.ground))
        sills_fit = crossing.clear + 2 * case.member.width <= case.length * (1 + 1e-9)
        if is_known and sills_fit and not crossing.sills:
            yield "with_sills", replace(case, support=replace(crossing, sills=True))

    def as_built(self, result: Result) -> Case:
        """Keeps the seat, which the solver would otherwise choose again, and with it the span."""
        if (passage := result.diagram.passage) is None:
            return self.case
        return replace(self.case, support=replace(self.crossing, bearing_length=passage.seat))

    def rated_positions(self) -> list[float]:
        """None: the manufacturer's rating is the same all the way across."""
        return []

    def drawing(self, diagram: Diagram) -> SupportDrawing:
        crossing, middle = self.crossing, diagram.length / 2
        seat = diagram.passage.seat if diagram.passage else 0.0
        edge, front, back = crossing.opening / 2, crossing.clear / 2, crossing.clear / 2 + seat
        seats = (middle - back, middle - front), (middle + front, middle + back)
        ticks = {round(middle + s * x, 3) for x in (edge, front, back, middle) for s in (-1, 1)}
        opening = Opening(middle - edge, middle + edge, seats, crossing.sills, crossing.buried)
        if not crossing.buried:
            run = crossing.depth / tan(crossing.bank_slope)
            opening = opening._replace(depth=crossing.depth, run=run)
        return SupportDrawing(tuple(sorted(ticks)), opening=opening)

    @property
    def words(self) -> SupportWords:
        crossing = self.crossing
        return SupportWords(
            analysis="analysis:crossing",
            limits=_OVER_A_LINE if crossing.buried else _ON_BANKS,
            steps={"load-bearing": "on-soil:load-bearing"},
            caution="soil-estimate" if crossing.sills or crossing.buried else "",
        )

    @property
    def bearing_gap(self) -> Gap:
        return Gap(Limit.BEARING, "ground")
