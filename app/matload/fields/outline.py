"""A draft of a case's fields."""

from collections.abc import Collection

from matload.fields.field_list import CASE_FIELDS
from matload.grammar.field import Draft, Entries


def case_draft(entries: Entries, droppable: Collection[str] = ()) -> Draft:
    return Draft(CASE_FIELDS, entries, droppable)
