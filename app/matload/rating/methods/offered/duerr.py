"""Duerr, "Effective Bearing Length of Crane Mats": a bearing pressure and no soil modulus."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from matload.equations import duerr
from matload.loading.layout import Axis, Layout, Loads, Stance, evenly
from matload.loading.movement import load_on
from matload.mechanics.spans import BeamOnSpans
from matload.model.case import Case
from matload.model.load import Load
from matload.model.mat import Mat
from matload.model.notes import Level, refusal
from matload.model.quantity import Kind, Quantity
from matload.model.result import ROUND_OFF, Check, Curves, Diagram, Limit, Response
from matload.model.steps import Working
from matload.model.support import Soil
from matload.products.product import Basis, Form
from matload.products.strip import Strip
from matload.rating.methods.method import Findings, Method
from matload.rating.methods.record import DEMAND_KINDS, SYMBOLS, step_kind


class _Pad(NamedTuple):
    """One load, and the length of mat that it can centre on without meeting another's."""

    load: Load
    room: float
    stance: Stance
    loads: Loads

    @property
    def extent(self) -> float:
        return self.load.end - self.load.start


class _Bearing:
    def __init__(self, case: Case, strip: Strip, bearing_limit: float) -> None:
        assert isinstance(case.member, Mat)
        self.strip, self.depth, self.bearing_limit = strip, case.member.thickness, bearing_limit
        self.weight = strip.weight * case.length if case.criteria.self_weight else 0.0
        self.bearing = bearing_limit * strip.width  # per length
        self.cantilever = duerr.longest_cantilever(self.bearing, strip.rigidity or 0.0)

    def lengths(self, pad: _Pad) -> dict[Limit, float]:
        """The longest bearing length that each limit allows."""
        q, w, c, d = self.bearing, self.weight, pad.extent, self.depth
        moment, shear = self.strip.moment or 0.0, self.strip.shear or 0.0

        return {
            Limit.MOMENT: duerr.length_by_moment(q, w, c, moment),
            Limit.SHEAR: duerr.length_by_shear(q, w, c, d, shear),
            Limit.DEFLECTION: 2 * self.cantilever + c,
            Limit.BEARING: pad.room,
        }

    def allowable(self, pad: _Pad, length: float) -> float:
        return max(0.0, self.bearing * length - self.weight) / pad.load.force

    def effective_length(self, pad: _Pad) -> float:
        return max(min(self.lengths(pad).values()), 1e-6)

    def demands(self, pad: _Pad, load: float) -> "_Demands":
        force, length = load * pad.load.force, self.effective_length(pad)
        arm = max(length - pad.extent, 0.0) / 2
        total = force + self.weight
        return _Demands(
            duerr.cantilever_moment(force / length, arm),
            duerr.cantilever_shear(force / length, arm, self.depth),
            duerr.cantilever_deflection(total / length, arm, self.strip.rigidity or 1.0),
            total / (self.strip.width * length),
            arm,
        )


class _Demands(NamedTuple):
    """Of one pad, with its load spread evenly over its effective length."""

    moment: float
    shear: float
    deflection: float
    pressure: float
    arm: float


def _evened(load: Load) -> Load:
    """Duerr's pads are even. A tilted one counts as the part centred on its resultant."""
    if not load.skew:
        return load
    half = min(load.centroid - load.start, load.end - load.centroid)
    return Load.centred(load.force, load.centroid, 2 * half)


def _pads(layout: Layout, length: float) -> list[_Pad]:
    slews = layout.axes.slew
    if slews.continuous:
        fine = Axis(evenly(slews.values[0], slews.values[-1], 36))
        layout = replace(layout, axes=layout.axes._replace(slew=fine))
    pads = []
    for stance in layout.stances:
        loads = layout.place(stance)
        even = [_evened(load) for load in loads]
        for load in even:
            gaps = [abs(other.centre - load.centre) for other in even if other is not load]
            room = min(2 * load.centre, 2 * (length - load.centre), *gaps)
            pads.append(_Pad(load, room, stance, loads))
    return pads


