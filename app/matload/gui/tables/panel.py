"""Load tables: the current case, swept over stock values or the user's own."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QPlainTextEdit, QSplitter, QVBoxLayout

from matload.files.job import Project
from matload.files.storage.disk import extension_of
from matload.gui.answer.gaps import GapLinks
from matload.gui.document import Document
from matload.gui.handout import Handout, HandoutView
from matload.gui.plots.chart import SYMBOLS
from matload.gui.tables.chart import TableChart
from matload.gui.tables.grid import GridModel
from matload.gui.tables.sweeps import SweepForm
from matload.gui.view import plain_label, set_role
from matload.gui.widgets.cells import Cells
from matload.gui.widgets.runner import Runner
from matload.language.catalogue import marked
from matload.language.numbers import NO_BREAK
from matload.model.notes import InputError, Problem
from matload.model.progress import Task
from matload.paper.layout.pages import SheetOptions
from matload.paper.load_table import print_table, table_image, write_table_pdf
from matload.report.ratings import problems_text
from matload.report.table.layout import TableLayout
from matload.report.table.sheets import TABLE_EXTENSIONS, write_table_sheets
from matload.studies.load_table import LoadTable, rate_table
from matload.studies.sweeps import TablePlan

# Sizes are in pixels.
_NOTES_HEIGHT = 112
_FRAME_AND_SCROLL_BAR = 14
_NARROWEST_CHART = 165
_CHART_SHARE = 0.33


def _write(table: LoadTable, project: Project, options: SheetOptions, path: Path) -> Task[None]:
    if extension_of(path, TABLE_EXTENSIONS) == ".pdf":
        yield from write_table_pdf(table, project, options, path)
    else:
        yield from write_table_sheets(TableLayout(table, options.locale), path)


class TablesPanel(HandoutView):
    """The Tables tab.

    `table` is None while it is being rated, so that no old number is shown or exported.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.table: LoadTable | None = None
        self._plan: TablePlan | None = None
        self._problems: tuple[Problem, ...] = ()
        self._shown_language_and_theme: object = None

        self.sweeps = SweepForm(document)
        self.sweeps.edited.connect(self.refresh)
        self.title = plain_label(role="title")
        self.message = plain_label(wrap=True)
        self.rating = Runner(document)
        self.rating.cancelled.connect(self._on_cancelled)
        self.resume_button = self.button(marked("Calculate"), self.refresh)
        self.export_button = self.button(marked("Export…"), document.handout_requested.emit)

        self.model = GridModel(self)
        self.cells = self.named(Cells(), marked("Load table"))
        self.cells.setModel(self.model)
        self.cells.setMouseTracking(True)
        self.cells.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        self.cells.clicked.connect(self._open_index)
        self.cells.picked.connect(self._open_index)
        self.cells.entered.connect(self._chart_index)
        self.cells.selectionModel().currentChanged.connect(self._chart_index)
        self.chart = TableChart(document)
        self.chart.picked.connect(self.open_cell)
        self.notes = self.named(QPlainTextEdit(readOnly=True), marked("Notes"))
        self.notes.setTabChangesFocus(True)
        self.notes.setMaximumHeight(_NOTES_HEIGHT)
        self._legend = QHBoxLayout()
        self._legend_labels = {limit: plain_label() for limit in SYMBOLS}
        self._flags = plain_label(role="muted", wrap=True)
        self.gaps = GapLinks(document)
        self._arrange()

    def _arrange(self) -> None:
        bar = QHBoxLayout()
        bar.addWidget(self.title)
        bar.addSpacing(8)
        bar.addWidget(self.message, 1)
        for widget in (self.rating, self.resume_button, self.export_button):
            bar.addWidget(widget)
        splitter = self._splitter = QSplitter(childrenCollapsible=False, handleWidth=10)
        splitter.addWidget(self.cells)
        splitter.addWidget(self.chart)
        self._legend.setSpacing(14)
        for label in self._legend_labels.values():
            self._legend.addWidget(label)
        self._legend.addWidget(self._flags, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(2, 4, 0, 0)
        column.addWidget(self.sweeps)
        column.addLayout(bar)
        column.addWidget(splitter, 1)
        column.addLayout(self._legend)
        column.addWidget(self.gaps)
        column.addWidget(self.notes)

    def refresh(self) -> None:
        self.sweeps.follow_case()
        try:
            plan = self.sweeps.plan()
        except InputError as error:
            self.rating.cancel()
            self._plan = None
            return self._on_input_error(error)
        if plan != self._plan:
            self._plan, self.table, self._problems = plan, None, ()
            self.rating.start(rate_table(plan), self._on_rated, self._on_input_error)
        elif self.table and self._shown_language_and_theme == (self.words, self.document.theme):
            return None  # nothing changed, so keep the selection and the scroll position
        return self._show()

    def _on_rated(self, table: LoadTable) -> None:
        self.table = table
        self._show()

    def _on_input_error(self, error: InputError) -> None:
        self.table, self._problems = None, error.problems
        self._show()

    def _on_cancelled(self) -> None:
        self._plan = None
        self._show()

    def _show(self) -> None:
        words, theme = self._shown_language_and_theme = self.words, self.document.theme
        layout = TableLayout(self.table, words) if self.table else None
        self.model.show(layout, theme)
        self.chart.show_table(layout)
        self.sweeps.mark_invalid({problem.field for problem in self._problems})
        self.title.setText(layout.title if layout else words.tr("Allowable load"))
        is_cancelled = not (layout or self._problems or self.rating.running)
        self.resume_button.setVisible(is_cancelled)
        self._update_export()
        for limit, label in self._legend_labels.items():
            key = layout.limits.get(limit, "") if layout else ""
            label.setVisible(bool(key))
            label.setText(f"{SYMBOLS[limit][1]} {key}")
            label.setStyleSheet(f"color: {theme.of_limit(limit)}")
        flags = layout.flags_legend if layout else []
        self._flags.setText("    ".join(each.replace(" ", NO_BREAK) for each in flags))
        if layout is None:
            self.notes.clear()
            self.gaps.hide()
            self._show_message(problems_text(self._problems[:2], words), "error")
            return
        how, across = (
            words.tr("Click a cell, or press Enter, to open its case."),
            self.model.columns_name,
        )
        self._show_message(
            f"{words.labelled(words.tr('Columns'), across)}. {how}" if across else how
        )
        self.gaps.show_gaps(layout.gaps, layout.some_case)
        lines = [". ".join(layout.bases) + ".", *layout.refusals, *layout.notes]
        self.notes.setPlainText("\n".join([*lines, *layout.cases, layout.fixed]))
        self._fit_columns()
        self.cells.setCurrentIndex(self.model.index_of(self._current_case(layout.table)))

    def _fit_columns(self) -> None:
        """Fits the columns to their contents, and shares any spare width among the load columns."""
        cells, header = self.cells, self.cells.horizontalHeader()
        cells.fit_to_contents()
        needed = header.length() + _FRAME_AND_SCROLL_BAR
        self._share_width(needed)
        loads = range(len(self.table.down) if self.table else 0, header.count())
        for column in loads:
            extra = max(self._splitter.sizes()[0] - needed, 0) // len(loads)
            cells.setColumnWidth(column, cells.columnWidth(column) + extra)

    def _share_width(self, needed: int) -> None:
        """Divides the width between the table, which needs `needed` pixels, and the chart.

        The chart is hidden only if that makes the whole table fit.
        """
        room = self._splitter.width() - self._splitter.handleWidth()
        spare, least = room - needed, max(_NARROWEST_CHART, self.chart.against.sizeHint().width())
        self.chart.setVisible(spare >= least or needed > self._splitter.width())
        chart = max(min(spare, round(_CHART_SHARE * room)), least)
        self._splitter.setSizes([room - chart, chart])

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.notes.setMaximumHeight(min(_NOTES_HEIGHT, self.height() // 7))
        if self.table:
            self._fit_columns()

    def _current_case(self, table: LoadTable) -> int:
        """Returns the index of the cell that best matches the case in the form."""
        cell = 0
        for name, values in table.plan.swept.items():
            for other, typed in zip(table.along(cell, name), values, strict=True):
                found = table.understood.get((name, typed))
                if found and found.value == self.document.draft[name]:
                    cell = other
        return cell

    def _show_message(self, text: str, role: str = "muted") -> None:
        self.message.setText(text)
        set_role(self.message, role)

    def _update_export(self) -> None:
        self.export_button.setEnabled(self.table is not None)
        self.document.handout_changed.emit()

    def _chart_index(self, index: QModelIndex) -> None:
        if (cell := self.model.cell_of(index)) is not None:
            self.chart.follow(cell)

    def _open_index(self, index: QModelIndex) -> None:
        if (cell := self.model.cell_of(index)) is not None:
            self.open_cell(cell)

    def open_cell(self, cell: int) -> None:
        if self.table:
            self.document.open_case(self.table.cells[cell].fields)

    def handout(self) -> Handout | None:
        if (layout := self.model.layout) is None:
            return None
        table, project = layout.table, self.document.job.project
        write = partial(_write, table, project)
        name = self.words.tr("Load table")
        picture = partial(table_image, table, project)
        print_on = partial(print_table, table, project)
        return Handout(name, name, (".pdf", ".xlsx", ".csv"), write, picture, print_on)
