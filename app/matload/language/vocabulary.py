"""The type in which each module of `words` lists its English text."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

_NONE: Mapping[str, str] = MappingProxyType({})


class Vocabulary(NamedTuple):
    """The English text for one topic's codes, with other spellings that users may type."""

    terms: Mapping[str, str] = _NONE  # choices, limits and other names
    notes: Mapping[str, str] = _NONE
    problems: Mapping[str, str] = _NONE  # the name of the field or the file goes in front
    steps: Mapping[str, str] = _NONE
    sources: Mapping[str, str] = _NONE  # an unlisted one, as "NDS 3.5.2", prints as it is
    titles: Mapping[str, str] = _NONE  # documents cited, by a source's code or first word
    # Other ways to type a choice, by its code, in either language: "timber": "crane mat|bois".
    spellings: Mapping[str, str] = _NONE
    # Other headings of a field's column, by its name: "on-hand": "stock|quantity".
    headings: Mapping[str, str] = _NONE
    french_headings: Mapping[str, str] = _NONE
