"""A batch: rows under a header that names fields, and what each row's cells say."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from matload.fields.declared.member import WHICH_MAT
from matload.fields.field import Draft, Entries
from matload.fields.grammar.numbers import THOUSANDS_OR_DECIMALS
from matload.fields.grammar.quantities import Typed
from matload.fields.named_rows import text_in
from matload.fields.yard import NO_YARD, Yard
from matload.files.tabular.cells import Cell, Row, Uncalculated, cell_text, is_blank
from matload.files.tabular.headers import Column, ListKind
from matload.files.tabular.split_numbers import Holds, likely_splits
from matload.model.notes import InputError, Problem
from matload.model.quantity import Quantity

# Typed to keep Excel from making it a date.
_KEPT_AS_TEXT = re.compile(r"'\w")


@dataclass(frozen=True, slots=True)
class Batch:
    """`language` is the one that its numbers are read in. `sheets` are all that hold a batch.

    `columns` is by place in a row, and leaves out the results of an earlier run.
    """

    path: Path
    sheet: str
    sheets: tuple[str, ...]
    headings: tuple[str, ...]
    columns: dict[int, Column]
    rows: list[Row]
    language: str
    has_decimal_commas: bool
    kind: ListKind
    # Only where commas part the cells: what follows each column of numbers.
    contents: Mapping[int, Holds]
    # For every row that does not give its own.
    given: Mapping[str, Typed]
    yard: Yard = NO_YARD

    def entries(self, row: Row) -> dict[str, Typed]:
        """Raises InputError."""
        entries, problems = self.read(row)
        if problems:
            raise InputError(*problems)
        return entries

    def read(self, row: Row) -> tuple[dict[str, Typed], tuple[Problem, ...]]:
        """The cells that can be taken as typed text, and what is wrong with the others."""
        entries: dict[str, Typed] = {}
        problems: list[Problem] = []
        for index, column in self.columns_in(row).items():
            cell = row.cells[index]
            if isinstance(cell, Uncalculated) and not self.kind.is_text(column):
                problems.append(Problem(column.field, "formula-without-value"))
            # Two columns may share a field, as in length (ft) and length (m).
            elif (typed := self._typed(cell, column)) and (
                entries.setdefault(column.field, typed) != typed
            ):
                problems.append(Problem(column.field, "given-twice"))
        if self.has_decimal_commas:
            problems += self._doubtful_points(row, entries)
        extra = row.cells[len(self.headings) :]
        too_long = bool(extra) and any(cell_text(cell).strip() for cell in extra)
        if split := self._split(row, entries, too_long):
            problems = [split]
        elif too_long:
            problems = [Problem("", "more-cells-than-header")]
        return entries, tuple(problems)

    def shared(self, own: Entries) -> dict[str, Typed]:
        """The fields for all rows that this one takes: they apply, and it has no other."""
        if not self.given:
            return {}
        fields, taken = self.kind.fields, set(own)
        if self.yard.get(text_in(own, "mat")):
            taken.update(WHICH_MAT)
        shared = {
            name: typed
            for name, typed in self.given.items()
            if taken.isdisjoint(
                (name, *(["product"] if name == "mat" else fields[name].outdated_by))
            )
        }
        draft = self._draft({**shared, **own}) if shared else None
        return {
            name: each for name, each in shared.items() if draft and fields[name].applies(draft)
        }

    def draft(self, own: Entries) -> Draft:
        """A row with what it takes from the flags and from the yard, as far as that can be had."""
        return self._draft({**self.shared(own), **own})

    def _draft(self, entries: Entries) -> Draft:
        with suppress(InputError):
            entries = self.yard.filled(entries)
        return self.kind.draft(entries)

    def columns_in(self, row: Row) -> dict[int, Column]:
        """Those of fields. A heading with two meanings has the one that suits this row."""
        columns = {i: c for i, c in self.columns.items() if c.field and i < len(row.cells)}
        for index, column in list(columns.items()):
            if column.otherwise and (typed := self._typed(row.cells[index], column)):
                cells = {c.field: self._typed(row.cells[i], c) for i, c in columns.items()}
                entries = {name: each for name, each in cells.items() if each}
                if self._means_otherwise(column, typed, entries):
                    columns[index] = column._replace(field=column.otherwise)
        return columns

    def _means_otherwise(self, column: Column, typed: Typed, entries: dict[str, Typed]) -> bool:
        if column.otherwise in entries or (column.field == "mat" and self.yard.get(typed.text)):
            return False
        if column.field != "mat" and self.kind.fields[column.field].applies(self.draft(entries)):
            return False
        del entries[column.field]
        return bool(self.draft(entries | {column.otherwise: typed}).input(column.otherwise))

    def _doubtful_points(self, row: Row, entries: dict[str, Typed]) -> Iterator[Problem]:
        """Beside 5,5 the point of 12.500 may mark thousands. Only a field's range can tell."""
        for index, column in self.columns_in(row).items():
            text, name = row.cells[index], column.field
            if not isinstance(text, str) or "." not in text or self.kind.is_text(column):
                continue
            if name in entries and any("." in m[0] for m in THOUSANDS_OR_DECIMALS.finditer(text)):
                meant = (THOUSANDS_OR_DECIMALS.sub(form, text) for form in (r"\1,\g<2>0", r"\1\2"))
                small, large = (
                    self.draft(entries | {name: entries[name]._replace(text=each)}).input(name)
                    for each in meant
                )
                if small and large:
                    details = {"text": text.strip(), "small": small.text, "large": large.text}
                    yield Problem(name, "ambiguous", details)

    def _split(self, row: Row, entries: dict[str, Typed], too_long: bool) -> Problem | None:
        """Two cells are taken for one number only if that number suits the field."""
        splits = likely_splits(row, self.columns, self.contents, too_long=too_long)
        for field, first, second, whole in splits:
            if field in entries:
                mended = {**entries, field: entries[field]._replace(text=whole)}
                found = self.draft(mended).input(field)
                if found and isinstance(found.value, Quantity | tuple):
                    details = {"first": first, "second": second, "whole": whole}
                    return Problem(field, "split-number", details)
        return None

    def _typed(self, cell: Cell, column: Column) -> Typed | None:
        text = cell_text(cell).strip()
        if is_blank(text) and (column.field != "name" or not text):
            return None
        if self.kind.is_text(column):
            return Typed(text)
        if _KEPT_AS_TEXT.match(text):
            text = text[1:]
        if self.has_decimal_commas and isinstance(cell, str):
            # Written 12,500, it is read as whichever of its two values suits the field.
            text = THOUSANDS_OR_DECIMALS.sub(r"\1,\2", text)
        if column.unit.startswith(("l/", "l /")) and text.isdigit():
            return Typed(f"L/{text}")
        return Typed(text, self.language, column.unit)
