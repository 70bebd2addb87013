"""Cases that differ only in their figures, as a batch's rows do, share most of their reading."""

from collections.abc import Collection
from contextlib import suppress
from functools import lru_cache

from matload.fields.field_list import CASE_FIELDS
from matload.grammar.field import Draft, Entries, Field
from matload.grammar.quantities import Typed
from matload.model.case import Input

# Stands for any text. No field can be typed so.
_FIGURE = Typed("\0figure")


class _RestsOnFigureError(Exception):
    pass


class _Outline(Draft):
    """Holds the reading of each field that comes out the same whatever the figures are."""

    def __init__(self, entries: Entries, droppable: Collection[str]) -> None:
        super().__init__(CASE_FIELDS, entries, droppable)
        for name in CASE_FIELDS:
            with suppress(_RestsOnFigureError):
                self.input(name)
        self._open = [name for name in CASE_FIELDS if name not in self._inputs]
        self._listed = [name for name in CASE_FIELDS if self._inputs.get(name, _FIGURE)]

    def _read(self, field: Field) -> Input | None:
        if self._typed.get(field.name) is _FIGURE:
            raise _RestsOnFigureError
        return super()._read(field)


def case_draft(entries: Entries, droppable: Collection[str] = ()) -> Draft:
    """The same as `Draft(CASE_FIELDS, entries, droppable)`, but quicker for a case like another."""
    outlined = tuple((n, _FIGURE if _varies(n, each) else each) for n, each in entries.items())
    draft = Draft(CASE_FIELDS, entries, droppable)
    draft.start_from(_outline(outlined, frozenset(droppable)))
    return draft


def _varies(name: str, typed: str | Typed) -> bool:
    """A wrong guess only costs time."""
    text = typed if isinstance(typed, str) else typed.text
    return bool(text.strip()) if name == "name" else name != "case" and any(map(str.isdigit, text))


@lru_cache(maxsize=128)
def _outline(entries: tuple[tuple[str, str | Typed], ...], droppable: frozenset[str]) -> Draft:
    return _Outline(dict(entries), droppable)
