"""The printed working, checked as an engineer would: from the printed numbers alone."""

import math
import re

import pytest

import matload
from matload.language.bilingual import Bilingual
from matload.language.locale import Locale
from matload.language.words import SOURCES, STEPS
from matload.report.sheets.contents import sheet_of
from matload.report.sheets.working import conversion, lines_of, load_lines, plain, source_titles
from tests.report.random_cases import KINDS, random_case
from tests.report.sheet_cases import CASES, rated

LOCALES = [Locale(language, units) for language in ("en", "fr") for units in ("us", "si")]
LOCALES.append(Bilingual("en", "si"))
CALCULATOR = {
    "min": min,
    "max": max,
    "ln": math.log,
    "exp": math.exp,
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "sqrt": math.sqrt,
    "pi": math.pi,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
}
KEYS = str.maketrans({"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", "°": "", "\xa0": ""})
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
# Five digits are good to 5e-5 each, and a line may raise one to a power or multiply several.
ROUNDING = 3e-4


def worked_out(text, language):
    if language == "fr":
        assert "." not in text
        text = text.replace(",", ".")
    text = text.replace(";", ",")
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**{power[0].translate(RAISED)}", text)
    return eval(text.translate(KEYS), {"__builtins__": {}}, CALCULATOR)


def printed_value(line, language):
    return worked_out(line.value.replace(",", "") if language == "en" else line.value, language)


def check_each_line(result):
    for locale in LOCALES:
        derived = [line for line in lines_of(result, locale) if line.formula]
        assert len(derived) >= 5
        for line in derived:
            assert worked_out(line.numbers, locale.language) == pytest.approx(
                printed_value(line, locale.language), rel=ROUNDING, abs=1e-9
            ), f"{plain(line.symbol)} = {plain(line.formula)} = {line.numbers}"


def check_symbols(result):
    meanings = {}
    for step in result.steps:
        assert meanings.setdefault(step.symbol, step.value) == step.value, step.symbol


def check_agreement(result):
    """A limit's demand is the same in the table, on its plot and in the steps."""
    sheet = sheet_of(result, None, Locale())
    rows, steps = (
        {row.limit: row for row in sheet.limits},
        {s.symbol: s.value for s in result.steps},
    )
    for limit, symbol in {"moment": "M", "shear": "V", "deflection": "Δ", "bearing": "p"}.items():
        if (check := result.limits[limit]) and check.demand is not None:
            assert steps[symbol] == pytest.approx(check.demand, rel=1e-6, abs=1e-9), symbol
    if result.plan:  # each layer has its own peaks, which are tabled
        assert max(each.moment for each in result.plan.forces) == result.response.moment
        return
    for plot in sheet.plots:
        if plot.mean_text:  # on ground that yields, bearing checks the mean and not the peak
            assert plot.mean_text == f"mean {rows[plot.limit].demand}"
        elif plot.marks and not plot.stems and rows[plot.limit].demand:
            assert plot.marks[0].text.partition(" (")[0] == rows[plot.limit].demand, plot.name


@pytest.mark.parametrize("check", [check_each_line, check_symbols, check_agreement])
@pytest.mark.parametrize("name", CASES)
def test_a_checker_can_follow_the_sheet(name, check):
    check(rated(name))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(4))
def test_a_checker_can_follow_a_random_sheet(kind, seed):
    result = matload.calculate(**random_case(kind, seed))
    for check in (check_each_line, check_symbols, check_agreement):
        check(result)


@pytest.mark.parametrize("name", CASES)
def test_each_step_has_a_name_and_each_source_a_title(name):
    result = rated(name)
    assert {step.code for step in result.steps} <= set(STEPS)
    titles = " ".join(source_titles(result)).casefold().replace("é", "e")
    cited = {step.source for step in result.steps} - {
        "",
        "user",
        "solver",
        "iteration",
        "yielding",
        "bank-fit",
        "usual",
        "summed",
        "beam-theory",
        "assumed",
        "supplier",
        "as-printed",
    }
    for source in cited:
        word = source.split("-")[0] if source in SOURCES else source.split()[0]
        assert {"spib": "southern pine"}.get(word, word).casefold() in titles


def line_for(symbol, name, locale):
    return next(line for line in lines_of(rated(name), locale) if plain(line.symbol) == symbol)


def test_a_section_modulus_by_hand():
    # 12 × 5.5² / 6 = 60.5 in³, and 304.8 × 139.7² / 6 = 991 417 mm³.
    english = line_for("S", "emtek", Locale("en", "us"))
    assert (english.numbers, english.value, english.unit) == ("12 × 5.5² / 6", "60.5", "in³")
    french = line_for("S", "emtek", Locale("fr", "si"))
    assert (french.numbers, french.value) == ("304,8 × 139,7² / 6", "991\xa0417")


def test_french_parts_arguments_with_semicolons():
    assert plain(line_for("Pa", "emtek", Locale("fr")).formula) == "min(Pc\xa0; Pp)"
    assert plain(line_for("Fy", "aluminum", Locale("fr")).formula) == "Fty / 1,65"


def test_the_loads_that_the_peaks_rest_on():
    assert [text.replace("\xa0", " ") for _, text in load_lines(rated("custom"), Locale())] == [
        "4,000 lb · x = 48 in",
        "6,000 lb · x = 114–144 in",
        "included",
    ]


@pytest.mark.parametrize(
    ("name", "units", "expected"),
    [
        ("aluminum", "us", "1 psi = 144 psf"),
        ("tracked", "si", "1 kg = 9.80665 N"),
        ("emtek", "us", "1 kip = 1,000 lb"),
        ("scaffold", "us", ""),
    ],
)
def test_the_factor_from_the_steps_to_the_headline(name, units, expected):
    assert conversion(rated(name).case.load_kind, Locale("en", units)) == expected


def test_self_weight_is_taken_off_by_hand():
    # w = 0.02 × 12 × 2 = 0.48 lb/in, M0 = 0.48 × 100² / 8 = 600, M = 100 × 100 / 4 + 600.
    result = matload.calculate(
        product="plank",
        width="12 in",
        thickness="2 in",
        span="100 in",
        fb="1000 psi",
        density="0.02 pci",
        case="point",
        applied="100 lb",
    )
    line = next(line for line in lines_of(result, Locale()) if plain(line.symbol) == "PM")
    assert (line.numbers, line.value) == ("100 × (8000 − 600) / (3100 − 600)", "296")
