"""The fields that describe an aluminum section and its alloy."""

from collections.abc import Callable

from matload.fields.conditions import is_board
from matload.fields.field import Draft, Field, Group
from matload.fields.grammar.quantities import exact
from matload.fields.grammar.readers import Amount
from matload.language.catalogue import marked
from matload.model.quantity import Kind
from matload.products.aluminum import stock_board


def stock_default(owner: str, name: str, unit: str) -> Callable[[Draft], str | None]:
    def default(_: Draft) -> str | None:
        value = getattr(getattr(stock_board(), owner), name.replace("-", "_"))
        return None if value is None else f"{exact(value)} {unit}".strip()

    return default


def _section(
    name: str, label: str, help_text: str, kind: Kind, most: float, key: str = ""
) -> Field:
    unit = {Kind.SIZE: "in", Kind.AREA: "in²", Kind.INERTIA: "in⁴"}[kind]
    reader = Amount(kind, 0.01 if kind is Kind.SIZE else 1e-5, most)
    default = stock_default("section", key or name, unit)
    return Field(name, label, help_text, Group.ADVANCED, reader, is_board, default)


def _alloy(name: str, label: str) -> Field:
    help_text = marked("Of the alloy. The default is 6005-T5.")
    reader = Amount(Kind.STRESS, 2000, 100_000)
    return Field(
        name,
        label,
        help_text,
        Group.ADVANCED,
        reader,
        is_board,
        stock_default("alloy", name, "psi"),
    )


ALUMINUM_FIELDS = (
    _section(
        "section-depth",
        marked("Section depth"),
        marked("From the top of the board to its underside."),
        Kind.SIZE,
        24,
        "thickness",
    ),
    _section(
        "section-area", marked("Section area"), marked("Of the metal in one board."), Kind.AREA, 100
    ),
    _section("inertia", marked("Moment of inertia"), marked("Of one board."), Kind.INERTIA, 5000),
    _section(
        "fibre-distance", marked("Farthest fibre"), marked("From the neutral axis."), Kind.SIZE, 24
    ),
    _section(
        "panel-width",
        marked("Panel width"),
        marked("The flat width between two ribs."),
        Kind.SIZE,
        48,
    ),
    _section(
        "panel-thickness",
        marked("Wall thickness"),
        marked("Of the panel, the ribs and the webs."),
        Kind.SIZE,
        2,
    ),
    _section("rib-height", marked("Rib height"), marked("Below the panel."), Kind.SIZE, 24),
    _section("rib-area", marked("Rib area"), marked("Of one rib."), Kind.AREA, 20),
    _section(
        "rib-inertia",
        marked("Rib inertia"),
        marked("Of one rib with its share of the panel."),
        Kind.INERTIA,
        1000,
    ),
    _section(
        "web-area",
        marked("Web area"),
        marked("Of all the webs of one board. Shear is checked only with it."),
        Kind.AREA,
        100,
    ),
    _alloy("ftu", marked("Tensile strength")),
    _alloy("fty", marked("Tensile yield")),
    _alloy("fcy", marked("Compressive yield")),
    _alloy("fsu", marked("Shear strength")),
    Field(
        "kt",
        marked("Tension coefficient"),
        marked("Of the alloy. The default is 6005-T5."),
        Group.ADVANCED,
        Amount(Kind.NUMBER, 1, 2),
        is_board,
        stock_default("alloy", "kt", ""),
    ),
)
