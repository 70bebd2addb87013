"""The wheel load that a bridge plank may carry, on Nowak and Eamon's model of the deck."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from matload.analysis.beam.method import Findings
from matload.analysis.beam.record import (
    DEMAND_KINDS,
    SYMBOLS,
    deflection_formula,
    record_allowable,
    record_creep,
)
from matload.loading.layout import LoadPosition
from matload.mechanics.shape import Shape
from matload.mechanics.spans import BeamOnSpans
from matload.model.case import Case, SpanRatio
from matload.model.load import Load
from matload.model.notes import Level, refusal
from matload.model.quantity import Kind, Quantity
from matload.model.result import Check, Curves, Diagram, Limit, Response
from matload.model.steps import Working
from matload.products.strip import Strip
from matload.supports.bridge_deck.bay import Bay
from matload.supports.bridge_deck.reliability import compare_with_study


class _Capacity(NamedTuple):
    """`value` is None for a limit that cannot be checked. `at` is where the demand peaks."""

    value: float | None
    kind: Kind
    at: float


class BridgeSolution:
    """The allowable wheel load on one plank, between two stringers."""

    def __init__(self, case: Case, strip: Strip, working: Working) -> None:
        self.case = case
        self.bay = bay = self._bay_with_scaled_tire = Bay(case, strip)
        if (case.applied or 0.0) >= bay.full_wheel:  # a heavy wheel has the full footprint
            self.bay = bay = Bay(case, strip, full_tire=True)
        _record_span(bay, working)
        middle, sag = bay.span / 2, _deflection_limit(case, bay, working)
        crushing = strip.crushing if bay.support.bearing_length else None
        self.capacities = {
            Limit.MOMENT: _Capacity(strip.moment, Kind.SMALL_MOMENT, middle),
            Limit.SHEAR: _Capacity(strip.shear, Kind.SMALL_FORCE, min(bay.shear_section, middle)),
            Limit.DEFLECTION: _Capacity(sag, Kind.SIZE, middle),
            Limit.BEARING: _Capacity(crushing, Kind.STRESS, 0.0),
        }
        self.allowables = {
            limit: allowable
            for limit, (capacity, _, _) in self.capacities.items()
            if capacity is not None and (allowable := bay.allowable(limit, capacity)) is not None
        }
        if not self.allowables:
            raise refusal("deflection-limit", "nothing-limits")
        governs = min(self.allowables, key=lambda limit: self.allowables[limit])
        self.governs, self.computed = str(governs), self.allowables[governs]
        self.stance: LoadPosition | None = None

    def published(self, working: Working) -> None:
        """None, as no manufacturer rates a plank."""

    def findings(self, load: float, working: Working) -> Findings:
        """The checks, response and diagrams under a wheel load of `load` lb."""
        bay = self.bay
        demands, shape = (
            {limit: bay.demand(limit, load) for limit in self.capacities},
            bay.shape(load),
        )
        checks = {
            limit: None
            if capacity is None
            else Check(self.allowables.get(limit), demands[limit], capacity, kind, at)
            for limit, (capacity, kind, at) in self.capacities.items()
        }
        _record_footprint(bay, load, working)
        _record_limits(bay, load, checks, working)
        _note_model(bay, load, working)
        self._note_lighter_wheels(working)
        stiffness_is_known = bay.strip.rigidity is not None
        response = Response(
            demands[Limit.DEFLECTION] if stiffness_is_known else None,
            demands[Limit.MOMENT],
            shape.shear().value,
        )
        curves = partial(_curves, shape, stiffness_is_known)
        diagram = Diagram(
            bay.span, (bay.wheel(load),), (0.0, bay.span), tuple(shape.reactions), (), curves
        )
        diagram = replace(diagram, by_limit=partial(_shear_diagram, bay, load))
        figures = compare_with_study(self.case, bay.support.span, working)
        return Findings(checks, response, diagram, figures)

    def _note_lighter_wheels(self, working: Working) -> None:
        """Warns if a lighter wheel, on its smaller footprint, has a lower allowable load."""
        if not self.bay.full_tire or self.computed >= self.bay.full_wheel:
            return
        loads = (
            self._bay_with_scaled_tire.allowable(limit, self.capacities[limit].value or 0.0)
            for limit in self.allowables
        )
        least = min((load for load in loads if load is not None), default=self.computed)
        if least < self.computed * (1 - 1e-3):
            working.note("lighter-wheel", Level.WARNING, load=Quantity(least, Kind.FORCE))


def _deflection_limit(case: Case, bay: Bay, working: Working) -> float | None:
    """The allowable deflection in inches, or None if there is no limit or no known stiffness."""
    limit, strip = case.criteria.deflection_limit, bay.strip
    if limit is None or strip.rigidity is None:
        return None
    record_creep(strip, working)
    sag = bay.span / limit.divisor if isinstance(limit, SpanRatio) else limit
    return working.derive("Δa", "deflection-limit", deflection_formula(case), sag, Kind.SIZE)


def _shear_diagram(bay: Bay, load: float) -> dict[Limit, Diagram]:
    """The diagram for shear, with the wheel at the shear section next to a stringer.

    The shear that it shows includes the factor for continuity.
    """
    _, along, _, share = bay.footprint(load)
    start, covered = bay.shear_section, bay.sheared_length(load)
    wheel = (Load(load * share * covered / along, start, start + covered),) if covered else ()
    loads = (*wheel, Load(bay.weight * bay.span, 0.0, bay.span))
    shape = BeamOnSpans(bay.span, 1, 1.0).solve([each.scaled(bay.shear_factor) for each in loads])
    curves = partial(_curves, shape, False)
    return {Limit.SHEAR: Diagram(bay.span, wheel, (0.0, bay.span), curves=curves)}


def _curves(shape: Shape, stiffness_known: bool) -> Curves:
    curves = shape.curves()
    return curves if stiffness_known else curves._replace(deflection=None)


def _note_model(bay: Bay, load: float, working: Working) -> None:
    working.note("bridge-model")
    scale, along, across, _ = bay.footprint(load)
    if scale < 1:
        working.note(
            "small-footprint",
            full=Quantity(bay.full_wheel, Kind.FORCE),
            along=Quantity(along, Kind.SIZE),
            across=Quantity(across, Kind.SIZE),
        )
    if bay.support.bearing_length is None:
        working.note("stringer-assumed", width=Quantity(bay.stringer, Kind.SIZE))
    if bay.support.fastened:
        working.note("deck-continuous")


def _record_span(bay: Bay, working: Working) -> None:
    source = "user" if bay.support.bearing_length else "nowak"
    working.take("ss", "stringer-spacing", bay.support.span, Kind.SIZE)
    working.take("lb", "stringer-width", bay.stringer, Kind.SIZE, source)
    working.derive("L", "span", "{ss} − {lb} / 2", bay.span, Kind.SIZE, "nowak-inferred")
    working.take("kc", "continuity", bay.continuity, Kind.NUMBER, "nowak-inferred")


def _record_footprint(bay: Bay, load: float, working: Working) -> None:
    take, derive = working.take, working.derive
    scale, along, across, share = bay.footprint(load)
    if scale < 1:
        take("Pf", "full-wheel", bay.full_wheel, Kind.FORCE)
        derive("kf", "footprint-scale", "√({P} / {Pf})", scale, Kind.NUMBER)
        take("cf", "full-patch", bay.full_along, Kind.SIZE, "nowak")
        take("af", "full-tread", bay.full_across, Kind.SIZE, "nowak")
        derive("c", "wheel-patch", "{kf} × {cf}", along, Kind.SIZE)
        derive("a", "wheel-tread", "{kf} × {af}", across, Kind.SIZE)
    else:
        take("c", "wheel-patch", along, Kind.SIZE, "nowak")
        take("a", "wheel-tread", across, Kind.SIZE, "nowak")
    take("bn", "nominal-width", bay.nominal_width, Kind.SIZE)
    derive("s", "wheel-share", "min(1, {bn} / {a})", share, Kind.NUMBER, "nowak")


def _record_limits(
    bay: Bay, load: float, checks: dict[Limit, Check | None], working: Working
) -> None:
    take, derive = working.take, working.derive
    covered = bay.span <= bay.footprint(load).along
    arm = "{L}² / (8 × {c})" if covered else "({L} / 4 − {c} / 8)"
    dead = " + {w} × {L}² / 8", " + {w} × {L} / 2", " + {w} × {ss}"
    moment, shear, bearing = dead if bay.weight else ("", "", "")
    formulas = {
        Limit.MOMENT: (f"{{kc}} × ({{P}} × {{s}} × {arm}{moment})", ""),
        Limit.SHEAR: (
            f"{bay.shear_factor:g} × ({{P}} × {{s}} × {{cv}} / {{c}}"
            f" × ({{L}} − {{xv}} − {{cv}} / 2) / {{L}}{shear})",
            "",
        ),
        Limit.DEFLECTION: ("", "solver"),
        Limit.BEARING: (f"({{P}} × {{s}}{bearing}) / ({{lb}} × {{b}})", ""),
    }
    for limit, check in checks.items():
        if check is None or check.demand is None:
            continue
        demand, _, allowable = SYMBOLS[limit]
        formula, source = formulas[limit]
        if limit is Limit.SHEAR:
            derive(
                "xv", "shear-section", "{lb} / 4 + {t}", bay.shear_section, Kind.SIZE, "NDS 3.4.3.1"
            )
            derive(
                "cv",
                "sheared-length",
                "max(0, min({c}, {L} − 2 × {xv}))",
                bay.sheared_length(load),
                Kind.SIZE,
            )
        if limit is Limit.BEARING:
            take("pa", "crushing-limit", check.capacity, Kind.STRESS)
        code = "bearing-stress" if limit is Limit.BEARING else f"peak-{limit}"
        derive(demand, code, formula, check.demand, DEMAND_KINDS[limit], source)
        if check.allowable is None:
            continue
        dead_load_demand = bay.demand(limit, 0.0)
        # Demand is linear in the load only for a full-size footprint. Otherwise it is iterated.
        if bay.full_tire or min(load, check.allowable) >= bay.full_wheel:
            record_allowable(limit, check.allowable, dead_load_demand, Kind.FORCE, working)
        else:
            take(allowable, f"load-{limit}", check.allowable, Kind.FORCE, "iteration")
