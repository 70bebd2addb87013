"""A beam on equal spans, with an overhang at each end."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import TypeAlias

from matload.mechanics.piece import Piece, state_at_far_end
from matload.mechanics.shape import Shape, Zone
from matload.mechanics.stations import Stretch, stretches
from matload.model.load import Load

# The deflection and its first three derivatives, at one cut through the beam.
_Cut: TypeAlias = tuple[float, float, float, float]
_REST: _Cut = (0.0, 0.0, 0.0, 0.0)


@dataclass(frozen=True, slots=True)
class BeamOnSpans:
    """A beam of rigidity EI (lb·in²) on `count` equal spans, with lengths in inches.

    `hinged` cuts the beam over its inner supports, which leaves single spans. `end_moment` is a
    hogging moment, in lb·in, held at both outer supports. `tail` is the overhang at the far end,
    where it differs from that at the near end.
    """

    span: float
    count: int
    rigidity: float
    overhang: float = 0.0
    fastened: bool = True
    hinged: bool = False
    end_moment: float = 0.0
    tail: float | None = None
    bearing_areas: tuple[float, ...] = ()

    @property
    def length(self) -> float:
        tail = self.overhang if self.tail is None else self.tail
        return self.span * self.count + self.overhang + tail

    @property
    def supports(self) -> list[float]:
        return [self.overhang + self.span * index for index in range(self.count + 1)]

    @property
    def footing(self) -> Zone:
        """The range in which the resultant must fall or the beam tips, in inches from its start."""
        if self.fastened:
            return -inf, inf
        slack = 1e-9 * self.length  # a load right over an outer support tips nothing
        return self.overhang - slack, self.supports[-1] + slack

    def solve(self, loads: Sequence[Load], near: Shape | None = None) -> Shape:
        """The beam's shape under the loads. It is solved directly, so `near` is not used."""
        supports, span, rigidity = self.supports, self.span, self.rigidity
        length = max(self.length, supports[-1])
        bays: list[list[Stretch]] = [[] for _ in range(self.count + 2)]
        reactions = [0.0] * len(supports)
        index = 0
        for part in stretches(length, [load.within(0.0, length) for load in loads], supports):
            if index < len(supports) and part.start >= supports[index]:
                reactions[index] = part.force  # straight into the support
                part = part._replace(force=0.0)
                index += 1
            bays[index].append(part)
        # What each bay's own loads do at its right end, from rest at its left.
        own = [self._integrate(bay, _REST) for bay in bays]
        tail = length - supports[-1]
        right_shear = -own[-1][3]
        curvatures = [0.0] * len(supports)
        curvatures[0] = own[0][2] + self.end_moment / rigidity
        curvatures[-1] = -own[-1][2] - right_shear * tail + self.end_moment / rigidity
        if not self.hinged:
            _three_moments(curvatures, own[1:-1], span)

        pieces: list[Piece] = []
        shear_before = own[0][3]
        rotation = 0.0
        for index, (sag, _, curvature, _) in enumerate(own[1:-1]):
            shear = (curvatures[index + 1] - curvatures[index] - curvature) / span
            rotation = -(sag / span + curvatures[index] * span / 2 + shear * span**2 / 6)
            if index == 0:
                tip_rotation = rotation - own[0][1]
                tip = (-own[0][0] - tip_rotation * self.overhang, tip_rotation, 0.0, 0.0)
                self._integrate(bays[0], tip, pieces)
            reactions[index] += rigidity * (shear_before - shear)
            start = (0.0, rotation, curvatures[index], shear)
            _, rotation, _, shear_before = self._integrate(bays[index + 1], start, pieces)
        reactions[-1] += rigidity * (shear_before - right_shear)
        self._integrate(bays[-1], (0.0, rotation, curvatures[-1], right_shear), pieces)
        return Shape(
            pieces,
            rigidity,
            supports=supports,
            reactions=reactions,
            bearing_areas=self.bearing_areas,
        )

    def _integrate(
        self, bay: Sequence[Stretch], state: _Cut, pieces: list[Piece] | None = None
    ) -> _Cut:
        """The state at a bay's far end, given that at its start. Pieces are added to `pieces`."""
        y, rotation, curvature, shear = state
        for start, end, force, intensity, slope in bay:
            shear += force / self.rigidity
            if (h := end - start) <= 0:
                continue
            first, dq = (
                (y, rotation, curvature, shear, intensity / self.rigidity),
                slope / self.rigidity,
            )
            y, rotation, curvature, shear, _ = last = state_at_far_end(first, h, dq)
            if pieces is not None:
                pieces.append(Piece(start, h, 0.0, dq, first, last))
        return y, rotation, curvature, shear


def _three_moments(curvatures: list[float], own: Sequence[_Cut], span: float) -> None:
    """Fill in y'' at the inner supports by Clapeyron's equation, given the outer two."""
    # The slopes at both ends of each span, were it simply supported.
    left = [curvature * span / 6 - sag / span for sag, _, curvature, _ in own]
    right = [rotation - curvature * span / 3 - sag / span for sag, rotation, curvature, _ in own]
    # b[i-1] + 4·b[i] + b[i+1] = 6·(left[i] − right[i-1])/span, as b[i] = known − ratio·b[i+1].
    rows = [(curvatures[0], 0.0)]
    for index in range(1, len(own)):
        known, ratio = rows[-1]
        kink = 6 * (left[index] - right[index - 1]) / span
        rows.append(((kink - known) / (4 - ratio), 1 / (4 - ratio)))
    for index in range(len(own) - 1, 0, -1):
        known, ratio = rows[index]
        curvatures[index] = known - ratio * curvatures[index + 1]
