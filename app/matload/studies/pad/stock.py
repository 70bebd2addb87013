"""The stock that a pad may be built of."""

from matload.fields.yard import YardMat
from matload.grammar.conditions import inches
from matload.grammar.quantities import exact
from matload.model.mat import Mat
from matload.model.plank import Wood
from matload.model.quantity import FOOT
from matload.products.stock import StockMat, pad_mats, stock_width


def stock_fields(size: StockMat) -> dict[str, str]:
    length = f"{exact(size.length / FOOT)} ft"
    return {"product": size.product, "length": length, "thickness": inches(size.thickness)}


def pad_stock(product: str, density: float | None = None) -> list[YardMat]:
    """Without names, prices or counts."""
    width, wood = stock_width(product), Wood(density=density)
    return [
        YardMat(Mat(product, each.length, width, each.thickness, wood=wood), stock_fields(each))
        for each in pad_mats(product)
    ]
