"""The yard that this computer keeps."""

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
from matload.files.encoding import decoded
from matload.files.storage.damaged_json import salvaged
from matload.files.storage.disk import copy_aside, read_file, write_file
from matload.grammar.field import Entries
from matload.grammar.quantities import Typed
from matload.language.catalogue import LANGUAGES
from matload.model.notes import InputError, refusal

_MEGABYTES = 5
_MALFORMED_JSON_ERRORS = (ValueError, TypeError, KeyError, AttributeError, RecursionError)


class KeptRows(NamedTuple):
    """`damage` says where a damaged file was set aside. `rows` are then what could be saved."""

    rows: tuple[Entries, ...]
    damage: InputError | None = None


def read_kept(path: Path) -> KeptRows:
    """Raises InputError, and then the file must not be written over."""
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
    """Raises InputError."""
    kept = [
        {
            name: each if isinstance(each, str) else [each.text, each.language, each.unit]
            # A row is salvaged by its name, which must come first.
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


def both_edits(
    base: Sequence[Entries], ours: Sequence[Entries], theirs: Sequence[Entries]
) -> list[Entries]:
    """Two windows' edits of `base`. Where both changed one mat, ours holds."""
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
    """`rows` are as typed, and some may be bad. Each is read only when its mat is wanted.

    `error` says what went wrong with the file, the last time that it was tried.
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
        return self.rows != self._on_disk

    def reload(self) -> None:
        """Takes in other windows' edits, and writes any of ours that are not yet saved."""
        try:
            found, self.error = read_kept(self._path)
            base, self._on_disk = self._on_disk, tuple(map(_yard_fields_only, found[:MOST_MATS]))
            if self.rows == base:
                self._set_rows(self._on_disk)
            else:
                self._set_rows(both_edits(base, self.rows, self._on_disk))
            if self.unsaved:
                write_kept(self._path, self.rows)
                self._on_disk = self.rows
        except InputError as error:  # a file that cannot be read may hold a whole yard
            self.error = error

    def put(self, rows: Sequence[Entries]) -> None:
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
        return [text_in(self.rows[place], "name") for place in self._places.values()]

    def place(self, name: str) -> int | None:
        return self._places.get(name_key(name))

    def mat(self, name: str) -> YardMat | None:
        """None if there is no such row, or if it is bad."""
        if (place := self.place(name)) is None:
            return None
        return _mat_of(tuple(self.rows[place].items()))

    def holds(self, used: YardMat) -> bool:
        ours = self.mat(used.name)
        return ours is not None and ours.is_same_as(used)

    def for_cases(self, cases: Iterable[Entries] = ()) -> Yard:
        """Its good rows, with the mats that these cases hold."""
        return Yard(tuple(filter(None, map(self.mat, self.names)))).with_mats(mats_used(cases))
