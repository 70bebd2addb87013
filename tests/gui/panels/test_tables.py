import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLineEdit, QTableView

from matload.fields.changes.starters import FOR_PRODUCT
from matload.gui.document import Document
from matload.gui.tables.panel import TablesPanel
from matload.language.locale import Locale
from tests.gui.user import WORKED_EXAMPLE


@pytest.fixture
def opened(qtbot):
    def open_panel(product="plank"):
        document = Document(Locale())
        document.open_case(WORKED_EXAMPLE if product == "emtek" else FOR_PRODUCT[product])
        panel = TablesPanel(document)
        qtbot.addWidget(panel)
        panel.resize(960, 660)
        panel.show()
        return panel

    return open_panel


def settle(qtbot, panel):
    qtbot.waitUntil(lambda: not panel.rating.running, timeout=30_000)
    return panel


def type_values(qtbot, panel, name, text):
    panel.sweeps.lists[name].selectAll()
    qtbot.keyClicks(panel.sweeps.lists[name], text)
    qtbot.keyClick(panel.sweeps.lists[name], Qt.Key.Key_Return)


def test_it_opens_on_the_stock_sizes_at_the_current_case(qtbot, opened):
    panel = settle(qtbot, opened("emtek"))
    assert len(panel.table.cells) == 4 * 5 * 3 * 6
    assert panel.cells.currentIndex().data() == "13.4 D*"  # as the guide prints it
    assert "Soil pressure is not checked" in panel.notes.toPlainText()
    assert len(panel.chart.points.points()) == 5


def test_a_click_or_enter_opens_the_cell_and_keeps_the_table(qtbot, opened):
    panel = settle(qtbot, opened())
    table, document = panel.table, panel.document
    middle = panel.cells.visualRect(panel.model.index_of(0)).center()
    with qtbot.waitSignal(document.case_opened):
        qtbot.mouseClick(panel.cells.viewport(), Qt.MouseButton.LeftButton, pos=middle)
    assert (document.draft["size"], document.result.case.support.span) == ("2x6", 48)
    qtbot.keyClick(panel.cells, Qt.Key.Key_Right)
    qtbot.keyClick(panel.cells, Qt.Key.Key_Return)
    assert document.result.case.support.span == 60
    assert document.result.allowable == table.cells[1].rating.allowable.value
    assert panel.table is table


def test_the_chart_marks_each_point_by_what_governs(qtbot, opened):
    panel = settle(qtbot, opened())
    cells = panel.table.cells
    marks = {
        (cells[point.data()].rating.governs, point.symbol(), point.brush().color().name())
        for point in panel.chart.points.points()
    }
    theme = panel.document.theme
    assert marks == {("moment", "s", theme.moment), ("deflection", "o", theme.deflection)}


def test_typed_values_are_swept_and_bad_ones_leave_no_number(qtbot, opened):
    panel = opened()
    type_values(qtbot, panel, "span", "3; 9")
    assert settle(qtbot, panel).model.layout.labels["span"] == ["3\u00a0ft", "9\u00a0ft"]
    type_values(qtbot, panel, "span", "3; nine")
    assert settle(qtbot, panel).model.rowCount() == len(panel.chart.points.points()) == 0
    assert panel.message.text() == "Span: “nine” is not a number."
    assert not panel.export_button.isEnabled()


def test_a_change_to_the_case_clears_the_table_at_once(qtbot, opened):
    panel = settle(qtbot, opened())
    panel.document.edit({"fb": "soft"})
    assert panel.model.rowCount() == 0
    assert "“soft” is not a number" in settle(qtbot, panel).message.text()


def test_work_can_be_cancelled_and_taken_up_again(qtbot, opened):
    panel = opened()
    assert panel.rating.running
    panel.rating.cancel_button.click()
    assert (panel.rating.running, panel.table) == (False, None)
    assert panel.resume_button.isVisible()
    panel.resume_button.click()
    assert settle(qtbot, panel).table is not None


def test_it_follows_the_language_and_units_without_rating_again(qtbot, opened):
    panel = settle(qtbot, opened())
    table = panel.table
    panel.document.restyle(Locale("fr", "si"))
    assert panel.table is table
    assert panel.title.text().endswith("(kN)")
    assert panel.export_button.text() == "Exporter…"
    assert panel.minimumSizeHint().width() <= 960
    for kind in (QAbstractButton, QComboBox, QLineEdit, QTableView):
        assert all(each.accessibleName() for each in panel.findChildren(kind) if each.isVisible())
