"""Keeps the meaning of a supplier's metric value that was saved without its width.

Releases up to 1.1 read such a value as per foot. Today it would be read as per metre. So on opening
it is kept per foot and marked as assumed, and on saving a new value always gets its width.
"""

from collections.abc import Callable
from contextlib import suppress

from matload.fields.layers import copies_text, read_copies
from matload.fields.supplier import PER_WIDTH
from matload.grammar.field import Entries
from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount
from matload.grammar.supplied import ASSUMED, PerWidth
from matload.model.notes import InputError

_Change = Callable[[PerWidth, Typed], str | None]


def as_opened(fields: Entries) -> dict[str, str | Typed]:
    """The fields of a saved case or yard row, with the meaning that they were saved with."""
    return _converted_fields(fields, _text_on_opening)


def as_saved(fields: Entries) -> dict[str, str | Typed]:
    """The fields to write to a file, in a form that every release reads as the same strength."""
    return _converted_fields(fields, _text_on_saving)


def _lacks_width(reader: PerWidth, typed: Typed) -> bool:
    unit = reader.without_width(typed)
    return unit is not None and unit.system == "si"


def _text_on_opening(reader: PerWidth, typed: Typed) -> str | None:
    return f"{Amount.read(reader, typed).text}/ft{ASSUMED}" if _lacks_width(reader, typed) else None


def _text_on_saving(reader: PerWidth, typed: Typed) -> str | None:
    if typed.text.endswith(f"/ft{ASSUMED}"):
        return typed.text.removesuffix(f"/ft{ASSUMED}")
    width_is_in_heading = typed.unit.startswith("/")
    return reader.read(typed).text if width_is_in_heading or _lacks_width(reader, typed) else None


def _converted_text(name: str, entry: str | Typed, change: _Change) -> str | None:
    """The new text for a field, or None if it needs no change or cannot be read."""
    if name in PER_WIDTH:
        with suppress(InputError):
            return change(PER_WIDTH[name], Typed(entry) if isinstance(entry, str) else entry)
    return None


def _converted_fields(fields: Entries, change: _Change) -> dict[str, str | Typed]:
    changed = {name: _converted_text(name, each, change) or each for name, each in fields.items()}
    if isinstance(below := fields.get("crossed-mats"), str):
        old = read_copies(below)
        new = {
            mat: {name: _converted_text(name, text, change) or text for name, text in copy.items()}
            for mat, copy in old.items()
        }
        changed["crossed-mats"] = below if new == old else copies_text(new)
    return changed
