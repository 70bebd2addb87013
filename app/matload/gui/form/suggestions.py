"""The usual values of a typed field."""

from dataclasses import replace
from functools import cache
from math import isclose

from matload.fields.changes.known_by import WAYS, Way, grounds_for
from matload.fields.echo import value_text
from matload.fields.ground import is_reported
from matload.fields.supplier import PER_WIDTH
from matload.grammar.conditions import inches, is_mat, on_soil
from matload.grammar.field import Draft
from matload.grammar.quantities import exact
from matload.grammar.supplied import ASSUMED
from matload.gui.form.layer_choices import layer_choices
from matload.language.locale import Locale
from matload.model.quantity import FOOT, PSF, Kind, Quantity
from matload.products.soils import named_soils, presumptive_pressures
from matload.products.stock import stock_mats, stock_of
from matload.report.soils import soil_hint

Suggestion = tuple[str, str | None]  # as it is shown, and as the field takes it


def suggestions(
    name: str, draft: Draft, locale: Locale, way: Way | None = None
) -> list[Suggestion]:
    def size(value: float) -> Suggestion:
        return locale.quantity(Quantity(value, Kind.SIZE), 4), inches(value)

    def words(*codes: str) -> list[Suggestion]:
        return [(locale.term(code), code) for code in codes]

    stock = stock_mats(draft.word("product")) if is_mat(draft) else ()
    match name:
        case "length":
            return list(_stock_lengths(draft.word("product"), locale)) if stock else []
        case "thickness" if stock:
            sold = stock_of(draft.word("product"))
            return [
                (_with_feet(Quantity(each, Kind.SIZE), locale), inches(each))
                for each in sold.sold_as or sold.thicknesses
            ]
        case "soil":
            return [
                (locale.labelled(soil, soil_hint(soil, locale)), soil) for soil in named_soils()
            ]
        case "ground" if way:
            optional = name not in WAYS[way].starters
            return [*[(locale.tr("Not described"), None)] * optional, *words(*grounds_for(way))]
        case _ if name in PER_WIDTH:
            return _widths(name, draft, locale)
        case "bearing-limit":
            empty = locale.tr("estimated") if is_reported(draft) else locale.tr("not checked")
            return [(empty, None), *_presumptive(locale)]
        case "deflection-limit":
            ratios = words("L/60", "L/120", "L/180", "L/240", "L/360")
            return [*([size(4), size(2), size(1)] if on_soil(draft) else ratios), *words("none")]
        case "crossed":
            return layer_choices(draft, locale)
        case "position" | "position-across":
            return words("centre")
        case "wander":
            return [*map(size, (0, 6, 12, 24)), *words("any")]
        case "slew":
            return [*words("any"), *((f"{angle}°", f"{angle} °") for angle in (0, 45, 90))]
        case "layers":
            return [(count, count) for count in "1234"]
    return []


def _widths(name: str, draft: Draft, locale: Locale) -> list[Suggestion]:
    """The two things that a supplier's value may mean, if it was saved without its width."""
    found = draft.input(name)
    if found is None or not found.text.endswith(ASSUMED):
        return []
    value, metric = found.text.removesuffix(f"/ft{ASSUMED}"), replace(locale, units="si")
    widths = ((locale.tr("For one metre"), "/m"), (locale.tr("For one foot"), "/ft"))
    return [
        (
            locale.labelled(label, value_text(name, found._replace(text=value + per), metric)),
            value + per,
        )
        for label, per in widths
    ]


@cache
def _stock_lengths(product: str, locale: Locale) -> tuple[Suggestion, ...]:
    return tuple(
        (_with_feet(Quantity(each, Kind.LENGTH), locale), f"{exact(each / FOOT)} ft")
        for each in sorted({mat.length for mat in stock_mats(product)})
    )


def as_sold(name: str, draft: Draft, locale: Locale) -> str:
    """A stock size in feet or inches, to show beside it in SI. Empty for any other value."""
    if locale.units == "us" or name not in ("length", "thickness") or not is_mat(draft):
        return ""
    value, product = draft[name], draft.word("product")
    if not isinstance(value, Quantity) or not stock_mats(product):
        return ""
    sold = stock_of(product)
    sizes = [mat.length for mat in stock_mats(product)] if name == "length" else sold.thicknesses
    is_stock = any(isclose(value.value, each, rel_tol=1e-3) for each in sizes)
    return replace(locale, units="us").quantity(value, 3) if is_stock else ""


def _with_feet(size: Quantity, locale: Locale) -> str:
    """Mats are ordered in feet and inches, whatever the units shown."""
    shown, sold = (each.quantity(size, 4) for each in (locale, replace(locale, units="us")))
    return shown if shown == sold else f"{shown} ({sold})"


def _presumptive(locale: Locale) -> list[Suggestion]:
    return [
        (
            locale.tr(
                "{pressure}: {soil} (IBC presumptive)",
                pressure=Quantity(pressure, Kind.PRESSURE),
                soil=locale.term(soil),
            ),
            f"{exact(round(pressure / PSF))} psf",
        )
        for soil, pressure in presumptive_pressures().items()
    ]
