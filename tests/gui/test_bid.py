"""The Bid tab, by keys and mouse."""

import json
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from matload.files.job import with_bid
from matload.files.saved_bid import BidLists
from matload.gui.bid.edits import length_and_width
from matload.gui.bid.grid import BidColumn
from matload.gui.document import Document, new_job
from matload.jobs.job_file import open_job, save_job
from tests.gui.estimator import SAMPLES, Estimator
from tests.gui.user import spaced

OAK = {
    "name": "Oak",
    "species": "Mixed Oak",
    "grade": "No. 2",
    "length": "16 ft",
    "thickness": "12 in",
    "rent": "20",
}
SMALL = BidLists(
    fleet=({"name": "Digger", "preset": "cat-320"}, {"name": "Dozer", "preset": "cat-d6t-lgp"}),
    areas=(
        {"name": "Road", "road-length": "400 ft", "ground": "stiff-clay"},
        {"name": "Spur", "road-length": "40 ft", "ground": "hard-clay", "machines": "Dozer"},
    ),
    yard=(OAK,),
    terms={"weeks": "10"},
)
DIGGER = len(BidColumn)


@pytest.fixture
def estimator(user):
    """110 mats, 4 ft wide, at $20 for 10 weeks."""
    user.document.change_job(with_bid(user.document.job, SMALL))
    return Estimator(user)


def total(estimator):
    return spaced(estimator.panel.total.figure.text())


def retype(estimator, page, row, field, text):
    estimator.click_cell(page, row, field)
    estimator.type(text)


def test_a_new_user_bids_a_site_in_under_25_steps_and_changes_its_soil_in_3(new_user, tmp_path):
    user = new_user
    estimator = Estimator(user).bid_the_site()
    panel = estimator.panel
    estimator.click_for_file(panel.export_button, tmp_path / "bid.pdf")
    assert estimator.steps < 25
    road, *others = panel.bid.areas
    assert (len(others), len(road.ratings), panel.bid.is_complete) == (3, 5, True)
    # A three-ply panel spreads a wheel too little. CLT is 16 × 8 ft and 2,650 lb: 16 to a truck.
    assert (road.mat, road.mats, road.truckloads) == ("CLT 5", 1800 / 8, 15)
    assert road.cost == 225 * (21 * 14 + 12) + 15 * 2 * 900
    assert total(estimator) == f"${sum(each.cost for each in panel.bid.areas):,.0f}"
    assert open_job(tmp_path / "bid.pdf").bid.total == panel.bid.total

    before, estimator.steps = panel.bid, 0
    retype(estimator, panel.areas, 0, "ground", "stiff clay")
    assert user.window.banner.text() == "Still on the former ground: Turn-out."
    estimator.click(user.window.banner.buttons[0])
    assert estimator.steps == 3
    assert {row["ground"] for row in user.document.job.bid.areas} == {"stiff-clay"}
    assert panel.bid.areas[1].ratings != before.areas[1].ratings
    assert panel.bid.areas[2].ratings == before.areas[2].ratings


def test_only_what_changed_is_rated_again_and_undo_restores_it(user, estimator):
    panel = estimator.panel
    first = panel.bid
    assert total(estimator) == "$22,000"
    retype(estimator, panel.areas, 0, "road-length", "800")
    longer = panel.bid
    assert total(estimator) == "$42,000"
    assert longer.areas[1] is first.areas[1]
    retype(estimator, panel.areas, 1, "ground", "dense sand")
    assert panel.bid.areas[0] is longer.areas[0]
    assert panel.bid.areas[1].ratings != longer.areas[1].ratings
    user.press("Ctrl+Z")
    user.press("Ctrl+Z")
    assert total(estimator) == "$22,000"
    assert panel.areas.editor.rows == user.document.job.bid.areas == SMALL.areas
    user.press("Ctrl+Y")
    assert total(estimator) == "$42,000"


