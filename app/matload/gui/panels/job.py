"""The project's details, and the job's cases side by side."""

from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, TypeAlias

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QVBoxLayout

from matload.fields.echo import error_text
from matload.files.job import SavedCase
from matload.gui.answer.gaps import GapLinks
from matload.gui.document import Document
from matload.gui.form.editors import LineEditor, MultilineEditor
from matload.gui.panels.result_panel import card
from matload.gui.view import View, plain_label
from matload.gui.widgets import dialogs
from matload.gui.widgets.listing import ListedRow, Listing
from matload.gui.widgets.runner import Runner
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.notes import InputError
from matload.model.progress import Task
from matload.model.result import Limit, Result, Verdict
from matload.paper.layout.images import read_logo
from matload.report import summary
from matload.report.descriptions import case_description, saved_case_name
from matload.report.distinctions import distinctions
from matload.report.limits import governing_limit, limit_rows, short_limit_name
from matload.report.verdicts import applied_text, verdict_word
from matload.studies.known import Rated

# By the name in a Project: its label, its row, its first column and how many it takes.
_DETAILS = {
    "name": (marked("Project"), 0, 0, 2),
    "revision": (marked("Revision"), 0, 2, 1),
    "date": (marked("Date"), 0, 3, 1),
    "author": (marked("Prepared by"), 2, 0, 1),
    "checker": (marked("Checked by"), 2, 1, 1),
    "licence": (marked("Licence no."), 2, 2, 1),
}
_LONGEST = 500
_REMARKS_HEIGHT = 48


class _RemarksEditor(MultilineEditor):
    def put(self, text: str) -> None:
        """Shows the text as it was typed. Unlike in a list, a semicolon starts no new line."""
        if text != self.toPlainText():
            with QSignalBlocker(self):
                self.setPlainText(text)


