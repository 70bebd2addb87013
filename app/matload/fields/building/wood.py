"""Wood and planks, from their fields."""

from matload.fields.conditions import is_scaffold
from matload.fields.field import Draft
from matload.model.notes import refusal
from matload.model.plank import Plank, Scaffold, Wood
from matload.products.wood.lumber import faces_of


def wood_of(draft: Draft) -> Wood:
    return Wood(
        species=draft.word("species") or None,
        grade=draft.word("grade") or None,
        wet=bool(draft["wet"]),
        fb=draft.number("fb"),
        fv=draft.number("fv"),
        e=draft.number("e"),
        fc_perp=draft.number("fc-perp"),
        density=draft.number("density"),
        incised=bool(draft["incised"]),
    )


def plank_of(draft: Draft) -> Plank:
    if size := draft.word("size"):
        thickness, width = faces_of(size)
        if draft["on-edge"]:
            thickness, width = width, thickness
    else:
        thickness, width = draft.required("thickness"), draft.required("width")
        if draft["on-edge"] and thickness < width:
            raise refusal("on-edge", "does-not-apply")
    wood = wood_of(draft)
    if wood.species is None and wood.fb is None:
        raise refusal("species", "needs-values")
    scaffold = None
    if is_scaffold(draft):
        factor = draft.required("scaffold-factor")
        scaffold = Scaffold(draft.word("rules"), bool(draft["tested"]), factor)
    length, braced = draft.number("length"), bool(draft["braced"])
    return Plank(
        width,
        thickness,
        wood,
        length,
        scaffold,
        braced=braced,
        layers=draft.count("layers"),
        side_by_side=draft.count("planks"),
    )
