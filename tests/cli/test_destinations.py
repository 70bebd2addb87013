"""No command writes over what it reads."""

import os
from contextlib import suppress
from pathlib import Path

import pytest
from PySide6.QtGui import QImage

from matload.files.job import Job, Project, SavedCase, SavedMachine
from matload.jobs.job_file import open_job, save_job

MAT = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "soil": "SGM-3", "case": "2"}
LISTS = {"yard": "yard.csv", "fleet": "fleet.csv", "areas": "areas.csv"}
TEXTS = {
    "yard.csv": "name,length (ft),thickness (in),species,grade\nOak,16,12,White Oak,No. 1\n",
    "fleet.csv": "name,preset\nDigger,cat-320\n",
    "areas.csv": "name,length (ft),width (ft),ground\nRoad,100,16,stiff clay\n",
    "b.csv": "mat,soil,case\nOak,SGM-3,2\n",
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (folder := tmp_path / "work").mkdir()
    monkeypatch.chdir(folder)
    for name, text in TEXTS.items():
        Path(name).write_text(text)
    logo = QImage(8, 8, QImage.Format.Format_RGB32)
    logo.fill(0)
    logo.save("logo.png")
    save_job(Job((SavedCase(MAT),)), Path("a.matload"))
    return folder


def contents():
    return {each.name: each.read_bytes() for each in Path().iterdir() if each.is_file()}


def spelled(how, name, extension):
    if how == "roundabout":
        return Path.cwd() / ".." / "work" / name
    link = f"link{extension}"
    with suppress(OSError):
        how(name, link)
    if not os.path.lexists(link):  # Wine reports a link that it did not make
        pytest.skip("no link can be made here")
    return link


@pytest.mark.parametrize("how", ["roundabout", os.symlink, os.link])
@pytest.mark.parametrize(
    ("words", "fields", "output", "source"),
    [
        (["batch", "b.csv"], {"yard": "yard.csv"}, "output.csv", "yard.csv"),
        (["batch", "b.csv"], {"yard": "yard.csv"}, "output.csv", "b.csv"),
        (["table"], MAT | {"yard": "yard.csv"}, "output.csv", "yard.csv"),
        (["table"], MAT | {"logo": "logo.png"}, "output.pdf", "logo.png"),
        (["calc"], MAT | {"logo": "logo.png"}, "export.png", "logo.png"),
        (["calc"], MAT | {"yard": "yard.csv"}, "save.matload", "yard.csv"),
        (["calc"], {"job": "a.matload"}, "export.pdf", "a.matload"),
        (["bid"], LISTS | {"logo": "logo.png"}, "output.png", "logo.png"),
        (["bid"], LISTS, "save.matload", "areas.csv"),
        (["bid", "a.matload"], LISTS, "output.xlsx", "a.matload"),
    ],
)
def test_an_input_is_refused_as_an_output(command, words, fields, output, source, how):
    flag, extension = Path(output).stem, Path(output).suffix
    path = spelled(how, source, extension)
    before = contents()
    outcome = command(*words, **fields, **{flag: path})
    assert (outcome.status, Path(path).name in outcome.err) == (2, True)
    assert contents() == before


def test_a_sheet_is_not_written_over_by_what_was_read_from_it(command):
    command("calc", export="a.png", **MAT)
    link, before = spelled(os.symlink, "a.png", ".matload"), contents()
    for output in ({"export": "a.png"}, {"save": link}):
        assert "read from" in command("calc", job="a.png", length="20 ft", **output).err
    assert contents() == before


def test_two_outputs_do_not_share_a_file_that_is_still_to_be_written(command):
    link, before = spelled(os.symlink, "new.pdf", ".matload"), contents()
    assert "two outputs" in command("bid", output=["new.pdf", "../work/new.pdf"], **LISTS).err
    assert "deux sorties" in command("calc", export="new.pdf", save=link, language="fr", **MAT).err
    assert contents() == before


def test_saving_to_the_job_that_was_opened_keeps_the_rest_of_it(command):
    cases = SavedCase(MAT | {"name": "Gate"}), SavedCase(MAT | {"length": "20 ft"})
    machines = (SavedMachine("Ours", {"case": "tracked"}),)
    save_job(Job(cases, Project("Quay"), machines=machines), path := Path("a.matload"))
    command("bid", path, save=path, **LISTS)
    bid = open_job(path).bid
    assert command("calc", job=path, save=path, thickness="7.5 in").status == 0
    job = open_job(path)
    assert job.cases[0].fields == cases[0].fields | {"thickness": "7.5 in"}
    assert (job.cases[1], job.machines, job.project.name) == (cases[1], machines, "Quay")
    assert (job.bid, len(bid.areas)) == (bid, 1)
