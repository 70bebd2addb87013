"""What an estimator should know about an area's mats, and about the site's."""

from collections import Counter
from collections.abc import Iterator, Sequence

from matload.fields.bid.areas import Area, AreaKind, Layout
from matload.fields.bid.fleet import FleetMachine
from matload.model.case import ELASTIC
from matload.model.machine import Footing, Machine
from matload.model.notes import Level, Note, note
from matload.model.quantity import FOOT, Kind, Quantity
from matload.studies.bid.answer import AreaBid, Bid
from matload.studies.bid.laying import fewest_across, side_to_side, stands_anywhere

# A last row of mats of which no more than this share is needed may be worth designing away.
_JUST_OVER = 0.25
# Rows laid for one gauge put a machine of another off their middles, by half the difference.
_GAUGES_APART = 2 * FOOT


def area_remarks(found: AreaBid, machines: Sequence[FleetMachine]) -> Iterator[Note]:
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
    if found.option and found.area:
        yield from _of_the_calculations(found, found.area)


def _why_unpriced(found: AreaBid, area: Area) -> str:
    if found.problems:
        return "cannot-be-rated"
    if area.kind is AreaKind.CRANE_PAD:
        return "no-pad-carries"
    return "fixed-mat-fails" if area.mat else "nothing-carries"


def _of_the_calculations(found: AreaBid, area: Area) -> Iterator[Note]:
    """Each warning once. One of the ground needs no machine's name."""
    # The site's notes name the estimated machines, and a road is for travel.
    known = {"machine-estimated", *["travel-only"] * (area.kind is not AreaKind.PAD)}
    warnings: list[Note] = []
    for rating in found.ratings.values():
        warnings += (x for x in rating.warnings if x.code not in known and x not in warnings)
    for warning in warnings:
        names = [name for name, rating in found.ratings.items() if warning in rating.warnings]
        if len(names) == len(found.ratings) and warning.code != "travel-only":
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
        yield note("wider-than-one-mat")
        if found.nearest and not found.problems:
            yield note("lanes-may-help")
    elif found.option and area.layout is Layout.ACROSS and "wander" not in area.entries:
        centred = (
            each.name
            for each in machines
            if each.footing is Footing.FLOAT
            and each.entries.keys().isdisjoint(("position", "wander"))
        )
        if names := "; ".join(centred):
            yield note("outrigger-at-middle", Level.WARNING, names=names)
    if area.layout is Layout.PER_TRACK:
        gauges = [
            each.loading.gauge
            for each in machines
            if isinstance(each.loading, Machine) and each.loading.gauge
        ]
        if gauges and max(gauges) - min(gauges) > _GAUGES_APART and "wander" not in area.entries:
            yield note("gauges-differ", Level.WARNING)
    elif found.option and area.width and laying.across > fewest_across(area, machines):
        side = side_to_side(area, option.mat.mat)
        covered = (laying.across - 1) * side
        if area.width - covered <= _JUST_OVER * side:
            yield note(
                "width-doubles-count" if laying.across == 2 else "width-adds-a-row",
                Level.WARNING,
                width=Quantity(covered, Kind.LENGTH),
                saved=laying.rows * laying.layers,
            )


def site_remarks(bid: Bid) -> Iterator[Note]:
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
