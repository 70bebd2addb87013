"""The editor of a list of named rows, such as mats, machines or areas."""

import csv
import io
from collections.abc import Sequence
from functools import partial
from math import inf
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QVBoxLayout

from matload.fields.echo import error_text, with_location
from matload.fields.named_rows import name_key, text_in, unused_name
from matload.files.batch import Batch, on_one_line
from matload.files.batch_file import BATCH_EXTENSIONS
from matload.files.destinations import check_destinations
from matload.files.left_out import FileRemark, filled_cells, unread_columns
from matload.files.lists import ListRow, list_of, read_list, write_list
from matload.files.tabular.cells import is_blank
from matload.files.tabular.headers import fields_named
from matload.grammar.field import Entries, Group
from matload.gui.document import Document
from matload.gui.lists.columns import ColumnsDialog
from matload.gui.lists.model import ListModel, ListRules
from matload.gui.lists.table import ListTable
from matload.gui.view import View, plain_label, set_role
from matload.gui.widgets import dialogs
from matload.gui.widgets.runner import Runner
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.notes import InputError
from matload.model.progress import Task

_MOST_LINES = 5


class _Merged(NamedTuple):
    """The result of importing a file into a list whose rows were `before`."""

    before: tuple[Entries, ...]
    rows: list[Entries]
    updated: int
    bad_rows: list[str]
    remarks: tuple[FileRemark, ...]


