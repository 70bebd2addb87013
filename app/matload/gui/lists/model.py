"""The rows of a list as a table: a column for each field, and an empty row to type in."""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from textwrap import wrap
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor

from matload.fields.echo import value_text
from matload.fields.named_rows import repeated_names, text_in
from matload.files.tabular.headers import ListKind
from matload.grammar.field import Draft, Entries, Field, Group
from matload.grammar.money import MONEY_FIELDS, currency_in
from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount, Choice, Flag, Text, read
from matload.grammar.supplied import PerWidth
from matload.gui.document import Document
from matload.gui.widgets.cells import ROOT, Index, Role, plain_tip
from matload.language.locale import Locale
from matload.language.units import unit_symbol
from matload.model.case import Origin
from matload.model.notes import InputError, Problem

_HEADER_ROLES = (Role.DisplayRole, Role.ToolTipRole)
_CELL_ROLES = frozenset(
    {
        *(*_HEADER_ROLES, Role.EditRole, Role.AccessibleDescriptionRole),
        *(Role.ForegroundRole, Role.BackgroundRole),
    }
)
_UNDO_STEPS = 100
_HEADING_WIDTH = 11  # characters
_ERROR_MARK = "✗ "


class ListRules(NamedTuple):
    """How the rows of one kind of list are read and checked.

    `build` raises InputError for a bad row. `draft` reads a row that needs more than a plain Draft.
    """

    kind: ListKind
    build: Callable[[Entries], object]
    draft: Callable[[Entries], Draft] | None = None


class _Checked(NamedTuple):
    draft: Draft
    problems: dict[str, Problem]


def _has_currency(name: str, typed: Typed) -> bool:
    return name in MONEY_FIELDS and currency_in([typed.text, typed.unit]) not in ("", "$")


def without_empty_end(rows: Sequence[Entries]) -> tuple[Entries, ...]:
    """Returns the rows without the empty ones at the end."""
    kept = list(rows)
    while kept and not kept[-1]:
        kept.pop()
    return tuple(kept)


