"""Values that may be too hopeful. The case is rated without each, to see whether it is needed."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from matload.analysis.ground.estimate import has_strength, is_stronger_than_described
from matload.model.case import Case
from matload.model.mat import Mat
from matload.model.notes import Gap, InputError, Level
from matload.model.plank import SCAFFOLD_FACTOR, Plank
from matload.model.quantity import Kind, Quantity
from matload.model.result import ROUND_OFF, Result
from matload.model.steps import Working
from matload.model.support import Ground, GroundTest
from matload.products.lumber import scaffold_grades
from matload.supports.catalogue import support_of
from matload.supports.part import Doubt

LEAST_SAFETY_FACTOR = 1.5
# Other sources give this share of the strength that we take from a CBR.
_LOW_CBR_SHARE = 0.5


def note_doubts(result: Result, allowable: Callable[[Case], float], working: Working) -> None:
    """Makes the pass partial for each doubtful value that is needed to carry the shown load."""
    if result.case.applied is not None and not result.carries_the_load:
        return
    case = result.case
    for doubt in (*_of_ground(case), *_of_wood(case), *support_of(case).doubts()):
        try:
            load = allowable(doubt.cautious)
        except InputError:
            load = 0.0  # it cannot be rated without that value
        if load * (1 + ROUND_OFF) < result.shown_load:
            shown = Quantity(load, case.load_kind)
            working.gap(doubt.gap, doubt.code, Level.WARNING, load=shown, **doubt.details)


def _of_ground(case: Case) -> Iterator[Doubt]:
    soil = case.support.soil
    if not (soil and (ground := soil.ground) and has_strength(ground)):
        return

    def estimated_from(other: Ground) -> Case:
        changed = replace(soil, bearing_limit=None, ground=other)
        return replace(case, support=case.support.with_soil(changed))

    safe = _in_every_layer(ground, _with_least_factor)
    test_field = "phi" if ground.is_sand else "cu"
    if soil.bearing_limit is not None:
        gap = Gap("typed-pressure", "bearing-limit" if ground.test else test_field, assumed=True)
        typed = Quantity(soil.bearing_limit, Kind.PRESSURE)
        yield Doubt(gap, "needs-typed-pressure", estimated_from(safe), {"typed": typed})
        return
    if safe != ground:
        factors = {
            "factor": Quantity(ground.safety_factor, Kind.NUMBER),
            "least": Quantity(LEAST_SAFETY_FACTOR, Kind.NUMBER),
        }
        gap = Gap("low-safety-factor", "safety-factor", assumed=True)
        yield Doubt(gap, "needs-low-safety-factor", estimated_from(safe), factors)
    if (weaker := _in_every_layer(ground, _with_low_cbr)) != ground:
        gap = Gap("ground-strength", test_field, assumed=True)
        yield Doubt(gap, "needs-whole-cbr", estimated_from(weaker))
    if (described := _in_every_layer(ground, _without_strong_test)) != ground:
        gap = Gap("ground-strength", "ground", assumed=True)
        yield Doubt(gap, "needs-strong-test", estimated_from(described))


def _in_every_layer(ground: Ground, change: Callable[[Ground], Ground]) -> Ground:
    return replace(change(ground), others=tuple(map(change, ground.others)))


def _with_least_factor(ground: Ground) -> Ground:
    return replace(ground, safety_factor=max(ground.safety_factor, LEAST_SAFETY_FACTOR))


def _with_low_cbr(ground: Ground) -> Ground:
    share = _LOW_CBR_SHARE if ground.test is GroundTest.CBR else 1.0
    return replace(ground, reading=ground.reading * share)


def _without_strong_test(ground: Ground) -> Ground:
    return replace(ground, test=None) if is_stronger_than_described(ground) else ground


def _of_wood(case: Case) -> Iterator[Doubt]:
    member = case.member
    if not isinstance(member, Mat | Plank):
        return
    wood = member.wood
    # With no load to check, the note that it assumes dry wood says enough.
    if case.applied is not None and case.is_unstated("wet") and not wood.wet:
        wet = replace(case, member=replace(member, wood=replace(wood, wet=True)))
        yield Doubt(Gap("dry-wood", "wet", assumed=True), "needs-dry-wood", wet)
    if (
        isinstance(member, Plank)
        and (scaffold := member.scaffold)
        and scaffold.factor > SCAFFOLD_FACTOR
        and wood.grade not in scaffold_grades()
    ):
        usual = replace(member, scaffold=replace(scaffold, factor=SCAFFOLD_FACTOR))
        gap = Gap("high-scaffold-factor", "scaffold-factor", assumed=True)
        yield Doubt(gap, "needs-scaffold-factor", replace(case, member=usual))
