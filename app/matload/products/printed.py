"""The entries of the manufacturers' load tables, in one form whichever table they come from."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from math import inf

from matload.model.case import Case, Criteria, Duration
from matload.model.loading import OFFSET_CASES, Pattern
from matload.model.mat import Mat
from matload.model.quantity import FOOT, KIP, PSF
from matload.model.support import Soil, Spans
from matload.products.data import rows, table
from matload.products.stock import inferred_offset, stock_width

# A cell whose deflection is printed this far under its limit was set by a stress.
_UNDER_LIMIT = 0.05


class PrintingFault(StrEnum):
    """What is suspect about a cell, in the words of the tables' `doubt` column."""

    BELOW_CALCULATION = "over 15% below the calculation"
    ABOVE_CALCULATION = "over 15% above the calculation"
    ABOVE_LOOSER_LIMIT = "above its own 4 in row"
    DIFFERS_FROM_TWIN = "differs from the same emtek cell"
    OVER_ITS_LIMIT = "printed deflection exceeds the limit"


@dataclass(frozen=True, slots=True, eq=False)
class PrintedCell:
    """One entry of a manufacturer's load table, with sizes in inches.

    `load` is each load, in lb per foot of width. `soil` is the modulus in psi/in, and is infinite
    on supports. `stress_governs` is false where deflection set the load.
    """

    product: str
    source: str
    table: str
    length: float
    thickness: float
    case: str
    soil: float
    deflection_limit: float
    load: float
    stress_governs: bool
    span: float | None = None
    track_width: float | None = None
    also_longer: bool = False
    doubts: frozenset[PrintingFault] = frozenset()

    @property
    def may_be_misprinted(self) -> bool:
        """Whether the guides themselves contradict the entry, whatever is calculated here."""
        return bool(
            self.doubts - {PrintingFault.BELOW_CALCULATION, PrintingFault.ABOVE_CALCULATION}
        )

    def as_case(self) -> Case:
        """The case that the entry prints, with the manufacturer's rating turned off."""
        mat = Mat(self.product, self.length, stock_width(self.product), self.thickness)
        offset = inferred_offset(self.length) if self.case in OFFSET_CASES else None
        limit = None if self.deflection_limit == inf else self.deflection_limit
        return Case(
            mat,
            Soil(self.soil) if self.span is None else Spans(self.span),
            Pattern(self.case, self.track_width or 0.0, offset),
            Criteria(limit, self.span is not None, Duration.SHORT, published_cap=False),
            contact_width=FOOT,
        )


def _identity(row: dict[str, str]) -> tuple[str, str, str, float, float]:
    length, thickness = float(row["length_ft"]) * FOOT, float(row["thickness_in"])
    return row["product"], row["source"], row["table"], length, thickness


def _doubts(listed: str) -> frozenset[PrintingFault]:
    return frozenset(PrintingFault(each) for each in listed.split("; ") if each)


# Reading the three tables takes 25 ms, so each is read once.
@cache
def soil_cells() -> tuple[PrintedCell, ...]:
    """The entries of the guides' tables for mats on soil."""
    return tuple(
        PrintedCell(
            *_identity(row),
            case=row["load_case"],
            soil=float(row["soil_psi_per_in"]),
            deflection_limit=(limit := float(row["deflection_limit_in"])),
            load=round(float(row["load_kip_per_ft"]) * KIP, 6),
            stress_governs=float(row["deflection_in"]) < limit - _UNDER_LIMIT,
            doubts=_doubts(row["doubt"]),
        )
        for row in rows("mats-on-soil")
    )


@cache
def end_support_cells() -> tuple[PrintedCell, ...]:
    """The entries of the guides' tables for mats on end supports."""
    return tuple(
        PrintedCell(
            *_identity(row),
            case=row["load_case"],
            soil=inf,
            deflection_limit=float(row["deflection_limit_in"] or inf),
            load=round(float(row["load_kip_per_ft"]) * KIP, 6),
            stress_governs=row["basis"] == "strength",
            span=float(row["span_ft"]) * FOOT,
            doubts=_doubts(row["doubt"]),
        )
        for row in rows("mats-on-end-supports")
    )


@cache
def heavy_cells() -> tuple[PrintedCell, ...]:
    """The entries of the table for heavy mats under a track."""
    return tuple(
        PrintedCell(
            *_identity(row),
            case="track",
            soil=table("mats")["emtek"]["heavy_soil_ksf_per_in"] * KIP * PSF,
            deflection_limit=inf,
            load=round(float(row["track_pressure_ksf"]) * float(row["track_width_ft"]) * KIP, 6),
            stress_governs=True,
            track_width=float(row["track_width_ft"]) * FOOT,
            also_longer=row["also_longer_mats"] == "yes",
            doubts=_doubts(row["doubt"]),
        )
        for row in rows("heavy-mats-on-soil")
    )


@cache  # a bid asks hundreds of times, at 0.2 ms each
def printed_cells(product: str) -> tuple[PrintedCell, ...]:
    """Every table entry for one product; none if its manufacturer prints no tables."""
    every = (*soil_cells(), *heavy_cells(), *end_support_cells())
    return tuple(cell for cell in every if cell.product == product)
