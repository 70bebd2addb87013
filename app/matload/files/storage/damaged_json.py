"""What can still be read in a JSON object that was cut short, or spoilt in an editor."""

import json
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

_STRING_OR_LAST_COMMA = re.compile(r'("(?:[^"\\\n]|\\.)*")|,(?=\s*[}\]])')
_DECODER = json.JSONDecoder()


def salvaged(text: str, keys: Collection[str]) -> dict[str, Any]:
    """The values of `keys` that are whole. Of a list that is not, the named objects that are."""
    text = _STRING_OR_LAST_COMMA.sub(lambda found: found[1] or "", text)
    with suppress(ValueError, RecursionError):
        if isinstance(whole := json.loads(text), dict):
            return whole
    values: dict[str, Any] = {}
    starts = list(re.finditer(rf'"({"|".join(keys)})"\s*:\s*', text))
    ends = [each.start() for _, each in pairwise(starts)]
    for start, end in zip(starts, [*ends, len(text)], strict=False):
        try:
            values[start[1]] = _DECODER.raw_decode(text, start.end())[0]
        except (ValueError, RecursionError):
            if named := list(_named_objects(text[start.end() : end])):
                values[start[1]] = named
    return values


def _named_objects(text: str) -> Iterator[object]:
    for start in re.finditer(r'\{\s*"name"', text):
        with suppress(ValueError, RecursionError):
            yield _DECODER.raw_decode(text, start.start())[0]
