import gc

import pytest
from openpyxl import load_workbook

from matload.files.tabular.spreadsheets import Styled, Worksheet, write_spreadsheet
from matload.language.locale import Locale
from matload.model.notes import InputError
from matload.model.progress import finish


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_stopping_halfway_leaves_the_old_file(tmp_path, name):
    (tmp_path / name).write_text("kept")
    task = write_spreadsheet(tmp_path / name, [Worksheet("Rows", [[1.5]] * 10, 10)], Locale())
    while (next(task) or 0) < 0.5:
        pass
    task.close()
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [(name, "kept")]


def test_french_numbers_cannot_be_taken_for_thousands(tmp_path):
    rows = [[1.875, 0.125, 1875.5, -2.5, "-2,5", "a;b"]]
    finish(write_spreadsheet(tmp_path / "out.csv", [Worksheet("Rows", rows, 1)], Locale("fr")))
    text = (tmp_path / "out.csv").read_bytes().decode("utf-8-sig")
    assert text == '1,8750;0,125;1875,5;-2,5;-2,5;"a;b"\r\n'


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("count", [30, 3000])
@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_running_out_of_room_is_refused_and_leaves_the_old_file(
    tmp_path, name, count, files_limited_to
):
    (tmp_path / name).write_text("kept")
    task = write_spreadsheet(tmp_path / name, [Worksheet("Rows", [[1.5]] * count, count)], Locale())
    with files_limited_to(100), pytest.raises(InputError, match="file-unwritable"):
        finish(task)
    gc.collect()
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [(name, "kept")]


def test_columns_are_as_wide_as_what_they_show_and_print_on_one_page(tmp_path):
    load = Styled(73.3, number_format='0.0" lb/pi² M✗"')
    rows = [["A title " * 9], ["Essence", "P", "Note"], ["Épinette-pin-sapin", load, "x" * 300]]
    finish(
        write_spreadsheet(tmp_path / "out.xlsx", [Worksheet("Rows", rows, 3, frozen=2)], Locale())
    )
    sheet = load_workbook(tmp_path / "out.xlsx").active
    assert [sheet.column_dimensions[letter].width for letter in "ABC"] == [21, 18, 50]
    assert sheet.sheet_properties.pageSetUpPr.fitToPage
    assert sheet.print_title_rows == "$1:$2"


def test_no_room_for_a_temporary_file_is_a_full_disk(tmp_path, monkeypatch, files_limited_to):
    monkeypatch.setattr("tempfile.tempdir", None)
    task = write_spreadsheet(tmp_path / "out.xlsx", [Worksheet("Rows", [[1.5]], 1)], Locale())
    with files_limited_to(0), pytest.raises(InputError, match="disk-full"):
        finish(task)
