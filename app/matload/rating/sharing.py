"""What follows from the user's assumption that a mat spreads each load over its width."""

from matload.loading.part import LoadPart
from matload.model.loading import Loading
from matload.model.mat import Mat
from matload.model.notes import Gap, Level
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Working
from matload.products.timber_mat import is_named_as_panel


def record_sharing(part: LoadPart[Loading], load: float, working: Working) -> dict[str, Quantity]:
    """Notes that load sharing is assumed, and returns the force in any rods."""
    mat = part.case.member
    assert isinstance(mat, Mat)
    is_panel = mat.supplied is not None or is_named_as_panel(mat.name)
    code = "panel-sharing-assumed" if is_panel else "sharing-assumed"
    working.gap(Gap("load-sharing", "sharing", assumed=True), code, Level.WARNING)
    if part.width < mat.width:
        working.note("both-sides-on-one-mat", width=Quantity(part.width, Kind.SIZE))
    figures = {} if is_panel else {"rod_force": _rod_force(part, load, working)}
    working.gap(Gap("rocking"), "rocking-not-checked")
    working.withdraw("timbers-act-alone")
    return figures


def _rod_force(part: LoadPart[Loading], load: float, working: Working) -> Quantity:
    """The force across one joint: all of the heaviest load but the loaded width's own share."""
    heaviest = load * max(each.force for train in part.trains() for each in train.heaviest)
    working.take("Fh", "heaviest-load", heaviest, Kind.FORCE)
    loaded = min(part.case.loaded_width * part.footprints_across, part.width)
    working.take("bl", "loaded-width", loaded, Kind.SIZE)
    force = heaviest * (1 - loaded / part.width)
    working.derive("Fr", "rod-force", "{Fh} × (1 − {bl} / {b})", force, Kind.FORCE)
    shown = Quantity(force, Kind.FORCE)
    working.gap(Gap("rods"), "rods-not-checked", force=shown)
    return shown
