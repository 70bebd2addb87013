import io
import os
import re
import subprocess
import sys

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QColor, QImage, QPageSize, QRawFont
from PySide6.QtPrintSupport import QPrinter

import matload
from matload.files.job import Project, rate_saved
from matload.jobs.job_file import open_job
from matload.language.locale import Locale
from matload.model.notes import InputError
from matload.model.version import VERSION
from matload.paper.layout.application import application
from matload.paper.layout.text import sheet_font
from matload.paper.sheet.export import SheetOptions, export_sheet, print_sheet, sheet_image
from matload.report.sheets.contents import SheetCase, sheet_of
from tests.report.sheet_cases import CASES, EMTEK, ORDINARY, UNUSUAL, rated

ENGLISH, FRENCH = SheetOptions(Locale()), SheetOptions(Locale("fr", "si"))
BILINGUAL = SheetOptions(Locale("en", "si"), "a4", bilingual=True)
PROJECT = Project("Pont de la rivière Noire", "Ingénierie Côté", "2026-05-01")


@pytest.fixture
def pdf(tmp_path):
    def export(*results, options=ENGLISH, project=PROJECT):
        export_sheet(results, project, options, tmp_path / "sheet.pdf")
        return PdfReader(io.BytesIO((tmp_path / "sheet.pdf").read_bytes()))

    return export


def squeezed(text):
    """A PDF holds no spaces or line breaks, only positions from which readers guess them."""
    return re.sub(r"\s", "", text)


def text_of(*pages):
    return squeezed("".join(page.extract_text() for page in pages))


def missing(pages, *phrases):
    text = text_of(*pages)
    return [phrase for phrase in phrases if squeezed(phrase) not in text]


def margins_are_blank(image):
    sides = [image.copy(x, 0, 70, image.height()) for x in (0, image.width() - 70)]
    return all(set(side.constBits().tobytes()) == {255} for side in sides)


@pytest.mark.parametrize("name", ORDINARY)
def test_an_ordinary_case_fits_two_pages_and_a_third_for_other_arrangements(pdf, name):
    most = 3 if sheet_of(rated(name), None, Locale()).arrangements else 2
    for options in (ENGLISH, FRENCH):
        assert len(pdf(rated(name), options=options).pages) <= most


def test_nine_bilingual_cases_take_few_pages(pdf):
    names = [
        "emtek",
        "rigmat",
        "tracked",
        "outrigger",
        "duerr",
        "aluminum",
        "plank",
        "scaffold",
        "bridge",
    ]
    options = SheetOptions(Locale(), bilingual=True)
    assert len(pdf(*map(rated, names), options=options).pages) <= 26


def test_what_signs_a_sheet_is_printed_and_comes_back(command, tmp_path):
    path, remarks = tmp_path / "signed.pdf", "Mats <b>inspected</b>; dry.\nKeep off the ditch."
    flags = "--checked-by", "M. Roy", "--licence", "123456", "--revision", "B2", "--remarks"
    assert command("calc", "--export", path, *flags, remarks, **EMTEK).status == 0
    pages = PdfReader(path).pages
    assert not missing(pages[:1], "M. Roy", "123456", "B2", "Never checked")
    assert not missing(pages, remarks, "Seal", "Prepared by", "allowable stress design")
    expected = Project(checker="M. Roy", licence="123456", revision="B2", remarks=remarks)
    assert open_job(path).project == expected


def test_a_load_table_takes_the_same_details(command, tmp_path):
    path, flags = tmp_path / "table.pdf", ("--checked-by", "M. Roy", "--remarks", "Yard 3 only.")
    assert command("table", "--output", path, *flags, **EMTEK).status == 0
    assert not missing(PdfReader(path).pages, "M. Roy", "Yard 3 only.")


def test_long_remarks_run_over_pages_whole(pdf):
    words = [f"w{number}." for number in range(4000)]
    pages = pdf(rated("emtek"), project=Project(remarks=" ".join(words))).pages
    assert not missing(pages, *words, "Seal")


def test_a_job_is_signed_once_on_its_summary(pdf):
    first, *rest = pdf(rated("emtek"), rated("plank")).pages
    assert not missing([first], "Signatures", "Seal")
    assert "Signatures" not in text_of(*rest)
    assert text_of(*rest).count("Neverchecked") == text_of(*rest).count("CSAO86") == 2


def test_an_example_stays_one_until_a_flag_replaces_it(command, tmp_path):
    first, second = tmp_path / "first.pdf", tmp_path / "second.pdf"
    case = SheetCase(rated("emtek"), frozenset({"soil", "thickness"}))
    export_sheet([case], PROJECT, ENGLISH, first)
    assert command("calc", "--job", first, "--export", second, soil="SGM-5").status == 0
    assert not missing(PdfReader(second).pages, "not confirmed for this job: thickness.")
    assert open_job(second).cases[0].starters == {"thickness"}


