"""The one-screen picture: its shape, what it says, and that it reopens."""

import io
from pathlib import Path

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage, QPainter, QPdfWriter

import matload
from matload.files.job import Project
from matload.jobs.job_file import open_job
from matload.language.locale import Locale
from matload.paper.layout.output import screen_image
from matload.paper.sheet.screenshot import PIXELS, lay_out_screen
from matload.report import summary
from matload.report.sheets.contents import SheetCase, sheet_of
from matload.report.sheets.notes import Topic
from matload.report.verdicts import result_gaps_text, verdict_word
from tests.paper.test_sheet_export import missing
from tests.report.sheet_cases import CASES, EMTEK, rated

ENGLISH, FRENCH = Locale(), Locale("fr", "si")
PROJECT = Project("Pont de la rivière Noire", "Ingénierie Côté", "2026-05-01")
LONGEST = [
    *("tracked", "clay", "crossing", "crossed", "quebec", "bridge", "board-spans"),
    *("many-loads", "twelve-spans", "machine-tips", "mat-tips", "only-fb"),
]


def as_pdf(screen):
    """What is painted, in a form whose text can be read back."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    with QPainter(writer) as painter:
        painter.scale(writer.width() / screen.width, writer.width() / screen.width)
        screen.block.paint_at(painter, 0, 0)
    return PdfReader(io.BytesIO(buffer.data().data())).pages


def edges_are_blank(screen):
    image = screen_image(screen.block, screen.width, PIXELS)
    width, height = image.width(), image.height()
    edges = (
        (0, 0, 8, height),
        (width - 8, 0, 8, height),
        (0, 0, width, 8),
        (0, height - 8, width, 8),
    )
    strips = [image.copy(*edge) for edge in edges]
    return all(set(strip.constBits().tobytes()) == {255} for strip in strips)


@pytest.mark.parametrize("locale", [ENGLISH, FRENCH], ids=["en", "fr"])
@pytest.mark.parametrize("name", LONGEST)
def test_nothing_that_bears_on_the_answer_is_left_out(name, locale):
    result = rated(name)
    sheet = sheet_of(result, None, locale)
    notes = sheet.wordings[0].notes
    topics = Topic.FAILURES, Topic.WARNINGS, Topic.UNCHECKED, Topic.NEVER_CHECKED
    screen = lay_out_screen(SheetCase(result), PROJECT, locale)
    assert not missing(
        as_pdf(screen),
        *summary.answer(result, locale),
        verdict_word(result.verdict, locale),
        result_gaps_text(result, locale),
        *(note for topic in topics for note in notes[topic]),
        *(words for row in sheet.inputs for words in (row.label, row.value)),
        *(words for row in sheet.limits for words in (row.name, row.percent, row.status)),
    )
    assert edges_are_blank(screen)
    assert 10 * 800 / screen.width >= 8  # the height of body type in an e-mail, in pixels


def test_long_names_and_markup_stay_whole_text():
    name, title = "<b>Été</b> &amp; {P} " + "W" * 170, "<h1>{number}</h1> %s " + "M" * 300
    result = matload.calculate(**EMTEK, name=name)
    screen = lay_out_screen(SheetCase(result), Project(title, remarks="<i>Dry</i>"), ENGLISH)
    assert not missing(as_pdf(screen), name, title, "<i>Dry</i>")
    assert edges_are_blank(screen)


def test_an_unconfirmed_example_is_named():
    screen = lay_out_screen(SheetCase(rated("emtek"), frozenset({"soil"})), PROJECT, ENGLISH)
    assert not missing(as_pdf(screen), "not confirmed for this job: soil.")


def test_the_command_writes_a_16_by_9_picture_that_reopens(command, tmp_path):
    picture, sheet = tmp_path / "shot.png", tmp_path / "sheet.pdf"
    first = command("calc", "--screenshot", picture, "--export", sheet, project="Côté", **EMTEK)
    image = QImage(str(picture))
    assert (first.status, image.width(), image.height()) == (0, 1920, 1080)
    assert open_job(picture) == open_job(sheet)
    assert command("calc", "--job", picture).out == first.out


def test_it_carries_one_case_and_no_price(command, tmp_path):
    yard, picture = tmp_path / "yard.csv", tmp_path / "shot.png"
    yard.write_text(
        "name,length (ft),thickness (in),species,grade,rent,price\n"
        "Oak,16,12,White Oak,No. 1,37.77,1234.56\nOther,20,8,White Oak,No. 1,5,6\n"
    )
    fields = {"yard": yard, "mat": "Oak", "soil": "SGM-3", "case": 2}
    assert command("calc", "--screenshot", picture, **fields).status == 0
    assert len(open_job(picture).cases) == 1
    assert not any(word in picture.read_bytes() for word in (b"37.77", b"1234.56", b"Other"))


@pytest.mark.parametrize(
    "words",
    [
        ("--job", "old.png", "--screenshot", "old.png"),
        ("--logo", "old.png", "--screenshot", "old.png"),
        ("--export", "new.png", "--screenshot", "new.png"),
        ("--export", "new.png", "--screenshot", "new.jpg"),
    ],
)
def test_a_bad_destination_is_refused_before_anything_is_written(
    command, tmp_path, monkeypatch, words
):
    (folder := tmp_path / "work").mkdir()
    monkeypatch.chdir(folder)
    assert command("calc", "--screenshot", "old.png", **CASES["plank"]).status == 0
    before = Path("old.png").read_bytes()
    refused = command("calc", *words, **CASES["plank"])
    assert refused.status == 2
    assert words[-1] in refused.err
    assert {each.name: each.read_bytes() for each in folder.iterdir()} == {"old.png": before}


def test_bilingual_leaves_the_screenshot_in_one_language_and_says_so(command, tmp_path):
    plain, both = tmp_path / "plain.png", tmp_path / "both.png"
    command("calc", "--screenshot", plain, **EMTEK)
    assert "one language" in command("calc", "--screenshot", both, "--bilingual", **EMTEK).err
    assert both.read_bytes() == plain.read_bytes()
