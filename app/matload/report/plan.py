"""What the plan of a stack or a row says: its scale of soil pressure, its words and its timbers."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from matload.language.bilingual import locales_of
from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.machine import Machine, OnTracks, Slewing
from matload.model.plan import Box, Timber
from matload.model.quantity import Kind, Quantity
from matload.model.result import CRUSHING, Bearing, Check, Limit, Plan, Result
from matload.model.stack import timbers_in
from matload.report.plots import Mark, Plot, plots_of, yielding_remark
from matload.supports.catalogue import support_of
from matload.supports.soil.row import has_row

BANDS = 10
_FAR_BELOW = 4  # a limit this many times the peak would leave the whole plan one colour


def has_plan(case: Case) -> bool:
    """Returns whether the case is shown from above: crossed layers, or a row under one track."""
    return support_of(case).has_plan


def plan_of(result: Result) -> Plan | None:
    """Returns the result's plan, if it has one. For a row of mats, this solves every timber."""
    return support_of(result.case).plan(result)


class PressureScale(NamedTuple):
    """The colour bands of soil pressure. Band n starts at `edges[n]`, in psi.

    The first `allowed` bands are within the limit. `reaches_limit` is whether the scale shows it.
    """

    edges: list[float]
    allowed: int
    reaches_limit: bool


def pressure_scale(peak: float, limit: float | None) -> PressureScale:
    """Returns bands that run to the peak or the limit, in psi, with an edge at the limit."""
    if limit is None or limit > _FAR_BELOW * peak:
        return PressureScale(np.linspace(0, peak, BANDS + 1).tolist(), BANDS, False)
    if peak <= limit * (1 + 1e-4):
        return PressureScale(np.linspace(0, limit, BANDS + 1).tolist(), BANDS, True)
    allowed = min(max(round(BANDS * limit / peak), 3), BANDS - 2)
    over = np.linspace(limit * (1 + 1e-4), peak, BANDS - allowed + 1)
    return PressureScale([*np.linspace(0, limit, allowed + 1)[:-1], *over], allowed, True)


def areas_above(plan: Plan, pressures: list[float]) -> list[list[Box]]:
    """Returns, for each pressure in psi, the parts of the bottom timbers that exceed it."""
    assert plan.bearing
    grid, turned = plan.bearing.soil(), len(plan.layers) % 2 == 0
    along, across = (each.tolist() for each in ((grid.y, grid.x) if turned else (grid.x, grid.y)))
    rows, found = np.pad(grid.pressure if turned else grid.pressure.T, ((0, 0), (1, 1))), []
    for pressure in pressures:
        timbers, stops = np.nonzero(np.diff(rows > pressure, axis=1))
        runs = zip(timbers[::2].tolist(), stops[::2].tolist(), stops[1::2].tolist(), strict=True)
        sides = [((along[a], along[b]), (across[n], across[n + 1])) for n, a, b in runs]
        found.append([Box(*each[:: -1 if turned else 1]) for each in sides])
    return found


def yielded_areas(plan: Plan) -> list[Box]:
    """Returns the parts of the bottom timbers under which the ground has yielded."""
    if not (plan.bearing and plan.bearing.yielded_area and plan.pressure_limit):
        return []
    return areas_above(plan, [plan.pressure_limit * (1 - 1e-6)])[0]


def peak_place(bearing: Bearing) -> tuple[float, float]:
    """Returns the x and y, in inches, of the greatest soil pressure.

    Of equals it is the first, or the most central where the ground has yielded.
    """
    x, y, pressure = bearing.soil()
    i, j = np.nonzero(pressure >= pressure.max() * (1 - 1e-6))
    xs, ys = (x[i] + x[i + 1]) / 2, (y[j] + y[j + 1]) / 2
    at = np.hypot(xs - xs.mean(), ys - ys.mean()).round(6).argmin() if bearing.yielded_area else 0
    return float(xs[at]), float(ys[at])


def is_round(case: Case) -> bool:
    """Returns whether the load is a round outrigger float."""
    return "float-diameter" in case.inputs


def footprints(case: Case, plan: Plan) -> list[Box]:
    """Returns the rectangle that each load covers, in inches.

    For a round float it is the square around it. A track is whole, even where it has lifted.
    """
    machine, (x, y) = case.loading, plan.centre
    if is_round(case):
        diameter = case.inputs["float-diameter"].value
        assert isinstance(diameter, Quantity)
        half = diameter.value / 2
        return [Box((x - half, x + half), (y - half, y + half))]
    boxes = [Box(each.x, each.y) for each in plan.patches]
    if not isinstance(machine, Slewing) or not isinstance(machine, OnTracks):
        return boxes
    half = machine.track_length / 2
    if machine.placement.lengthwise:
        return [each._replace(x=(x - half, x + half)) for each in boxes]
    return [each._replace(y=(y - half, y + half)) for each in boxes]


def other_row(case: Case) -> float | None:
    """Returns the distance in inches to the row of mats under the other track, if there is one."""
    machine = case.loading
    return machine.gauge if has_row(case) and isinstance(machine, Machine) else None


