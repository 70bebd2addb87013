"""A case's loads, stated as the manufacturers' tables state them: as one load or two."""

from collections.abc import Iterator
from typing import NamedTuple

from matload.loading.layout import Loads
from matload.loading.movement import load_on
from matload.loading.train import Train
from matload.model.case import Case
from matload.model.load import Load
from matload.model.loading import BridgeWheel, Custom, Persons, Uniform


class LoadArrangement(NamedTuple):
    """Loads per unit of the allowable load, and the same loads merged into one or two.

    Both are measured from a position that can move from `first` to `last` along the mat.
    `merged_gap` is the widest gap between loads that were merged. Lengths are in inches.
    """

    loads: Loads
    merged: Loads
    first: float = 0.0
    last: float = 0.0
    merged_gap: float = 0.0

    def printed_positions(self, length: float, offset: float | None) -> tuple[float, ...]:
        """The positions that put the loads `offset` from either end, or centre them if None."""
        near, far = self.merged[0].centre, self.merged[-1].centre
        if offset is None:
            return ((length - near - far) / 2,)
        return offset - near, length - offset - far

    def at_critical_positions(self, length: float, offset: float | None) -> list["LoadArrangement"]:
        """The loads, fixed at each position where a table entry's rating may be lowest.

        These are the position nearest to the entry's own, and both ends of the travel.
        """
        first, last = self.first, self.last
        if first == last:
            return [self._fixed_at(first, length)]
        _, nearest = min(
            (abs((reached := min(max(wanted, first), last)) - wanted), reached)
            for wanted in self.printed_positions(length, offset)
        )
        # Two positions equally far from an end are mirror images, so one of them is enough.
        near, far = self.merged[0].centre, self.merged[-1].centre
        by_end_distance = {
            round(min(position + near, length - position - far), 6): position
            for position in dict.fromkeys((nearest, first, last))
        }
        return [self._fixed_at(position, length) for position in by_end_distance.values()]

    def _fixed_at(self, position: float, length: float) -> "LoadArrangement":
        """The loads at that position, mirrored if need be into the first half of the mat."""
        near, far = self.merged[0].centre + position, self.merged[-1].centre + position

        def placed(loads: Loads) -> Loads:
            loads = tuple(each.shifted(position) for each in loads)
            if near > length - far + 1e-9:
                return tuple(each.mirrored().shifted(length) for each in reversed(loads))
            return loads

        return LoadArrangement(placed(self.loads), placed(self.merged), merged_gap=self.merged_gap)


def load_arrangements(case: Case, width: float) -> Iterator[LoadArrangement]:
    """Each way to compare the case's loads, on a strip `width` inches wide, with the tables'."""
    if isinstance(case.loading, Uniform | Persons | BridgeWheel):
        return
    for train in load_on(case, width).trains():
        loads = tuple(sorted(train.heaviest, key=lambda each: each.start))
        if isinstance(case.loading, Custom):
            # A patch that overhangs an end counts both as typed and as it bears on the mat.
            as_borne = tuple(load.within(0.0, case.length) for load in loads)
            for each in dict.fromkeys((loads, as_borne)):
                yield from _as_one_load_or_two(each)
        else:
            for each in dict.fromkeys(_comparable_loads(train, loads, case.length)):
                first, last = train.first, train.last
                if train.rolls:  # it is compared only while it is wholly on the mat
                    least, most = -each[0].start, case.length - each[-1].end
                    first, last = (min(max(end, least), most) for end in (first, last))
                yield LoadArrangement(each, each, first, last)


def _comparable_loads(train: Train, loads: Loads, length: float) -> Iterator[Loads]:
    """The single loads and the pairs that a machine or a load case puts on the mat."""
    if train.oriented and len(loads) == 1:
        # A track counts by its whole length, however little of it bears.
        (track,) = loads
        loads = (Load.centred(track.force, 0.0, 2 * max(-track.start, track.end)),)
    if train.rolls:
        heaviest = max(loads, key=lambda each: each.force)
        extent = heaviest.end - heaviest.start
        share_on_mat = length / extent if extent > length else 1.0
        yield (Load.centred(heaviest.force * share_on_mat, heaviest.centre, extent * share_on_mat),)
    if len(loads) == 2 or (len(loads) == 1 and not train.rolls):
        yield loads
        if len(loads) == 2 and loads[0].force != loads[1].force:
            yield loads[1].mirrored(), loads[0].mirrored()  # a machine slews to either side


def _as_one_load_or_two(loads: Loads) -> Iterator[LoadArrangement]:
    """All the loads merged into one, and then into two, split at their widest gap."""
    gaps = _gaps(loads)
    yield LoadArrangement(loads, (_merged(loads),), merged_gap=max(gaps, default=0.0))
    if gaps:
        split = gaps.index(max(gaps)) + 1
        gaps.remove(max(gaps))
        pair = _merged(loads[:split]), _merged(loads[split:])
        yield LoadArrangement(loads, pair, merged_gap=max(gaps, default=0.0))


def _merged(loads: Loads) -> Load:
    if len(loads) == 1:
        return loads[0]
    start, end = loads[0].start, max(load.end for load in loads)
    extent = end - start - sum(_gaps(loads))
    return Load.centred(sum(load.force for load in loads), (start + end) / 2, max(0.0, extent))


def _gaps(loads: Loads) -> list[float]:
    return [
        max(0.0, loads[index].start - max(load.end for load in loads[:index]))
        for index in range(1, len(loads))
    ]
