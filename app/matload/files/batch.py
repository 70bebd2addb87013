"""A batch: the rows of a spreadsheet, and how each row's cells become typed fields."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from math import inf, prod
from pathlib import Path
from unicodedata import normalize

from matload.fields.member import MAT_IDENTITY_FIELDS
from matload.fields.named_rows import text_in
from matload.fields.supplier import is_weight_usually_known
from matload.fields.yard import NO_YARD, Yard
from matload.files.tabular.cells import (
    Cell,
    Formatted,
    Row,
    Uncalculated,
    cell_text,
    is_blank,
    is_typed,
)
from matload.files.tabular.headers import FileColumn, ListKind
from matload.files.tabular.split_numbers import ColumnContent, likely_splits
from matload.grammar.conditions import is_mat
from matload.grammar.field import Draft, Entries
from matload.grammar.money import period_in
from matload.grammar.numbers import (
    THOUSANDS_OR_DECIMALS,
    letters_and_digits,
    normalized_text,
    number_readings,
)
from matload.grammar.quantities import LONGEST_QUANTITY, Typed, read_quantity
from matload.grammar.readers import Count
from matload.model.notes import InputError, Problem, refusal
from matload.model.quantity import PCF, Kind, Quantity

# People type a leading apostrophe to keep Excel from turning text into a date.
_KEPT_AS_TEXT = re.compile(r"'\w")
# From lighter than dry cedar to four times a hardwood mat, which allows for steel and caked mud.
_WOOD_MAT_DENSITIES = (15 * PCF, 200 * PCF)


@dataclass(frozen=True, slots=True)
class Batch:
    """The rows of one worksheet or CSV file, with the field that each column holds.

    `columns` is by index in a row, and leaves out result columns from an earlier run. `language` is
    the one that numbers are read in. `sheets` names every worksheet that has a usable header.
    """

    path: Path
    sheet: str
    sheets: tuple[str, ...]
    headings: tuple[str, ...]
    columns: dict[int, FileColumn]
    rows: list[Row]
    language: str
    has_decimal_commas: bool
    kind: ListKind
    # In a comma-separated file, what the column after each column of numbers holds.
    contents: Mapping[int, ColumnContent]
    # Fields from the command line, for every row that does not give its own.
    given: Mapping[str, Typed]
    yard: Yard = NO_YARD
    separator: str = ""  # none in a workbook
    # Rows that were skipped as titles, totals or footnotes.
    passed_over: tuple[Row, ...] = ()
    # Whether the point in a text such as 1.800 may be a thousands separator.
    doubts_points: bool = False

    def entries(self, row: Row) -> dict[str, Typed]:
        """A row's cells as typed text, by field name. Raises InputError."""
        entries, problems = self.read(row)
        if problems:
            raise InputError(*problems)
        return entries

    def read(self, row: Row) -> tuple[dict[str, Typed], tuple[Problem, ...]]:
        """A row's usable cells as typed text by field name, and the problems with the others."""
        entries: dict[str, Typed] = {}
        problems: list[Problem] = []
        for index, column in self.columns_in(row).items():
            try:
                found = self._fields_in(row.cells[index], column)
            except InputError as error:
                problems += error.problems
                continue
            # Two columns may share a field, as in length (ft) and length (m).
            for name, typed in found.items():
                if entries.setdefault(name, typed) != typed:
                    problems.append(Problem(name, "given-twice"))
        if "weight" in entries and (problem := self._weight_problem(entries)):
            problems.append(problem)
        if self.doubts_points:
            problems += self._ambiguous_decimal_points(row, entries)
        extra = row.cells[len(self.headings) :]
        too_long = bool(extra) and any(cell_text(cell).strip() for cell in extra)
        if split := self._split_number_problem(row, entries, too_long):
            problems = [split]
        elif too_long:
            problems = [Problem("", "more-cells-than-header")]
        return entries, tuple(problems)

    def _fields_in(self, cell: Cell, column: FileColumn) -> dict[str, Typed]:
        """The fields that one cell gives. Raises InputError.

        That is usually its column's field. A mat's size gives three, and a price per day gives the
        rent.
        """
        if isinstance(cell, Uncalculated) and not (
            self.kind.holds_cases and column.field == "name"
        ):
            raise refusal(column.field, "formula-without-value")
        if isinstance(cell, Formatted) and cell.shown is None and not self.kind.is_text(column):
            raise refusal(column.field, "format-changes-number", number=cell_text(cell))
        if (typed := self._typed(cell, column)) is None:
            return {}
        if column.is_size or (column.field in ("size", "length") and _is_mat_size(typed)):
            return mat_size(typed)
        is_rent = column.field == "price" and period_in(
            normalized_text(typed.text[:LONGEST_QUANTITY])
        )
        return {"rent" if is_rent else column.field: typed}

    def shared(self, own: Entries) -> dict[str, Typed]:
        """The `given` fields that a row takes: those that apply and that it does not override."""
        if not self.given:
            return {}
        fields, taken = self.kind.fields, set(own)
        if self.yard.get(text_in(own, "mat")):
            taken.update(MAT_IDENTITY_FIELDS)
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
        """A draft of a row, with the `given` fields and those of its yard mat added."""
        return self._draft({**self.shared(own), **own})

    def _draft(self, entries: Entries) -> Draft:
        with suppress(InputError):
            entries = self.yard.filled(entries)
        return self.kind.draft(entries)

    def columns_in(self, row: Row) -> dict[int, FileColumn]:
        """The columns that hold fields. A heading with two meanings takes the one for this row."""
        columns = {i: c for i, c in self.columns.items() if c.field and i < len(row.cells)}
        for index, column in list(columns.items()):
            if column.otherwise and (typed := self._typed(row.cells[index], column)):
                cells = {c.field: self._typed(row.cells[i], c) for i, c in columns.items()}
                entries = {name: each for name, each in cells.items() if each}
                if self._has_second_meaning(column, typed, entries):
                    columns[index] = column._replace(field=column.otherwise)
        return columns

    def _has_second_meaning(
        self, column: FileColumn, typed: Typed, entries: dict[str, Typed]
    ) -> bool:
        """Whether, in this row, the cell is the field `column.otherwise` and not its usual one."""
        if column.otherwise in entries or (column.field == "mat" and self.yard.get(typed.text)):
            return False
        if column.field != "mat" and self.kind.fields[column.field].applies(self.draft(entries)):
            return False
        del entries[column.field]
        return bool(self.draft(entries | {column.otherwise: typed}).input(column.otherwise))

    def _weight_problem(self, entries: Entries) -> Problem | None:
        """Why a column headed only "Weight" cannot be the mat's weight, as when it is a machine's.

        A column headed only "Mat" may be a tag, so it does not show that the mat is a yard's.
        """
        headings = (self.headings[i] for i, each in self.columns.items() if each.field == "weight")
        if not self.kind.holds_cases or any("mat" in normalized_text(each) for each in headings):
            return None
        if "mat" in map(letters_and_digits, self.headings) and not self.yard.get(
            text_in(entries, "mat")
        ):
            entries = {name: each for name, each in entries.items() if name != "mat"}
        draft = self.draft(entries)
        if is_weight_usually_known(draft) or not is_mat(draft):
            return None
        volume = prod(draft.number(side) or 0.0 for side in ("length", "width", "thickness"))
        least, most = (Quantity(density * volume, Kind.WEIGHT) for density in _WOOD_MAT_DENSITIES)
        weight = draft.number("weight")
        if weight and volume and not least.value <= weight <= most.value:
            return Problem("weight", "unlikely-weight", {"least": least, "most": most})
        return None

    def _ambiguous_decimal_points(self, row: Row, entries: dict[str, Typed]) -> Iterator[Problem]:
        """Problems for cells like 12.500, if both 12.5 and 12,500 are in the field's range."""
        for index, column in self.columns_in(row).items():
            text, name = row.cells[index], column.field
            if not is_typed(text) or "." not in text or self.kind.is_text(column):
                continue
            if name in entries and any("." in m[0] for m in THOUSANDS_OR_DECIMALS.finditer(text)):
                # Try both readings: 12.500 becomes the decimal 12,5000 and the whole number 12500.
                meant = (THOUSANDS_OR_DECIMALS.sub(form, text) for form in (r"\1,\g<2>0", r"\1\2"))
                small, large = (
                    self.draft(entries | {name: entries[name]._replace(text=each)}).input(name)
                    for each in meant
                )
                if small and large:
                    details = {"text": text.strip(), "small": small.text, "large": large.text}
                    yield Problem(name, "ambiguous", details)

    def _split_number_problem(
        self, row: Row, entries: dict[str, Typed], too_long: bool
    ) -> Problem | None:
        """A problem if two cells look like one number cut at its comma, and it is in range."""
        splits = likely_splits(row, self.columns, self.contents, too_long=too_long)
        for field, first, second, whole in splits:
            if field in entries:
                rejoined = {**entries, field: entries[field]._replace(text=whole)}
                found = self.draft(rejoined).input(field)
                if found and isinstance(found.value, Quantity | tuple):
                    details = {"first": first, "second": second, "whole": whole}
                    return Problem(field, "split-number", details)
        return None

    def _typed(self, cell: Cell, column: FileColumn) -> Typed | None:
        text = cell_text(cell).strip()
        if is_blank(text) and (column.field != "name" or not text):
            return None
        if self.kind.is_text(column):
            return Typed(on_one_line(normalize("NFC", text), column.field))
        if isinstance(cell, Formatted) and not isinstance(
            self.kind.fields[column.field].reader, Count
        ):
            text = cell.shown or text
        if _KEPT_AS_TEXT.match(text):
            text = text[1:]
        if self.has_decimal_commas and is_typed(cell):
            # Written 12,500, it is read as whichever of its two values suits the field.
            text = THOUSANDS_OR_DECIMALS.sub(r"\1,\2", text)
        # Under a heading such as "Deflection (L/)", 360 means L/360.
        if column.unit.startswith(("l/", "l /")) and text.isdigit():
            return Typed(f"L/{text}")
        return Typed(text, self.language, column.unit)


