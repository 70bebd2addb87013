"""Rates a mat by Duerr's "Effective Bearing Length of Crane Mats".

The method needs an allowable soil pressure, and no soil modulus.
"""

from dataclasses import replace
from functools import partial
from math import inf
from typing import NamedTuple

from matload.analysis.beam.elastic import ElasticSolution
from matload.analysis.beam.method import Findings, Method
from matload.analysis.beam.record import DEMAND_KINDS, SYMBOLS, allowable_formula, step_kind
from matload.analysis.ground.estimate import estimated
from matload.equations import duerr
from matload.loading.layout import LoadLayout, LoadPosition, Loads, SearchAxis, evenly
from matload.loading.movement import load_on
from matload.mechanics.spans import BeamOnSpans
from matload.model.case import ELASTIC, Case, Origin
from matload.model.load import Load
from matload.model.loading import GUIDE_SPACINGS, Pattern
from matload.model.machine import Footing, OnTracks, footing_of
from matload.model.mat import Mat
from matload.model.notes import Gap, Level, refusal
from matload.model.quantity import Kind, Quantity
from matload.model.result import ROUND_OFF, Check, Curves, Diagram, Limit, Response
from matload.model.steps import Working
from matload.products.product import MemberShape, ValueSource
from matload.products.strip import Strip

_NAME = "duerr"


class _Pad(NamedTuple):
    """One load on the mat, among all the `loads` that stand on it at the same time.

    `room` is the longest bearing length, in inches, that can be centred on this load without
    reaching an end of the mat or another load's bearing length.
    """

    load: Load
    room: float
    stance: LoadPosition
    loads: Loads

    @property
    def extent(self) -> float:
        return self.load.end - self.load.start


def _is_stiff_pad(case: Case) -> bool:
    """Whether the load stays flat as the mat bends: a float, a track's shoe, or one pad."""
    loading = case.loading
    if isinstance(loading, Pattern):
        return not GUIDE_SPACINGS.get(loading.name)
    if isinstance(loading, OnTracks):
        return not loading.placement.lengthwise
    return footing_of(loading) is Footing.FLOAT


class _Bearing:
    """Duerr's equations for one strip on soil of a given allowable pressure."""

    def __init__(self, case: Case, strip: Strip, bearing_limit: float) -> None:
        assert isinstance(case.member, Mat)
        self.strip, self.depth, self.bearing_limit = strip, case.member.thickness, bearing_limit
        self.weight = strip.weight * case.length if case.criteria.self_weight else 0.0
        self.bearing = bearing_limit * strip.width  # per length
        self.cantilever = duerr.longest_cantilever(self.bearing, strip.rigidity or 0.0)
        self.stiff_pad = _is_stiff_pad(case)

    def lengths(self, pad: _Pad) -> dict[Limit, float]:
        """The longest bearing length that each limit allows."""
        q, w, c, d = self.bearing, self.weight, pad.extent, self.depth
        moment, shear = self.strip.moment or 0.0, self.strip.shear or 0.0
        by_moment = duerr.length_by_moment if self.stiff_pad else duerr.length_by_statics
        return {
            Limit.MOMENT: by_moment(q, w, c, moment),
            Limit.SHEAR: duerr.length_by_shear(q, w, c, d, shear),
            Limit.DEFLECTION: 2 * self.cantilever + c,
            Limit.BEARING: pad.room,
        }

    def allowable(self, pad: _Pad, length: float) -> float:
        return max(0.0, self.bearing * length - self.weight) / pad.load.force

    def effective_length(self, pad: _Pad) -> float:
        return max(min(self.lengths(pad).values()), 1e-6)

    def limit_load(self, pad: _Pad, limit: Limit, capacity: float) -> float:
        """The load at which a demand, over the effective length, reaches its capacity."""
        lengths = self.lengths(pad)
        if limit is Limit.BEARING or lengths[limit] == min(lengths.values()):
            return self.allowable(pad, min(lengths.values()))
        own, with_one = (self.demands(pad, load).of(limit) for load in (0.0, 1.0))
        return max(0.0, capacity - own) / (with_one - own) if with_one > own else inf

    def demands(self, pad: _Pad, load: float) -> "_Demands":
        force, length = load * pad.load.force, self.effective_length(pad)
        arm = max(length - pad.extent, 0.0) / 2
        total = force + self.weight
        return _Demands(
            duerr.cantilever_moment(force / length, arm)
            if self.stiff_pad
            else duerr.moment_by_statics(force, length, pad.extent),
            duerr.cantilever_shear(force / length, arm, self.depth),
            duerr.cantilever_deflection(total / length, arm, self.strip.rigidity or 1.0),
            total / (self.strip.width * length),
            arm,
        )


