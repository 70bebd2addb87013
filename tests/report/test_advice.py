"""The ground needed and the remedies are true: typed back, they give what they say."""

import json
import random
import re

import pytest

import matload
from matload.cli.main import main
from matload.language.locale import Locale
from matload.report.advice import ground_figures, remedy_text
from matload.studies.ground_needed import GroundNeeded, ground_needed
from matload.studies.remedies import remedies_for

OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 2"}
ROAD = OAK | {"length": "16 ft", "thickness": "6 in", "axle-load": "26 kip", "gauge": "72 in"}
FLOAT = OAK | {"length": "6 ft", "thickness": "8 in", "case": "outrigger"}
FLOAT |= {"float-diameter": "18 in", "applied": "48 kip"}
DITCH = OAK | {"length": "20 ft", "thickness": "12 in", "opening": "8 ft", "case": "point"}
DITCH |= {"applied": "12 kip", "depth": "3 ft", "contact-width": "4 ft"}
MUDSILL = {"product": "plank", "size": "4x10", "species": "SPF", "grade": "No. 2"}
MUDSILL |= {"length": "2 ft", "case": "point", "load-length": "6 in", "applied": "4 kip"}
STACK = FLOAT | {"length": "4 ft", "thickness": "12 in", "crossed": "1 @ 8 ft"}


def scaled(fields, seed):
    load = "applied" if "applied" in fields else "axle-load"
    kips = float(fields[load].split()[0]) * random.Random(seed).uniform(0.6, 1.0)
    return fields | {load: f"{kips:.2f} kip"}


def calc(capsys, fields, *more):
    flags = [word for name, text in fields.items() if text for word in (f"--{name}", text)]
    assert main(["calc", *flags, *more]) == 0
    return capsys.readouterr().out


@pytest.mark.parametrize(("seed", "fields"), list(enumerate([ROAD, FLOAT, DITCH, MUDSILL, STACK])))
def test_the_ground_needed_passes_and_two_percent_less_fails(seed, fields):
    fields = (
        scaled(fields, seed) | {"thickness": "12 in"} if fields is ROAD else scaled(fields, seed)
    )
    needed = ground_needed(matload.read_case(**fields, ground="stiff clay"))
    for field, psi in (("cu", needed.cu), ("bearing_limit", needed.allowable)):
        assert matload.calculate(**fields, **{field: f"{psi} psi"}).passes
        assert not matload.calculate(**fields, **{field: f"{0.98 * psi} psi"}).passes
    assert matload.calculate(**fields, ground=needed.description).passes


def test_a_stiff_pad_needs_its_load_over_its_area():
    pad = OAK | {"length": "2 ft", "width": "2 ft", "thickness": "12 in", "self-weight": "no"}
    load = {"case": "point", "load-length": "24 in", "contact-width": "24 in", "applied": "8 kip"}
    needed = ground_needed(matload.read_case(**pad, **load, soil="SGM-1", method="elastic"))
    assert needed.allowable == pytest.approx(8000 / 24**2, rel=0.02)
    assert needed.cu == pytest.approx(2 * 8000 / 24**2 / (5.14 * 1.2), rel=0.02)


def test_the_figures_shown_are_rounded_up():
    case = matload.read_case(**ROAD, cu="250 psf")
    needed = GroundNeeded(250.1 / 144, 1000.2 / 144)
    shown = [
        [each.value.replace("\u00a0", " ") for each in ground_figures(case, needed, locale)]
        for locale in (Locale(), Locale("en", "si"))
    ]
    assert shown[0][1:] == ["251 psf", "1,001 psf"]
    assert shown[1][1:] == ["12 kPa", "47.9 kPa"]
    assert needed.description == "medium-clay"  # soft clay may be as weak as 250 psf


def test_no_ground_helps_a_mat_that_breaks_over_the_ditch(capsys):
    fields = DITCH | {"thickness": "4 in", "applied": "60 kip", "cu": "4000 psf"}
    assert json.loads(calc(capsys, fields, "--json"))["ground_needed"] is None


