"""What every kind of support provides. `catalogue.support_of` finds the one for a case."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from typing import ClassVar, NamedTuple

from matload.analysis.beam.method import Solution
from matload.analysis.manufacturer_rating.lookup import printed_positions
from matload.model.case import Case
from matload.model.notes import Detail, Gap
from matload.model.result import Diagram, Plan, Result
from matload.model.steps import Working
from matload.model.support import GroundEstimate
from matload.products.strip import Strip
from matload.supports.drawing import SupportDrawing


class Doubt(NamedTuple):
    """An assumed value that may be unconservative. A pass that depends on it is a partial pass.

    `cautious` is the case without that value. `code` and `details` make the warning.
    """

    gap: Gap
    code: str
    cautious: Case
    details: Mapping[str, Detail] = {}


class SupportWords(NamedTuple):
    """The codes of the text that differs between supports. The text is in `language.words`."""

    analysis: str  # the term for the sheet's sentence on how the member was analysed
    limits: Mapping[str, str]  # the term for each limit that has its own name on this support
    steps: Mapping[str, str] = {}  # likewise, for the steps of the working
    caution: str = ""  # the note that goes with every result
    load: str = ""  # the term for what the allowable load is, if not a load on one strip


class SupportPart(ABC):
    """The support of one case: how it is solved, drawn and named."""

    # Whether a machine is also rated right at the mat's end, as a figure beside the answer.
    has_edge_case: ClassVar[bool] = True

    def __init__(self, case: Case) -> None:
        self.case = case

    # The solver

    def with_ground_estimated(
        self, bearing_width: float, working: Working
    ) -> tuple[Case, GroundEstimate | None]:
        """The case to solve, with missing soil values estimated under this width in inches."""
        return self.case, None

    @abstractmethod
    def solve(self, strip: Strip, working: Working) -> Solution:
        """Finds each limit's allowable load. Raises InputError if the case cannot be rated."""

    def doubts(self) -> Iterator[Doubt]:
        """The defaults that may be unconservative, and that only this support has."""
        return iter(())

    def variations(self) -> Iterator[tuple[str, Case]]:
        """The cases to rate beside this one, each with its JSON key."""
        return iter(())

    def as_built(self, result: Result) -> Case:
        """The case, with any size that the solver chose for `result` made a fixed input."""
        return self.case

    def rated_positions(self) -> list[float]:
        """The machine positions, in inches, at which the manufacturer's rating is lowest."""
        return list(printed_positions(self.case))

    # The drawing

    @abstractmethod
    def drawing(self, diagram: Diagram) -> SupportDrawing:
        """What to draw under the member in this diagram."""

    @property
    def has_plan(self) -> bool:
        """Whether the case is also drawn from above."""
        return False

    def plan(self, result: Result) -> Plan | None:
        """The mats and the soil pressure seen from above, if `has_plan`."""
        return result.plan

    # The words

    @property
    @abstractmethod
    def words(self) -> SupportWords:
        """What the analysis, the limits and the steps are called on this support."""

    @property
    @abstractmethod
    def bearing_gap(self) -> Gap:
        """What goes unchecked without a bearing limit, and the field that would supply one."""

    def note(self, result: Result, working: Working) -> None:
        """Adds the notes that follow from the finished result."""
