"""Which stock mat carries a load."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from math import inf
from typing import NamedTuple

from matload.fields.field_list import CASE_FIELDS
from matload.grammar.field import Group, ValueOwner
from matload.model.case import Case
from matload.model.machine import footing_of, needs_pads
from matload.model.mat import Mat
from matload.model.notes import Gap, InputError, Problem
from matload.model.quantity import PSF
from matload.model.result import Result, Verdict
from matload.products.stock import mat_weight
from matload.rating.rate import rate
from matload.studies.choice.pad_arrangements import layers_laid
from matload.workers import map_on_every_core

_VALUES = ("fb", "fv", "e", "fc-perp")
# Refusals that only mean that this mat is the wrong size for the load.
MISFITS = {
    "machine-does-not-fit",
    "loads-do-not-fit",
    "position-off-mat",
    "offset-too-far",
    "load-off-member",
    "shorter-than-spans",
    "shorter-than-opening",
    "wider-than-member",
    "rows-overlap",
}


@dataclass(frozen=True, slots=True)
class Candidate:
    """A mat or a pad, rated for the load. Weights are wet, in lb.

    `weight` is that of one top mat, and `weight_per_area`, in psi, that of all the layers.

    A pad also has its whole weight under one float or track, the number of mats that the yard is
    short of, and whether the search for a lighter one stopped early.
    """

    result: Result
    mat: Mat
    weight: float
    weight_per_area: float
    pad_weight: float | None = None
    short_by: int = 0
    is_cut_short: bool = False


class LeftOut(NamedTuple):
    """A mat that was not rated, and why."""

    mat: Mapping[str, str]
    cause: Problem


class Reliance(IntEnum):
    """How far a pass can be relied on, the best first."""

    FULL = 0
    PARTIAL = 1
    BY_DUERR_ONLY = 2  # by Duerr's method as a default, where the elastic one fails
    FAILS = 3


def reliance_of(result: Result) -> Reliance:
    """Returns how far a result can be relied on, which ranks it before its weight does."""
    if not result.passes:
        return Reliance.FAILS
    if any(gap.field == "method" for gap in result.gaps):
        return Reliance.BY_DUERR_ONLY
    return Reliance.FULL if result.verdict is Verdict.PASS else Reliance.PARTIAL


def candidate_of(result: Result) -> Candidate:
    """Adds the weights of the mat, or of the pad, to a result."""
    case, mat = result.case, result.case.member
    assert isinstance(mat, Mat)
    weight = mat_weight(mat).wet
    if not (needs_pads(footing_of(case.loading)) and case.support.bedding):
        return Candidate(result, mat, weight, mat.layers * weight / (mat.length * mat.width))
    layers = layers_laid(case)
    total = sum(each.mats * mat_weight(each.mat).wet for each in layers)
    return Candidate(
        result, mat, weight, total / (layers[-1].breadth * layers[-1].mat.length), total
    )


def candidates(
    stock: Sequence[Mapping[str, str]],
    case_for: Callable[[Mapping[str, str], int], Case],
    layer_counts: Sequence[int],
    left_out: list[LeftOut],
) -> Iterator[Candidate]:
    """Rates each mat that the load fits on, and tries more layers only while none passes.

    Every other mat is added to `left_out`, once.
    """
    misfit: InputError | None = None
    rated = passed = False
    for layers in layer_counts:
        cases = [_read(case_for, each, layers) for each in stock]
        for each, result in zip(stock, map_on_every_core(_rate, cases), strict=True):
            if isinstance(result, Result):
                rated, passed = True, passed or bool(result.passes)
                yield candidate_of(result)
            elif result.problems[0].code in MISFITS:
                misfit = result
                if layers == layer_counts[0]:
                    left_out.append(LeftOut(each, result.problems[0]))
            else:
                raise result
        if passed:
            return
    if misfit and not rated:
        raise misfit


def _read(
    case_for: Callable[[Mapping[str, str], int], Case], mat: Mapping[str, str], layers: int
) -> Case | InputError:
    try:
        return case_for(mat, layers)
    except InputError as error:
        return error


def _rate(case: Case | InputError) -> Result | InputError:
    try:
        return case if isinstance(case, InputError) else rate(case)
    except InputError as error:
        return error


def is_mats_own(gap: Gap) -> bool:
    """Returns whether a gap comes from a missing value of the mat, not the ground or load."""
    field = CASE_FIELDS.get(gap.field)
    return field is not None and (
        field.group is Group.MEMBER
        or field.part in (ValueOwner.MEMBER, ValueOwner.PRODUCT)
        or field.name in _VALUES
    )


def lacks_a_value(candidate: Candidate) -> bool:
    """Returns whether a pass left a limit unchecked because the mat lacks a design value."""
    return bool(candidate.result.passes) and any(map(is_mats_own, candidate.result.gaps))


def is_lighter(one: Candidate, other: Candidate) -> bool:
    """Compares two pads by their whole weight, or two mats by their weight per area."""
    return _heaviness(one) < _heaviness(other)


def _heaviness(candidate: Candidate) -> tuple[float, float]:
    if candidate.pad_weight is not None:
        return round(candidate.pad_weight), len(layers_laid(candidate.result.case))
    # Printed weights are rounded, which must not put a long mat before a short one as thick.
    return round(candidate.weight_per_area / PSF, 1), candidate.weight


def _place(candidate: Candidate) -> tuple[bool, bool, Reliance, tuple[float, float]]:
    result = candidate.result
    if candidate.pad_weight is None:
        is_held_back = lacks_a_value(candidate)
    else:
        is_held_back = bool(result.passes) and candidate.short_by > 0
    return not result.passes, is_held_back, reliance_of(result), _heaviness(candidate)


def ranked(found: Sequence[Candidate]) -> list[Candidate]:
    """Sorts full passes, then partial ones, then failures, each with the lightest first.

    Last among the passes is a mat that lacks a design value, or a pad that the yard has too few
    mats for. If none passes, the least overloaded comes first.
    """
    if found and found[0].pad_weight is not None:
        cut = any(each.is_cut_short for each in found)
        found = list({e.result.case: replace(e, is_cut_short=cut) for e in found}.values())
    if not any(each.result.passes for each in found):
        return sorted(found, key=lambda each: each.result.utilization or inf)
    return sorted(found, key=_place)
