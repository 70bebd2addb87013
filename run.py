"""Sets MatLoad up in .venv, and runs it. Needs only Python 3.11 to 3.15, or to 3.14 on a Mac.

python run.py              opens the window
python run.py calc ...     runs any other matload command
python run.py test ...     runs the tests
"""

from __future__ import annotations

import ctypes
import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
# The versions that PySide6 has wheels for. A Mac's is held back: see pyproject.toml.
OLDEST_PYTHON, NEWEST_PYTHON, NEWEST_ON_A_MAC = (3, 11), (3, 15), (3, 14)

# What Qt's wheels leave to a Linux system, each with its Debian or Ubuntu package.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
X11_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)  # standard output is the command's, as for --json


def succeeds(*command: str | Path) -> bool:
    try:
        return subprocess.run(command, capture_output=True).returncode == 0
    except OSError:
        return False


def newest_python() -> tuple[int, int]:
    return NEWEST_ON_A_MAC if sys.platform == "darwin" else NEWEST_PYTHON


def python_advice() -> str:
    """Which Python to use, or nothing if this one is known to work."""
    if OLDEST_PYTHON <= sys.version_info[:2] <= newest_python():
        return ""
    versions = (OLDEST_PYTHON, newest_python(), sys.version_info[:2])
    oldest, newest, this = (f"{major}.{minor}" for major, minor in versions)
    return f"MatLoad needs Python {oldest} to {newest} on this system. This is {this}."


def set_up(root: Path, *, tests: bool) -> Path:
    """Returns the Python of a .venv that holds what pyproject.toml asks for."""
    folder = root / ".venv"
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = folder / ("matload-test.stamp" if tests else "matload.stamp")
    # An editable install points at this folder, so a moved checkout is installed again.
    wanted = hashlib.sha256(os.fsencode(root) + (root / "pyproject.toml").read_bytes()).digest()
    if stamp.is_file() and stamp.read_bytes() == wanted and succeeds(python, "-c", ""):
        return python

    say(f"Setting up {folder}. This needs the network, and takes a minute or two.")
    known = f"{OLDEST_PYTHON} <= sys.version_info[:2] <= {newest_python()}"
    usable = f"import sys, pip; sys.exit(not {known})"
    if not succeeds(python, "-c", usable):
        made = subprocess.run([sys.executable, "-m", "venv", "--clear", folder], stdout=2)
        if made.returncode:
            sys.exit(f"{folder} could not be made. Debian and Ubuntu need python3-venv for it.")
    install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable"]
    if subprocess.run([python, *install, ".[test]" if tests else "."], cwd=root).returncode:
        sys.exit("The libraries could not be installed: see above. Run this again to retry.")
    for each in {stamp, folder / "matload.stamp"}:
        each.write_bytes(wanted)
    return python


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def library_advice(*, screen: bool) -> str:
    """What to install for Qt to start on this Linux, or nothing."""
    if not sys.platform.startswith("linux"):
        return ""
    default = "wayland" if "WAYLAND_DISPLAY" in os.environ else "xcb"
    on_x11 = screen and os.environ.get("QT_QPA_PLATFORM", default) == "xcb"
    needed = {**QT_LIBRARIES, **(X11_LIBRARIES if on_x11 else {})}
    missing = [library for library in needed if not loads(library)]
    if not missing:
        return ""
    return (
        f"Qt needs system libraries that are not installed: {', '.join(missing)}.\n"
        "On Debian or Ubuntu, run this and then try again:\n\n"
        f"    sudo apt-get install {' '.join(needed[library] for library in missing)}\n"
    )


def main(words: list[str]) -> int:
    if advice := python_advice():
        sys.exit(advice)
    tests = words[:1] == ["test"]
    if tests or not words:
        advice = library_advice(screen=not tests)
        if advice:
            sys.exit(advice)
    python = set_up(ROOT, tests=tests)
    if tests:
        return subprocess.call([python, "-m", "pytest", "-n", "auto", *words[1:]], cwd=ROOT)
    status = subprocess.call([python, "-P", "-m", "matload", *words])
    # Most commands need no Qt, so they hear of its libraries only after a failure.
    if status not in (0, 2):
        advice = library_advice(screen=True)
        if advice:
            say(advice)
    return status


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
