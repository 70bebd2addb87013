"""Builds a bid's site from a saved bid, spreadsheets and terms, and makes a job of the bid."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeAlias

from matload.bids.answer import Bid
from matload.bids.site import KINDS, Site, Which, read_site
from matload.fields.changes.starters import FIRST_CASE
from matload.fields.yard import Yard, YardMat
from matload.files.job import Job, Project, SavedCase
from matload.files.left_out import with_remarks
from matload.files.lists import ListFile, read_list
from matload.files.saved_bid import BidLists
from matload.grammar.field import Entries
from matload.grammar.money import MONEY_FIELDS, currency_in
from matload.grammar.quantities import exact_text
from matload.model.notes import InputError, refusal

Given: TypeAlias = Path | Yard | Sequence[Entries]


class GivenSite(NamedTuple):
    """A bid's lists as text, the site read from them, and the files that they came from."""

    lists: BidLists
    site: Site
    files: Mapping[Which, ListFile]


def site_given(
    saved: BidLists, given: Mapping[Which, Given], terms: Entries, language: str
) -> GivenSite:
    """Reads a site from a saved bid, in which the given lists and terms replace the saved ones.

    Raises InputError for a bad file or a bad term.
    """
    files: dict[Which, ListFile] = {}
    rows, remarks = {which: getattr(saved, which) for which in Which}, saved.remarks
    for which, source in given.items():
        if isinstance(source, Path):
            files[which] = read_list(source, KINDS[which], language)
            rows[which] = tuple(map(files[which].kept, files[which].rows))
        else:
            rows[which] = tuple(map(yard_row, source) if isinstance(source, Yard) else source)
        remarks = with_remarks(remarks, which, files[which].remarks if which in files else ())
        if len(rows[which]) > (most := KINDS[which].most_rows):
            raise refusal(str(which), "past-last-row", most=most)
    fleet, areas, yard = rows[Which.FLEET], rows[Which.AREAS], rows[Which.YARD]
    terms = {**_currency(files), **saved.terms, **terms}
    lists = BidLists(fleet, areas, yard, terms, saved.total, remarks=remarks)
    site = read_site(lists, files)
    if site.term_problems:
        raise InputError(*site.term_problems)
    if not site.areas:
        raise refusal("areas", "no-areas")
    return GivenSite(lists, site, files)


def _currency(files: Mapping[Which, ListFile]) -> dict[str, str]:
    """Finds the currency in the yard's headings, as in "Rent (€)"."""
    if Which.YARD not in files:
        return {}
    batch = files[Which.YARD].batch
    sign = currency_in(
        batch.headings[index] for index, each in batch.columns.items() if each.field in MONEY_FIELDS
    )
    return {"currency": sign} if sign else {}


def yard_row(mat: YardMat) -> dict[str, str]:
    """Returns a yard mat as a row of the yard's list."""
    figures = {
        "on-hand": mat.on_hand,
        "rent": mat.rent,
        "price": mat.price,
        "handling": mat.handling,
    }
    return {
        "name": mat.name,
        **{name: text for name, text in mat.entries.items() if name != "mat"},
        **{name: exact_text(value) for name, value in figures.items() if value is not None},
    }


def governing_cases(bid: Bid) -> list[Mapping[str, str]]:
    """For each area that was rated, the fields of the calculation that governs it."""
    found = (area.governing for area in bid.areas)
    return [each.fields for each in found if each and not each.problems]


def job_of_bid(lists: BidLists, bid: Bid, project: Project) -> Job:
    """Makes a job of a bid, with each area's governing calculation as a case.

    A job needs a case, so it gets the example if no area was rated.
    """
    example = SavedCase(FIRST_CASE, starters=frozenset(FIRST_CASE) - {"product"})
    cases = tuple(map(SavedCase, governing_cases(bid))) or (example,)
    return Job(cases, project, bid=replace(lists, total=bid.total))
