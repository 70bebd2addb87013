"""The columns of a yard: a name, a mat's fields, and what it costs."""

from dataclasses import replace

from matload.fields.conditions import is_mat
from matload.fields.declared.member import LONGEST_MAT_NAME, PRODUCT, WHICH_MAT
from matload.fields.field import REQUIRED, Draft, Field, Group
from matload.fields.field_list import CASE_FIELDS, ROAD_FIELDS
from matload.fields.grammar.readers import Amount, Choice, Count, Text, WeeklyRent
from matload.language.catalogue import marked
from matload.model.quantity import Kind
from matload.products.catalogue import CATALOGUE
from matload.products.product import Basis
from matload.products.stock import MATS

MOST_MATS = 500
# What a yard gives to a case. A case may have its own value of those that are not in WHICH_MAT.
MAT_FIELDS = (
    *WHICH_MAT,
    *(name for name in ("condition", "wet", "incised") if name in CASE_FIELDS),
)
_USUAL = ("length", "width", "thickness", "weight", "species", "grade")
_OF_A_SUPPLIER = ("moment-capacity", "shear-capacity", "stiffness")
_MONEY = Amount(Kind.NUMBER, 0, 1e7)


def _product(draft: Draft) -> str:
    """A row with no design values is not taken for timber: it may be plastic."""
    for basis, names in ((Basis.SUPPLIER, _OF_A_SUPPLIER), (Basis.GRADED, ("species", "fb"))):
        if any(map(draft.given, names)):
            return next(name for name in MATS if CATALOGUE[name].basis is basis)
    return REQUIRED


def _column(name: str) -> Field:
    """Open to typing while the row does not yet say what product it is."""
    field = CASE_FIELDS[name]
    return replace(
        field,
        applies=lambda d: not is_mat(d) or field.applies(d),
        default=lambda d: field.default_in(d) if is_mat(d) else None,
    )


_COLUMNS = (
    Field(
        "name",
        marked("Name"),
        marked("What you call this mat, such as Oak 12."),
        Group.MEMBER,
        Text(LONGEST_MAT_NAME),
        default=REQUIRED,
    ),
    replace(
        PRODUCT,
        help=marked(
            "Timber for solid timbers, by species and grade or by your own stresses. Supplier's "
            "values for three-ply, cross-laminated and composite mats."
        ),
        reader=Choice(MATS),
        default=_product,
    ),
    *map(_column, ("length", "width", "thickness")),
    replace(
        CASE_FIELDS["weight"],
        help=marked("For self-weight and truckloads."),
        applies=lambda _: True,
    ),
    *map(_column, ("species", "grade", *_OF_A_SUPPLIER)),
    Field(
        "on-hand",
        marked("On hand"),
        marked("How many you have. Without it, there is no limit."),
        Group.MEMBER,
        Count(0, 99_999),
    ),
    Field(
        "rent",
        marked("Rent per week"),
        marked("For one mat. Another period is converted, as in 3/day. A month is four weeks."),
        Group.MEMBER,
        WeeklyRent(Kind.NUMBER, 0, 1e7),
    ),
    ROAD_FIELDS["price"],
    Field(
        "handling",
        marked("Handling per mat"),
        marked("To lay one mat and take it up again."),
        Group.MEMBER,
        _MONEY,
    ),
    *(
        replace(_column(name), group=Group.ADVANCED)
        for name in MAT_FIELDS
        if name not in ("product", *_USUAL, *_OF_A_SUPPLIER)
    ),
)
YARD_FIELDS = {field.name: field for field in _COLUMNS}
