"""What the plots of a result show, in display units. The window and the sheet both draw these."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil, floor, log10

import numpy as np
from numpy.typing import NDArray

from matload.analysis.methods.catalogue import method_of
from matload.language.locale import Locale
from matload.language.words import TERMS
from matload.model.loading import PERSON_CASES, BridgeWheel
from matload.model.quantity import Kind, Quantity
from matload.model.result import ROUND_OFF, Limit, Result
from matload.report.limits import position_kind, short_limit_name

Array = NDArray[np.float64]
SAME_PEAK = 0.005  # two peaks that differ by less than this share are shown as one
_EFFECTIVE = {"effective_length", "effective_area"}


@dataclass(frozen=True, slots=True)
class Mark:
    """A labelled point of a plot: its peak, or a reaction."""

    x: float
    y: float
    text: str


@dataclass(frozen=True, slots=True)
class Plot:
    """One quantity along the member, in the units shown.

    `down` plots positive values downward. With `stems`, each point is a reaction, drawn as a bar.
    If there are no points, `absent` says why. `limits` are the heights of the capacity's lines.
    `yielded` are the flat stretches of a soil pressure, where the ground has yielded.
    `mean_text` then gives the mean pressure, which is what bearing checks.
    `worst` is the same plot under the arrangement where it peaks, if that is another.
    """

    name: str
    title: str
    kind: Kind
    x: Array
    y: Array
    down: bool
    stems: bool = False
    marks: tuple[Mark, ...] = ()
    limits: tuple[float, ...] = ()
    limit_text: str = ""
    mean_text: str = ""
    lift_off: tuple[tuple[float, float], ...] = ()
    yielded: tuple[tuple[float, float], ...] = ()
    absent: str = ""
    worst: "Plot | None" = None

    @property
    def limit(self) -> Limit:
        return Limit.BEARING if self.name in ("pressure", "reactions") else Limit(self.name)

    @property
    def extent(self) -> tuple[float, float]:
        """The least and greatest y to show: the curve, the axis, and any limit that is near."""
        heights = np.concatenate([self.y, self.worst.y]) if self.worst else self.y
        low, high = heights.min(initial=0.0), heights.max(initial=0.0)
        size = max(high, -low)
        reach = 4.0 if self.name == "pressure" else 2.2  # how many times the peak is still near
        for limit in self.limits:
            on_its_side = high if limit > 0 else -low
            if abs(limit) <= reach * on_its_side or (size == 0 and limit > 0):
                low, high = min(low, limit), max(high, limit)
        if self.name == "deflection":
            low = max(low, -2.5 * high) if high else low  # a far end that flies up hides the rest
        return (float(low), float(high)) if high > low else (0.0, 1.0)


def tick_step(least: float) -> float:
    """Returns the smallest step of 1, 2 or 5 times a power of ten that is at least `least`."""
    decade = 10.0 ** floor(log10(least))
    return next(step * decade for step in (1, 2, 5, 10) if step * decade >= least)


def ticks_between(low: float, high: float, step: float) -> list[float]:
    """Returns the multiples of `step` from `low` to `high`."""
    return [count * step for count in range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)]


def tick_text(value: float, step: float, locale: Locale) -> str:
    """Returns a tick's figure, with as many decimals as its step needs."""
    return locale.fixed(value, max(0, -floor(log10(step) + 1e-9)))


def x_kind(result: Result) -> Kind:
    """Returns the kind of quantity along the x axis: a short member's is a size, in in or mm."""
    return position_kind(result.diagram.length)


def plots_of(result: Result, locale: Locale) -> list[Plot]:
    """Returns the plots of deflection, soil pressure or reactions, moment and shear."""
    case, diagram = result.case, result.diagram
    scale = locale.unit(x_kind(result)).size
    curves = diagram.curves() if diagram.curves else None
    lift_off = tuple((start / scale, end / scale) for start, end in diagram.lift_off)
    empty = np.zeros(0)

    def plot(name: str, title: str, kind: Kind, values: Array | None, limit: Limit) -> Plot:
        title = f"{title} ({locale.symbol(kind)})"
        down = name != "shear"
        if curves is None or values is None:
            absent = locale.tr("Not calculated")
            if curves is None and (result.response is None or not result.computed):
                absent = locale.tr("No equilibrium: it tips.")
            elif result.plan:
                absent = locale.tr("This timber does not lie on the soil.")
            elif result.limits[limit]:
                absent = locale.tr("Only its peak is calculated.")
            return Plot(name, title, kind, empty, empty, down, absent=absent)
        size, check = locale.unit(kind).size, result.limits[limit]
        if check and diagram.passage and check.at is None:
            check = None  # this check is of a sill, and the plot is of the span
        if check and np.abs(values).max() < 1e-7 * check.capacity:
            values = 0.0 * values  # round-off, under a load that does not bend the member
        either_sign = name in ("moment", "shear")
        # Of equal peaks the first is marked, so that round-off cannot make the label jump.
        heights = np.abs(values) if either_sign else values
        index = int(np.argmax(heights >= heights.max() * (1 - 1e-6) - 1e-300))
        peak = abs(float(values[index]))
        if check and check.demand and abs(peak - check.demand) <= SAME_PEAK * check.demand:
            peak = check.demand  # the samples may pass either side of it
        text = locale.quantity(Quantity(peak, kind))
        limits: tuple[float, ...] = ()
        if check and (name != "deflection" or method_of(case).finds_settlement):
            limits = (check.capacity / size, -check.capacity / size)[: 2 if either_sign else 1]
        return Plot(
            name,
            title,
            kind,
            curves.x / scale,
            values / size,
            down,
            marks=(Mark(curves.x[index] / scale, values[index] / size, text),),
            limits=limits,
            limit_text=f"{locale.tr('limit')} {locale.quantity(Quantity(check.capacity, kind))}"
            if check
            else "",
            lift_off=lift_off if name in ("deflection", "pressure") else (),
        )

    deflection, moment, shear, pressure = (
        getattr(curves, name, None) for name in ("deflection", "moment", "shear", "pressure")
    )
    if case.support.bedding:
        bearing = plot(
            "pressure", locale.tr("Soil pressure"), Kind.PRESSURE, pressure, Limit.BEARING
        )
        if diagram.yielded and not bearing.absent:
            bearing = _with_flat_top(bearing, diagram.yielded, scale, locale)
        if not bearing.absent and (mean := _mean_pressure(result)):
            bearing = replace(bearing, mean_text=locale.tr("mean {pressure}", pressure=mean))
    else:
        bearing = _reactions(result, locale, scale)
    sinking = short_limit_name(Limit.DEFLECTION, case, locale)
    return [
        plot("deflection", sinking, Kind.SIZE, deflection, Limit.DEFLECTION),
        bearing,
        plot("moment", locale.term("moment"), case.moment_kind, moment, Limit.MOMENT),
        plot("shear", locale.tr("Shear force"), case.force_kind, shear, Limit.SHEAR),
    ]


