"""A bid as a picture, a PDF or a printout."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QImage

from matload.fields.cases import read_case
from matload.files.bid.lists import BidLists
from matload.files.disk import extension_of, write_file
from matload.files.embedded import png_with_job
from matload.files.job import Project
from matload.files.job_file import SHEET_EXTENSIONS, job_to_bytes
from matload.files.progress import Task, finish, part_of
from matload.language.catalogue import marked
from matload.model.notes import refusal
from matload.paper.bid.summary import Summary
from matload.paper.layout.images import png_of
from matload.paper.layout.output import image_of, print_pages, write_pdf
from matload.paper.layout.pages import Counted, Pages, Section, SheetOptions, Stationery
from matload.paper.sheet.pages import counted_sheet
from matload.rating.rate import rate
from matload.report.sheets.contents import SheetCase
from matload.studies.bid.answer import Bid
from matload.studies.bid.given import governing_cases, job_of_bid

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter

_NAME = marked("Bid summary")
_TALLEST_PICTURE = 16_000  # Qt paints nothing past twice this many pixels


def write_bid(
    lists: BidLists,
    bid: Bid,
    project: Project,
    options: SheetOptions,
    path: Path,
    *,
    with_sheets: bool = False,
) -> Task[None]:
    """A .png or a .pdf, with the job inside. Only a PDF takes the sheets. Raises InputError."""
    extension = extension_of(path, (".pdf",) if with_sheets else SHEET_EXTENSIONS)
    job, carries_yard = job_to_bytes(job_of_bid(lists, bid, project)), bool(lists.yard)
    if extension == ".png":
        image = bid_image(bid, project, options, carries_yard=carries_yard)
        write_file(path, png_with_job(png_of(image), job))
    else:
        setting = _pages(bid, project, options, with_sheets, carries_yard=carries_yard)
        pages = yield from part_of(setting, 0.0, 0.5)
        yield from part_of(write_pdf(pages, path, job), 0.5, 1.0)


def bid_image(
    bid: Bid, project: Project, options: SheetOptions, *, carries_yard: bool = False
) -> QImage:
    """Raises InputError."""
    stationery = Stationery(_NAME, project, options)
    picture = stationery.picture(Summary(bid, stationery, carries_yard=carries_yard).blocks())
    if picture.height > _TALLEST_PICTURE:
        raise refusal("", "too-long-for-picture")
    return image_of(picture, stationery.size.width())


def print_bid(
    bid: Bid,
    project: Project,
    options: SheetOptions,
    printer: "QPrinter",
    *,
    with_sheets: bool = False,
) -> None:
    """Raises InputError."""
    print_pages(finish(_pages(bid, project, options, with_sheets)), printer, options.locale)


def _pages(
    bid: Bid,
    project: Project,
    options: SheetOptions,
    with_sheets: bool,
    *,
    carries_yard: bool = False,
) -> Task[Pages]:
    stationery = Stationery(_NAME, project, options)
    title = options.locale.tr(_NAME)
    summary = Summary(bid, stationery, carries_yard=carries_yard)
    sections: list[Section | Counted] = [Section(summary.blocks(), title)]
    cases = governing_cases(bid) if with_sheets else []
    for_sheets = Stationery(marked("Calculation sheet"), project, options)
    for done, fields in enumerate(cases):
        yield done / len(cases)
        case = SheetCase(rate(read_case(fields)))
        sections.append(counted_sheet(case, fields["name"], for_sheets, signed=True))
    return stationery.pages(sections, title)