class _Demands(NamedTuple):
    """One pad's demands, with its load spread evenly over its effective length."""

    moment: float
    shear: float
    deflection: float
    pressure: float
    arm: float

    def of(self, limit: Limit) -> float:
        return {
            Limit.MOMENT: self.moment,
            Limit.SHEAR: self.shear,
            Limit.DEFLECTION: self.deflection,
            Limit.BEARING: self.pressure,
        }[limit]


def _evened(load: Load) -> Load:
    """An even load for a tilted one, centred on its resultant, since Duerr's pads are even."""
    if not load.skew:
        return load
    half = min(load.centroid - load.start, load.end - load.centroid)
    return Load.centred(load.force, load.centroid, 2 * half)


def _pads(layout: LoadLayout, length: float) -> list[_Pad]:
    slews = layout.axes.slew
    if slews.continuous:
        fine = SearchAxis(evenly(slews.values[0], slews.values[-1], 36))
        layout = replace(layout, axes=layout.axes._replace(slew=fine))
    pads = []
    for stance in layout.stances:
        loads = layout.place(stance)
        even = [_evened(load) for load in loads]
        for load in (each for each in even if each.force):  # a crawler's other track may be idle
            gaps = [abs(other.centre - load.centre) for other in even if other is not load]
            room = min(2 * load.centre, 2 * (length - load.centre), *gaps)
            pads.append(_Pad(load, room, stance, loads))
    return pads


