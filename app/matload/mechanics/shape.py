"""A solved beam: its peaks and its curves."""

from collections.abc import Sequence
from math import factorial
from operator import truediv
from typing import NamedTuple, TypeAlias

from matload.mechanics.peaks import greatest_deflection, greatest_size, least_deflection_bound
from matload.mechanics.piece import Piece, State, series
from matload.model.result import Curves

Zone: TypeAlias = tuple[float, float]

_DOWN, _UP, _BEND, _SHEAR = range(4)
_peak = tuple.__new__  # twice as quick as the constructor


class Peak(NamedTuple):
    value: float
    at: float


class Shape:
    """`contact` and `modulus` are of soil, and what follows them is of supports."""

    def __init__(
        self,
        pieces: Sequence[Piece],
        rigidity: float,
        contact: Sequence[Zone] = (),
        modulus: float | None = None,
        supports: Sequence[float] = (),
        reactions: Sequence[float] = (),
        bearing_areas: Sequence[float] = (),
    ) -> None:
        self._pieces = pieces
        self.rigidity = rigidity
        self.contact = contact
        self.modulus = modulus
        self.supports = supports
        self.reactions = reactions
        self.bearing_areas = bearing_areas
        self._peaks: list[Peak | None] = [None, None, None, None]

    @property
    def pieces(self) -> Sequence[Piece]:
        return self._pieces

    def scaled(self, factor: float, level: float = 0.0) -> "Shape":
        """Under that many times the load, with the same contact.

        A weight is left as it is if the whole beam presses, so that it only sinks it by `level`.
        """
        return _Scaled(self, factor, level)

    def deflection(self) -> Peak:
        """Downward."""
        return self._peaks[_DOWN] or self._keep(_DOWN)

    def uplift(self) -> Peak:
        return self._peaks[_UP] or self._keep(_UP)

    def moment(self) -> Peak:
        return self._peaks[_BEND] or self._keep(_BEND)

    def shear(self) -> Peak:
        return self._peaks[_SHEAR] or self._keep(_SHEAR)

    def pressure(self) -> Peak:
        """On the soil."""
        value, at = self.deflection()
        return _peak(Peak, (value * (self.modulus or 0.0), at))

    def crushing(self) -> Peak:
        """The greatest stress on a support."""
        return max(map(Peak, map(truediv, self.reactions, self.bearing_areas), self.supports))

    def sinks_at_least(self) -> float:
        """No point of the beam sinks less."""
        return least_deflection_bound(self.pieces)

    def _keep(self, which: int) -> Peak:
        peak = self._peaks[which] = self._find(which)
        return peak

    def _find(self, which: int) -> Peak:
        if which < _BEND:
            return _peak(Peak, greatest_deflection(self._pieces, -1.0 if which == _UP else 1.0))
        size, at = greatest_size(self._pieces, which)
        return _peak(Peak, (size * self.rigidity, at))

    def curves(self, points: int = 240) -> Curves:
        import numpy as np  # only drawing needs it, and a command starts faster without

        pieces = self.pieces
        starts, lengths = np.array([piece[:2] for piece in pieces]).T
        terms = np.array([series(piece) for piece in pieces])
        counts = np.maximum((points * lengths / lengths.sum()).astype(int), 1) + 2
        owner = np.repeat(np.arange(len(counts)), counts)
        rank = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
        s = lengths[owner] * rank / (counts[owner] - 1)
        powers = np.vander(s, 12, increasing=True) / [float(factorial(n)) for n in range(12)]
        y, bend, shear = ((powers * terms[owner, n : n + 12]).sum(axis=1) for n in (0, 2, 3))
        pressure = None if self.modulus is None else self.modulus * np.maximum(y, 0.0)
        return Curves(starts[owner] + s, y, -self.rigidity * bend, -self.rigidity * shear, pressure)


class _Scaled(Shape):
    """Its peaks follow from the original's, so its pieces are made only for drawing."""

    def __init__(self, original: Shape, factor: float, level: float) -> None:
        super().__init__(
            (),
            original.rigidity,
            original.contact,
            original.modulus,
            original.supports,
            [each * factor for each in original.reactions],
            original.bearing_areas,
        )
        self._original, self._factor, self._sunk = original, factor, level * (1.0 - factor)

    @property
    def pieces(self) -> Sequence[Piece]:
        return [
            (start, length, spring, slope * self._factor, self._state(first), self._state(last))
            for start, length, spring, slope, first, last in self._original.pieces
        ]

    def _state(self, state: State) -> State:
        y, turn, bend, shear, net = [each * self._factor for each in state]
        return y + self._sunk, turn, bend, shear, net

    def _find(self, which: int) -> Peak:
        original = self._original
        value, at = original._peaks[which] or original._keep(which)
        return _peak(Peak, (value * self._factor + (self._sunk if which == _DOWN else 0.0), at))
