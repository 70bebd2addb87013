"""Reads the machines of a bid's fleet. Each is a row with a name and the fields of a load."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache

from matload.fields.changes.presets import preset_label
from matload.fields.field_list import CASE_FIELDS
from matload.fields.load import loading_of
from matload.fields.machine import MACHINE_FIELDS, WORK_FIELDS
from matload.fields.named_rows import text_in
from matload.grammar.field import REQUIRED, Draft, Entries, Field, Group
from matload.grammar.numbers import letters_and_digits
from matload.grammar.quantities import Typed
from matload.grammar.readers import Text
from matload.language.catalogue import LANGUAGES, marked
from matload.language.locale import Locale
from matload.machines.catalogue import machine_in, presets
from matload.machines.kind import Preset
from matload.model.case import Origin
from matload.model.loading import Loading
from matload.model.machine import Footing, Machine, footing_of
from matload.model.notes import InputError, refusal
from matload.model.quantity import Quantity

MOST_MACHINES = 100
LONGEST_NAME = 80
# A load's fields cannot be read without a mat. Each row is read with this one, which fits any load.
_ANY_MAT = {
    "product": "emtek",
    "length": "100 ft",
    "width": "20 ft",
    "thickness": "5.5 in",
    "soil": "SGM-3",
}
_USUAL = (
    *("case", "operating-weight", "gauge", "shoe-width", "track-length", "lifted-load", "reach"),
    *("truck", "axle-load", "applied", "load-length", "contact-width", "sharing"),
)
_SELDOM = (
    *("axles", "float-diameter", "toe-pressure", "heel-pressure", "machine-weight", "operation"),
    *("eccentricity", "slew", "position", "wander", "loads", "offset", "duration"),
)
_OTHERS = (*_SELDOM, *(x.name for x in MACHINE_FIELDS if x.name not in (*_USUAL, *_SELDOM)))
LOAD_COLUMNS = (*_USUAL, *_OTHERS)
_OWN = (
    Field(
        "name",
        marked("Name"),
        marked("What you call this machine. Without it, the preset's name."),
        Group.LOAD,
        Text(LONGEST_NAME),
        default=lambda d: d.word("preset") or REQUIRED,
    ),
    Field(
        "preset",
        marked("Preset"),
        marked("A listed machine, such as Cat 320. The row's own values replace the preset's."),
        Group.LOAD,
        Text(LONGEST_NAME),
    ),
)
FLEET_FIELDS = {
    field.name: field
    for field in (
        *_OWN,
        *(replace(CASE_FIELDS[name], group=Group.LOAD) for name in _USUAL),
        *(replace(CASE_FIELDS[name], group=Group.ADVANCED) for name in _OTHERS),
    )
}
_READ_AMONG = CASE_FIELDS | FLEET_FIELDS


@dataclass(frozen=True, slots=True)
class FleetMachine:
    """One machine of the fleet. `entries` are the fields that it gives to each case."""

    name: str
    entries: Mapping[str, str]
    loading: Loading
    load: Quantity
    is_estimate: bool = False  # its preset is a class of machine, and no maker's model

    @property
    def footing(self) -> Footing | None:
        return footing_of(self.loading)


@cache  # 1.5 ms, and asked for at every cell of the fleet
def _presets_by_name() -> dict[str, Preset]:
    """Returns the presets by name, by model and by label in either language."""
    labels = (
        (label, preset)
        for preset in presets().values()
        for label in (
            preset.name,
            preset.model,
            *(preset_label(preset, Locale(each)) for each in LANGUAGES),
        )
    )
    return {letters_and_digits(label): preset for label, preset in labels if label}


def preset_in(row: Entries) -> Preset | None:
    """Returns the listed machine that a row names, if any."""
    return _presets_by_name().get(letters_and_digits(text_in(row, "preset")[:LONGEST_NAME]))


def _with_preset(row: Entries) -> dict[str, str | Typed]:
    typed = {name: each for name, each in row.items() if text_in(row, name)}
    preset = preset_in(row)
    kept = {
        name: text
        for name, text in ({"case": preset.case, **preset.fields} if preset else {}).items()
        if typed.keys().isdisjoint(CASE_FIELDS[name].outdated_by)
    }
    if not typed.keys().isdisjoint(each.name for each in WORK_FIELDS):
        kept.pop("operation", None)  # a dozer's preset travels, unless the row gives it work
    return {**kept, **typed}


def fleet_draft(row: Entries) -> Draft:
    """Reads a machine's row for a form to show, unchecked. Its preset fills the empty fields."""
    return Draft(_READ_AMONG, {**_with_preset(row), **_ANY_MAT})


def machine_name(row: Entries) -> str:
    """Returns the name in a machine's row, even if the rest cannot be read."""
    return " ".join((text_in(row, "name") or text_in(row, "preset")).split())


def fleet_machine(row: Entries) -> FleetMachine:
    """Builds a machine from its row. Raises InputError."""
    if (preset := text_in(row, "preset")[:60]) and preset_in(row) is None:
        near = get_close_matches(preset.lower(), presets(), 6, 0.0)
        raise refusal("preset", "not-a-choice", text=preset, choices=", ".join(near) + "…")
    draft = fleet_draft(row)
    if problems := draft.problems():
        raise InputError(*problems)
    if ";" in (name := machine_name(row)):
        raise refusal("name", "semicolon-in-name")
    loading = loading_of(draft)
    if not isinstance(load := draft["applied"], Quantity):
        stating = kind.weighed_by if (kind := machine_in(draft)) else ()
        raise refusal(stating[0] if stating else "applied", "required")
    given = {
        field: found.text
        for field, found in draft.inputs().items()
        if field in LOAD_COLUMNS and (found.origin is Origin.GIVEN or field == "case")
    }
    return FleetMachine(
        name, given, loading, load, isinstance(loading, Machine) and loading.is_estimate
    )


def fleet_row(name: str, case_fields: Entries) -> dict[str, str | Typed]:
    """Returns the load fields of a case, as a row of the fleet."""
    return {"name": name} | {
        each: case_fields[each] for each in LOAD_COLUMNS if each in case_fields
    }
