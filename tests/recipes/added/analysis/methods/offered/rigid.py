"""An example: a mat that bears evenly all along, under one load at its centre."""

import numpy as np

from matload.analysis.beam.method import Findings, Method
from matload.analysis.beam.record import DEMAND_KINDS, SYMBOLS
from matload.loading.layout import LoadPosition
from matload.loading.movement import load_on
from matload.model.case import Case
from matload.model.notes import refusal
from matload.model.quantity import Kind
from matload.model.result import Check, Curves, Diagram, Limit, Response
from matload.model.steps import Working
from matload.model.support import Soil
from matload.products.product import MemberShape
from matload.products.strip import Strip


class RigidSolution:
    def __init__(self, case: Case, strip: Strip, working: Working) -> None:
        assert isinstance(case.support, Soil)
        layout, *others = load_on(case, strip.width).layouts(step=case.length)
        stance, *more = layout.stances
        self.load, *beside = layout.place(stance)
        if others or more or beside or abs(self.load.centre - case.length / 2) > 1e-6:
            raise refusal("case", "not-centred")
        self.stance: LoadPosition | None = stance
        self.length, share = case.length, self.load.force
        free = max(case.length - (self.load.end - self.load.start), 1e-6)
        own = strip.weight / strip.width * case.criteria.self_weight
        # Each limit's demand per unit load, its demand under no load, and its capacity.
        self.lines = {
            Limit.MOMENT: (share * free / 8, 0.0, strip.moment or 0.0),
            Limit.SHEAR: (share * free / case.length / 2, 0.0, strip.shear or 0.0),
            Limit.DEFLECTION: (
                share / case.length * (free / 2) ** 4 / (8 * (strip.rigidity or 1.0)),
                0.0,
                free / 2 / 120,  # at the tip of each cantilever
            ),
            Limit.BEARING: (
                share / (strip.width * case.length),
                own,
                case.support.bearing_limit or 0.0,
            ),
        }
        self.loads = {name: (most - dead) / per for name, (per, dead, most) in self.lines.items()}
        governs = min(self.loads, key=self.loads.__getitem__)
        self.governs, self.computed = str(governs), max(self.loads[governs], 0.0)

    def published(self, working: Working) -> None:
        """The makers' tables are by beam theory."""

    def findings(self, load: float, working: Working) -> Findings:
        checks: dict[Limit, Check | None] = dict.fromkeys(Limit)
        for limit, (per, dead, most) in self.lines.items():
            checks[limit] = Check(self.loads[limit], per * load + dead, most, DEMAND_KINDS[limit])
            working.take(SYMBOLS[limit][2], f"load-{limit}", self.loads[limit], Kind.FORCE)
        moment, shear, sag, pressure = (per * load + dead for per, dead, _ in self.lines.values())
        loads = (self.load.scaled(load),)
        drawn = Diagram(self.length, loads, curves=lambda: self._curves(load, pressure))
        return Findings(checks, Response(sag, moment, shear, pressure), drawn)

    def _curves(self, load: float, pressure: float) -> Curves:
        force, start, end, _ = self.load.scaled(load)
        x, extent = np.linspace(0.0, self.length, 400), max(end - start, 1e-6)
        passed = np.clip((x - start) / extent, 0.0, 1.0)
        shear = force * (x / self.length - passed)
        moment = force * (x**2 / self.length / 2 - passed * (x - start - passed * extent / 2))
        return Curves(x, None, moment, shear, np.full_like(x, pressure))


METHOD = Method(
    name="rigid",
    solve=RigidSolution,
    covers=lambda product: product.form is MemberShape.MAT,
    needs_modulus=False,
    finds_settlement=False,
    takes_uniform_load=False,
    has_guides_defaults=False,
)
