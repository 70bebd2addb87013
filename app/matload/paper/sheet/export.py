"""A case's sheet, or a job's sheets behind their summary, as a picture, a PDF or a printout."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate
from pathlib import Path

from PySide6.QtGui import QImage
from PySide6.QtPrintSupport import QPrinter

from matload.files.job import Job, Project, job_of
from matload.files.storage.disk import extension_of, write_file
from matload.jobs.embedded import png_with_job
from matload.jobs.job_file import SHEET_EXTENSIONS, job_to_bytes
from matload.language.catalogue import marked
from matload.model.progress import Task, finish, part_of
from matload.model.result import Result
from matload.paper.layout.images import png_of
from matload.paper.layout.output import image_of, print_pages, write_pdf
from matload.paper.layout.pages import CountedGroup, PageGroup, Pages, PageTemplate, SheetOptions
from matload.paper.sheet.order import sheet_blocks, sheet_layout, summary_blocks
from matload.paper.sheet.screenshot import screenshot_image
from matload.report.sheets.contents import SheetCase, as_sheet_case, titles


def sheet_pages(cases: Sequence[SheetCase], template: PageTemplate) -> Task[Pages]:
    """The pages of one case's sheet, or of several behind their summary."""
    if len(cases) == 1:
        sheet = PageGroup(sheet_blocks(cases[0], template), _title(cases[0], template))
        return template.pages([sheet], titles(cases[0].result, template.options.locale)[0])
    sheets = []
    for case in cases:
        sheets.append(counted_sheet(case, _title(case, template), template, signed=False))
        yield len(sheets) / len(cases)

    def summary(starts: Sequence[int]) -> PageGroup:
        return PageGroup(summary_blocks(cases, starts, template))

    # The summary is as long whatever page numbers it gives.
    length = template.counted(partial(summary, [0] * len(cases))).page_count
    starts = list(accumulate((sheet.page_count for sheet in sheets[:-1]), initial=length + 1))
    return template.pages([CountedGroup(partial(summary, starts), length), *sheets])


def counted_sheet(
    case: SheetCase, title: str, template: PageTemplate, *, signed: bool
) -> CountedGroup:
    """One case's sheet with its page count. If `signed`, it ends with the signature lines."""
    blocks = sheet_layout(case, template, signed=signed)
    return template.counted(lambda: PageGroup(blocks(), title))


def _title(case: SheetCase, template: PageTemplate) -> str:
    return titles(case.result, template.locales[0])[0]


__all__ = ["SheetCase", "SheetOptions", "export_sheet", "print_sheet", "sheet_image", "write_sheet"]
_NAME = marked("Calculation sheet")


def export_sheet(
    results: Sequence[Result | SheetCase], project: Project, options: SheetOptions, path: Path
) -> None:
    """Writes one result as a .png, or any number as a .pdf, with the job inside.

    Raises InputError.
    """
    finish(write_sheet(results, project, options, path))


def write_sheet(
    results: Sequence[Result | SheetCase], project: Project, options: SheetOptions, path: Path
) -> Task[None]:
    """The same as `export_sheet`, in steps that report progress and can be cancelled."""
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
    """The full sheet as one tall picture."""
    template = PageTemplate(_NAME, project, options)
    picture = template.picture(sheet_blocks(result, template))
    return image_of(picture, template.size.width())


def screenshot_png(result: Result | SheetCase, project: Project, options: SheetOptions) -> bytes:
    """The 16:9 screenshot as a PNG file's bytes, with its one case inside.

    It is in the language of `options.locale` alone: two languages would not be legible on a screen.
    """
    case = as_sheet_case(result)
    image = screenshot_image(case, project, options.locale)
    return png_with_job(png_of(image), job_to_bytes(_job([case], project)))


def export_screenshot(
    result: Result | SheetCase, project: Project, options: SheetOptions, path: Path
) -> None:
    """Writes the 16:9 screenshot to a .png file. Raises InputError."""
    extension_of(path, (".png",))
    write_file(path, screenshot_png(result, project, options))


def print_sheet(
    results: Sequence[Result | SheetCase],
    project: Project,
    options: SheetOptions,
    printer: QPrinter,
) -> None:
    """Prints the results' sheets. Raises InputError."""
    pages = finish(
        sheet_pages(list(map(as_sheet_case, results)), PageTemplate(_NAME, project, options))
    )
    print_pages(pages, printer, options.locale)


def _job(cases: Sequence[SheetCase], project: Project) -> Job:
    """The job to embed. It remembers which values are still unconfirmed examples."""
    job = job_of(*(each.result for each in cases), project=project)
    saved = zip(job.cases, cases, strict=True)
    return replace(job, cases=tuple(replace(each, starters=case.starters) for each, case in saved))
