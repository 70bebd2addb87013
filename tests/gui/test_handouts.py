"""Export, Print and Copy give what the tab in sight shows."""

import pytest
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QApplication

from matload.files.job import with_bid
from matload.gui.document import Document
from matload.jobs.job_file import open_job
from tests.gui.test_bid import SMALL

OUTPUTS = {
    "pdf": "Export as P&DF…",
    "png": "Export as PN&G…",
    "xlsx": "Export as &XLSX…",
    "print": "&Print…",
    "copy": "&Copy as a Picture",
}


def offered(user):
    return {name for name, text in OUTPUTS.items() if user.window.menus.actions[text].isEnabled()}


def pages_in(path):
    pdf = path.read_bytes()
    return pdf.count(b"/Type /Page") - pdf.count(b"/Type /Pages")


def title_of(path):
    """Qt writes it in UTF-16."""
    return path.read_bytes().replace(b"\0", b"").partition(b"/Title")[2].partition(b"\n")[0]


@pytest.fixture
def printed(monkeypatch, tmp_path):
    def accept(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        return QPrintDialog.DialogCode.Accepted

    monkeypatch.setattr(QPrintDialog, "exec", accept)
    return tmp_path / "printed.pdf"


def rated_table(user, qtbot):
    panel = user.tab("Tables")
    qtbot.waitUntil(panel.export_button.isEnabled, timeout=30_000)
    return panel


def test_the_bid_gives_its_summary_with_the_sheets_on_request(user, tmp_path, printed):
    panel = user.tab("Bid")
    assert offered(user) == set()
    user.document.change_job(with_bid(user.document.job, SMALL))
    assert offered(user) == set(OUTPUTS)
    with user.answering(tmp_path / "alone.pdf", tmp_path / "bid.xlsx", tmp_path / "whole.pdf"):
        user.window.menus.actions[OUTPUTS["pdf"]].trigger()
        user.click(panel.export_button)
        user.click(panel.with_sheets, panel.with_sheets.rect().center())
        user.click(panel.export_button)
    assert pages_in(tmp_path / "alone.pdf") == 1
    assert open_job(tmp_path / "alone.pdf").bid.areas == SMALL.areas
    assert (tmp_path / "bid.xlsx").read_bytes().startswith(b"PK")
    assert pages_in(tmp_path / "whole.pdf") >= 3
    user.press("Ctrl+P")
    assert pages_in(printed) == pages_in(tmp_path / "whole.pdf")
    QApplication.clipboard().clear()
    user.press("Ctrl+Shift+C")
    assert QApplication.clipboard().image().width() > 1000


def test_tables_gives_the_table(user, qtbot, tmp_path, printed):
    rated_table(user, qtbot)
    assert offered(user) == set(OUTPUTS) - {"png"}
    with user.answering(tmp_path / "table.pdf"):
        user.press("Ctrl+E")
    user.press("Ctrl+P")
    assert title_of(printed) == title_of(tmp_path / "table.pdf") != b""
    assert pages_in(printed) == pages_in(tmp_path / "table.pdf")
    QApplication.clipboard().clear()
    user.press("Ctrl+Shift+C")
    assert QApplication.clipboard().image().width() > 1000


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx", "t.pdf"])
def test_a_table_is_written_unless_it_is_cancelled(user, qtbot, tmp_path, monkeypatch, name):
    panel, path = rated_table(user, qtbot), tmp_path / name
    path.write_text("kept")
    monkeypatch.setattr("matload.gui.widgets.dialogs.file_to_save", lambda *_: path)
    monkeypatch.setattr(Document, "patience", 0.0)
    panel.export_button.click()
    user.window.exporting.cancel_button.click()
    assert (user.window.banner.text(), path.read_text()) == ("Cancelled.", "kept")
    panel.export_button.click()
    qtbot.waitUntil(lambda: user.window.banner.text() == f"Exported to {name}", timeout=30_000)
    assert path.stat().st_size > 2000


def test_a_batch_gives_its_rows(user, qtbot, tmp_path):
    panel = user.window.tabs.show_panel("batch")
    assert offered(user) == set()
    (tmp_path / "in.csv").write_text("product,length,thickness,soil,case\nemtek,16,5.5,SGM-3,2\n")
    user.drop(tmp_path / "in.csv")
    qtbot.waitUntil(lambda: offered(user) == {"xlsx"}, timeout=30_000)
    with user.answering(tmp_path / "out.csv"):
        user.click(panel.export_button)
    assert "SGM-3" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")


def test_the_job_gives_every_case(user, tmp_path, printed):
    user.press("Ctrl+D")
    user.tab("Job")
    assert offered(user) == {"pdf", "print"}
    with user.answering(tmp_path / "job.pdf"):
        user.press("Ctrl+E")
    assert len(open_job(tmp_path / "job.pdf").cases) == 2
    user.press("Ctrl+P")
    assert pages_in(printed) == pages_in(tmp_path / "job.pdf")
    user.tab("Calculation")
    assert offered(user) == set(OUTPUTS) - {"xlsx"}
