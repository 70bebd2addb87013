"""Every method that a user may pick, the elastic one first."""

from matload.analysis.beam.method import Method
from matload.model.case import ELASTIC, Case
from matload.model.parts import by_name, modules_in
from matload.products.product import Product

_OFFERED: list[Method] = [each.METHOD for each in modules_in("matload.analysis.methods.offered")]
METHODS = by_name(sorted(_OFFERED, key=lambda each: each.name != ELASTIC))


def method_of(case: Case) -> Method:
    """The method that the case is rated by."""
    return METHODS[case.criteria.method]


def default_for_pressure(product: Product, load_case: str) -> str:
    """The method for one layer on soil of which only an allowable pressure is known."""
    offered = methods_for(product)
    return next((name for name in offered if load_case in METHODS[name].default_under), ELASTIC)


def methods_for(product: Product) -> tuple[str, ...]:
    """The names of the methods that may rate this product on soil."""
    if product.printed:  # its maker's tables are by beam theory, and cap no other method
        return (ELASTIC,)
    return tuple(name for name, method in METHODS.items() if method.covers(product))
