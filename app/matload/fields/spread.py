"""Loads that are typed per length or per area, and the sizes that they are spread over."""

from matload.fields.field import Draft
from matload.fields.grammar.quantities import Conversion
from matload.fields.grammar.units import DIMENSIONS
from matload.model.loading import UNIFORM_CASES
from matload.model.quantity import Kind
from matload.products.wood.lumber import faces_of


def applied_conversion(draft: Draft) -> Conversion | None:
    """A uniform load may be per length of one member, and a track's load may be its pressure."""
    if draft["case"] in UNIFORM_CASES:
        width = _width(draft)
        return Conversion(DIMENSIONS[Kind.LINE_LOAD], width and 1 / width, "width")
    if draft["case"] == "track":
        across = draft.number("contact-width") or _width(draft) or 0.0
        area = across * (draft.number("load-length") or 0.0)
        return Conversion(DIMENSIONS[Kind.PRESSURE], area, "load-length" if across else "width")
    return None


def whole_length(draft: Draft) -> float | None:
    return draft.number("length") or (draft.number("span") or 0.0) * draft.count("spans") or None


def _width(draft: Draft) -> float | None:
    if size := draft.word("size"):
        thickness, width = faces_of(size)
        return thickness if draft["on-edge"] else width
    return draft.number("width")
