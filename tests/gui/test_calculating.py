"""Typing, picking and dragging. Expected loads are the guides' printed ones, or closed forms."""

import pytest
from PySide6.QtCore import QLocale, QPoint
from PySide6.QtWidgets import QApplication

from tests.gui.user import spaced


def test_the_guides_worked_example(user):
    assert user.headline == "13.4 kip"
    assert user.calculation.headline.governs == "The manufacturer's rating governs"
    assert [row.status for row in user.calculation.bars.rows] == ["", "", "", "not checked", ""]
    assert [len(trace.curve.xData) > 200 for trace in user.calculation.plots.traces] == [True] * 4
    assert not user.window.isWindowModified()


def test_each_key_recalculates_and_the_form_echoes_what_it_understood(user):
    user.type("length", "15'6\"", finish=False)
    assert user.document.result.case.length == 186
    assert spaced(user.row("length").message.text()) == "= 15.5 ft"
    user.press("Tab")
    assert user.shown("length") == "15.5 ft"
    user.type("length", "12")
    assert user.shown("length") == "12 ft"
    assert user.document.result.published.load == 8700


def test_a_bad_field_is_marked_and_the_result_withheld_until_it_is_mended(user):
    user.type("thickness", "5 kip")
    assert user.headline is None
    assert user.row("thickness").editor.property("role") == "invalid"
    assert user.row("thickness").message.text() == "“5 kip” is a load, not a length."
    assert not user.window.menus.actions["Export as P&DF…"].isEnabled()
    user.switch("fr")
    assert "Épaisseur" in user.calculation.problems.text()
    assert (user.shown("thickness"), user.headline) == ("5 kip", None)
    user.type("thickness", "5,5 po")
    assert user.headline == "13,4 kip"


def test_an_ambiguous_french_number_stays_refused_in_english(user):
    user.switch("fr")
    user.type("applied", "80,000 lb")
    user.switch("en")
    assert user.headline is None
    assert "ambiguous" in user.row("applied").message.text()


def test_toggles_never_change_the_case(user):
    user.type("length", "4.9 m")
    user.type("applied", "12.34567 kip")
    before = user.document.result
    for _ in range(25):
        for keys in ("Ctrl+U", "Tab", "Ctrl+L", "Shift+Tab"):
            user.press(keys)
    assert (user.shown("length"), user.shown("applied")) == ("4,9 m", "54,92 kN")
    user.switch("us")
    assert user.shown("applied") == "12,34567 kip"
    assert user.document.result is before


def test_a_bare_number_takes_the_unit_that_is_shown(user):
    user.switch("si")
    user.type("thickness", "127")
    user.type("applied", "50")
    assert user.document.result.case.member.thickness == pytest.approx(5)
    assert user.document.result.case.applied == pytest.approx(11240.45)


def test_an_applied_load_passes_or_fails_in_words(user):
    user.type("applied", "13.4")
    assert spaced(user.calculation.headline.verdict) == "Partial pass: 13.4 kip applied, 100%"
    user.type("applied", "13.41")
    assert spaced(user.calculation.headline.verdict).startswith("Fails")


def test_the_cap_can_be_turned_off_and_says_so(user):
    box = user.row("published-cap").editor
    user.click(box, QPoint(6, box.height() // 2))
    assert user.document.result.allowable == user.document.result.computed > 13400
    assert "is not applied" in user.notes


def test_dragging_a_load_is_one_step_to_undo(user):
    user.drag(0, -24)
    assert (user.document.fields["case"], user.shown("offset")) == ("5", "18 in")
    assert user.document.result.published.load == 7100
    pressure = user.calculation.plots.traces[1].curve.yData
    assert pressure[0] > pressure[-1]
    user.press("Ctrl+Z")
    assert (user.document.fields["case"], user.headline) == ("2", "13.4 kip")
    user.press("Ctrl+Y")
    assert user.shown("offset") == "18 in"


def test_undo_works_from_inside_a_field(user):
    user.type("length", "20 ft")
    user.type("thickness", "7.5", finish=False)
    user.press("Ctrl+Z")
    assert (user.shown("length"), user.shown("thickness")) == ("20 ft", "5.5 in")
    user.press("Ctrl+Z")
    assert user.shown("length") == "16 ft"
    assert not user.window.isWindowModified()


def test_custom_loads_move_one_at_a_time_by_mouse_or_keys(user):
    user.pick_case("custom")
    user.type("loads", "5 kip @ 42 in\n3 @ 10 .. 12")
    user.drag(1, 12)
    assert user.document.fields["loads"] == "5 kip @ 42 in; 3 kip @ 132 in .. 156 in"
    user.calculation.member.setFocus()
    for keys in ("Up", "Left", "Shift+Left"):
        user.press(keys)
    assert user.shown("loads") == "5 kip @ 31 in\n3 kip @ 132 in .. 156 in"


def test_a_load_dragged_to_the_very_end_tips_the_mat(user):
    user.pick_case("3")
    user.drag(0, -40)
    assert user.calculation.plots.traces[1].lift_off[0].isVisible()
    user.drag(0, -70)
    assert (user.headline, user.calculation.headline.governs) == ("0 kip", "Tipping governs")
    assert "No equilibrium: it tips." in user.calculation.plots.bent.labels.texts


def test_a_plank_of_the_users_own_size_and_strength(user):
    user.pick("product", "Sawn plank")
    user.pick("size", "Actual size")
    user.pick("species", "Other values")
    assert user.headline is None
    for name, text in {"width": "12", "thickness": "2", "fb": "2400", "span": "70 in"}.items():
        user.type(name, text)
    box = user.row("self-weight").editor
    user.click(box, QPoint(6, box.height() // 2))
    assert user.headline == "1,097 lb"


def test_the_first_start_follows_the_system_and_choices_are_remembered(start, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("fr_CA"))
    first = start()
    assert first.row("length").label.text() == "Longueur"
    assert first.shown("length") == "4,877 m"
    assert QApplication.translate("QPlatformTheme", "Cancel") == "Annuler"
    first.switch("en")
    first.switch("us")
    assert start().shown("length") == "16 ft"
