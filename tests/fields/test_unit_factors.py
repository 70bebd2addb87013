"""Every unit, typed or shown, against its definition in the SI (NIST Special Publication 811)."""

from fractions import Fraction

import pytest

from matload.grammar.numbers import normalized_text
from matload.grammar.quantities import Typed, read_quantity
from matload.grammar.units import find_unit
from matload.language.units import CONSISTENT, EVERYDAY, MACHINE_READABLE
from matload.model import quantity
from matload.model.quantity import Kind

# An inch is 0.0254 m, a pound is 0.45359237 kg, and standard gravity is 9.80665 m/s².
M = 1 / Fraction("0.0254")
KG = 1 / Fraction("0.45359237")
N = KG / Fraction("9.80665")
MM, KN, FT = M / 1000, 1000 * N, Fraction(12)

SIZES = {
    "in": 1,
    "ft": FT,
    "yd": 3 * FT,
    "mi": 5280 * FT,
    "mm": MM,
    "cm": M / 100,
    "m": M,
    "km": 1000 * M,
    "lb": 1,
    "lbf": 1,
    "kip": 1000,
    "ton": 2000,
    "kg": KG,
    "t": 1000 * KG,
    "N": N,
    "daN": 10 * N,
    "kN": KN,
    "MN": 10**6 * N,
    "psi": 1,
    "ksi": 1000,
    "Msi": 10**6,
    "psf": 1 / FT**2,
    "ksf": 1000 / FT**2,
    "tsf": 2000 / FT**2,
    "kg/m²": KG / M**2,
    "Pa": N / M**2,
    "kPa": KN / M**2,
    "MPa": 10**6 * N / M**2,
    "GPa": 10**9 * N / M**2,
    "bar": 10**5 * N / M**2,
    "plf": 1 / FT,
    "klf": 1000 / FT,
    "pli": 1,
    "kli": 1000,
    "lb/ft": 1 / FT,
    "lb/in": 1,
    "lbf/in": 1,
    "kN/m": KN / M,
    "N/m": N / M,
    "N/mm": N / MM,
    "pci": 1,
    "kci": 1000,
    "pcf": 1 / FT**3,
    "kcf": 1000 / FT**3,
    "psi/in": 1,
    "lb/in³": 1,
    "kN/m³": KN / M**3,
    "kg/m³": KG / M**3,
    "N/mm³": N / MM**3,
    "N/m³": N / M**3,
    "Pa/m": N / M**3,
    "lbf/in³": 1,
    "in²": 1,
    "in³": 1,
    "in⁴": 1,
    "ft²": FT**2,
    "mm²": MM**2,
    "mm³": MM**3,
    "mm⁴": MM**4,
    "m²": M**2,
    "m³": M**3,
    "m⁴": M**4,
    "lb·in": 1,
    "lbf·in": 1,
    "lb·ft": FT,
    "kip·ft": 1000 * FT,
    "N·mm": N * MM,
    "N·m": N * M,
    "kN·m": KN * M,
    "lb·in²": 1,
    "lbf·in²": 1,
    "N·mm²": N * MM**2,
    "N·m²": N * M**2,
    "kN·m²": KN * M**2,
}


@pytest.mark.parametrize("symbol", SIZES)
def test_a_typed_unit_is_the_float_nearest_to_its_definition(symbol):
    assert find_unit(normalized_text(symbol)).size == float(SIZES[symbol])


@pytest.mark.parametrize("table", [EVERYDAY, CONSISTENT, MACHINE_READABLE])
def test_a_shown_unit_is_the_float_nearest_to_its_definition(table):
    sizes = SIZES | {"%": Fraction(1, 100), "°": 1, "deg": 1, "": 1}
    for unit in (unit for pair in table.values() for unit in pair):
        symbol = unit.symbol.replace("**2", "²").replace("**3", "³").replace("**4", "⁴")
        assert unit.size == float(sizes[symbol.replace("*", "·")]), unit.symbol


def test_the_named_factors():
    symbols = {"FOOT": "ft", "METRE": "m", "MILLIMETRE": "mm"}
    for name in (*symbols, "KIP", "KSI", "PSF", "PCF"):
        assert getattr(quantity, name) == float(SIZES[symbols.get(name, name.lower())])


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("16 ft", Kind.LENGTH, 192),
        ("5' 6\"", Kind.LENGTH, 66),
        ("1 mile", Kind.LENGTH, 63_360),
        ("13.5 kip", Kind.FORCE, 13_500),
        ("40 tons", Kind.FORCE, 80_000),
        ("1.5 Msi", Kind.STRESS, 1_500_000),
        ("1440 psf", Kind.PRESSURE, 10),
    ],
)
def test_a_whole_number_of_pounds_or_inches_stays_whole(text, kind, value):
    assert read_quantity(Typed(text), kind, 0, 1e9).value == value
