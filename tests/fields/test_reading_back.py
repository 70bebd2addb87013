"""Whatever is displayed, in either language and unit system, reads back to the same value."""

import math
import random

import pytest

from matload.fields.echo import value_text
from matload.fields.field_list import ALL_FIELDS
from matload.fields.supplier import PER_WIDTH
from matload.grammar.field import Draft
from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount, Choice, LoadList
from matload.language.locale import Locale
from matload.language.units import EVERYDAY
from matload.model.case import Input, Origin
from matload.model.quantity import Kind, Quantity

LOCALES = [Locale(language, units) for language in ("en", "fr") for units in ("us", "si")]
each_locale = pytest.mark.parametrize("locale", LOCALES, ids=str)
DRAFTS = [
    Draft(ALL_FIELDS, {"product": product, "case": case, **more})
    for product, more in (
        ("emtek", {}),
        ("timber", {}),
        ("aluminum", {}),
        ("plank", {"use": "scaffold", "species": "SYP"}),
    )
    for case in ("point", "uniform", "tracked")
]
READERS = dict.fromkeys(
    (name, field.reader_in(draft)) for name, field in ALL_FIELDS.items() for draft in DRAFTS
)
# A supplier's values name their width, and test_supplier_width.py reads them back.
AMOUNTS = [(n, each) for n, each in READERS if isinstance(each, Amount) and n not in PER_WIDTH]


def samples(reader, rng, count):
    least = max(reader.least, reader.most / 1e7)
    inside = (least * 1.02, reader.most * 0.98)
    return [math.exp(rng.uniform(*map(math.log, inside))) for _ in range(count)]


def read_back(reader, text, locale):
    return reader.read(Typed(text, locale.language)).value.value


@each_locale
def test_a_result_or_a_limit_reads_back(locale):
    rng = random.Random(1)
    for name, reader in AMOUNTS:
        for value in (reader.least, reader.most, *samples(reader, rng, 12)):
            for digits in (3, 4, 7):
                text = locale.quantity(Quantity(value, reader.kind), digits)
                expected = pytest.approx(value, rel=0.51 * 10 ** (1 - digits))
                assert read_back(reader, text, locale) == expected, (name, text)


@each_locale
def test_an_input_reads_back_whichever_system_it_was_typed_in(locale):
    rng = random.Random(2)
    for name, reader in AMOUNTS:
        for unit in EVERYDAY[reader.kind]:
            for value in samples(reader, rng, 8):
                typed = f"{value / unit.size:.{rng.randint(3, 6)}g} {unit.symbol}"
                value, text = reader.read(Typed(typed))
                shown = value_text(name, Input(value, Origin.GIVEN, text), locale)
                expected = pytest.approx(value.value, rel=5.1e-4)
                assert read_back(reader, shown, locale) == expected, (name, typed, shown)


@each_locale
def test_a_choice_reads_back(locale):
    for name, reader in READERS:
        words = reader.options if isinstance(reader, Choice) else getattr(reader, "words", ())
        for code in words:
            assert reader.read(Typed(locale.term(code), locale.language)).value == code, name


@each_locale
def test_a_list_of_loads_reads_back(locale):
    rng, reader = random.Random(3), LoadList(Kind.FORCE)
    for _ in range(60):
        size, start, end = (round(rng.uniform(1, 19), rng.randint(0, 3)) for _ in range(3))
        force, line = rng.choice([("kip", "plf"), ("kN", "kN/m"), ("lb", "klf")])
        place = rng.choice(["ft", "m"])
        typed = f"{size} {force} @ {start} {place}; {size} {line} @ {start} .. {end + 20} {place}"
        loads, text = reader.read(Typed(typed))
        shown = value_text("loads", Input(loads, Origin.GIVEN, text), locale)
        again = reader.read(Typed(shown, locale.language)).value
        for one, other in zip(again, loads, strict=True):
            assert (one.force, one.start, one.end) == pytest.approx(
                (other.force, other.start, other.end), rel=6e-3
            ), shown


def test_french_decimals_are_told_from_english_thousands():
    force = Amount(Kind.FORCE, 0.01, 5e6)
    assert force.read(Typed("6,672 kN", "fr")).text == "6.672 kN"
    for text in ("1,500 kN", "6,672 lb", "6,672 kg"):
        with pytest.raises(ValueError, match="ambiguous"):
            force.read(Typed(text, "fr"))
