"""From a case's load to its patches and their movement."""

from typing import assert_never

from matload.loading.machines import MachineLoad
from matload.loading.part import LoadPart
from matload.loading.patterns import CustomLoad, PatternLoad
from matload.loading.persons import PersonsLoad
from matload.loading.train import Train
from matload.loading.uniform import UniformLoad
from matload.model.case import Case
from matload.model.loading import BridgeWheel, Custom, Loading, Pattern, Persons, Uniform
from matload.model.machine import Machine


class _DeckWheelLoad(LoadPart[BridgeWheel]):
    def trains(self) -> list[Train]:
        """None, because the deck's solver places the wheel, whose footprint grows with the load."""
        return []


def load_on(case: Case, width: float) -> LoadPart[Loading]:
    """The part that places the case's load on a strip of this width, in inches."""
    match loading := case.loading:
        case Pattern():
            return PatternLoad(case, loading, width)
        case Custom():
            return CustomLoad(case, loading, width)
        case Uniform():
            return UniformLoad(case, loading, width)
        case Persons():
            return PersonsLoad(case, loading, width)
        case Machine():
            return MachineLoad(case, case.rated_machine, width)
        case BridgeWheel():
            return _DeckWheelLoad(case, loading, width)
        case _:
            assert_never(loading)
