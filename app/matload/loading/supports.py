"""Where a member's supports are, and the stretch of it that a moving load can bend."""

from matload.model.case import Case
from matload.model.notes import Level, note
from matload.model.plank import Plank
from matload.model.quantity import FOOT, Kind, Quantity
from matload.model.steps import Working

# An overhang up to this many inches is only a seat on the support, however short the span.
_LEAST_SEAT = 6.001


def supports_of(case: Case) -> list[float]:
    """The positions of the case's rigid supports, in inches from the member's left end."""
    return case.support.positions(case.length)


def long_overhangs(case: Case) -> tuple[float, float]:
    """The overhang at each end, in inches. A short one is only a seat, and counts as 0."""
    if not (supports := supports_of(case)):
        return 0.0, 0.0
    first, *_, last = supports
    seat = min(FOOT, case.support.span_under(case.length) / 4) * (1 + 1e-9)
    tail = case.length - last
    return first if first > seat else 0.0, tail if tail > seat or _is_cantilever(case) else 0.0


def _is_cantilever(case: Case) -> bool:
    """Whether a typed overhang is meant to be stood on. A scaffold's only meets a rule."""
    is_scaffold = isinstance(case.member, Plank) and case.member.scaffold is not None
    return not case.support.is_symmetric and not is_scaffold


def bending_stretch(case: Case) -> tuple[float, float]:
    """The start and end of the length in which a load bends the member: all of it but its seats."""
    supports = supports_of(case) or [0.0, case.length]
    before, after = long_overhangs(case)
    first = 0.0 if before > _LEAST_SEAT else supports[0]
    stood_on = after > _LEAST_SEAT or _is_cantilever(case)
    return first, case.length if stood_on else supports[-1]


def note_overhang(case: Case, working: Working, *, stood_on: bool) -> None:
    """Warns of a long overhang, and says whether the load was also checked on it."""
    if overhang := max(long_overhangs(case)):
        shown = Quantity(overhang, Kind.SIZE if overhang < 2 * FOOT else Kind.LENGTH)
        checked = note("overhang-stood-on" if stood_on else "overhang-as-drawn")
        working.note("long-overhang", Level.WARNING, overhang=shown, checked=checked)
