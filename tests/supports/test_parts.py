"""Every kind of support brings its own drawing and words."""

from dataclasses import replace

import pytest
from pytest import approx

import matload
from matload.language.words import NOTES, STEPS, TERMS
from matload.model.support import Spans
from matload.supports.catalogue import support_of
from tests.rating.test_pickling import CASES


def drawing(kind, **more):
    result = matload.calculate(**CASES[kind] | more)
    return support_of(result.case).drawing(result.diagram)


@pytest.mark.parametrize("kind", CASES)
def test_every_code_of_a_support_has_words(kind):
    support = support_of(matload.read_case(**CASES[kind]))
    words = support.words
    assert {words.analysis, *words.limits.values(), words.load} - {""} <= TERMS.keys()
    assert {*words.steps, *words.steps.values()} <= STEPS.keys()
    assert {words.caution} - {""} <= NOTES.keys()
    assert f"needs:{support.bearing_gap.field}" in TERMS


def test_soil_is_drawn_under_the_whole_mat():
    assert drawing("soil") == ((0, 192), True, (), None)


def test_spans_are_drawn_on_their_supports():
    found = drawing("spans", length="14 ft")
    assert (found.props, found.ticks) == ((12, 84, 156), (0, 12, 84, 156, 168))
    assert not found.level_ground


def test_a_crossing_is_drawn_with_its_opening_and_seats():
    ditch = {"depth": "2 ft", "bank_slope": "1.5:1"}
    found = drawing("crossing", setback="1 ft", bearing_length="30 in", **ditch)
    assert found.opening == (72, 168, ((30, 60), (180, 210)), False, False, 24, approx(36))
    assert found.ticks == (0, 30, 60, 72, 168, 180, 210, 240)


def test_a_case_follows_a_support_that_is_put_into_it():
    on_soil = matload.read_case(**CASES["estimated soil"])
    point = matload.read_case(**CASES["spans"]).loading
    weightless = replace(on_soil.criteria, self_weight=False)
    spanning = replace(on_soil, support=Spans(228.0), loading=point, criteria=weightless)
    moment = matload.rate(spanning).limits["moment"]
    assert moment.allowable == approx(4 * moment.capacity / 228)


def test_a_stack_without_its_lower_layers_is_one_mat_on_soil():
    stack = matload.read_case(**CASES["stack"])
    alone = matload.calculate(**CASES["stack"] | {"crossed": None, "sharing": "none"})
    assert matload.rate(stack).plan
    assert matload.rate(replace(stack, crossed=None)).allowable == approx(alone.allowable)
