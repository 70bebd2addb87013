"""Suppliers' values, money and soil, as they are typed."""

import pytest

import matload
from matload.fields.cases import read_case
from matload.fields.echo import problem_text
from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount, Count, NominalSize, WeeklyRent
from matload.grammar.supplied import per_width
from matload.language.locale import Locale
from matload.model.notes import InputError
from matload.model.quantity import Kind

KN, METRE = 1000 / 4.4482216152605, 1000 / 25.4
MAT = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "case": "3"}


def refused(call):
    with pytest.raises(InputError) as caught:
        call()
    return caught.value.problems[0]


@pytest.mark.parametrize(
    ("kind", "texts", "value"),
    [
        (
            Kind.MOMENT,
            "4010 lb*ft|4,010 ft-lbs|4.01 kip-ft|4.01 k-ft|48120 in·lb|4010 lb.ft",
            48120,
        ),
        (Kind.MOMENT, "4010 lb ft/ft|4010 ft-lb per foot of width|4010 lb·pi/pi|4010lbft", 48120),
        (Kind.MOMENT, "5 kN·m|5 kNm|5 kN.m|5 kN-m|5e6 N·mm|5 kN x m", 5 * KN * 12),
        (Kind.MOMENT, "18 kN·m/m|18 kNm/m|18 kN.m par mètre de largeur", 18 * KN * 12),
        (Kind.FORCE, "3025 lb|3025 lb/ft|3.025 klf|3025 plf", 3025),
        (Kind.FORCE, "44 kN/m|44 kN", 44 * KN * 12 / METRE),
        (Kind.RIGIDITY, "363e6 lb*in^2|363×10⁶ lb·in²|363,000 kip-in2|363e6 lb-in**2/ft", 363e6),
        (
            Kind.RIGIDITY,
            "3400 kN·m²/m|3400 kNm2/m|3400 kN·m²|3400 x 10^9 N·mm2",
            3400 * KN * METRE * 12,
        ),
    ],
)
def test_a_suppliers_value_is_brought_to_one_foot_of_width(kind, texts, value):
    reader = per_width(kind, 1, 1e12)
    for text in texts.split("|"):
        reading = reader.read(Typed(text))
        assert reading.value.value == pytest.approx(value), text
        assert reader.read(Typed(reading.text, "fr")) == reading


def test_a_moment_is_not_a_load_per_length():
    problem = refused(lambda: per_width(Kind.MOMENT, 1, 1e9).read(Typed("4010 lb/ft")))
    assert Locale().cause(problem) == "“4010 lb/ft” is a load per length, not a moment."


@pytest.mark.parametrize(
    "text",
    ["$1,250.50", "1 250,50 $", "€1250.5", "1250,5 €", "£ 1250.50", "CA$1250.5", "1250.5 CAD"],
)
def test_money_may_have_any_sign(text):
    assert Amount(Kind.NUMBER, 0, 1e7).read(Typed(text)).value.value == 1250.5


def test_a_rent_is_brought_to_one_week():
    rent = WeeklyRent(Kind.NUMBER, 0, 1e7)
    for typed in (Typed("$21/week"), Typed("21 $ par semaine"), Typed("21", unit="$/mat/wk")):
        assert rent.read(typed).value.value == 21
    assert rent.read(Typed("$3/day")).value.value == 21
    assert rent.read(Typed("90", unit="$/mois")).value.value == 22.5
    for typed in (Typed("$3/hour"), Typed("900/year")):
        assert refused(lambda typed=typed: rent.read(typed)).code == "wrong-period"


def test_a_pressure_typed_for_the_soil_is_sent_to_its_own_field():
    with pytest.raises(InputError) as caught:
        matload.read_case(**MAT, soil="350 psf")
    assert "goes in “Allowable pressure (bearing-limit)”" in matload.explain(caught.value)
    assert "bearing-limit" not in problem_text(caught.value.problems[0], Locale())


def test_a_stiff_soil_is_queried_only_if_its_unit_was_assumed():
    def modulus(text, assumed):
        return read_case(MAT | {"soil": Typed(text, "en", "psi/in", assumed)}).support.modulus

    assert refused(lambda: modulus("350", True)).code == "stiff-without-unit"
    assert [modulus("50", True), modulus("350 pci", True), modulus("350", False)] == [50, 350, 350]


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("38x235", "2x10"),
        ("235 × 38 mm", "2x10"),
        ("38 mm x 89 mm", "2x4"),
        ("64x184", "3x8"),
        ("140x292", "6x12"),
        ("191 x 191", "8x8"),
        ("1.5 x 9.25 in", "2x10"),
        ('1-1/2" x 9-1/4"', "2x10"),
        ("1,5 x 5,5 po", "2x6"),
    ],
)
def test_a_size_may_be_given_as_it_is_dressed(text, size):
    assert NominalSize().read(Typed(text)).value == size


@pytest.mark.parametrize("text", ["50x250", "2x10 mm", "2x9", "2x10x16", "x", "1/0x4"])
def test_any_other_size_is_refused(text):
    assert refused(lambda: NominalSize().read(Typed(text))).code == "not-a-size"


@pytest.mark.parametrize(("text", "count"), [("1,200", 1200), ("1 200", 1200), ("2,0", 2)])
def test_a_count_may_have_thousands(text, count):
    assert Count(0, 100_000).read(Typed(text)).value == count


PLANK = {"product": "plank", "size": "2x10", "species": "Spruce/Pine/Fir", "grade": "No.1/No.2"}
PLANK |= {"span": "8 ft"}


@pytest.mark.parametrize(
    ("text", "per_inch"), [("77.3 plf", 77.3 / 12), ("1.1 kN/m", 1.1 * KN / METRE)]
)
def test_a_load_may_be_given_per_length(text, per_inch):
    assert read_case(PLANK | {"case": "uniform", "applied": text}).applied == pytest.approx(
        per_inch / 9.25
    )
    on_edge = read_case(PLANK | {"case": "uniform", "applied": text, "on-edge": "yes"})
    assert on_edge.applied == pytest.approx(per_inch / 1.5)
    part, whole = read_case(PLANK | {"loads": f"{text} @ 2 .. 5 ft; {text}"}).loading.loads
    assert (part.force, part.start, part.end) == pytest.approx((per_inch * 36, 24, 60))
    assert (whole.force, whole.start, whole.end) == pytest.approx((per_inch * 96, 0, 96))
    at_a_point = PLANK | {"loads": f"{text} @ 2 ft"}
    assert refused(lambda: read_case(at_a_point)).code == "line-load-at-point"


def test_a_track_may_be_given_by_its_pressure():
    track = MAT | {"soil": "SGM-3", "case": "track", "applied": "60 psi"}
    assert read_case(track | {"load-length": "24 in"}).applied == 60 * 24 * 12
    wider = read_case(track | {"load-length": "24 in", "contact-width": "4 ft"})
    assert wider.applied == 60 * 24 * 48
    assert refused(lambda: read_case(track)).details["other"] == "load-length"
