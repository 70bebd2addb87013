"""The fields that describe the ground as a site report does."""

from matload.fields.conditions import on_ground
from matload.fields.field import REQUIRED, Draft, Field, Group
from matload.fields.grammar.readers import Amount
from matload.fields.grammar.soil_description import (
    SAND,
    Description,
    SoilDescription,
    description_of,
)
from matload.fields.grammar.soil_tests import TEST_READERS
from matload.language.catalogue import marked
from matload.model.quantity import FOOT, Kind
from matload.model.support import GroundTest


def description_in(draft: Draft) -> Description | None:
    found = draft.input("ground")
    return description_of(found.text) if found else None


def is_sand(draft: Draft) -> bool:
    """Whether it may be rated as sand. Tested ground of no known soil may."""
    if (description := description_in(draft)) is None:
        return draft.given("phi")
    tests = {*filter(draft.given, GroundTest), *(each.test for each in description.results)}
    return GroundTest.PHI in tests or any(
        any(each.endswith(SAND) for each in layer.classes)
        or (not layer.classes and GroundTest.SPT in tests)
        for layer in description.layers
    )


def is_reported(draft: Draft) -> bool:
    """Whether a strength was given, by a description or a test."""
    description = description_in(draft)
    return bool(description and description.gives_strength) or any(map(draft.given, GroundTest))


def _test(name: GroundTest, label: str, help_text: str) -> Field:
    others, reader = tuple(str(each) for each in GroundTest if each is not name), TEST_READERS[name]
    return Field(str(name), label, help_text, Group.SUPPORT, reader, on_ground, outdated_by=others)


GROUND_FIELDS = (
    Field(
        "ground",
        marked("Soil description"),
        marked(
            "In the soil report's own words, with any test: soft silty clay, N = 3. Without a "
            "test, the weak end of its class is used."
        ),
        Group.SUPPORT,
        SoilDescription(),
        on_ground,
        lambda d: REQUIRED if d.given("spt") else None,
    ),
    _test(
        GroundTest.CU,
        marked("Undrained strength"),
        marked("The shear strength cu of clay, silt or peat: half the unconfined strength."),
    ),
    _test(
        GroundTest.QU,
        marked("Unconfined strength"),
        marked("The compressive strength qu of clay, as from a pocket penetrometer: twice cu."),
    ),
    _test(
        GroundTest.SPT,
        marked("SPT blow count"),
        marked("N, near the surface."),
    ),
    _test(
        GroundTest.CBR,
        marked("CBR"),
        marked("The California bearing ratio of a fine soil, up to 5."),
    ),
    _test(
        GroundTest.PHI,
        marked("Friction angle"),
        marked("Of sand or gravel."),
    ),
    Field(
        "water-table",
        marked("Water table depth"),
        marked("Below the surface. Water near the surface halves what sand carries."),
        Group.SUPPORT,
        Amount(Kind.LENGTH, 0, 1000 * FOOT),
        lambda d: on_ground(d) and is_reported(d) and (is_sand(d) or d.given("water-table")),
        "0 ft",
    ),
    Field(
        "safety-factor",
        marked("Safety factor"),
        marked("On the ground's ultimate pressure. Buildings usually take 3."),
        Group.ADVANCED,
        Amount(Kind.NUMBER, 1, 10),
        lambda d: on_ground(d) and is_reported(d),
        "2",
    ),
)
