"""An example: an axle that carries 70 % of its load on one wheel."""

from dataclasses import dataclass

from matload.grammar.conditions import case_is
from matload.grammar.field import REQUIRED, Draft, Field, Group
from matload.grammar.readers import HEAVIEST_LOAD, Amount
from matload.language.catalogue import marked
from matload.machines.kind import MachineKind, Preset, SharedFieldUse, gauge_in
from matload.machines.picture import Disc, Icon, Outline
from matload.model.load import Load
from matload.model.machine import Footing, Machine, Placement
from matload.model.quantity import Kind

_HEAVIER = 0.7


@dataclass(frozen=True, kw_only=True)
class SideLoader(Machine):
    name = "side-loader"
    kind = Kind.WEIGHT
    footing = Footing.ROAD

    gauge: float
    weight: float

    @property
    def footprint(self) -> float:
        return self.gauge if self.placement.both_sides else 0.0

    @property
    def stated_load(self) -> float:
        return self.weight

    def patches(self, width: float, slew: float) -> tuple[Load, ...]:
        wheels = zip((_HEAVIER, 1 - _HEAVIER), self.placement.sides(self.gauge), strict=False)
        return tuple(Load.centred(share, x) for share, x in wheels)


def _build(draft: Draft, placement: Placement) -> SideLoader:
    weight = draft.required("laden-axle")
    return SideLoader(placement=placement, gauge=gauge_in(draft, 0.0), weight=weight)


KIND = MachineKind(
    machine=SideLoader,
    rank=60,
    fields=(
        Field(
            "laden-axle",
            marked("Laden axle"),
            marked("With the load out to one side."),
            Group.LOAD,
            Amount(Kind.WEIGHT, 100, HEAVIEST_LOAD),
            case_is(SideLoader.name),
            REQUIRED,
        ),
    ),
    uses={"gauge": SharedFieldUse("60 in"), "contact-width": SharedFieldUse()},
    weighed_by=("laden-axle",),
    build=_build,
    meaning=marked("per axle"),
    saved_fields=("laden-axle", "gauge"),
    list_presets=lambda: [
        Preset("side-loader-5t", SideLoader.name, marked("Side loader"), {"laden-axle": "5 t"})
    ],
    first_preset="side-loader-5t",
    icon=Icon((Disc(12, 23, 3), Disc(32, 23, 3)), ((8, 19), (8, 8), (36, 14), (36, 19))),
    outline=Outline.TIRES,
)
