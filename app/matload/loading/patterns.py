"""Loads that are typed as forces: the guides' cases, a point load, and custom loads."""

from matload.loading.part import LoadPart
from matload.loading.supports import note_overhang, supports_of
from matload.loading.train import Train, rigid, roaming
from matload.model.case import Case, Origin
from matload.model.load import Load
from matload.model.loading import GUIDE_SPACINGS, OFFSET_CASES, Custom, Pattern
from matload.model.notes import Gap, Level, refusal
from matload.model.plank import Plank
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Working


class PatternLoad(LoadPart[Pattern]):
    """One load, or two equal loads. On spans, a point load is tried at every position."""

    @property
    def _roams(self) -> bool:
        return self.loading.name == "point" and bool(supports_of(self.case))

    def trains(self) -> list[Train]:
        extent, share = self.loading.load_length, 1 / planks_sharing(self.case)
        if self._roams:
            return [roaming(self.case, (Load.centred(share, 0.0, extent),))]
        centres = pattern_centres(self.loading, self.case.length)
        return [Train(rigid(tuple(Load.centred(share, x, extent) for x in centres)))]

    def note(self, working: Working) -> None:
        case, support = self.case, self.case.support
        _note_planks(case, working)
        if self.loading.name in OFFSET_CASES:
            if (offset := case.inputs.get("offset")) and offset.origin is Origin.INFERRED:
                shown = Quantity(self.loading.offset or 0.0, Kind.SIZE)
                working.note("offset-inferred", offset=shown)
            if not supports_of(case):
                working.note("far-end-lifts", Level.CAUTION)
        if self._roams:
            note_overhang(case, working, stood_on=True)
            return
        if support.has_several_spans:
            working.gap(Gap("other-positions", "case"), "fixed-on-spans", Level.WARNING)
        note_overhang(case, working, stood_on=False)


class CustomLoad(LoadPart[Custom]):
    """The user's own loads, which keep their places and their proportions."""

    def trains(self) -> list[Train]:
        length, loads = self.case.length, self.loading.loads
        for number, load in enumerate(loads, 1):
            if load.start > length * (1 + 1e-9) or load.end < 0:
                end = Quantity(length, Kind.LENGTH)
                raise refusal("loads", "load-off-member", number=number, length=end)
        total = sum(load.force for load in loads) * planks_sharing(self.case)
        return [Train(rigid(tuple(load.scaled(1 / total) for load in loads)))]

    def note(self, working: Working) -> None:
        _note_planks(self.case, working)
        note_overhang(self.case, working, stood_on=False)


def planks_sharing(case: Case) -> int:
    """How many planks, side by side, share the load. It is 1 for any other member."""
    return case.member.side_by_side if isinstance(case.member, Plank) else 1


def _note_planks(case: Case, working: Working) -> None:
    if (count := planks_sharing(case)) > 1:
        gap = Gap("load-sharing", "planks", assumed=True)
        working.gap(gap, "planks-share", Level.WARNING, count=count)


def pattern_centres(pattern: Pattern, length: float) -> tuple[float, ...]:
    """Where the pattern's loads are centred, in inches. Raises InputError if they do not fit."""
    spacing = GUIDE_SPACINGS.get(pattern.name, 0.0)
    first = (length - spacing) / 2 if pattern.offset is None else pattern.offset
    if first < 0 or first + spacing > length * (1 + 1e-9):
        if spacing > length or pattern.offset is None:
            raise refusal("length", "loads-do-not-fit", spacing=Quantity(spacing, Kind.LENGTH))
        raise refusal("offset", "offset-too-far", most=Quantity(length - spacing, Kind.SIZE))
    return (first, first + spacing) if spacing else (first,)
