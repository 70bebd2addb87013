"""Reads a supplier's moment, shear or stiffness, which is stated per foot or per metre of width."""

import re
from dataclasses import dataclass, replace

from matload.grammar.numbers import normalized_text
from matload.grammar.quantities import Conversion, Measured, Typed, as_measured, unit_typed
from matload.grammar.readers import Amount, Reading
from matload.grammar.units import DIMENSIONS, TypedUnit, find_unit
from matload.language.locale import Locale
from matload.language.units import unit_symbol
from matload.model.notes import InputError, Problem
from matload.model.quantity import FOOT, Kind

# Added to a value that an earlier release saved without its width, until the user retypes it.
ASSUMED = " (assumed)"
# Each is (US, SI).
_USUAL_UNITS = {
    Kind.SMALL_MOMENT: ("lb·ft/ft", "kN·m/m"),
    Kind.SMALL_FORCE: ("lb/ft", "kN/m"),
    Kind.RIGIDITY: ("lb·in²/ft", "kN·m²/m"),
}
_WIDTHS = ("/ft", "/m")


@dataclass(frozen=True, slots=True)
class PerWidth(Amount):
    """Reads a value per width, and returns it for one foot of width.

    If no width is typed, a metric value is for one metre and an imperial one for one foot. The text
    that is returned always names the width.
    """

    def read(self, typed: Typed) -> Reading:
        text = typed.text.strip()
        is_assumed = text.endswith(f"/ft{ASSUMED}")
        typed = self._with_width(typed, text.removesuffix(ASSUMED))
        try:
            value, text = Amount.read(self, typed)
        except InputError as error:
            raise InputError(self._with_range(error.problems[0], typed)) from None
        unit = unit_typed(typed)
        return Reading(
            value, text + ASSUMED if is_assumed and unit and unit.system == "si" else text
        )

    def _with_range(self, problem: Problem, typed: Typed) -> Problem:
        """Restates an out-of-range problem's limits per foot or per metre, to match the text."""
        if "least" not in problem.details or (its_unit := unit_typed(typed)) is None:
            return problem
        unit, locale = self.usual_unit(its_unit.system), Locale(typed.language)
        symbol = unit_symbol(unit.symbol, typed.language)
        ends = {
            name: locale.with_unit(locale.number(end / FOOT / unit.size, 3), symbol)
            for name, end in (("least", self.least), ("most", self.most))
        }
        return replace(problem, details={**problem.details, **ends})

    def _with_width(self, typed: Typed, text: str) -> Typed:
        """Adds the width if it is missing: the column heading's, or else the unit system's."""
        heading = "" if typed.unit_is_assumed else normalized_text(typed.unit)
        heading_width = next((each for each in _WIDTHS if heading.endswith(each)), "")
        typed = typed._replace(text=text, unit="" if typed.unit in _WIDTHS else typed.unit)
        if (unit := self.without_width(typed)) is None:
            return typed
        width = heading_width or _WIDTHS[unit.system == "si"]
        if unit_typed(typed._replace(unit="")):
            return typed._replace(text=text + width)
        return typed._replace(unit=typed.unit + width)

    def without_width(self, typed: Typed) -> TypedUnit | None:
        """The typed unit if it names no width, as kN·m does. Otherwise None."""
        unit = unit_typed(typed)
        return unit if unit and unit.dimension == DIMENSIONS[self.kind] else None

    def usual_unit(self, units: str) -> TypedUnit:
        """The unit in which this value is shown in the "us" or the "si" system."""
        unit = find_unit(normalized_text(_USUAL_UNITS[self.kind][units == "si"]))
        assert unit is not None
        return unit

    def shown(self, text: str, units: str) -> Measured:
        """The value to show: as typed if that was in these `units`, or else converted to them."""
        typed = as_measured(text.removesuffix(ASSUMED))
        assert typed is not None, text
        if typed.unit.system == units:
            return typed
        unit = self.usual_unit(units)
        return Measured(typed.value / unit.size, unit)


def per_width(kind: Kind, least: float, most: float) -> PerWidth:
    """A reader of a value per width, whose range for one foot is `least` to `most`."""
    force, length = DIMENSIONS[kind]
    return PerWidth(kind, least, most, also=Conversion((force, length - 1), FOOT))


def unit_under(heading: str, unit: str) -> str:
    """A column's unit, with the width that its heading names, as "Moment per foot (kN·m)" does."""
    words = normalized_text(heading).replace("_", " ").replace("-", " ")
    if "/" in unit:
        return unit
    if any(each in words for each in ("per foot", "per ft", "par pied")):
        return f"{unit}/ft"
    return f"{unit}/m" if re.search(r"(per|par) m(et(re|er))?\b", words) else unit