class ListEditor(View):
    """A table with buttons to import, export, duplicate, remove and undo, and an error line.

    Give it rows with `load`, and read `rows` at each `edited`. More buttons can be added to `bar`.
    The columns of Group.ADVANCED are hidden until they are used or asked for.
    """

    edited = Signal()
    # If true, an imported row with errors is kept and marked. Otherwise it is left out.
    keeps_bad_rows = False

    def __init__(
        self, rules: ListRules, document: Document, model: ListModel | None = None
    ) -> None:
        super().__init__(document)
        self.kind = rules.kind
        self.model = model or ListModel(rules, document)
        self.model.setParent(self)
        self._importing = Runner(document)
        self.table = self.named(ListTable(self.model), self.kind.title)
        self.all_columns = self.named(QCheckBox(), marked("All columns"))
        self.say(self.all_columns.setText, marked("All columns"))
        self.message = plain_label(wrap=True)  # the cell's help, or the first error
        self.news = plain_label(wrap=True)  # the outcome of the last import, export or paste
        self.news.hide()
        self.import_button = self.button(marked("Import…"), self.ask_to_import)
        self.export_button = self.button(marked("Export…"), self._ask_to_export)
        self.duplicate_button = self.button(marked("Duplicate"), self._duplicate)
        self.remove_button = self.button(marked("Remove"), self._remove)
        self.undo_button = self.button(marked("Undo"), self.model.undo)
        self.bar = QHBoxLayout()
        for button in (
            *(self.import_button, self.export_button),
            *(self.duplicate_button, self.remove_button, self.undo_button),
        ):
            button.setAutoDefault(False)
            self.bar.addWidget(button)
        self.bar.addWidget(self.all_columns)
        self.bar.addStretch()
        self.bar.addWidget(self._importing)
        self._importing.cancel_button.setAutoDefault(False)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.table, 1)
        column.addWidget(self.message)
        column.addWidget(self.news)
        column.addLayout(self.bar)
        self.all_columns.setVisible(any(f.group is Group.ADVANCED for f in self.model.fields))
        self.setFocusProxy(self.table)
        self.model.edited.connect(self._changed)
        self.table.pasted.connect(self.paste)
        self.table.selectionModel().currentChanged.connect(self.explain)
        self.all_columns.clicked.connect(self.refresh)

    @property
    def rows(self) -> tuple[Entries, ...]:
        return tuple(row for row in self.model.rows if row)

    def load(self, rows: Sequence[Entries]) -> None:
        """Shows these rows. If they differ from those shown, the undo history is forgotten."""
        if tuple(rows) != self.rows:
            self.model.load(rows)
            self.refresh()

    def go_to(self, row: int) -> None:
        """Moves the cursor to a row's first bad cell, or else to its first cell."""
        bad = self.model.problems(row)
        column = next((i for i, field in enumerate(self.model.fields) if field.name in bad), 0)
        self.table.setCurrentIndex(self.model.index(row, column))

    def tell(self, text: str, role: str = "muted") -> None:
        """Shows news of an import, an export or a paste under the table, in the style `role`."""
        lines = text.splitlines()
        self.news.setText("\n".join(lines[:_MOST_LINES] + ["…"] * (len(lines) > _MOST_LINES)))
        self.news.setVisible(bool(text))
        set_role(self.news, role)

    def _changed(self) -> None:
        self.tell("")
        self.refresh()
        self.edited.emit()

    def refresh(self) -> None:
        model = self.model
        used = model.used_fields()
        for column, field in enumerate(model.fields):
            seldom = field.name not in used and model.is_seldom(field)
            self.table.setColumnHidden(column, seldom and not self.all_columns.isChecked())
        model.repaint()
        self.table.fit_columns()
        self.undo_button.setEnabled(model.can_undo)
        self._show_message()

    def explain(self) -> None:
        """Shows the current cell's help under the table, or the error of a bad cell."""
        self._show_message()

    def _show_message(self) -> None:
        model, index, words = self.model, self.table.currentIndex(), self.words
        row, field = max(index.row(), 0), model.fields[max(index.column(), 0)]
        for button in (self.duplicate_button, self.remove_button):
            button.setEnabled(row < len(model.rows))
        lines = [words.labelled(words.tr(field.label), words.tr(field.help))]
        bad = next((i for i in (row, *range(len(model.rows))) if model.problems(i)), None)
        if bad is not None:
            problems = model.problems(bad)
            name = field.name if bad == row and field.name in problems else next(iter(problems))
            where = words.tr("Row {number}", number=str(bad + 1))
            lines = [f"✗ {where}, {model.cause(bad, name)}"]
        self.message.setText("\n".join(lines))
        set_role(self.message, "muted" if bad is None else "error")

    def has_room(self, count: int) -> bool:
        """Tells whether the list can hold this many rows, and says so on screen if not."""
        if count > self.kind.most_rows:
            text = self.words.tr("This list holds at most {most} rows.", most=self.kind.most_rows)
            self.tell(text, "error")
        return count <= self.kind.most_rows

    def add(self, rows: Sequence[Entries]) -> None:
        """Adds rows at the end. A name that is already taken gets a number."""
        whole = list(self.model.rows)
        for row in rows:
            name = text_in(row, "name")
            whole.append({**row, "name": unused_name(name, whole)} if name else row)
        if rows and self.has_room(len(whole)):
            self.model.change(whole)
            self.go_to(len(self.model.rows) - 1)

    def _duplicate(self) -> None:
        self.add([self.model.rows[row] for row in self.table.selected_rows()])

    def _remove(self) -> None:
        gone = self.table.selected_rows()
        self.model.change([row for i, row in enumerate(self.model.rows) if i not in gone])

    def paste(self, text: str) -> None:
        """Pastes cells from the current one on. Text that has headings is imported as a file is."""
        try:
            lines = list(csv.reader(io.StringIO(text.rstrip("\r\n"), newline=""), "excel-tab"))
        except csv.Error:  # a huge cell: paste its start, for the field to refuse
            lines = [[text[:1000]]]
        named = (fields_named(line, self.kind) for line in lines[:5])
        if any(len(each) > 1 and self.kind.is_header(each) for each in named):
            with TemporaryDirectory() as folder:
                path = Path(folder, f"{self.words.tr('clipboard')}.tsv")
                path.write_text(text, encoding="utf-8", errors="replace", newline="")
                self.import_file(path)
                self.finish_import()
        elif lines:
            self._paste_cells(lines)

    def _paste_cells(self, lines: list[list[str]]) -> None:
        cells = [(index.row(), index.column()) for index in self.table.selectedIndexes()]
        if len(lines) == len(lines[0]) == 1 and len(cells) > 1:
            self.model.put(dict.fromkeys(cells, lines[0][0]))
            return
        current = self.table.currentIndex()
        top, left = min(cells, default=(max(current.row(), 0), max(current.column(), 0)))
        columns = [column for column in self.table.shown_columns() if column >= left]
        if any(cell.strip() for line in lines for cell in line[len(columns) :]):
            text = self.words.tr(
                "Nothing was pasted: it is wider than the table. Copy its headings too."
            )
            self.tell(text, "error")
        elif self.has_room(top + len(lines)):
            self.model.put(
                {
                    (row, column): ""
                    if is_blank(cell)
                    else on_one_line(cell, self.model.fields[column].name)
                    for row, line in enumerate(lines, top)
                    for column, cell in zip(columns, line, strict=False)
                }
            )

    def ask_to_import(self) -> None:
        """Asks for a CSV or XLSX file, and imports it."""
        kinds = f"CSV, XLSX ({' '.join(f'*{each}' for each in BATCH_EXTENSIONS)})"
        if path := dialogs.file_to_open(self, self.words.tr(self.kind.title), kinds):
            self.import_file(path)

    def import_file(self, path: Path) -> None:
        """Adds a file's rows. A row whose name is already listed is updated in those columns."""
        self.document.inputs.add(path)
        self._importing.start(self._read(path), self._ask_about_columns, self._refuse)
        self._importing.wait(self.document.patience / 2)

    def _read(self, path: Path) -> Task[Batch]:
        yield None
        return read_list(path, self.kind, self.words.language).batch

    def _ask_about_columns(self, batch: Batch) -> None:
        if places := [each for each in unread_columns(batch) if filled_cells(batch, each)]:
            question = ColumnsDialog(batch, places, self.words, self)
            question.accepted.connect(lambda: self._merge(question.answered()))
            question.open()
        else:
            self._merge(batch)

    def _merge(self, batch: Batch) -> None:
        merging = self._merged(batch, self.model.rows)
        self._importing.start(merging, partial(self._take_merged, batch), self._refuse)
        self._importing.wait(self.document.patience / 2)

    def finish_import(self) -> None:
        """Blocks until any import that is under way has ended."""
        while self._importing.running:
            self._importing.wait(inf)

    def _refuse(self, error: InputError) -> None:
        self.tell(error_text(error, self.words), "error")

    def _merged(self, batch: Batch, before: tuple[Entries, ...]) -> Task[_Merged]:
        words, rows = self.words, list(before)
        yield None
        listed = list_of(batch)
        places = {name_key(text_in(row, "name")): place for place, row in enumerate(rows)}
        places.pop("", None)
        columns = {column.field for column in batch.columns.values()}
        bad_rows, updated = list[str](), 0
        for done, row in enumerate(listed.rows):
            yield done / len(listed.rows)
            if row.problems:
                bad_rows.append(self._bad_row_text(row, batch.path.name, words))
                if not self.keeps_bad_rows:
                    continue
            entries = listed.kept(row)
            if (place := places.pop(name_key(text_in(entries, "name")), None)) is not None:
                kept = {name: each for name, each in rows[place].items() if name not in columns}
                rows[place], updated = self.model.tidied(kept | entries), updated + 1
            elif entries:
                rows.append(self.model.tidied(entries))
        return _Merged(before, rows, updated, bad_rows, listed.remarks)

    def _bad_row_text(self, row: ListRow, file: str, words: Locale) -> str:
        found = (with_location(each, file, row.number, self.kind.fields) for each in row.problems)
        label = words.tr("To correct") if self.keeps_bad_rows else words.tr("Left out")
        return words.labelled(label, error_text(InputError(*found), words))

    def _take_merged(self, batch: Batch, merged: _Merged) -> None:
        (before, rows, updated, bad_rows, remarks), words = merged, self.words
        if before != self.model.rows:  # it was edited meanwhile
            self._merge(batch)
            return
        added = len(rows) - len(before)
        if self.has_room(len(rows)):
            self.take_imported(rows, batch.path.name, remarks)
            done = words.tr(
                "Rows added: {added}. Updated: {updated}.", added=added, updated=updated
            )
            cautions = [*bad_rows, *(words.note(each.note) for each in remarks)]
            self.tell("\n".join([done, *cautions]), "caution" if cautions else "good")

    def take_imported(
        self, rows: Sequence[Entries], file: str, remarks: tuple[FileRemark, ...]
    ) -> None:
        """Makes these the list's rows. A bid's list also keeps the remarks on their file."""
        self.model.change(rows)

    def _ask_to_export(self) -> None:
        title = self.words.tr(self.kind.title)
        if path := dialogs.file_to_save(self, self.words, title, title, ".xlsx", ".csv"):
            self.export(path)

    def export(self, path: Path) -> None:
        """Writes the list as CSV or XLSX, by the file's extension."""
        try:
            check_destinations([path], self.document.inputs)
            write_list(path, self.kind, self.rows, self.words)
            self.tell(self.words.tr("{file} was written.", file=path.name), "good")
        except InputError as error:
            self._refuse(error)
