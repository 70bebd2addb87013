"""A bid rated area by area, with what an estimator should know about each."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from matload.bids.answer import AreaBid, Bid
from matload.bids.areas import Area, AreaKind, Layout
from matload.bids.fleet import FleetMachine
from matload.bids.laying import (
    faces_either_way,
    fewest_across,
    keeps_to_its_lane,
    side_to_side,
    stands_anywhere,
)
from matload.bids.options import AreaSearch, Expense, PadSearch, expense_of
from matload.bids.ratings import ground_for
from matload.bids.site import Site, SiteArea
from matload.fields.yard import YardMat
from matload.model.case import ELASTIC
from matload.model.machine import Footing
from matload.model.notes import Level, Note, Problem, note
from matload.model.quantity import FOOT, Kind, Quantity
from matload.studies.ground_needed import GroundNeeded
from matload.workers import map_on_every_core

# Warn when an area's width needs no more than this share of its last row of mats, because a
# slightly narrower area would save that row.
_JUST_OVER = 0.25
_OF_A_MACHINE = ("travel-only", "crawler-not-turned")


def area_remarks(found: AreaBid, machines: Sequence[FleetMachine]) -> Iterator[Note]:
    """Yields the notes on one area: why it has no mat, and what its ratings assume."""
    if found.unread:
        yield note("machines-unread", Level.WARNING, names="; ".join(found.unread))
    if found.nearest and found.area:
        name, layers = found.nearest.mat.name, found.nearest.laying.layers
        mat = note("mat-in-layers", mat=name, count=layers) if layers > 1 else name
        code = _why_unpriced(found, found.area)
        yield note(code, Level.FAILURE, mat=mat, machine=found.machine or "")
    elif found.option and not found.ratings:
        yield note("no-machine-checked", Level.UNCHECKED)
    if found.governing and found.governing.could_share and not (found.option and found.option.pad):
        yield note("sharing-may-help", machine=found.machine or "")
    yield from _of_the_layout(found, machines)
    if found.option:
        yield from _of_the_calculations(found)


def _why_unpriced(found: AreaBid, area: Area) -> str:
    if found.problems:
        return "cannot-be-rated"
    if area.kind is AreaKind.CRANE_PAD:
        return "no-pad-carries"
    return "fixed-mat-fails" if area.mat else "nothing-carries"


def _of_the_calculations(found: AreaBid) -> Iterator[Note]:
    """Yields each warning once, naming its machines unless it applies to them all."""
    known = ("machine-estimated",)  # the site's notes already list the estimated machines
    warnings: list[Note] = []
    for rating in found.ratings.values():
        warnings += (x for x in rating.warnings if x.code not in known and x not in warnings)
    for warning in warnings:
        names = [name for name, rating in found.ratings.items() if warning in rating.warnings]
        if len(names) == len(found.ratings) and warning.code not in _OF_A_MACHINE:
            yield warning
        else:
            yield note("of-machines", Level.WARNING, names="; ".join(names), said=warning)
    for method in sorted({each.method for each in found.ratings.values()} - {ELASTIC}):
        yield note(f"rated-by-{method}")


def _of_the_layout(found: AreaBid, machines: Sequence[FleetMachine]) -> Iterator[Note]:
    area, option = found.area, found.option or found.nearest
    if area is None or option is None:
        return
    if area.kind is AreaKind.CRANE_PAD:
        if area.length or area.width:
            yield note("pad-size-unused", Level.WARNING)
        if found.option and any(each.footing is Footing.ROWS for each in machines):
            yield note("pads-for-one-place")
            if any(each.footing is Footing.FLOAT for each in machines):
                yield note("pads-for-both", Level.WARNING)
        return
    laying = option.laying
    if any(stands_anywhere(area, laying, each) for each in machines):
        if area.kind is AreaKind.PAD:
            turns = any(faces_either_way(area, each) for each in machines)
            yield note("anywhere-either-way" if turns else "anywhere-on-pad")
        else:
            yield note("wider-than-one-mat" if laying.across > 1 else "wider-than-one-lane")
        if found.nearest and not found.problems and area.kind is AreaKind.ROAD:
            yield note("lanes-may-help")
    fewest = fewest_across(area, machines, option.mat.mat)
    is_over = area.layout is not Layout.PER_TRACK and laying.across > fewest
    if found.option and area.width and is_over:
        side = side_to_side(area, option.mat.mat)
        covered = (laying.across - 1) * side
        if area.width - covered <= _JUST_OVER * side:
            yield note(
                "width-doubles-count" if laying.across == 2 else "width-adds-a-row",
                Level.WARNING,
                width=Quantity(covered, Kind.LENGTH),
                saved=laying.rows * laying.layers,
            )


def _single_lanes(bid: Bid) -> Iterator[str]:
    for found, place in zip(bid.areas, bid.site.areas, strict=True):
        area, option = found.area, found.option
        if (
            area
            and option
            and any(keeps_to_its_lane(area, option.laying, x) for x in place.machines)
        ):
            yield found.name


def site_remarks(bid: Bid) -> Iterator[Note]:
    """Yields the notes on the whole site, such as too few mats in the yard or a missing price."""
    yield from bid.site.file_notes
    lines = [line for area in bid.areas for line in area.lines]
    needed: Counter[str] = Counter()
    for line in lines:
        needed[line.mat.name] += line.mats
    for name, count in needed.items():
        if (on_hand := bid.site.yard[name].on_hand) is not None and count > on_hand:
            yield note(
                "too-few-in-yard",
                Level.WARNING,
                mat=name,
                needed=count,
                on_hand=on_hand,
                short=count - on_hand,
            )
    if estimates := [each.name for each in bid.site.fleet if each.is_estimate]:
        yield note("fleet-has-estimates", names="; ".join(estimates))
    used = {each.name for area in bid.site.areas for each in area.machines}
    idle = [each.name for each in bid.site.fleet if each.name not in used]
    if idle and all(each.area for each in bid.site.areas):
        yield note("in-no-area", Level.UNCHECKED, names="; ".join(idle))
    if names := "; ".join(_single_lanes(bid)):
        yield note("single-lanes", names=names, wander=Quantity(FOOT, Kind.SIZE))
    if bid.site.term_problems:
        return
    terms = bid.site.terms
    if terms.weeks is None and any(each.rent is not None for each in bid.site.yard):
        yield note("weeks-missing", Level.WARNING)
    if bid.cost is not None:
        for name in dict.fromkeys(each.mat.name for each in lines if each.cost is None):
            yield note("mat-has-no-price", Level.WARNING, mat=name)
        if terms.freight is None:
            yield note("freight-left-out")


def bid_by_area(site: Site, earlier: Bid | None = None) -> Iterator[Bid]:
    """Yields the bid with no area, then with one more each time. The last is the whole bid.

    An area that has not changed since the `earlier` bid is not rated again.
    """
    yield (bid := Bid(site))
    known = [_unchanged(place, site, earlier) for place in site.areas]
    unrated = [place for place, found in zip(site.areas, known, strict=True) if not found]
    kind = _one_kind(site) if site.terms.one_kind and unrated else None
    rate_area = partial(_area_bid, replace(site, areas=()), kind)
    rated = map_on_every_core(rate_area, unrated, most_together=1)
    for found in known:
        bid = Bid(site, (*bid.areas, found or next(rated)))
        yield replace(bid, notes=tuple(site_remarks(bid))) if bid.is_finished else bid


def whole_bid(site: Site) -> Bid:
    """Returns the bid with every area rated and priced."""
    *_, last = bid_by_area(site)
    return last


def grounds_needed(bid: Bid) -> Iterator[GroundNeeded | None]:
    """Yields, for each area, the weakest ground on which its mats carry every machine.

    Where no mat passes, the one that came nearest is used. It yields None if no ground would do, or
    if nothing was rated. Each area takes about twenty ratings.
    """
    areas = list(zip(bid.site.areas, bid.areas, strict=False))
    find = partial(_ground_needed, replace(bid.site, areas=()))
    return map_on_every_core(find, areas, most_together=1)


def _ground_needed(site: Site, rated: tuple[SiteArea, AreaBid]) -> GroundNeeded | None:
    place, found = rated
    if found.ground_needed or not (place.area and (option := found.option or found.nearest)):
        return found.ground_needed
    search = _search(site, place.area, place.machines)
    return ground_for(
        [each for machine in place.machines for each in search.cases(option, machine)]
    )


def _unchanged(place: SiteArea, site: Site, earlier: Bid | None) -> AreaBid | None:
    if earlier is None or (site.terms.one_kind and site != earlier.site):
        return None
    old = earlier.site
    if (site.yard, site.terms, site.term_problems) != (old.yard, old.terms, old.term_problems):
        return None
    return earlier.areas[old.areas.index(place)] if place in old.areas else None


def _search(site: Site, area: Area, machines: Sequence[FleetMachine]) -> AreaSearch:
    kind = PadSearch if area.kind is AreaKind.CRANE_PAD else AreaSearch
    return kind(site, area, machines)


def _area_bid(site: Site, kind: YardMat | None, place: SiteArea) -> AreaBid:
    area, found = place.area, AreaBid(place.name, place.area, unread=place.unread)
    if area is None:
        return replace(found, problems=place.problems)
    if not place.machines and (place.unread or not area.mat or area.kind is AreaKind.CRANE_PAD):
        return replace(found, problems=(Problem("", "no-machine"),))
    search = _search(site, area, place.machines)
    mats: Sequence[YardMat] = [site.yard[area.mat]] if area.mat else site.yard.mats
    wanted = [kind] if kind and not area.mat else mats
    choice, notes = search.cheapest(wanted), []
    if kind and not choice.checked and wanted is not mats:
        choice = search.cheapest(mats)
        notes += [note("not-the-one-kind", Level.WARNING, mat=kind.name)] if choice.checked else []
    if choice.passed_over:
        notes.append(note("cheaper-is-partial", mat=choice.passed_over.mat.name))
    if choice.is_cut_short:
        notes.append(note("cheaper-pad-may-pass"))
    if choice.checked:
        found = replace(found, option=choice.checked.option, ratings=choice.checked.ratings)
    elif nearest := search.nearest(mats):
        found = replace(found, nearest=nearest.option, ratings=nearest.ratings)
        found = replace(found, problems=found.governing.problems if found.governing else ())
        found = replace(found, ground_needed=_ground_needed(site, (place, found)))
    else:
        found = replace(found, problems=choice.problems or (Problem("mat", "no-mat-to-choose"),))
    return replace(found, notes=(*area_remarks(found, place.machines), *notes))


def _one_kind(site: Site) -> YardMat | None:
    """The yard mat to use for the whole site: the one that passes in the most areas.

    A tie goes to a mat that is fully checked, and then to the cheapest.
    """
    mats = list(site.yard)
    ranks = list(map_on_every_core(partial(_rank_as_one_kind, site), mats, most_together=1))
    return mats[ranks.index(min(ranks))] if mats else None


def _rank_as_one_kind(site: Site, mat: YardMat) -> tuple[int, bool, Expense]:
    searches = (
        _search(site, place.area, place.machines)
        for place in site.areas
        if place.area and place.machines and not place.area.mat
    )
    carried = [checked for search in searches if (checked := search.cheapest([mat]).checked)]
    lines = [line for each in carried for line in each.option.lines]
    return -len(carried), any(each.lacks_a_value for each in carried), expense_of(lines)
