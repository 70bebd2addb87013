"""Pass, partial and fail read alike wherever they are shown."""

from dataclasses import replace

import pytest
from pytest import approx

from matload.fields.cases import read_case
from matload.language.locale import Locale
from matload.model.notes import Gap, Level, Note
from matload.rating.rate import rate
from matload.report import summary
from matload.report.choice import choice_advice
from matload.report.limits import governs_text, limit_rows
from matload.report.ratings import ResultColumns, check_text
from matload.report.side_figures import reaction_rows, side_figures
from matload.report.text import result_text
from matload.studies.choice.candidates import ranked
from matload.studies.choice.selection import read_candidates
from matload.studies.companions import companions_of
from matload.studies.ratings import Condenser

ENGLISH, FRENCH = Locale(), Locale("fr")
MAT = {"product": "emtek", "length": "20 ft", "thickness": "3.5 in", "soil": "SGM-3"}
TRACKS = MAT | {"case": "5", "load-length": "24 in"}  # the guide prints 9 kip
PLANK = {"product": "plank", "size": "2x10", "species": "SPF", "grade": "2", "span": "8 ft"}


def rated(fields, **more):
    return rate(read_case(fields | {name.replace("_", "-"): x for name, x in more.items()}))


@pytest.mark.parametrize(
    ("more", "english", "french"),
    [
        ({"applied": "4.5 kip", "bearing_limit": "9000 psf"}, "Passes", "Conforme"),
        ({"applied": "4.5 kip"}, "Partial pass", "Conforme sous réserve"),
        ({"applied": "18 kip"}, "Fails", "Non conforme"),
    ],
)
def test_text_rows_and_spreadsheets_give_one_word(more, english, french):
    result = rated(TRACKS, **more)
    rating = Condenser().rating(result)
    for locale, word in ((ENGLISH, english), (FRENCH, french)):
        assert locale.labelled(word, "") in result_text(result, companions_of(result), locale)
        assert check_text(rating, locale).startswith(f"{word}, ")
        assert word in ResultColumns(locale).cells(rating, ())


def test_a_limit_is_named_for_what_the_member_lies_on():
    plank = rated(PLANK, case="point")
    assert [row.name for row in limit_rows(plank, ENGLISH)][2:] == ["Deflection", "Crushing"]
    soft = rated(TRACKS, bearing_limit="200 psf")
    assert governs_text(soft, ENGLISH) == "Bearing (soil pressure) governs"
    assert governs_text(soft, FRENCH) == "Critère déterminant\u00a0: pression au sol"


@pytest.mark.parametrize(
    "fields",
    [
        TRACKS | {"applied": "4.5 kip"},
        TRACKS | {"applied": "4.5 kip", "self-weight": "yes", "bearing-limit": "500 psf"},
        PLANK | {"case": "point", "applied": "50 lb"},
    ],
)
def test_the_longest_bar_is_the_headline_utilization(fields):
    result = rated(fields)
    rows = [row for row in limit_rows(result, ENGLISH) if row.utilization is not None]
    longest = max(rows, key=lambda row: row.utilization)
    assert longest.governs
    assert longest.utilization == approx(result.case.applied / result.allowable)


def test_a_side_figure_below_the_applied_load_is_marked():
    result = rated(TRACKS, applied="8.9 kip")
    figures = side_figures(result, companions_of(result), ENGLISH)
    short = {each.label: each.short for each in figures}
    assert (short["Soil half as stiff"], short["Soil twice as stiff"]) == (True, False)


@pytest.mark.parametrize(("field", "place"), [("fv", -1), ("species", -1), ("bearing-limit", 0)])
def test_only_a_value_that_the_mat_lacks_lowers_its_rank(field, place):
    asked = {"soil": "SGM-3", "case": "3", "applied": "8 kip", "length": "16 ft"}
    lightest, *others = (
        each for each in ranked(list(read_candidates(asked))) if each.result.passes
    )
    note = Note("weightless", Level.UNCHECKED, gap=Gap("shear", field))
    lacking = replace(lightest, result=replace(lightest.result, notes=(note,)))
    order = ranked([*others, lacking])
    assert others
    assert order[place] is lacking
    assert ("lacks a value" in choice_advice(order, ENGLISH)) == (place != 0)


LIFTING = MAT | {"case": "tracked", "operating-weight": "40000 lb", "gauge": "8 ft"}
LIFTING |= {"shoe-width": "30 in", "track-length": "12 ft", "reach": "12 ft", "thickness": "6.5 in"}


def test_a_lift_leads_with_the_load_on_the_hook_and_that_load_just_passes():
    soft = LIFTING | {"bearing-limit": "600 psf"}
    load, meaning = summary.answer(rated(soft, lifted_load="2000 lb"), ENGLISH)
    assert meaning.startswith("on the hook at a reach of 12")
    assert rated(soft, lifted_load=load).utilization == approx(0.995, abs=0.005)


def test_a_greatest_lift_that_is_the_tipping_load_says_so():
    # About the middle of a track: 40,000 lb × 4 ft = 20,000 lb × (12 ft − 4 ft).
    load, meaning = summary.answer(rated(LIFTING, lifted_load="5000 lb"), ENGLISH)
    assert load in ("19,990\u00a0lb", "20,000\u00a0lb")
    assert "tipping load" in meaning


def test_a_uniform_load_puts_half_on_each_support():
    result = rated(PLANK, case="uniform", applied="120 psf", self_weight="no")
    half = 120 * 8 * 9.25 / 12 / 2
    assert [row[1] for row in reaction_rows(result, ENGLISH)[1:]] == [f"{half:.0f}\u00a0lb"] * 2
