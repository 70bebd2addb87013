"""Contact patches that move together: they stand, wander, slew, or roll on and off."""

from collections.abc import Callable
from dataclasses import dataclass
from math import ceil, inf

from matload.loading.layout import LoadLayout, LoadPosition, Loads, SearchAxes, SearchAxis, evenly
from matload.loading.supports import bending_stretch, supports_of
from matload.model.case import Case
from matload.model.load import Load

_MOST_INTERVALS = 48
_MOST_INTERVALS_ROLLING = 160
# If a rolling patch overlaps the mat's end by less than this share of the mat's length, it is
# taken to be still on the previous mat.
_SLIVER = 0.01


@dataclass(frozen=True, slots=True)
class Train:
    """Patches that move together, about a position that runs from `first` to `last` in inches.

    `patches` gives them at a slew. A patch that crosses an end keeps its total force, unless the
    train `rolls`: then only the part on the member counts. An `oriented` train has a front, and may
    face either way.
    """

    patches: Callable[[float], Loads]
    first: float = 0.0
    last: float = 0.0
    slews: SearchAxis = SearchAxis()  # noqa: RUF009 - a tuple
    heaviest_slew: float = 0.0
    rolls: bool = False
    oriented: bool = False

    @property
    def heaviest(self) -> Loads:
        return self.patches(self.heaviest_slew)


def rigid(loads: Loads) -> Callable[[float], Loads]:
    """The patches of a load that does not slew."""
    return lambda _: loads


def roaming(case: Case, loads: Loads) -> Train:
    """A train of symmetric loads, given about 0, that may stand wherever they bend the member."""
    start, end = bending_stretch(case)
    # A load right over an outer support would go into it and show no shear.
    half = min(loads[-1].end + 1e-8 * (end - start), (end - start) / 2)
    return Train(rigid(loads), start + half, end - half)


def layouts_of(case: Case, train: Train, step: float) -> list[LoadLayout]:
    """A layout for each way that the train may face, with positions first tried `step` inches
    apart.
    """
    length, first, last = case.length, train.first, train.last
    halved = case.support.is_symmetric and abs(first + last - length) <= 1e-9 * length
    if folds := halved and not train.oriented:
        last = max(first, length / 2)
    on_member = _rolled_on(case) if train.rolls else _kept_on(length)

    def facing(*, back: bool) -> LoadLayout:
        def patches(slew: float) -> Loads:
            loads = train.patches(slew)
            return tuple(map(Load.mirrored, loads)) if back else loads

        def place(stance: LoadPosition) -> Loads:
            return on_member(patches(stance.slew), stance.position)

        most = _MOST_INTERVALS_ROLLING if train.rolls else _MOST_INTERVALS
        positions = _positions(case, patches(train.slews.values[0]), first, last, step, most)
        fold = positions.values[-1] if folds else None
        return LoadLayout(place, SearchAxes(positions, train.slews), halved, fold)

    both_ways = train.oriented and not halved
    return [facing(back=False), *([facing(back=True)] if both_ways else [])]


def _kept_on(length: float) -> Callable[[Loads, float], Loads]:
    return lambda loads, at: tuple([load.shifted(at).within(0.0, length) for load in loads])


def _rolled_on(case: Case) -> Callable[[Loads, float], Loads]:
    """Returns a function that gives the parts of a rolling load that are on the member.

    A part that stands on a seat, behind an outer support, goes straight into that support.
    """
    length, (start, end) = case.length, bending_stretch(case)
    seats = [seat for seat in ((0.0, start, start), (end, length, end)) if seat[1] > seat[0]]
    least = 0.0 if supports_of(case) else _SLIVER * length

    def on_member(patches: Loads, position: float) -> Loads:
        loads = [each.shifted(position) for each in patches]
        spanning = [
            part
            for load in loads
            if (part := load.part(start, end)) and (part is load or part.end - part.start > least)
        ]
        seated = [
            Load.centred(part.force, support)
            for load in loads
            for left, right, support in seats
            if (part := load.part(left, right)) and not start <= load.start <= load.end <= end
        ]
        return (*spanning, *seated)

    return on_member


def _positions(
    case: Case, loads: Loads, first: float, last: float, step: float, most: int
) -> SearchAxis:
    if last - first <= 1e-9 * case.length:
        return SearchAxis([first])
    positions = set(evenly(first, last, min(ceil((last - first) / step), most)))
    # Demands peak sharply where a load has just cleared a support or an end.
    nudge = 1e-8 * case.length
    for edge in {0.0, case.length, *supports_of(case)}:
        for load in loads:
            after = edge - load.start + nudge if edge < case.length else inf
            before = edge - load.end - nudge if edge > 0 else inf
            positions.update(x for x in (after, before) if first < x < last)
    return SearchAxis(sorted(positions), continuous=True)
