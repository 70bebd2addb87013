"""Reads a bid's lists into a site. A bad row is reported, and the other rows are still used."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from typing import NamedTuple, TypeAlias, TypeVar

from matload.bids.areas import Area, AreaKind, area_of
from matload.bids.fleet import FleetMachine, fleet_machine, machine_name
from matload.bids.from_takeoff import sized_name
from matload.bids.spreadsheets import AREAS, FLEET
from matload.bids.terms import Terms, default_terms, terms_of
from matload.fields.named_rows import name_key, text_in
from matload.fields.yard import Yard, yard_mat
from matload.files.lists import ListFile
from matload.files.saved_bid import BidLists
from matload.files.tabular.headers import ListKind
from matload.files.yard_file import YARD
from matload.grammar.conditions import inches_text
from matload.grammar.field import Entries
from matload.grammar.quantities import exact_text
from matload.model.machine import Footing, needs_pads
from matload.model.notes import InputError, Note, Problem, refusal
from matload.model.quantity import FOOT
from matload.products.catalogue import CATALOGUE
from matload.products.product import ValueSource
from matload.products.stock import MAT_PRODUCTS, stock_mats

T = TypeVar("T")
_WHOLE_FLEET = ("all", "tous", "toutes")


class Which(StrEnum):
    """One of a bid's three lists, named as in BidLists."""

    YARD = "yard"
    FLEET = "fleet"
    AREAS = "areas"


KINDS: Mapping[Which, ListKind] = {Which.YARD: YARD, Which.FLEET: FLEET, Which.AREAS: AREAS}


class BadRow(NamedTuple):
    """A row that could not be read.

    `place` counts its list's rows from 0. `number` is as its `file` or its table shows it.
    """

    which: Which
    place: int
    name: str
    problems: tuple[Problem, ...]
    number: int
    file: str = ""


class SiteArea(NamedTuple):
    """An area with the machines that use it.

    `area` is None for a bad row. `unread` names those of its machines that are bad rows.
    """

    name: str
    area: Area | None
    machines: tuple[FleetMachine, ...] = ()
    unread: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()


@dataclass(frozen=True, slots=True)
class Site:
    """A bid's yard, fleet, areas and terms, read and checked.

    With `term_problems`, `terms` are the defaults, and nothing is priced.
    """

    yard: Yard
    fleet: tuple[FleetMachine, ...]
    areas: tuple[SiteArea, ...]
    terms: Terms
    bad_rows: tuple[BadRow, ...] = ()
    term_problems: tuple[Problem, ...] = ()
    file_notes: tuple[Note, ...] = ()  # what was not read in the lists' files


Files: TypeAlias = Mapping[Which, ListFile]


@cache  # 29 ms, at each edit of a bid that has no yard
def makers_stock() -> Yard:
    """Returns the manufacturers' stock sizes, as the yard of a bid that has none."""
    rows = (
        {
            "name": sized_name(*size),
            "product": size.product,
            "length": f"{exact_text(size.length / FOOT)} ft",
            "thickness": inches_text(size.thickness),
        }
        for product in MAT_PRODUCTS
        if CATALOGUE[product].basis is ValueSource.MAKER
        for size in stock_mats(product)
    )
    return Yard(
        tuple(
            replace(
                each,
                entries={name: text for name, text in each.entries.items() if name != "mat"},
            )
            for each in map(yard_mat, rows)
        )
    )


