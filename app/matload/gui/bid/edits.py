"""Edits a bid's lists, and updates the other lists that an edit affects."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from matload.bids.answer import Bid
from matload.bids.areas import ground_row
from matload.bids.fleet import machine_name
from matload.bids.site import KINDS, Which
from matload.fields.named_rows import name_key, text_in
from matload.files.job import with_bid
from matload.files.lists import read_list
from matload.files.saved_bid import NO_BID, BidLists
from matload.grammar.field import Entries
from matload.gui.document import Document
from matload.model.notes import InputError

Rows = tuple[Entries, ...]
_BY = re.compile(r"\s*(?:[x×*]|\bby\b|\bpar\b|\bsur\b)\s*(?=[\d.,])", re.IGNORECASE)
_UNIT = re.compile(r"[^\d.,\s]+\.?$")


def lists_of(document: Document) -> BidLists:
    """Returns the job's bid. An empty one has this computer's yard, until it is edited."""
    bid = document.job.bid
    return BidLists(yard=document.kept_yard.rows) if bid == NO_BID else bid


def change_lists(document: Document, lists: BidLists, gesture: str = "") -> None:
    """Puts new lists in the job's bid, as one step to undo."""
    document.change_job(with_bid(document.job, lists), gesture=gesture)


def with_rows(lists: BidLists, which: Which, rows: Rows) -> BidLists:
    """Replaces one list's rows. Areas that name a renamed machine or mat get its new name."""
    if which is Which.FLEET:
        areas = _following(lists.areas, "machines", _renamed(lists.fleet, rows))
        return replace(lists, fleet=rows, areas=areas)
    if which is Which.YARD:
        areas = _following(lists.areas, "mat", _renamed(lists.yard, rows))
        return replace(lists, yard=rows, areas=areas)
    return replace(lists, areas=rows)


def _renamed(before: Rows, after: Rows) -> dict[str, str]:
    """The new names, by the key of the old."""
    if len(before) != len(after):
        return {}
    old, new = (list(map(machine_name, rows)) for rows in (before, after))
    old_keys, new_keys = set(map(name_key, old)), set(map(name_key, new))
    return {
        name_key(was): now
        for was, now in zip(old, new, strict=True)
        if was and now and ";" not in now
        if name_key(was) not in new_keys and name_key(now) not in old_keys
    }


def _following(areas: Rows, field: str, renamed: dict[str, str]) -> Rows:
    def followed(row: Entries) -> Entries:
        old = [each.strip() for each in text_in(row, field).split(";")]
        new = [renamed.get(name_key(each), each) for each in old]
        return row if new == old else {**row, field: "; ".join(new)}

    return tuple(map(followed, areas))


def length_and_width(text: str) -> tuple[str, str] | None:
    """Splits a size such as "100 x 60" or "30 × 18 m", where one unit serves both."""
    parts = _BY.split(text.strip())
    if len(parts) != 2 or not parts[0]:
        return None
    length, width = parts
    units = [found[0] if (found := _UNIT.search(each)) else "" for each in parts]
    return (
        length if units[0] else f"{length} {units[1]}".strip(),
        width if units[1] else f"{width} {units[0]}".strip(),
    )


def on_ground(row: Entries, ground: Entries) -> Entries:
    """Returns an area's row with its ground replaced."""
    old = ground_row(row)
    return {name: text for name, text in row.items() if name not in old} | dict(ground)


def left_on_old_ground(before: Rows, after: Rows, place: int) -> list[int]:
    """The other areas that still have the ground which the one at `place` had."""
    old, new = ground_row(before[place]), ground_row(after[place])
    if not old or not new or old == new:
        return []
    return [other for other, row in enumerate(after) if ground_row(row) == old]


def could_share(bid: Bid) -> set[str]:
    """Returns the governing machines that are rated without the whole mat sharing their load."""
    return {
        name
        for each in bid.areas
        if each.area and "sharing" not in each.area.entries and each.governing
        if each.governing.could_share
        for name, rating in each.ratings.items()
        if rating.could_share
    }


def with_sharing(lists: BidLists, machines: set[str]) -> BidLists:
    """Returns the lists with load sharing assumed for these machines."""
    rows = ({**x, "sharing": "mat"} if machine_name(x) in machines else x for x in lists.fleet)
    return replace(lists, fleet=tuple(rows))


def list_in(path: Path, language: str, shown: Which) -> Which:
    """Guesses which list a file holds from its headings. A tie goes to the list that is shown."""

    def headings_known(which: Which) -> int:
        try:
            columns = read_list(path, KINDS[which], language).batch.columns
        except InputError:
            return 0
        return sum(each.field in KINDS[which].fields for each in columns.values())

    return max(Which, key=lambda each: (headings_known(each), each is shown))


def merged(rows: Sequence[Entries], newer: Sequence[Entries]) -> Rows:
    """Returns the rows, with each of `newer` replacing the row of its name or added at the end."""
    named = {key: row for row in newer if (key := name_key(text_in(row, "name")))}
    kept = [named.pop(name_key(text_in(row, "name")), row) for row in rows]
    return (*kept, *named.values())
