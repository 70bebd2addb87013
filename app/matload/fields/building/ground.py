"""The soil, from its fields."""

from collections.abc import Iterator
from dataclasses import replace

from matload.fields.declared.ground import description_in
from matload.fields.field import Draft
from matload.fields.grammar.soil_description import (
    CLAY,
    FILL,
    LISTED,
    SAND,
    Description,
    Layer,
)
from matload.fields.grammar.soil_tests import Result
from matload.fields.grammar.soil_words import Family
from matload.model.notes import refusal
from matload.model.support import Ground, GroundTest, Report, Soil
from matload.products.soils import described_grounds

_HIGHEST_CBR = 5
_WEAKEST_CLAY = "very-soft-clay"
_NOT_DESCRIBED = Description((Layer(()),))


def soil_of(draft: Draft) -> Soil:
    return Soil(draft.number("soil"), _allowable(draft), ground_of(draft))


def _allowable(draft: Draft) -> float | None:
    """The least of the one that was typed and any that the description holds."""
    results = (description_in(draft) or _NOT_DESCRIBED).results
    stated = (draft.number("bearing-limit"), *(each.value for each in results if not each.test))
    return min(filter(None, stated), default=None)


def ground_of(draft: Draft) -> Ground | None:
    """Raises InputError. Each ground that the description may mean is among its `others`."""
    typed, found = _typed_test(draft), draft.input("ground")
    if not (typed or found):
        return None
    description = description_in(draft) or _NOT_DESCRIBED
    remarks = list(_remarks(description))
    by_layer = [list(_grounds(description, each, typed, remarks)) for each in description.layers]
    if not typed and _allowable(draft) is None:
        _check_is_whole(description, by_layer)
    water, factor = draft.number("water-table"), draft.number("safety-factor")
    first, *others = dict.fromkeys(
        replace(each, water_table=water or 0.0, safety_factor=factor or each.safety_factor)
        for each in [ground for grounds in by_layer for ground in grounds]
        or [Ground(description.code, description.code == SAND)]
    )
    written = found.text if found and found.text not in LISTED else ""
    report = Report(written, tuple(dict.fromkeys(remarks)), description.unread)
    return replace(first, others=tuple(others), report=report)


def _typed_test(draft: Draft) -> Result | None:
    tests = [each for each in GroundTest if draft.given(each)]
    if len(tests) > 1:
        raise refusal(str(tests[1]), "conflicts", other=str(tests[0]))
    if not tests:
        return None
    typed = Result(tests[0], draft.required(tests[0]))
    if _is_beyond_its_formula(typed):
        raise refusal("cbr", "cbr-too-high", most=_HIGHEST_CBR)
    return typed


def _is_beyond_its_formula(result: Result) -> bool:
    return result.test is GroundTest.CBR and result.value > _HIGHEST_CBR


def _check_is_whole(description: Description, by_layer: list[list[Ground]]) -> None:
    """With nothing else to go by, every figure must be read, and every layer have a strength."""
    if description.unread:
        raise refusal("ground", "figure-not-read", text=description.unread[:60])
    for layer, grounds in zip(description.layers, by_layer, strict=True):
        if grounds:
            continue
        if any(map(_is_beyond_its_formula, layer.results)):
            raise refusal("ground", "cbr-too-high", most=_HIGHEST_CBR)
        raise refusal("ground", "fill-needs-a-test" if layer.is_fill else "needs-a-test")


def _remarks(description: Description) -> Iterator[str]:
    for layer in description.layers:
        if Family.GRAVEL in layer.families:
            yield "gravel-as-sand"
        if Family.SILT in layer.families:
            yield "silt-as-clay"
        if layer.is_organic and Family.PEAT not in layer.families:
            yield "organic-ground"
        if layer.is_fill:
            yield "ground-fill"
    if len(description.layers) > 1:
        yield "weakest-layer"
    if any(each.is_bound for each in description.results):
        yield "test-is-a-bound"
    if any(map(_is_beyond_its_formula, description.results)):
        yield "cbr-not-used"


def _usable(results: tuple[Result, ...]) -> list[Result]:
    return [each for each in results if each.test and not _is_beyond_its_formula(each)]


def _grounds(
    description: Description, layer: Layer, typed: Result | None, remarks: list[str]
) -> Iterator[Ground]:
    """Of one layer; none if it has no strength. Adds to `remarks`.

    A typed test is of the top layer. A layer with no strength of its own takes the others' tests.
    """
    tests = _usable(layer.results)
    if typed and layer is description.layers[0]:
        tests.append(typed)
    if not tests and layer.has_class:
        remarks += ["clay-not-described"] * layer.has_undescribed_clay
        yield from (Ground(each, _is_sand(each)) for each in layer.classes)
    elif not tests:
        tests = [*_usable(description.results), *filter(None, [typed])]
        remarks += ["test-of-another-layer"] * bool(tests)
    for result in tests:
        yield from _tested(layer, result, remarks)


def _is_sand(code: str) -> bool:
    return code.endswith(SAND)


def _tested(layer: Layer, result: Result, remarks: list[str]) -> Iterator[Ground]:
    """A blow count suits any soil. Every other test says by itself which formula holds."""
    test, reading = result.test, result.value
    if test is GroundTest.SPT:
        for code in layer.classes or (CLAY, SAND):
            yield Ground(code, _is_sand(code), test, reading)
        return
    is_angle = test is GroundTest.PHI
    suited = [each for each in layer.classes if _is_sand(each) == is_angle]
    if suited or not layer.classes:
        yield Ground(suited[0] if suited else FILL * layer.is_fill, is_angle, test, reading)
    elif is_angle and (layer.has_class or layer.families != {Family.SILT}):
        # Clay fails under a machine long before it drains.
        remarks.append("angle-not-used")
        code = layer.classes[0]
        yield Ground(code if code in described_grounds() and layer.has_class else _WEAKEST_CLAY)
    else:
        remarks.append("test-of-another-soil")
        yield Ground(SAND if is_angle else CLAY, is_angle, test, reading)
        if layer.has_class:
            yield Ground(layer.classes[0], _is_sand(layer.classes[0]))
