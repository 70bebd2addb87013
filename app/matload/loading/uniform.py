"""Places a uniform pressure on the whole member, or on the worst set of its spans."""

from matload.loading.layout import LoadLayout, Loads, SearchAxes, SearchAxis
from matload.loading.part import LoadPart
from matload.loading.supports import long_overhangs, supports_of
from matload.loading.train import Train, rigid
from matload.model.load import Load
from matload.model.loading import Uniform


class UniformLoad(LoadPart[Uniform]):
    """A pressure on the whole member, or on each worst set of its spans."""

    def trains(self) -> list[Train]:
        return [Train(rigid(loads)) for loads in self._arrangements()]

    def layouts(self, step: float) -> list[LoadLayout]:
        arrangements = self._arrangements()
        axes = SearchAxes(arrangement=SearchAxis(range(len(arrangements))))
        return [
            LoadLayout(
                lambda at: arrangements[int(at.arrangement)], axes, self.case.support.is_symmetric
            )
        ]

    @property
    def bearing_width(self) -> float:
        return self.case.member.width

    def _patch(self, start: float, end: float) -> Load:
        return Load(self.width * (end - start), start, end)

    def _arrangements(self) -> list[Loads]:
        """Each set of loaded spans and overhangs that is the worst for some effect."""
        case, support, length = self.case, self.case.support, self.case.length
        if not (supports := supports_of(case)):
            return [(self._patch(0.0, length),)]
        count = len(supports) - 1
        # Alternate spans sag most. Two neighbours, then alternate spans, load a support most,
        # and all the others load it least.
        loaded = [set(range(0, count, 2)), set(range(1, count, 2))]
        for inner in range(1, count // 2 + 1 if support.is_symmetric else count):
            pressing = {*range(inner - 1, -1, -2), *range(inner, count, 2)}
            loaded += [pressing, set(range(count)) - pressing]
        arrangements = [
            tuple(self._patch(supports[bay], supports[bay + 1]) for bay in sorted(bays))
            for bays in loaded
            if bays
        ]
        before, after = long_overhangs(case)
        left = [(), (self._patch(0.0, supports[0]),)] if before else [()]
        right = [(), (self._patch(supports[-1], length),)] if after else [()]
        if before or after:
            inners = (*arrangements, ())
            combined = ((*inner, *a, *b) for inner in inners for a in left for b in right)
            return [loads for loads in combined if loads]
        if supports[0] and count == 1 and support.bearing_length:
            # Load over the seats themselves adds to the bearing stress on the supports.
            arrangements.append((self._patch(0.0, length),))
        return arrangements
