"""docs/architecture.md's recipes: the files of `added` go into a copy of the package, unedited."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

import matload
from matload.language.words import NOTES, TERMS
from matload.machines.catalogue import MACHINES
from matload.model.case import ELASTIC
from matload.model.machine import Standing, needs_pads
from matload.rating.methods.catalogue import METHODS

TIMBER = {"product": "timber", "thickness": "12 in", "fb": "1400 psi", "wet": "no"}
MOMENT = 1400 * 12 * 12**2 / 6
WINDOW = """
from matload.gui.shell.window import MainWindow
from matload.language.locale import Locale
from matload.paper.application import application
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
    machine = {"laden-axle": "5 kip", "position": "96 in"}
    found = calc(python, span | machine, "--export", tmp_path / "sheet.pdf")
    per_pound = 0.7 * 240 / 4 + 0.3 * 60 / 2
    assert found["limits"]["moment"]["allowable"]["value"] == pytest.approx(MOMENT / per_pound)
    assert "Side loader" in sheet_text(tmp_path / "sheet.pdf")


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
    pad = {"length": "8 ft", "bearing-limit": "20 psi", "case": "3", "contact-width": "12 in"}
    pad |= {"load-length": "24 in", "self-weight": "no"}
    found = calc(python, pad | {"method": "rigid"}, "--export", tmp_path / "sheet.pdf")
    assert found["limits"]["moment"]["allowable"]["value"] == pytest.approx(8 * MOMENT / 72)
    assert found["allowable"]["value"] == pytest.approx(20 * 12 * 96)
    assert "The whole mat bears evenly." in sheet_text(tmp_path / "sheet.pdf")
    usual = calc(python, pad)
    assert usual["inputs"]["method"] == "duerr"
    assert {"rigid", "elastic"} <= usual["beside"].keys()


def test_every_machine_and_method_has_its_words():
    of_methods = {f"{part}{name}" for name in METHODS for part in ("", "method:", "analysis:")}
    assert {*MACHINES, *of_methods} <= TERMS.keys()
    assert {f"rated-by-{name}" for name in METHODS if name != ELASTIC} <= NOTES.keys()


@pytest.mark.parametrize("kind", MACHINES.values(), ids=MACHINES)
def test_a_machines_declaration_agrees_with_itself(kind):
    has = {*kind.uses, *(each.name for each in (*kind.fields, *kind.work_fields))}
    in_presets = {name for preset in kind.presets.values() for name in preset.fields}
    assert in_presets <= set(kind.saved_fields) <= has >= set(kind.weighed_by)
    assert kind.first_preset in kind.presets
    assert issubclass(kind.machine, Standing) or not needs_pads(kind.machine.footing)