def test_no_old_number_is_shown_or_exported_while_it_rates(user, estimator, qtbot, monkeypatch):
    monkeypatch.setattr(Document, "patience", 0.0)
    softer = ({**SMALL.areas[0], "ground": "medium-clay"}, SMALL.areas[1])
    user.document.change_job(with_bid(user.document.job, replace(SMALL, areas=softer)))
    assert (total(estimator), estimator.shown(0)) == ("…", ["Road", *"…" * 6])
    assert not user.window.menus.actions["Export as P&DF…"].isEnabled()
    qtbot.waitUntil(estimator.panel.export_button.isEnabled, timeout=30_000)
    assert estimator.shown(0)[BidColumn.MATS] == "100"


def test_a_bad_row_is_named_and_costs_only_itself(estimator):
    panel = estimator.panel
    retype(estimator, panel.areas, 1, "machines", "Crane")
    assert total(estimator) == "$20,000"
    assert "It leaves out: Spur" in panel.total.incomplete.text()
    assert "Spur · Areas, row 2" in spaced(panel.remarks.toPlainText())
    assert "the fleet has no “Crane”" in panel.areas.editor.message.text()
    estimator.show_list(0)
    panel.remarks.setFocus()
    panel.remarks.focusNextPrevChild(True)
    estimator.user.press("Return")
    index = panel.areas.editor.table.currentIndex()
    assert QApplication.focusWidget() is panel.areas.editor.table
    assert (index.row(), index.column()) == (1, index.model().column_of("machines"))


def test_an_area_that_nothing_carries_has_no_price(estimator):
    retype(estimator, estimator.panel.areas, 0, "bearing-limit", "100 psf")
    shown = estimator.shown(0)
    assert shown[BidColumn.MAT : BidColumn.CHECK] == ["No mat", "", "Not priced"]
    assert shown[DIGGER].startswith("✗")
    assert total(estimator) == "$2,000"


def test_a_click_opens_the_calculation_and_the_users_case_comes_back(user, estimator):
    job, cell = user.document.job, estimator.shown(0)[DIGGER]
    estimator.click_in(estimator.panel.grid, 0, DIGGER)
    result = user.document.result
    assert (user.form.isVisible(), result.case.name) == (True, "Road · Digger")
    assert cell.endswith(user.document.locale.utilization(result.utilization))
    assert user.document.job.cases[0] == job.cases[0]
    user.click(user.window.banner.buttons[0])
    assert (estimator.panel.isVisible(), user.document.job) == (True, job)

    estimator.panel.grid.setFocus()
    user.press("Right")
    user.press("Return")
    assert user.document.result.case.name == "Road · Dozer"
    user.type("thickness", "10")
    user.tab("Bid")
    assert user.document.job.cases[0] == job.cases[0]
    assert user.document.job.cases[1].fields["thickness"] == "10 in"


def test_the_saved_total_is_shown_beside_the_new_one(start, user, estimator, tmp_path):
    with user.answering(tmp_path / "site.matload"):
        user.press("Ctrl+S")
    assert not user.document.modified
    assert not estimator.panel.total.saved.isVisible()
    again = start(language="en")
    again.window.open_file(tmp_path / "site.matload")
    QApplication.processEvents()
    panel = again.window.tabs.panel
    again.type_in(panel.terms.rows["weeks"].editor, "12")
    assert spaced(panel.total.figure.text()) == "$26,400"
    assert "$22,000" in panel.total.saved.text()
    again.press("Ctrl+S")
    assert not panel.total.saved.isVisible()
    assert open_job(tmp_path / "site.matload").bid.total.cost == 26_400


def test_saving_takes_the_cell_that_is_being_typed(user, estimator, tmp_path):
    with user.answering(tmp_path / "site.matload"):
        user.press("Ctrl+S")
    estimator.click_cell(estimator.panel.areas, 0, "road-length")
    estimator.type("80", end=Qt.Key.Key_0)
    user.press("Ctrl+S")
    assert open_job(tmp_path / "site.matload").bid.areas[0]["road-length"] == "800 ft"


