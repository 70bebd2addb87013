"""Copy, export and print what the tab in sight shows.

The sheet's code is imported at first use, to keep the start quick.
"""

from collections.abc import Callable, Sequence, Set
from enum import StrEnum
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QDialog, QWidget

from matload.files.job import Job
from matload.gui.document import Document
from matload.gui.handout import Handout, HandoutView
from matload.gui.settings import Settings
from matload.gui.shell.status import Activity
from matload.gui.shell.tabs import Tabs
from matload.gui.view import finish_typing
from matload.gui.widgets import dialogs
from matload.gui.widgets.dialogs import Button
from matload.language.catalogue import marked
from matload.model.progress import one_step
from matload.model.result import Result
from matload.report.descriptions import member_text
from matload.studies.known import Rated

if TYPE_CHECKING:
    from matload.paper.sheet.export import SheetCase, SheetOptions

_PREPARING = marked("Preparing the sheets…")


class Output(StrEnum):
    PDF = ".pdf"
    PNG = ".png"
    XLSX = ".xlsx"
    PICTURE = "picture"
    PRINT = "print"


class SheetActions:
    """One at a time, and of the job as it was when it was asked for."""

    def __init__(
        self, window: QWidget, document: Document, exporting: Activity, tabs: Tabs
    ) -> None:
        self._tabs = tabs
        self._window, self._document, self._exporting = window, document, exporting
        exporting.cancelled.connect(lambda: document.announce(document.locale.tr("Cancelled.")))

    def may_drop_export(self) -> bool:
        if not self._exporting.running:
            return True
        question = self._document.locale.tr("An export is not finished. Stop it?")
        return dialogs.ask(self._window, question, Button.Yes | Button.No) == Button.Yes

    def _options(self) -> "SheetOptions":
        from matload.paper.sheet.export import SheetOptions

        settings = Settings()
        bilingual = settings.text("bilingual") == "yes"
        return SheetOptions(self._document.locale, settings.paper(), bilingual)

    def _current(self, result: Result) -> "SheetCase":
        from matload.paper.sheet.export import SheetCase

        return SheetCase(result, self._document.case.starters)

    def _handout(self) -> Handout | None:
        if isinstance(panel := self._tabs.panel, HandoutView):
            return panel.handout()
        if panel is None or (result := self._document.result) is None:
            return None
        stem = result.case.name or member_text(result.case, self._document.locale)
        return self._sheets([self._current(result)], stem)

    def offered(self) -> Set[str]:
        """The outputs that the tab in sight has."""
        if self._shows_job:
            return {Output.PDF, Output.PRINT}
        if not isinstance(panel := self._tabs.panel, HandoutView):
            return {*Output} - {Output.XLSX} if panel and self._document.result else set()
        if (handout := panel.handout()) is None:
            return set()
        calls = {Output.PICTURE: handout.picture, Output.PRINT: handout.print_on}
        return {*handout.extensions, *(output for output, call in calls.items() if call)}

    @property
    def _shows_job(self) -> bool:
        return self._tabs.shown.name == "job"

    def _with_handout(self, use: Callable[[Handout], object]) -> None:
        finish_typing()
        if self._shows_job:
            self._with_job(use)
        elif (handout := self._handout()) is None:
            self._document.announce(self._document.locale.tr("The result is not ready yet."))
        elif self.may_drop_export():
            use(handout)

    def copy(self) -> None:
        self._with_handout(self._copy)

    def export(self, extension: str = "") -> None:
        """With no extension, the user picks among the tab's."""
        self._with_handout(partial(self._export, extension))

    def export_job(self) -> None:
        self._with_job(partial(self._export, Output.PDF))

    def print(self) -> None:
        self._with_handout(self._print)

    def _with_job(self, use: Callable[[Handout], object]) -> None:
        if self.may_drop_export():
            job = self._document.job
            rating = self._document.ratings.rate_all(job.cases)
            self._exporting.run(marked("Calculating…"), rating, partial(self._use_job, use, job))

    def _use_job(self, use: Callable[[Handout], object], job: Job, found: list[Rated]) -> None:
        from matload.paper.sheet.export import SheetCase

        document, cases = self._document, []
        if job != document.job:  # it was edited meanwhile
            return self._with_job(use)
        for position, rated in enumerate(found):
            if rated.result is None:
                document.select(position)
                document.case_opened.emit()
                text = document.locale.tr(
                    "Case {number} has an input error to correct first.", number=position + 1
                )
                return dialogs.warn(self._window, text)
            cases.append(SheetCase(rated.result, job.cases[position].starters))
        stem = job.project.name or (document.path.stem if document.path else "")
        use(self._sheets(cases, stem or document.locale.tr("Untitled")))
        return None

    def _sheets(self, cases: Sequence["SheetCase"], stem: str) -> Handout:
        from matload.paper.sheet.export import print_sheet, sheet_image, write_sheet

        project, tr = self._document.job.project, self._document.locale.tr
        unconfirmed = any(case.starters for case in cases)
        return Handout(
            tr("Export the calculation"),
            stem,
            (Output.PDF, Output.PNG),
            partial(write_sheet, cases, project),
            partial(sheet_image, cases[0], project),
            partial(print_sheet, cases, project),
            tr("The calculation uses example values that you have not confirmed.")
            if unconfirmed
            else "",
        )

    def _copy(self, handout: Handout) -> None:
        if handout.picture:
            draw = partial(handout.picture, self._options())
            self._exporting.run(_PREPARING, one_step(draw), self._put_on_clipboard)

    def _put_on_clipboard(self, image: QImage) -> None:
        QGuiApplication.clipboard().setImage(image)
        self._document.announce(self._document.locale.tr("The picture is on the clipboard."))

    def _export(self, extension: str, handout: Handout) -> None:
        document, kinds = self._document, [extension] if extension else handout.extensions
        locale = document.locale
        path = dialogs.file_to_save(self._window, locale, handout.title, handout.stem, *kinds)
        if path and dialogs.may_write(self._window, locale, path, document.inputs):
            lines = (locale.tr("Exported to {file}", file=path.name), handout.caution)
            news = " · ".join(filter(None, lines))
            writing = handout.write(self._options(), path)
            self._exporting.run(_PREPARING, writing, lambda _: document.announce(news))

    def _print(self, handout: Handout) -> None:
        from PySide6.QtPrintSupport import QPrintDialog, QPrinter

        if handout.print_on is None:
            return
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        if QPrintDialog(printer, self._window).exec() == QDialog.DialogCode.Accepted:
            printing = partial(handout.print_on, self._options(), printer)
            self._exporting.run(_PREPARING, one_step(printing), lambda _: None)
