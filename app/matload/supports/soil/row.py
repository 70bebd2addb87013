"""One layer of mats under a track, in plan: every timber under its own part of the track.

The rating is that of the timber under the toe. The others are solved only to be drawn.
"""

from dataclasses import replace
from functools import partial
from math import ceil

import numpy as np
from numpy.typing import NDArray

from matload.analysis.beam.on_soil import lift_off
from matload.analysis.methods.catalogue import method_of
from matload.loading.machines import room, travel
from matload.mechanics.shape import Shape
from matload.mechanics.soil import BeamOnSoil
from matload.model.case import ELASTIC, Case
from matload.model.load import Load
from matload.model.machine import OnTracks, tips_by_itself
from matload.model.mat import Mat
from matload.model.plan import Patch, Resultant, SoilGrid, Timber
from matload.model.result import Bearing, Curves, Diagram, Limit, Plan, Result
from matload.model.stack import MatLayer, mats_across, timber_width
from matload.model.steps import Working
from matload.products.catalogue import strip_of

_CELLS = 96  # along a timber


def has_row(case: Case) -> bool:
    """Whether one track lies across its own row of mats, on soil."""
    machine = case.loading
    return (
        isinstance(case.member, Mat)
        and case.support.bedding is not None
        and not case.crossed
        and isinstance(machine, OnTracks)
        and machine.placement.per_track
        and not tips_by_itself(machine)
    )


def row_layout(result: Result) -> Plan:
    """The plan of the mats and the track, without soil pressures. The toe is on a timber's edge."""
    case = result.case
    machine, mat = case.rated_machine, case.member
    assert isinstance(machine, OnTracks) and isinstance(mat, Mat)
    row = MatLayer(mat, mats_across(machine.track_length, mat))
    width, half = timber_width(mat), case.length / 2
    reach = ceil((row.breadth + machine.track_length) / 2 / width - 1e-6) * width
    toe = min(reach, row.breadth) - row.breadth / 2
    (under_toe,) = result.diagram.loads
    contact, skew = machine.worst_shape
    toe_share = machine.worst_shape.toe_share(machine.toe_length)
    contact = min(contact, toe + row.breadth / 2)
    force = under_toe.force / case.strip_width / toe_share * contact / (1 + skew)
    along = under_toe.start - half, under_toe.end - half
    first, last = room(case)
    y = toe - machine.track_length / 2
    check = result.limits["bearing"]
    return Plan(
        (row,),
        (Patch(force, along, (toe - contact, toe), skew_y=skew),),
        (under_toe.centre - half, y),
        (travel(case)[1] - half, y),
        ((first - half, last - half), (y, y)),
        None,
        pressure_limit=check.capacity if check else None,
        worst_pressure=result.response.pressure if result.response else None,
    )


