"""The rod force and the notes for a load that is shared by more than the width right under it."""

from collections.abc import Callable

from matload.loading.movement import load_on
from matload.loading.part import LoadPart
from matload.model.case import Case, Sharing
from matload.model.loading import Loading
from matload.model.machine import OnTracks
from matload.model.mat import Mat
from matload.model.notes import Gap, InputError, Level, Note
from matload.model.quantity import Kind, Quantity
from matload.model.result import ROUND_OFF, Result
from matload.model.steps import Working


def record_sharing(part: LoadPart[Loading], load: float, working: Working) -> dict[str, Quantity]:
    """Records and returns the force in the rods of a bolted mat that shares its load."""
    case, mat = part.case, part.case.member
    if not (case.is_shared and isinstance(mat, Mat)) or mat.is_panel:
        return {}
    heaviest = working.take("Fh", "heaviest-load", load * _heaviest(part), Kind.FORCE)
    if case.toe_length:  # the timber under the toe sheds what is above the mean
        alone = load_on(case.with_sharing(Sharing.NONE), part.width)
        excess = _heaviest(alone) / _heaviest(part) - 1
        working.take("sp", "peak-over-mean", excess, Kind.NUMBER)
        force, formula = heaviest * excess, "{Fh} × {sp}"
    else:  # all of the load but the loaded width's own share
        loaded = min(case.loaded_width * part.footprints_across, part.width)
        working.take("bl", "loaded-width", loaded, Kind.SIZE)
        force, formula = heaviest * (1 - loaded / part.width), "{Fh} × (1 − {bl} / {b})"
    code = "rod-force"
    if (impact := case.support.impact) != 1:
        code, force, formula = "rod-force-with-impact", force * impact, f"{formula} × {impact:g}"
    working.derive("Fr", code, formula, force, Kind.FORCE)
    return {"rod_force": Quantity(force, Kind.FORCE)}


def _heaviest(part: LoadPart[Loading]) -> float:
    return max(each.force for train in part.trains() for each in train.heaviest)


def carries(case: Case, load: float, allowable: Callable[[Case], float]) -> bool:
    """Whether this case can be rated, and allows the load."""
    try:
        return allowable(case) * (1 + ROUND_OFF) >= load
    except InputError:
        return False


def note_sharing(result: Result, allowable: Callable[[Case], float], working: Working) -> bool:
    """Notes what sharing assumes, and returns whether the answer relies on it.

    A pass is partial only if the width under the load would not carry it alone.
    """
    case, mat = result.case, result.case.member
    if not isinstance(mat, Mat):
        return False
    if case.mat_shares and case.can_share and mat.is_panel:
        working.note("panel-only-spreads")
    if not case.is_shared:
        return False
    alone = case.with_sharing(Sharing.NONE)
    passes = case.applied is not None and result.carries_the_load
    is_needed = not (passes and carries(alone, result.shown_load, allowable))
    width = Quantity(case.toe_length or case.strip_width, Kind.SIZE)
    whole_mat = case.mat_shares and not (mat.is_panel or case.toe_length)
    gap = Gap("load-sharing", "sharing", assumed=True) if is_needed else None
    if gap:
        code = "panel-spread-assumed" if mat.is_panel else "spread-assumed"
        working.gap(gap, "sharing-assumed" if whole_mat else code, Level.WARNING, width=width)
    else:
        working.note("spread-not-needed", width=width)
    working.withdraw("timbers-act-alone")
    if case.shared_width < mat.width:
        working.note("both-sides-on-one-mat", width=Quantity(case.strip_width, Kind.SIZE))
    if (off_centre := case.off_centre_line) is not None and not whole_mat:
        code = "near-centre-line" if off_centre else "on-centre-line"
        details = {"distance": Quantity(off_centre, Kind.SIZE)}
        working.notes.append(Note(code, Level.WARNING if gap else Level.INFO, details, gap))
    if is_needed and (force := result.figures.get("rod_force")):
        working.gap(Gap("rods"), "rods-not-checked", force=force)
    if whole_mat or not (off_centre is not None or isinstance(case.loading, OnTracks)):
        rocks = Gap("rocking") if is_needed else None
        working.notes.append(Note("rocking-not-checked", Level.UNCHECKED, gap=rocks))
    return is_needed
