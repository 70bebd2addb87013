"""An aluminum board: the fields of its section and alloy, and the Board that they give."""

from collections.abc import Callable, Iterator
from dataclasses import fields as attributes
from typing import NamedTuple

from matload.grammar.conditions import is_board
from matload.grammar.field import Draft, Field, Group
from matload.grammar.quantities import exact_text
from matload.grammar.readers import Amount
from matload.language.catalogue import marked
from matload.model.board import Alloy, Board, Section
from matload.model.notes import note, refusal
from matload.model.quantity import Kind, Quantity
from matload.products.aluminum import stock_board


def stock_default(owner: str, name: str, unit: str) -> Callable[[Draft], str | None]:
    """A field's default, taken from the stock board. `owner` is "section" or "alloy"."""

    def default(_: Draft) -> str | None:
        value = getattr(getattr(stock_board(), owner), name.replace("-", "_"))
        return None if value is None else f"{exact_text(value)} {unit}".strip()

    return default


def _section_field(
    name: str, label: str, help_text: str, kind: Kind, most: float, key: str = ""
) -> Field:
    unit = {Kind.SIZE: "in", Kind.AREA: "in²", Kind.INERTIA: "in⁴"}[kind]
    reader = Amount(kind, 0.01 if kind is Kind.SIZE else 1e-5, most)
    default = stock_default("section", key or name, unit)
    return Field(name, label, help_text, Group.ADVANCED, reader, is_board, default)


def _alloy_field(name: str, label: str) -> Field:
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
    _section_field(
        "section-depth",
        marked("Section depth"),
        marked("From the top of the board to its underside."),
        Kind.SIZE,
        24,
        "thickness",
    ),
    _section_field(
        "section-area", marked("Section area"), marked("Of the metal in one board."), Kind.AREA, 100
    ),
    _section_field(
        "inertia", marked("Moment of inertia"), marked("Of one board."), Kind.INERTIA, 5000
    ),
    _section_field(
        "fibre-distance", marked("Farthest fibre"), marked("From the neutral axis."), Kind.SIZE, 24
    ),
    _section_field(
        "panel-width",
        marked("Panel width"),
        marked("The flat width between two ribs."),
        Kind.SIZE,
        48,
    ),
    _section_field(
        "panel-thickness",
        marked("Wall thickness"),
        marked("Of the panel, the ribs and the webs."),
        Kind.SIZE,
        2,
    ),
    _section_field("rib-height", marked("Rib height"), marked("Below the panel."), Kind.SIZE, 24),
    _section_field("rib-area", marked("Rib area"), marked("Of one rib."), Kind.AREA, 20),
    _section_field(
        "rib-inertia",
        marked("Rib inertia"),
        marked("Of one rib with its share of the panel."),
        Kind.INERTIA,
        1000,
    ),
    _section_field(
        "web-area",
        marked("Web area"),
        marked("Of all the webs of one board. Shear is checked only with it."),
        Kind.AREA,
        100,
    ),
    _alloy_field("ftu", marked("Tensile strength")),
    _alloy_field("fty", marked("Tensile yield")),
    _alloy_field("fcy", marked("Compressive yield")),
    _alloy_field("fsu", marked("Shear strength")),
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


# Values copied from a catalogue are rounded.
_ROUNDING_ALLOWANCE = 1.01


class _Bound(NamedTuple):
    """A rule that `value` cannot exceed `most`. `fields` may be wrong, likeliest first."""

    value: float
    most: float
    code: str
    fields: tuple[str, ...]


def board_of(draft: Draft) -> Board:
    """The draft's aluminum board. Raises InputError if its values cannot belong to one section."""

    def field_of(attribute: str) -> str:
        return "section-depth" if attribute == "thickness" else attribute.replace("_", "-")

    sizes = {
        each.name: draft.required(field_of(each.name))
        for each in attributes(Section)
        if each.name != "web_area"
    }
    section = Section(**sizes, web_area=draft.number("web-area"))
    if section.fibre_distance > section.thickness:
        raise refusal(
            "fibre-distance", "beyond-section", most=Quantity(section.thickness, Kind.SIZE)
        )
    strengths = {
        each.name: draft.required(each.name) for each in attributes(Alloy) if each.name != "density"
    }
    alloy = Alloy(**strengths, density=draft.number("density") or stock_board().alloy.density)
    for bound in _bounds(section, alloy):
        if bound.value > bound.most * _ROUNDING_ALLOWANCE:
            # Blame a field that still has the stock board's value before one that was typed.
            untyped = next((name for name in bound.fields if not draft.given(name)), None)
            if untyped:
                raise refusal(untyped, "stock-value-does-not-fit", why=note(bound.code))
            raise refusal(bound.fields[0], "values-do-not-fit", why=note(bound.code))
    return Board(section, alloy)


def _bounds(section: Section, alloy: Alloy) -> Iterator[_Bound]:
    """The geometric and material limits that any real section and alloy must meet."""
    depth, area, far = section.thickness, section.section_area, section.fibre_distance
    inertia, width = section.inertia, section.width
    yield _Bound(depth / 2, far, "fibre-too-near", ("fibre-distance", "section-depth"))
    yield _Bound(area, width * depth, "area-too-large", ("section-area", "section-depth", "width"))
    # Inertia is greatest with all the metal at the two faces, and least with it in one flat plate.
    deepest, flattest = area * far * (depth - far), area**3 / (12 * width**2)
    fields = ("inertia", "section-depth", "section-area", "fibre-distance")
    yield _Bound(inertia, deepest, "inertia-too-large", fields)
    yield _Bound(flattest, inertia, "inertia-too-small", ("inertia", "section-area", "width"))
    ribbed = section.rib_height + section.panel_thickness
    for part, whole, names in (
        (section.panel_width, width, ("panel-width", "width")),
        (ribbed, depth, ("rib-height", "section-depth", "panel-thickness")),
        (section.rib_area, area, ("rib-area", "section-area")),
        (section.web_area or 0.0, area, ("web-area", "section-area")),
        (section.rib_inertia, inertia, ("rib-inertia", "inertia")),
    ):
        yield _Bound(part, whole, "part-exceeds-whole", names)
    for name, strength in (("fty", alloy.fty), ("fcy", alloy.fcy), ("fsu", alloy.fsu)):
        yield _Bound(strength, alloy.ftu, "above-tensile-strength", (name, "ftu"))