def timber_name(plan: Plan, timber: Timber, locale: Locale) -> str:
    """Returns a name such as `Layer 2, timber 1 of 8`."""
    number, count = timber.number + 1, plan.layers[timber.layer].timbers
    if len(plan.layers) == 1:
        return locale.tr("Timber {number} of {count}", number=number, count=count)
    return locale.tr(
        "Layer {layer}, timber {number} of {count}",
        layer=timber.layer + 1,
        number=number,
        count=count,
    )


def layer_text(plan: Plan, layer: int, locale: Locale) -> str:
    """Returns a layer's mats as `2 × (12 ft × 4 ft × 12 in)`, then their name in the yard."""
    mat, count = plan.layers[layer]
    sizes = [Quantity(mat.length, Kind.LENGTH), Quantity(mat.width, Kind.LENGTH)]
    sizes.append(Quantity(mat.thickness, Kind.SIZE))
    text = f"{count * mat.layers} × ({' × '.join(map(locale.quantity, sizes))})"
    return f"{text}, {mat.name}" if mat.name else text


def place_text(result: Result, plan: Plan, locale: Locale) -> str:
    """Returns the load that is drawn, and its distances from the corner of the top layer."""
    case, top = result.case, plan.box_of(0)
    shown = locale.allowable if case.applied is None else locale.quantity
    load = shown(Quantity(result.shown_load, case.load_kind))
    along = Quantity(plan.centre[0] + top.x[1], Kind.LENGTH)
    if len(plan.layers) == 1:
        return locale.tr("{load} at {along} from the end", load=load, along=along)
    across = Quantity(plan.centre[1] + top.y[1], Kind.LENGTH)
    return locale.tr(
        "{load} at {along} from the end, {across} from the side",
        load=load,
        along=along,
        across=across,
    )


def has_strayed(plan: Plan) -> bool:
    """Returns whether the load is drawn away from its intended position, because of wander."""
    return max(abs(a - b) for a, b in zip(plan.centre, plan.intended, strict=True)) > 0.01


def caption(result: Result, plan: Plan, locale: Locale) -> str:
    """Returns the caption under the sheet's plan."""
    parts = [locale.tr("Drawn with {place}.", place=place_text(result, plan, locale))]
    if has_strayed(plan):
        parts.append(locale.tr("That is its worst position within the wander."))
    if plan.bearing:
        parts.append(
            locale.tr(
                "▲ marks the peak pressure here. Each limit is checked at its own worst position, "
                "so its demand may be higher."
            )
        )
        parts.append(yielding_remark(result, locale, has_yielded=bool(plan.bearing.yielded_area)))
    return " ".join(filter(None, parts))


def mat_boxes(plan: Plan, layer: int) -> list[Box]:
    """Returns the outline of each mat in a layer, in inches."""
    each = timbers_in(plan.layers[layer].mat)
    return [plan.box_of(layer, n * each, each) for n in range(plan.layers[layer].mats)]


def of_timber(result: Result, plan: Plan, timber: Timber) -> Result:
    """Returns the result for one timber alone: its own diagram, and its layer's capacities."""
    assert plan.bearing
    diagram = plan.bearing.diagram(timber)
    if len(plan.layers) == 1:
        return replace(result, diagram=diagram)
    limits: dict[str, Check | None] = dict(result.limits)
    if timber.layer < len(plan.layers) - 1:
        limits[Limit.DEFLECTION] = limits[Limit.BEARING] = None
    forces = plan.forces[timber.layer] if plan.forces else None
    for limit, kind, capacity in (
        (Limit.MOMENT, Kind.MOMENT, forces and forces.moment_capacity),
        (Limit.SHEAR, Kind.FORCE, forces and forces.shear_capacity),
    ):
        limits[limit] = Check(None, None, capacity, kind) if capacity else None
    return replace(result, diagram=diagram, limits=limits)


def timber_plots(alone: Result, plan: Plan, timber: Timber, locale: Locale) -> list[Plot]:
    """Returns one timber's four plots. `alone` comes from `of_timber`.

    For a timber above the bottom layer, the pressure plotted is that on the layer below.
    """
    plots = plots_of(alone, locale)
    # The mean says nothing of another timber, or of a load that has been moved since.
    if plan.worst_pressure is None or (plan.bearing and timber != plan.bearing.governing):
        plots[1] = replace(plots[1], mean_text="")
    if timber.layer == len(plan.layers) - 1:
        return plots
    plot, size = plots[1], locale.unit(Kind.STRESS).size
    ratio = locale.unit(plot.kind).size / size
    (peak,) = plot.marks
    capacity = plan.forces[timber.layer].pressure_capacity if plan.forces else None
    text = locale.quantity(Quantity(peak.y * ratio * size, Kind.STRESS))
    is_narrow = len(locales_of(locale)) > 1
    name = locale.term(CRUSHING) if is_narrow else locale.tr("On the layer below")
    plots[1] = replace(
        plot,
        title=f"{name} ({locale.symbol(Kind.STRESS)})",
        kind=Kind.STRESS,
        y=plot.y * ratio,
        marks=(Mark(peak.x, peak.y * ratio, text),),
        limits=(capacity / size,) if capacity else (),
        limit_text=f"{locale.tr('limit')} {locale.quantity(Quantity(capacity, Kind.STRESS))}"
        if capacity
        else "",
    )
    return plots
