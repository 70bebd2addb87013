"""What the user typed or saved stays theirs."""

import json
import os
import subprocess
import sys
import time

import pytest
from PySide6.QtWidgets import QApplication

from matload.files.job import Job, SavedCase
from matload.gui.settings import Settings, home
from matload.jobs.job_file import open_job, save_job
from tests.gui.test_jobs import saved
from tests.gui.user import Button, spaced

MAT = {"product": "emtek", "length": "20 ft", "thickness": "7.5 in", "soil": "SGM-3"}
TRACKS = {"gauge": "90 in", "shoe-width": "24 in", "track-length": "12 ft", "case": "tracked"}


def is_starter(user, name):
    return user.row(name).editor.property("role") == "starter"


def act(user, label):
    user.click(next(each for each in user.window.banner.buttons if each.text() == label))


def news(user):
    return spaced(user.window.banner.text()) if user.window.banner.isVisible() else ""


def test_a_starter_looks_like_one_until_it_is_confirmed_even_in_a_saved_job(start, tmp_path):
    user = start(language="en")
    names = ("length", "thickness", "support", "soil")
    assert all(is_starter(user, name) for name in names)
    user.type("length", "16")
    user.row("thickness").editor.setFocus()
    user.press("Return")
    user.press("Tab")
    again = start(saved(user, tmp_path / "a.matload"), "en")
    assert [name for name in names if is_starter(again, name)] == ["support", "soil"]
    again.click(again.form.confirm)
    assert not any(is_starter(again, name) for name in names)
    assert not again.form.examples.isVisible()


def test_a_value_that_is_set_aside_is_named_and_comes_back(user):
    user.type("length", "5.2 m")
    user.type("applied", "55 kN")
    user.switch("si")
    user.pick("product", "plank")
    assert news(user) == "No longer used: Length 5.2 m."
    user.type("span", "2.4")
    user.pick("use", "Scaffold")
    assert user.shown("span") == "2.4 m"
    user.pick("product", "emtek")
    assert (user.shown("length"), user.shown("applied")) == ("5.2 m", "55 kN")


@pytest.mark.parametrize(
    ("action", "lengths"), [("Undo", ["21 ft"]), ("Keep both", ["21 ft", "20 ft"])]
)
def test_opening_a_cell_says_what_changed(user, action, lengths):
    user.type("length", "21")
    user.document.open_case(MAT | {"case": "2"})
    assert news(user) == "Changed: Length 21 ft → 20 ft · Thickness 5.5 in → 7.5 in."
    act(user, action)
    assert [case.fields["length"] for case in user.document.job.cases] == lengths
    assert (user.shown("length"), news(user)) == (lengths[-1], "")


def test_the_offer_to_undo_goes_with_the_next_edit(user):
    user.document.open_case(MAT | {"case": "2"})
    user.type("length", "24")
    assert news(user) == ""


def test_a_value_that_typing_outdates_can_be_had_back(user):
    user.pick_case("tracked")
    user.pick("operation", "Working")
    user.type("lifted-load", "3000 lb")
    user.type("eccentricity", "12 in")
    assert news(user) == "No longer used: Load at reach 3,000 lb."
    act(user, "Undo")
    assert user.shown("lifted-load") == "3,000 lb"


def test_an_export_says_when_it_rests_on_starters(user, tmp_path):
    for name, warned in (("a.pdf", True), ("b.pdf", False)):
        with user.answering(tmp_path / name):
            user.press("Ctrl+E")
        assert (name in news(user), "example values" in news(user)) == (True, warned)
        user.document.confirm(*user.document.fields)


def test_the_form_asks_for_the_operating_weight_and_adds_the_load(user):
    user.pick_case("tracked")
    user.type("operating-weight", "100000 lb")
    user.pick("operation", "orking")
    user.type("lifted-load", "30000 lb")
    user.type("reach", "5 ft")
    assert user.document.result.case.loading.weight == 130_000
    assert "machine-weight" not in user.form.rows


def test_an_older_job_keeps_its_weight_with_load_while_it_is_retyped(start, tmp_path):
    case = SavedCase(MAT | TRACKS | {"machine-weight": "50000 lb"})
    save_job(Job((case,)), tmp_path / "a.matload")
    user = start(tmp_path / "a.matload", "en")
    assert not user.form.examples.isVisible()
    user.type("machine-weight", "60000")
    assert user.document.fields == case.fields | {"machine-weight": "60000 lb"}
    assert not user.form.rows["operating-weight"].isVisible()
    user.pick("case", "Cat 320")
    assert user.row("operating-weight").isVisible()
    assert not user.form.rows["machine-weight"].isVisible()


def test_a_stiff_soil_without_a_unit_is_queried_and_stays_so_when_saved(start, tmp_path):
    user = start(language="en")
    user.type("soil", "350")
    assert (user.headline, user.shown("soil")) == (None, "350")
    assert "350" in user.row("soil").message.text()
    assert start(saved(user, tmp_path / "a.matload"), "en").headline is None


def test_a_wanted_field_is_opened_and_takes_the_cursor(user):
    user.document.field_wanted.emit("density")
    editor = user.form.rows["density"].editor
    user.qtbot.waitUntil(lambda: not editor.visibleRegion().isEmpty())
    assert QApplication.focusWidget() is editor


def length_in(path):
    return open_job(path).cases[0].fields["length"]


