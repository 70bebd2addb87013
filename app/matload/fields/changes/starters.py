"""Example values, so that the window always opens on an answer.

A starter only ever fills an empty field. Where it decides strength, it is on the weak side of
what is usual: the lowest common grade, the softest presumed soil, a narrow track.
"""

from collections.abc import Collection

from matload.fields.changes.belonging import EACH_LOAD, home_of, load_meaning
from matload.fields.field_list import CASE_FIELDS
from matload.grammar.conditions import inches, is_mat, is_plank, method_in, on_crossing, on_soil
from matload.grammar.field import Draft, Entries, Part
from matload.grammar.quantities import Typed, exact
from matload.machines.catalogue import MACHINES
from matload.model.quantity import FOOT
from matload.model.support import GroundTest
from matload.products.stock import stock_mats

FIRST_CASE = {
    "product": "emtek",
    "length": "16 ft",
    "thickness": "5.5 in",
    "support": "soil",
    "soil": "SGM-3",
    "case": "2",
}
FOR_PRODUCT = {
    "emtek": FIRST_CASE,
    "rigmat": FIRST_CASE | {"product": "rigmat", "length": "20 ft"},
    "timber": FIRST_CASE
    | {
        "product": "timber",
        "length": "20 ft",
        "thickness": "8 in",
        "species": "Mixed Oak",
        "grade": "No. 2",
    },
    "aluminum": {"product": "aluminum", "support": "span", "span": "16 in", "case": "uniform"},
    "plank": {
        "product": "plank",
        "size": "2x10",
        "species": "Spruce-Pine-Fir",
        "grade": "No. 2",
        "support": "span",
        "span": "6 ft",
        "case": "point",
    },
}
FOR_USE = {
    "scaffold": {"case": "one-person"},
    "bridge": {"size": "4x10", "species": "Douglas Fir-Larch", "span": "16 in"},
}
_FOR_ANY_PRODUCT = {
    "soil": "SGM-3",
    "lifted-load": "4000 lb",
    "reach": "25 ft",
}
# Their starters come with the way in which the ground is known.
_OF_THE_GROUND = ("soil", "ground", *GroundTest, "bearing-limit")
# These are offered although a case can be rated without them.
_OPTIONAL = ("support", "size", "species")


def next_starters(
    shown: Entries, own: Entries, before: Draft, draft: Draft, typed: Collection[str]
) -> dict[str, str | Typed]:
    """The starters to go with the user's `own` values, one step nearer to a whole case.

    `shown` are those in `draft`. `typed` names the user's values in the case `before` the edit.
    """
    wanted, earlier = _examples(draft), _examples(before)
    if any(Part.LOAD in CASE_FIELDS[name].part for name in typed):
        wanted["case"] = _case_for_the_same_load(wanted["case"], before, draft)
    by_pressure = before.given("method") and not method_in(before).needs_modulus
    # The starter for the allowable pressure goes with the method that needed it.
    if not (by_pressure and method_in(draft).needs_modulus):
        wanted |= {
            name: text for name in _OF_THE_GROUND if isinstance(text := shown.get(name), str)
        }
    required = {each.field for each in draft.problems() if each.code == "required"}
    optional = {*_OPTIONAL, *_for_load_case(draft)} - ({"species"} if "fb" in own else set())

    def is_new(name: str) -> bool:
        """One that the user cleared stays empty for as long as it would be the same."""
        return (
            before.given(name)
            or earlier.get(name) != wanted[name]
            or home_of(name, before) != home_of(name, draft)
        )

    return {
        name: text
        for name, text in wanted.items()
        if name not in own
        and name in draft.applicable
        and not any(_say_the_same(name, other) for other in own if other in CASE_FIELDS)
        and (name != "grade" or draft.given("species"))
        and (shown.get(name) == text or name in required or (name in optional and is_new(name)))
    }


def _say_the_same(name: str, other: str) -> bool:
    return other in CASE_FIELDS[name].outdated_by or name in CASE_FIELDS[other].outdated_by


def _case_for_the_same_load(wanted: str, before: Draft, draft: Draft) -> str:
    """A starter must not push the user's load out, by changing what kind of load it is."""
    meaning = load_meaning(before.word("case"))
    if meaning == load_meaning(wanted):
        return wanted
    if meaning == EACH_LOAD:
        return "point"
    return meaning if meaning == "uniform" and method_in(draft).takes_uniform_load else wanted


def _examples(draft: Draft) -> dict[str, str]:
    found = _FOR_ANY_PRODUCT | _for_product(draft)
    if is_plank(draft) and on_soil(draft):
        found["length"] = "4 ft"
    if on_crossing(draft):
        found |= {"opening": "8 ft", "case": "tracked"}
    if not method_in(draft).needs_modulus:
        found["bearing-limit"] = "1500 psf"
    if not method_in(draft).has_guides_defaults:
        found["contact-width"] = "12 in"
    return found | FOR_USE.get(draft.word("use"), {}) | _for_load_case(draft)


def _for_product(draft: Draft) -> dict[str, str]:
    """A mat that is not listed starts as the first case does, in its nearest stock size."""
    product = draft.word("product")
    if product in FOR_PRODUCT or not is_mat(draft) or not stock_mats(product):
        return FOR_PRODUCT.get(product, FIRST_CASE)
    mat = min(
        stock_mats(product), key=lambda m: (abs(m.thickness - 5.5), abs(m.length - 16 * FOOT))
    )
    return FIRST_CASE | {
        "length": f"{exact(mat.length / FOOT)} ft",
        "thickness": inches(mat.thickness),
    }


def _for_load_case(draft: Draft) -> dict[str, str]:
    load_case = draft.word("case")
    length = draft.number("length") or (draft.number("span") or FOOT) * draft.count("spans")
    if kind := MACHINES.get(load_case):
        return dict(kind.presets[kind.first_preset].fields)
    if load_case == "track" and is_mat(draft):
        return {"load-length": "24 in"}
    if load_case == "custom" and is_mat(draft):
        first, start, end = (
            f"{exact(round(length * share / 6) / 2)} ft" for share in (0.25, 0.6, 0.75)
        )
        return {"loads": f"4 kip @ {first}; 6 kip @ {start} .. {end}"}
    if load_case == "custom":
        first, second = inches(round(length / 3)), inches(round(length * 2 / 3))
        return {"loads": f"100 lb @ {first}; 100 lb @ {second}"}
    return {}
