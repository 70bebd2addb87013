"""One track of a crawler crane, given by the pressures from its manufacturer's software."""

from dataclasses import dataclass, replace
from typing import Self

from matload.grammar.conditions import case_is
from matload.grammar.field import REQUIRED, Draft, Field, Group
from matload.grammar.readers import Amount
from matload.language.catalogue import marked
from matload.machines.kind import MachineKind, Preset, SharedFieldUse, gauge_in
from matload.machines.picture import Disc, Icon, Outline, PictureBlock, Stroke
from matload.model.load import Load
from matload.model.machine import Footing, OnTracks, Placement, TrackShape
from matload.model.notes import refusal
from matload.model.plan import Patch
from matload.model.quantity import PSF, Kind
from matload.model.steps import Working


@dataclass(frozen=True, kw_only=True)
class Crawler(OnTracks):
    """A track whose pressure (psi) falls in a straight line from the toe to the heel.

    Its allowable load is a toe pressure. `track_length` is the length in contact (in).
    """

    name = "crawler"
    kind = Kind.PRESSURE
    footing = Footing.ROWS

    toe_pressure: float
    heel_pressure: float

    @property
    def footprint(self) -> float:
        return self.shoe_width

    @property
    def stated_load(self) -> float:
        return self.toe_pressure

    @property
    def worst_shape(self) -> TrackShape:
        heel = self.heel_pressure / self.toe_pressure
        return TrackShape(self.track_length, (1 - heel) / (1 + heel))

    def evenly_loaded(self) -> Self:
        return replace(self, heel_pressure=self.toe_pressure)

    def patches(self, width: float, slew: float) -> tuple[Load, ...]:
        """The load on the strip under the toe, for a toe pressure of 1 psi."""
        return (Load.centred(self.shoe_width * width, 0.0, self.shoe_width),)

    def record(self, width: float, slew: float, load: float, working: Working) -> None:
        shoe = working.take("ws", "shoe-width", self.shoe_width, Kind.SIZE)
        working.derive("F1", "toe-strip-load", "{P} × {ws} × {b}", load * shoe * width, Kind.FORCE)

    def in_plan(self, breadth: float, slew: float) -> list[Patch]:
        mean = (1 + self.heel_pressure / self.toe_pressure) / 2
        track = Patch.centred(mean * self.shoe_width * self.track_length, self.shoe_width, breadth)
        return [track._replace(skew_y=self.worst_shape.skew)]

    def record_in_plan(self, slew: float, load: float, working: Working) -> str:
        working.take("ws", "shoe-width", self.shoe_width, Kind.SIZE)
        working.take("l", "track-length", self.track_length, Kind.SIZE)
        heel = load * self.heel_pressure / self.toe_pressure
        working.take("ph", "heel-in-proportion", heel, Kind.STRESS)
        return "({P} + {ph}) / 2 × {ws} × {l}"


def _build(draft: Draft, placement: Placement) -> Crawler:
    toe, heel = draft.required("toe-pressure"), draft.required("heel-pressure")
    if heel > toe * (1 + 1e-9):
        raise refusal("heel-pressure", "heel-above-toe")
    shoe = draft.required("shoe-width")
    return Crawler(
        placement=placement,
        gauge=gauge_in(draft, shoe) if draft.given("gauge") else None,
        shoe_width=shoe,
        track_length=draft.required("track-length"),
        toe_pressure=toe,
        heel_pressure=heel,
    )


_EXAMPLE = {
    "toe-pressure": "68 psi",
    "heel-pressure": "5 psi",
    "track-length": "26 ft",
    "shoe-width": "48 in",
}

KIND = MachineKind(
    machine=Crawler,
    rank=50,
    fields=(
        Field(
            "toe-pressure",
            marked("Toe pressure"),
            marked("The highest pressure under one track, from the crane manufacturer's software."),
            Group.LOAD,
            Amount(Kind.PRESSURE, 10 * PSF, 1e6 * PSF),
            case_is(Crawler.name),
            REQUIRED,
        ),
        Field(
            "heel-pressure",
            marked("Heel pressure"),
            marked("At the other end of the length that bears."),
            Group.LOAD,
            Amount(Kind.PRESSURE, 0, 1e6 * PSF),
            case_is(Crawler.name),
            "0 psf",
        ),
    ),
    uses={
        "gauge": SharedFieldUse(),
        "shoe-width": SharedFieldUse(REQUIRED),
        "track-length": SharedFieldUse(REQUIRED),
    },
    weighed_by=("toe-pressure",),
    build=_build,
    meaning=marked("toe pressure"),
    saved_fields=(*_EXAMPLE, "gauge", "undercarriage-width"),
    list_presets=lambda: [
        Preset("crawler-track", Crawler.name, marked("Example: crawler crane"), _EXAMPLE)
    ],
    first_preset="crawler-track",
    icon=Icon(
        (
            PictureBlock(7, 22, 22, 4, 2),
            Stroke(((9, 14), (36, 4), (36, 15))),
            Disc(36, 16, 1.2),
            Stroke(((23, 19), (36, 4)), 2),
        ),
        ((7, 20.5), (7, 14), (21, 14), (24, 20.5)),
    ),
    outline=Outline.TRACKS,
)
