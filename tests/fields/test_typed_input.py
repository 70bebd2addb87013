"""Every row of typed-input.csv, and the units that are shown."""

import csv
from pathlib import Path

import pytest

import matload
from matload.grammar.numbers import normalized_text
from matload.grammar.units import DIMENSIONS, find_unit
from matload.language.units import EVERYDAY, unit_symbol

ROWS = list(
    csv.DictReader(
        (Path(__file__).parent / "samples" / "typed-input.csv").read_text("utf-8").splitlines()
    )
)
MAT = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "soil": "SGM-3", "case": 3}
REFUSALS = {
    "80 or 80 000?": ("ambiguous", "80 lb ou 80\u00a0000 lb"),
    "out of range; suggest 1.875": ("out-of-range-comma", "Did you mean 1.875 in?"),
    "not a length": ("wrong-dimension", "not a length"),
    "must be positive": ("must-be-positive", "must be positive"),
    "out of range": ("out-of-range", "out of range"),
    "not a number": ("not-a-number", "not a number"),
    "a pressure, not a modulus": ("pressure-for-modulus", "a pressure, not a modulus"),
    "no conversion from CBR": ("no-cbr", "no conversion from CBR"),
}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['language']} {row['typed']}")
def test_each_form_gives_its_value_or_its_refusal(row):
    field, language = row["field"], row["language"]
    fields = MAT | {field: row["typed"]}
    if not row["means"].startswith("refused: "):
        value = matload.read_case(language=language, **fields).inputs[field].value.value
        assert value == pytest.approx(float(row["means"].split()[0]), rel=1e-5)
        return
    code, words = REFUSALS[row["means"].removeprefix("refused: ")]
    with pytest.raises(matload.InputError) as refused:
        matload.read_case(language=language, **fields)
    assert [(each.field, each.code) for each in refused.value.problems] == [(field, code)]
    assert words in matload.explain(refused.value, language=language)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("kind", DIMENSIONS)
def test_pint_agrees_with_every_unit_that_is_shown(kind, language):
    for unit in EVERYDAY[kind]:
        found = find_unit(normalized_text(unit_symbol(unit.symbol, language)))
        assert (found.size, found.dimension) == (
            pytest.approx(unit.size, rel=1e-12),
            DIMENSIONS[kind],
        )
