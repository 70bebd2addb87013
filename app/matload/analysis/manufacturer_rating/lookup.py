"""Finds the manufacturer's rating of a case, and records its working."""

from math import inf

from matload.analysis.manufacturer_rating.aluminum_board import published_for_board
from matload.analysis.manufacturer_rating.extrapolation import (
    Comparison,
    comparisons,
    ratings_that_may_govern,
)
from matload.analysis.manufacturer_rating.load_arrangement import load_arrangements
from matload.analysis.manufacturer_rating.reference_load import reference_load
from matload.analysis.manufacturer_rating.table_entry_range import Aspect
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
from matload.products.stock import inferred_offset, is_same_size
from matload.products.strip import Strip

_KINDS = {
    Aspect.SOIL: Kind.SOIL_MODULUS,
    Aspect.STRENGTH: Kind.STRESS,
    Aspect.STIFFNESS: Kind.STRESS,
}


def published_load(case: Case, strip: Strip, computed: float, working: Working) -> Published | None:
    """The manufacturer's rating of the case, in the units of `computed`, the load by beam theory.

    It is the lowest rating that any table entry gives, if that is below `computed`. Otherwise it is
    that of the case's own entry, or None if the tables do not print the case.
    """
    member = case.member
    if isinstance(member, Board):
        return published_for_board(case, strip, computed, working)
    if not isinstance(member, Mat) or not product_of(member).printed:
        return None
    _warn_of_guessed_offset(case, member, working)
    ratings = ratings_that_may_govern(list(comparisons(case, member, strip)), computed)
    # Where two entries give the same rating, the one nearest to the case is named.
    if lower := [(load, each) for load, each in ratings if load < computed]:
        load, chosen = min(lower, key=lambda rated: (rated[0], _nearness(rated[1])))
    elif own := [(load, each) for load, each in ratings if each.is_own_entry]:
        load, chosen = min(own, key=lambda rated: (_nearness(rated[1]), rated[0]))
    else:
        return None
    _record(chosen, load, member, working)
    if chosen.entry.may_be_misprinted:
        working.note("doubtful-cell")
    citation = _citation(chosen.entry)
    return Published(load, citation if chosen.is_own_entry else note("cell-carried", cell=citation))


def printed_positions(case: Case) -> list[float]:
    """The positions, in inches, at which a machine stands as in one of the guides' load cases.

    The manufacturer's rating dips lowest at these.
    """
    product = case.member.product
    if not printed_cells(product):
        return []
    offsets = (None, *map(inferred_offset, _lengths_with_offset_cases(product)))
    return [
        position
        for arrangement in load_arrangements(case, case.strip_width)
        for offset in offsets
        for position in arrangement.printed_positions(case.length, offset)
    ]


def _lengths_with_offset_cases(product: str) -> set[float]:
    return {entry.length for entry in printed_cells(product) if entry.case in OFFSET_CASES}


def _nearness(comparison: Comparison) -> tuple[bool, float, float]:
    """Sorts the case's own entries first, and then the softest soil and the strictest limit."""
    entry = comparison.entry
    return not comparison.is_own_entry, entry.soil, entry.deflection_limit


def _warn_of_guessed_offset(case: Case, mat: Mat, working: Working) -> None:
    loading, offset = case.loading, case.inputs.get("offset")
    if not (isinstance(loading, Pattern) and offset and offset.origin is Origin.INFERRED):
        return
    if not any(
        is_same_size(mat.length, length) for length in _lengths_with_offset_cases(mat.product)
    ):
        guess = Quantity(loading.offset or 0.0, Kind.SIZE)
        gap = Gap("load-offset", "offset", assumed=True)
        working.gap(gap, "offset-off-table", Level.WARNING, offset=guess)


def _record(comparison: Comparison, rating: float, mat: Mat, working: Working) -> None:
    entry = comparison.entry
    working.take("Pt", "printed-load", entry.load, Kind.FORCE, entry.product)
    working.take("bt", "printed-width", FOOT, Kind.SIZE)
    formula = "{Pt}"
    if comparison.is_extrapolated:
        _record_extrapolation(comparison, mat, working)
        formula = "{Pt} / {Py} × {Px} × {Ke}" if entry.load else "{Px} × ({Ke} − 1)"
    formula += " × {b} / {bt}"
    formula += " × {n}" * (mat.layers != 1) + " × {Cu}" * (mat.condition != 1)
    formula += " × {CD}" * entry.stress_governs
    if comparison.load_share != 1:
        working.take("s", "load-share", comparison.load_share, Kind.NUMBER)
        formula += " / {s}"
    working.derive("Pp", "published-load", formula, rating, Kind.FORCE)


def _record_extrapolation(comparison: Comparison, mat: Mat, working: Working) -> None:
    covered_load, this_load = map(reference_load, (comparison.covered_case, comparison.this_case))
    working.take("Py", "computed-covered", covered_load, Kind.FORCE, "as-printed")
    working.take("Px", "computed-here", this_load, Kind.FORCE, "as-printed")
    factors = []
    for number, departure in enumerate(comparison.departures, 1):
        aspect, actual, covered = departure.aspect, departure.actual, departure.covered
        kind = _KINDS.get(aspect, Kind.SIZE)
        working.take(f"x{number}", f"case-{aspect}", actual, kind)
        working.take(f"y{number}", f"covered-{aspect}", covered, kind)
        greater, lesser = (
            f"{{{letter}{number}}}" for letter in ("xy" if actual > covered else "yx")
        )
        ratio = f"{greater} / {lesser}"
        if aspect is Aspect.POSITION:
            working.take("Lm", "case-length", mat.length, Kind.SIZE)
            ratio = f"1 + ({greater} − {lesser}) / {{Lm}}"
        factors.append(f"({ratio})^{departure.power}")
    working.derive("Ke", "easing", " × ".join(factors), comparison.relaxation_factor, Kind.NUMBER)


def _citation(entry: PrintedCell) -> Note:
    """The guide, table, size and load case in which to find the entry."""
    limit = Quantity(entry.deflection_limit, Kind.SIZE)
    where = note(
        "cell-size",
        source=entry.source,
        table=entry.table,
        length=Quantity(entry.length, Kind.LENGTH),
        thickness=Quantity(entry.thickness, Kind.SIZE),
    )
    if entry.track_width is not None:
        return note("cell-heavy", where=where, track=Quantity(entry.track_width, Kind.LENGTH))
    if entry.span is None:
        return note(
            "cell-soil", where=where, case=entry.case, soil=f"SGM-{entry.soil:g}", limit=limit
        )
    if entry.deflection_limit == inf:
        return note("cell-strength", where=where, case=entry.case)
    return note("cell-deflection", where=where, case=entry.case, limit=limit)
