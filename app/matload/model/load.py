"""A downward load along a member."""

from typing import NamedTuple


class Load(NamedTuple):
    """A total `force` in lb, spread from `start` to `end` in inches.

    If they are equal, it is a point load. `skew` tilts a patch: from -1 (a triangle, high at the
    start) through 0 (even) to 1.
    """

    force: float
    start: float
    end: float
    skew: float = 0.0

    @classmethod
    def centred(cls, force: float, centre: float, extent: float = 0.0) -> "Load":
        return cls(force, centre - 0.5 * extent, centre + 0.5 * extent)

    @property
    def centre(self) -> float:
        return 0.5 * (self.start + self.end)

    @property
    def centroid(self) -> float:
        """The position of the resultant force, in inches."""
        return self.centre + self.skew * (self.end - self.start) / 6

    def scaled(self, factor: float) -> "Load":
        return Load(self.force * factor, self.start, self.end, self.skew)

    def shifted(self, distance: float) -> "Load":
        return Load(self.force, self.start + distance, self.end + distance, self.skew)

    def mirrored(self) -> "Load":
        """The load's mirror image about x = 0."""
        return Load(self.force, -self.end, -self.start, -self.skew)

    def part(self, start: float, end: float) -> "Load | None":
        """The part of the load between `start` and `end`, at the pressure that it has there."""
        if start <= self.start and self.end <= end:
            return self
        left, right = max(self.start, start), min(self.end, end)
        if right <= left:
            return None
        extent = self.end - self.start
        first, last = (1 + 2 * self.skew * (x - self.centre) / extent for x in (left, right))
        if first + last <= 0:
            return None
        force = self.force * (right - left) / extent * (first + last) / 2
        return Load(force, left, right, (last - first) / (first + last))

    def within(self, start: float, end: float) -> "Load":
        """The same total force, moved onto the part that lies between `start` and `end`."""
        if start <= self.start and self.end <= end:
            return self
        return Load(
            self.force, min(max(self.start, start), end), max(min(self.end, end), start), self.skew
        )