@pytest.mark.parametrize("name", UNUSUAL)
def test_an_unusual_case_keeps_inside_its_margins(name):
    assert margins_are_blank(sheet_image(rated(name), PROJECT, BILINGUAL))


def test_the_pdf_is_real_text_and_vector_plots(pdf):
    pages = pdf(rated("emtek")).pages
    assert not missing(
        pages,
        *(PROJECT.name, PROJECT.author, PROJECT.date, f"MatLoad {VERSION}"),
        *(
            "The manufacturer's rating governs",
            "Soil pressure is not checked",
            "Soil pressure (psf)",
            "* default",
        ),
        *("b × t² / 6", "12 × 5.5² / 6", "60.5 in³", "βL", "γ", "13,400 lb · x = 42 in"),
        *("for new mats", "Beams on Elastic Foundation"),
    )
    for number, page in enumerate(pages, 1):
        assert not missing([page], f"Page {number} of 2", "does not replace an engineer's review")
        assert not page.images


def test_every_character_is_in_the_bundled_font():
    application(screen=False)
    used = set()
    for name in CASES:
        for options in (ENGLISH, FRENCH):
            sheet = sheet_of(rated(name), None, options.locale)
            used |= set(
                repr((sheet.inputs, sheet.givens, sheet.working, sheet.wordings, sheet.loads))
            )
    assert set("⊥′√Δβγ⁴") <= used
    for bold in (False, True):
        font = QRawFont.fromFont(sheet_font(10, bold))
        # ⊥ is drawn with lines.
        assert {each for each in used if not font.supportsCharacter(ord(each))} <= {"⊥"}


@pytest.mark.parametrize(("paper", "points"), [("letter", (612, 792)), ("a4", (595, 842))])
def test_paper_sizes(pdf, paper, points):
    box = pdf(rated("emtek"), options=SheetOptions(Locale(), paper)).pages[0].mediabox
    assert (box.width, box.height) == pytest.approx(points, abs=1)


def test_a_bilingual_sheet_has_both_languages_on_each_page(pdf):
    pages = pdf(rated("emtek"), options=BILINGUAL).pages
    assert len(pages) <= 3
    texts = [text_of(page) for page in pages]
    for phrase in ("304.8 × 139.7² / 6", "991 417", "Données / Inputs", "59,6 kN", "59.6 kN"):
        assert squeezed(phrase) in "".join(texts)
    assert all("Cecalculneremplacepas" in text and "Thiscalculation" in text for text in texts)


def test_markup_in_names_stays_text(pdf):
    name, title = "<b>Été</b> &amp; <img src=x> {P}", "<h1>{number}</h1> %s"
    result = matload.calculate(**EMTEK, name=name)
    assert not missing(pdf(result, project=Project(title)).pages[:1], name, title)


@pytest.mark.parametrize("options", [ENGLISH, BILINGUAL])
def test_long_names_without_spaces_wrap(pdf, options):
    result, project = matload.calculate(**EMTEK, name="W" * 200), Project("M" * 400, "É" * 300)
    pages = pdf(result, options=options, project=project).pages
    assert not missing(pages[:1], "W" * 200, "M" * 400, "É" * 300)
    assert margins_are_blank(sheet_image(result, project, options))


def test_a_job_opens_with_a_summary_that_gives_each_page(pdf, tmp_path):
    names = ("emtek", "many-loads", "scaffold")
    results = [matload.calculate(**CASES[name], name=f"[{name}]") for name in names]
    first, *rest = pdf(*results).pages
    assert not missing(
        [first], "Summary of the cases", "Fails", "Not checked: bearing (soil pressure)."
    )
    texts = [text_of(page) for page in rest]
    starts = [number for number, text in enumerate(texts, 2) if "Calculationsheet" in text]
    for name, start in zip(names, starts, strict=True):
        assert f"[{name}]" in texts[start - 2]
    # A row ends with its page, and the next starts with its number and name.
    assert not missing([first], f"{starts[0]} 2 [many-loads]", f"{starts[1]} 3 [scaffold]")
    reopened = map(rate_saved, open_job(tmp_path / "sheet.pdf").cases)
    assert [each.case for each in reopened] == [each.case for each in results]


def test_the_summary_tells_like_cases_apart(pdf):
    results = [
        matload.calculate(**CASES["emtek"] | {"condition": each}) for each in ("100%", "80%")
    ]
    assert not missing(pdf(*results).pages[:1], "Condition: 100%", "Condition: 80%")


def test_a_bilingual_job_has_a_bilingual_summary(pdf):
    first = pdf(rated("emtek"), rated("aluminum"), options=BILINGUAL).pages[0]
    assert not missing([first], "Sommaire des cas", "Summary of the cases", "59,6 kN", "59.6 kN")


