import random

import pytest

from matload.fields.cases import case_of
from matload.fields.changes.editing import Edited, apply_changes, draft_of, left_out, outlasting
from matload.fields.changes.known_by import Way, grounds_for
from matload.fields.changes.starters import FIRST_CASE
from matload.fields.field_list import CASE_FIELDS
from matload.grammar.conditions import by_supplier, is_mat
from matload.grammar.readers import Choice
from matload.model.loading import GUIDE_SPACINGS
from matload.model.notes import InputError
from matload.rating.rate import rate

START = Edited(FIRST_CASE, frozenset(FIRST_CASE) - {"product"}, {})
# What release 1.1 opened on. Jobs that it saved still hold these examples.
GUIDE_CASE = {
    "product": "emtek",
    "length": "16 ft",
    "thickness": "5.5 in",
    "support": "soil",
    "soil": "SGM-3",
    "case": "2",
}
OLD_START = Edited(GUIDE_CASE, frozenset(GUIDE_CASE) - {"product"}, {})
# Picking these can fairly lead to a case that is refused: the pick contradicts another value.
CONTRADICTIONS = {
    "species-not-in-size",
    "scaffold-grade-only",
    "machine-does-not-fit",
    "rows-overlap",
}
TYPED = {
    "length": "5.2 m",
    "thickness": "3.5 in",
    "span": "2.4 m",
    "soil": "7 pci",
    "applied": "55 kN",
    "fb": "1234 psi",
    "deflection-limit": "0.7 in",
    "gauge": "77 in",
    "contact-width": "9 in",
}


def after(*changes, case=START):
    for change in changes:
        case = apply_changes(case.fields, change, case.starters, case.set_aside)
    return case


def own(case):
    return {name: text for name, text in case.fields.items() if name not in case.starters}


def a_pick(chance, fields):
    draft = draft_of(fields)
    draft.inputs()
    readers = {name: CASE_FIELDS[name].reader_in(draft) for name in sorted(draft.applicable)}
    name = chance.choice([name for name, reader in readers.items() if isinstance(reader, Choice)])
    # The form offers the guides' cases for mats alone.
    offered = [x for x in readers[name].options if is_mat(draft) or x not in GUIDE_SPACINGS]
    if name == "ground":  # bare clay and sand are offered only beside a test
        offered = grounds_for(Way.DESCRIPTION)
    return {name: chance.choice(offered)}


@pytest.mark.parametrize("seed", range(8))
def test_picking_from_lists_always_leaves_a_whole_case(seed):
    chance, case = random.Random(seed), START
    for _ in range(40):
        case = after(a_pick(chance, case.fields), case=case)
        draft = draft_of(case.fields)
        try:
            rate(case_of(draft))
        except InputError as error:
            # A supplier's values are never made up.
            faults = {each.code for each in error.problems if not by_supplier(draft)}
            assert faults <= CONTRADICTIONS, str(case.fields)
        assert case.fields.keys() <= draft.applicable


@pytest.mark.parametrize("seed", range(8))
def test_no_pick_loses_a_typed_value(seed):
    chance, case = random.Random(seed), START
    for _ in range(40):
        draft = draft_of(case.fields)
        name = chance.choice([name for name in TYPED if CASE_FIELDS[name].applies(draft)])
        case = after({name: TYPED[name]}, case=case)
        draft, pick = draft_of(case.fields), a_pick(chance, case.fields)
        back = {name: draft.word(name) or None for name in pick}
        there = after(pick, case=case)
        typed = {name: text for name, text in own(case).items() if name in TYPED}
        if "truck" in pick:  # which has its own weight
            typed.pop("applied", None)
        assert typed.items() <= own(after(back, case=there)).items(), (case.fields, pick)
        case = there


@pytest.mark.parametrize("use", ["scaffold", "bridge"])
def test_a_use_keeps_the_span_and_the_wood_that_were_given(use):
    given = {"span": "2.4 m", "species": "Hem-Fir", "grade": "No. 1", "size": "2x12"}
    assert given.items() <= after({"product": "plank"}, given, {"use": use}).fields.items()


def test_a_starter_case_does_not_push_out_a_given_load():
    case = after({"product": "plank"}, {"applied": "300 lb"}, {"use": "scaffold"})
    assert (case.fields["applied"], case.fields["case"]) == ("300 lb", "point")


@pytest.mark.parametrize("other", ["plank", "aluminum", "timber", "rigmat"])
def test_a_mat_comes_back_whole_from_another_product(other):
    mat = after({"length": "5.2 m"}, {"operating-weight": "41 t"}, {"fb": "4000 psi"})
    there = after({"product": other}, case=mat)
    assert "fb" not in there.fields
    assert after({"product": "emtek"}, case=there)[:2] == mat[:2]