class DuerrSolution:
    """The load that the shortest of the limits' effective bearing lengths allows."""

    def __init__(self, case: Case, strip: Strip, working: Working) -> None:
        soil = case.support.bedding
        if soil is None or soil.bearing_limit is None:
            raise refusal("bearing-limit", "required")
        self.case = case
        self.method = method = _Bearing(case, strip, soil.bearing_limit)
        layouts = load_on(case, strip.width).layouts(step=case.length)
        pads = [pad for layout in layouts for pad in _pads(layout, case.length)]
        if case.rolls:
            # Skip wheels that are only partly on the mat. One presses no harder than a whole wheel
            # at the end, but the method would put the whole mat's weight on its sliver of ground.
            wheels = case.machine.patches(strip.width, 0.0)
            whole = min(case.length, *(each.end - each.start for each in wheels)) * (1 - ROUND_OFF)
            pads = [pad for pad in pads if pad.extent >= whole] or pads
        self.pads = pads
        self.pad = min(
            pads, key=lambda each: method.allowable(each, min(method.lengths(each).values()))
        )
        lengths = method.lengths(self.pad)
        governs = min(lengths, key=lambda limit: lengths[limit])
        self.governs, self.effective = str(governs), lengths[governs]
        self.computed = method.allowable(self.pad, self.effective)
        self.stance: LoadPosition | None = self.pad.stance

    def published(self, working: Working) -> None:
        """None, as the manufacturers' tables are by beam theory."""

    def _worst_pad(self, limit: Limit, load: float) -> _Pad:
        """The pad with the greatest demand. A tie goes to the pad that governs."""

        def demand(pad: _Pad) -> float:
            return self.method.demands(pad, load).of(limit)

        worst = max(self.pads, key=demand)
        return worst if demand(worst) > demand(self.pad) * (1 + ROUND_OFF) else self.pad

    def _diagram(self, pad: _Pad, load: float) -> Diagram:
        """The diagram of this pad, with the others that stand on the mat at the same time."""
        drawn = dict.fromkeys((pad, *(each for each in self.pads if each.loads == pad.loads)))
        return Diagram(
            self.case.length,
            tuple(each.scaled(load) for each in pad.loads),
            curves=partial(_curves, self.method, tuple(drawn), load, self.case.length),
        )

    def _diagrams_by_limit(self, load: float) -> dict[Limit, Diagram]:
        return {limit: self._diagram(self._worst_pad(limit, load), load) for limit in Limit}

    def _check(self, limit: Limit, capacity: float, kind: Kind, load: float) -> Check:
        method, worst = self.method, self._worst_pad(limit, load)
        demands, at = method.demands(worst, load), worst.load.start
        if limit is Limit.SHEAR:
            at -= method.depth
        elif limit is Limit.DEFLECTION:
            at -= demands.arm
        elif limit is Limit.MOMENT and not method.stiff_pad:
            at = worst.load.centre
        allowable = min(method.limit_load(each, limit, capacity) for each in self.pads)
        reached = allowable if allowable < inf else None
        return Check(reached, demands.of(limit), capacity, kind, max(at, 0.0))

    def findings(self, load: float, working: Working) -> Findings:
        """The checks and the diagram at this load.

        Each demand is under the pad that is worst for it, over that pad's effective length.
        """
        case, method, pad, strip = self.case, self.method, self.pad, self.method.strip
        capacities = {
            Limit.MOMENT: (strip.moment or 0.0, Kind.MOMENT),
            Limit.SHEAR: (strip.shear or 0.0, Kind.FORCE),
            Limit.DEFLECTION: (duerr.DEFLECTION_RATIO * method.cantilever, Kind.SIZE),
            Limit.BEARING: (method.bearing_limit, Kind.PRESSURE),
        }
        checks = {limit: self._check(limit, *each, load) for limit, each in capacities.items()}
        _record_lengths(case, method, pad, working)
        worst = {limit: self._worst_pad(limit, load) for limit in Limit}
        _record_limits(case, method, pad, worst, checks, load, working)
        working.note("duerr", length=Quantity(self.effective, Kind.LENGTH))
        working.note("duerr-second-hand", Level.CAUTION)
        if len(pad.loads) > 1:
            working.note("duerr-shared")
        if not method.stiff_pad:
            working.note("duerr-by-statics")
        # Naming the method accepts yielding soil, but only under the stiff pad that it is for.
        is_accepted = method.stiff_pad and _was_asked_for(case)
        if 0 < load <= self.computed * (1 + ROUND_OFF) and not is_accepted:
            _note_elastic_failure(case, strip, load, working)
        diagram = replace(self._diagram(pad, load), by_limit=partial(self._diagrams_by_limit, load))
        moment, shear, sag, pressure = (each.demand or 0.0 for each in checks.values())
        response = Response(sag, moment, shear, pressure, 0.0, self.effective)
        figures = {"effective_length": Quantity(self.effective, Kind.LENGTH)}
        return Findings(checks, response, diagram, figures)


def _was_asked_for(case: Case) -> bool:
    method = case.inputs.get("method")
    return method is not None and method.origin is Origin.GIVEN


def _note_elastic_failure(case: Case, strip: Strip, load: float, working: Working) -> None:
    """Makes a pass partial if the timber is overstressed on springs, before the soil yields."""
    assert case.support.bedding
    width = load_on(case, strip.width).bearing_width
    soil, _ = estimated(case.support.bedding, (width, case.length), Working())
    criteria = replace(case.criteria, method=ELASTIC)
    on_springs = replace(case, support=replace(soil, yields=False), criteria=criteria)
    allowed = ElasticSolution(on_springs, strip, Working()).limit_loads
    least = min(allowed[Limit.MOMENT].load, allowed[Limit.SHEAR].load)
    if load > least * (1 + ROUND_OFF):
        gap = Gap("duerr-by-default", "method", assumed=True)
        working.gap(gap, "passes-only-by-duerr", Level.WARNING)