@pytest.mark.parametrize(
    ("answer", "in_file", "modified"),
    [(Button.Cancel, "20 ft", True), (Button.Yes, "24 ft", False), (Button.Save, "20 ft", False)],
)
def test_a_save_asks_before_erasing_another_windows(start, tmp_path, answer, in_file, modified):
    first = start(language="en")
    path, copy = saved(first, tmp_path / "a.matload"), tmp_path / "b.matload"
    second = start(path, "en")
    second.type("length", "20")
    second.press("Ctrl+S")
    second.press("Ctrl+S")  # its own save is no reason to ask
    first.activate()
    first.type("length", "24")
    with first.answering(answer, *[copy] * (answer == Button.Save)) as seen:
        first.press("Ctrl+S")
    assert "a.matload was changed by another window" in seen[0]
    assert (length_in(path), first.document.modified) == (in_file, modified)
    assert answer != Button.Save or length_in(copy) == "24 ft"


def test_a_change_on_disk_is_seen_whatever_its_date_but_a_touch_is_none(user, tmp_path):
    path = saved(user, tmp_path / "a.matload")
    os.utime(path, (1, 1))
    with user.answering():
        user.press("Ctrl+S")
    stat = path.stat()
    path.write_bytes(path.read_bytes().replace(b"16 ft", b"12 ft"))
    os.utime(path, ns=(stat.st_atime_ns, stat.st_mtime_ns))
    user.type("length", "20")
    with user.answering(Button.Save, Button.Cancel):
        assert not user.window.close()
    assert length_in(path) == "12 ft"


MACHINES = [{"name": name, "fields": TRACKS} for name in ("Grue, ]", "Bêche", "Cat")]
SETTINGS = json.dumps({"units": "si", "machines": MACHINES}, indent=2, ensure_ascii=False)
ALL = [each["name"] for each in MACHINES]
DAMAGED = {
    "trailing comma": (SETTINGS.replace("\n  ]", ",\n  ]").encode(), ALL),
    "missing comma": (SETTINGS.replace('"si",', '"si"').encode("cp1252"), ALL),
    "cut short": (SETTINGS[: SETTINGS.index("Cat")].encode(), ALL[:2]),
    "zeros at the end": (SETTINGS.encode() + bytes(90), ALL),
    "bad machine": (SETTINGS.replace('"Bêche"', "7").encode(), ALL[::2]),
    "lost quote": (SETTINGS.replace('"Bêche"', '"Bêche').encode(), ALL[::2]),
    "no list": (json.dumps({"units": "si", "machines": MACHINES[2]}).encode(), ALL[2:]),
}


@pytest.mark.parametrize("damage", DAMAGED)
def test_damaged_settings_are_kept_aside_and_what_can_be_read_is_used(damage):
    data, names = DAMAGED[damage]
    (home() / "settings.json").write_bytes(data)
    assert Settings().put(theme="dark")
    assert [each.name for each in Settings().machines()] == names
    assert Settings().text("units") == "si"
    assert Settings().take_damaged().read_bytes() == data
    assert Settings().take_damaged() is None


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_settings_saved_by_an_editor_are_not_damaged(encoding):
    (home() / "settings.json").write_text(SETTINGS, encoding)
    assert [each.name for each in Settings().machines()] == ALL
    assert Settings().take_damaged() is None


def test_the_window_says_once_that_the_settings_were_damaged(start):
    (home() / "settings.json").write_bytes(DAMAGED["bad machine"][0])
    assert "settings-damaged-1.json" in news(start(language="en"))
    assert news(start(language="en")) == ""


def test_damaged_settings_that_cannot_be_copied_are_not_written_over(files_limited_to):
    data = DAMAGED["zeros at the end"][0] + bytes(9000)
    (path := home() / "settings.json").write_bytes(data)
    with files_limited_to(5000):
        assert not Settings().put(theme="dark")
        assert Settings().take_damaged() == path
    assert path.read_bytes() == data


def test_a_kept_machine_is_replaced_only_on_request(user):
    (home() / "settings.json").write_text(SETTINGS, "utf-8")
    user.pick_case("wheeled")
    with user.answering("Cat", Button.No):
        user.click(user.form.saved_machines.save_button)
    assert [each.fields for each in Settings().machines()] == [TRACKS] * 3


TYPING = """
import itertools, pathlib, sys
from PySide6.QtCore import QTimer
from matload.paper.layout.application import application
from matload.gui.shell.launch import open_window
running = application(screen=False)
window, idle, inches = open_window(pathlib.Path(sys.argv[1])), open_window(), itertools.count(200)
def edit():
    window.document.edit({"length": f"{(length := next(inches))} in"})
    print(length, flush=True)
typist = QTimer(interval=200)
typist.timeout.connect(edit)
typist.start()
running.exec()
"""


def test_a_kill_while_typing_loses_little_and_leaves_no_litter(start, tmp_path):
    save_job(Job((SavedCase(MAT | {"case": "2"}),)), path := tmp_path / "a.matload")
    with subprocess.Popen([sys.executable, "-c", TYPING, path], stdout=subprocess.PIPE) as typist:
        typed = [int(typist.stdout.readline()) for _ in range(14)]
        typist.kill()
    (home() / ".matload-0123abcd.tmp").write_text("{")
    path.write_bytes(path.read_bytes().replace(b"20 ft", b"12 ft"))
    user = start(language="en")
    assert int(user.document.fields["length"].removesuffix(" in")) >= typed[-10]
    with user.answering(Button.Yes):  # the file has changed since the work began
        user.press("Ctrl+S")
    user.window.close()
    assert [each.name for each in home().iterdir()] == ["settings.json"]


def test_a_save_clears_only_the_old_litter_of_its_folder(tmp_path):
    names = (".matload-0123abcd.tmp", ".matload-notes.tmp", ".matload-89abcdef.tmp")
    for name, age in zip(names, (3600, 3600, 5), strict=True):
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (time.time() - age,) * 2)
    save_job(Job((SavedCase(MAT),)), tmp_path / "a.matload")
    assert {each.name for each in tmp_path.glob(".*")} == set(names[1:])
