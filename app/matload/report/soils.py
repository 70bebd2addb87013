"""Text about soils: a field test for each named soil, and what a description was read as."""

from fractions import Fraction

from matload.grammar.soil_description import FILL, LISTED, description_of
from matload.grammar.soil_tests import TEST_READERS
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.quantity import Kind, Quantity
from matload.model.support import GroundEstimate
from matload.products.soils import named_soils, sinkage

_PERSON = Quantity(200, Kind.WEIGHT)
PLATE_WARNING = marked(
    "On clay, a plate of one square foot reads about four times too stiff for a mat. The "
    "manufacturers define their soils that way, so it is not corrected."
)


def soil_hint(name: str, locale: Locale) -> str:
    """How far a person sinks into a named soil, such as SGM-3. Empty for any other text."""
    if name not in named_soils():
        return ""
    depth = sinkage(name)
    whole, part = divmod(Fraction(depth), 1)
    in_inches = locale.with_unit(f"{whole or ''} {part}".strip(), locale.symbol(Kind.SIZE))
    return locale.tr(
        "a {weight} person on one square foot sinks {depth}",
        weight=locale.quantity(_PERSON, 2),
        depth=in_inches if locale.units == "us" else locale.quantity(Quantity(depth, Kind.SIZE), 2),
    )


def reading_text(description: str, locale: Locale) -> str:
    """The classes and the tests that a report's words were read as. Empty for a listed name."""
    if description in LISTED:
        return ""
    parts: list[str] = []
    for layer in description_of(description).layers:
        parts += map(locale.term, (FILL,) if layer.is_fill else layer.classes)
        for test, value, _ in layer.results:
            name = locale.term(f"test:{test}") if test else locale.tr("Allowable pressure")
            kind = TEST_READERS[test].kind if test else Kind.PRESSURE
            parts.append(f"{name} = {locale.quantity(Quantity(value, kind))}")
    return locale.labelled(locale.tr("Read as"), " · ".join(dict.fromkeys(parts))) if parts else ""


def estimate_text(estimate: GroundEstimate, locale: Locale, *, at_a_bank: bool = False) -> str:
    """The estimated allowable pressure and modulus, in one line."""
    parts = []
    if estimate.allowable is not None:
        pressure = locale.quantity(Quantity(estimate.allowable, Kind.PRESSURE))
        if at_a_bank:  # the estimate is for level ground, and a bank carries less
            parts.append(locale.tr("{pressure} on level ground", pressure=pressure))
        else:
            parts.append(locale.tr("{pressure} allowable", pressure=pressure))
    if estimate.soft is not None:
        modulus = locale.quantity(Quantity(estimate.soft, Kind.SOIL_MODULUS), 2)
        parts.append(locale.tr("modulus {modulus}", modulus=modulus))
    return locale.labelled(locale.tr("Estimated"), ", ".join(parts)) if parts else ""


def soil_text(name: str, locale: Locale) -> str:
    """A named soil, its modulus, and how to tell it on site."""
    modulus = locale.quantity(Quantity(named_soils()[name], Kind.SOIL_MODULUS))
    return locale.labelled(f"{name} ({modulus})", soil_hint(name, locale))
