import pytest
from PySide6.QtCore import Qt

from matload.fields.changes.starters import FOR_PRODUCT
from matload.gui.document import Document
from matload.gui.panels.batch import BatchPanel
from matload.language.locale import Locale
from matload.model.progress import finish
from matload.paper.layout.pages import SheetOptions
from matload.report.table.sheets import write_template

HEADER = "name,product,length (ft),thickness (in),soil,case,applied (kip),lenght\n"
ROWS = "<b>ok</b>,emtek,20,5.5,SGM-3,2,5\nheavy,emtek,16,5.5,SGM-3,2,50\nbad,emtek,16,x,SGM-3,2\n"


@pytest.fixture
def panel(qtbot, tmp_path):
    (tmp_path / "mats.csv").write_text(HEADER + ROWS)
    panel = BatchPanel(Document(Locale()))
    qtbot.addWidget(panel)
    panel.show()
    panel.open(tmp_path / "mats.csv")
    return settle(qtbot, panel)


def settle(qtbot, panel):
    qtbot.waitUntil(lambda: not panel.rating.running, timeout=30_000)
    return panel


def column(panel, number):
    return [panel.model.index(row, number).data() for row in range(panel.model.rowCount())]


def test_each_row_shows_its_result_or_its_cause(panel):
    assert panel.message.text() == "Rows rated: 2 · Partial pass: 1 · Failing: 1 · Refused: 1"
    assert column(panel, 4)[2] == "Thickness: “x” is not a number."
    assert column(panel, 5)[0] == "<b>ok</b>"
    assert "“lenght”" in panel.warnings.text()
    panel.only_bad.setChecked(True)
    assert column(panel, 0) == ["3", "4"]
    panel.document.restyle(Locale("fr"))
    assert column(panel, 3)[1] == "Non calculée"


def test_enter_opens_the_row(qtbot, panel):
    qtbot.keyClick(panel.cells, Qt.Key.Key_Return)
    case = panel.document.result.case
    assert (case.name, case.member.length, case.applied) == ("<b>ok</b>", 240, 5000)


def test_a_refused_file_leaves_no_old_row(qtbot, panel, tmp_path):
    panel.open(tmp_path / "gone.xlsx")
    assert settle(qtbot, panel).message.text().startswith("gone.xlsx: the file or its folder")
    assert panel.model.rowCount() == 0
    assert not panel.export_button.isEnabled()


def test_a_long_batch_shows_progress_and_can_be_cancelled(qtbot, panel, tmp_path):
    (tmp_path / "long.csv").write_text(HEADER + ROWS * 30_000)
    panel.open(tmp_path / "long.csv")
    qtbot.waitUntil(panel.rating.cancel_button.isVisible)
    panel.rating.cancel_button.click()
    assert (panel.rating.running, panel.rated, panel.message.text()) == (False, None, "Cancelled.")


def test_an_export_opens_again_with_the_same_results(qtbot, panel, tmp_path):
    loads = column(panel, 1)
    finish(panel.handout().write(SheetOptions(Locale()), tmp_path / "out.xlsx"))
    settle(qtbot, panel).open(tmp_path / "out.xlsx")
    assert column(settle(qtbot, panel), 1) == loads


@pytest.mark.parametrize("locale", [Locale(), Locale("fr", "si")], ids=str)
@pytest.mark.parametrize("product", FOR_PRODUCT)
def test_the_template_is_the_current_case(qtbot, panel, tmp_path, product, locale):
    panel.document.open_case(FOR_PRODUCT[product])
    panel.document.restyle(locale)
    finish(write_template(panel.document.fields, tmp_path / "template.csv", locale))
    panel.open(tmp_path / "template.csv")
    (row,) = settle(qtbot, panel).rated.rows
    assert row.rating.allowable.value == pytest.approx(panel.document.result.allowable)
