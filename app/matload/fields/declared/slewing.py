"""The weight and the work of any machine that slews."""

from matload.fields.conditions import case_is, is_working
from matload.fields.field import REQUIRED, Draft, Field, Group
from matload.fields.grammar.quantities import as_measured, exact
from matload.fields.grammar.readers import HEAVIEST, Amount, Choice
from matload.language.catalogue import marked
from matload.machines.catalogue import machines_where
from matload.model.machine import Slewing
from matload.model.quantity import FOOT, Kind

_slews = case_is(*machines_where(lambda kind: issubclass(kind.machine, Slewing)))


def weight_when_lifting(draft: Draft) -> str | None:
    """In the unit of the operating weight."""
    machine, lifted = draft.input("operating-weight"), draft.number("lifted-load")
    if not (machine and lifted):
        return None
    unit = as_measured(machine.text)
    assert unit is not None
    total = min(unit.value + lifted, HEAVIEST) / (unit.value / unit.number)
    return f"{exact(round(total, 9))} {unit.unit.symbol}"


def _is_given_work(draft: Draft) -> bool:
    return any(map(draft.given, ("eccentricity", "lifted-load", "reach", "slew")))


WEIGHT_FIELDS = (
    Field(
        "operating-weight",
        marked("Operating weight"),
        marked("The machine without its load, as its manufacturer lists it. The load is added."),
        Group.LOAD,
        Amount(Kind.WEIGHT, 100, HEAVIEST),
        _slews,
        lambda d: None if d.given("machine-weight") else REQUIRED,
        outdated_by=("machine-weight",),
    ),
    Field(
        "machine-weight",
        marked("Weight with load"),
        marked("The machine and its load together, in place of the operating weight."),
        Group.LOAD,
        Amount(Kind.WEIGHT, 100, HEAVIEST),
        _slews,
        outdated_by=("operating-weight",),
    ),
)
WORK_FIELDS = (
    Field(
        "operation",
        marked("Operation"),
        marked("A working machine loads one end or one side of its tracks."),
        Group.LOAD,
        Choice(("travelling", "working")),
        _slews,
        lambda d: "working" if _is_given_work(d) else "travelling",
    ),
    Field(
        "lifted-load",
        marked("Load at reach"),
        marked("What the machine lifts: the bucket and its contents, or the load on the hook."),
        Group.LOAD,
        Amount(Kind.WEIGHT, 1, HEAVIEST),
        is_working,
        lambda d: REQUIRED if d.given("reach") or not _is_given_work(d) else None,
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
        _slews,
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
)
