import io
import re
import zipfile

import pytest
from openpyxl import Workbook

from matload.fields.cases import read_case
from matload.files.batch_file import read_batch
from matload.files.tabular.headers import columns_of
from matload.model.notes import InputError
from matload.model.progress import finish

HEADER = ["name", "product", "length (ft)", "thickness (in)", "soil", "case"]
ROW = ["Côté", "emtek", 16, 5.5, "SGM-3", 2]
CLEAN = "name,product,length (ft),thickness (in),soil,case\nCôté,emtek,16,5.5,SGM-3,2\n"
FRENCH = (
    "Nom;Produit;Longueur (pi);Épaisseur en po;Sol;Cas de charge\nCôté;EMTEK;16;5,5;sgm 3;cas 2"
)


@pytest.fixture
def read(tmp_path):
    def read(data, name="batch.csv", **options):
        (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
        return finish(read_batch(tmp_path / name, "en", **options))

    return read


def cases(batch):
    return [read_case(batch.entries(row)) for row in batch.rows]


def refusal(call):
    with pytest.raises(InputError) as caught:
        call()
    return caught.value.problems[0]


def workbook(edit=lambda sheet: None, rows=(HEADER, ROW), replace=(b"", b"")):
    book, data, patched = Workbook(), io.BytesIO(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    edit(book.active)
    book.save(data)
    with zipfile.ZipFile(data) as old, zipfile.ZipFile(patched, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            part = old.read(name)
            if name.endswith("sheet1.xml"):
                assert replace[0] in part
                part = part.replace(*replace)
            new.writestr(name, part)
    return patched.getvalue()


SAVED = {
    "clean": CLEAN,
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-be"),
    "windows": FRENCH.replace("\n", "\r\n").encode("cp1252"),
    "excel on a mac": FRENCH.encode("mac-roman"),
    "ms-dos": FRENCH.encode("cp850"),
    "old mac lines": CLEAN.replace("\n", "\r"),
    "stated separator": "sep=;\n" + FRENCH,
    "title with commas": "Mats, pads, roads, 2026\n\n" + FRENCH + "\n;;;;;\n\n",
    "title that names fields": "Product,emtek\n" + CLEAN,
    "spaces": CLEAN.replace(",", " , ").replace("product", "PRODUCT"),
    "units in cells": "name,product,length,thickness,soil,case\nCôté,emtek,16',5 1/2\",3 pci,2",
    "cell's unit wins": CLEAN.replace("(ft)", "[m]").replace("16", "16 ft"),
    "units joined on": CLEAN.replace(" (ft)", "_ft").replace(" (in)", " in"),
    "row of units": "name,product,length,thickness,soil,case\n,,ft,(in),,\n" + CLEAN.split("\n")[1],
    "header repeated": CLEAN + CLEAN.split("\n")[0],
    "totals": CLEAN + "Total,,16,5.5,,\n",
    "comment": CLEAN + "# checked on site",
    "fenced": f"```csv\n{CLEAN}```",
    "ruled": CLEAN.replace("\n", "\n---,---,---\n"),
    "trailing separators": CLEAN.replace(",2\n", ",2,,\n"),
    "dash for nothing": CLEAN.replace("case\n", "case,offset,span\n").replace(",2\n", ",2,—,N/A"),
    "two units": CLEAN.replace("case\n", "case,length (m)\n"),
    "workbook named csv": workbook(),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_files_are_read_as_people_save_them(read, data):
    (case,) = cases(read(data))
    assert (case.name, case.member.length, case.member.thickness) == ("Côté", 192, 5.5)
    assert (case.support.modulus, case.loading.name) == (3, "2")


def test_a_semicolon_file_is_read_the_french_way(read):
    batch = read(CLEAN.replace(",", ";").replace("5.5", "1,875"))
    assert cases(batch)[0].member.thickness == 1.875
    batch = read("product;span;case;applied\naluminum;16 in;point;1,875 lb")
    assert refusal(lambda: cases(batch)).code == "ambiguous"


def test_a_point_among_decimal_commas_is_never_taken_for_a_thousandth(read):
    lines = "product\tspan (in)\tcase\tapplied (lb)\naluminum\t{}\tpoint\t1.250"
    assert refusal(lambda: cases(read(lines.format("16,5")))).code == "ambiguous"
    assert cases(read(lines.format("16.5")))[0].applied == 1.25


def test_a_stated_separator_is_not_a_row(read):
    assert read("sep=;\n" + FRENCH).rows[0].number == 2


def test_two_columns_for_one_field_may_not_disagree(read):
    batch = read("product,length (ft),length (m)\nemtek,16,5")
    assert refusal(lambda: cases(batch)).code == "given-twice"


@pytest.mark.parametrize(
    ("heading", "field", "unit"),
    [
        ("Load Length, mm", "load-length", "mm"),
        ("length in", "length", "in"),
        ("Length in ft", "length", "ft"),
        ("soil_psi_per_in", "soil", "psi per in"),
        ("Capacité portante (lb/pi²)", "bearing-limit", "lb/pi2"),
        ("Loads (kip @ ft)", "loads", "kip@ft"),
        ("selfWeight", "self-weight", ""),
        ("Fc perp [MPa]", "fc-perp", "mpa"),
        ("Product *", "product", ""),
        ("Length of haul", "", ""),
    ],
)
def test_headings(heading, field, unit):
    assert columns_of([heading])[0][:2] == (field, unit)


def test_only_lookalikes_are_pointed_out():
    odd = ["lenght (ft)", "thicknes", "Épaiseur", "aplied_kip", "Date", "Notes", "Client", "Cost"]
    resembled = [column.resembles for column in columns_of(odd)]
    assert resembled == ["length", "thickness", "thickness", "applied", "", "", "", ""]


def test_a_synonym_gives_way_to_the_field_itself():
    load, applied = columns_of(["Load", "Applied (kip)"])
    assert (load.field, load.resembles, applied.field) == ("", "applied", "applied")


def test_workbook_cells_are_read_as_they_are_shown(read):
    def edit(sheet):
        sheet["C2"], sheet["D2"], sheet["G1"], sheet["G2"] = 4.5, 1.875, "condition", 0.8
        sheet["C2"].number_format, sheet["G2"].number_format = '0.0 "m"', "0%"

    member = cases(read(workbook(edit), "b.xlsx"))[0].member
    assert (member.length, member.thickness) == (pytest.approx(4500 / 25.4), 1.875)
    assert member.condition == 0.8


def test_a_formula_gives_its_saved_value_or_refuses_its_row(read):
    rows = ([*HEADER, "layers"], [*ROW, "=1+1"])
    saved = workbook(rows=rows, replace=(b"</f><v />", b"</f><v>2</v>"))
    assert cases(read(saved, "b.xlsx"))[0].member.layers == 2
    problem = refusal(lambda: cases(read(workbook(rows=rows), "b.xlsx")))
    assert (problem.field, problem.code) == ("layers", "formula-without-value")


def test_a_cell_merged_down_belongs_to_each_row(read):
    data = workbook(
        lambda sheet: sheet.merge_cells("G2:G3"), ([*HEADER, "layers"], [*ROW, 2], ROW, ROW)
    )
    assert [case.member.layers for case in cases(read(data, "b.xlsx"))] == [2, 2, 1]


def test_a_wrong_stated_size_loses_no_row(read):
    data = workbook(rows=(HEADER, ROW, ROW), replace=(b'ref="A1:F3"', b'ref="A1:A1"'))
    assert len(cases(read(data, "b.xlsx"))) == 2


def test_the_first_visible_sheet_with_a_header_is_read(read):
    def edit(cover):
        for name, length in (("Old", 12), ("East", 16), ("West", 20)):
            sheet = cover.parent.create_sheet(name)
            sheet.append(HEADER)
            sheet.append([*ROW[:2], length, *ROW[3:]])
        cover.parent["Old"].sheet_state = "hidden"

    data = workbook(edit, [["Read me"]])
    batch = read(data, "b.xlsx")
    assert (batch.sheet, batch.sheets) == ("East", ("East", "West"))
    assert cases(read(data, "b.xlsx", sheet="west"))[0].member.length == 240
    assert refusal(lambda: read(data, "b.xlsx", sheet="North")).code == "no-such-sheet"


def unpacking_to_too_much():
    data = io.BytesIO()
    with (
        zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w") as part,
    ):
        for _ in range(201):
            part.write(bytes(1 << 20))
    return data.getvalue()


MANY = b"<row><c><v>1</v></c></row>" * 100_000 + b"</sheetData>"
REFUSED = [
    ("no-header", lambda: ""),
    ("no-header", lambda: "emtek,16 ft,5.5 in"),
    ("no-product-column", lambda: CLEAN.replace("product", "prodcut")),
    ("no-rows", lambda: CLEAN.split("\n")[0]),
    ("unclosed-quote", lambda: CLEAN + '"open,emtek\n' + CLEAN),
    ("not-a-spreadsheet", lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256))),
    ("not-a-spreadsheet", lambda: workbook()[:900]),
    ("not-a-spreadsheet", lambda: workbook(replace=(b"</sheetData>", b""))),
    ("old-workbook", lambda: b"\xd0\xcf\x11\xe0" + bytes(600)),
    ("file-too-large", lambda: bytes(20 * 1024 * 1024 + 1)),
    ("too-large-unpacked", unpacking_to_too_much),
    ("too-many-rows", lambda: "product\n" + "emtek\n" * 100_001),
    ("too-many-rows", lambda: workbook(replace=(b"</sheetData>", MANY))),
]


@pytest.mark.parametrize(("code", "make"), REFUSED)
def test_a_file_that_cannot_be_a_batch_is_refused_by_name(read, code, make):
    problem = refusal(lambda: read(make()))
    assert (problem.code, problem.details["file"]) == (code, "batch.csv")


def test_windows_punctuation_is_not_taken_for_another_code_page(read):
    (case,) = cases(read(CLEAN.replace("Côté", "emtek™ – 5” pad’s…").encode("cp1252")))
    assert case.name == "emtek™ – 5” pad’s…"


def test_a_point_among_decimal_commas_is_quoted_as_it_was_typed(read):
    batch = read("product;span (in);case;applied (kN)\naluminum;16,5;point;1.234")
    problem = refusal(lambda: cases(batch))
    assert problem.details == {"text": "1.234", "small": "1.234 kN", "large": "1234 kN"}


def test_a_sheet_is_found_wherever_its_workbook_keeps_it(read):
    rows, moved = ([*HEADER, "layers"], [*ROW, "=1+1"]), io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(rows=rows))) as old,
        zipfile.ZipFile(moved, "w") as new,
    ):
        for name in old.namelist():
            part = old.read(name).replace(b'Target="/xl/worksheets/sheet1', b'Target="tabs/first')
            new.writestr(name.replace("worksheets/sheet1", "tabs/first"), part)
    assert refusal(lambda: cases(read(moved.getvalue(), "b.xlsx"))).code == "formula-without-value"


