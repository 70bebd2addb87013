"""Each machine's own fields, the sizes that several share, and where they stand."""

from matload.fields.conditions import case_is, inches, is_mat, on_crossing
from matload.fields.declared.slewing import WEIGHT_FIELDS, WORK_FIELDS
from matload.fields.field import Draft, Field, Group, Part
from matload.fields.grammar.readers import LONGEST_MEMBER, Amount, Choice, Reader
from matload.language.catalogue import marked
from matload.machines.catalogue import (
    MACHINES,
    footing_in,
    is_machine,
    labels_of,
    machines_using,
    use_in,
)
from matload.machines.kind import SharedField
from matload.model.machine import Footing
from matload.model.quantity import FOOT, Kind


def _layouts(draft: Draft) -> Reader:
    if on_crossing(draft):
        return Choice(("lengthwise",))
    if footing_in(draft) is Footing.ROWS:  # its track always has a row to itself
        return Choice(("across", "per-track"))
    return Choice(("across", "lengthwise", "per-track"))


def _wander(draft: Draft) -> str:
    if draft["layout"] == "lengthwise":
        return "any"  # what travels along a mat visits all of it
    length = draft.number("length") or LONGEST_MEMBER
    return inches(min(FOOT, length / 12) if footing_in(draft) is Footing.FLOAT else FOOT)


def _is_laid_several_ways(draft: Draft) -> bool:
    footing = footing_in(draft)
    return footing is Footing.ROAD or (footing is Footing.ROWS and draft.given("layout"))


def _has_tracks(draft: Draft) -> bool:
    return draft["case"] in machines_using("shoe-width")


def _gauge_within(draft: Draft) -> str | None:
    """The undercarriage's overall width, less one shoe."""
    overall, shoe = draft.number("undercarriage-width"), draft.number("shoe-width")
    return inches(overall - shoe) if _has_tracks(draft) and overall and shoe else None


def _size(name: SharedField, label: str, help_text: str, least: float, most: float) -> Field:
    return Field(
        name,
        label,
        help_text,
        Group.LOAD,
        Amount(Kind.SIZE, least, most),
        case_is(*machines_using(name)),
        lambda d: (name == "gauge" and _gauge_within(d)) or use_in(d, name).default_in(d),
        labels=labels_of(name),
        belongs_to=Part.LOAD,
        outdated_by=("undercarriage-width",) if name == "gauge" else (),
    )


MACHINE_FIELDS = (
    *WEIGHT_FIELDS,
    *(field for kind in MACHINES.values() for field in kind.fields),
    _size(
        "gauge",
        marked("Gauge"),
        marked("From the centre of one track or wheel to the other."),
        12,
        50 * FOOT,
    ),
    Field(
        "undercarriage-width",
        marked("Width over tracks"),
        marked("From the outer edge of one track to the other's. It gives the gauge."),
        Group.ADVANCED,
        Amount(Kind.SIZE, 16, 62 * FOOT),
        # A dealer's list gives an overall width for its trucks too.
        lambda d: _has_tracks(d) or (is_machine(d) and d.given("undercarriage-width")),
        belongs_to=Part.LOAD,
        outdated_by=("gauge",),
    ),
    _size("shoe-width", marked("Shoe width"), marked("The width of one track."), 4, 12 * FOOT),
    _size("track-length", marked("Track length"), marked("On the ground."), 12, 60 * FOOT),
    *WORK_FIELDS,
)

PLACEMENT_FIELDS = (
    Field(
        "layout",
        marked("Mats laid"),
        marked("Laid lengthwise, each mat carries a single track or wheel."),
        Group.LOAD,
        _layouts,
        _is_laid_several_ways,
        lambda d: "lengthwise" if on_crossing(d) else "across",
    ),
    Field(
        "position",
        marked("Position"),
        marked("From the end of the mat to the centre of the machine, or centre."),
        Group.LOAD,
        Amount(Kind.LENGTH, 0, LONGEST_MEMBER, ("centre",)),
        is_machine,
        "centre",
    ),
    Field(
        "wander",
        marked("Wander"),
        marked("How far the machine strays either way, or any."),
        Group.LOAD,
        Amount(Kind.SIZE, 0, LONGEST_MEMBER, ("any",)),
        is_machine,
        _wander,
    ),
    Field(
        "sharing",
        marked("Load sharing"),
        marked("Whether the mat is assumed to spread each load over its whole width."),
        Group.ADVANCED,
        Choice(("none", "mat")),
        is_mat,
        "none",
    ),
)
