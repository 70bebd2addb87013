"""Why a plotted peak may differ from the demand of its limit."""

from collections.abc import Iterator, Sequence

from matload.language.locale import Locale
from matload.language.words import TERMS
from matload.model.loading import PERSON_CASES, BridgeWheel
from matload.model.result import Limit, Result
from matload.report.plots import SAME_PEAK, Plot


def _drawing_remarks(result: Result, locale: Locale) -> Iterator[str]:
    """What is drawn, where that is not plain."""
    case = result.case
    if case.loading.name in PERSON_CASES[1:] and len(result.diagram.loads) == 1:
        yield locale.tr("Here one person alone is worse than the group, and is drawn.")
    if isinstance(case.loading, BridgeWheel):
        yield locale.tr("Shear is checked without the load next to a stringer.")
    elif (code := f"plotted:{case.criteria.method}") in TERMS and result.diagram.curves:
        yield locale.term(code)


def plot_remarks(result: Result, plots: Sequence[Plot], locale: Locale) -> Iterator[str]:
    yield from _drawing_remarks(result, locale)
    if min(_excess(plot, result, locale) for plot in plots) < -SAME_PEAK:
        yield locale.tr(
            "This is the arrangement that governs. Each limit is checked under its own worst "
            "arrangement, so its demand may exceed the peak that is plotted."
        )


def _excess(plot: Plot, result: Result, locale: Locale) -> float:
    """By what share the plotted peak exceeds the demand of its limit."""
    if plot.name not in tuple(Limit) or not plot.marks:
        return 0.0
    check = result.limits[Limit(plot.name)]
    if check is None or check.demand is None:
        return 0.0
    plotted = abs(plot.marks[0].y) * locale.unit(plot.kind).size
    return (plotted - check.demand) / max(check.demand, 1e-3 * check.capacity)
