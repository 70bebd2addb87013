"""The method for a crossing: its limits, and what the shown load does to it."""

from dataclasses import replace
from math import inf

from matload.loading.layout import Stance
from matload.model.case import Case
from matload.model.quantity import Kind, Quantity
from matload.model.result import Check, Limit, Published, Reaction, Response
from matload.model.steps import Working
from matload.products.strip import Strip
from matload.rating.methods.crossing.cap import published_for_crossing
from matload.rating.methods.crossing.limits import CrossingLimits
from matload.rating.methods.crossing.record import record_crossing
from matload.rating.methods.crossing.remarks import note_crossing
from matload.rating.methods.crossing.stage import Stage
from matload.rating.methods.method import Findings
from matload.rating.methods.record import DEMAND_KINDS


class CrossingSolution:
    def __init__(self, case: Case, strip: Strip, working: Working) -> None:
        self._limits = limits = CrossingLimits(case, strip, working)
        self.computed, self.governs = limits.computed, limits.governs
        self.stance: Stance | None = limits.governing.stance

    def published(self, working: Working) -> Published | None:
        return published_for_crossing(self._limits, working)

    def findings(self, load: float, working: Working) -> Findings:
        limits = self._limits
        checks = {limit: self._check(limit, load) for limit in Limit}
        record_crossing(limits, load, working)
        note_crossing(limits, working)
        moment, shear = (limits.demands[limit].at(load) for limit in (Limit.MOMENT, Limit.SHEAR))
        pressure: float | None = limits.demands[Limit.BEARING].at(load)
        if limits.sill:
            pressure = bank.demand if (bank := checks[Limit.BEARING]) else None
        response = Response(limits.rigidity and limits.deflection(load), moment, shear, pressure)
        worst, reaction = limits.governing.stance.position, limits.reaction
        loads = tuple(each.scaled(load * limits.crossing.impact) for each in limits.governing.loads)
        sills = limits.sill.cases(reaction.at(load)) if limits.sill else ()
        settlement = limits.settlement(load)
        stage = Stage(limits.deck, loads, limits.weight, limits.rigidity, settlement, worst, sills)
        figures = {"seat": Quantity(limits.deck.seat, Kind.SIZE)}
        reactions = tuple(
            Reaction(x, reaction.at(load), reaction.own) for x in limits.deck.supports
        )
        return Findings(
            checks, response, stage.diagram(worst), figures, reactions, ground=limits.ground
        )

    def _check(self, limit: Limit, load: float) -> Check | None:
        limits = self._limits
        demand, allowed = limits.demands[limit], limits.allowed[limit]
        if limits.sill and limits.sill_governs(limit):
            found = limits.sill.check(limit, limits.reaction.at(load))
            return found and replace(found, allowable=allowed)
        if demand.capacity == inf:
            return None
        value = limits.deflection(load) if limit is Limit.DEFLECTION else demand.at(load)
        kind = Kind.PRESSURE if limit is Limit.BEARING else DEMAND_KINDS[limit]
        reached = allowed if allowed < inf else None
        return Check(reached, value, demand.capacity, kind, limits.worst[limit].at)
