"""An elastic beam on soil springs that take no tension, capped by the maker's rating."""

from matload.analysis.beam.elastic import ElasticSolution
from matload.analysis.beam.method import Method
from matload.analysis.manufacturer_rating.lookup import published_load
from matload.model.case import ELASTIC
from matload.model.result import Published
from matload.model.steps import Working


class CappedSolution(ElasticSolution):
    """The elastic solution, with the manufacturer's rating where there is one."""

    def published(self, working: Working) -> Published | None:
        _, search, stance = self.governing
        if not search.live(stance):
            return None
        return published_load(self.case, self.strip, self.computed, working)


METHOD = Method(
    name=ELASTIC,
    solve=CappedSolution,
    covers=lambda _: True,
    needs_modulus=True,
    finds_settlement=True,
    takes_uniform_load=True,
    has_guides_defaults=True,
)