@pytest.mark.parametrize("start", [START, OLD_START])
def test_a_pick_leaves_the_examples_that_it_does_not_concern(start):
    case = after({"duration": "normal"}, case=start)
    assert case.fields == start.fields | {"duration": "normal"}


def test_an_older_jobs_example_case_stays_with_the_load_that_was_typed():
    fields = after({"applied": "5 kip"}, {"product": "timber"}, case=OLD_START).fields
    assert (fields["case"], fields["applied"], fields["soil"]) == ("2", "5 kip", "SGM-3")


@pytest.mark.parametrize("kind", ["crawler", "wheeled", "point"])
def test_the_examples_travel_is_not_stated_for_another_machine(kind):
    assert "operation" not in after({"case": kind}).fields
    assert "operation" not in after({"case": kind}, {"case": "tracked"}).fields


def test_what_stops_applying_comes_back():
    assert "soil" not in after({"soil": "7 pci"}, {"support": "span"}).fields
    back = after({"soil": "7 pci"}, {"support": "span"}, {"support": "soil"})
    assert back.fields["soil"] == "7 pci"


def test_an_applied_load_is_not_carried_to_a_case_where_it_means_something_else():
    case = after({"case": "2"}, {"applied": "5 kip"})
    assert after({"case": "5"}, case=case).fields["applied"] == "5 kip"
    assert "applied" not in after({"case": "tracked"}, case=case).fields
    assert after({"case": "uniform"}, {"case": "1"}, case=case).fields["applied"] == "5 kip"


def test_another_kind_of_mat_moves_starters_to_its_stock_and_keeps_the_rest():
    fields = after({"case": "4"}, {"thickness": "3.5 in"}, {"product": "rigmat"}).fields
    assert (fields["case"], fields["length"], fields["thickness"]) == ("4", "20 ft", "3.5 in")


def test_a_board_takes_nothing_that_was_set_aside_for_a_mat():
    changes = {"contact-width": "3 ft"}, {"case": "uniform"}, {"product": "aluminum"}
    assert "contact-width" not in after(*changes, {"case": "point"}).fields


def test_timber_starts_on_a_named_wood_that_stays_away_once_cleared():
    case = after({"product": "timber"})
    assert (case.fields["species"], case.fields["grade"]) == ("Mixed Oak", "No. 2")
    assert {"species", "grade"} <= case.starters
    assert (
        not {"species", "grade"} & after({"species": None}, {"case": "3"}, case=case).fields.keys()
    )


def test_typing_moves_no_starter_and_emptying_a_field_brings_none():
    case = after({"case": "custom"})
    assert after({"length": "2 ft"}, case=case).fields == case.fields | {"length": "2 ft"}
    assert "length" not in after({"length": None}, case=case).fields


def test_emptying_the_span_leaves_a_mat_on_its_supports():
    saved = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "span": "9 ft"}
    assert draft_of(apply_changes(saved, {"span": None}, frozenset()).fields)["support"] == "span"


@pytest.mark.parametrize("seed", range(4))
def test_a_job_changed_by_flags_keeps_what_the_window_keeps(seed):
    chance, case = random.Random(seed), after(TYPED | {"span": None, "gauge": None})
    for _ in range(30):
        pick = a_pick(chance, case.fields)
        flagged = apply_changes(case.fields, pick)
        case = apply_changes(case.fields, pick, frozenset())
        shared = {name: text for name, text in flagged.fields.items() if name in own(case)}
        assert not flagged.starters
        assert shared.items() <= own(case).items()
        assert flagged.fields.keys() & TYPED.keys() <= case.fields.keys()


def test_a_value_that_goes_from_a_field_that_stays_is_named():
    saved, change = FIRST_CASE | {"fb": "4000 psi", "published-cap": "no"}, {"product": "timber"}
    assert left_out(saved, change, apply_changes(saved, change)) == ["fb"]


def test_one_actual_dimension_keeps_the_other_of_the_nominal_size():
    fields = after({"product": "plank"}, {"thickness": "2 in"}).fields
    assert ("size" in fields, fields["width"], fields["thickness"]) == (False, "9.25 in", "2 in")


def test_only_what_is_true_of_any_mat_outlasts_the_product():
    fields = GUIDE_CASE | {"fb": "4000 psi", "width": "8 ft", "mat": "Oak 12"}
    assert outlasting(fields, {"product", "length", "thickness"}).keys() == {
        "support",
        "soil",
        "case",
    }
    assert fields.keys() - outlasting(fields, {"length"}).keys() == {"length", "mat"}


def test_code_that_misspells_a_field_is_stopped():
    with pytest.raises(KeyError):
        draft_of(FIRST_CASE).given("lenght")
    with pytest.raises(KeyError):
        draft_of(FIRST_CASE).number("lenght")
