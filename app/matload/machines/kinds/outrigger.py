"""An outrigger's float, which loads only the width under it."""

from dataclasses import dataclass
from math import isclose, pi, sqrt

from matload.grammar.conditions import case_is, inches_text
from matload.grammar.field import Draft, Field, Group
from matload.grammar.readers import Amount
from matload.language.catalogue import marked
from matload.machines.kind import MachineKind, Preset, SharedFieldUse
from matload.machines.picture import Icon, Outline, PictureBlock
from matload.model.load import Load
from matload.model.machine import Footing, Placement, Standing
from matload.model.notes import refusal
from matload.model.plan import Patch
from matload.model.quantity import FOOT, Kind
from matload.model.steps import Working


@dataclass(frozen=True, kw_only=True)
class Outrigger(Standing):
    """One outrigger float, `load_length` (in) long along the mat."""

    name = "outrigger"
    kind = None
    footing = Footing.FLOAT

    load_length: float

    @property
    def footprint(self) -> float:
        return self.load_length

    @property
    def stated_load(self) -> float:
        return 0.0

    def patches(self, width: float, slew: float) -> tuple[Load, ...]:
        return (Load.centred(1.0, 0.0, self.load_length),)

    def in_plan(self, breadth: float, slew: float) -> list[Patch]:
        return [Patch.centred(1.0, self.load_length, breadth)]

    def record_in_plan(self, slew: float, load: float, working: Working) -> str:
        return "{P}"


def _equivalent_side(draft: Draft) -> float | None:
    """The side (in) of the square with the same area as a round float."""
    diameter = draft.number("float-diameter")
    return diameter and diameter * sqrt(pi) / 2


def _default_side(draft: Draft) -> str | None:
    return inches_text(side) if (side := _equivalent_side(draft)) else None


def _build(draft: Draft, placement: Placement) -> Outrigger:
    # A result lists both the diameter and the square's sides, so accept both if they agree.
    if side := _equivalent_side(draft):
        for name in filter(draft.given, ("load-length", "contact-width")):
            if not isclose(draft.required(name), side, rel_tol=1e-6):
                raise refusal("float-diameter", "conflicts", other=name)
    return Outrigger(placement=placement, gauge=None, load_length=draft.required("load-length"))


def _example(name: str, label: str, load: str, side: str) -> Preset:
    fields = {"applied": load, "load-length": side, "contact-width": side}
    return Preset(name, Outrigger.name, label, fields)


KIND = MachineKind(
    machine=Outrigger,
    rank=40,
    fields=(
        Field(
            "float-diameter",
            marked("Round pad"),
            marked("Its diameter. It counts as the square of equal area."),
            Group.LOAD,
            Amount(Kind.SIZE, 1, 20 * FOOT),
            case_is(Outrigger.name),
            outdated_by=("load-length", "contact-width"),
        ),
    ),
    uses={
        "load-length": SharedFieldUse(_default_side, marked("Pad along mat")),
        "contact-width": SharedFieldUse(_default_side, marked("Pad across mat")),
        "applied": SharedFieldUse(label=marked("Outrigger load")),
    },
    weighed_by=(),
    build=_build,
    meaning=marked("point load"),
    saved_fields=("applied", "load-length", "contact-width"),
    list_presets=lambda: (
        _example("small-pad", marked("Example: small pad"), "10 kip", "18 in"),
        _example("large-pad", marked("Example: large pad"), "20 kip", "24 in"),
    ),
    first_preset="large-pad",
    icon=Icon(
        (PictureBlock(10, 24, 14, 2), PictureBlock(16, 15, 2, 9)),
        ((14, 17), (14, 8), (37, 8), (37, 13), (20, 13), (20, 17)),
    ),
    outline=Outline.JACK,
)