def test_a_long_summary_runs_on_under_its_headings(pdf):
    pages = pdf(*[rated("only-fb")] * 20).pages
    assert not missing(pages[1:2], "Case", "Allowable load", "Page 2 of 42")
    assert "Calculationsheet" in text_of(pages[2])


@pytest.mark.parametrize("extension", [".png", ".pdf", ".PDF"])
@pytest.mark.parametrize("name", ["tracked", "scaffold"])
def test_an_exported_sheet_reopens_its_calculation(command, tmp_path, name, extension):
    path = tmp_path / f"feuille é{extension}"
    words = "calc", "--json", "--export", path, "--project", PROJECT.name
    first = command(*words, language="fr", units="si", **CASES[name])
    again = command("calc", "--json", "--job", path, language="fr", units="si")
    assert (first.status, again.status, again.err) == (0, 0, "")
    assert again.json == first.json
    assert open_job(path).project.name == PROJECT.name


def test_a_picture_without_a_case_gets_a_plain_message(command, tmp_path):
    sheet_image(rated("emtek"), PROJECT, ENGLISH).save(str(tmp_path / "pasted.png"))
    outcome = command("calc", "--job", tmp_path / "pasted.png")
    assert outcome.status == 2
    assert "pasted.png: this file holds no MatLoad case" in outcome.err


def test_the_png_is_the_clipboards_picture_on_white_at_twice_screen_density(tmp_path):
    export_sheet([rated("emtek")], PROJECT, ENGLISH, tmp_path / "sheet.png")
    image = QImage(str(tmp_path / "sheet.png"))
    assert image == sheet_image(rated("emtek"), PROJECT, ENGLISH)
    assert image.width() == 8.5 * 96 * 2
    assert image.pixelColor(0, 0) == QColor("white")


def test_a_picture_cannot_hold_several_cases(tmp_path):
    with pytest.raises(InputError, match="wrong-extension"):
        export_sheet([rated("emtek")] * 2, PROJECT, ENGLISH, tmp_path / "job.png")
    assert not list(tmp_path.glob("job*"))


def test_a_missing_folder_is_named(command, tmp_path):
    outcome = command("calc", "--export", tmp_path / "gone" / "sheet.pdf", **EMTEK)
    assert (outcome.status, outcome.out) == (2, "")
    assert "sheet.pdf: the file or its folder does not exist" in outcome.err


def printer_to(path):
    application(screen=False)
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(path))
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    return printer


def test_printing_honours_the_page_range(tmp_path):
    printer = printer_to(tmp_path / "printed.pdf")
    printer.setFromTo(2, 2)
    print_sheet([rated("emtek")], PROJECT, ENGLISH, printer)
    (page,) = PdfReader(tmp_path / "printed.pdf").pages
    assert not missing([page], "Page 2 of 2", "60.5 in³")


@pytest.mark.no_qt_log
def test_a_printer_that_fails_says_so(tmp_path):
    with pytest.raises(InputError, match="file-unwritable"):
        print_sheet([rated("emtek")], PROJECT, ENGLISH, printer_to(tmp_path / "gone" / "x.pdf"))


def test_exporting_needs_no_display_and_no_plotting_library(tmp_path):
    script = (
        "import sys; from matload.cli.main import main;"
        "status = main(['calc', '--product', 'aluminum', '--span', '16 in', '--case', 'uniform',"
        "'--export', sys.argv[1]]); sys.exit(status or 'pyqtgraph' in sys.modules)"
    )
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    bare = {name: value for name, value in os.environ.items() if name not in screens}
    path = tmp_path / "sheet.png"
    subprocess.run([sys.executable, "-c", script, path], env=bare, check=True, capture_output=True)
    assert open_job(path).cases[0].fields["product"] == "aluminum"


def test_a_running_title_that_is_cut_short_says_so(pdf):
    project = Project("Réfection du chemin d’accès " * 8)
    _, second = pdf(rated("emtek"), project=project).pages
    assert not missing([second], "… · emtek 16 ft × 5.5 in · SGM-3 · Case 2: two tracks, centred")


def test_a_bilingual_page_is_numbered_in_both_languages(pdf):
    first = pdf(rated("emtek"), options=BILINGUAL).pages[0]
    assert not missing([first], "Page 1 de 2", "Page 1 of 2")


def test_what_tips_says_so_once_in_place_of_its_plots(pdf):
    assert text_of(*pdf(rated("mat-tips")).pages).count("Noequilibrium") == 1


def test_a_plot_of_nothing_is_put_in_words_and_leaves_room_for_the_cautions(pdf):
    first = pdf(rated("uniform-soil")).pages[0]
    assert not missing([first], "Moment (kip·ft) Zero all along", "for new mats")
