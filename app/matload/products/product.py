"""What the rest of the calculator may know of a product."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum

from matload.model.case import Case, Duration
from matload.model.notes import Level
from matload.model.steps import Working
from matload.products.stock import Stock
from matload.products.strip import Strip


class MemberShape(StrEnum):
    MAT = "mat"
    PLANK = "plank"
    BOARD = "board"


class Basis(StrEnum):
    """Where design values come from."""

    MAKER = "maker"  # the maker's stresses
    GRADED = "graded"  # a species and grade, with the NDS factors
    SUPPLIER = "supplier"  # a moment, a shear and a stiffness
    ALLOY = "alloy"


@dataclass(frozen=True, slots=True)
class Product:
    """`printed` says that the maker prints allowable loads, which cap ours.

    `durations` is empty if load duration changes nothing. `cautions` are the codes of notes that
    hold for every case. `shear_field` is the field without which shear is not checked.
    """

    name: str
    form: MemberShape
    basis: Basis
    build_strip: Callable[[Case, float, Working], Strip]
    stock: Stock | None = None
    durations: tuple[Duration, ...] = ()
    printed: bool = False
    cautions: tuple[str, ...] = ()
    shear_field: str = "fv"

    def duration_or_normal(self, duration: Duration) -> Duration:
        """For a mat under another's load. Each duration that a product lacks is a shorter one."""
        return duration if duration in self.durations else Duration.NORMAL

    def strip(self, case: Case, width: float, working: Working) -> Strip:
        strip = self.build_strip(case, width, working)
        for code in self.cautions:
            working.note(code, Level.CAUTION)
        return strip
