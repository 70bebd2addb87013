"""The questions on which a field's presence depends."""

from collections.abc import Callable

from matload.grammar.field import Draft
from matload.grammar.quantities import exact
from matload.model.case import ELASTIC
from matload.model.load import Load
from matload.model.quantity import Kind
from matload.products.catalogue import CATALOGUE
from matload.products.product import Basis, MemberShape, Product
from matload.rating.beam.method import Method
from matload.rating.methods.catalogue import METHODS, methods_for


def inches(value: float) -> str:
    return f"{exact(round(value, 9))} in"


def loads_in(draft: Draft, name: str) -> tuple[Load, ...]:
    """Empty while the list is missing or cannot be read."""
    loads = draft[name]
    return tuple(x for x in loads if isinstance(x, Load)) if isinstance(loads, tuple) else ()


def product_is(*products: str) -> Callable[[Draft], bool]:
    return lambda draft: draft["product"] in products


def case_is(*cases: str) -> Callable[[Draft], bool]:
    return lambda draft: draft["case"] in cases


def product_in(draft: Draft) -> Product | None:
    """None while the product is missing or cannot be read."""
    name = draft.word("product")
    return CATALOGUE[name] if name else None


def product_where(holds: Callable[[Product], bool]) -> Callable[[Draft], bool]:
    return product_is(*CATALOGUE.names(holds))


def methods_in(draft: Draft) -> tuple[str, ...]:
    product = product_in(draft)
    return methods_for(product) if product else (ELASTIC,)


def durations_in(draft: Draft) -> tuple[str, ...]:
    product = product_in(draft)
    return tuple(each.value for each in product.durations) if product else ()


is_mat = product_where(lambda product: product.form is MemberShape.MAT)
is_plank = product_where(lambda product: product.form is MemberShape.PLANK)
is_board = product_where(lambda product: product.form is MemberShape.BOARD)
is_wood = product_where(lambda product: product.form is not MemberShape.BOARD)
is_sawn = product_where(lambda product: product.basis is Basis.GRADED)
by_supplier = product_where(lambda product: product.basis is Basis.SUPPLIER)
by_stresses = product_where(lambda product: product.basis in (Basis.MAKER, Basis.GRADED))
has_printed_loads = product_where(lambda product: product.printed)


def on_soil(draft: Draft) -> bool:
    return draft["support"] == "soil"


def on_spans(draft: Draft) -> bool:
    return draft["support"] == "span"


def on_crossing(draft: Draft) -> bool:
    return draft["support"] == "crossing"


def on_ground(draft: Draft) -> bool:
    """All along, or at a crossing's banks."""
    return on_soil(draft) or on_crossing(draft)


def is_bridge(draft: Draft) -> bool:
    return draft["use"] == "bridge"


def is_scaffold(draft: Draft) -> bool:
    return draft["use"] == "scaffold"


def method_in(draft: Draft) -> Method:
    """The elastic one, while the field cannot be read."""
    return METHODS[draft.word("method") or ELASTIC]


def by_another_method(draft: Draft) -> bool:
    return method_in(draft).name != ELASTIC


def is_working(draft: Draft) -> bool:
    return draft["operation"] == "working"


def force_kind(draft: Draft) -> Kind:
    return Kind.FORCE if is_mat(draft) or is_bridge(draft) else Kind.SMALL_FORCE