class ListModel(QAbstractTableModel):
    """A list's rows as a Qt table model, with its own undo. A bad cell is kept as it was typed.

    `edited` is emitted after any change to `rows`, except by `load`.
    """

    edited = Signal()

    def __init__(self, rules: ListRules, document: Document) -> None:
        super().__init__()
        self.rules, self._document = rules, document
        self.fields = list(rules.kind.fields.values())
        self.rows: tuple[Entries, ...] = ()
        # Checking 500 rows takes 0.15 s, and Qt asks for every cell several times.
        self._checked: dict[tuple[tuple[str, str | Typed], ...], _Checked] = {}
        # With this cache, an edit in 500 rows takes 0.09 s in place of 0.21 s.
        self._headings: dict[tuple[int, Locale], str] = {}
        self._repeated: set[int] = set()
        self._undo_stack: deque[tuple[Entries, ...]] = deque(maxlen=_UNDO_STEPS)
        self._redo_stack: list[tuple[Entries, ...]] = []

    def load(self, rows: Sequence[Entries]) -> None:
        """Replaces the rows, and forgets the undo history."""
        self._undo_stack.clear()
        self._redo_stack.clear()
        self._show(tuple(rows))

    def change(self, rows: Sequence[Entries]) -> None:
        """Replaces the rows as one step to undo. Empty rows at the end are dropped."""
        if (kept := without_empty_end(rows)) != self.rows:
            self._undo_stack.append(self.rows)
            self._redo_stack.clear()
            self._show(kept)
            self.edited.emit()

    @property
    def can_undo(self) -> bool:
        return bool(self._undo_stack)

    def undo(self) -> None:
        if self._undo_stack:
            self._redo_stack.append(self.rows)
            self._show(self._undo_stack.pop())
            self.edited.emit()

    def redo(self) -> None:
        if self._redo_stack:
            self._undo_stack.append(self.rows)
            self._show(self._redo_stack.pop())
            self.edited.emit()

    def _show(self, rows: tuple[Entries, ...]) -> None:
        """Replaces the rows without a model reset, so that the view keeps its current cell."""
        before, after = self.rowCount(), self._count(rows)
        if after > before:
            self.beginInsertRows(ROOT, before, after - 1)
        elif after < before:
            self.beginRemoveRows(ROOT, after, before - 1)
        self.rows, self._repeated, self._headings = rows, repeated_names(rows), {}
        if after > before:
            self.endInsertRows()
        elif after < before:
            self.endRemoveRows()
        keys = {tuple(row.items()) for row in rows}
        self._checked = {key: each for key, each in list(self._checked.items()) if key in keys}
        self.repaint()

    def repaint(self) -> None:
        """Tells the views that any cell or heading may have changed."""
        last = self.index(self.rowCount() - 1, len(self.fields) - 1)
        self.dataChanged.emit(self.index(0, 0), last)
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, last.column())
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, last.row())

    def _count(self, rows: Sequence[Entries]) -> int:
        """The number of rows to show: one more for typing in, unless the list is full."""
        return len(rows) + (len(rows) < self.rules.kind.most_rows)

    def row_at(self, row: int) -> Entries:
        """Returns a row's cells by field. The last row, which is for typing in, has none."""
        return self.rows[row] if row < len(self.rows) else {}

    def _draft(self, entries: Entries) -> Draft:
        rules = self.rules
        return rules.draft(entries) if rules.draft else Draft(rules.kind.fields, entries)

    def _check(self, row: int) -> _Checked:
        entries = self.row_at(row)
        key = tuple(entries.items())
        if key not in self._checked:
            draft, problems = self._draft(entries), dict[str, Problem]()
            draft.inputs()
            try:
                if entries:
                    self.rules.build(entries)
            except InputError as error:
                for problem in error.problems:
                    known = problem.field in self.rules.kind.fields
                    problems.setdefault(problem.field if known else self.fields[0].name, problem)
            self._checked[key] = _Checked(draft, problems)
        return self._checked[key]

    def draft_at(self, row: int) -> Draft:
        """Returns a row's values as they were read, with their defaults."""
        return self._check(row).draft

    def column_of(self, name: str) -> int:
        return [field.name for field in self.fields].index(name)

    def used_fields(self) -> set[str]:
        """Returns the fields that have a value or an error in any row."""
        return {name for i, row in enumerate(self.rows) for name in (*row, *self.problems(i))}

    def heading_lines(self, label: str) -> list[str]:
        """Wraps a column's heading into short lines."""
        return wrap(label, _HEADING_WIDTH, break_long_words=False)

    def is_seldom(self, field: Field) -> bool:
        """Tells whether a field's column is hidden until it is used or asked for."""
        return field.group is Group.ADVANCED

    def was_filled_from(self, index: Index) -> bool:
        """Tells whether the entry typed in this cell also filled the next, as 100 x 14 does."""
        return False

    def problems(self, row: int) -> dict[str, Problem]:
        """Returns a row's errors, by the field of the cell to mark."""
        found = self._check(row).problems
        return found | {"name": Problem("name", "name-taken")} if row in self._repeated else found

    def text(self, row: int, field: Field) -> str:
        """Returns a cell's value in the window's units, or as it was typed if it is unreadable."""
        found = self._check(row).draft.input(field.name)
        if found is None or found.origin is not Origin.GIVEN or isinstance(field.reader, Text):
            return text_in(self.row_at(row), field.name)
        return value_text(field.name, found, self._document.locale)

    def choices(self, index: Index) -> list[str]:
        """Returns the entries of a cell's drop-down list, or [] if it is only typed in."""
        reader = self.fields[index.column()].reader_in(self._check(index.row()).draft)
        codes = reader.options if isinstance(reader, Choice) else ()
        codes = ("yes", "no") if isinstance(reader, Flag) else codes
        return list(map(self._document.locale.term, codes))

    def _unit(self, field: Field, draft: Draft) -> str:
        """Returns the unit that a bare number takes in this field of this row."""
        reader, locale = field.reader_in(draft), self._document.locale
        if isinstance(reader, PerWidth):
            return reader.usual_unit(locale.units).symbol
        return locale.unit(reader.kind).symbol if isinstance(reader, Amount) else ""

    def _heading_unit(self, field: Field) -> str:
        """Returns a column's unit, or "" if its rows differ in it."""
        drafts = [self._draft(row) for row in self.rows if row] if callable(field.reader) else []
        drafts = [each for each in drafts if field.applies(each)] or [self._draft({})]
        units = {self._unit(field, each) for each in drafts}
        return units.pop() if len(units) == 1 else ""

    def tidied(self, entries: Entries) -> Entries:
        """Returns a row with each readable cell rewritten to read the same in any language."""
        draft, tidy = self._draft(entries), dict(entries)
        for name, typed in entries.items():
            # A price keeps its currency symbol, from which a bid takes its currency.
            if isinstance(typed, Typed) and not _has_currency(name, typed):
                with suppress(InputError):
                    tidy[name] = read(self.rules.kind.fields[name].reader_in(draft), typed).text
        return tidy

    def put(self, texts: Mapping[tuple[int, int], str]) -> None:
        """Enters texts by (row, column), as one step to undo. The caller checks the row limit."""
        rows, language = list(self.rows), self._document.locale.language
        changed: dict[int, dict[str, str]] = {}
        for (row, column), text in texts.items():
            field = self.fields[column]
            # Opening and closing a cell must not replace its value by the rounded one shown.
            if text.strip() != self.text(row, field):
                changed.setdefault(row, {})[field.name] = text.strip()
        for row, typed in changed.items():
            kept = {name: each for name, each in self.row_at(row).items() if name not in typed}
            draft = self._draft(
                kept | {name: Typed(text, language) for name, text in typed.items()}
            )
            for name, text in typed.items():
                if text:
                    field = self.rules.kind.fields[name]
                    # A value typed in the other unit system may be per metre or per foot.
                    is_assumed = isinstance(field.reader, PerWidth)
                    kept[name] = Typed(text, language, self._unit(field, draft), is_assumed)
            rows += [{}] * (row + 1 - len(rows))
            rows[row] = self.tidied(kept)
        self.change(rows)

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._count(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.fields)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.put({(index.row(), index.column()): str(value)})
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if role not in _HEADER_ROLES:
            return None
        locale = self._document.locale
        if orientation == Qt.Orientation.Vertical:
            if role != Role.DisplayRole:
                return None
            if section >= len(self.rows):
                return "+"
            return _ERROR_MARK * bool(self.problems(section)) + str(section + 1)
        field = self.fields[section]
        if role == Role.ToolTipRole:
            return plain_tip([locale.tr(field.help)])
        if (section, locale) not in self._headings:
            unit = unit_symbol(self._heading_unit(field), locale.language)
            label = "\n".join(self.heading_lines(locale.tr(field.label)))
            self._headings[section, locale] = f"{label}\n({unit})" if unit else label
        return self._headings[section, locale]

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in _CELL_ROLES:
            return None
        row, field = index.row(), self.fields[index.column()]
        locale, theme = self._document.locale, self._document.theme
        draft, problem = self._check(row).draft, self.problems(row).get(field.name)
        does_not_apply = bool(self.row_at(row)) and field.name not in draft.applicable
        match role:
            case Role.EditRole:
                return self.text(row, field)
            case Role.DisplayRole:
                text = self.text(row, field)
                if not text and self.row_at(row) and (default := draft.input(field.name)):
                    text = f"({value_text(field.name, default, locale)})"
                return _ERROR_MARK * bool(problem) + text
            case Role.ForegroundRole if problem:
                return QColor(theme.bad)
            case Role.ForegroundRole if does_not_apply or not draft.given(field.name):
                return QColor(theme.muted)
            case Role.BackgroundRole if problem or does_not_apply:
                return QColor(theme.bad_wash if problem else theme.window)
            case Role.ToolTipRole if problem:
                return plain_tip([self.cause(row, field.name)])
            case Role.AccessibleDescriptionRole if problem:
                return self.cause(row, field.name)
        return None

    def cause(self, row: int, name: str) -> str:
        """Returns the error message of one cell, with its field's label."""
        locale = self._document.locale
        label = locale.tr(self.rules.kind.fields[name].label)
        return locale.labelled(label, locale.cause(self.problems(row)[name]))
