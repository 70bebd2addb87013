"""Machines to start from, in fields and in words."""

from matload.grammar.conditions import is_working
from matload.grammar.field import Draft
from matload.language.locale import Locale
from matload.machines.catalogue import presets
from matload.machines.kind import Preset


def preset_label(preset: Preset, locale: Locale) -> str:
    label = locale.tr(preset.label, tonnes=preset.tonnes)
    if preset.is_estimate:
        return locale.tr("{machine} (estimate)", machine=label)
    return f"{label}, {preset.model}" if preset.model else label


def leaves_out_its_load(draft: Draft) -> bool:
    """Whether a working machine's whole weight is a preset's, which holds no load."""
    weight = draft.input("machine-weight")
    listed = (each.fields.get("operating-weight") for each in presets().values())
    return is_working(draft) and weight is not None and weight.text in listed
