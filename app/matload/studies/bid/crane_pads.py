"""A crane's pads: a stack of mats under each float or each track, crossed where that is cheaper."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from matload.fields.bid.fleet import FleetMachine
from matload.fields.yard import YardMat
from matload.model.case import Case
from matload.model.machine import Footing
from matload.model.notes import InputError
from matload.studies.bid.costs import Line
from matload.studies.bid.laying import Laying, case_fields
from matload.studies.bid.options import AreaSearch, Checked, Choice, Option
from matload.studies.bid.ratings import FoundPad, lenient_case
from matload.studies.pad.arrangements import Arrangement
from matload.studies.pad.search import LAYER_COUNTS, pads

_FLOATS, _TRACKS = 4, 2


class PadSearch(AreaSearch):
    """Where no pad passes, `nearest` is among plain stacks."""

    @property
    def _count(self) -> int:
        has_floats = any(each.footing is Footing.FLOAT for each in self._machines)
        return self._area.pads or (_FLOATS if has_floats else _TRACKS)

    def cheapest(self, mats: Iterable[YardMat]) -> Choice:
        options, problems = self._all_options(mats)
        carried = {each.mat.name: each.lines[0] for each in options}  # a truck can take them
        try:
            for tier, by_price in _tiers(list(carried.values())):
                pad, is_cut_short = self._best(tier, by_price=by_price)
                if pad:
                    return Choice(self._checked_pad(pad), is_cut_short=is_cut_short)
        except InputError as error:
            return Choice(None, problems=error.problems)
        return Choice(None, problems=() if options else problems)

    def _best(self, mats: Sequence[YardMat], *, by_price: bool) -> FoundPad:
        area = self._area
        layers = (area.layers,) if area.layers else LAYER_COUNTS

        def cost(mat: YardMat, count: int) -> float:
            line = self._line(mat, count)
            return (line.cost or 0.0) if by_price else line.weight

        def search() -> FoundPad:
            loads = [partial(self._case, machine) for machine in self._machines]
            # Too few on hand is a warning, as in any other area.
            any_number = [replace(each, on_hand=None) for each in mats]
            found = pads(any_number, loads, cost, copies=self._count, layer_counts=layers)
            each_cheaper = [each.arrangement for each in found]
            return FoundPad(each_cheaper[-1] if each_cheaper else None, found.is_cut_short)

        rows = [area.entries, *(x.entries for x in self._machines), *(x.entries for x in mats)]
        key = (
            tuple(frozenset(each.items()) for each in rows),
            (layers, self._count, area.spare),
            by_price and (self._site.terms, *((x.rent, x.price, x.handling) for x in mats)),
        )
        if key not in self._ratings.pads:
            self._ratings.pads[key] = search()
        return self._ratings.pads[key]

    def _case(self, machine: FleetMachine, laid: Mapping[str, str]) -> Case:
        return lenient_case(case_fields(self._area, machine, laid))

    def _checked_pad(self, pad: Arrangement) -> Checked:
        yard = self._site.yard
        lines = (self._line(yard[each.mat.name], each.mats * self._count) for each in pad.totals)
        laying = Laying(self._count, 1, pad.layers)
        option = Option(yard[pad.courses[0].mat.name], laying, tuple(lines), pad)
        ratings = {
            each.name: self._ratings.rate(case_fields(self._area, each, pad.fields))
            for each in self._machines
        }
        return Checked(option, ratings)


def _tiers(lines: Sequence[Line]) -> Iterator[tuple[list[YardMat], bool]]:
    """The mats to try in turn, and whether by price: fully checked first, and priced first."""
    whole = [x for x in lines if not (x.mat.mat.supplied and x.mat.mat.supplied.shear is None)]
    for tier in (whole, *[lines] * (len(whole) < len(lines))):
        priced = [each.mat for each in tier if each.cost is not None]
        if priced:
            yield priced, True
        if len(priced) < len(tier):
            yield [each.mat for each in tier], False
