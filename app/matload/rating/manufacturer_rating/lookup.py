"""The maker's printed load for a case, which the headline never exceeds."""

from functools import cache
from math import inf, prod

from matload.model.board import Board
from matload.model.case import Case, Origin
from matload.model.loading import OFFSET_CASES, Pattern
from matload.model.mat import Mat
from matload.model.notes import Gap, Level, Note, note
from matload.model.quantity import FOOT, Kind, Quantity
from matload.model.result import Published
from matload.model.steps import Working
from matload.products.catalogue import product_of
from matload.products.printed import PrintedCell, printed_cells
from matload.products.stock import inferred_offset, matches
from matload.products.strip import Strip
from matload.rating.manufacturer_rating.aluminum_board import published_for_board
from matload.rating.manufacturer_rating.extrapolation import Cap, Caps, Carry
from matload.rating.manufacturer_rating.load_arrangement import placings
from matload.rating.manufacturer_rating.table_entry_range import Aspect

_KINDS = {
    Aspect.SOIL: Kind.SOIL_MODULUS,
    Aspect.STRENGTH: Kind.STRESS,
    Aspect.STIFFNESS: Kind.STRESS,
}


def published_load(case: Case, strip: Strip, computed: float, working: Working) -> Published | None:
    """The lowest cap if one is below `computed`; else the case's own cell, if it has one."""
    member = case.member
    if isinstance(member, Board):
        return published_for_board(case, strip, computed, working)
    if not isinstance(member, Mat) or not product_of(member).printed:
        return None
    _warn_of_guessed_offset(case, member, working)
    caps = list(Caps(case, member, strip))
    # Where cells print the same, the case's own is the one to name.
    if holding := [cap for cap in caps if cap.load < computed]:
        cap = min(holding, key=lambda each: (each.load, *_closeness(each)))
    elif own := [cap for cap in caps if cap.in_table]:
        cap = min(own, key=lambda each: (*_closeness(each), each.load))
    else:
        return None
    _record(cap, member, working)
    if cap.cell.may_be_misprinted:
        working.note("doubtful-cell")
    cell = describe(cap.cell)
    return Published(cap.load, cell if cap.in_table else note("cell-carried", cell=cell))


def printed_positions(case: Case) -> list[float]:
    """Where a machine stands as in one of the guides' cases, and its cap dips lowest."""
    cells, lengths = printed_cells(case.member.product), _lengths_with_offsets(case.member.product)
    return [
        position
        for placing in (placings(case, case.strip_width) if cells else ())
        for offset in (None, *map(inferred_offset, lengths))
        for position in placing.printed_positions(case.length, offset)
    ]


@cache
def _lengths_with_offsets(product: str) -> frozenset[float]:
    return frozenset(cell.length for cell in printed_cells(product) if cell.case in OFFSET_CASES)


def _closeness(cap: Cap) -> tuple[bool, float, float]:
    return not cap.in_table, cap.cell.soil, cap.cell.deflection_limit


def _warn_of_guessed_offset(case: Case, mat: Mat, working: Working) -> None:
    loading, offset = case.loading, case.inputs.get("offset")
    if not (isinstance(loading, Pattern) and offset and offset.origin is Origin.INFERRED):
        return
    if not any(matches(mat.length, length) for length in _lengths_with_offsets(mat.product)):
        guess = Quantity(loading.offset or 0.0, Kind.SIZE)
        gap = Gap("load-offset", "offset", assumed=True)
        working.gap(gap, "offset-off-table", Level.WARNING, offset=guess)


def _record(cap: Cap, mat: Mat, working: Working) -> None:
    cell = cap.cell
    working.take("Pt", "printed-load", cell.load, Kind.FORCE, cell.product)
    working.take("bt", "printed-width", FOOT, Kind.SIZE)
    formula = "{Pt}"
    if cap.carry:
        _record_carry(cap.carry, mat, working)
        formula = "{Pt} / {Py} × {Px} × {Ke}" if cell.load else "{Px} × ({Ke} − 1)"
    formula += " × {b} / {bt}"
    formula += " × {n}" * (mat.layers != 1) + " × {Cu}" * (mat.condition != 1)
    formula += " × {CD}" * cell.stress_governs
    if cap.share != 1:
        working.take("s", "load-share", cap.share, Kind.NUMBER)
        formula += " / {s}"
    working.derive("Pp", "published-load", formula, cap.load, Kind.FORCE)


def _record_carry(carry: Carry, mat: Mat, working: Working) -> None:
    working.take("Py", "computed-covered", carry.there, Kind.FORCE, "as-printed")
    working.take("Px", "computed-here", carry.here, Kind.FORCE, "as-printed")
    factors = []
    for number, departure in enumerate(carry.departures, 1):
        aspect, ours, covered = departure.aspect, departure.ours, departure.covered
        kind = _KINDS.get(aspect, Kind.SIZE)
        working.take(f"x{number}", f"case-{aspect}", ours, kind)
        working.take(f"y{number}", f"covered-{aspect}", covered, kind)
        greater, lesser = (f"{{{letter}{number}}}" for letter in ("xy" if ours > covered else "yx"))
        ratio = f"{greater} / {lesser}"
        if aspect is Aspect.POSITION:
            working.take("Lm", "case-length", mat.length, Kind.SIZE)
            ratio = f"1 + ({greater} − {lesser}) / {{Lm}}"
        factors.append(f"({ratio})^{departure.power}")
    easing = prod(each.easing for each in carry.departures)
    working.derive("Ke", "easing", " × ".join(factors), easing, Kind.NUMBER)


def describe(cell: PrintedCell) -> Note:
    limit = Quantity(cell.deflection_limit, Kind.SIZE)
    where = note(
        "cell-size",
        source=cell.source,
        table=cell.table,
        length=Quantity(cell.length, Kind.LENGTH),
        thickness=Quantity(cell.thickness, Kind.SIZE),
    )
    if cell.track_width is not None:
        return note("cell-heavy", where=where, track=Quantity(cell.track_width, Kind.LENGTH))
    if cell.span is None:
        return note(
            "cell-soil", where=where, case=cell.case, soil=f"SGM-{cell.soil:g}", limit=limit
        )
    if cell.deflection_limit == inf:
        return note("cell-strength", where=where, case=cell.case)
    return note("cell-deflection", where=where, case=cell.case, limit=limit)
