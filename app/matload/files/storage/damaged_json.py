"""Recovers what it can from a JSON object that was cut short or badly edited."""

import json
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

# Finds the trailing comma in [1, 2,]. Strings are matched too, so that commas in them are kept.
_STRING_OR_TRAILING_COMMA = re.compile(r'("(?:[^"\\\n]|\\.)*")|,(?=\s*[}\]])')
_DECODER = json.JSONDecoder()


def salvaged(text: str, keys: Collection[str]) -> dict[str, Any]:
    """Returns the values of `keys` that can still be parsed, or the whole object if it can be.

    From a damaged list, it keeps each intact object whose first key is "name".
    """
    text = _STRING_OR_TRAILING_COMMA.sub(lambda found: found[1] or "", text)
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