def test_a_version_1_take_off_is_shown_and_still_saved_as_one(user, tmp_path):
    path = tmp_path / "old.matload"
    save_job(replace(new_job(), takeoff={"road-length": "300 m", "price": "500"}), path)
    user.window.open_file(path)
    estimator = Estimator(user)
    assert (estimator.shown(0)[BidColumn.MATS], total(estimator)) == ("247", "$123,500")
    user.press("Ctrl+S")
    assert json.loads(path.read_text())["version"] == 1


def test_areas_follow_a_machine_to_its_new_name(user, estimator):
    estimator.show_list(0)
    retype(estimator, estimator.panel.fleet, 1, "name", "D6")
    assert user.document.job.bid.areas[1]["machines"] == "D6"
    assert estimator.panel.bid.is_complete


def test_the_open_case_gives_a_machine_and_a_ground(user):
    user.pick_case("tracked")
    estimator = Estimator(user)
    estimator.pick_machine("The open case")
    estimator.show_list(1)
    estimator.click(estimator.panel.areas.case_ground)
    retype(estimator, estimator.panel.areas, 0, "road-length", "40")
    (rating,) = estimator.panel.bid.areas[0].ratings.values()
    assert rating.fields["soil"] == user.document.result.case.inputs["soil"].text
    assert estimator.panel.bid.site.fleet[0].loading == user.document.result.case.loading


def test_a_dropped_yard_keeps_its_currency_and_can_be_kept(user, estimator, tmp_path):
    (tmp_path / "yard.csv").write_text("name,rent\nOak,€21\n", encoding="utf-8")
    user.drop(tmp_path / "yard.csv")
    assert estimator.panel.yard.isVisible()
    assert total(estimator) == "€23,100"
    estimator.click(estimator.panel.yard.keep_button)
    user.document.kept_yard.reload()
    assert user.document.kept_yard.rows == user.document.job.bid.yard


def test_dropped_lists_each_find_their_table(user):
    panel = user.tab("Bid")
    user.drop(SAMPLES / "fleet.csv")
    assert (len(panel.fleet.editor.rows), panel.areas.editor.rows) == (5, ())
    user.document.undo()
    user.drop(SAMPLES / "areas.csv")
    assert (panel.areas.isVisible(), len(user.document.job.bid.areas)) == (True, 5)


def test_a_bid_is_made_by_the_keyboard_alone(user):
    estimator = Estimator(user)
    panel = estimator.panel

    def tab_to(widget):
        for _ in range(60):
            if QApplication.focusWidget() is widget:
                return
            user.press("Tab")
        pytest.fail(f"Tab does not reach {widget.accessibleName()}")

    tab_to(panel.fleet.picker)
    estimator.type("Dozer", end=Qt.Key.Key_Return)
    tab_to(panel.road_button)
    user.press("Space")
    estimator.type("40 x 8")
    estimator.type("hard clay")
    tab_to(panel.grid)
    assert [each.name for each in panel.bid.site.fleet] == ["Dozer 10 t"]
    assert estimator.shown(0)[BidColumn.MATS] == "10"


@pytest.mark.parametrize("place", range(3))
def test_it_fits_1024_pixels_in_french(user, estimator, place):
    user.switch("fr")
    estimator.show_list(place)
    user.window.resize(1024, 700)
    QApplication.processEvents()
    panel = estimator.panel
    assert user.window.width() == 1024
    assert panel.minimumSizeHint().width() <= panel.width()
    assert panel.grid.horizontalScrollBar().maximum() == 0


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("100 x 60", ("100", "60")),
        ("30×18 m", ("30 m", "18 m")),
        ("1,800' X 14", ("1,800'", "14 '")),
        ("0.5 km by 14 ft", ("0.5 km", "14 ft")),
        ("1800", None),
        ("1 x 2 x 3", None),
    ],
)
def test_a_size_is_typed_in_one_cell(text, size):
    assert length_and_width(text) == size


def test_no_term_has_its_label_cut_in_french(start, qtbot):
    user = start(language="fr")
    rows = user.window.tabs.show_panel("bid").terms.rows
    qtbot.wait(20)
    for name, row in rows.items():
        shown = row.label.visibleRegion().boundingRect().height()
        assert shown >= row.label.heightForWidth(row.label.width()), name
