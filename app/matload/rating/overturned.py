"""A machine that tips by itself: no mat allows any load."""

from dataclasses import replace

from matload.analysis.beam.elastic import criteria_for
from matload.analysis.beam.method import Findings
from matload.loading.layout import LoadPosition
from matload.loading.machines import travel
from matload.loading.supports import supports_of
from matload.model.case import Case
from matload.model.machine import Slewing
from matload.model.result import TIPPING, Check, Diagram, Limit
from matload.model.steps import Working
from matload.products.strip import Strip


class OverturnedSolution:
    """An allowable load of 0, with the machine drawn where it stands."""

    computed = 0.0
    governs = TIPPING
    stance: LoadPosition | None = None

    def __init__(self, case: Case, strip: Strip, working: Working) -> None:
        self.case, self.strip = case, strip

    def published(self, working: Working) -> None:
        """None, as there is no load to cap."""

    def findings(self, load: float, working: Working) -> Findings:
        case, machine = self.case, self.case.loading
        assert isinstance(machine, Slewing)
        checks: dict[Limit, Check | None] = dict.fromkeys(Limit)
        for limit, criterion in criteria_for(case, self.strip).items():
            checks[limit] = Check(None, None, criterion.capacity, criterion.kind)
        _, position, _ = travel(case)
        level = replace(machine, eccentricity=0.0).patches(self.strip.width, 0.0)
        loads = tuple(each.shifted(position).scaled(0.0) for each in level)
        return Findings(checks, None, Diagram(case.length, loads, tuple(supports_of(case))))
