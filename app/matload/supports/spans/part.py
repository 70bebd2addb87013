"""A member on equal spans, rated as an elastic beam."""

from matload.analysis.beam.crushing import with_crushing
from matload.analysis.beam.method import Solution
from matload.analysis.beam.on_spans import bearing_lengths
from matload.analysis.beam.search import TIPPING_FACTOR
from matload.analysis.methods.offered.elastic import CappedSolution
from matload.model.case import Case
from matload.model.notes import Gap, Level
from matload.model.quantity import Kind, Quantity
from matload.model.result import CRUSHING, TIPPING, Diagram, Limit, Result
from matload.model.steps import Working
from matload.model.support import Spans
from matload.products.strip import Strip
from matload.supports.drawing import SupportDrawing
from matload.supports.part import SupportPart, SupportWords


class SpansPart(SupportPart):
    """A member on rigid, level supports."""

    def __init__(self, case: Case, spans: Spans) -> None:
        super().__init__(case)
        self.spans = spans

    def solve(self, strip: Strip, working: Working) -> Solution:
        return with_crushing(CappedSolution(self.case, strip, working), self.case, strip)

    def drawing(self, diagram: Diagram) -> SupportDrawing:
        ticks = {round(x, 4) for x in (0.0, diagram.length, *diagram.supports)}
        return SupportDrawing(tuple(sorted(ticks)), props=diagram.supports)

    @property
    def words(self) -> SupportWords:
        return SupportWords(
            analysis="analysis:spans",
            limits={Limit.BEARING: "crushing", CRUSHING: "limit:under-the-load"},
            caution="supports-not-checked",
        )

    @property
    def bearing_gap(self) -> Gap:
        return Gap(CRUSHING, "fc-perp" if self.spans.bearing_length else "bearing-length")

    def note(self, result: Result, working: Working) -> None:
        """Adds notes on unfastened spans, tipping, short bearing lengths and uplift."""
        case, spans = self.case, self.spans
        if spans.count > 1 and not spans.fastened:
            working.note("not-fastened")
        if result.governs == TIPPING:
            working.note("tipping-factor", factor=Quantity(TIPPING_FACTOR, Kind.NUMBER))
        shortest = min(bearing_lengths(case), default=0.0)
        if shortest < (spans.bearing_length or 0.0) * (1 - 1e-3):
            working.note("short-seat", length=Quantity(shortest, Kind.SIZE))
        pull = -min((each.least for each in result.reactions), default=0.0)
        if pull > 1e-3 * max((each.greatest for each in result.reactions), default=0.0):
            working.note("uplift", Level.WARNING, force=Quantity(pull, case.force_kind))
