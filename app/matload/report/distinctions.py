"""Lists the inputs that differ between cases of a job that have the same description."""

from collections import defaultdict
from collections.abc import Sequence

from matload.fields.echo import field_label, setting_of, value_text
from matload.fields.field_list import CASE_FIELDS
from matload.language.locale import Locale
from matload.model.case import Case, Origin
from matload.report.descriptions import case_description

_ALWAYS_LISTED = 3


def distinctions(
    cases: Sequence[Case], locale: Locale, descriptions: Sequence[str] = ()
) -> list[str]:
    """For each case, the values in which it differs from others of the same description.

    Pass `descriptions` if they are already known, to avoid computing them again.
    """
    alike: defaultdict[str, list[int]] = defaultdict(list)
    for index, text in enumerate(descriptions or [case_description(c, locale) for c in cases]):
        alike[text].append(index)
    found = [""] * len(cases)
    for indices in alike.values():
        if len(indices) > 1:
            texts = _differing_inputs([cases[index] for index in indices], locale)
            for index, text in zip(indices, texts, strict=True):
                found[index] = text
    return found


def _differing_inputs(cases: list[Case], locale: Locale) -> list[str]:
    """Lists the first few differences, and then only those needed to tell the cases apart."""
    entered: set[str] = set()
    for case in cases:
        entered.update(name for name, each in case.inputs.items() if each.origin is Origin.GIVEN)
    rows: list[tuple[str, ...]] = [()] * len(cases)
    for name in (each for each in CASE_FIELDS if each in entered - {"name"}):
        values = [getattr(case.inputs.get(name), "value", None) for case in cases]
        if values.count(values[0]) == len(values):
            continue
        longer = [
            (*row, _labelled_value(name, case, locale))
            for row, case in zip(rows, cases, strict=True)
        ]
        if len(rows[0]) < _ALWAYS_LISTED or len(set(longer)) > len(set(rows)):
            rows = longer
    return [" · ".join(filter(None, row)) for row in rows]


def _labelled_value(name: str, case: Case, locale: Locale) -> str:
    if name not in case.inputs:
        return ""
    label = field_label(name, locale, *setting_of(case))
    return locale.labelled(label, value_text(name, case.inputs[name], locale))
