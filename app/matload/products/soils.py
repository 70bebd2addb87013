"""The named soils and classes of ground in tables/soils.toml."""

from typing import NamedTuple

from matload.model.quantity import PSF
from matload.products.data import table


def named_soils() -> dict[str, float]:
    """The modulus (psi/in) of each of the design guides' soils, such as SGM-3."""
    return {name: float(soil["modulus"]) for name, soil in table("soils")["named"].items()}


def sinkage(name: str) -> float:
    """How far (in) 200 lb on one square foot sinks into a named soil, according to the guides."""
    return float(table("soils")["named"][name]["sinks"])


def presumptive_pressures() -> dict[str, float]:
    """The building code's presumptive bearing pressure (psi) of each class of ground."""
    return {name: psf * PSF for name, psf in table("soils")["presumptive"].items()}


class GroundClass(NamedTuple):
    """The strength at the weak end of a class of ground: `cu` in psi, or `phi` in degrees.

    `warning` is the code of a note that goes with the class, or "".
    """

    cu: float | None
    phi: float | None
    warning: str


def described_grounds() -> dict[str, GroundClass]:
    """The strength of each class of ground, such as soft clay."""
    return {
        name: GroundClass(
            each["cu"] * PSF if "cu" in each else None, each.get("phi"), each.get("warning", "")
        )
        for name, each in table("soils")["described"].items()
    }
