"""The interface that every rating method implements.

`rating.rate` then caps the computed load at the manufacturer's rating, and adds rules and notes.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Protocol, TypeAlias

from matload.loading.layout import LoadPosition
from matload.model.case import Case
from matload.model.quantity import Quantity
from matload.model.result import Check, Diagram, Limit, Published, Reaction, Response
from matload.model.steps import Working
from matload.model.support import GroundEstimate
from matload.products.product import Product
from matload.products.strip import Strip


@dataclass(frozen=True, slots=True)
class Findings:
    """What a solver finds at the shown load. A limit that was not checked is None.

    `other_limits` are those beyond the four that every case has. `ground` is given by a solver that
    makes its own estimate.
    """

    limits: Mapping[Limit, Check | None]
    response: Response | None
    diagram: Diagram
    figures: Mapping[str, Quantity] = field(default_factory=dict)
    reactions: tuple[Reaction, ...] = ()
    other_limits: Mapping[str, Check | None] = field(default_factory=dict)
    ground: GroundEstimate | None = None


class Solution(Protocol):
    """A solved case: the computed load, and the name of the limit that governs."""

    computed: float
    governs: str
    stance: LoadPosition | None  # of the load that governs; None where it was never placed

    def published(self, working: Working) -> Published | None:
        """The manufacturer's rating, where one applies to this solver."""

    def findings(self, load: float, working: Working) -> Findings:
        """The limits and the diagram at this load.

        Records the steps that lead from this load to each limit's allowable load.
        """


# Solves a case, or raises InputError. The sheet prints the steps it records before the shown load.
Solver: TypeAlias = Callable[[Case, Strip, Working], Solution]


@dataclass(frozen=True, kw_only=True)
class Method:
    """A method of rating one layer of mats on soil.

    Its attributes decide which fields apply, and what the sheet and the comparison ratings show.
    """

    name: str  # the value of the `method` field
    solve: Solver
    # Whether it can rate a product. A product with printed loads is always rated as elastic.
    covers: Callable[[Product], bool]
    needs_modulus: bool  # or else it needs an allowable pressure
    finds_settlement: bool  # or else its deflection is the mat's own bending, with its own limit
    takes_uniform_load: bool
    has_guides_defaults: bool  # a 1 ft strip, and no self-weight in the guides' cases
    # The load cases under which it is the default, where an allowable pressure is all that is known
    default_under: tuple[str, ...] = ()