def _record_lengths(case: Case, method: _Bearing, pad: _Pad, working: Working) -> None:
    take, derive, lengths = working.take, working.derive, method.lengths(pad)
    take("L", "length", case.length, Kind.SIZE)
    take("C", "pad-length", pad.extent, Kind.SIZE)
    take("qa", "bearing-limit", method.bearing_limit, Kind.STRESS)
    derive("Wm", "mat-weight", "{w} × {L}" if method.weight else "", method.weight, Kind.FORCE)
    derive("q", "line-bearing", "{qa} × {b}", method.bearing, Kind.LINE_LOAD)
    bending = (
        "(2 × {q} × {C} + {Wm} + √(max(0, {Wm}² − 4 × {q} × {C} × {Wm} + 32 × {q} × "
        "{Ma}))) / (2 × {q})"
    )
    source = "duerr"
    if not method.stiff_pad:
        bending = "({q} × {C} + {Wm} + √(({q} × {C} − {Wm})² + 32 × {q} × {Ma})) / (2 × {q})"
        source = "statics"
    derive("LM", "length-moment", bending, lengths[Limit.MOMENT], Kind.SIZE, source)
    middle = 2 * (method.strip.shear or 0.0) + method.bearing * (pad.extent + 2 * method.depth)
    formula = "2 × {Va} + {q} × ({C} + 2 × {t}) + {Wm}"
    derive("X", "shear-term", formula, middle + method.weight, Kind.FORCE)
    shearing = "({X} + √({X}² − 4 × {q} × {Wm} × ({C} + 2 × {t}))) / (2 × {q})"
    derive("LV", "length-shear", shearing, lengths[Limit.SHEAR], Kind.SIZE, "duerr")
    sagging = "2 × (0.06 × {EI} / (0.9 × {q}))^(1/3) + {C}"
    derive("LΔ", "length-deflection", sagging, lengths[Limit.DEFLECTION], Kind.SIZE, "duerr")
    take("LB", "length-bearing", pad.room, Kind.SIZE)
    effective = method.effective_length(pad)
    derive("Le", "effective-length", "min({LM}, {LV}, {LΔ}, {LB})", effective, Kind.SIZE, "duerr")


def _record_limits(
    case: Case,
    method: _Bearing,
    governing: _Pad,
    worst: dict[Limit, _Pad],
    checks: dict[Limit, Check],
    load: float,
    working: Working,
) -> None:
    """Records each demand, under the pad in `worst`, and each limit's allowable load."""
    sag, formula = checks[Limit.DEFLECTION].capacity, "0.0075 × ({LΔ} − {C}) / 2"
    working.derive("Δa", "deflection-limit", formula, sag, Kind.SIZE, "duerr")
    pads = dict.fromkeys((governing, *worst.values()))
    marks = {pad: f",{number}" * (number > 1) for number, pad in enumerate(pads, 1)}
    for pad, mark in marks.items():
        _record_cantilever(case, method, pad, mark, working)
    for limit, check in checks.items():
        pad, (demand, _, allowable) = worst[limit], SYMBOLS[limit]
        code = "even-pressure" if limit is Limit.BEARING else f"peak-{limit}"
        formula = _demand_formula(method, pad, limit).replace("#", marks[pad])
        working.derive(demand, code, formula, check.demand or 0.0, DEMAND_KINDS[limit])
        if check.allowable is None:
            continue
        least = check.allowable * (1 + ROUND_OFF)
        formulas = (
            _load_formula(method, each, limit, is_peak=bool(load) and each == pad).replace(
                "#", mark
            )
            for each, mark in marks.items()
            if method.limit_load(each, limit, check.capacity) <= least
        )
        formula = next(filter(None, formulas), "")
        source = "" if formula else "solver"
        working.derive(
            allowable, f"load-{limit}", formula, check.allowable, step_kind(case), source
        )


