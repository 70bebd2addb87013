"""An example: an excavator on two axles, whose slewing ring is behind their middle."""

from dataclasses import dataclass
from math import cos, radians, sin

from matload.language.catalogue import marked
from matload.machines.kind import MachineKind, Preset, SharedFieldUse, gauge_in
from matload.machines.picture import Disc, Icon, Outline
from matload.machines.slewing import SAVED_WORK, WEIGHED_BY, work_in
from matload.model.load import Load
from matload.model.machine import Footing, Slewing
from matload.model.plan import Patch
from matload.model.quantity import Kind
from matload.model.steps import Working

_WHEELBASE, _RING_BEHIND = 100.0, 10.0


@dataclass(frozen=True, kw_only=True)
class WheeledExcavator(Slewing):
    name = "wheeled-excavator"
    kind = Kind.WEIGHT
    footing = Footing.ROAD

    @property
    def footprint(self) -> float:
        if self.placement.lengthwise:
            return _WHEELBASE
        return self.gauge if self.placement.both_sides else 0.0

    @property
    def overturns(self) -> bool:
        return self.eccentricity >= min(self.gauge / 2, _WHEELBASE / 2 - _RING_BEHIND)

    @property
    def heaviest_slew(self) -> float:
        if self.slew is not None:
            return self.slew
        return max(range(181), key=lambda slew: max(self.patches(0.0, slew)).force)

    def patches(self, width: float, slew: float) -> tuple[Load, ...]:
        front = 0.5 + (self.eccentricity * cos(radians(slew)) - _RING_BEHIND) / _WHEELBASE
        right = 0.5 + self.eccentricity * sin(radians(slew)) / self.gauge
        axle, side = max(front, 1 - front), max(right, 1 - right)
        if self.placement.per_track:
            return (Load.centred(axle * side, 0.0),)
        whole, share, apart = (
            (side, front, _WHEELBASE) if self.placement.lengthwise else (axle, right, self.gauge)
        )
        return Load.centred(whole * (1 - share), -apart / 2), Load.centred(whole * share, apart / 2)

    def in_plan(self, breadth: float, slew: float) -> list[Patch]:
        wheels = self.patches(breadth, slew)
        return [Patch.centred(each.force, 0.0, breadth).shifted(each.centre) for each in wheels]

    def record_in_plan(self, slew: float, load: float, working: Working) -> str:
        return ""


KIND = MachineKind(
    machine=WheeledExcavator,
    rank=70,
    fields=(),
    uses={"gauge": SharedFieldUse("80 in"), "contact-width": SharedFieldUse()},
    weighed_by=WEIGHED_BY,
    build=lambda draft, placement: WheeledExcavator(
        placement=placement, gauge=gauge_in(draft, 0.0), **work_in(draft)
    ),
    meaning=marked("machine weight, with its load"),
    saved_fields=(*SAVED_WORK, "gauge"),
    list_presets=lambda: [
        Preset(
            "wheeled-18t",
            WheeledExcavator.name,
            marked("Wheeled excavator"),
            {"operating-weight": "18 t"},
        )
    ],
    first_preset="wheeled-18t",
    icon=Icon((Disc(12, 23, 3), Disc(28, 23, 3)), ((8, 19), (8, 10), (24, 10), (32, 19))),
    outline=Outline.TIRES,
)
