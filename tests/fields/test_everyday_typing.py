"""Forms beyond those of samples/typed-input.csv."""

import pytest

from matload.fields.field_list import CASE_FIELDS
from matload.grammar.field import Draft
from matload.grammar.quantities import Typed

MAT = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "soil": "SGM-3", "case": "2"}


def understood(name, text):
    case = {"case": "custom"} if name == "loads" else {}
    found = Draft(CASE_FIELDS, MAT | case | {name: Typed(text)}).input(name)
    return found and found.text


@pytest.mark.parametrize(
    ("name", "text", "means"),
    [
        ("length", "16-ft", "16 ft"),
        ("length", "16 pi. lin.", "16 ft"),
        ("length", "15 ft .5 in", "180.5 in"),
        ("length", "15 ft., 6 in.", "15.5 ft"),
        ("length", "4 m 50", "4.5 m"),
        ("thickness", "5 po 1/2", "5.5 in"),
        ("thickness", "5/4 in", "1.25 in"),
        ("applied", "12k lbs", "12 kip"),
        ("applied", "500 pounds-force", "500 lb"),
        ("e", "1.6×10⁶ psi", "1600000 psi"),
        ("case", "2.00", "2"),
        ("case", "cas n° 2", "2"),
        ("soil", "sgm-03", "SGM-3"),
        ("self-weight", "1.0", "yes"),
        ("self-weight", "0.0", "no"),
        ("self-weight", "✓", "yes"),
        ("loads", "5 kip @ 42 in, 1,200 lb @ 5 ft", "5 kip @ 42 in; 1200 lb @ 5 ft"),
        ("loads", "5 KIP FROM 3 TO 5 FT", "5 kip @ 3 ft .. 5 ft"),
    ],
)
def test_it_is_understood(name, text, means):
    assert understood(name, text) == means


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("thickness", '11/2"'),
        ("thickness", "51/2 in"),
        ("length", "12-16 ft"),
        ("case", ".1"),
        ("case", "<1"),
        ("case", "1.02"),
        ("soil", "SGM-0.3"),
        ("self-weight", "-1"),
        ("self-weight", "10"),
    ],
)
def test_it_is_refused_rather_than_guessed(name, text):
    assert understood(name, text) is None
