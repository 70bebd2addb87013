"""What a member lies on."""

from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple, TypeAlias


class GroundTest(StrEnum):
    """Each is also the name of its field."""

    CU = "cu"
    QU = "qu"
    SPT = "spt"
    CBR = "cbr"
    PHI = "phi"


class Report(NamedTuple):
    """A description in its own words, the codes of notes on it, and a figure that was not read."""

    written: str = ""
    remarks: tuple[str, ...] = ()
    unread: str = ""


@dataclass(frozen=True, slots=True)
class Ground:
    """As a site report has it. A test, where there is one, takes the place of the description.

    `others` are its further layers, tests and meanings. The weakest of them all is rated.
    """

    description: str = ""
    is_sand: bool = False
    test: GroundTest | None = None
    reading: float = 0.0
    water_table: float = 0.0
    safety_factor: float = 2.0
    others: tuple["Ground", ...] = ()
    report: Report = Report()  # noqa: RUF009 - frozen


@dataclass(frozen=True, slots=True)
class Soil:
    """What is None is estimated from the rest, where that can be done.

    With a `stiff_modulus`, the true one lies between the two, and each limit takes the worse.
    """

    modulus: float | None
    bearing_limit: float | None = None
    ground: Ground | None = None
    stiff_modulus: float | None = None
    checks_pressure: bool = True


class GroundEstimate(NamedTuple):
    """Pressures and moduli. Each is None where it was typed, or is not needed."""

    ultimate: float | None = None
    allowable: float | None = None
    soft: float | None = None
    stiff: float | None = None


@dataclass(frozen=True, slots=True)
class Spans:
    """`overhang` is past the last support only. With None, both ends overhang alike."""

    span: float
    count: int = 1
    bearing_length: float | None = None
    fastened: bool = False
    overhang: float | None = None


@dataclass(frozen=True, slots=True)
class Crossing:
    """Mats span an opening, and each end bears evenly on a seat.

    `bank` is the ground under the seats, of which nothing need be known. Without a
    `bearing_length`, the seat is the one that allows the most. `sills` lie across the road.
    """

    opening: float
    bank: Soil
    setback: float = 0.0
    impact: float = 1.15
    bearing_length: float | None = None
    sills: bool = False
    buried: bool = False

    @property
    def clear(self) -> float:
        """From one seat to the other."""
        return self.opening + 2 * self.setback


Support: TypeAlias = Soil | Spans | Crossing
