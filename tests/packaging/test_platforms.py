"""Habits of Windows and macOS that Linux does not show."""

import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from matload.files.storage.disk import read_file, write_file
from matload.gui.settings import Settings
from matload.gui.shell.launch import open_window
from matload.model.notes import InputError
from matload.paper.layout.application import FAMILY, application


@pytest.fixture(scope="session")
def qapp():
    return application(screen=False)


def test_a_mac_moves_only_quit_and_about_out_of_their_menus(qtbot, tmp_path):
    (job := tmp_path / "Options du quai.matload").touch()
    Settings().add_recent(job)
    qtbot.addWidget(window := open_window(None, "fr", "si"))
    menus = window.menuBar().findChildren(QMenu)
    for menu in menus:
        menu.aboutToShow.emit()
    actions = [each for menu in menus for each in menu.actions() if not each.isSeparator()]
    assert any(job.name in action.text() for action in actions)
    role = QAction.MenuRole
    kept = (role.NoRole, role.TextHeuristicRole)
    moved = [action.menuRole() for action in actions if action.menuRole() not in kept]
    assert sorted(moved, key=str) == [role.AboutRole, role.QuitRole]
    # A Mac's file dialogs get these keys only if Qt knows the entries by its own words for them.
    guessed = [each.text() for each in actions if each.menuRole() == role.TextHeuristicRole]
    assert [text.replace("&", "") for text in guessed] == [
        QCoreApplication.translate("QCocoaMenuItem", text)
        for text in ("Cut", "Copy", "Paste", "Select All")
    ]


@pytest.mark.parametrize("name", ["con.matload", "NUL.pdf", "Com1 .csv", "lpt9", "quai 3:5.png"])
def test_windows_refuses_its_reserved_names(monkeypatch, tmp_path, name):
    monkeypatch.setattr(sys, "platform", "win32")
    for attempt in (lambda path: write_file(path, b""), lambda path: read_file(path, 1)):
        with pytest.raises(InputError) as refused:
            attempt(Path(tmp_path, name))
        assert refused.value.problems[0].code == "file-name-reserved"


@pytest.mark.parametrize("name", ["contrat.matload", "com10.pdf", "a.con", "nul part.csv"])
def test_names_that_only_look_reserved_are_written(monkeypatch, tmp_path, name):
    monkeypatch.setattr(sys, "platform", "win32")
    write_file(tmp_path / name, b"kept")
    assert read_file(tmp_path / name, 1) == b"kept"


def test_an_export_has_the_systems_fonts_to_fall_back_on():
    """In a process of its own, since Qt looks for fonts only once."""
    script = (
        "from matload.paper.layout.application import application; application(screen=False);"
        "from PySide6.QtGui import QFontDatabase; print(*QFontDatabase.families(), sep='\\n')"
    )
    listed = subprocess.check_output([sys.executable, "-X", "utf8", "-c", script], encoding="utf-8")
    assert [family for family in listed.splitlines() if not family.startswith(FAMILY)]
