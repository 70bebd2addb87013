"""Finds the inputs to print for a case that a script changed after it was read.

A script may replace any attribute of a Case, which leaves its recorded inputs out of date. This
module edits the typed fields one at a time, and reads them again, until they give the changed case.
It needs no table from fields to attributes, so a new field needs no work here.
"""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import fields as attributes
from dataclasses import is_dataclass
from difflib import SequenceMatcher
from math import isclose
from typing import NamedTuple, TypeAlias

from matload.fields.cases import case_of, given_texts
from matload.fields.field_list import CASE_FIELDS
from matload.grammar.field import Draft
from matload.grammar.quantities import Typed, exact_text
from matload.grammar.readers import Amount, Choice, Count, Flag, LoadList, Reader, Text, read
from matload.language.units import EVERYDAY
from matload.model.case import Case, Input, Origin, SpanRatio
from matload.model.load import Load
from matload.model.notes import InputError
from matload.model.quantity import Quantity

# Every value in a case by its path, such as ".member.wood.fb". A record's path maps to its type.
_ValuesByPath: TypeAlias = Mapping[str, object]
_Texts: TypeAlias = Mapping[str, str]
_MOST_FIELDS_FILLED = 8


class _Attempt(NamedTuple):
    """One set of typed texts and the case that they give. `wrong` lists the paths that differ."""

    texts: _Texts
    inputs: Mapping[str, Input]
    values_by_path: _ValuesByPath
    wrong: list[str]


def inputs_as_rated(case: Case) -> Mapping[str, Input]:
    """The inputs that describe the case as it is now, leaving out any that cannot."""
    wanted = dict(_values_by_path(case, ""))
    best = _attempt(given_texts(case), wanted)
    if best is None or not best.wrong:
        return case.inputs
    settled: set[str] = set()
    for _ in wanted:
        if (path := next((each for each in best.wrong if each not in settled), None)) is None:
            break
        kept = settled.difference(best.wrong) | {path}
        trials = (
            _attempt(texts, wanted) for texts in _candidate_edits(best.texts, path, wanted[path])
        )
        better = [each for each in trials if each and kept.isdisjoint(each.wrong)]
        best = min(better, key=lambda each: len(each.wrong), default=best)
        settled.add(path)
    return _without_stale_inputs(best, wanted)


def _values_by_path(value: object, path: str) -> Iterator[tuple[str, object]]:
    if is_dataclass(value):
        names = [each.name for each in attributes(value) if each.compare]
    else:
        names = [] if isinstance(value, SpanRatio) else list(getattr(value, "_fields", ()))
    yield path, type(value) if names else value
    for name in names:
        yield from _values_by_path(getattr(value, name), f"{path}.{name}")


def _is_same(one: object, other: object) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)
    return one == other


def _name_similarity(name: str, path: str) -> float:
    return SequenceMatcher(None, name, path.rpartition(".")[2].replace("_", "-")).ratio()


def _attempt(texts: _Texts, wanted: _ValuesByPath) -> _Attempt | None:
    """Reads these texts and compares the case with `wanted`. None if they cannot be read.

    Fields that no longer apply are dropped. A field that is refused gets its likeliest value.
    """
    texts, filled = dict(texts), set[str]()
    while True:
        draft = Draft(CASE_FIELDS, texts, droppable=texts.keys() - filled)
        try:
            case = case_of(draft)
        except InputError as error:
            name = error.problems[0].field
            if name not in CASE_FIELDS or name in filled or len(filled) == _MOST_FIELDS_FILLED:
                return None
            if (text := _likeliest_text(name, draft, wanted)) is None:
                return None
            texts[name] = text
            filled.add(name)
        else:
            values_by_path = dict(_values_by_path(case, ""))
            wrong = [
                path for path in wanted if not _is_same(wanted[path], values_by_path.get(path))
            ]
            return _Attempt(given_texts(case), case.inputs, values_by_path, wrong)


def _likeliest_text(name: str, draft: Draft, wanted: _ValuesByPath) -> str | None:
    """Valid text for a field, from the wanted value whose path is most like its name."""
    reader = CASE_FIELDS[name].reader_in(draft)
    for path in sorted(wanted, key=lambda path: -_name_similarity(name, path)):
        if text := _text_for(reader, wanted[path]):
            with suppress(InputError):
                return read(reader, Typed(text)).text
    return None


def _candidate_edits(texts: _Texts, path: str, value: object) -> Iterator[_Texts]:
    """Every edit of one field that might put `value` at `path`, likeliest first."""
    draft = Draft(CASE_FIELDS, texts)
    draft.inputs()
    for name in sorted(sorted(draft.applicable), key=lambda name: -_name_similarity(name, path)):
        field = CASE_FIELDS[name]
        reader = field.reader_in(draft)
        others = {each: text for each, text in texts.items() if each != name}
        if text := _text_for(reader, value):
            yield {
                **{
                    each: t
                    for each, t in others.items()
                    if name not in CASE_FIELDS[each].outdated_by
                },
                name: text,
            }
        elif isinstance(reader, Choice | Amount) and not isinstance(value, float):
            words = reader.options if isinstance(reader, Choice) else reader.words
            yield from (others | {name: word} for word in words)
        if name in texts:
            yield others


def _text_for(reader: Reader, value: object) -> str | None:
    """The value as it would be typed for this reader, or None if it is of the wrong type."""
    match reader, value:
        case Flag(), bool():
            return "yes" if value else "no"
        case _, bool():
            return None
        case Amount(), SpanRatio(divisor):
            return f"L/{exact_text(divisor)}"
        case Amount(kind=kind), int() | float() as number:
            unit = EVERYDAY[kind][0]
            return f"{exact_text(float(f'{number / unit.size:.14g}'))} {unit.symbol}"
        case LoadList(), tuple() as loads:
            return "; ".join(_load_text(load) for load in loads if isinstance(load, Load))
        case (Count(), int()) | (Choice() | Text(), str()):
            return str(value)
    return None


def _load_text(load: Load) -> str:
    places = (f"{exact_text(place)} in" for place in dict.fromkeys((load.start, load.end)))
    return f"{exact_text(load.force)} lb @ {' .. '.join(places)}"


def _without_stale_inputs(attempt: _Attempt, wanted: _ValuesByPath) -> Mapping[str, Input]:
    """The attempt's inputs, with those that still differ corrected or removed.

    They differ when a value is outside its field's range, or no set of fields can express it.
    """
    inputs = dict(attempt.inputs)
    for path in attempt.wrong:
        old, new = attempt.values_by_path.get(path), wanted[path]
        holders = [
            name
            for name, (value, _, _) in inputs.items()
            if _is_same(value.value if isinstance(value, Quantity) else value, old)
        ]
        if holders:
            name = max(holders, key=lambda name: _name_similarity(name, path))
            stale = inputs.pop(name).value
            if isinstance(stale, Quantity) and isinstance(new, int | float):
                text = _text_for(Amount(stale.kind, new, new), new) or ""
                inputs[name] = Input(Quantity(new, stale.kind), Origin.GIVEN, text)
    return inputs
