"""What every kind of load provides."""

from abc import ABC, abstractmethod
from typing import Generic, TypeVar

from matload.loading.layout import LoadLayout, LoadPosition
from matload.loading.train import Train, layouts_of
from matload.model.case import Case
from matload.model.loading import Loading
from matload.model.quantity import Quantity
from matload.model.steps import Working

L_co = TypeVar("L_co", bound=Loading, covariant=True)


class LoadPart(ABC, Generic[L_co]):
    """A case's load on a strip of this width, per unit of the allowable load."""

    def __init__(self, case: Case, loading: L_co, width: float) -> None:
        self.case, self.loading, self.width = case, loading, width

    @abstractmethod
    def trains(self) -> list[Train]:
        """The groups of patches to be rated. The worst of them governs."""

    def layouts(self, step: float) -> list[LoadLayout]:
        """Every way that the load can stand, with positions first tried `step` inches apart."""
        return [each for train in self.trains() for each in layouts_of(self.case, train, step)]

    @property
    def bearing_width(self) -> float:
        """The width of ground, across the mat, that counts as one footing, in inches."""
        return min(self.width, self.case.member.width)

    @property
    def footprints_across(self) -> float:
        """How many of the load's footprints each patch stands for."""
        return 1

    def record(self, stance: LoadPosition, load: float, working: Working) -> None:
        """Records the steps from the shown load P to the loads on the strip."""

    def note(self, working: Working) -> None:
        """Notes what this load's rating assumed."""

    def figures(self, stance: LoadPosition, load: float) -> dict[str, Quantity]:
        """The figures that this load adds to a result, by JSON key."""
        return {}
