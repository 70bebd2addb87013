import os
import sys
import tempfile
from gettext import NullTranslations
from math import nan
from pathlib import Path

import pytest

from matload.cli import installation_checks, self_test
from matload.cli.worked_examples import EXAMPLES


def only(monkeypatch, *codes, examples=()):
    monkeypatch.setattr(self_test, "EXAMPLES", examples)
    monkeypatch.setattr(
        self_test, "CHECKS", {code: installation_checks.CHECKS[code] for code in codes}
    )


def test_this_installation_passes_and_leaves_nothing_behind(qapp, command, monkeypatch, tmp_path):
    home = os.environ["MATLOAD_HOME"]
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    outcome = command("self-test", "--json")
    assert [check for check in outcome.json["checks"] if not check["passes"]] == []
    assert {"plank", "french", "window", "manual", "png", "pdf", "xlsx"} <= {
        check["code"] for check in outcome.json["checks"]
    }
    assert (outcome.status, outcome.json["passes"]) == (0, True)
    assert os.environ["MATLOAD_HOME"] == home
    assert list(Path.cwd().iterdir()) == []


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.code)
def test_an_answer_two_percent_high_fails(command, monkeypatch, example):
    only(monkeypatch, examples=[example._replace(read=lambda result: 1.02 * example.read(result))])
    outcome = command("self-test")
    assert outcome.status == 1
    assert outcome.out.startswith("FAILED")


@pytest.mark.parametrize("answer", [None, nan])
def test_no_answer_fails(command, monkeypatch, answer):
    only(monkeypatch, examples=[EXAMPLES[0]._replace(read=lambda result: answer)])
    assert command("self-test", "--json").json["passes"] is False


def test_missing_french_fails(command, monkeypatch):
    only(monkeypatch, "english", "french")
    monkeypatch.setattr("matload.language.locale.translations", lambda language: NullTranslations())
    assert [check["passes"] for check in command("self-test", "--json").json["checks"]] == [
        True,
        False,
    ]


def test_a_missing_library_fails_its_check_and_the_rest_still_run(command, monkeypatch):
    only(monkeypatch, "xlsx", "english")
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    outcome = command("self-test", language="fr")
    first, second, last = outcome.out.splitlines()
    assert outcome.status == 1
    assert first.startswith("ÉCHEC") and "openpyxl" in first
    assert second.startswith("OK")
    assert "1 des 2" in last


def test_a_missing_picture_of_the_manual_is_named(command, monkeypatch, tmp_path):
    only(monkeypatch, "manual")
    (tmp_path / "user-guide.md").write_text("![The window](images/gone.png)")
    monkeypatch.setattr(installation_checks, "files", lambda package: tmp_path)
    assert "images/gone.png is missing" in command("self-test").out
