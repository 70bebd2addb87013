"""A crossing's sill, rated as a mat on the ground, for the sheet to draw and work through."""

from dataclasses import replace

from matload.language.locale import Locale
from matload.model.loading import Custom
from matload.model.result import Result
from matload.rating.rate import rate
from matload.report.sheets.working import DIGITS

# A sill has no headline of its own: the crossing's steps take each limit's load from it.
_HEADLINE_STEPS = ("computed-load", "allowable-load", "utilization")


def sill_results(crossing: Result) -> list[Result]:
    """A crossing's sill, rated under the reactions of the shown load. Empty without sills."""
    passage = crossing.diagram.passage
    return [_without_headline(rate(case)) for case in (passage.sills if passage else ())]


def _without_headline(sill: Result) -> Result:
    return replace(sill, steps=tuple(x for x in sill.steps if x.code not in _HEADLINE_STEPS))


def sill_text(sill: Result, locale: Locale) -> str:
    """How the sill's load follows from the crossing's reactions, and the other way round."""
    loading = sill.case.loading
    assert isinstance(loading, Custom)
    return locale.tr(
        "A sill is one mat on the ground, across the road. Its load is {times} × the heavier "
        "reaction, with the weight of that mat's end. So the reaction that it allows by each limit "
        "is the load below ÷ {times}.",
        times=locale.number(sum(each.force for each in loading.loads), DIGITS),
    )