def test_a_case_with_no_ground_is_told_what_it_needs(capsys):
    flags = [word for name, text in ROAD.items() for word in (f"--{name}", text)]
    assert main(["calc", *flags]) == 2
    cu = re.search(r"Ground needed: cu (\S+\spsf)", capsys.readouterr().err)[1]
    assert matload.calculate(**ROAD, cu=cu).passes


def test_with_no_load_to_check_there_is_no_advice(capsys):
    fields = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "soil": "SGM-3"}
    found = json.loads(calc(capsys, fields | {"case": "2"}, "--json"))
    assert not {"ground_needed", "remedies"} & found.keys()


@pytest.mark.parametrize(
    ("seed", "fields"),
    list(
        enumerate(
            [
                ROAD | {"cu": "200 psf", "weight": "1600 lb"},
                FLOAT | {"length": "4 ft", "bearing-limit": "1500 psf"},
                DITCH | {"cu": "400 psf"},
                MUDSILL | {"bearing-limit": "1200 psf"},
            ]
        )
    ),
)
def test_each_remedy_gives_the_utilization_that_it_states(capsys, seed, fields):
    fields = scaled(fields, seed)
    found = json.loads(calc(capsys, fields, "--json"))
    assert found["verdict"] == "fail"
    assert 1 <= len(found["remedies"]) <= 3
    for remedy in found["remedies"]:
        result = matload.calculate(**fields | remedy["fields"])
        assert result.passes
        assert result.utilization == pytest.approx(remedy["utilization"], rel=1e-9)
        assert result.verdict == remedy["verdict"]


def test_two_changes_are_offered_where_no_one_is_enough():
    machine = {"operating-weight": "36 t", "gauge": "2590 mm", "shoe-width": "850 mm"}
    fields = OAK | machine | {"track-length": "4030 mm", "length": "24 ft", "thickness": "12 in"}
    fields |= {"opening": "9 ft", "ground": "stiff clay"}
    remedies = remedies_for(matload.calculate(**fields))
    assert [each.fields for each in remedies] == [{"sills": "yes", "layers": "2"}]
    assert matload.calculate(**fields | remedies[0].fields).passes


def test_the_flags_that_the_terminal_prints_pass(capsys):
    fields = MUDSILL | {"bearing-limit": "1500 psf"}
    offered = re.findall(r'^    --(\S+) "(.+)"$', calc(capsys, fields), re.MULTILINE)
    assert offered
    assert all(matload.calculate(**fields | dict([each])).passes for each in offered)


def just_failing(fields):
    allowable = matload.calculate(**fields).allowable
    return matload.calculate(**fields | {"applied": f"{1.05 * allowable} lb"})


def test_a_shorter_duration_is_a_condition_and_never_for_a_crane():
    firm = {"cu": "4000 psf", "duration": "normal", "thickness": "6 in"}
    first = remedies_for(just_failing(ROAD | firm))[0]
    assert first.fields == {"duration": "seven-days"}
    assert remedy_text(first, Locale()).startswith("Only if")
    for fields in (FLOAT | firm, ROAD | firm | {"duration": "permanent"}):
        remedies = remedies_for(just_failing(fields))
        assert remedies
        assert not any("duration" in each.fields for each in remedies)


def test_a_yard_mat_is_replaced_by_one_that_is_on_hand(tmp_path):
    path = tmp_path / "yard.csv"
    rows = [("Thin", 4, 9), ("Gone", 10, 0), ("Thick", 12, 9)]
    path.write_text(
        "name,length,thickness,species,grade,on-hand\n"
        + "".join(f"{name},16 ft,{inches} in,Mixed Oak,No. 2,{n}\n" for name, inches, n in rows)
    )
    load = {"axle_load": "26 kip", "gauge": "72 in", "cu": "500 psf"}
    failing = matload.calculate(mat="Thin", yard=path, **load)
    remedies = remedies_for(failing, matload.read_yard(path))
    assert [each.fields["mat"] for each in remedies if "mat" in each.fields] == ["Thick"]