def on_one_line(text: str, field: str) -> str:
    """Joins an area's machines with semicolons, if the cell lists them one to a line."""
    if field != "machines":
        return text
    return "; ".join(filter(None, (line.strip(" ;,") for line in text.splitlines())))


# What separates the sides of a size: the "x" in "4 x 20", or "*", "by" or "par".
_BY = re.compile(r" ?(?:x|\*|\bby\b|\bpar\b) ?(?=[\d.,])")
# A final "m", "cm" or "mm".
_METRIC_UNIT = re.compile(r"(?<![a-z])[cm]?m$")


def sides_in(typed: Typed) -> list[str]:
    """The text of each side in a size such as 4' x 20' x 12". A single length gives one."""
    return _BY.split(normalized_text(typed.text[: LONGEST_QUANTITY + 1]))


def mat_size(typed: Typed) -> dict[str, Typed]:
    """The length, width and any thickness in one cell, as dealers list them. Raises InputError.

    The longest side is the length and the shortest the thickness. A metric unit after the last side
    applies to all of them. An inch mark does not, because 4x20x12" mixes feet and inches.
    """
    texts = sides_in(typed)
    unclear = refusal("length", "not-a-mat-size", text=typed.text[:60])
    if len(texts) not in (2, 3):
        raise unclear
    metric = _METRIC_UNIT.search(texts[-1])
    unit = metric[0] if metric and all(map(number_readings, texts[:-1])) else typed.unit

    def inches(side: Typed) -> float:
        # Only the order matters here, and 1,200 mm is longer than 300 mm in either language.
        return read_quantity(side._replace(language="en"), Kind.LENGTH, 0, inf).value

    try:
        sides = sorted((Typed(text, typed.language, unit) for text in texts), key=inches)
    except InputError:
        raise unclear from None
    return dict(zip(("length", "width", "thickness"), reversed(sides), strict=False))


def _is_mat_size(typed: Typed) -> bool:
    """Whether the text has three sides, the first with a unit. A plank's 2x10x16' does not."""
    return len(sides := sides_in(typed)) == 3 and sides[0].endswith(("'", "ft", "pi", "m"))
