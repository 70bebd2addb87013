"""An elastic beam on soil springs that take no tension, capped by the maker's rating."""

from matload.model.case import ELASTIC
from matload.rating.methods.capped import CappedSolution
from matload.rating.methods.method import Method

METHOD = Method(
    name=ELASTIC,
    solve=CappedSolution,
    covers=lambda _: True,
    needs_modulus=True,
    finds_settlement=True,
    takes_uniform_load=True,
    has_guides_defaults=True,
)
