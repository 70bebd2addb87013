"""A bid's answer: each area's mats and cost, and the totals."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from matload.bids.areas import Area
from matload.bids.costs import CostLine
from matload.bids.options import Option
from matload.bids.ratings import MachineRating, precedence
from matload.bids.site import Site
from matload.files.saved_bid import SavedTotal
from matload.model.notes import Gap, Note, Problem
from matload.model.result import Verdict
from matload.studies.ground_needed import GroundNeeded


@dataclass(frozen=True, slots=True)
class AreaBid:
    """One area's mats and their cost, with each machine's rating on them.

    `area` is None for a bad row. `ratings` are by the machine's name.

    Where nothing carries every machine, `option` is None, and `ratings` are on the `nearest`.
    Only then is `ground_needed` found, as the weakest ground on which that mat would pass.
    `unread` names machines whose rows are bad, and that were not checked.
    """

    name: str
    area: Area | None
    option: Option | None = None
    ratings: Mapping[str, MachineRating] = field(default_factory=dict)
    nearest: Option | None = None
    unread: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    problems: tuple[Problem, ...] = ()
    ground_needed: GroundNeeded | None = None

    @property
    def mat(self) -> str | None:
        return self.option.mat.name if self.option else None

    @property
    def layers(self) -> int | None:
        return self.option.laying.layers if self.option else None

    @property
    def machine(self) -> str | None:
        """The name of the machine that governs."""
        return max(self.ratings, key=lambda name: precedence(self.ratings[name]), default=None)

    @property
    def governing(self) -> MachineRating | None:
        return None if (name := self.machine) is None else self.ratings[name]

    @property
    def utilization(self) -> float | None:
        return self.governing.utilization if self.governing else None

    @property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(dict.fromkeys(gap for each in self.ratings.values() for gap in each.gaps))

    @property
    def verdict(self) -> Verdict | None:
        """The worst machine's verdict.

        None if there is no machine, or if none fails but one could not be rated.
        """
        verdicts = {each.verdict for each in self.ratings.values()}
        if Verdict.FAIL in verdicts:
            return Verdict.FAIL
        if not verdicts or None in verdicts:
            return None
        return Verdict.PARTIAL if Verdict.PARTIAL in verdicts or self.unread else Verdict.PASS

    @property
    def lines(self) -> tuple[CostLine, ...]:
        return self.option.lines if self.option else ()

    @property
    def mats(self) -> int:
        """The number of mats, spares included."""
        return sum(each.mats for each in self.lines)

    @property
    def weight(self) -> float:
        return sum(each.weight for each in self.lines)

    @property
    def truckloads(self) -> int:
        return sum(each.truckloads for each in self.lines)

    @property
    def cost(self) -> float | None:
        return None if not self.option or self.option.expense.unpriced else self.option.expense.cost


@dataclass(frozen=True, slots=True)
class Bid:
    """A whole site's mats, weight in lb, truckloads and cost.

    `areas` are those rated so far, in the order of the site's. `notes` are of the whole site.
    """

    site: Site
    areas: tuple[AreaBid, ...] = ()
    notes: tuple[Note, ...] = ()

    @property
    def is_finished(self) -> bool:
        return len(self.areas) == len(self.site.areas)

    @property
    def mats(self) -> int:
        return sum(each.mats for each in self.areas)

    @property
    def weight(self) -> float:
        return sum(each.weight for each in self.areas)

    @property
    def truckloads(self) -> int:
        return sum(each.truckloads for each in self.areas)

    @property
    def cost(self) -> float | None:
        """The total cost of the areas that have one. See `is_complete`."""
        costs = [each.cost for each in self.areas if each.cost is not None]
        return round(sum(costs), 2) if costs else None

    @property
    def left_out(self) -> tuple[AreaBid, ...]:
        """The areas that the total lacks: with no mat, or with no price where others have one."""
        is_priced = self.cost is not None
        return tuple(
            each for each in self.areas if not each.option or (is_priced and each.cost is None)
        )

    @property
    def is_complete(self) -> bool:
        """Whether the total holds every area, with every machine that was listed for it."""
        doubtful = self.site.term_problems or any(each.unread for each in self.areas)
        return self.is_finished and not self.left_out and not doubtful

    @property
    def total(self) -> SavedTotal:
        return SavedTotal(self.cost, self.mats, self.is_complete)
