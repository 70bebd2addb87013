"""Saving, opening, exporting, and never losing work."""

import json
import subprocess
import sys

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QGuiApplication, QImage

from matload.gui.settings import Settings, home
from matload.gui.shell.launch import log_path, report_errors
from matload.studies import known
from tests.files.test_job_file import BAD_FILES, VERSION_1
from tests.gui.user import Button


def saved(user, path):
    with user.answering(path):
        user.press("Ctrl+Shift+S")
    return path


def test_cases_are_added_renamed_reordered_compared_and_saved(start, tmp_path):
    user = start(language="en")
    job = user.tab("Job")
    user.type_in(job.project.editors["name"], "Rivière <i>Noire</i>")
    user.click(job.buttons["duplicate"])
    user.pick("product", "Aluminum")
    with user.answering("<b>Deck</b>"):
        user.click(job.buttons["rename"])
    user.click(job.buttons["up"])
    user.click(job.buttons["add"])
    user.click(job.buttons["remove"])
    rows = [
        [job.listing.item(row, column).text().split("\n")[0] for column in (0, 2)]
        for row in range(job.listing.rowCount())
    ]
    assert rows == [["<b>Deck</b>", "488\u00a0psf"], ["Calculation 2", "13.4\u00a0kip"]]

    saved(user, tmp_path / "Mat 5.5 in")
    assert not user.window.isWindowModified()
    assert Settings().recent() == [(tmp_path / "Mat 5.5 in.matload").resolve()]
    again = start(tmp_path / "Mat 5.5 in.matload", "fr", "si")
    assert [case.fields for case in again.document.job.cases] == [
        case.fields for case in user.document.job.cases
    ]
    assert (again.document.job.project.name, again.headline) == ("Rivière <i>Noire</i>", "23,3 kPa")


def test_unsaved_work_is_dropped_only_on_request(user, tmp_path):
    path = saved(user, tmp_path / "a.matload")
    user.type("length", "20")
    with user.answering(Button.Cancel):
        assert not user.window.close()
    with user.answering(Button.Save):
        user.drop(path)
    assert user.shown("length") == "20 ft"
    user.type("length", "24")
    with user.answering(Button.Discard):
        user.press("Ctrl+N")
    assert user.shown("length") == "20 ft"
    recent = user.window.menus.actions["Open &Recent"].menu()
    recent.aboutToShow.emit()
    recent.actions()[0].trigger()
    assert user.shown("length") == "20 ft"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("truncated", "cut short"),
        ("foreign json", "not a MatLoad job"),
        ("oversized", "larger than 5 MB"),
        ("newer", "Update MatLoad"),
    ],
)
def test_a_bad_file_leaves_the_open_job_and_the_file_alone(user, tmp_path, name, message):
    (path := tmp_path / "bad.matload").write_bytes(BAD_FILES[name][0])
    user.type("length", "20")
    with user.answering(path, Button.Ok) as seen:
        user.press("Ctrl+O")
    assert message in seen[0]
    assert (user.shown("length"), user.window.isWindowModified()) == ("20 ft", True)
    assert path.read_bytes() == BAD_FILES[name][0]


def test_a_save_that_fails_keeps_the_window_open(user, tmp_path):
    path = saved(user, tmp_path / "a.matload")
    before = path.read_bytes()
    path.chmod(0o444)
    user.type("length", "20")
    with user.answering(Button.Save, Button.Ok) as seen:
        assert not user.window.close()
    assert "read-only" in seen[1]
    assert (path.read_bytes(), user.window.isWindowModified()) == (before, True)


def test_a_case_that_now_calculates_differently_is_named_on_opening(user, tmp_path):
    job = json.loads(VERSION_1.read_text("utf-8"))
    job["cases"] = [job["cases"][0] | {"outcome": {"allowable": 15000, "governs": "moment"}}]
    (tmp_path / "a.matload").write_text(json.dumps(job))
    with user.answering(Button.Ok) as seen:
        user.drop(tmp_path / "a.matload")
    assert "Matelas: this version of MatLoad calculates it differently" in seen[0]


KILLED = """
import os
from PySide6.QtCore import QTimer
from matload.paper.layout.application import application
from matload.gui.shell.launch import open_window
from matload.gui.settings import home
running = application(screen=False)
window = open_window()
window.document.edit({"length": "21 ft"})
watch = QTimer(interval=20)
watch.timeout.connect(lambda: any(home().glob("*.matload")) and os.kill(os.getpid(), 9))
watch.start()
running.exec()
"""


def test_unsaved_work_comes_back_after_a_kill(start):
    assert subprocess.run([sys.executable, "-c", KILLED], timeout=120, check=False).returncode != 0
    user = start(language="en")
    assert (user.shown("length"), user.window.isWindowModified()) == ("21 ft", True)
    assert "unsaved work was recovered" in user.window.banner.text()
    assert start(language="en").shown("length") == "16 ft"  # the first window has it now
    with user.answering(Button.Discard):
        user.window.close()
    assert list(home().glob("*.matload")) == []


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_logged_and_shows_no_stale_number(user, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    report_errors(user.window.report_error)
    monkeypatch.setattr(known, "rate", lambda case: 1 / 0)
    with user.answering(Button.Ok) as seen:
        user.pick_case("3")
    assert str(log_path()) in seen[0]
    assert "ZeroDivisionError" in log_path().read_text("utf-8")
    assert (user.headline, user.calculation.headline.meaning) == ("", "Not calculated")


def test_the_calculation_is_copied_as_a_picture(user):
    user.press("Ctrl+Shift+C")
    assert QGuiApplication.clipboard().image().width() > 1200
    QGuiApplication.clipboard().clear()


@pytest.mark.parametrize(("keys", "name"), [("Ctrl+Shift+E", "a.png"), ("Ctrl+E", "a.pdf")])
def test_an_exported_sheet_reopens_when_dropped(start, tmp_path, keys, name):
    first = start(language="en")
    first.type("thickness", "114.3 mm")
    with first.answering(tmp_path / name):
        first.press(keys)
    second = start(language="fr")
    second.drop(tmp_path / name)
    assert second.document.result.case == first.document.result.case
    assert second.document.path is None


def test_a_picture_without_a_case_gets_a_plain_message(user, tmp_path):
    QImage(8, 8, QImage.Format.Format_Mono).save(str(tmp_path / "photo.png"))
    with user.answering(Button.Ok) as seen:
        user.drop(tmp_path / "photo.png")
    assert seen[0].startswith("photo.png: this file holds no MatLoad case.")


def test_a_whole_job_is_one_pdf_once_every_case_is_mended(user, tmp_path):
    user.press("Ctrl+D")
    user.type("length", "long")
    export = user.tab("Job").buttons["export"]
    with user.answering(Button.Ok) as seen:
        user.click(export)
    assert seen == ["Case 2 has an input error to correct first."]
    user.type("length", "20")
    user.tab("Job")
    with user.answering(tmp_path / "job.pdf"):
        user.click(export)
    assert len(PdfReader(tmp_path / "job.pdf").pages) >= 3


@pytest.mark.parametrize(("typed", "written"), [("5.5 in", "5.5 in.pdf"), ("a.csv", "a.csv")])
def test_a_table_is_exported_under_the_name_that_is_typed(user, tmp_path, typed, written):
    user.pick("product", "Aluminum")
    tables = user.tab("Tables")
    user.qtbot.waitUntil(tables.export_button.isEnabled, timeout=30_000)
    with user.answering(tmp_path / typed):
        user.click(tables.export_button)
    user.qtbot.waitUntil((tmp_path / written).exists, timeout=30_000)
