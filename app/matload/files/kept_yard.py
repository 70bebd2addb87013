"""The yard that is saved on this computer, in yard.json."""

import json
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from matload.fields.named_rows import name_key, text_in
from matload.fields.saved_widths import as_opened, as_saved
from matload.fields.yard import MOST_MATS, YARD_FIELDS, Yard, YardMat, mats_used, yard_mat
from matload.files.storage.damaged_json import salvaged
from matload.files.storage.disk import copy_aside, read_file, write_file
from matload.files.storage.encoding import decoded
from matload.grammar.field import Entries
from matload.grammar.quantities import Typed
from matload.language.catalogue import LANGUAGES
from matload.model.notes import InputError, refusal

_MEGABYTES = 5
_MALFORMED_JSON_ERRORS = (ValueError, TypeError, KeyError, AttributeError, RecursionError)


class KeptRows(NamedTuple):
    """The rows of the yard file.

    If the file was damaged, `rows` are those recovered and `damage` says where the original is.
    """

    rows: tuple[Entries, ...]
    damage: InputError | None = None


def read_kept(path: Path) -> KeptRows:
    """Reads the yard file. A damaged one is copied aside, and rewritten with what is recovered.

    Raises InputError if it cannot be read, and then it must not be overwritten.
    """
    if not os.path.lexists(path):
        return KeptRows(())
    data = read_file(path, _MEGABYTES)
    with suppress(*_MALFORMED_JSON_ERRORS):
        return KeptRows(tuple(map(_row, json.loads(decoded(data))["rows"])))
    rows, found = [], salvaged(decoded(data), ("rows",)).get("rows")
    for each in found if isinstance(found, list) else ():
        with suppress(*_MALFORMED_JSON_ERRORS):
            rows.append(_row(each))
    aside = copy_aside(path, data)
    write_kept(path, rows)
    damage = refusal("", "kept-list-damaged", file=path.name, count=len(rows), aside=str(aside))
    return KeptRows(tuple(rows), damage)


def _row(kept: Any) -> Entries:
    return as_opened({name: _typed(each) for name, each in kept.items()})


def _typed(kept: object) -> str | Typed:
    match kept:
        case str():
            return kept
        case [str(text), str(language), str(unit)] if language in LANGUAGES:
            return Typed(text, language, unit)
    raise TypeError(kept)


def write_kept(path: Path, rows: Sequence[Entries]) -> None:
    """Writes the yard file. Raises InputError."""
    kept = [
        {
            name: each if isinstance(each, str) else [each.text, each.language, each.unit]
            # The name comes first, because recovery finds rows by it in a damaged file.
            for name, each in sorted(as_saved(row).items(), key=lambda item: item[0] != "name")
        }
        for row in rows
    ]
    write_file(path, json.dumps({"version": 1, "rows": kept}, indent=1).encode())


@lru_cache(maxsize=2 * MOST_MATS)  # a yard of 500 mats takes 74 ms to read, and 2 ms from here
def _mat_of(row: tuple[tuple[str, str | Typed], ...]) -> YardMat | None:
    try:
        return yard_mat(dict(row))
    except InputError:
        return None


def _yard_fields_only(row: Entries) -> Entries:
    return {name: text for name, text in row.items() if name in YARD_FIELDS}


def merged_edits(
    base: Sequence[Entries], ours: Sequence[Entries], theirs: Sequence[Entries]
) -> list[Entries]:
    """Merges two windows' edits of the rows in `base`. If both changed a mat, ours is kept."""
    if theirs == base:
        return list(ours)

    def key(row: Entries) -> str:
        return name_key(text_in(row, "name"))

    changed = {key(row): row for row in theirs if row not in base}
    rows = []
    for row in ours:
        newer = changed.pop(key(row), None)
        if row not in base or row in theirs:
            rows.append(row)
        elif newer:
            rows.append(newer)
    return [*rows, *changed.values()]


class KeptYard:
    """The yard file's rows, kept in step with the disk and with other windows.

    `rows` are as typed, so some may be invalid. `error` is the last failure to read or write the
    file, or None.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        self._places: dict[str, int] = {}
        self._on_disk: tuple[Entries, ...] = ()
        self.rows: tuple[Entries, ...] = ()
        self.error: InputError | None = None
        self.reload()

    @property
    def unsaved(self) -> bool:
        """Whether the rows differ from those on disk."""
        return self.rows != self._on_disk

    def reload(self) -> None:
        """Takes in other windows' edits, and writes any of ours that are not yet saved."""
        try:
            found, self.error = read_kept(self._path)
            base, self._on_disk = self._on_disk, tuple(map(_yard_fields_only, found[:MOST_MATS]))
            if self.rows == base:
                self._set_rows(self._on_disk)
            else:
                self._set_rows(merged_edits(base, self.rows, self._on_disk))
            if self.unsaved:
                write_kept(self._path, self.rows)
                self._on_disk = self.rows
        except InputError as error:  # never overwrite an unreadable file: it may be a whole yard
            self.error = error

    def put(self, rows: Sequence[Entries]) -> None:
        """Replaces the rows, and saves them."""
        self._set_rows(rows)
        self.reload()

    def _set_rows(self, rows: Sequence[Entries]) -> None:
        if tuple(rows) != self.rows:
            self.rows, self._places = tuple(rows), {}
            for place, row in enumerate(rows):
                if name := text_in(row, "name"):
                    self._places.setdefault(name_key(name), place)

    @property
    def names(self) -> list[str]:
        """The names of the rows, each once."""
        return [text_in(self.rows[place], "name") for place in self._places.values()]

    def place(self, name: str) -> int | None:
        """The index of the row with this name, or None."""
        return self._places.get(name_key(name))

    def mat(self, name: str) -> YardMat | None:
        """The mat with this name, or None if there is no such row or it is invalid."""
        if (place := self.place(name)) is None:
            return None
        return _mat_of(tuple(self.rows[place].items()))

    def holds(self, used: YardMat) -> bool:
        """Whether the yard has a mat with the same name and values as this one."""
        ours = self.mat(used.name)
        return ours is not None and ours.is_same_as(used)

    def for_cases(self, cases: Iterable[Entries] = ()) -> Yard:
        """A Yard of the valid rows, plus the mats that these cases have copies of."""
        return Yard(tuple(filter(None, map(self.mat, self.names)))).with_mats(mats_used(cases))
