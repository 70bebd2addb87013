"""How mats lie in an area: how many it takes, and the case that rates a machine on them."""

from collections.abc import Mapping, Sequence
from math import ceil
from typing import NamedTuple, assert_never

from matload.fields.bid.areas import Area, AreaKind, Layout
from matload.fields.bid.fleet import FleetMachine
from matload.fields.yard import YardMat
from matload.model.loading import Custom, Pattern
from matload.model.machine import Footing, Machine
from matload.model.mat import Mat
from matload.products.catalogue import CATALOGUE
from matload.studies.selection import duration_for
from matload.studies.takeoff import mats_to_cover

_TRACKS = _BANKS = 2


class Laying(NamedTuple):
    """`rows` follow one another along the area; each is `across` mats wide, in `layers`."""

    rows: int
    across: int
    layers: int
    sills: int = 0

    @property
    def mats(self) -> int:
        return self.rows * self.across * self.layers + self.sills


def side_to_side(area: Area, mat: Mat) -> float:
    """How much of the area's width one mat covers."""
    return mat.width if area.layout is Layout.LENGTHWISE else mat.length


def fewest_across(area: Area, machines: Sequence[FleetMachine]) -> int:
    """Where a mat was rated under one track, there must be another under the other."""
    on_rows = any(each.footing is Footing.ROWS for each in machines)
    return _TRACKS if on_rows or area.layout is not Layout.ACROSS else 1


def laying_of(area: Area, machines: Sequence[FleetMachine], mat: Mat, layers: int) -> Laying:
    if area.kind is AreaKind.CRANE_PAD:
        return Laying(1, 1, layers)
    length = area.length or 0.0
    across = mats_to_cover(area.width or 0.0, side_to_side(area, mat))
    across = max(across, fewest_across(area, machines))
    if area.kind is AreaKind.CROSSING:
        sills = _BANKS * mats_to_cover(across * mat.width, mat.length) if area.sills else 0
        return Laying(1, across, layers, sills)
    match area.layout:
        case Layout.ACROSS:
            return Laying(mats_to_cover(length, mat.width), across, layers)
        case Layout.PER_TRACK:
            return Laying(mats_to_cover(length, mat.width), _TRACKS, layers)
        case Layout.LENGTHWISE:
            return Laying(mats_to_cover(length, mat.length), across, layers)
        case _:
            assert_never(area.layout)


def spares_for(mats: int, share: float) -> int:
    return ceil(round(mats * share, 6))


def _may_stray(area: Area, laying: Laying, machine: FleetMachine) -> bool:
    """Where mats lie end to end, nothing keeps a load to the middle of one."""
    lanes = _TRACKS if machine.footing is Footing.ROWS else 1
    return area.layout is Layout.ACROSS and laying.across > lanes and "wander" not in area.entries


def stands_anywhere(area: Area, laying: Laying, machine: FleetMachine) -> bool:
    return _may_stray(area, laying, machine) and isinstance(machine.loading, Machine)


def is_held_in_place(area: Area, laying: Laying, machine: FleetMachine) -> bool:
    """Whether it could stand anywhere, but is of a load case that fixes its place on the mat."""
    return _may_stray(area, laying, machine) and isinstance(machine.loading, Pattern | Custom)


def case_fields(area: Area, machine: FleetMachine, mats: Mapping[str, str]) -> dict[str, str]:
    """The area's value holds over the machine's. An empty one among the mats' clears a field."""
    # A machine's own place is across a road. Along a mat, it passes over every point.
    along = ("position", "wander") if area.layout is Layout.LENGTHWISE else ()
    load = {name: text for name, text in machine.entries.items() if name not in along}
    fields = {**load, **area.entries, **mats, "name": f"{area.name} · {machine.name}"}
    if not isinstance(machine.loading, Machine) and "mat" in mats:
        fields.setdefault("duration", "normal")  # so that unlike mats are compared under one load
    if "duration" in fields:
        fields["duration"] = duration_for(CATALOGUE[mats["product"]], fields["duration"])
    return {name: text for name, text in fields.items() if text}


def laid_case_fields(
    area: Area, machine: FleetMachine, mat: YardMat, laying: Laying
) -> dict[str, str]:
    fields = case_fields(area, machine, mat.entries)
    if laying.layers > 1:
        fields["layers"] = str(laying.layers)
    if stands_anywhere(area, laying, machine):
        fields["wander"] = "any"
    return fields
