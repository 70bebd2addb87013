"""Records a crossing's statics for the sheet. Each peak is the live load's plus self-weight's."""

from matload.loading.layout import Loads
from matload.mechanics.stations import resultant
from matload.model.quantity import Kind
from matload.model.result import Limit
from matload.model.steps import Working
from matload.model.support import Crossing
from matload.supports.crossing.statics import Deck, Worst, between


def record_span(crossing: Crossing, deck: Deck, how: str, working: Working) -> None:
    """Records the steps from the opening to the span. `how` says how the seat was chosen."""
    working.take("Lo", "opening", crossing.opening, Kind.SIZE)
    working.take("sb", "setback", crossing.setback, Kind.SIZE)
    working.take("ls", how, deck.seat, Kind.SIZE)
    working.derive("L", "span", "{Lo} + 2 × {sb} + {ls}", deck.span, Kind.SIZE)
    working.take("Ki", "impact", crossing.impact, Kind.NUMBER)


class Statics:
    """Records each effect of the load P at its worst position, by statics."""

    def __init__(
        self, deck: Deck, load: float, impact: float, weight: float, working: Working
    ) -> None:
        self.deck, self.load, self.impact, self.working = deck, load, impact, working
        self.weighs, self.own = weight > 0, deck.own_weight(weight)

    def moment(self, worst: Worst) -> None:
        first, last = self.deck.supports
        self._place("M", Limit.MOMENT, worst)
        self.working.take("x", "worst-section", worst.at - first, Kind.SIZE)
        left = between(worst.placed, first, worst.at)
        right = tuple(x for x in between(worst.placed, worst.at, last) if x.end > worst.at)
        terms = [
            f"{pair} × {lever}"
            for name, side, loads, support, lever in (
                ("A", "before", left, first, "({L} − {x})"),
                ("B", "beyond", right, last, "{x}"),
            )
            if (pair := self._resultant(name, f"load-{side}-section", loads, support))
        ]
        live = f"{{Ki}} × ({' + '.join(terms) or 0}) / {{L}}"
        self._total("M", Limit.MOMENT, "peak-moment", worst, live, "{w} × {L}² / 8", Kind.MOMENT)

    def shear(self, worst: Worst) -> None:
        first, last = self.deck.supports
        self._place("V", Limit.SHEAR, worst)
        loads = between(worst.placed, first, last)
        force, moment = resultant(loads)
        live = self._share("V", loads, first if moment <= force * (first + last) / 2 else last)
        live = f"{{Ki}} × {live}"
        self._total("V", Limit.SHEAR, "peak-shear", worst, live, "{w} × {L} / 2", Kind.FORCE)

    def reaction(self, worst: Worst) -> None:
        """Records the greatest reaction, as Rb."""
        self._place("R", Limit.BEARING, worst)
        loads = self.deck.carried(worst.placed)
        spanning = tuple(each for each in loads if each.centre not in self.deck.supports)
        live = self._share("R", spanning, worst.at)
        if seated := sum(each.force for each in loads if each.centre == worst.at):
            self.working.take("Fs", "load-on-seat", seated * self.load, Kind.FORCE)
            live = f"({{Fs}} + {live})"
        own, live = "{w} × ({L} + {ls}) / 2", f"{{Ki}} × {live}"
        self._total("Rb", Limit.BEARING, "peak-reaction", worst, live, own, Kind.FORCE)

    def sag(self, worst: Worst, rigidity: float, symbol: str) -> str:
        """The formula of the span's whole deflection. `symbol` is that of its rigidity."""
        self._place("Δ", Limit.DEFLECTION, worst)
        live = worst.value * self.load * self.impact / rigidity
        self.working.take("ΔL", "live-deflection", live, Kind.SIZE, "beam-theory")
        if not self.weighs:
            return "{ΔL}"
        formula, own = f"5 × {{w}} × {{L}}^4 / (384 × {{{symbol}}})", self.own[Limit.DEFLECTION]
        self.working.derive("Δw", "from-own-weight", formula, own / rigidity, Kind.SIZE)
        return "{ΔL} + {Δw}"

    def _place(self, name: str, limit: Limit, worst: Worst) -> None:
        self.working.take(f"x{name}", f"place-{limit}", worst.stance.position, Kind.SIZE)

    def _resultant(self, name: str, code: str, loads: Loads, support: float) -> str:
        """Records the loads' resultant, and returns the formula of its moment about the support."""
        force, moment = resultant(loads)
        if force <= 0:
            return ""
        self.working.take(f"F{name}", code, force * self.load, Kind.FORCE)
        self.working.take(f"a{name}", "lever-arm", abs(moment / force - support), Kind.SIZE)
        return f"{{F{name}}} × {{a{name}}}"

    def _share(self, name: str, loads: Loads, support: float) -> str:
        if not self._resultant(name, "load-on-span", loads, support):
            return "0"
        return f"{{F{name}}} × (1 − {{a{name}}} / {{L}})"

    def _total(
        self, symbol: str, limit: Limit, code: str, worst: Worst, live: str, own: str, kind: Kind
    ) -> None:
        if self.weighs:
            self.working.derive(f"{symbol[0]}0", "from-own-weight", own, self.own[limit], kind)
            live += f" + {{{symbol[0]}0}}"
        total = worst.value * self.load * self.impact + self.own[limit]
        self.working.derive(symbol, code, live, total, kind)
