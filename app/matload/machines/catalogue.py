"""Every kind of machine, and every preset."""

from collections.abc import Callable, Mapping

from matload.grammar.field import Draft
from matload.machines.kind import MachineKind, Preset, SharedField, Use
from matload.model.machine import Footing
from matload.model.parts import by_name, modules_in

_KINDS: list[MachineKind] = [module.KIND for module in modules_in("matload.machines.kinds")]
MACHINES = by_name(sorted(_KINDS, key=lambda kind: kind.rank))


def machines_where(holds: Callable[[MachineKind], object]) -> tuple[str, ...]:
    return tuple(name for name, kind in MACHINES.items() if holds(kind))


def machines_using(field: SharedField) -> tuple[str, ...]:
    return machines_where(lambda kind: field in kind.uses)


def labels_of(field: SharedField) -> dict[str, str]:
    """By machine, where it has its own."""
    uses = ((name, MACHINES[name].uses[field]) for name in machines_using(field))
    return {name: use.label for name, use in uses if use.label}


def machine_in(draft: Draft) -> MachineKind | None:
    return MACHINES.get(draft.word("case"))


def is_machine(draft: Draft) -> bool:
    return draft.word("case") in MACHINES


def footing_in(draft: Draft) -> Footing | None:
    kind = machine_in(draft)
    return kind.machine.footing if kind else None


def use_in(draft: Draft, field: SharedField) -> Use:
    kind = machine_in(draft)
    return kind.uses.get(field, Use()) if kind else Use()


def presets() -> Mapping[str, Preset]:
    return by_name(each for kind in MACHINES.values() for each in kind.presets.values())
