"""A version 1 job's take-off, as a bid of one area with the same count and cost."""

from collections.abc import Iterable
from contextlib import suppress

from matload.bids.areas import area_of, ground_row
from matload.fields.build_member import mat_of
from matload.fields.changes.editing import draft_of
from matload.fields.named_rows import text_in
from matload.fields.yard import MAT_FIELDS
from matload.files.saved_bid import NO_BID, BidLists
from matload.grammar.conditions import is_mat
from matload.grammar.field import Entries
from matload.grammar.quantities import Typed
from matload.language.locale import Locale
from matload.model.notes import InputError
from matload.model.quantity import Kind, Quantity

_NAME = "1"  # it reads the same in both languages


def bid_from_takeoff(takeoff: Entries, cases: Iterable[Entries]) -> BidLists:
    """Turns a take-off into a one-area bid, using the mat of the first case that has one.

    The bid checks no machine until one is added.
    """
    if not any(text_in(takeoff, name) for name in takeoff):
        return NO_BID

    def taken(*names: str) -> dict[str, str | Typed]:
        return {name: takeoff[name] for name in names if name in takeoff}

    area = {"name": _NAME, **taken("road-length", "road-width")}
    mat = taken("price")
    if fields := next((each for each in cases if is_mat(draft_of(each))), None):
        draft = draft_of(fields)
        inputs = draft.inputs()
        mat |= {name: fields[name] for name in MAT_FIELDS if name in draft.applicable & set(fields)}
        if "length" not in mat and "length" in inputs:  # it followed from the span
            mat["length"] = inputs["length"].text
        mat["name"] = area["mat"] = _mat_name(fields)
        area["layers"] = fields.get("layers", "1")
        with suppress(InputError):  # if the soil fields are invalid, keep the area without them
            area_of(grounded := area | ground_row(fields))
            area = grounded
    return BidLists((), (area,), (mat,) if mat else (), taken("truck-payload"))


def _mat_name(fields: Entries) -> str:
    draft = draft_of(fields)
    if name := draft.word("mat"):
        return name
    if not any(each.field in MAT_FIELDS for each in draft.problems()):
        with suppress(InputError):
            mat = mat_of(draft)
            is_metric = text_in(fields, "thickness").endswith("m")
            return sized_name(mat.product, mat.length, mat.thickness, "si" if is_metric else "us")
    return draft.word("product")


def sized_name(product: str, length: float, thickness: float, units: str = "us") -> str:
    """Names a mat that the user has not named by its product and sizes, given in inches."""
    sizes = Quantity(length, Kind.LENGTH), Quantity(thickness, Kind.SIZE)
    text = " × ".join(Locale("en", units).quantity(each) for each in sizes)
    return " ".join(f"{product} {text}".split())
