"""A bid's terms: the rental time, the trucks and the money."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum

from matload.fields.field_list import ROAD_FIELDS
from matload.grammar.field import Draft, Entries, Field, Group
from matload.grammar.money import MONEY_FIELDS, currency_in, unlike_currencies
from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount, Choice, Flag, Reading, Text
from matload.language.catalogue import marked
from matload.model.notes import refusal
from matload.model.quantity import Kind

_WEEKS = re.compile(r"(?i)(?<=\d)\s*(?:weeks?|wks?|w|semaines?|sem)\.?\s*$")


class Supply(StrEnum):
    """Whether mats are rented, bought, or whichever is cheaper."""

    CHEAPER = "cheaper"
    RENT = "rented"
    BUY = "bought"


@dataclass(frozen=True, slots=True)
class Weeks(Amount):
    """Reads a number of weeks, with or without the word."""

    def read(self, typed: Typed) -> Reading:
        return Amount.read(self, typed._replace(text=_WEEKS.sub("", typed.text[:60])))


_FIELDS = (
    Field(
        "weeks",
        marked("Weeks"),
        marked("How long the mats are rented."),
        Group.LOAD,
        Weeks(Kind.NUMBER, 0.1, 1000),
    ),
    ROAD_FIELDS["truck-payload"],
    Field(
        "freight",
        marked("Freight per truckload"),
        marked("For one truckload, one way. Rented mats also go back."),
        Group.LOAD,
        Amount(Kind.NUMBER, 0, 1e7),
    ),
    Field(
        "currency",
        marked("Currency"),
        marked("Its sign or code. Without it, the one typed with the prices, or $."),
        Group.LOAD,
        Text(8),
    ),
    Field(
        "supply",
        marked("Rent or buy"),
        marked("For a mat that has both a rent and a price."),
        Group.LOAD,
        Choice(tuple(map(str, Supply))),
        default=str(Supply.CHEAPER),
    ),
    Field(
        "one-kind",
        marked("One kind of mat"),
        marked("The same mat in every area that does not fix its own."),
        Group.LOAD,
        Flag(),
        default="no",
    ),
)
TERM_FIELDS = {field.name: field for field in _FIELDS}


@dataclass(frozen=True, slots=True)
class Terms:
    """The terms that apply to every area. `truck_payload` is in lb."""

    truck_payload: float
    weeks: float | None = None
    freight: float | None = None  # one load, one way
    currency: str = "$"
    supply: Supply = Supply.CHEAPER
    one_kind: bool = False


def terms_of(entries: Entries, yard: Iterable[Entries] = ()) -> Terms:
    """Reads a bid's terms, with any currency that the yard's prices show. Raises InputError."""
    draft = Draft(TERM_FIELDS, entries)
    draft.check()
    sums = list(_sums([*yard, entries]))
    if unlike := unlike_currencies(sums):
        raise refusal("currency", "mixed-currencies", first=unlike[0], second=unlike[1])
    return Terms(
        draft.required("truck-payload"),
        draft.number("weeks"),
        draft.number("freight"),
        draft.word("currency") or currency_in(sums) or "$",
        Supply(draft.word("supply")),
        bool(draft["one-kind"]),
    )


def default_terms(yard: Iterable[Entries]) -> Terms:
    """Returns the terms that are used when the typed ones cannot be read."""
    return replace(terms_of({}), currency=currency_in(_sums(yard)) or "$")


def _sums(rows: Iterable[Entries]) -> Iterator[str]:
    for row in rows:
        for typed in filter(None, map(row.get, MONEY_FIELDS)):
            yield typed if isinstance(typed, str) else f"{typed.text} {typed.unit}"
