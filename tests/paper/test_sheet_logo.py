import pytest
from pypdf import PdfReader
from PySide6.QtGui import QImage

from matload.files.job import Project
from matload.jobs.job_file import open_job
from matload.language.locale import Locale
from matload.model.notes import InputError
from matload.paper.layout.application import application
from matload.paper.layout.images import read_logo
from matload.paper.sheet.export import SheetOptions, export_sheet
from tests.report.sheet_cases import EMTEK, rated


def picture(path, width, height):
    application(screen=False)
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill("teal")
    assert image.save(str(path))
    return path


@pytest.mark.parametrize(
    ("name", "size", "kept"),
    [
        ("wide.jpg", (3200, 400), (640, 80)),
        ("tall.png", (500, 1000), (100, 200)),
        ("small.png", (60, 40), (60, 40)),
        ("sliver.png", (4000, 1), (640, 1)),
    ],
)
def test_a_logo_becomes_a_small_png(tmp_path, name, size, kept):
    logo = read_logo(picture(tmp_path / name, *size))
    assert logo.startswith(b"\x89PNG")
    assert QImage.fromData(logo).size().toTuple() == kept


@pytest.mark.parametrize("content", [b"", b"not a picture", b"\x89PNG\r\n\x1a\ncut", b"<svg/>"])
def test_anything_else_is_refused_by_name(tmp_path, content):
    (tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(InputError) as caught:
        read_logo(tmp_path / "logo.png")
    (problem,) = caught.value.problems
    assert (problem.code, problem.details["file"]) == ("not-a-picture", "logo.png")


def test_the_logo_is_printed_and_kept_in_the_job(command, tmp_path):
    logo, path = picture(tmp_path / "logo.png", 300, 100), tmp_path / "sheet.pdf"
    assert command("calc", "--logo", logo, "--export", path, **EMTEK).status == 0
    assert [len(page.images) for page in PdfReader(path).pages] == [1, 0]
    assert open_job(path).project.logo == read_logo(logo)


def test_a_damaged_logo_does_not_stop_an_export(tmp_path):
    damaged = picture(tmp_path / "logo.png", 300, 100).read_bytes()[:50]
    path = tmp_path / "sheet.pdf"
    export_sheet([rated("emtek")], Project(logo=damaged), SheetOptions(Locale()), path)
    assert [len(page.images) for page in PdfReader(path).pages] == [0, 0]
