"""The question: a member, what it lies on, what loads it, and the limits to hold it to."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from matload.model.board import Board
from matload.model.load import Load
from matload.model.loading import Loading, Uniform
from matload.model.machine import Machine, OnTracks
from matload.model.mat import Mat
from matload.model.plank import Plank
from matload.model.quantity import FOOT, Kind, Quantity
from matload.model.stack import Crossed, MatLayer, timber_width
from matload.model.support import Support


class SpanRatio(NamedTuple):
    """A deflection limit written L/360."""

    divisor: float


class Duration(StrEnum):
    """The total time for which the load stays.

    `short` is the manufacturers'; the rest are the NDS's.
    """

    SHORT = "short"
    NORMAL = "normal"
    PERMANENT = "permanent"
    TWO_MONTHS = "two-months"
    SEVEN_DAYS = "seven-days"
    TEN_MINUTES = "ten-minutes"


# The usual method, and the only one off the soil or for crossed layers.
ELASTIC = "elastic"


@dataclass(frozen=True, slots=True)
class Criteria:
    """The limits and assumptions that a member is rated by.

    A deflection limit is in inches, or a ratio of the span.
    """

    deflection_limit: float | SpanRatio | None
    self_weight: bool
    duration: Duration = Duration.NORMAL
    published_cap: bool = True
    method: str = ELASTIC


class Origin(StrEnum):
    """Where a field's value came from."""

    GIVEN = "given"
    DEFAULT = "default"
    INFERRED = "inferred"


Value: TypeAlias = Quantity | SpanRatio | str | bool | int | tuple[Load, ...]
Member: TypeAlias = Mat | Plank | Board


class Input(NamedTuple):
    """A field's value as it was understood. `text` reads back to the same value in any language."""

    value: Value
    origin: Origin
    text: str


@dataclass(frozen=True, slots=True)
class Case:
    """Everything that one rating needs, in lb, in and psi.

    `applied` is the load to check, if any. `inputs` holds the fields that the case was read from.
    """

    member: Member
    support: Support
    loading: Loading
    criteria: Criteria
    contact_width: float | None = None
    applied: float | None = None
    name: str = ""
    inputs: Mapping[str, Input] = field(default_factory=dict, compare=False)
    mat_shares: bool = False  # the user takes it that the mat's bolts spread each load across it
    crossed: Crossed | None = None

    def is_unstated(self, name: str) -> bool:
        """Whether this field holds a default, and not a value of the user's."""
        return name in self.inputs and self.inputs[name].origin is not Origin.GIVEN

    @property
    def length(self) -> float:
        """The member's length in inches. One with no stated length just covers its supports."""
        return self.support.shortest_member if self.member.length is None else self.member.length

    @property
    def machine(self) -> Machine:
        """The load, for callers that know it to be a machine."""
        assert isinstance(self.loading, Machine)
        return self.loading

    @property
    def rolls(self) -> bool:
        """Whether a machine may be partly off the mat, as it drives on and off."""
        loading = self.loading
        if not (isinstance(loading, Machine) and loading.placement.lengthwise):
            return False
        return loading.longer_than_mats or self.support.bedding is None

    @property
    def strip_width(self) -> float:
        """The width of the member that carries the load."""
        if self.crossed:
            return timber_width(self.mat_layers[0].mat)
        return self.shared_width if self.mat_shares and self.can_share else self.loaded_width

    @property
    def shared_width(self) -> float:
        """The width that one load may spread over. A mat wider than the gauge carries two."""
        loading, width = self.loading, self.member.width
        if isinstance(loading, Machine) and loading.placement.lengthwise and loading.gauge:
            other_side = (width - loading.gauge) / self.loaded_width
            return width / (1 + min(max(other_side, 0.0), 1.0))
        return width

    @property
    def mat_layers(self) -> tuple[MatLayer, ...]:
        """The layers of a crossed stack, top first. Empty for any other case."""
        if self.crossed is None or not isinstance(self.member, Mat):
            return ()
        return MatLayer(self.member, self.crossed.side_by_side), *self.crossed.below

    @property
    def row_width(self) -> float:
        """The width of the mats under one track or line of wheels, measured across the machine."""
        turned = isinstance(self.loading, Machine) and self.loading.placement.lengthwise
        sizes = (
            layer.breadth if (index + turned) % 2 else layer.mat.length
            for index, layer in enumerate(self.mat_layers)
        )
        return max(sizes, default=self.member.width if turned else self.length)

    @property
    def can_share(self) -> bool:
        """Whether part of the mat's width is clear of the load, and so could share it."""
        loading = self.loading
        across = isinstance(loading, OnTracks) and not loading.placement.lengthwise
        if (
            across
            or self.crossed
            or isinstance(loading, Uniform)
            or not isinstance(self.member, Mat)
        ):
            return False
        return self.loaded_width < self.shared_width * (1 - 1e-3)

    @property
    def loaded_width(self) -> float:
        """The width of the member that is directly under the load."""
        if self.contact_width is not None:
            return self.contact_width
        if isinstance(self.loading, OnTracks) and self.loading.placement.lengthwise:
            return self.loading.shoe_width
        return min(FOOT, self.member.width) if isinstance(self.member, Mat) else self.member.width

    @property
    def force_kind(self) -> Kind:
        return Kind.FORCE if isinstance(self.member, Mat) else Kind.SMALL_FORCE

    @property
    def moment_kind(self) -> Kind:
        return Kind.MOMENT if isinstance(self.member, Mat) else Kind.SMALL_MOMENT

    @property
    def load_kind(self) -> Kind:
        """What `applied` and the allowable load measure."""
        return self.loading.kind or self.force_kind

    @property
    def deflection_limit(self) -> float | None:
        """The allowable deflection in inches, or None if there is no limit."""
        limit = self.criteria.deflection_limit
        if isinstance(limit, SpanRatio):
            return self.support.span_under(self.length) / limit.divisor
        return limit
