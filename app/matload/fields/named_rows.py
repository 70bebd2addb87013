"""Helpers for lists whose rows have unique names, such as a yard or a fleet."""

import re
from collections.abc import Iterable, Sequence
from itertools import count

from matload.grammar.field import Entries
from matload.grammar.numbers import normalized_text

_ENDS_IN_NUMBER = re.compile(r"(.*(?:[^\W\d]|[\s#-]))(\d{1,6})")
_COPY_SUFFIX = re.compile(r" \(\d{1,3}\)$")


def text_in(entries: Entries, field: str) -> str:
    """The text typed in a field, without surrounding spaces, or "" if there is none."""
    typed = entries.get(field, "")
    return (typed if isinstance(typed, str) else typed.text).strip()


def name_key(name: str) -> str:
    """A key under which names are equal if they differ only in capitals, accents or spaces."""
    return normalized_text(name).replace(" ", "")


def repeated_names(rows: Iterable[Entries]) -> set[int]:
    """The indexes of the rows that repeat an earlier row's name."""
    first: dict[str, int] = {}
    return {
        place
        for place, row in enumerate(rows)
        if (key := name_key(text_in(row, "name"))) and first.setdefault(key, place) != place
    }


def unused_name(name: str, rows: Iterable[Entries]) -> str:
    """A name like this one that no row has: Pad 1 gives Pad 2, and Oak 12 gives Oak 12 (2).

    A final number is counted up only if the list has number 1 of that series. Otherwise it may be a
    size or a model.
    """
    taken = {name_key(text_in(row, "name")) for row in rows}
    if name_key(name) not in taken:
        return name
    serial = _ENDS_IN_NUMBER.fullmatch(name)
    if serial and name_key(f"{serial[1]}{1:0{_digits(serial[2])}}") in taken:
        tries = (f"{serial[1]}{n:0{_digits(serial[2])}}" for n in count(int(serial[2])))
    else:
        tries = (f"{_COPY_SUFFIX.sub('', name)} ({number})" for number in count(2))
    return next(each for each in tries if name_key(each) not in taken)


def _digits(number: str) -> int:
    """The width to pad a number to, so that Pad 01 is followed by Pad 02."""
    return len(number) if number.startswith("0") else 1


def name_stem(name: str) -> str:
    """The name without its final number, which it shares with names made by `unused_name`."""
    return name_key(_COPY_SUFFIX.sub("", name).rstrip("0123456789"))


def renamed_rows(before: Sequence[Entries], after: Sequence[Entries]) -> dict[str, str]:
    """The rows that one edit renamed, as a map from the old name's key to the new one's."""
    old, new = ([name_key(text_in(row, "name")) for row in rows] for rows in (before, after))
    if len(old) != len(new):
        return {}
    return {
        was: now
        for was, now in zip(old, new, strict=True)
        if was and now and was != now and was not in new and now not in old
    }
