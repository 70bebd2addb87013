"""Where a case's loads stand, in the terms of the makers' tables: as one load or two."""

from collections.abc import Iterator
from typing import NamedTuple

from matload.loading.layout import Loads
from matload.loading.movement import load_on
from matload.loading.train import Train
from matload.model.case import Case
from matload.model.load import Load
from matload.model.loading import BridgeWheel, Custom, Persons, Uniform


class Placing(NamedTuple):
    """`loads` are per unit of the allowable load, and `as_printed` is the same as one load or two.

    Both are about a position that runs from `first` to `last`. `gap` is the widest that was
    closed to join loads.
    """

    loads: Loads
    as_printed: Loads
    first: float = 0.0
    last: float = 0.0
    gap: float = 0.0

    def printed_positions(self, length: float, offset: float | None) -> tuple[float, ...]:
        """Where the loads are centred, or else `offset` from either end."""
        near, far = self.as_printed[0].centre, self.as_printed[-1].centre
        if offset is None:
            return ((length - near - far) / 2,)
        return offset - near, length - offset - far

    def stands(self, length: float, offset: float | None) -> list["Placing"]:
        """Where a cell's cap is lowest: nearest to its position, or at an end of the travel."""
        first, last = self.first, self.last
        if first == last:
            return [self._at(first, length)]
        _, nearest = min(
            (abs((reached := min(max(wanted, first), last)) - wanted), reached)
            for wanted in self.printed_positions(length, offset)
        )
        # Of those that stand as far from an end, one will do. They differ only in their last bits.
        near, far = self.as_printed[0].centre, self.as_printed[-1].centre
        positions = {
            round(min(position + near, length - position - far), 6): position
            for position in dict.fromkeys((nearest, first, last))
        }
        return [self._at(position, length) for position in positions.values()]

    def _at(self, position: float, length: float) -> "Placing":
        """Turned, if need be, to stand in the first half of the mat."""
        near, far = self.as_printed[0].centre + position, self.as_printed[-1].centre + position

        def placed(loads: Loads) -> Loads:
            if position:
                loads = tuple([each.shifted(position) for each in loads])
            if near > length - far + 1e-9:
                loads = tuple([each.mirrored().shifted(length) for each in reversed(loads)])
            return loads

        loads = placed(self.loads)
        as_printed = loads if self.as_printed is self.loads else placed(self.as_printed)
        return Placing(loads, as_printed, gap=self.gap)


def placings(case: Case, width: float) -> Iterator[Placing]:
    """Each that could fall under a printed cell, or near one."""
    if isinstance(case.loading, Uniform | Persons | BridgeWheel):
        return
    for train in load_on(case, width).trains():
        loads = tuple(sorted(train.heaviest, key=lambda each: each.start))
        if isinstance(case.loading, Custom):
            # A patch across an end counts both where it was centred and where it bears.
            kept_on = tuple(load.within(0.0, case.length) for load in loads)
            for each in dict.fromkeys((loads, kept_on)):
                yield from _as_one_or_two(each)
        else:
            for each in dict.fromkeys(_compared(train, loads, case.length)):
                # What rolls on and off is compared only while it is wholly on.
                least, most = -each[0].start, case.length - each[-1].end
                first, last = train.first, train.last
                if train.rolls:
                    first, last = (min(max(end, least), most) for end in (first, last))
                yield Placing(each, each, first, last)


def _compared(train: Train, loads: Loads, length: float) -> Iterator[Loads]:
    if train.oriented and len(loads) == 1:
        # A track counts by its whole length, however little of it bears.
        (track,) = loads
        loads = (Load.centred(track.force, 0.0, 2 * max(-track.start, track.end)),)
    if train.rolls:
        load = max(loads, key=lambda each: each.force)
        extent = load.end - load.start
        on = length / extent if extent > length else 1.0
        yield (Load.centred(load.force * on, load.centre, extent * on),)
    if len(loads) == 2 or (len(loads) == 1 and not train.rolls):
        yield loads
        if len(loads) == 2 and loads[0].force != loads[1].force:
            yield loads[1].mirrored(), loads[0].mirrored()  # a slew is to either side


def _as_one_or_two(loads: Loads) -> Iterator[Placing]:
    """Loads that are close together act as one."""
    gaps = _gaps(loads)
    yield Placing(loads, (_joined(loads),), gap=max(gaps, default=0.0))
    if gaps:
        split = gaps.index(max(gaps)) + 1
        gaps.remove(max(gaps))
        pair = _joined(loads[:split]), _joined(loads[split:])
        yield Placing(loads, pair, gap=max(gaps, default=0.0))


def _joined(loads: Loads) -> Load:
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
