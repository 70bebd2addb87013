"""One name for one thing, and the names of version 1.0 still read."""

import csv
import re
from pathlib import Path

import pytest

import matload
from matload.files.tabular.first_headings import VERSION_1_HEADINGS
from matload.files.tabular.headers import CASES, column_of
from matload.grammar.words import match_word
from matload.language.locale import Locale
from matload.report.distinctions import distinctions
from matload.report.plots import plots_of
from matload.report.sheets.working import lines_of
from tests.language.extraction import french_entries, source_texts

SAMPLE = Path(__file__).parent / "samples" / "choices-1.0.csv"
MAT = {"product": "timber", "length": "20 ft", "thickness": "8 in", "case": "3"}
NOT_IN_ENGLISH = (
    r"\bmakers?\b|\bmember\b|published cap|short loads|\bmend(ed)?\b|worst place|^Density$"
)
NOT_IN_FRENCH = (
    r"\bmachines?\b|prévaut|plafond|ponctuelle|raideur|masse volumique|testés|est de retour"
    r"|gouverne\b(?<!^gouverne)|coefficient de sécurité"
)


def rated(fields):
    return matload.calculate(**fields)


def test_english_uses_the_agreed_words():
    assert [text for _, text in source_texts() if re.search(NOT_IN_ENGLISH, text)] == []


def test_french_uses_the_agreed_words():
    used = source_texts()
    texts = [
        re.sub(r"\{\w+\}", "", text)
        for entry in french_entries()
        if (entry.msgctxt, entry.msgid) in used
        for text in (entry.msgstr, *entry.msgstr_plural.values())
    ]
    assert [text for text in texts if re.search(NOT_IN_FRENCH, text, re.IGNORECASE)] == []


def test_each_first_name_of_a_choice_is_still_read():
    """A row holds a code, then its names and spellings in version 1.0."""
    rows = list(csv.reader(SAMPLE.read_text("utf-8").splitlines()))
    assert [name for code, *names in rows for name in names if not match_word(name, [code])] == []


def test_each_first_heading_still_names_its_field():
    for name, labels in VERSION_1_HEADINGS.items():
        for heading in "|".join(labels).split("|"):
            column = column_of(heading, CASES)
            assert name in (column.field, column.otherwise), heading


def test_on_soil_the_plots_and_steps_say_settlement_and_soil_pressure():
    result = rated(MAT | {"soil": "SGM-3", "bearing-limit": "2000 psf"})
    assert [plot.title for plot in plots_of(result, Locale())][:2] == [
        "Settlement (in)",
        "Soil pressure (psf)",
    ]
    names = {line.name for line in lines_of(result, Locale())}
    assert {"Peak settlement", "Settlement limit", "Load allowed by soil pressure"} <= names
    assert not [name for name in names if "deflection" in name.lower()]


def test_duerrs_deflection_is_no_settlement():
    result = rated(MAT | {"bearing-limit": "2000 psf", "contact-width": "12 in", "method": "duerr"})
    names = [line.name for line in lines_of(result, Locale())]
    assert "settlement" not in " ".join([*names, plots_of(result, Locale())[0].title]).lower()


@pytest.mark.parametrize(
    "change",
    [{"applied": "5 kip"}, {"condition": "80%"}, {"duration": "permanent"}, {"wet": "no"}],
    ids=str,
)
def test_cases_of_one_description_are_told_apart(change):
    first = MAT | {"soil": "SGM-3"}
    cases = [rated(each).case for each in (first, first | change, first | {"case": "2"})]
    one, other, unlike = distinctions(cases, Locale())
    assert one != other
    assert unlike == ""
