"""The project's details, and the job's cases side by side."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeAlias

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout

from matload.files.job import SavedCase
from matload.files.progress import Task
from matload.gui.answer.gaps import GapLinks
from matload.gui.document import Document
from matload.gui.panels.project import ProjectDetails
from matload.gui.panels.result_panel import card
from matload.gui.shell import dialogs
from matload.gui.view import View
from matload.gui.widgets.listing import ListedRow, Listing
from matload.gui.widgets.runner import Runner
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.pausing import pause_point
from matload.model.result import Limit, Result, Verdict
from matload.report import summary
from matload.report.descriptions import case_description, saved_case_name
from matload.report.distinctions import distinctions
from matload.report.limits import governing_limit, limit_rows, short_limit_name
from matload.report.verdicts import applied_text, verdict_word
from matload.studies.known import Rated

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
    rated = {key: line.case for key, (_, line) in list(lines.items()) if line.case}
    described = [lines[key][1].description for key in rated]
    for key, text in zip(rated, distinctions(list(rated.values()), words, described), strict=True):
        case, line = lines[key]
        if text != line.distinction:
            lines[key] = case, line._replace(distinction=text)
        pause_point()


def _row(cases: tuple[SavedCase, ...], lines: _Lines, words: Locale, row: int) -> ListedRow:
    name = " ".join(saved_case_name(cases[row], row + 1, words).split())
    if (held := lines.get(id(cases[row]))) is None:
        return ListedRow([name, "…", *[""] * (1 + len(Limit))], None)
    line = held[1]
    first = "\n".join(filter(None, (name, line.description, line.distinction)))
    return ListedRow([first, *line.cells], line.verdict)


class JobPanel(View):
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
            self.rating.start(self._word(cases, self._lines, words), partial(self._complete, cases))
            self.rating.wait(self.document.patience / 2)
            if not self.rating.running:
                return  # and its end has filled the list
        self._fill()

    def _word(self, cases: tuple[SavedCase, ...], lines: _Lines, words: Locale) -> Task[None]:
        """Those that are rated already come first, so that a slow one keeps none of them back."""
        ratings = self.document.ratings
        for gone in lines.keys() - set(map(id, cases)):
            del lines[gone]
        unrated: list[SavedCase] = []
        for case in (each for each in cases if id(each) not in lines):
            if rated := ratings.get(case.fields):
                lines[id(case)] = case, _line_of(rated, words)
                yield len(lines) / len(cases)
            else:
                unrated.append(case)
        _tell_apart(lines, words)
        for case in unrated:
            lines[id(case)] = case, _line_of(ratings.rate(case.fields), words)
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
