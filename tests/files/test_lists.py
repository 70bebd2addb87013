import pytest
from openpyxl import Workbook

from matload.fields.echo import error_text
from matload.files.lists import read_list, write_list
from matload.files.tabular.headers import ListKind
from matload.grammar.field import REQUIRED, Draft, Field, Group
from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount, Count, Text
from matload.language.locale import Locale
from matload.model.notes import InputError
from matload.model.quantity import Kind

FIELDS = (
    Field("name", "Name", "", Group.MEMBER, Text(), default=REQUIRED),
    Field("length", "Length", "", Group.MEMBER, Amount(Kind.LENGTH, 1, 1e6), default=REQUIRED),
    Field("piled", "In the pile", "", Group.MEMBER, Count(0, 9999)),
)
PILES = ListKind({field.name: field for field in FIELDS}, "Piles", most_rows=3)


def pile(entries):
    draft = Draft(PILES.fields, entries)
    draft.check()
    return draft["name"], round(draft.number("length"), 6), draft["piled"]


def read(path, text=None):
    if text:
        path.write_text(text, encoding="utf-8")
    return read_list(path, PILES, "en").built(pile)


def test_a_list_is_read_as_people_save_it(tmp_path):
    text = "Cour nord\n\nNom;Longueur (pi);In the pile;Note\n1,5;16,5;40;x\nTotal;;40\n"
    assert read(tmp_path / "a.csv", text) == [("1,5", 198, 40)]


def test_every_bad_row_is_named(tmp_path):
    with pytest.raises(InputError) as caught:
        read(tmp_path / "a.csv", "name,length (ft),piled\na,long,1\nb,16,1\nc,16,few")
    first, second = error_text(caught.value, Locale(), "--").split("\n")
    assert first == "a.csv, row 2: Length (length): “long” is not a number."
    assert second.startswith("a.csv, row 4: In the pile (piled): “few”")


def test_a_list_has_its_own_limit(tmp_path):
    with pytest.raises(InputError) as caught:
        read(tmp_path / "a.csv", "name,length\n" + "a,16 ft\n" * 4)
    assert "more than 3 rows" in error_text(caught.value, Locale())


def test_a_list_finds_its_sheet_among_others(tmp_path):
    book = Workbook()
    book.active.append(["Name", "Phone"])
    book.active.append(["Office", 5551234])
    other = book.create_sheet("North")
    other.append(["Name", "Length (ft)"])
    other.append(["a", 16])
    book.save(tmp_path / "a.xlsx")
    assert read(tmp_path / "a.xlsx") == [("a", 192, None)]


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_a_written_list_reads_back(tmp_path, language, name):
    rows = [
        {"name": "=Oak, 1,250", "length": Typed("1,250 in"), "piled": "12"},
        {"name": "007", "length": Typed("16,5", "fr", "ft")},
        {"name": "é", "length": "1.125 ft"},
    ]
    write_list(tmp_path / name, PILES, rows, Locale(language))
    assert read(tmp_path / name) == [
        ("=Oak, 1,250", 1250, 12),
        ("007", 198, None),
        ("é", 13.5, None),
    ]


def test_a_row_of_units_may_hold_money_and_counts(tmp_path):
    text = "name,length,piled,rent,price\n-,ft,each,$/week,CAD\na,16,3,20,900"
    assert read(tmp_path / "a.csv", text) == [("a", 192, 3)]
