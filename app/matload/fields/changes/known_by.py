"""The ways in which the ground may be known, and changing from one to another."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from matload.fields.changes.belonging import Home
from matload.fields.changes.editing import Edited, apply_changes, draft_of
from matload.fields.ground import is_reported, is_sand
from matload.grammar.field import Draft
from matload.grammar.quantities import Typed
from matload.grammar.soil_description import LISTED
from matload.language.catalogue import marked
from matload.model.support import GroundTest
from matload.products.soils import described_grounds, named_soils


class Way(StrEnum):
    """What the user knows of the ground: a soil type, a description, a test or a design value."""

    MAKERS_SOIL = "makers-soil"
    DESCRIPTION = "description"
    CU = "cu"
    QU = "qu"
    SPT = "spt"
    CBR = "cbr"
    PHI = "phi"
    PRESSURE = "pressure"
    MODULUS = "modulus"
    PLATE_TEST = "plate-test"


class WayFields(NamedTuple):
    """A way's label in English, and the fields that it asks for, each with its starter."""

    label: str
    starters: Mapping[str, str]


WAYS = {
    Way.MAKERS_SOIL: WayFields(marked("Manufacturer's soil type"), {"soil": "SGM-3"}),
    Way.DESCRIPTION: WayFields(marked("Description"), {"ground": "soft-clay"}),
    Way.CU: WayFields(marked("Undrained strength"), {"cu": "250 psf"}),
    Way.QU: WayFields(marked("Unconfined strength"), {"qu": "500 psf"}),
    Way.SPT: WayFields(marked("SPT blow count"), {"ground": "clay", "spt": "3"}),
    Way.CBR: WayFields(marked("CBR"), {"cbr": "1"}),
    Way.PHI: WayFields(marked("Friction angle"), {"phi": "28 °"}),
    Way.PRESSURE: WayFields(marked("Allowable pressure"), {"bearing-limit": "1500 psf"}),
    Way.MODULUS: WayFields(marked("Soil modulus"), {"soil": "3 psi/in"}),
    Way.PLATE_TEST: WayFields(marked("Plate test"), {"soil": "3 psi/in"}),
}
BY_MODULUS = (Way.MAKERS_SOIL, Way.MODULUS, Way.PLATE_TEST)
BY_TEST = tuple(map(Way, GroundTest))
WAY_FIELDS = tuple(dict.fromkeys(name for each in WAYS.values() for name in each.starters))


def way_of(draft: Draft) -> Way | None:
    """Returns the way that a case's fields imply, or None if they say nothing of the ground."""
    if test := next(filter(draft.given, BY_TEST), None):
        return test
    if is_reported(draft):
        return Way.DESCRIPTION
    if draft.given("soil"):
        soil = draft.input("soil")
        return Way.MODULUS if soil and soil.text not in named_soils() else Way.MAKERS_SOIL
    if draft.given("bearing-limit"):
        return Way.PRESSURE
    return Way.DESCRIPTION if draft.given("ground") else None


def grounds_for(way: Way) -> tuple[str, ...]:
    """Returns the soil descriptions that suit this way, such as only clays for a CBR."""
    described = described_grounds()
    clays = tuple(name for name, each in described.items() if each.phi is None)
    sands = tuple(name for name in described if name not in clays)
    if way not in BY_TEST:
        return tuple(described)
    if way in (Way.CU, Way.QU, Way.CBR):
        return ("clay", *clays)
    return ("sand", *sands) if way is Way.PHI else ("clay", "sand", *described)


def switch_way(case: Edited, old: Way, new: Way) -> Edited:
    """Returns the case with its ground known in the `new` way.

    The values typed for the old way are set aside until it is picked again. Other typed values
    stay.
    """
    fields, draft, aside = case.fields, draft_of(case.fields), dict(case.set_aside)
    typed = {name: fields[name] for name in WAY_FIELDS if name in fields.keys() - case.starters}
    leaving = {*WAYS[old].starters, *["ground"] * (old in BY_TEST)}
    for name in typed.keys() & {*leaving, *WAYS[new].starters}:
        aside[Home(name, (old,))] = typed[name]
    back = {name: aside.pop(home) for name in WAY_FIELDS if (home := Home(name, (new,))) in aside}
    kept = {
        name: text
        for name, text in typed.items()
        if name not in leaving or (name in back and name != "soil")
    }
    # A typed description is kept beside a test, because peat creeps whatever its strength.
    if new in (*BY_TEST, Way.DESCRIPTION):
        kept.pop("ground", None)
        is_own_words = (found := draft.input("ground")) and found.text not in LISTED
        if "ground" in typed and (is_own_words or draft["ground"] in grounds_for(new)):
            kept["ground"] = typed["ground"]
    own = back | kept
    examples = {name: text for name, text in WAYS[new].starters.items() if name not in own}
    if new is Way.SPT and "ground" in examples and is_sand(draft):
        examples["ground"] = "sand"
    wanted: dict[str, str | Typed] = {**examples, **own}
    changes = {name: wanted.get(name) for name in WAY_FIELDS if name in (*fields, *wanted)}
    edited = apply_changes(fields, changes, case.starters, aside, rearranges=True)
    return edited._replace(starters=edited.starters.union(examples))


def soil_as_pressure(case: Edited) -> Edited:
    """Moves a pressure that was typed as the soil modulus to the allowable pressure."""
    moved = {"soil": None, "bearing-limit": case.fields["soil"]}
    return apply_changes(case.fields, moved, case.starters, case.set_aside, rearranges=True)