class ProjectDetails(View):
    """The form for the project's name, signatures, remarks and logo."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        self.editors: dict[str, LineEditor] = {}
        for key, (label, row, column, columns) in _DETAILS.items():
            editor = self.editors[key] = self.named(LineEditor(), label)
            editor.setMaxLength(_LONGEST)
            editor.typed.connect(partial(self._change, key))
            editor.left.connect(document.end_gesture)
            grid.addWidget(self.label(label, "section"), row, column, 1, columns)
            grid.addWidget(editor, row + 1, column, 1, columns)
        for column, stretch in enumerate((3, 3, 2, 2)):
            grid.setColumnStretch(column, stretch)
        self.remarks = self.named(_RemarksEditor(), marked("Remarks"))
        self.remarks.setFixedHeight(_REMARKS_HEIGHT)
        self.remarks.typed.connect(partial(self._change, "remarks"))
        self.remarks.left.connect(document.end_gesture)
        grid.addWidget(self.label(marked("Remarks"), "section"), 4, 0, 1, 3)
        grid.addWidget(self.remarks, 5, 0, 1, 3)
        self.say(self.editors["date"].setPlaceholderText, marked("today"))
        self._preview = plain_label()
        self.add_logo = self.button(marked("Add a logo…"), self._choose_logo)
        self.remove_logo = self.button(
            marked("Remove the logo"), partial(self._change, "logo", b"")
        )
        grid.addWidget(self.add_logo, 3, 3)
        grid.addWidget(self.remove_logo, 3, 3)
        grid.addWidget(self._preview, 4, 3, 2, 1, Qt.AlignmentFlag.AlignCenter)
        self._logo: bytes | None = None

    def refresh(self) -> None:
        project = self.document.job.project
        for key, editor in self.editors.items():
            editor.put(getattr(project, key))
        self.remarks.put(project.remarks)
        if project.logo != self._logo:
            self._logo, picture = project.logo, QPixmap()
            if project.logo and picture.loadFromData(project.logo):
                picture = picture.scaled(
                    110,
                    44,
                    Qt.AspectRatioMode.KeepAspectRatio,
                    Qt.TransformationMode.SmoothTransformation,
                )
            self._preview.setPixmap(picture)
            self.add_logo.setVisible(not project.logo)
            self.remove_logo.setVisible(bool(project.logo))

    def _change(self, key: str, value: Any) -> None:
        job = self.document.job
        self.document.change_job(
            replace(job, project=replace(job.project, **{key: value})), gesture=f"project {key}"
        )

    def _choose_logo(self) -> None:
        kinds = f"{self.words.tr('Pictures')} (*.png *.jpg *.jpeg)"
        if path := dialogs.file_to_open(self, self.words.tr("Add a logo…"), kinds):
            try:
                self._change("logo", read_logo(path))
                self.document.inputs.add(path)
            except InputError as error:
                dialogs.warn(self, error_text(error, self.words))


_ROW_HEIGHT = 44
_FIRST_LIMIT_COLUMN = 3
_FILL_MILLISECONDS = 200


class _Line(NamedTuple):
    """What the list says of a rating. `limit_names` are for the headings."""

    case: Case | None
    description: str
    cells: list[str]
    verdict: Verdict | None
    limit_names: tuple[str, ...]
    distinction: str = ""


_Lines: TypeAlias = dict[int, tuple[SavedCase, _Line]]  # by the id of the case


def _line_of(rated: Rated, words: Locale) -> _Line:
    if (result := rated.result) is None:
        return _Line(
            None, "", [words.tr("Input error"), *[""] * (1 + len(Limit))], Verdict.FAIL, ()
        )
    rows = {row.limit: row.percent or row.status for row in limit_rows(result, words)}
    governs = short_limit_name(governing_limit(result), result.case, words)
    check = verdict_word(result.verdict, words), applied_text(result, words)
    cells = [
        "\n".join(filter(None, check)),
        f"{_allowable(result, words)}\n{governs}",
        *(rows.get(limit, "") for limit in Limit),
    ]
    names = tuple(short_limit_name(limit, result.case, words) for limit in Limit)
    description = case_description(result.case, words)
    return _Line(result.case, description, cells, result.verdict, names)


def _allowable(result: Result, words: Locale) -> str:
    load = summary.headline(result, words)
    return words.tr("{load} with its load", load=load) if summary.lift_of(result.case) else load


def _tell_apart(lines: _Lines, words: Locale) -> None:
    held = dict(lines)
    rated = {key: line.case for key, (_, line) in held.items() if line.case}
    described = [held[key][1].description for key in rated]
    for key, text in zip(rated, distinctions(list(rated.values()), words, described), strict=True):
        case, line = held[key]
        if text != line.distinction:
            lines[key] = case, line._replace(distinction=text)


def _row(cases: tuple[SavedCase, ...], lines: _Lines, words: Locale, row: int) -> ListedRow:
    name = " ".join(saved_case_name(cases[row], row + 1, words).split())
    if (held := lines.get(id(cases[row]))) is None:
        return ListedRow([name, "…", *[""] * (1 + len(Limit))], None)
    line = held[1]
    first = "\n".join(filter(None, (name, line.description, line.distinction)))
    return ListedRow([first, *line.cells], line.verdict)


class JobPanel(View):
    """The Job tab, which lists every case with its verdict."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.project = ProjectDetails(document)
        self.listing = self.named(Listing(), marked("Cases of the job"))
        self.listing.verticalHeader().setMinimumSectionSize(_ROW_HEIGHT)
        self.listing.expendable = range(_FIRST_LIMIT_COLUMN, _FIRST_LIMIT_COLUMN + len(Limit))
        self.rating = Runner(document)
        self.rating.stopped.connect(self._fill)
        self._lines: _Lines = {}
        self._complete_for: tuple[SavedCase, ...] = ()
        self._worded_in = document.locale
        self._fill_soon = QTimer(self, singleShot=True, interval=_FILL_MILLISECONDS)
        self._fill_soon.timeout.connect(self._fill)
        self.resume_button = self.button(marked("Calculate"), self.refresh)
        self._filling = False
        self.gaps = GapLinks(document)
        self.buttons = {
            "add": self.button(marked("Add"), document.add_case),
            "duplicate": self.button(marked("Duplicate"), document.duplicate_case),
            "rename": self.button(marked("Rename…"), self._rename),
            "up": self.button(marked("Move up"), partial(self._move, -1)),
            "down": self.button(marked("Move down"), partial(self._move, 1)),
            "remove": self.button(marked("Remove"), self._remove),
            "export": self.button(marked("Export all as PDF…"), document.export_requested.emit),
        }
        self.buttons["export"].setProperty("role", "primary")
        self.listing.currentCellChanged.connect(self._select)
        self.listing.opened.connect(document.case_opened)
        self.listing.cellDoubleClicked.connect(document.case_opened)
        actions = QHBoxLayout()
        *editing, export = self.buttons.values()
        for button in editing:
            actions.addWidget(button)
        actions.addStretch()
        actions.addWidget(self.rating)
        actions.addWidget(self.resume_button)
        below = QHBoxLayout()
        below.addWidget(self.gaps, 1)
        below.addWidget(export, 0, Qt.AlignmentFlag.AlignRight)
        cases = QVBoxLayout()
        cases.addLayout(actions)
        cases.addWidget(self.listing, 1)
        cases.addLayout(below)
        details = QVBoxLayout()
        details.addWidget(self.project)
        outer = QVBoxLayout(self)
        outer.setContentsMargins(0, 0, 0, 0)
        outer.addWidget(card(details, 14))
        outer.addWidget(card(cases, 14), 1)

    def refresh(self) -> None:
        cases, words = self.document.job.cases, self.words
        if words != self._worded_in:
            self._lines, self._complete_for, self._worded_in = {}, (), words
        if cases is self._complete_for:
            self.rating.cancel()
        else:
            self._complete_for = ()
            self._lines = dict(self._lines)  # the last run may still be adding to its own
            self.rating.start(self._word(cases, self._lines, words), partial(self._complete, cases))
            self.rating.wait(self.document.patience / 2)
            if not self.rating.running:
                return  # and its end has filled the list
        self._fill()

    def _word(self, cases: tuple[SavedCase, ...], lines: _Lines, words: Locale) -> Task[None]:
        """Fills in each case's line. Cases that are already rated come first."""
        ratings = self.document.ratings
        for gone in set(lines) - set(map(id, cases)):
            lines.pop(gone, None)
        unrated: list[SavedCase] = []
        for case in (each for each in cases if id(each) not in lines):
            if rated := ratings.get(case.fields):
                lines[id(case)] = case, _line_of(rated, words)
                yield len(lines) / len(cases)
            else:
                unrated.append(case)
        _tell_apart(lines, words)
        for case, rated in zip(unrated, ratings.rate_each(unrated), strict=True):
            lines[id(case)] = case, _line_of(rated, words)
            yield len(lines) / len(cases)
        if unrated:
            _tell_apart(lines, words)

    def _complete(self, cases: tuple[SavedCase, ...], _: None) -> None:
        self._complete_for = cases

    def _fill(self) -> None:
        words, cases, position = self.words, self.document.job.cases, self.document.position
        if self.rating.running:
            self._fill_soon.start()
        lines = self._lines
        self.resume_button.setVisible(
            not self.rating.running and not lines.keys() >= set(map(id, cases))
        )
        headings = [
            words.tr("Case"),
            words.tr("Check"),
            "\n".join((words.tr("Max. load"), words.tr("Governed by"))),
        ]
        namings = dict.fromkeys(line.limit_names for _, line in list(lines.values()))
        for place, limit in enumerate(Limit):
            # Two names, where the job has cases both on soil and on supports.
            names = dict.fromkeys(each[place] for each in namings if each)
            headings.append(" /\n".join(names) or words.term(limit))
        self._filling = True
        row_at = partial(_row, cases, lines, words)
        self.listing.fill(headings, len(cases), row_at, self.document.theme)
        self.listing.setCurrentCell(position, 0)
        self._filling = False
        self.gaps.show_result(self.document.result)
        self.buttons["up"].setEnabled(position > 0)
        self.buttons["down"].setEnabled(position < len(cases) - 1)
        self.buttons["remove"].setEnabled(len(cases) > 1)

    def _select(self, row: int) -> None:
        if not self._filling and row >= 0:
            self.document.select(row)

    def _rename(self) -> None:
        name = dialogs.ask_text(
            self, self.words.tr("Name of this case"), self.document.draft.word("name")
        )
        if name is not None:
            self.document.edit({"name": name or None})

    def _move(self, step: int) -> None:
        job, position = self.document.job, self.document.position
        cases = list(job.cases)
        cases.insert(position + step, cases.pop(position))
        self.document.change_job(replace(job, cases=tuple(cases)), position + step)

    def _remove(self) -> None:
        job, position = self.document.job, self.document.position
        cases = job.cases[:position] + job.cases[position + 1 :]
        self.document.change_job(replace(job, cases=cases), min(position, len(cases) - 1))