class DuerrSolution:
    def __init__(self, case: Case, strip: Strip, working: Working) -> None:
        support = case.support
        if not isinstance(support, Soil) or support.bearing_limit is None:
            raise refusal("bearing-limit", "required")
        self.case = case
        self.method = method = _Bearing(case, strip, support.bearing_limit)
        layouts = load_on(case, strip.width).layouts(step=case.length)
        pads = [pad for layout in layouts for pad in _pads(layout, case.length)]
        if case.rolls:
            # Part of a wheel presses as the whole one does at the end, but would have to bear
            # the whole mat's weight on a sliver of ground.
            wheels = case.machine.patches(strip.width, 0.0)
            whole = min(case.length, *(each.end - each.start for each in wheels)) * (1 - ROUND_OFF)
            pads = [pad for pad in pads if pad.extent >= whole] or pads
        self.rated = [(each, method.lengths(each)) for each in pads]
        self.pad, lengths = min(
            self.rated, key=lambda each: method.allowable(each[0], min(each[1].values()))
        )
        governs = min(lengths, key=lambda limit: lengths[limit])
        self.governs, self.effective = str(governs), lengths[governs]
        self.computed = method.allowable(self.pad, self.effective)
        self.stance: Stance | None = self.pad.stance

    def published(self, working: Working) -> None:
        """The makers' tables are by beam theory."""

    def findings(self, load: float, working: Working) -> Findings:
        """The demands are those of the stance that is drawn, each at its effective length."""
        case, method, pad, strip = self.case, self.method, self.pad, self.method.strip
        drawn = [each for each, _ in self.rated if each.loads == pad.loads]
        demands = {each: method.demands(each, load) for each in (pad, *drawn)}

        def check(
            limit: Limit,
            name: str,
            capacity: float | None,
            kind: Kind,
            arms: float = 0.0,
            depths: float = 0.0,
        ) -> Check:
            worst = max(demands, key=lambda each: getattr(demands[each], name))
            at = worst.load.start - arms * demands[worst].arm - depths * method.depth
            allowable = min(method.allowable(each, lengths[limit]) for each, lengths in self.rated)
            if limit is Limit.BEARING:  # only the effective length bears, however long the mat
                allowable = self.computed
            return Check(
                allowable, getattr(demands[worst], name), capacity or 0.0, kind, max(at, 0.0)
            )

        sag = duerr.DEFLECTION_RATIO * method.cantilever
        checks = {
            Limit.MOMENT: check(Limit.MOMENT, "moment", strip.moment, Kind.MOMENT),
            Limit.SHEAR: check(Limit.SHEAR, "shear", strip.shear, Kind.FORCE, depths=1),
            Limit.DEFLECTION: check(Limit.DEFLECTION, "deflection", sag, Kind.SIZE, arms=1),
            Limit.BEARING: check(Limit.BEARING, "pressure", method.bearing_limit, Kind.PRESSURE),
        }
        _record(case, method, pad, checks, working)
        _record_demands(method, pad, demands[pad], checks, working)
        working.note("duerr", length=Quantity(self.effective, Kind.LENGTH))
        working.note("duerr-second-hand", Level.CAUTION)
        if len(pad.loads) > 1:
            working.note("duerr-shared")
        diagram = Diagram(
            case.length,
            tuple(each.scaled(load) for each in pad.loads),
            curves=partial(_curves, method, tuple(demands), load, case.length),
        )
        moment, shear, sag, pressure = (each.demand or 0.0 for each in checks.values())
        response = Response(sag, moment, shear, pressure, 0.0, self.effective)
        figures = {"effective_length": Quantity(self.effective, Kind.LENGTH)}
        return Findings(checks, response, diagram, figures)


def _record(
    case: Case, method: _Bearing, pad: _Pad, checks: dict[Limit, Check], working: Working
) -> None:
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
    derive("LM", "length-moment", bending, lengths[Limit.MOMENT], Kind.SIZE, "duerr")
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
    per_load = ""
    if pad.load.force != 1:
        take(
            "s",
            "load-share",
            pad.load.force,
            Kind.AREA if case.load_kind is Kind.PRESSURE else Kind.NUMBER,
        )
        per_load = " / {s}"
    for limit, length in (lengths | {Limit.BEARING: min(lengths.values())}).items():
        symbol = SYMBOLS[limit][2]
        bears = "Le" if limit is Limit.BEARING else f"L{symbol[1]}"
        formula = f"max(0, {{q}} × {{{bears}}} − {{Wm}})" + per_load
        least = checks[limit].allowable or 0.0
        if least < method.allowable(pad, length) * (1 - ROUND_OFF):
            take(symbol, f"load-{limit}", least, step_kind(case), "solver")  # under another load
        else:
            derive(symbol, f"load-{limit}", formula, least, step_kind(case))


def _record_demands(
    method: _Bearing, pad: _Pad, demands: _Demands, checks: dict[Limit, Check], working: Working
) -> None:
    derive = working.derive
    force = "{P}" if pad.load.force == 1 else "{P} × {s}"
    derive("Lc", "cantilever", "max(0, {Le} − {C}) / 2", demands.arm, Kind.SIZE)
    sag, formula = checks[Limit.DEFLECTION].capacity, "0.0075 × ({LΔ} − {C}) / 2"
    derive("Δa", "deflection-limit", formula, sag, Kind.SIZE, "duerr")
    spread = f"({force} + {{Wm}}) / {{Le}}"
    steps = {
        Limit.BEARING: (spread + " / {b}", demands.pressure),
        Limit.MOMENT: (force + " / {Le} × {Lc}² / 2", demands.moment),
        Limit.SHEAR: (force + " / {Le} × max(0, {Lc} − {t})", demands.shear),
        Limit.DEFLECTION: (f"0.9 × {spread} × {{Lc}}⁴ / (8 × {{EI}})", demands.deflection),
    }
    for limit, (formula, demand) in steps.items():
        symbol, kind, peak = SYMBOLS[limit][0], DEMAND_KINDS[limit], checks[limit].demand or 0.0
        code = "even-pressure" if limit is Limit.BEARING else f"peak-{limit}"
        if peak > demand * (1 + ROUND_OFF):
            working.take(symbol, code, peak, kind, "solver")  # under another load
        else:
            derive(symbol, code, formula, demand, kind)


def _curves(method: _Bearing, pads: tuple[_Pad, ...], load: float, length: float) -> Curves:
    """Statics alone: a cantilever on each side of a rigid pad, pushed up by an even pressure."""
    forces, zones = [], []
    for pad in pads:
        each, demands, spread = pad.load, method.demands(pad, load), method.effective_length(pad)
        start, end = each.centre - spread / 2, each.centre + spread / 2
        lifted = each.force * load * demands.arm / spread
        forces += [Load(-lifted, start, max(each.start, start)), Load.centred(lifted, each.start)]
        forces += [Load(-lifted, min(each.end, end), end), Load.centred(lifted, each.end)]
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
    name="duerr",
    solve=DuerrSolution,
    covers=lambda product: product.form is Form.MAT and product.basis is Basis.GRADED,
    needs_modulus=False,
    finds_settlement=False,
    takes_uniform_load=False,
    has_guides_defaults=False,
    default_for_pressure=True,
)
