"""One axle of a wheeled machine, whose tires load only the width under them."""

from dataclasses import dataclass

from matload.grammar.conditions import case_is, inches_text
from matload.grammar.field import REQUIRED, Draft, Field, Group
from matload.grammar.readers import HEAVIEST_LOAD, Amount
from matload.language.catalogue import marked
from matload.machines.kind import MachineKind, Preset, SharedFieldUse, gauge_in
from matload.machines.picture import Icon, Outline, PictureBlock, Stroke
from matload.model.load import Load
from matload.model.machine import Footing, Placement, Standing
from matload.model.plan import Patch
from matload.model.quantity import Kind
from matload.model.steps import Working

_SAVED_FIELDS = ("axle-load", "gauge", "load-length", "contact-width")
# In inches: both the length of a truck tire's footprint and the width of a single tire.
_LEAST_TIRE_FOOTPRINT = 10.0


@dataclass(frozen=True, kw_only=True)
class Wheeled(Standing):
    """An axle with two equal wheels. `load_length` is a wheel's footprint along the mat (in)."""

    name = "wheeled"
    kind = Kind.WEIGHT
    footing = Footing.ROAD

    gauge: float
    load_length: float
    axle_load: float = 0.0

    @property
    def footprint(self) -> float:
        return self.load_length + (self.gauge if self.placement.both_sides else 0.0)

    @property
    def stated_load(self) -> float:
        return self.axle_load

    def patches(self, width: float, slew: float) -> tuple[Load, ...]:
        wheels = self.placement.sides(self.gauge)
        return tuple(Load.centred(0.5, x, self.load_length) for x in wheels)

    def in_plan(self, breadth: float, slew: float) -> list[Patch]:
        wheel = Patch.centred(0.5, self.load_length, breadth)
        return [wheel.shifted(x) for x in self.placement.sides(self.gauge)]

    def record_in_plan(self, slew: float, load: float, working: Working) -> str:
        return "{P}" if self.placement.both_sides else "{P} / 2"


def _build(draft: Draft, placement: Placement) -> Wheeled:
    extent = draft.required("load-length")
    return Wheeled(
        placement=placement,
        gauge=gauge_in(draft, extent if placement.both_sides else 0.0),
        load_length=extent,
        axle_load=draft.number("axle-load") or 0.0,
    )


def _default_contact_width(draft: Draft) -> str:
    return inches_text(min(_LEAST_TIRE_FOOTPRINT, draft.number("width") or _LEAST_TIRE_FOOTPRINT))


def _example(name: str, label: str, *texts: str) -> Preset:
    return Preset(name, Wheeled.name, label, dict(zip(_SAVED_FIELDS, texts, strict=True)))


KIND = MachineKind(
    machine=Wheeled,
    rank=20,
    fields=(
        Field(
            "axle-load",
            marked("Axle load"),
            marked("On the heaviest axle, both sides together."),
            Group.LOAD,
            Amount(Kind.WEIGHT, 100, HEAVIEST_LOAD),
            case_is(Wheeled.name),
        ),
    ),
    uses={
        "gauge": SharedFieldUse(REQUIRED),
        "load-length": SharedFieldUse(label=marked("Footprint along mat")),
        "contact-width": SharedFieldUse(_default_contact_width, marked("Footprint across mat")),
    },
    weighed_by=("axle-load",),
    build=_build,
    meaning=marked("per axle"),
    saved_fields=_SAVED_FIELDS,
    list_presets=lambda: (
        _example(
            "single-tires",
            marked("Example: axle, single tires"),
            *("12000 lb", "80 in", "10 in", "10 in"),
        ),
        _example(
            "dual-tires",
            marked("Example: axle, dual tires"),
            *("20000 lb", "72 in", "20 in", "10 in"),
        ),
    ),
    first_preset="dual-tires",
    icon=Icon(  # from behind
        (
            PictureBlock(9, 14, 6, 12, 2),
            PictureBlock(29, 14, 6, 12, 2),
            Stroke(((15, 20), (29, 20))),
        ),
        ((11, 11.5), (11, 7), (33, 7), (33, 11.5), (25, 11.5), (25, 18), (19, 18), (19, 11.5)),
    ),
    outline=Outline.TIRES,
)
