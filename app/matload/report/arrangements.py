"""Finds the load positions, other than the governing one, that are worst for each limit."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from string import ascii_uppercase
from typing import NamedTuple

from matload.language.locale import Locale
from matload.model.result import Diagram, Limit, Result
from matload.report.plots import SAME_PEAK, Mark, Plot, plots_of, x_kind

GOVERNING, _LETTERS = ascii_uppercase[0], ascii_uppercase[1:]


class Arrangement(NamedTuple):
    """A placing of the loads, its letter on the sheet, and the limits that peak under it."""

    letter: str
    diagram: Diagram
    limits: list[Limit]


def arranged_plots(result: Result, locale: Locale) -> tuple[list[Plot], list[Arrangement]]:
    """The plots, and the other load arrangements that they show.

    If a limit peaks higher under another arrangement, its plot gets that as a second curve.
    """
    plots = plots_of(result, locale)
    diagrams, others = _diagrams_by_limit(result), list[Arrangement]()
    for index, plot in enumerate(plots):
        check, diagram = result.limits[plot.limit], diagrams.get(plot.limit)
        if check is None or check.at is None or diagram is None or not plot.marks:
            continue
        worst = plots_of(replace(result, diagram=diagram), locale)[index]
        at = check.at / locale.unit(x_kind(result)).size
        drawn, peak = _nearest(plot.marks, at), _nearest(worst.marks, at)
        if abs(abs(peak.y) - abs(drawn.y)) <= SAME_PEAK * abs(peak.y):
            continue
        same = next((each for each in others if each.diagram == diagram), None)
        if same is None:
            others.append(same := Arrangement(_LETTERS[len(others)], diagram, []))
        same.limits.append(plot.limit)
        lettered = replace(peak, text=f"{peak.text} ({same.letter})")
        marks = tuple(lettered if each is drawn else each for each in plot.marks)
        plots[index] = replace(plot, marks=marks, worst=replace(worst, marks=(lettered,)))
    return plots, others


def _diagrams_by_limit(result: Result) -> Mapping[Limit, Diagram]:
    diagram = result.diagram
    if diagram.by_limit:
        return diagram.by_limit()
    if diagram.passage is None:
        return {}
    places, found = {step.code: step.value for step in result.steps}, {}
    for limit in Limit:
        if (place := places.get(f"place-{limit}")) is not None:
            worst = diagram.passage._replace(position=place, worst=place)
            found[limit] = replace(worst.diagram_at(place), passage=worst)
    return found


def _nearest(marks: Sequence[Mark], x: float) -> Mark:
    return min(marks, key=lambda each: abs(each.x - x))
