"""What the mats of one kind in one area weigh and cost."""

from dataclasses import dataclass
from math import ceil

from matload.bids.laying import spares_for
from matload.bids.terms import Supply, Terms
from matload.fields.yard import YardMat
from matload.products.stock import mat_weight
from matload.studies.choice.takeoff import mats_per_truck


@dataclass(frozen=True, slots=True)
class CostLine:
    """The count, weight and cost of one kind of mat in one area.

    `supply` is None if the mat has no price, or if it is to be rented and the bid gives no weeks.
    """

    mat: YardMat
    laid: int
    spares: int
    per_truck: int
    terms: Terms
    supply: Supply | None

    @property
    def mats(self) -> int:
        return self.laid + self.spares

    @property
    def weight_each(self) -> float:
        """The wet weight of one mat, in lb."""
        return mat_weight(self.mat.mat).wet

    @property
    def weight(self) -> float:
        return self.mats * self.weight_each

    @property
    def truckloads(self) -> int:
        return ceil(self.mats / self.per_truck)

    @property
    def trips(self) -> int:
        """The trips that each truckload makes: two if the mats are rented and go back."""
        return 2 if self.supply is Supply.RENT else 1

    @property
    def supply_cost(self) -> float:
        if self.supply is Supply.RENT:
            return self.mats * (self.mat.rent or 0.0) * (self.terms.weeks or 0.0)
        return self.mats * (self.mat.price or 0.0)

    @property
    def handling(self) -> float:
        return self.mats * (self.mat.handling or 0.0)

    @property
    def freight(self) -> float:
        return self.truckloads * self.trips * (self.terms.freight or 0.0)

    @property
    def cost(self) -> float | None:
        if self.supply is None:
            return None
        return round(self.supply_cost + self.handling + self.freight, 2)


def line_of(
    mat: YardMat, laid: int, spare: float, terms: Terms, *, priced: bool = True
) -> CostLine:
    """Prices `laid` mats and their spares, by rent or purchase as the terms ask.

    `spare` is a share of the mats laid. Raises InputError if a truck cannot carry one mat.
    """
    per_truck = mats_per_truck(mat.mat, terms.truck_payload)
    offered = {
        Supply.RENT: mat.rent is not None and terms.weeks is not None,
        Supply.BUY: mat.price is not None,
    }
    ways = [way for way, is_offered in offered.items() if is_offered and priced]
    if terms.supply is Supply.RENT and mat.rent is not None and terms.weeks is None:
        ways = []
    if terms.supply in ways:
        ways = [terms.supply]
    spares = spares_for(laid, spare)
    lines = [CostLine(mat, laid, spares, per_truck, terms, way) for way in ways]
    return min(
        lines,
        key=lambda each: each.cost or 0.0,
        default=CostLine(mat, laid, spares, per_truck, terms, None),
    )
