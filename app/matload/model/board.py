"""An extruded aluminum deck board."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Section:
    """The cross-section of an extrusion, a flat panel over ribs, in inches, in² and in⁴.

    `fibre_distance` is from the neutral axis to the farthest fibre. `panel_width` is the flat width
    between two ribs. `rib_area` is of one rib, and `rib_inertia` of one rib with its share of the
    panel. `web_area` is of all the webs; shear is checked only if it is given.
    """

    width: float
    thickness: float
    section_area: float
    inertia: float
    fibre_distance: float
    panel_width: float
    panel_thickness: float
    rib_height: float
    rib_area: float
    rib_inertia: float
    web_area: float | None = None


@dataclass(frozen=True, slots=True)
class Alloy:
    """An aluminum alloy's properties, with the Aluminum Design Manual's symbols.

    The strengths, in psi, are tensile ultimate `ftu`, tensile yield `fty`, compressive yield `fcy`
    and shear ultimate `fsu`. `e` is the modulus in psi, `kt` the tension coefficient, and `density`
    is in lb/in³.
    """

    ftu: float
    fty: float
    fcy: float
    fsu: float
    e: float
    kt: float
    density: float


@dataclass(frozen=True, slots=True)
class Board:
    """An aluminum deck board. It has no length of its own, and is as long as its spans."""

    section: Section
    alloy: Alloy
    length: None = None
    product: str = "aluminum"

    @property
    def width(self) -> float:
        return self.section.width

    @property
    def thickness(self) -> float:
        return self.section.thickness
