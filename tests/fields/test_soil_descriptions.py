"""A soil report's own words, which must never be read stronger than they are."""

import random
from pathlib import Path

import pytest

import matload
from matload.bids.areas import area_of
from matload.fields.cases import given_texts, read_case
from matload.grammar.soil_description import split_descriptions
from matload.model.notes import InputError
from matload.model.quantity import PSF
from matload.rating.rate import rate

MAT = {"product": "timber", "species": "Mixed Oak", "grade": "No. 1", "length": "16 ft"}
MAT |= {"thickness": "12 in", "case": "3", "applied": "200 lb"}
LINES = (Path(__file__).parent / "samples/soil-descriptions.txt").read_text("utf-8").splitlines()
SAMPLES = [line.split(" | ") for line in LINES[1:]]
WITHOUT_STRENGTH = (
    *("gravel", "silt", "fill", "CL", "sable fin à moyen", "fine to medium sand", "till"),
    *("dense sand fill", "compacted clay", "sable compacté", "frozen hard clay", "hard ground"),
    *("weathered shale", "fill over stiff clay", "medium to high plasticity clay", "lorem"),
)


def case_on(ground, **more):
    return read_case(MAT | {"ground": ground} | {k.replace("_", "-"): v for k, v in more.items()})


def ultimate(ground, **more):
    return rate(case_on(ground, **more)).ground.ultimate


def codes(ground, **more):
    return {each.code for each in rate(case_on(ground, **more)).notes}


def refused(ground):
    with pytest.raises(InputError) as error:
        case_on(ground)
    return error.value.problems[0].field, error.value.problems[0].code


def shown(ground):
    reading = ground.reading / (PSF if ground.test in ("cu", "qu") else 1)
    return (
        f"{ground.description} {ground.test} {reading:.5g}" if ground.test else ground.description
    )


@pytest.mark.parametrize(("text", "meant"), SAMPLES)
def test_a_description_is_read_and_reads_back(text, meant):
    for typed in (text, text.upper().replace("Φ", "φ"), f"  {text}. "):
        case = case_on(typed)
        ground = case.support.ground
        assert {shown(each) for each in (ground, *ground.others)} == set(meant.split("; "))
        assert not ground.report.unread
        assert read_case(given_texts(case)) == case


@pytest.mark.parametrize("text", WITHOUT_STRENGTH)
def test_words_with_no_strength_need_a_test_and_take_any(text):
    assert refused(text)[1].endswith("needs-a-test")
    given = {"spt": "8", "cu": "500 psf", "qu": "1 ksf", "cbr": "2", "phi": "30"}
    for name, value in (given | {"bearing-limit": "1500 psf"}).items():
        case = case_on(text, **{name: value})
        assert case.inputs["ground"].text == text
        assert rate(case).allowable


def test_qu_is_twice_cu():
    by_hand = 5.14 * 750 * PSF * (1 + 0.2 * 1 / 16)
    assert ultimate("medium stiff clay, qu = 1.5 ksf") == pytest.approx(by_hand)
    assert ultimate("", qu="1.5 ksf") == pytest.approx(by_hand)


def test_the_weakest_layer_test_or_meaning_is_rated():
    assert ultimate("stiff clay over soft clay") == ultimate("soft clay")
    assert ultimate("dense sand over peat", spt="40") == ultimate("peat")
    assert ultimate("clay, cu = 200 psf", cu="900 psf") == ultimate("", cu="200 psf")
    for blows in ("0.5", "8"):
        both = ultimate("clay", spt=blows), ultimate("sand", spt=blows)
        assert ultimate("fill", spt=blows) == min(both)
    assert ultimate("very loose sand") < ultimate("loose sand")


def test_it_says_how_it_read_the_words():
    assert {"gravel-as-sand", "ground-read-as"} <= codes("dense gravel")
    assert {"silt-as-clay", "ground-read-by-test"} <= codes("silt, N = 4")
    assert "ground-read-as" not in codes("Soft clay")


@pytest.mark.parametrize(
    "text",
    [
        "stiff clay, 200 psf",
        "stiff clay, qu = 1.5",
        "hard clay, cu 9 MPa",
        "stiff clay, PI = 20, 200 psf",
        "argile raide à 20 kPa",
    ],
)
def test_a_figure_is_never_dropped(text):
    assert refused(text) == ("ground", "figure-not-read")
    result = rate(case_on(text, cu="1000 psf"))
    assert any(each.code == "figure-not-used" and each.gap for each in result.notes)


@pytest.mark.parametrize(
    "text",
    [
        "dense sand with clay layers",
        "soft clay, N < 8",
        "sand (N = 30) over clay",
        "sand, qu 1 ksf",
    ],
)
def test_a_pass_that_rests_on_a_guess_at_the_words_is_partial(text):
    assert rate(case_on(text)).verdict == "partial"
    assert rate(case_on("soft clay, N = 4")).verdict == "pass"


def test_an_allowable_pressure_in_the_words_holds():
    assert case_on("fill, allowable bearing 800 psf").support.bearing_limit == 800 * PSF
    assert case_on("clay, qa = 800 psf", bearing_limit="2 ksf").support.bearing_limit == 800 * PSF


def test_colours_and_traces_change_nothing_and_a_weaker_word_never_helps():
    rng = random.Random(18)
    idle = ("brown", "moist", "dark grey", "trace gravel", "mottled", "gris", "humide", "2 to 6 ft")
    for text, _ in rng.sample([each for each in SAMPLES if not any(map(str.isdigit, each[0]))], 25):
        plain = ultimate(text)
        assert ultimate(f"{text}, {rng.choice(idle)}") == plain, text
        assert ultimate(f"{text}, locally very soft") <= plain, text


def test_the_script_and_a_bid_take_the_same_words():
    words = "very soft organic clay, N = 1 to 2"
    area = area_of({"name": "A", "road-length": "100 ft", "soil": words})
    assert area.entries["ground"] == words
    assert matload.calculate(**MAT, ground=words).ground.ultimate == ultimate("clay", spt="1")


def test_a_table_parts_descriptions_and_keeps_each_whole():
    assert split_descriptions("soft clay, stiff clay") == ["soft clay", "stiff clay"]
    assert split_descriptions("soft clay, N = 3; clay; qu = 1 ksf") == [
        "soft clay, N = 3",
        "clay; qu = 1 ksf",
    ]