def _built(
    lists: BidLists, which: Which, build: Callable[[Entries], T], files: Files
) -> Iterator[T | BadRow]:
    rows: Sequence[Entries] = getattr(lists, which)
    listed, names = files.get(which), set[str]()
    file = listed.batch.path.name if listed else ""
    for place, row in enumerate(rows):
        source = listed.rows[place] if listed else None
        unread = source.problems if source else ()
        if not unread and not any(text_in(row, field) for field in row):
            continue
        name = machine_name(row)
        try:
            if place >= (most := KINDS[which].most_rows):
                raise refusal("", "past-last-row", most=most)
            if unread:
                raise InputError(*unread)
            # A job keeps a doubtful cell with a question mark, which a choice's reader would skip.
            if doubted := [x for x in row if x != "name" and text_in(row, x).endswith("?")]:
                raise refusal(doubted[0], "cell-in-doubt")
            made = build(row)
            if name_key(name) in names:
                raise refusal("name", "name-taken")
        except InputError as error:
            yield BadRow(
                which, place, name, error.problems, source.number if source else place + 1, file
            )
        else:
            yield made
        names.add(name_key(name))


def read_site(lists: BidLists, files: Files | None = None) -> Site:
    """Reads a bid's lists, and never raises. `files` are those that they were just read from."""
    files = files or {}
    mats = list(_built(lists, Which.YARD, yard_mat, files))
    good_mats = tuple(each for each in mats if not isinstance(each, BadRow))
    yard = Yard(good_mats) if mats else makers_stock()
    fleet = list(_built(lists, Which.FLEET, fleet_machine, files))
    areas = list(_built(lists, Which.AREAS, lambda row: _site_area(row, fleet, yard), files))
    try:
        terms, term_problems = terms_of(lists.terms, lists.yard), tuple[Problem, ...]()
    except InputError as error:
        terms, term_problems = default_terms(lists.yard), error.problems
    return Site(
        yard,
        tuple(each for each in fleet if not isinstance(each, BadRow)),
        tuple(
            SiteArea(each.name, None, problems=each.problems) if isinstance(each, BadRow) else each
            for each in areas
        ),
        terms,
        tuple(each for each in (*mats, *fleet, *areas) if isinstance(each, BadRow)),
        term_problems,
        tuple(
            each.note
            for which in Which
            if getattr(lists, which)
            for each in lists.remarks.get(which, ())
        ),
    )


def _can_use(area: Area, machine: FleetMachine | BadRow) -> bool:
    """Whether a machine can work in an area. A bad row counts, since it could be any machine."""
    if isinstance(machine, BadRow):
        return True
    if area.kind is AreaKind.CRANE_PAD:
        return needs_pads(machine.footing)
    return area.kind is not AreaKind.CROSSING or machine.footing is not Footing.FLOAT


def _keys_in(name: str, known: set[str]) -> list[str]:
    """Returns the keys of the machines named, with commas between. Empty for "all"."""
    if (key := name_key(name)) in known:
        return [key]
    if key in _WHOLE_FLEET:
        return []
    keys = [each for each in map(name_key, name.split(",")) if each]
    if not keys or not known.issuperset(keys):
        raise refusal("machines", "not-in-fleet", name=name[:80])
    return keys


def _site_area(row: Entries, fleet: Sequence[FleetMachine | BadRow], yard: Yard) -> SiteArea:
    area = area_of(row)
    if area.mat:
        area = replace(area, mat=yard[area.mat].name)
    known = {name_key(each.name) for each in fleet}
    wanted = {key for name in area.machines for key in _keys_in(name, known)}
    if wanted and all(_keys_in(name, known) for name in area.machines):
        its_own = [each for each in fleet if name_key(each.name) in wanted]
    else:
        its_own = [each for each in fleet if _can_use(area, each)]
    for each in its_own:
        if not _can_use(area, each):
            code = "not-a-crane" if area.kind is AreaKind.CRANE_PAD else "outrigger-on-crossing"
            raise refusal("machines", code, name=each.name)
        on_rows = isinstance(each, FleetMachine) and each.footing is Footing.ROWS
        if on_rows and area.kind is AreaKind.CROSSING:
            raise refusal("machines", "crawler-on-crossing", name=each.name)
    return SiteArea(
        area.name,
        area,
        tuple(each for each in its_own if not isinstance(each, BadRow)),
        tuple(each.name or f"#{each.number}" for each in its_own if isinstance(each, BadRow)),
    )
