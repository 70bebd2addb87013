"""Slow work beside the rating shows a bar, stops when asked, and goes on again."""

from threading import Event

from matload.gui.answer import notes
from matload.studies import position
from matload.workers import stop_if_cancelled


def held(monkeypatch, module, name):
    """That function gives nothing until the event is set."""
    gate, real = Event(), getattr(module, name)

    def slow(*arguments):
        while not gate.wait(0.005):
            stop_if_cancelled()
        return real(*arguments)

    monkeypatch.setattr(module, name, slow)
    return gate


def test_the_side_figures_can_be_cancelled_and_resumed(user, no_workers, monkeypatch):
    gate, progress = held(monkeypatch, notes, "companions_of"), user.calculation.notes.progress
    user.document.edit({"length": "17 ft"})
    assert not progress.isVisible()
    user.qtbot.waitUntil(progress.cancel_button.isVisible)
    progress.cancel_button.click()
    assert user.headline
    assert progress.resume_button.isVisible()
    assert user.document.rated.companions is None
    gate.set()
    progress.resume_button.click()
    user.qtbot.waitUntil(lambda: user.document.rated.companions is not None)
    assert not progress.isVisible()


def test_position_can_be_cancelled_and_an_edit_starts_it_again(user, no_workers, monkeypatch):
    gate = held(monkeypatch, position, "_stop_at")
    user.document.edit({"case": "tracked", "length": "24 ft"})
    panel = user.window.tabs.show_panel("position")
    user.qtbot.waitUntil(panel.progress.cancel_button.isVisible)
    panel.progress.cancel_button.click()
    assert (panel.work.running, panel.advice.text()) == (False, "Not calculated")
    gate.set()
    user.document.edit({"length": "22 ft"})
    assert not panel.progress.isVisible()
    user.qtbot.waitUntil(lambda: not panel.work.running, timeout=20_000)
    assert panel.advice.text() not in ("…", "Not calculated")