def _with_flat_top(
    plot: Plot, yielded: Sequence[tuple[float, float]], scale: float, locale: Locale
) -> Plot:
    """The soil pressure with its yielded stretches, of which the longest is named."""
    stretches = tuple((start / scale, end / scale) for start, end in yielded)
    start, end = max(stretches, key=lambda each: round(each[1] - each[0], 3))
    top = float(plot.y.max())
    pressure = Quantity(top * locale.unit(plot.kind).size, plot.kind)
    text = locale.tr("ground yields at {pressure}", pressure=pressure)
    return replace(plot, yielded=stretches, marks=(Mark((start + end) / 2, top, text),))


def _reactions(result: Result, locale: Locale, scale: float) -> Plot:
    kind, diagram = result.case.force_kind, result.diagram
    title = f"{locale.tr('Reactions')} ({locale.symbol(kind)})"
    x = np.array(diagram.supports[: len(diagram.reactions)]) / scale
    y = np.array(diagram.reactions) / locale.unit(kind).size
    y[np.abs(y) < 1e-6 * np.abs(y).max(initial=0.0)] = 0.0
    marks = tuple(Mark(at, force, locale.number(force)) for at, force in zip(x, y, strict=True))
    absent = "" if len(y) else locale.tr("No equilibrium: it tips.")
    return Plot("reactions", title, kind, x, y, down=False, stems=True, marks=marks, absent=absent)


def _drawing_remarks(result: Result, locale: Locale) -> Iterator[str]:
    """Yields a note where the load that is drawn differs from what the user would expect."""
    case = result.case
    if case.loading.name in PERSON_CASES[1:] and len(result.diagram.loads) == 1:
        yield locale.tr("Here one person alone is worse than the group, and is drawn.")
    if isinstance(case.loading, BridgeWheel):
        yield locale.tr("Shear is checked without the load next to a stringer.")
    elif (code := f"plotted:{case.criteria.method}") in TERMS and result.diagram.curves:
        yield locale.term(code)


def _mean_pressure(result: Result) -> Quantity | None:
    """The demand of the bearing check, where that is a mean over ground that yields."""
    check, is_spread = result.limits[Limit.BEARING], _EFFECTIVE & set(result.figures)
    if is_spread and method_of(result.case).needs_modulus and check and check.demand:
        return Quantity(check.demand, Kind.PRESSURE)
    return None


def yielding_remark(result: Result, locale: Locale, *, has_yielded: bool) -> str:
    """Returns why the pressure that is drawn is not that of the bearing check, if it is not.

    `has_yielded` is whether the drawing shows ground that has yielded.
    """
    check, mean = result.limits[Limit.BEARING], _mean_pressure(result)
    if not (mean and check and check.allowable is not None):
        return ""
    if has_yielded:
        return locale.tr(
            "Where the ground yields, the pressure stays at the limit and the load spreads "
            "further. Bearing is checked by the mean over the effective area, {mean}.",
            mean=mean,
        )
    if result.shown_load > check.allowable * (1 + ROUND_OFF):
        return locale.tr(
            "The ground does not bear this load, so the pressure is drawn as if it never yielded. "
            "Bearing is checked by the mean over the effective area, {mean}.",
            mean=mean,
        )
    return locale.tr("Bearing is checked by the mean over the effective area, {mean}.", mean=mean)


def plot_remarks(result: Result, plots: Sequence[Plot], locale: Locale) -> Iterator[str]:
    """Yields the notes that explain why a plot may differ from the checks."""
    yield from _drawing_remarks(result, locale)
    if min(_excess(plot, result, locale) for plot in plots) < -SAME_PEAK:
        yield locale.tr(
            "This is the arrangement that governs. Each limit is checked under its own worst "
            "arrangement, so its demand may exceed the peak that is plotted."
        )
    bearing = result.plan.bearing if result.plan else None
    has_yielded = bool(bearing.yielded_area if bearing else result.diagram.yielded)
    if remark := yielding_remark(result, locale, has_yielded=has_yielded):
        yield remark


def _excess(plot: Plot, result: Result, locale: Locale) -> float:
    """By what share the plotted peak exceeds the demand of its limit."""
    if plot.name not in tuple(Limit) or not plot.marks:
        return 0.0
    check = result.limits[Limit(plot.name)]
    if check is None or check.demand is None:
        return 0.0
    plotted = abs(plot.marks[0].y) * locale.unit(plot.kind).size
    return (plotted - check.demand) / max(check.demand, 1e-3 * check.capacity)
