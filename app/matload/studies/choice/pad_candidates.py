"""Pads among the mats to choose from."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf

from matload.fields.yard import YardMat
from matload.model.notes import InputError, Problem
from matload.studies.choice.candidates import (
    MISFITS,
    Candidate,
    Reliance,
    candidate_of,
    reliance_of,
)
from matload.studies.choice.pad_arrangements import CaseOn, layers_laid
from matload.studies.choice.pad_search import pads


def with_pads(
    singles: Iterator[Candidate],
    mats: Sequence[YardMat],
    load: CaseOn,
    copies: int,
    layer_counts: Sequence[int],
) -> Iterator[Candidate]:
    """Yields a first pad that passes, then the single mats, then each lighter pad found."""
    on_hand = {each.name: each.on_hand for each in mats if each.on_hand is not None}
    found: list[Candidate] = []

    def counted(candidate: Candidate) -> Candidate:
        needed: Counter[str] = Counter()
        for layer in layers_laid(candidate.result.case):
            needed[layer.mat.name] += copies * layer.mats
        short = sum(max(count - on_hand.get(name, count), 0) for name, count in needed.items())
        found.append(replace(candidate, short_by=short))
        return found[-1]

    search = pads(mats, [load], copies=copies, layer_counts=layer_counts)
    sized = (counted(candidate_of(each.results[0])) for each in search)
    if first := next(sized, None):
        yield first
    misfits: tuple[Problem, ...] = ()
    try:
        yield from map(counted, singles)
    except InputError as error:
        if error.problems[0].code not in MISFITS:
            raise
        misfits = error.problems
    yield from sized
    if not first and search.lacks_mats:
        search = pads([replace(m, on_hand=None) for m in mats], [load], layer_counts=layer_counts)
        yield from (counted(candidate_of(each.results[0])) for each in search)
    if not any(each.result.passes for each in found):
        yield from map(counted, map(candidate_of, search.near_misses()))
    if not found:
        raise InputError(Problem("", "no-pad"), *misfits)
    is_cut_short = search.is_cut_short
    for standing in (Reliance.PARTIAL, Reliance.FULL):
        if not _may_do_better(found, standing):
            continue
        weights = (
            each.pad_weight or 0.0
            for each in found
            if reliance_of(each.result) <= standing and not each.short_by
        )
        below = copies * min(weights, default=inf)
        search = pads(
            mats, [load], copies=copies, layer_counts=layer_counts, below=below, standing=standing
        )
        yield from (counted(candidate_of(each.results[0])) for each in search)
        is_cut_short |= search.is_cut_short
        if reliance_of(found[-1].result) is Reliance.FULL:
            break
    if is_cut_short:
        yield replace(found[-1], is_cut_short=True)


def _may_do_better(found: Sequence[Candidate], standing: Reliance) -> bool:
    """Whether to search again for a heavier pad whose pass is more reliable.

    A stouter pad can always do without Duerr's method. A full pass is sought only if one was seen.
    """
    passing = [each for each in found if each.result.passes and not each.short_by]
    standings = [reliance_of(x.result) for x in sorted(passing, key=lambda x: x.pad_weight or 0.0)]
    if not standings or standings[0] <= standing:
        return False
    return (Reliance.FULL in standings) == (standing is Reliance.FULL)
