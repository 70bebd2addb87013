"""A yard's mats, from the command line and from Python. The suppliers' values are made up."""

import pickle
from pathlib import Path

import pytest

import matload
from matload.files.lists import read_list, write_list
from matload.files.yard_file import YARD as YARD_LIST
from matload.language.locale import Locale

YARD = Path(__file__).parents[1] / "files" / "samples" / "yard.csv"
NAMES = ["Oak 12", "Oak 8", "Three-ply", "CLT 5", "Composite", "Emtek 5.5"]
SPAN = {"span": "10 ft", "case": "3", "load_length": "0 in", "self_weight": "no"}
SITE = {"soil": "SGM-5", "case": "2", "bearing_limit": "3000 psf", "applied": "2 kip"}
CLT_MOMENT = 4 * 10_400 / 10  # P = 4M/L


def moment_load(found):
    return found["limits"]["moment"]["allowable"]["value"]


def written(tmp_path, text, name="yard.csv"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / name


def test_a_mat_is_rated_by_its_name(command):
    found = command("calc", "--json", yard=YARD, mat="clt  5", **SPAN).json
    assert moment_load(found) == pytest.approx(CLT_MOMENT)
    assert found["inputs"]["mat"] == "CLT 5"
    oak = command("calc", "--json", yard=YARD, mat="Oak 12", **SPAN).json
    assert moment_load(oak) == pytest.approx(4 * 575 * 12 * 12**2 / 6 / 120)  # NDS Table 4D


def test_a_job_and_a_sheet_keep_their_mat_beside_another_yard(command, tmp_path):
    job, sheet = tmp_path / "a.matload", tmp_path / "a.pdf"
    assert command("calc", yard=YARD, mat="CLT 5", save=job, export=sheet, **SPAN).status == 0
    other = written(tmp_path, "name,length,thickness,species,grade\nCLT 5,12 ft,6 in,DF,2\n")
    for file in (job, sheet):
        for more in ({}, {"yard": other}):
            found = command("calc", "--json", job=file, **more).json
            assert moment_load(found) == pytest.approx(CLT_MOMENT)
    assert "price" not in job.read_text()
    swapped = command("calc", "--json", job=job, yard=other, mat="CLT 5").json["inputs"]
    assert (swapped["product"], "weight" in swapped) == ("timber", False)


def test_another_yard_mat_leaves_nothing_of_the_jobs(command, tmp_path):
    command("calc", yard=YARD, mat="CLT 5", save=tmp_path / "a.matload", **SPAN)
    found = command("calc", "--json", job=tmp_path / "a.matload", yard=YARD, mat="Composite").json
    assert found["limits"]["shear"] is None


def test_choose_ranks_a_mat_without_shear_after_those_fully_checked(command):
    found = command("choose", "--json", yard=YARD, **SITE).json
    lightest_first = ["Three-ply", "CLT 5", "Emtek 5.5", "Oak 8", "Oak 12", "Composite"]
    assert [each["inputs"]["mat"] for each in found] == lightest_first
    assert [each["verdict"] for each in found] == ["pass"] * 5 + ["partial"]
    with_stock = command("choose", "--json", "--makers", yard=YARD, length="20 ft", **SITE).json
    assert {each["inputs"]["product"] for each in with_stock} == {"timber", "emtek", "rigmat"}


@pytest.mark.parametrize(
    ("asked", "timber", "emtek"),
    [
        (None, "normal", "short"),  # each product's own default, as in the calculator
        ("short", "seven-days", "short"),
        ("two-months", "two-months", "normal"),
    ],
)
def test_each_mat_takes_its_own_name_for_the_duration_asked(asked, timber, emtek):
    found = matload.choose(yard=YARD, duration=asked, **SITE)
    cases = {each.mat.name: each.result.case for each in found}
    assert [cases[name].criteria.duration for name in ("Oak 8", "Emtek 5.5")] == [timber, emtek]
    assert "duration" not in cases["CLT 5"].inputs


def test_a_table_sweeps_unlike_mats(command):
    cells = command("table", "--json", yard=YARD, mat=["clt 5", "Oak 8"], **SPAN).json
    oak = 4 * 1050 * 12 * 8**2 / 6 / 120  # No. 1 White Oak, NDS Table 4D
    assert list(map(moment_load, cells)) == pytest.approx([CLT_MOMENT, oak])
    assert "CLT 5" in command("table", yard=YARD, mat="CLT 5", span=["6 ft", "8 ft"], case=1).out


def test_a_batch_names_its_mats(command, tmp_path):
    rows = "mat,span,case,load-length,self-weight\nCLT 5,10 ft,3,0 in,no\nElm,10 ft,3,0 in,no\n"
    first, second = command("batch", written(tmp_path, rows, "b.csv"), "--json", yard=YARD).json
    assert moment_load(first) == pytest.approx(CLT_MOMENT)
    assert "the yard has no “Elm”" in second["error"]


def test_a_takeoff_takes_the_yards_weight_price_and_count(command):
    takeoff = matload.takeoff(yard=YARD, mat="Oak 12", road_length="800 ft")
    assert (takeoff.mats, takeoff.short_by, takeoff.truckloads) == (200, 80, 20)
    assert takeoff.cost == 200 * 1450
    shorter = command(
        "takeoff", "--json", yard=YARD, mat="Oak 12", length="10 ft", road_length="4 ft"
    )
    assert (shorter.json["weight_wet"]["value"], shorter.json["cost"]) == (2200, None)


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"mat": "Oak 21", "yard": YARD}, "no “Oak 21”. It has Oak 12"),
        ({"mat": "Oak 12"}, "no yard"),
        ({"mat": "CLT 5", "yard": YARD, "thickness": "8 in"}, "own thickness"),
        ({"mat": "CLT 5", "yard": YARD, "product": "emtek"}, "not both"),
    ],
)
def test_a_mat_that_cannot_be_used_is_refused(command, fields, said):
    outcome = command("calc", **fields, **SPAN)
    assert (outcome.status, said in outcome.err) == (2, True), outcome.err


