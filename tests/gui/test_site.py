"""The ground as a report gives it, and machines by class."""

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from matload.fields.changes.known_by import WAY_FIELDS
from matload.files.job import Job, SavedCase
from tests.gui.user import spaced

MAT = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "case": "2"}
ROWS = {
    "Description": {"ground"},
    "Undrained strength": {"cu"},
    "Unconfined strength": {"qu"},
    "SPT": {"ground", "spt"},
    "CBR": {"cbr"},
    "Friction angle": {"phi"},
    "Allowable pressure": {"bearing-limit"},
    "Soil modulus": {"soil", "bearing-limit"},
    "Plate test": {"soil", "bearing-limit"},
    "Manufacturer": {"soil"},
}


def know_by(user, way):
    user.pick_in(user.form.known_by.combo, way)


def way(user):
    return user.form.known_by.combo.currentText()


def ground_rows(user):
    return {name for name, row in user.form.rows.items() if name in WAY_FIELDS and row.isVisible()}


@pytest.mark.parametrize("product", ["emtek", "Timber"])
def test_each_way_shows_its_own_rows_and_an_answer(user, product):
    user.pick("product", product)
    for name, rows in ROWS.items():
        know_by(user, name)
        assert way(user).startswith(name)
        assert ground_rows(user) == rows
        assert user.document.result, (name, user.document.problems)
        assert user.document.fields.keys() & set(WAY_FIELDS) <= user.document.case.starters


def test_a_strength_gives_an_estimate_and_comes_back(user):
    know_by(user, "Undrained")
    user.type("cu", "350")
    # 5.14 × 350 × (1 + 0.2 × 1/16) = 1,821.5 psf, over 2; and over 12 in / 24.
    estimate = "Estimated: 911 psf allowable, modulus 25 psi/in"
    assert spaced(user.form.remarks.text.text()) == estimate
    know_by(user, "CBR")
    assert "cu" not in user.document.fields
    know_by(user, "Undrained")
    assert user.shown("cu") == "350 psf"
    user.document.undo()
    assert way(user) == "CBR"


def test_a_starter_for_the_ground_outlasts_another_product(user):
    know_by(user, "Description")
    user.pick("product", "Timber")
    assert (way(user), user.document.fields["ground"]) == ("Description", "soft-clay")


def test_peat_goes_with_its_test_and_an_emptied_row_stays(user):
    know_by(user, "Description")
    user.suggest("ground", "Peat")
    know_by(user, "Undrained")
    user.type("cu", "200")
    assert ground_rows(user) == {"ground", "cu"}
    assert "Peat creeps" in user.notes
    know_by(user, "Friction")
    assert ground_rows(user) == {"phi"}


def test_the_way_follows_an_opened_case_and_what_wins_stays_in_sight(user):
    case = SavedCase(MAT | {"ground": "sand", "spt": "12", "bearing-limit": "900 psf"})
    user.document.load(Job((case,)), None)
    assert (way(user), ground_rows(user)) == ("SPT blow count", {"ground", "spt", "bearing-limit"})
    know_by(user, "CBR")
    assert ground_rows(user) == {"cbr", "bearing-limit"}
    know_by(user, "SPT")
    assert user.document.fields == case.fields


def test_a_pressure_typed_as_a_soil_moves_in_one_click(user):
    user.type("soil", "1200 psf")
    user.click(user.form.remarks.as_pressure)
    assert (way(user), user.shown("bearing-limit")) == ("Allowable pressure", "1,200 psf")
    assert user.document.result.case.support.bearing_limit == pytest.approx(1200 / 144)


def test_a_link_reaches_the_allowable_pressure_from_every_way(user):
    for name in ROWS:
        know_by(user, name)
        user.document.field_wanted.emit("bearing-limit")
        assert QApplication.focusWidget() is user.form.rows["bearing-limit"].editor


