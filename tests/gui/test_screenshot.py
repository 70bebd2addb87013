"""Copying and saving a calculation's screenshot from the window."""

from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from matload.files.job import rate_saved
from matload.jobs.job_file import open_job


def reopens_the_case(path, user):
    (case,) = open_job(path).cases
    return rate_saved(case).allowable == user.document.result.allowable


def test_copy_gives_the_screenshot_and_the_full_sheet_can_still_be_copied(user, tmp_path):
    clipboard, pasted = QApplication.clipboard(), tmp_path / "pasted.png"
    user.press("Ctrl+Shift+C")
    assert clipboard.image().size().toTuple() == (1920, 1080)
    pasted.write_bytes(clipboard.mimeData().data("image/png").data())
    assert reopens_the_case(pasted, user)
    user.window.menus.actions["Copy the &Full Sheet"].trigger()
    assert clipboard.image().height() > clipboard.image().width()


def test_the_screenshot_is_saved_with_only_the_current_case(user, tmp_path):
    user.document.duplicate_case()
    user.document.edit({"length": "18 ft"})
    save = user.window.menus.actions["Save a S&creenshot…"]
    with user.answering(path := tmp_path / "shot.png"):
        save.trigger()
    assert QImage(str(path)).size().toTuple() == (1920, 1080)
    assert reopens_the_case(path, user)
    user.tab("Job")
    assert not save.isEnabled()