def test_each_bad_row_of_a_yard_is_named(command, tmp_path):
    rows = (
        "name,length (ft),thickness (in),species,grade,rent\n"
        "Oak,16,8,Mixed Oak,2,20\nOAK,20,8,Mixed Oak,2,\nPlastic,14,4,,,\nA;B,16,8,DF,2,\n"
        "Fir,16,8,DF,2,$3/hour\n"
    )
    said = command("choose", yard=written(tmp_path, rows), **SITE).err.splitlines()
    causes = ("earlier row", "Product (product)", "semicolon", "/hour")
    assert len(said) == len(causes)
    for row, (line, cause) in enumerate(zip(said, causes, strict=True), 3):
        assert f"row {row}" in line
        assert cause in line


def test_a_french_yard_in_si_gives_the_same_mat(tmp_path):
    rows = (
        "Inventaire 2026\n\nNom;Longueur (m);Largeur (m);Épaisseur (mm);Poids (kg);Essence;"
        "Moment admissible (kN·m/m);EI (kN·m²/m);Quantité;Prix\n"
        "Lamellé 5;4,88;2,44;175;1 200;Pin;46,2615;3 418;1 450;890,50 $\n"
    )
    yard = matload.read_yard(written(tmp_path, rows))
    result = matload.calculate(yard=yard, mat="lamelle 5", **SPAN)
    assert result.limits["moment"].allowable == pytest.approx(CLT_MOMENT, rel=1e-5)
    assert (yard["Lamellé 5"].on_hand, yard["Lamellé 5"].price) == (1450, 890.5)


@pytest.mark.parametrize("header", ["Mat,Note", "Description,Note", "Name,Description"])
def test_the_name_goes_by_other_headings(tmp_path, header):
    rows = f"{header},Length,Thickness,Species,Grade\nOak 8,worn,16',8\",White Oak,#2\n"
    assert [each.name for each in matload.read_yard(written(tmp_path, rows))] == ["Oak 8"]


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
@pytest.mark.parametrize("language", ["en", "fr"])
def test_an_exported_yard_reads_back(tmp_path, name, language):
    rows = [row.entries for row in read_list(YARD, YARD_LIST, "en").rows]
    write_list(tmp_path / name, YARD_LIST, rows, Locale(language))
    back = matload.read_yard(tmp_path / name)
    assert [each.name for each in back] == NAMES
    assert back == matload.read_yard(YARD)


def test_a_case_needs_nothing_but_itself():
    case = pickle.loads(pickle.dumps(matload.read_case(yard=YARD, mat="CLT 5", **SPAN)))
    assert matload.rate(case).limits["moment"].allowable == pytest.approx(CLT_MOMENT)
