"""The mats that are sold: sizes and weights."""

from dataclasses import dataclass
from itertools import product as cross_product
from typing import NamedTuple

from matload.model.mat import Mat
from matload.model.quantity import FOOT, PCF
from matload.products.data import rows, table

MATS = tuple(name for name, entry in table("mats").items() if "basis" in entry)
# Sizes this close are the same size, so that a rounded SI value finds its line.
SAME_SIZE = 0.02
_SOLD_THICKNESS_TOLERANCE = 0.03


class StockMat(NamedTuple):
    product: str
    length: float
    thickness: float


class Weight(NamedTuple):
    dry: float
    wet: float
    printed: bool


class PrintedWeight(NamedTuple):
    length: float
    thickness: float
    dry: float
    wet: float


class Densities(NamedTuple):
    dry: float
    wet: float


@dataclass(frozen=True, slots=True)
class Stock:
    """The sizes in which one product is sold, and what they weigh.

    A mat with a frame has no `densities`: its printed weights are scaled by area. `sold_as` holds
    the thickness sold for each of `thicknesses`, where the two differ.
    """

    width: float
    sizes: tuple[StockMat, ...]
    weights: tuple[PrintedWeight, ...]
    densities: Densities | None
    sold_as: tuple[float, ...] = ()
    heavy_from: float | None = None

    @property
    def thicknesses(self) -> tuple[float, ...]:
        return tuple(sorted({each.thickness for each in self.sizes}))

    def thickness_used(self, typed: float) -> float | None:
        """The thickness to calculate with. None if the product is not made that thick."""
        if not self.sold_as:
            return typed
        for wood, sold in zip(self.thicknesses, self.sold_as, strict=True):
            if any(abs(typed - size) <= _SOLD_THICKNESS_TOLERANCE * size for size in (wood, sold)):
                return wood
        return None


def matches(value: float, listed: float) -> bool:
    return abs(value - listed) <= SAME_SIZE * listed * (1 + 1e-9)


def stock_of(product: str) -> Stock:
    entry = table("mats")[product]
    sizes = tuple(
        StockMat(product, length * FOOT, float(thickness))
        for group in entry.get("stock", ())
        for thickness, length in cross_product(group["thicknesses"], group["lengths"])
    )
    weights = tuple(
        PrintedWeight(
            float(row["length_ft"]) * FOOT,
            float(row["thickness_in"]),
            float(row["dry_lb"]),
            float(row["wet_lb"]),
        )
        for row in rows("mat-weights")
        if row["product"] == product
    )
    densities = None
    if "wet_density" in entry:
        densities = Densities(entry["dry_density"] * PCF, entry["wet_density"] * PCF)
    sold_as = tuple(map(float, entry.get("sold_as", ())))
    return Stock(entry["width"] * FOOT, sizes, weights, densities, sold_as, entry.get("heavy_from"))


def stock_mats(product: str) -> tuple[StockMat, ...]:
    return stock_of(product).sizes


def pad_mats(product: str) -> tuple[StockMat, ...]:
    """The stock, with the short lengths that cribbing uses."""
    stock, short = stock_of(product), table("mats")[product].get("cribbing_lengths", ())
    cribbing = cross_product(stock.thicknesses, short)
    return *(StockMat(product, feet * FOOT, each) for each, feet in cribbing), *stock.sizes


def is_stock(mat: Mat) -> bool:
    return any(
        matches(mat.length, each.length) and matches(mat.thickness, each.thickness)
        for each in stock_mats(mat.product)
    )


def stock_width(product: str) -> float:
    return stock_of(product).width


def inferred_offset(length: float) -> float:
    """From the end of the mat to the first load of the guides' cases 4 to 6."""
    bands = table("mats")["offsets"]
    return float(next(b["offset_in"] for b in bands if length < b["shorter_than_ft"] * FOOT))


def mat_weight(mat: Mat) -> Weight:
    """Of one mat: as the user gives it, as the maker prints it, or else from its volume."""
    if mat.weight is not None:
        return Weight(mat.weight, mat.weight, printed=False)
    if mat.wood.density is not None:
        return Weight(mat.wood.density * mat.volume, mat.wood.density * mat.volume, printed=False)
    stock = stock_of(mat.product)
    lines = [each for each in stock.weights if matches(mat.thickness, each.thickness)]
    for line in lines:
        if matches(mat.length, line.length) and matches(mat.width, stock.width):
            return Weight(line.dry, line.wet, printed=True)
    if stock.densities is None:
        line = min(lines, key=lambda each: abs(each.length - mat.length))
        share = mat.length * mat.width / (line.length * stock.width)
        return Weight(line.dry * share, line.wet * share, printed=False)
    return Weight(stock.densities.dry * mat.volume, stock.densities.wet * mat.volume, printed=False)


def mat_density(mat: Mat) -> float:
    """For self-weight. It includes a frame, where there is one."""
    densities = stock_of(mat.product).densities
    if mat.weight is None and mat.wood.density is not None:
        return mat.wood.density
    if mat.weight is None and densities is not None:
        return densities.wet
    return mat_weight(mat).wet / mat.volume
