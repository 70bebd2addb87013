"""A quick proof that a mat fails, which spares a bid the search for its allowable load."""

from matload.analysis.beam.elastic import criteria_for
from matload.analysis.beam.on_soil import OnSoil
from matload.loading.movement import load_on
from matload.mechanics.soil import UnsettledError
from matload.model.case import ELASTIC, Case
from matload.model.machine import tips_by_itself
from matload.model.notes import InputError
from matload.model.steps import Working
from matload.products.catalogue import strip_of
from matload.supports.catalogue import support_of

# Well clear of the tolerance to which a rating finds its loads.
_CLEARLY_OVER = 1.001


def is_overloaded(case: Case, load: float) -> bool:
    """Returns True only if the case's allowable load is less than `load`. False proves nothing.

    It solves a mat on soil under that one load, in each position that a rating starts from.
    """
    if not case.support.bedding or case.crossed or case.criteria.method != ELASTIC:
        return False
    try:
        return not tips_by_itself(case.loading) and _exceeds_a_limit(case, load)
    except (InputError, UnsettledError):
        return False  # the rating says why


def _exceeds_a_limit(asked: Case, load: float) -> bool:
    strip = strip_of(asked, working := Working())
    width = load_on(asked, strip.width).bearing_width
    case, _ = support_of(asked).with_ground_estimated(width, working)
    assert case.support.bedding
    weight = strip.weight if case.criteria.self_weight else 0.0
    searches = OnSoil(case, strip, case.support.bedding).searches(weight)
    if any(load > _CLEARLY_OVER * each.tips_at for each in searches):
        return True
    criteria = criteria_for(case, strip).values()
    return any(
        search.peak(measure, stance, load).value > _CLEARLY_OVER * capacity
        for search in reversed(searches)
        if load < search.tips_at
        for stance in search.stances
        for measure, capacity, _ in criteria
    )
