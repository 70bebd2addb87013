"""Which size of sawn plank carries a load, on spans or as a mudsill."""

from collections.abc import Collection, Iterator, Mapping

from matload.fields.cases import read_case
from matload.fields.changes.editing import draft_of
from matload.grammar.conditions import is_bridge, on_soil
from matload.grammar.field import Draft, Entries
from matload.model.case import Case
from matload.model.notes import refusal
from matload.products.lumber import dressed_sizes
from matload.studies.choice.candidates import Candidate, LeftOut, candidates

_WIDEST = 12  # in inches: wider lumber is seldom stocked
_MUDSILL_LENGTHS = ("1.5 ft", "2 ft", "2.5 ft", "3 ft", "4 ft", "6 ft", "8 ft")
_ACTUAL_SIZE = ("width", "thickness")
# The catalogue has no values for this wood in that size.
_NOT_SOLD = ("species-not-in-size", "scaffold-grade-only", "lumber-grade-only")


def plank_load(fields: Entries, draft: Draft) -> Entries:
    """Returns the fields that Choose works from: a plank's case, less the sizes that it varies."""
    varied = {"size", "layers", "name", *_ACTUAL_SIZE, *["length"] * on_soil(draft)}
    is_deep = (draft.number("thickness") or 0.0) > (draft.number("width") or 0.0)
    kept = {name: text for name, text in fields.items() if name not in varied}
    return kept | ({"on-edge": "yes"} if is_deep else {})


def plank_candidates(
    entries: Entries, droppable: Collection[str], left_out: list[LeftOut]
) -> Iterator[Candidate]:
    """Yields each nominal size in the wood given, and for a mudsill each length of it.

    A given `size`, `length` or `layers` narrows them. Raises InputError.
    """
    for name in _ACTUAL_SIZE:
        if name in entries:
            raise refusal(name, "does-not-apply")
    stock = [name for name, (_, width) in dressed_sizes().items() if width <= _WIDEST]
    draft = draft_of({"size": stock[0], **entries})
    sizes = [draft.word("size")] if "size" in entries else stock
    is_cut = on_soil(draft) and not draft.given("length")
    lengths = [{"length": each} for each in _MUDSILL_LENGTHS] if is_cut else [{}]

    def case_for(plank: Mapping[str, str], layers: int) -> Case:
        doubled = {"layers": str(layers)} if layers > 1 else {}
        case = read_case({**doubled, **entries, **plank}, droppable)
        if case.applied is None:
            raise refusal("applied", "required")
        return case

    planks = [{"size": size} | length for size in sizes for length in lengths]
    may_double = not (draft.given("layers") or is_bridge(draft) or draft["on-edge"])
    return candidates(planks, case_for, (1, 2) if may_double else (1,), left_out, _NOT_SOLD)
