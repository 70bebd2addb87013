"""A case's sheet, or a job's sheets behind their summary, as a picture, a PDF or a printout."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtGui import QImage

from matload.files.job import Job, Project, job_of
from matload.files.storage.disk import extension_of, write_file
from matload.jobs.embedded import png_with_job
from matload.jobs.job_file import SHEET_EXTENSIONS, job_to_bytes
from matload.language.catalogue import marked
from matload.model.progress import Task, finish, part_of
from matload.model.result import Result
from matload.paper.layout.images import png_of
from matload.paper.layout.output import image_of, print_pages, write_pdf
from matload.paper.layout.pages import Counted, PageGroup, Pages, PageTemplate, SheetOptions
from matload.paper.sheet.order import sheet_blocks, sheet_setter, summary_blocks
from matload.report.sheets.contents import SheetCase, as_sheet_case, titles

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter


def sheet_pages(cases: Sequence[SheetCase], stationery: PageTemplate) -> Task[Pages]:
    """Several cases open with their summary."""
    if len(cases) == 1:
        sheet = PageGroup(sheet_blocks(cases[0], stationery), _title(cases[0], stationery))
        return stationery.pages([sheet], titles(cases[0].result, stationery.options.locale)[0])
    sheets = []
    for case in cases:
        sheets.append(counted_sheet(case, _title(case, stationery), stationery, signed=False))
        yield len(sheets) / len(cases)

    def summary(starts: Sequence[int]) -> PageGroup:
        return PageGroup(summary_blocks(cases, starts, stationery))

    # The summary is as long whatever page numbers it gives.
    length = stationery.counted(partial(summary, [0] * len(cases))).page_count
    starts = list(accumulate((sheet.page_count for sheet in sheets[:-1]), initial=length + 1))
    return stationery.pages([Counted(partial(summary, starts), length), *sheets])


def counted_sheet(
    case: SheetCase, title: str, stationery: PageTemplate, *, signed: bool
) -> Counted:
    blocks = sheet_setter(case, stationery, signed=signed)
    return stationery.counted(lambda: PageGroup(blocks(), title))


def _title(case: SheetCase, stationery: PageTemplate) -> str:
    return titles(case.result, stationery.locales[0])[0]


__all__ = ["SheetCase", "SheetOptions", "export_sheet", "print_sheet", "sheet_image", "write_sheet"]
_NAME = marked("Calculation sheet")


def export_sheet(
    results: Sequence[Result | SheetCase], project: Project, options: SheetOptions, path: Path
) -> None:
    """A .png of one result or a .pdf of any number, with the job inside. Raises InputError."""
    finish(write_sheet(results, project, options, path))


def write_sheet(
    results: Sequence[Result | SheetCase], project: Project, options: SheetOptions, path: Path
) -> Task[None]:
    extension = extension_of(path, SHEET_EXTENSIONS if len(results) == 1 else (".pdf",))
    cases = list(map(as_sheet_case, results))
    job = job_to_bytes(_job(cases, project))
    if extension == ".png":
        write_file(path, png_with_job(png_of(sheet_image(cases[0], project, options)), job))
    else:
        pages = yield from part_of(
            sheet_pages(cases, PageTemplate(_NAME, project, options)), 0.0, 0.5
        )
        yield from part_of(write_pdf(pages, path, job), 0.5, 1.0)


def sheet_image(result: Result | SheetCase, project: Project, options: SheetOptions) -> QImage:
    stationery = PageTemplate(_NAME, project, options)
    picture = stationery.picture(sheet_blocks(result, stationery))
    return image_of(picture, stationery.size.width())


def print_sheet(
    results: Sequence[Result | SheetCase],
    project: Project,
    options: SheetOptions,
    printer: "QPrinter",
) -> None:
    """Raises InputError."""
    pages = finish(
        sheet_pages(list(map(as_sheet_case, results)), PageTemplate(_NAME, project, options))
    )
    print_pages(pages, printer, options.locale)


def _job(cases: Sequence[SheetCase], project: Project) -> Job:
    """An example stays one when the sheet is opened again."""
    job = job_of(*(each.result for each in cases), project=project)
    saved = zip(job.cases, cases, strict=True)
    return replace(job, cases=tuple(replace(each, starters=case.starters) for each, case in saved))
