"""A solved beam: its peaks and its curves."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import factorial, inf
from typing import NamedTuple, TypeAlias

import numpy as np

from matload.mechanics.peaks import greatest_deflection, greatest_magnitude
from matload.mechanics.piece import (
    CURVATURE,
    SHEAR,
    Piece,
    derivatives_at_start,
)
from matload.model.result import Curves

# A stretch of a beam: its start and its end, in inches.
Zone: TypeAlias = tuple[float, float]


class Peak(NamedTuple):
    """The greatest value along a beam, and its distance in inches from the beam's start."""

    value: float
    at: float


@dataclass(eq=False)
class Shape:
    """A beam's deflected shape, piece by piece, with its rigidity EI in lb·in².

    On soil it has the zones of `contact` and the soil's `modulus`, in psi/in. Springs that yield
    have a `pressure_limit`, in psi. On supports it has their positions, `reactions` in lb and
    `bearing_areas` in in².
    """

    pieces: Sequence[Piece]
    rigidity: float
    contact: Sequence[Zone] = ()
    modulus: float | None = None
    supports: Sequence[float] = ()
    reactions: Sequence[float] = ()
    bearing_areas: Sequence[float] = ()
    pressure_limit: float | None = None
    yielded_zones: Sequence[Zone] = ()

    def yielded(self) -> tuple[Zone, ...]:
        """The stretches of the contact along which the ground is at its pressure limit."""
        return tuple(self.yielded_zones)

    def scaled(self, factor: float, level: float = 0.0) -> "Shape":
        """The shape under `factor` times the live load, where the contact stays the same.

        `level` is the even settlement, in inches, under the beam's own weight, which is not scaled.
        """
        if self.pressure_limit is not None:
            raise ValueError("A shape on springs that yield does not scale with its load.")
        return _ScaledShape(self, factor, level * (1 - factor))

    def deflection(self) -> Peak:
        """The greatest downward deflection, in inches."""
        return self._deflection

    def uplift(self) -> Peak:
        """The greatest upward deflection, in inches."""
        return Peak(*greatest_deflection(self.pieces, sign=-1))

    def moment(self) -> Peak:
        """The greatest bending moment of either sign, in lb·in."""
        return self._moment

    def shear(self) -> Peak:
        """The greatest shear of either sign, in lb."""
        return self._shear

    def pressure(self) -> Peak:
        """The greatest pressure on the soil, in psi."""
        value, at = self.deflection()
        return Peak(min(value * (self.modulus or 0.0), self.pressure_limit or inf), at)

    def crushing(self) -> Peak:
        """The greatest bearing stress on a support, in psi."""
        each_support = zip(self.reactions, self.bearing_areas, self.supports, strict=True)
        return max(Peak(reaction / area, at) for reaction, area, at in each_support)

    # A search reads a peak several times. Finding it afresh makes a rating 1.1 times as long.
    @cached_property
    def _deflection(self) -> Peak:
        return Peak(*greatest_deflection(self.pieces, sign=1))

    @cached_property
    def _moment(self) -> Peak:
        curvature, at = greatest_magnitude(self.pieces, CURVATURE)
        return Peak(curvature * self.rigidity, at)

    @cached_property
    def _shear(self) -> Peak:
        value, at = greatest_magnitude(self.pieces, SHEAR)
        return Peak(value * self.rigidity, at)

    def curves(self, points: int = 240) -> Curves:
        """The deflection, moment, shear and soil pressure at about that many points, to plot."""
        pieces = self.pieces
        starts, lengths = np.array([piece[:2] for piece in pieces]).T
        terms = np.array([derivatives_at_start(piece) for piece in pieces])
        counts = np.maximum((points * lengths / lengths.sum()).astype(int), 1) + 2
        owner = np.repeat(np.arange(len(counts)), counts)
        rank = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
        s = lengths[owner] * rank / (counts[owner] - 1)
        powers = np.vander(s, 12, increasing=True) / [float(factorial(n)) for n in range(12)]
        y, bend, shear = ((powers * terms[owner, n : n + 12]).sum(axis=1) for n in (0, 2, 3))
        modulus = self.modulus
        pressure = None if modulus is None else np.clip(modulus * y, 0.0, self.pressure_limit)
        return Curves(starts[owner] + s, y, -self.rigidity * bend, -self.rigidity * shear, pressure)


class _ScaledShape(Shape):
    """A multiple of another shape. Its peaks follow from that one's, with no new search."""

    def __init__(self, original: Shape, factor: float, lowered: float) -> None:
        self._original, self._factor, self._lowered = original, factor, lowered
        self.rigidity, self.modulus = original.rigidity, original.modulus
        self.contact, self.supports = original.contact, original.supports
        self.reactions = [reaction * factor for reaction in original.reactions]
        self.bearing_areas = original.bearing_areas

    @cached_property
    def pieces(self) -> Sequence[Piece]:  # type: ignore[override]
        return [piece.scaled(self._factor, self._lowered) for piece in self._original.pieces]

    def _scaled_peak(self, peak: Peak, added: float = 0.0) -> Peak:
        return Peak(peak.value * self._factor + added, peak.at)

    @cached_property
    def _deflection(self) -> Peak:
        return self._scaled_peak(self._original.deflection(), self._lowered)

    @cached_property
    def _moment(self) -> Peak:
        return self._scaled_peak(self._original.moment())

    @cached_property
    def _shear(self) -> Peak:
        return self._scaled_peak(self._original.shear())
