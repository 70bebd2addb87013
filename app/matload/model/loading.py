"""The ways to load a member.

`name` is the value of the `case` field. `kind` is the kind of quantity that the allowable load is,
or None for the member's usual kind of force.
"""

from dataclasses import dataclass
from typing import ClassVar, TypeAlias

from matload.model.load import Load
from matload.model.machine import Machine
from matload.model.quantity import Kind

# The guides' cases, with the inches between their two loads; 0 is a single load.
GUIDE_SPACINGS = {"1": 72.0, "2": 108.0, "3": 0.0, "4": 72.0, "5": 108.0, "6": 0.0}
OFFSET_CASES = ("4", "5", "6")
PERSON_CASES = ("one-person", "two-person", "three-person")
DUTY_CASES = ("light-duty", "medium-duty", "heavy-duty")
UNIFORM_CASES = ("uniform", *DUTY_CASES)


@dataclass(frozen=True, slots=True)
class Pattern:
    """Cases 1 to 6, `point` and `track`: one load, or two equal ones. Lengths are in inches."""

    name: str
    load_length: float = 0.0
    offset: float | None = None
    kind: ClassVar[None] = None


@dataclass(frozen=True, slots=True)
class Uniform:
    """A pressure over the whole member, or over the worst set of its spans."""

    name: str = "uniform"
    kind: ClassVar[Kind] = Kind.PRESSURE


@dataclass(frozen=True, slots=True)
class Persons:
    """Persons who stand on one scaffold plank. `materials` is the weight beside them, in lb."""

    name: str
    materials: float = 0.0
    kind: ClassVar[None] = None


@dataclass(frozen=True, slots=True)
class Custom:
    """Loads that the user placed. They are scaled together to find the allowable load."""

    loads: tuple[Load, ...]
    name: ClassVar[str] = "custom"
    kind: ClassVar[None] = None


@dataclass(frozen=True, slots=True)
class BridgeWheel:
    """A truck's wheel on a bridge deck whose planks run across or along the traffic."""

    direction: str
    name: ClassVar[str] = "wheel"
    kind: ClassVar[Kind] = Kind.FORCE


Loading: TypeAlias = Pattern | Uniform | Persons | Custom | Machine | BridgeWheel