def _record_cantilever(
    case: Case, method: _Bearing, pad: _Pad, mark: str, working: Working
) -> None:
    """Records a pad's cantilever. `mark` is added to the symbols of a pad that does not govern."""
    if mark:
        working.take(f"C{mark}", "pad-length", pad.extent, Kind.SIZE)
        working.take(f"Le{mark}", "other-length", method.effective_length(pad), Kind.SIZE, "duerr")
    if pad.load.force != 1:
        kind = Kind.AREA if case.load_kind is Kind.PRESSURE else Kind.NUMBER
        working.take(f"s{mark}", "load-share", pad.load.force, kind)
    formula = f"max(0, {{Le{mark}}} − {{C{mark}}}) / 2"
    working.derive(f"Lc{mark}", "cantilever", formula, method.demands(pad, 0.0).arm, Kind.SIZE)


def _demand_formula(method: _Bearing, pad: _Pad, limit: Limit) -> str:
    """The formula of a demand, with # in place of the pad's mark."""
    force = "{P}" if pad.load.force == 1 else "{P} × {s#}"
    spread = f"({force} + {{Wm}}) / {{Le#}}"
    return {
        Limit.MOMENT: force + (" / {Le#} × {Lc#}² / 2" if method.stiff_pad else " × {Lc#} / 4"),
        Limit.SHEAR: force + " / {Le#} × max(0, {Lc#} − {t})",
        Limit.DEFLECTION: "0.9 × " + spread + " × {Lc#}⁴ / (8 × {EI})",
        Limit.BEARING: spread + " / {b}",
    }[limit]


def _load_formula(method: _Bearing, pad: _Pad, limit: Limit, *, is_peak: bool) -> str:
    """The formula of a limit's load, with # in place of the pad's mark.

    `is_peak` says that the recorded demand is this pad's.
    """
    per_load, lengths = "" if pad.load.force == 1 else " / {s#}", method.lengths(pad)
    if limit is Limit.BEARING or lengths[limit] == min(lengths.values()):
        return "max(0, {q} × {Le#} − {Wm})" + per_load
    if limit is Limit.DEFLECTION:
        return "max(0, 8 × {EI} × {Δa} × {Le#} / (0.9 × {Lc#}⁴) − {Wm})" + per_load
    return allowable_formula(limit, weighs=False) if is_peak else ""


def _curves(method: _Bearing, pads: tuple[_Pad, ...], load: float, length: float) -> Curves:
    """Statics alone: an even pressure pushes the mat up, and a stiff pad bears at its edges."""
    forces, zones = [], []
    for pad in pads:
        each, demands, spread = pad.load, method.demands(pad, load), method.effective_length(pad)
        start, end = each.centre - spread / 2, each.centre + spread / 2
        force = each.force * load
        if method.stiff_pad:
            lifted = force * demands.arm / spread
            forces += [
                Load(-lifted, start, max(each.start, start)),
                Load.centred(lifted, each.start),
            ]
            forces += [Load(-lifted, min(each.end, end), end), Load.centred(lifted, each.end)]
        else:
            forces += [Load(-force, start, end), each.scaled(load).within(start, end)]
        zones.append((start, end, demands))
    curves = BeamOnSpans(length, 1, 1.0).solve(forces).curves()
    # Each sample belongs to its own piece, so that the pressure steps where `x` repeats.
    inward = curves.x.copy()
    inward[1:] -= 1e-9 * length * (curves.x[1:] > curves.x[:-1] + 1e-12 * length)
    inward[:-1] += 1e-9 * length * (curves.x[1:] > curves.x[:-1] + 1e-12 * length)
    pressure, shear = 0.0 * curves.x, curves.shear.copy()
    for start, end, demands in zones:
        bears = (inward >= start) & (inward <= end)
        pressure[bears] = demands.pressure
        # Within a depth of the pad, the soil's push goes straight into it.
        shear[bears] = shear[bears].clip(-demands.shear, demands.shear)
    return curves._replace(deflection=None, shear=shear, pressure=pressure)


METHOD = Method(
    name=_NAME,
    solve=DuerrSolution,
    covers=lambda product: product.form is MemberShape.MAT and product.basis is ValueSource.GRADED,
    needs_modulus=False,
    finds_settlement=False,
    takes_uniform_load=False,
    has_guides_defaults=False,
    default_under=("outrigger", "crawler", "point", "track"),
)
