"""A construction mat."""

from dataclasses import dataclass
from typing import NamedTuple

from matload.model.plank import Wood


class Supplied(NamedTuple):
    """A supplier's allowable moment and shear, and EI, each for one foot of width.

    `width_assumed` names the fields that were saved in metric units without their width.
    """

    moment: float
    shear: float | None
    stiffness: float
    width_assumed: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Mat:
    """One mat, in inches, laid `layers` deep. `weight` is that of one mat, in lb.

    `product` is its name in the catalogue, and `name` its name in the user's yard.
    """

    product: str
    length: float
    width: float
    thickness: float
    layers: int = 1
    condition: float = 1.0
    wood: Wood = Wood()  # noqa: RUF009 - frozen
    supplied: Supplied | None = None
    weight: float | None = None
    name: str = ""

    @property
    def volume(self) -> float:
        return self.length * self.width * self.thickness