def rewritten(data, change):
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return changed.getvalue()


def test_a_zero_is_a_result_only_in_a_workbook_that_was_calculated(read):
    rows = ([*HEADER, "wander (in)"], [*ROW, "=2-2"])
    waiting = workbook(rows=rows, replace=(b"</f><v />", b"</f><v>0</v>"))
    assert refusal(lambda: cases(read(waiting, "b.xlsx"))).code == "formula-without-value"
    calculated = rewritten(waiting, lambda _, part: part.replace(b'fullCalcOnLoad="1"', b""))
    batch = read(calculated, "b.xlsx")
    assert batch.entries(batch.rows[0])["wander"].text == "0"


def test_a_formula_may_give_empty_text(read):
    rows = ([*HEADER, "layers"], [*ROW, '=""'])
    data = workbook(rows=rows, replace=(b'<c r="G2">', b'<c r="G2" t="str">'))
    calculated = rewritten(data, lambda _, part: part.replace(b'fullCalcOnLoad="1"', b""))
    assert cases(read(calculated, "b.xlsx"))[0].member.layers == 1


def test_formulas_and_merged_cells_are_found_under_prefixed_tags(read):
    def prefixed(name, part):
        if not name.endswith("sheet1.xml"):
            return part
        return re.sub(rb"<(/?)", rb"<\1x:", part).replace(b"xmlns=", b"xmlns:x=")

    rows = ([*HEADER, "layers"], [*ROW, 2], ROW, [*ROW, "=1+1"])
    data = rewritten(workbook(lambda sheet: sheet.merge_cells("G2:G3"), rows), prefixed)
    batch = read(data, "b.xlsx")
    assert batch.entries(batch.rows[1])["layers"].text == "2"
    assert refusal(lambda: batch.entries(batch.rows[2])).code == "formula-without-value"


def test_a_batch_takes_a_mat_s_size_in_one_cell(read):
    (case,) = cases(read("product,size,soil,case\nemtek,4' x 16' x 5.5 in,SGM-3,1"))
    assert (case.member.length, case.member.width, case.member.thickness) == (192, 48, 5.5)


def test_an_accent_far_down_a_file_is_read(read):
    text = "name,product\n" + "a mat with a long name,emtek\n" * 8000 + "Côté été,emtek"
    assert read(text.encode("cp1252")).rows[-1].cells[0] == "Côté été"
