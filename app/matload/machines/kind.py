"""What a kind of machine declares. What has no default here, mypy will not let it leave out."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from matload.grammar.field import Draft, Field
from matload.machines.picture import Icon, Outline
from matload.model.machine import Machine, Placement
from matload.model.notes import refusal
from matload.model.parts import by_name
from matload.model.quantity import Kind, Quantity

SharedField: TypeAlias = Literal[
    "gauge", "shoe-width", "track-length", "load-length", "contact-width", "applied"
]
_NOT_SIZES = ("operating-weight", "operation")


class Use(NamedTuple):
    """How a machine takes a field that others have too. What is left out stays the field's own."""

    default: str | Callable[[Draft], str | None] | None = None
    label: str = ""
    seldom_changed: bool = False

    def default_in(self, draft: Draft) -> str | None:
        return self.default(draft) if callable(self.default) else self.default


class Preset(NamedTuple):
    """`name` never changes, so that a file may hold it. `fields` are written as they are typed."""

    name: str
    case: str
    label: str  # in English, and may hold {tonnes}
    fields: Mapping[str, str]
    tonnes: str = ""
    model: str = ""
    is_estimate: bool = False


@dataclass(frozen=True, kw_only=True)
class MachineKind:
    machine: type[Machine]
    rank: int  # its place among the others
    fields: tuple[Field, ...]  # its own
    uses: Mapping[SharedField, Use]
    weighed_by: tuple[str, ...]  # each states its whole load, unless `applied` has a default
    build: Callable[[Draft, Placement], Machine]  # raises InputError
    meaning: str  # what its allowable load is a load of, in English
    saved_fields: tuple[str, ...]  # what a saved machine holds
    list_presets: Callable[[], Iterable[Preset]]
    first_preset: str
    icon: Icon
    outline: Outline

    @property
    def name(self) -> str:
        return self.machine.name

    @property
    def presets(self) -> Mapping[str, Preset]:
        return by_name(self.list_presets())

    def fields_given(self, draft: Draft) -> int:
        """Without a load case, the machine with the most of them is meant."""
        return sum(map(draft.given, {*self.weighed_by, *(each.name for each in self.fields)}))

    def load_in(self, draft: Draft) -> str | None:
        """The applied load that its fields state, as it would be typed."""
        if (own := self.uses.get("applied")) and (text := own.default_in(draft)):
            return text
        return next((found.text for name in self.weighed_by if (found := draft.input(name))), None)

    def is_estimate_in(self, draft: Draft) -> bool:
        """Whether the fields hold an estimate's tracks or axles, at whatever operating weight."""
        return any(
            all((found := draft.input(name)) and found.text == text for name, text in sizes)
            for sizes in self._estimated_sizes
        )

    @property
    def _estimated_sizes(self) -> list[list[tuple[str, str]]]:
        return [
            [field for field in each.fields.items() if field[0] not in _NOT_SIZES]
            for each in self.presets.values()
            if each.is_estimate
        ]


def gauge_in(draft: Draft, footprint: float) -> float:
    """Refuses one at which two sides of this footprint would overlap."""
    if (gauge := draft.required("gauge")) < footprint:
        raise refusal("gauge", "tracks-overlap", least=Quantity(footprint, Kind.SIZE))
    return gauge
