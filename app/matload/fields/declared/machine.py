"""The fields that describe a machine, and where it stands."""

from matload.fields.conditions import (
    case_is,
    inches,
    is_machine,
    is_mat,
    is_tracked,
    is_working,
    on_crossing,
)
from matload.fields.field import REQUIRED, Draft, Field, Group, Part
from matload.fields.grammar.axles import AxleList
from matload.fields.grammar.readers import (
    HEAVIEST,
    LONGEST_MEMBER,
    Amount,
    Choice,
    Reader,
)
from matload.language.catalogue import marked
from matload.model.quantity import FOOT, PSF, Kind
from matload.products.data import table

_WORKING_FIELDS = ("eccentricity", "lifted-load", "reach", "slew")
_DRIVES = ("tracked", "wheeled", "truck")


def _gauge(draft: Draft) -> str | None:
    return {"truck": "72 in", "crawler": None}.get(draft.word("case"), REQUIRED)


def _layouts(draft: Draft) -> Reader:
    if on_crossing(draft):
        return Choice(("lengthwise",))
    if draft["case"] == "crawler":  # its track always has a row to itself
        return Choice(("across", "per-track"))
    return Choice(("across", "lengthwise", "per-track"))


def _axles(draft: Draft) -> str | None:
    if truck := draft.word("truck"):
        return str(table("trucks")[truck]["axles"])
    return None if draft.given("truck") else REQUIRED


def _wander(draft: Draft) -> str:
    if draft["layout"] == "lengthwise":
        return "any"  # what travels along a mat visits all of it
    length = draft.number("length") or LONGEST_MEMBER
    return inches(min(FOOT, length / 12) if draft["case"] == "outrigger" else FOOT)


def _machine_size(
    name: str,
    label: str,
    help_text: str,
    least: float,
    most: float,
) -> Field:
    return Field(
        name,
        label,
        help_text,
        Group.LOAD,
        Amount(Kind.SIZE, least, most),
        case_is("tracked", "crawler"),
        REQUIRED,
        belongs_to=Part.LOAD,
    )


MACHINE_FIELDS = (
    Field(
        "operating-weight",
        marked("Operating weight"),
        marked("The machine without its load, as its manufacturer lists it. The load is added."),
        Group.LOAD,
        Amount(Kind.WEIGHT, 100, HEAVIEST),
        is_tracked,
        lambda d: None if d.given("machine-weight") else REQUIRED,
        outdated_by=("machine-weight",),
    ),
    Field(
        "machine-weight",
        marked("Weight with load"),
        marked("The machine and its load together, in place of the operating weight."),
        Group.LOAD,
        Amount(Kind.WEIGHT, 100, HEAVIEST),
        is_tracked,
        outdated_by=("operating-weight",),
    ),
    Field(
        "axle-load",
        marked("Axle load"),
        marked("On the heaviest axle, both sides together."),
        Group.LOAD,
        Amount(Kind.WEIGHT, 100, HEAVIEST),
        case_is("wheeled"),
    ),
    Field(
        "truck",
        marked("Standard truck"),
        marked("A design or legal truck. For any other, give its axles."),
        Group.LOAD,
        lambda _: Choice(tuple(table("trucks"))),
        case_is("truck"),
        outdated_by=("axles",),
    ),
    Field(
        "axles",
        marked("Axles"),
        marked(
            "Each load and its distance from the first axle, as in 12 kip @ 0 ft; 34 kip tandem @ "
            "14 ft. A tandem's or tridem's axles are 4 ft (1.22 m) apart, or as in 34 kip tandem "
            "54 in @ 14 ft."
        ),
        Group.LOAD,
        AxleList(Kind.FORCE),
        case_is("truck"),
        _axles,
        outdated_by=("truck",),
    ),
    Field(
        "toe-pressure",
        marked("Toe pressure"),
        marked("The highest pressure under one track, from the crane manufacturer's software."),
        Group.LOAD,
        Amount(Kind.PRESSURE, 10 * PSF, 1e6 * PSF),
        case_is("crawler"),
        REQUIRED,
    ),
    Field(
        "heel-pressure",
        marked("Heel pressure"),
        marked("At the other end of the length that bears."),
        Group.LOAD,
        Amount(Kind.PRESSURE, 0, 1e6 * PSF),
        case_is("crawler"),
        "0 psf",
    ),
    Field(
        "gauge",
        marked("Gauge"),
        marked("From the centre of one track or wheel to the other."),
        Group.LOAD,
        Amount(Kind.SIZE, 12, 50 * FOOT),
        case_is(*_DRIVES, "crawler"),
        _gauge,
        belongs_to=Part.LOAD,
    ),
    _machine_size(
        "shoe-width", marked("Shoe width"), marked("The width of one track."), 4, 12 * FOOT
    ),
    _machine_size("track-length", marked("Track length"), marked("On the ground."), 12, 60 * FOOT),
    Field(
        "operation",
        marked("Operation"),
        marked("A working machine loads one end or one side of its tracks."),
        Group.LOAD,
        Choice(("travelling", "working")),
        is_tracked,
        lambda d: "working" if any(map(d.given, _WORKING_FIELDS)) else "travelling",
    ),
    Field(
        "lifted-load",
        marked("Load at reach"),
        marked("What the machine lifts: the bucket and its contents, or the load on the hook."),
        Group.LOAD,
        Amount(Kind.WEIGHT, 1, HEAVIEST),
        is_working,
        lambda d: REQUIRED if d.given("reach") or not any(map(d.given, _WORKING_FIELDS)) else None,
        outdated_by=("eccentricity",),
        implies={"operation": "working"},
    ),
    Field(
        "reach",
        marked("Reach"),
        marked("From the centre of the machine to that load."),
        Group.LOAD,
        Amount(Kind.LENGTH, 1, 500 * FOOT),
        is_working,
        lambda d: REQUIRED if d.given("lifted-load") else None,
        outdated_by=("eccentricity",),
        implies={"operation": "working"},
    ),
    Field(
        "eccentricity",
        marked("Eccentricity"),
        marked("How far the whole weight is off centre, in place of a load and reach."),
        Group.LOAD,
        Amount(Kind.SIZE, 0, 50 * FOOT),
        is_tracked,
        lambda d: None if is_working(d) and d.given("lifted-load") else "0 in",
        outdated_by=("lifted-load", "operation"),
        implies={"operation": "working"},
    ),
    Field(
        "slew",
        marked("Slew"),
        marked("The angle of the load from the front, or any."),
        Group.LOAD,
        Amount(Kind.ANGLE, -360, 360, ("any",)),
        is_working,
        "any",
    ),
    Field(
        "float-diameter",
        marked("Round pad"),
        marked("Its diameter. It counts as the square of equal area."),
        Group.LOAD,
        Amount(Kind.SIZE, 1, 20 * FOOT),
        case_is("outrigger"),
        outdated_by=("load-length", "contact-width"),
    ),
)

PLACEMENT_FIELDS = (
    Field(
        "layout",
        marked("Mats laid"),
        marked("Laid lengthwise, each mat carries a single track or wheel."),
        Group.LOAD,
        _layouts,
        lambda d: d["case"] in _DRIVES or (d["case"] == "crawler" and d.given("layout")),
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
        marked("Whether the mat's rods are assumed to spread each load over its whole width."),
        Group.ADVANCED,
        Choice(("none", "mat")),
        is_mat,
        "none",
    ),
)
