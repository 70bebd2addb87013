import pytest

from matload.fields.changes.editing import draft_of
from matload.fields.changes.starters import FIRST_CASE, FOR_PRODUCT, FOR_USE
from matload.grammar.quantities import Typed, read_quantity
from matload.model.progress import finish
from matload.model.quantity import Kind
from matload.studies.load_table import rate_table
from matload.studies.stock_sweeps import fixed_fields, stock_sweeps
from matload.studies.sweeps import plan_of, split_values
from tests.fields.test_editing import GUIDE_CASE


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        ("12; 16; 20", [144, 192, 240]),
        ("12, 16, 20 in", [12, 16, 20]),
        ("12,16,20", [144, 192, 240]),
        ("12ft,16ft", [144, 192]),
        ("4,5; 5,5 po;", [4.5, 5.5]),
        ("6 in; 2; 3 yd; 4", [6, 72, 108, 48]),
        ("5 1/2; 15'6\"", [66, 186]),
    ],
)
def test_lists_of_values(text, inches):
    values = split_values(Typed(text, "en", "ft"))
    assert [read_quantity(each, Kind.LENGTH, 1, 1200).value for each in values] == inches


PLANK = FOR_PRODUCT["plank"]
CASES = {
    **FOR_PRODUCT,
    "scaffold": PLANK | {"use": "scaffold"} | FOR_USE["scaffold"],
    "bridge": PLANK | {"use": "bridge"} | FOR_USE["bridge"],
    "guide case": GUIDE_CASE,
    "guide case on supports": {**GUIDE_CASE, "support": "span"},
    "mat on supports": FIRST_CASE | {"support": "span"},
    "mat by its span": FIRST_CASE | {"support": "span", "span": "12 ft"},
    "plank on soil": PLANK | {"support": "soil", "soil": "SGM-3", "length": "4 ft"},
}


@pytest.mark.parametrize("fields", CASES.values(), ids=CASES)
def test_stock_values_fill_a_table_with_no_refusal(fields):
    draft = draft_of(fields)
    swept = {
        name: [Typed(text) for text in (sweep.values[0], sweep.values[-1])]
        for name, sweep in stock_sweeps(draft).items()
        if sweep.on
    }
    fixed = {name: [typed] for name, typed in fixed_fields(fields, draft, swept).items()}
    table = finish(rate_table(plan_of(fixed | swept)))
    assert len(swept) >= 2
    assert [cell.problems for cell in table.cells] == [()] * 2 ** len(swept)
