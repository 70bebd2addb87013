"""A failing case offers remedies in the window, and each is one click and one step to undo."""

import pytest
from PySide6.QtCore import QUrl

from matload.model.result import Verdict

OVERLOADED = {"thickness": "3.5 in", "applied": "12 kip"}


def found(user):
    notes = user.calculation.notes
    user.qtbot.waitUntil(lambda: notes.remedies is not None, timeout=60_000)
    return notes.remedies


def test_a_remedy_is_applied_in_one_click_and_undone_in_one_step(user):
    user.document.edit(OVERLOADED)
    before, remedies = user.document.fields, found(user)
    assert "WHAT WOULD MAKE IT PASS" in user.notes
    user.calculation.notes.browser.anchorClicked.emit(QUrl("remedy-0"))
    assert user.document.result.passes
    assert user.document.result.utilization == pytest.approx(remedies[0].utilization)
    assert "WHAT WOULD MAKE IT PASS" not in user.notes
    user.document.undo()
    assert user.document.fields == before


def test_an_edit_takes_the_old_advice_away_at_once(user):
    user.document.edit(OVERLOADED)
    assert found(user)
    user.qtbot.waitUntil(lambda: "psf allowable" in user.notes, timeout=60_000)
    user.document.edit({"applied": "13 kip"})
    assert "Use mats" not in user.notes
    assert "psf allowable" not in user.notes
    user.calculation.notes.browser.anchorClicked.emit(QUrl("remedy-0"))
    assert user.document.result.verdict is Verdict.FAIL