def row_plan(result: Result) -> Plan:
    """The plan with its soil pressures.

    The timbers that share the toe take the rated pressure over their whole width.
    """
    plan, case = row_layout(result), result.case
    if result.diagram.curves is None:
        return plan
    (row,), (track,) = plan.layers, plan.patches
    width, strip = timber_width(row.mat), strip_of(case, Working())
    own = strip.weight * case.length * case.criteria.self_weight
    y = np.linspace(-row.breadth / 2, row.breadth / 2, row.timbers + 1)
    x = np.linspace(0.0, case.length, _CELLS + 1)
    whole = result.diagram.loads[0].force * width / strip.width
    pressing = Load(track.force, *track.y, track.skew_y)
    parts = [pressing.part(low, low + width) for low in y[:-1].tolist()]
    shares = [round(part.force / whole, 9) if part and whole else 0.0 for part in parts]
    toe = round((track.y[1] + row.breadth / 2) / width) - 1
    sharing = min(max(ceil(case.toe_length / width - 1e-6), 1), toe + 1)
    shares[toe + 1 - sharing : toe + 1] = [1.0] * sharing
    diagrams = {share: _diagram(result, strip.rigidity or 0.0, own, share) for share in set(shares)}
    cells = {share: _mean_pressures(diagram, x) for share, diagram in diagrams.items()}
    by_timber = {Timber(0, number): diagrams[share] for number, share in enumerate(shares)}
    grid = SoilGrid(x - case.length / 2, y, np.array([cells[each] for each in shares]).T)
    middles, cell = (y[1:] + y[:-1]) / 2, width * case.length / _CELLS
    loads, forces = whole * np.array(shares), grid.pressure * cell
    peak = result.diagram.curves().pressure
    assert peak is not None
    yielded = sum(end - start for each in by_timber.values() for start, end in each.yielded)
    bearing = Bearing(
        Timber(0, toe),
        _modulus(result),
        float(peak.max()),
        float((grid.pressure > 0).sum() * cell),
        Resultant(float(loads.sum()), float(loads.sum() * plan.centre[0]), float(loads @ middles)),
        own * row.breadth / strip.width,
        Resultant(
            float(forces.sum()),
            float(forces.sum(axis=1) @ (grid.x[1:] + grid.x[:-1])) / 2,
            float(forces.sum(axis=0) @ middles),
        ),
        partial(SoilGrid, *grid),
        by_timber.__getitem__,
        0.0 if method_of(case).needs_modulus else plan.centre[0],
        yielded * width,
    )
    return replace(plan, bearing=bearing)


def _modulus(result: Result) -> float | None:
    soil = result.case.support.bedding
    assert soil
    if result.case.criteria.method != ELASTIC:
        return None
    return soil.modulus or (result.ground and result.ground.soft)


def _diagram(result: Result, rigidity: float, weight: float, share: float) -> Diagram:
    """The diagram of a strip that weighs `weight` lb, under a share of the rated strip's load."""
    rated, modulus = result.diagram, _modulus(result)
    if share == 1:
        return rated
    (load,), length = rated.loads, rated.length
    loads = (load.scaled(share),) if share else ()
    # An elastic beam without weight keeps its shape, and another method's pressure is scaled.
    if modulus is None or not (weight or (share and rated.yielded)):
        pressed = (share * load.force + weight) / (load.force + weight or 1.0)
        curves = partial(_scaled, rated, share, pressed)
        return replace(rated, loads=loads, yielded=(), curves=curves)
    width, pressing = result.case.strip_width, [*loads, Load(weight, 0.0, length)]
    shape = elastic = BeamOnSoil(length, rigidity, modulus * width, modulus).solve(pressing)
    if rated.yielded and (check := result.limits[Limit.BEARING]):
        # Peat's bearing is found on stiffer springs than its settlement.
        k = next((each.value for each in result.steps if each.code == "bearing-modulus"), modulus)
        shape = BeamOnSoil(length, rigidity, k * width, k, check.capacity).solve(pressing)
    return Diagram(
        length,
        loads,
        lift_off=lift_off(shape.contact, length),
        yielded=tuple(shape.yielded()),
        curves=partial(_with_settlement_of, elastic, shape),
    )


def _with_settlement_of(elastic: Shape, shape: Shape) -> Curves:
    curves = shape.curves()
    if shape is elastic:
        return curves
    x, deflection, *_ = elastic.curves()
    assert deflection is not None
    return curves._replace(deflection=np.interp(curves.x, x, deflection))


def _scaled(rated: Diagram, share: float, pressed: float) -> Curves:
    assert rated.curves
    x, deflection, moment, shear, pressure = rated.curves()
    assert pressure is not None
    sunk = None if deflection is None else deflection * share
    return Curves(x, sunk, moment * share, shear * share, pressure * pressed)


def _mean_pressures(diagram: Diagram, edges: NDArray[np.float64]) -> list[float]:
    assert diagram.curves
    curves = diagram.curves()
    assert curves.pressure is not None
    slices = np.diff(curves.x) * (curves.pressure[1:] + curves.pressure[:-1]) / 2
    passed = np.interp(edges, curves.x, np.concatenate([[0.0], slices.cumsum()]))
    return [max(float(each), 0.0) for each in np.diff(passed) / np.diff(edges)]
