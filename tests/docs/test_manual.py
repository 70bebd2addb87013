"""The manual's links lead somewhere, its examples run, and it leaves no field out."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

import matload
from matload.fields.field_list import ALL_FIELDS

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), anchor


@pytest.mark.parametrize(
    "page",
    [PAGES[0], DOCS / "command-line.md", DOCS / "tables-and-batches.md"],
    ids=lambda page: page.name,
)
def test_commands_run_as_printed(page, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = page.read_text("utf-8").replace("\\\n", " ")
    lines = re.findall(r"^    matload (.*)", text, re.MULTILINE)
    assert {command(*shlex.split(line)).status for line in lines} == {0}


def test_the_python_example_runs_as_printed():
    outcome = doctest.testfile(str(DOCS / "api.md"), module_relative=False, encoding="utf-8")
    assert (outcome.failed, outcome.attempted > 0) == (0, True)


def test_every_field_and_public_name_is_documented():
    fields, api = ((DOCS / name).read_text("utf-8") for name in ("command-line.md", "api.md"))
    assert [name for name in ALL_FIELDS if f"`{name}`" not in fields] == []
    assert [name for name in matload.__all__ if f"`{name}" not in api] == []
