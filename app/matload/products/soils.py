"""The soils that have names."""

from typing import NamedTuple

from matload.model.quantity import PSF
from matload.products.data import table


def named_soils() -> dict[str, float]:
    """Moduli, by the guides' names."""
    return {name: float(soil["modulus"]) for name, soil in table("soils")["named"].items()}


def sinkage(name: str) -> float:
    """How far 200 lb on one square foot sinks, as the guides print it."""
    return float(table("soils")["named"][name]["sinks"])


def presumptive_pressures() -> dict[str, float]:
    return {name: psf * PSF for name, psf in table("soils")["presumptive"].items()}


class Described(NamedTuple):
    """The weak end of a class of ground. `warning` is the code of a note."""

    cu: float | None
    phi: float | None
    warning: str


def described_grounds() -> dict[str, Described]:
    return {
        name: Described(
            each["cu"] * PSF if "cu" in each else None, each.get("phi"), each.get("warning", "")
        )
        for name, each in table("soils")["described"].items()
    }
