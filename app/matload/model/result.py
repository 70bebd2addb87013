"""The answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from matload.model.case import Case
from matload.model.load import Load
from matload.model.notes import Gap, Level, Note
from matload.model.plan import Plan
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Step
from matload.model.support import GroundEstimate


class Limit(StrEnum):
    """The four limits that every case is checked against."""

    MOMENT = "moment"
    SHEAR = "shear"
    DEFLECTION = "deflection"
    BEARING = "bearing"


class Verdict(StrEnum):
    """The outcome of checking an applied load."""

    PASS = "pass"
    PARTIAL = "partial"  # passes what was checked
    FAIL = "fail"


TIPPING = "tipping"
CRUSHING = "crushing"  # a fifth limit: of the wood under a load, or between crossed layers
# A load typed back from the headline must pass, whatever the last bit of a conversion did.
ROUND_OFF = 1e-9


@dataclass(frozen=True, slots=True)
class Check:
    """One limit's allowable load, and its demand and capacity at the shown load.

    `allowable` is None if no load reaches the limit, and `demand` is None if the member has tipped.
    `at` is where the demand peaks, in inches from the left end.
    """

    allowable: float | None
    demand: float | None
    capacity: float
    kind: Kind
    at: float | None = None

    @property
    def utilization(self) -> float | None:
        return None if self.demand is None else self.demand / self.capacity


class Curves(NamedTuple):
    """Samples along the member. Down and sagging are positive; `x` repeats at a jump."""

    x: NDArray[np.float64]
    deflection: NDArray[np.float64] | None
    moment: NDArray[np.float64]
    shear: NDArray[np.float64]
    pressure: NDArray[np.float64] | None


@dataclass(frozen=True, slots=True)
class Response:
    """Peaks at the shown load, each under its own worst arrangement. All are positive.

    `uplift` and `contact_length` are those of the arrangement that governs.
    """

    deflection: float | None
    moment: float
    shear: float
    pressure: float | None = None
    uplift: float | None = None
    contact_length: float | None = None


class Passage(NamedTuple):
    """The path of a load over a crossing, from `first` to `last` in inches.

    It is drawn at `position`. `sills` holds the sill as a case of its own, under each pair of
    reactions that sets a limit.
    """

    seat: float
    position: float
    worst: float
    first: float
    last: float
    diagram_at: Callable[[float], "Diagram"]
    sills: tuple[Case, ...] = ()


@dataclass(frozen=True, slots=True)
class Diagram:
    """What to draw: the governing arrangement at the shown load.

    `loads` are the live loads on the strip. `curves` is None if the member has tipped.
    """

    length: float
    loads: tuple[Load, ...]
    supports: tuple[float, ...] = ()
    reactions: tuple[float, ...] = ()
    lift_off: tuple[tuple[float, float], ...] = ()
    curves: Callable[[], Curves] | None = field(default=None, compare=False)
    passage: Passage | None = field(default=None, compare=False)
    plan: Plan | None = None  # of crossed layers; the rest is then their governing timber
    modulus: float | None = None  # of the soil, where it is one end of a range
    # For each limit, the arrangement under which it peaks. It takes a rating to find.
    by_limit: Callable[[], Mapping[Limit, "Diagram"]] | None = field(default=None, compare=False)


class Reaction(NamedTuple):
    """One support's greatest and least reaction in lb, over all placings. Uplift is negative."""

    at: float
    greatest: float
    least: float


@dataclass(frozen=True, slots=True)
class Published:
    """The manufacturer's rating, scaled to the case. `cell` names its table entry."""

    load: float
    cell: Note


@dataclass(frozen=True, slots=True)
class Result:
    """A rated case, in lb, in and psi.

    `computed` is the load before the manufacturer's rating caps it. `limits` holds None for a limit
    that was not checked. `figures` holds what only some cases have, by JSON key, such as
    `track_pressure`.
    """

    case: Case
    computed: float
    governs: str
    limits: Mapping[str, Check | None]
    response: Response | None
    diagram: Diagram
    published: Published | None = None
    notes: tuple[Note, ...] = ()
    steps: tuple[Step, ...] = ()
    figures: Mapping[str, Quantity] = field(default_factory=dict)
    ground: GroundEstimate | None = None
    reactions: tuple[Reaction, ...] = ()
    find_lift: Callable[[], float] | None = field(default=None, compare=False)

    @property
    def allowable_lift(self) -> float | None:
        """The greatest load on the hook at the case's reach, in lb.

        It is found on first use, by several ratings.
        """
        return self.find_lift() if self.find_lift else None

    @property
    def plan(self) -> Plan | None:
        """The stack seen from above, or None unless the layers are crossed."""
        return self.diagram.plan

    @property
    def capped(self) -> bool:
        """Whether the manufacturer's rating is applied, and is less than the computed load."""
        return (
            self.published is not None
            and self.case.criteria.published_cap
            and self.published.load < self.computed
        )

    @property
    def allowable(self) -> float:
        """The allowable load: the computed one, or the manufacturer's rating where that caps it."""
        return self.published.load if self.published and self.capped else self.computed

    @property
    def shown_load(self) -> float:
        """The load at which demands and plots are given."""
        return self.allowable if self.case.applied is None else self.case.applied

    @property
    def utilization(self) -> float | None:
        """The applied load ÷ the allowable load. None if no load is applied, or none is allowed."""
        if self.case.applied is None or self.allowable == 0:
            return None
        return self.case.applied / self.allowable

    @property
    def carries_the_load(self) -> bool:
        """Whether the applied load is within the allowable load, even if a rule is broken."""
        return self.utilization is not None and self.utilization <= 1 + ROUND_OFF

    @property
    def passes(self) -> bool | None:
        """Whether the load is carried and no rule is broken. None if there is no load to check."""
        if self.allowable == 0:
            return False
        if self.utilization is None:
            return None
        return self.carries_the_load and not self.breaks_a_rule

    @property
    def breaks_a_rule(self) -> bool:
        return Level.FAILURE in [each.level for each in self.notes]

    @property
    def gaps(self) -> tuple[Gap, ...]:
        """Each limit that was not checked, and each value that was only assumed."""
        return tuple(dict.fromkeys([each.gap for each in self.notes if each.gap]))

    @property
    def verdict(self) -> Verdict | None:
        if (passes := self.passes) is None:
            return None
        if not passes:
            return Verdict.FAIL
        return Verdict.PARTIAL if self.gaps or None in self.limits.values() else Verdict.PASS
