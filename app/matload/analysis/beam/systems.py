"""The part of the elastic rating that depends on what the beam rests on."""

from abc import ABC, abstractmethod
from collections.abc import Mapping

from matload.analysis.beam.search import Search
from matload.loading.layout import Loads
from matload.mechanics.shape import Shape
from matload.model.case import Case
from matload.model.load import Load
from matload.model.notes import InputError
from matload.model.result import Check, Diagram, Reaction
from matload.model.steps import Working
from matload.products.strip import Strip


class BeamSystem(ABC):
    """A strip of the member as one beam, on soil springs or on rigid supports."""

    def __init__(self, case: Case, strip: Strip) -> None:
        self.case, self.strip = case, strip

    @abstractmethod
    def searches(self, weight: float) -> list[Search]:
        """Each beam and load layout to be rated, at a self-weight in lb/in. The worst governs."""

    @abstractmethod
    def unlimited(self) -> InputError:
        """The refusal of a case in which no load reaches any limit."""

    @abstractmethod
    def record_support(self, working: Working) -> None:
        """Records the steps that describe the support. They include the length L."""

    @abstractmethod
    def record_bearing(self, check: Check, working: Working) -> None:
        """Records the allowable bearing pressure pa and the demand p."""

    def reactions(self, trials: Mapping[Search, float], load: float) -> tuple[Reaction, ...]:
        """Each rigid support's greatest and least reaction under this load."""
        return ()

    def with_contact(self, diagram: Diagram, shape: Shape) -> Diagram:
        """The diagram, with the lengths that lift off the ground."""
        return diagram


def own_weight(weight: float, start: float, end: float) -> Loads:
    """A self-weight in lb/in as a load from `start` to `end`; no load if it is 0."""
    return (Load(weight * (end - start), start, end),) if weight else ()
