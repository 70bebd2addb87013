"""Persons on a scaffold plank."""

from matload.loading.layout import LoadPosition
from matload.loading.part import LoadPart
from matload.loading.patterns import planks_sharing
from matload.loading.supports import long_overhangs, note_overhang, supports_of
from matload.loading.train import Train, rigid, roaming
from matload.model.load import Load
from matload.model.loading import PERSON_CASES, Persons
from matload.model.quantity import Kind
from matload.model.steps import Working
from matload.products.data import table


class PersonsLoad(LoadPart[Persons]):
    """One, two or three persons on a plank, with any materials beside them."""

    @property
    def _count(self) -> int:
        return PERSON_CASES.index(self.loading.name) + 1

    @property
    def _shares(self) -> tuple[float, float]:
        """Two fractions of the total load: one person, and the materials on this plank."""
        person, materials = table("scaffolds")["loads"]["person_lb"], self.loading.materials
        total = person * self._count + materials
        return person / total, materials / planks_sharing(self.case) / total

    def record(self, stance: LoadPosition, load: float, working: Working) -> None:
        if not (materials := self.loading.materials):
            return
        person, stack = self._shares
        working.take("Wq", "materials", materials, Kind.FORCE)
        working.take(
            "Wt",
            "persons-and-materials",
            materials / (stack * planks_sharing(self.case)),
            Kind.FORCE,
        )
        working.take("np", "planks", planks_sharing(self.case), Kind.NUMBER)
        working.derive(
            "Fq", "materials-on-plank", "{P} × {Wq} / {Wt} / {np}", load * stack, Kind.FORCE
        )
        formula = "{P} × ({Wt} − {Wq}) / {Wt}"
        working.derive("Fp", "persons-on-plank", formula, load * person * self._count, Kind.FORCE)

    def trains(self) -> list[Train]:
        """The whole group, and one person alone, who on a short span bends it more than two do."""
        case, support = self.case, self.case.support
        spanned = support.span_under(case.length) * (len(supports_of(case)) - 1)
        count, (person, stack) = self._count, self._shares
        offset = table("scaffolds")["loads"]["person_offset_in"]
        places: list[tuple[float, ...]] = [(0.0,)]
        if count > 1 and 2 * offset < spanned:
            places.insert(0, (-offset, offset) if count == 2 else (-offset, 0.0, offset))
        groups = []
        for group in places:
            loads = [Load.centred(person + (stack if x == 0 else 0.0), x) for x in group]
            if stack and 0.0 not in group:
                loads.insert(1, Load.centred(stack, 0.0))
            groups.append(tuple(loads))
        if support.has_several_spans or any(long_overhangs(case)):
            return [roaming(case, group) for group in groups]
        middle = sum(supports_of(case)) / 2
        return [Train(rigid(group), middle, middle) for group in groups]

    def note(self, working: Working) -> None:
        note_overhang(self.case, working, stood_on=True)
        if self.loading.materials:
            working.note("materials-with-persons")
        if (planks := planks_sharing(self.case)) > 1:
            working.note("persons-on-one-plank", count=planks)
