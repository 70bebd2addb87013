import subprocess
import sys

import pytest

import run


class Commands(list):
    """Stands in for venv and pip."""

    pip_status = 0
    has_python = False

    def __call__(self, command, **options):
        if "-c" in command:
            return subprocess.CompletedProcess(command, 0 if self.has_python else 1)
        self.append("venv" if "venv" in command else command[-1])
        if "venv" in command:
            command[-1].mkdir(exist_ok=True)
            self.has_python = True
        return subprocess.CompletedProcess(command, self.pip_status if "pip" in command else 0)


@pytest.fixture
def commands(monkeypatch, tmp_path):
    (tmp_path / "pyproject.toml").write_text("first")
    monkeypatch.setattr(subprocess, "run", commands := Commands())
    return commands


def test_sets_up_once_and_again_when_pyproject_changes(commands, tmp_path):
    run.set_up(tmp_path, tests=False)
    run.set_up(tmp_path, tests=False)
    assert commands == ["venv", "."]
    (tmp_path / "pyproject.toml").write_text("second")
    run.set_up(tmp_path, tests=False)
    assert commands == ["venv", ".", "."]


@pytest.mark.parametrize(
    ("order", "installs"), [((False, True, True), [".", ".[test]"]), ((True, False), [".[test]"])]
)
def test_test_tools_are_installed_only_for_tests(commands, tmp_path, order, installs):
    for tests in order:
        run.set_up(tmp_path, tests=tests)
    assert commands == ["venv", *installs]


def test_a_failed_install_is_tried_again(commands, tmp_path):
    commands.pip_status = 1
    with pytest.raises(SystemExit, match="could not be installed"):
        run.set_up(tmp_path, tests=False)
    commands.pip_status = 0
    run.set_up(tmp_path, tests=False)
    assert commands == ["venv", ".", "."]


def test_a_venv_whose_python_is_gone_is_made_again(commands, tmp_path):
    run.set_up(tmp_path, tests=False)
    commands.has_python = False
    run.set_up(tmp_path, tests=False)
    assert commands == ["venv", ".", "venv", "."]


def test_names_the_packages_that_linux_lacks(monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.delenv("QT_QPA_PLATFORM")
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    monkeypatch.setattr(
        run, "loads", lambda name: name not in ("libEGL.so.1", "libxcb-cursor.so.0")
    )
    with pytest.raises(SystemExit, match="apt-get install libegl1 libxcb-cursor0\n"):
        run.main([])
    with pytest.raises(SystemExit, match="apt-get install libegl1\n"):
        run.main(["test"])
    monkeypatch.setattr(sys, "platform", "win32")
    assert run.library_advice(screen=True) == ""


@pytest.mark.parametrize(
    ("system", "minor", "works"),
    [("darwin", 14, True), ("darwin", 15, False), ("win32", 15, True), ("win32", 10, False)],
)
def test_a_python_that_qt_has_no_wheel_for_is_named_first(monkeypatch, system, minor, works):
    with monkeypatch.context() as patched:
        patched.setattr(sys, "platform", system)
        patched.setattr(sys, "version_info", (3, minor, 2))
        patched.setattr(run, "set_up", lambda *_, **__: sys.exit("setting up"))
        with pytest.raises(SystemExit) as stopped:
            run.main([])
    newest = "3.14" if system == "darwin" else "3.15"
    advice = f"MatLoad needs Python 3.11 to {newest} on this system. This is 3.{minor}."
    assert str(stopped.value) == ("setting up" if works else advice)
