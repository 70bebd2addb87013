"""A load, from its fields."""

from dataclasses import replace

from matload.fields.conditions import is_bridge, loads_in
from matload.fields.field import Draft
from matload.machines.catalogue import MACHINES
from matload.machines.kind import MachineKind
from matload.model.loading import (
    GUIDE_SPACINGS,
    PERSON_CASES,
    UNIFORM_CASES,
    BridgeWheel,
    Custom,
    Loading,
    Pattern,
    Persons,
    Uniform,
)
from matload.model.machine import Footing, Machine, Placement


def loading_of(draft: Draft) -> Loading:
    if is_bridge(draft):
        return BridgeWheel(draft.word("direction"))
    name, extent = draft.word("case"), draft.number("load-length") or 0.0
    if kind := MACHINES.get(name):
        return _machine(draft, kind)
    if name == "custom":
        return Custom(loads_in(draft, "loads"))
    if name in UNIFORM_CASES:
        return Uniform(name)
    if name in PERSON_CASES:
        return Persons(name, draft.number("materials") or 0.0)
    if name not in (*GUIDE_SPACINGS, "point", "track"):
        raise NotImplementedError(name)
    return Pattern(name, extent, draft.number("offset"))


def _machine(draft: Draft, kind: MachineKind) -> Machine:
    placement = Placement(
        draft.number("position"),
        draft.number("wander"),
        lengthwise=draft["layout"] == "lengthwise",
        per_track=draft["layout"] == "per-track" or kind.machine.footing is Footing.ROWS,
    )
    machine = kind.build(draft, placement)
    return replace(machine, is_estimate=True) if kind.is_estimate_in(draft) else machine
