"""A list that is kept between starts, as it was typed, bad cells and all."""

import json
import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from matload.fields.saved_widths import as_opened, as_saved
from matload.files.damaged_json import decoded, salvaged
from matload.files.disk import copy_aside, read_file, write_file
from matload.grammar.field import Entries
from matload.grammar.quantities import Typed
from matload.language.catalogue import LANGUAGES
from matload.model.notes import InputError, refusal

_MEGABYTES = 5
_MALFORMED = (ValueError, TypeError, KeyError, AttributeError, RecursionError)


class KeptRows(NamedTuple):
    """`damage` says where a damaged file was set aside. `rows` are then what could be saved."""

    rows: tuple[Entries, ...]
    damage: InputError | None = None


def read_kept(path: Path) -> KeptRows:
    """Raises InputError, and then the file must not be written over."""
    if not os.path.lexists(path):
        return KeptRows(())
    data = read_file(path, _MEGABYTES)
    with suppress(*_MALFORMED):
        return KeptRows(tuple(map(_row, json.loads(decoded(data))["rows"])))
    rows, found = [], salvaged(decoded(data), ("rows",)).get("rows")
    for each in found if isinstance(found, list) else ():
        with suppress(*_MALFORMED):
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