def test_a_list_opens_on_its_value(user):
    QTest.keyClick(user.row("length").editor, Qt.Key.Key_Down)
    menu = QApplication.activePopupWidget()
    assert spaced(menu.activeAction().text()) == "16 ft"
    menu.close()


def test_stock_sizes_are_in_feet_beside_si(start):
    user = start(language="en", units="si")
    assert spaced(user.row("length").editor.aside) == "16 ft"
    user.type("length", "5")
    assert user.row("length").editor.aside == ""


@pytest.mark.parametrize("case", ["tracked", "truck", "outrigger"])
def test_the_usual_rows_need_no_scrolling_in_french(start, case):
    user = start(language="fr")
    know_by(user, "Résistance")
    user.document.edit({"product": "timber"})
    user.pick_case(case)
    user.qtbot.wait(20)
    assert user.form._scroll.verticalScrollBar().maximum() == 0


def test_an_excavator_and_a_mixer_on_soft_clay(user):
    user.pick("product", "Timber")
    know_by(user, "Description")
    user.suggest("ground", "Soft clay")
    know_by(user, "SPT")
    user.type("spt", "N = 2 to 3")
    assert user.document.result.case.support.ground.reading == 2
    know_by(user, "Undrained")
    user.type("cu", "350 psf")
    user.pick("case", "Excavator 30 t (estimate)")
    assert user.document.result.passes
    assert "an estimate for its class" in user.notes
    user.pick("case", "mixer")
    assert user.document.result.case.applied == pytest.approx(70_000)
    assert "an estimate for its class" in user.notes
    # Crews do this daily. It passes only because the mat spreads each wheel.
    assert user.document.result.verdict == "partial"
    assert "load-sharing" in [gap.what for gap in user.document.result.gaps]


def test_a_scaffold_leg_on_a_mudsill_with_only_a_pressure(user):
    user.pick("product", "lank")
    user.pick("support", "Soil")
    know_by(user, "Allowable pressure")
    user.type("bearing-limit", "150 kPa")
    user.type("applied", "25 kN")
    assert user.document.result.case.applied == pytest.approx(5620, abs=1)
    assert user.document.result.utilization > 0
    assert "Estimated: modulus" in user.form.remarks.text.text()


def test_a_table_sweeps_the_measure_of_the_ground(user):
    for name, field in (("Description", "ground"), ("Friction", "phi"), ("Allow", "bearing-limit")):
        know_by(user, name)
        swept = user.tab("Tables").sweeps.plan().swept
        assert swept.keys() & set(WAY_FIELDS) == {field}


def test_a_crossing_opens_on_an_answer_and_keeps_its_banks_ground(user):
    user.document.edit({"support": "crossing"})
    assert user.document.result, user.document.problems
    for name in ROWS:
        know_by(user, name)
        assert user.document.draft["support"] == "crossing"
        assert user.document.result, (name, user.document.problems)


def test_load_sharing_is_one_click_away_and_stays_in_sight(user):
    user.pick_case("truck")
    spread, browser = user.document.result.allowable, user.calculation.notes.browser
    for link, shares in (("with_sharing", True), ("without_sharing", False)):
        user.qtbot.waitUntil(lambda link=link: f'href="{link}"' in browser.toHtml(), timeout=30_000)
        browser.anchorClicked.emit(QUrl(link))
        assert user.document.result.case.mat_shares == shares
        assert (user.document.result.allowable > spread) == shares
        assert user.form.rows["sharing"].isVisible()


def test_choose_names_its_method_and_offers_sharing(user):
    user.pick_case("truck")
    choose = user.tab("Choose")
    user.qtbot.waitUntil(choose.sharing.isVisible, timeout=30_000)
    assert "elastic method" in choose.remarks.text()
    choose.sharing.click()
    user.qtbot.waitUntil(lambda: bool(choose.found), timeout=30_000)
    assert all(each.result.case.mat_shares for each in choose.found)
