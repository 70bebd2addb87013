"""docs/architecture.md's recipes: the files of `added` go into a copy of the package, unedited."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from math import cos, radians, sin
from pathlib import Path

import pytest
from pypdf import PdfReader

import matload
from matload.analysis.methods.catalogue import METHODS
from matload.fields.cases import case_of
from matload.fields.field_list import CASE_FIELDS
from matload.grammar.field import Draft
from matload.language.words import NOTES, PROBLEMS, TERMS
from matload.machines.catalogue import MACHINES
from matload.model.case import ELASTIC
from matload.model.machine import Standing, needs_pads
from matload.model.parts import by_name
from matload.products.catalogue import CATALOGUE

TIMBER = {"product": "timber", "thickness": "12 in", "fb": "1400 psi", "wet": "no"}
MOMENT = 1400 * 12 * 12**2 / 6
WINDOW = """
from matload.gui.shell.window import MainWindow
from matload.language.locale import Locale
from matload.paper.layout.application import application
application(screen=False)
window = MainWindow(Locale())
document = window.document
window.show()
document.edit({"case": "side-loader"})
window.grab()
print(document.draft.input("applied").text, document.draft.problems())
"""


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    root = tmp_path_factory.mktemp("recipes")
    shutil.copytree(Path(matload.__file__).parent, root / "matload")
    shutil.copytree(Path(__file__).with_name("added"), root / "matload", dirs_exist_ok=True)

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(root), "PYTHONUTF8": "1"}
        command = [sys.executable, *map(str, arguments)]
        return subprocess.check_output(command, encoding="utf-8", env=environment, cwd=root)

    return run


def calc(python, fields, *more):
    flags = (f"--{name}={text}" for name, text in (TIMBER | fields).items())
    return json.loads(python("-m", "matload", "calc", *flags, "--json", *more))


def sheet_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def test_a_new_machine_is_rated_facing_either_way(python, tmp_path):
    span = {"length": "21 ft", "span": "20 ft", "self-weight": "no", "wander": "0 in"}
    # The wheels are 60 and 120 in along the span. The heavier one is worse at its middle.
    machine = {"laden-axle": "5 kip", "position": "96 in", "sharing": "none"}
    found = calc(python, span | machine, "--export", tmp_path / "sheet.pdf")
    per_pound = 0.7 * 240 / 4 + 0.3 * 60 / 2
    assert found["limits"]["moment"]["allowable"]["value"] == pytest.approx(MOMENT / per_pound)
    assert "Side loader" in sheet_text(tmp_path / "sheet.pdf")


def test_a_new_machine_that_slews_is_searched_all_the_way_round(python):
    span = {"length": "8 ft", "span": "7 ft", "self-weight": "no", "layout": "lengthwise"}
    lift = {"operating-weight": "36 kip", "lifted-load": "4 kip", "reach": "20 ft"}
    found = calc(python, span | lift | {"case": "wheeled-excavator", "sharing": "none"})
    # One wheel at a time is on the span. The heaviest is a rear one, with the load behind it.
    angles = [radians(tenths / 10) for tenths in range(901)]
    wheel = max((0.6 + 24 * cos(a) / 100) * (0.5 + 24 * sin(a) / 80) for a in angles)
    expected = 4 * MOMENT / 84 / wheel
    assert found["limits"]["moment"]["allowable"]["value"] == pytest.approx(expected, rel=1e-3)
    assert found["inputs"]["applied"]["value"] == 40_000


def test_an_uneven_machine_on_crossed_layers_keeps_to_the_centre(python):
    script = """
import matload
try:
    matload.read_case(
        product="timber", length="16 ft", thickness="12 in", soil="SGM-5", crossed="4 x 16 ft",
        case="wheeled-excavator", operating_weight="18 t", position="6 ft",
    )
except matload.InputError as error:
    print(error.problems[0].code)
"""
    assert python("-c", script).strip() == "uneven-off-centre"


def test_a_new_machine_starts_from_its_preset_in_the_window(python):
    assert python("-c", WINDOW).split() == ["5", "t", "[]"]


def test_a_new_machine_joins_a_bid(python):
    script = """
import matload
road = dict(name="Road", road_length="40 ft", soil="SGM-5")
bid = matload.bid(fleet=[dict(preset="Side loader")], areas=[road])
print(len(bid.site.bad_rows), bid.areas[0].option is not None)
"""
    assert python("-c", script).split() == ["0", "True"]


def test_a_new_method_rates_and_stands_beside_the_others(python, tmp_path):
    pad = {"length": "8 ft", "bearing-limit": "20 psi", "case": "point"}
    pad |= {"contact-width": "12 in", "load-length": "24 in", "self-weight": "no"}
    found = calc(python, pad | {"method": "rigid"}, "--export", tmp_path / "sheet.pdf")
    assert found["limits"]["moment"]["allowable"]["value"] == pytest.approx(8 * MOMENT / 72)
    assert found["allowable"]["value"] == pytest.approx(20 * 12 * 96)
    assert "The whole mat bears evenly." in sheet_text(tmp_path / "sheet.pdf")
    usual = calc(python, pad)
    assert usual["inputs"]["method"] == "duerr"
    assert {"rigid", "elastic"} <= usual["beside"].keys()


def test_a_new_method_cannot_pass_over_a_makers_printed_loads(python):
    script = """
from matload.products.catalogue import CATALOGUE
from matload.analysis.methods.catalogue import methods_for
print(*methods_for(CATALOGUE["emtek"]), "|", *methods_for(CATALOGUE["own"]))
"""
    assert python("-c", script).strip() == "elastic | elastic rigid"


def test_a_name_cannot_be_declared_twice():
    with pytest.raises(ValueError, match="slew is declared twice"):
        by_name([*CASE_FIELDS.values(), replace(CASE_FIELDS["slew"], label="Swing")])


def test_every_part_has_its_words():
    framed = CATALOGUE.names(lambda product: bool(product.stock and product.stock.sold_as))
    assert {f"not-a-{name}" for name in framed} <= PROBLEMS.keys()
    assert {f"{name}-thickness" for name in framed} <= NOTES.keys()
    of_methods = {f"{part}{name}" for name in METHODS for part in ("", "method:", "analysis:")}
    assert {*MACHINES, *of_methods} <= TERMS.keys()
    assert {f"rated-by-{name}" for name in METHODS if name != ELASTIC} <= NOTES.keys()


@pytest.mark.parametrize("kind", MACHINES.values(), ids=MACHINES)
def test_a_machines_declaration_agrees_with_itself(kind):
    mat = {"product": "timber", "length": "24 ft", "thickness": "12 in", "soil": "SGM-5"}
    draft = Draft(CASE_FIELDS, mat | {"case": kind.name, **kind.presets[kind.first_preset].fields})
    case = case_of(draft)
    in_presets = {name for preset in kind.presets.values() for name in preset.fields}
    assert in_presets <= set(kind.saved_fields) <= CASE_FIELDS.keys()
    assert set(kind.weighed_by) <= draft.applicable
    assert not kind.weighed_by or case.applied == pytest.approx(case.machine.stated_load)
    assert {f"figure:{name}" for name in matload.rate(case).figures} <= TERMS.keys()
    if needs_pads(kind.machine.footing):
        assert isinstance(case.machine, Standing)
        assert len(case.machine.in_plan(12.0, 0.0)) == len(case.machine.patches(12.0, 0.0)) == 1
