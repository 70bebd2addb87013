"""The catalogue, a supplier's values, and the values assumed for unnamed timber."""

import random
import subprocess
import sys

import pytest

import matload
from matload.language.locale import Locale
from matload.model.notes import Gap, Level

# A simple span of 10 ft under one point load on a 12 in strip, weightless.
SPAN = {
    "length": "11 ft",
    "span": "10 ft",
    "case": "3",
    "load_length": "0 in",
    "self_weight": "no",
}
OWN = {
    "product": "own",
    "thickness": "4.125 in",
    "moment_capacity": "4010 lb*ft",
    "shear_capacity": "3025 lb",
    "stiffness": "363e6 lb*in^2",
}
ON_SOIL = {"length": "16 ft", "soil": "SGM-5", "case": "1", "bearing_limit": "3000 psf"}


def allowables(result):
    return {str(name): check.allowable for name, check in result.limits.items() if check}


def refused(**fields):
    with pytest.raises(matload.InputError) as caught:
        matload.calculate(**fields)
    return [(each.field, each.code) for each in caught.value.problems]


@pytest.mark.parametrize(
    ("more", "share"),
    [({}, 1), ({"contact_width": "30 in"}, 2.5), ({"layers": 2, "condition": "80 %"}, 1.6)],
)
def test_a_suppliers_values_give_the_closed_forms(more, share):
    found = allowables(matload.calculate(**OWN, **SPAN, **more))
    assert found["moment"] == pytest.approx(share * 4 * 4010 * 12 / 120)
    assert found["shear"] == pytest.approx(share * 2 * 3025)
    assert found["deflection"] == pytest.approx(share * 48 * 363e6 * 1.0 / 120**3)


def test_a_mats_weight_is_spread_over_its_width():
    fields = OWN | SPAN | {"length": "10 ft", "width": "8 ft", "self_weight": "yes"}
    result = matload.calculate(**fields, weight="1600 lb")
    own_moment = 20 * 10**2 / 8  # 20 lb/ft on one foot of width
    assert allowables(result)["moment"] == pytest.approx(4 * (4010 - own_moment) / 10)


def test_values_per_metre_are_not_taken_per_foot():
    result = matload.calculate(**(OWN | SPAN | {"moment_capacity": "17.8374 kN·m/m"}))
    assert allowables(result)["moment"] == pytest.approx(4 * 4010 / 10, rel=1e-5)


@pytest.mark.parametrize("seed", range(5))
def test_a_solid_section_rates_the_same_by_its_capacities(seed):
    chance = random.Random(seed)
    depth, fb, fv, e = chance.uniform(5, 12), chance.uniform(600, 2000), 180, 1.1e6
    both = ON_SOIL | {"thickness": f"{depth} in", "density": "50 pcf", "self_weight": "yes"}
    stresses = {"fb": f"{fb} psi", "fv": f"{fv} psi", "e": f"{e} psi", "wet": "no"}
    timber = matload.calculate(product="timber", **both, **stresses)
    own = matload.calculate(
        product="own",
        **both,
        moment_capacity=f"{fb * 2 * depth**2} lb*in",
        shear_capacity=f"{fv * 8 * depth} lb",
        stiffness=f"{e * depth**3} lb*in^2",
    )
    assert allowables(own) == pytest.approx(allowables(timber))


def test_without_shear_a_pass_is_partial():
    whole = matload.calculate(**OWN, **ON_SOIL, applied="1 kip")
    assert whole.verdict == "pass"
    assert ("across-not-checked", Level.CAUTION) in [(n.code, n.level) for n in whole.notes]
    partial = matload.calculate(**(OWN | {"shear_capacity": None}), **ON_SOIL, applied="1 kip")
    assert (partial.verdict, partial.gaps) == ("partial", (Gap("shear", "shear-capacity"),))


@pytest.mark.parametrize(
    ("more", "problem"),
    [
        ({"duration": "short"}, ("duration", "does-not-apply")),
        ({"fb": "1400 psi"}, ("fb", "does-not-apply")),
        ({"e": "1e6 psi"}, ("e", "does-not-apply")),
        ({"stiffness": None}, ("stiffness", "required")),
        ({"weight": "22 lb"}, ("weight", "unlikely-weight")),
        ({"weight": "1000 lb", "density": "40 pcf"}, ("weight", "conflicts")),
    ],
)
def test_what_a_suppliers_mat_refuses(more, problem):
    assert refused(**(OWN | ON_SOIL | more)) == [problem]


def test_unnamed_timber_shows_the_values_that_it_assumes():
    timber = ON_SOIL | {"product": "timber", "thickness": "12 in", "applied": "1 kip"}
    result = matload.calculate(**timber)
    assert result.limits["moment"].capacity == pytest.approx(1400 * 12 * 12**2 / 6)
    assert result.verdict == "partial"
    assert result.gaps == (Gap("timber-values", "species", assumed=True),)
    warning = Locale().note(next(each for each in result.notes if each.gap))
    assert all(part in warning for part in ("Duerr", "1,400", "200", "1,200,000"))
    assert [gap.field for gap in matload.calculate(**timber, fb="900 psi").gaps] == ["fv", "e"]
    assert matload.calculate(**timber, species="Mixed Oak", grade="2").verdict == "pass"


def test_a_new_mat_is_one_entry_in_the_table():
    script = """
from matload.products.data import table
entry = dict(basis="maker", source="Acme guide", fb=3000, fv=300, e=1.5e6, width=4)
entry |= dict(dry_density=40, wet_density=45, stock=[dict(thicknesses=[6], lengths=[16])])
table("mats")["acme"] = entry
import sys
for name in [each for each in sys.modules if each.startswith("matload")]:
    if name != "matload.products.data" and not name.startswith("matload.tables"):
        del sys.modules[name]
import matload
best, = matload.choose(product="acme", soil="SGM-5", case=1, applied="1 kip")
print(round(best.result.limits["moment"].capacity), round(best.weight))
from matload.language.locale import Locale
from matload.report.sheets.contents import method_text
assert "manufacturer's guide" in method_text(best.result, Locale("en", "us"))
"""
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed.split() == [str(3000 * 12 * 6**2 // 6), str(45 * 16 * 4 // 2)]
