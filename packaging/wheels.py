"""Checks that all that the installers are built from has wheels for Windows and both Macs,
and that no binary in the Macs' wheels needs a later macOS than we claim.

pip reads environment markers for the computer that it runs on, whatever --platform says, and would
miss what only Windows or macOS needs. So dependencies are followed here, a level at a time.
"""

import json
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from packaging.utils import canonicalize_name
from packaging.version import Version

from binaries import macos_needed
from common import PACKAGING, ROOT, run
from dependencies import applying
from macos import OLDEST_MACOS

PYTHON = "3.14"  # as in the workflow and the Wine scripts
_MARKERS = ("sys_platform", "os_name", "platform_system", "platform_machine")
# From these tags pip also takes wheels for an older macOS, and universal2 ones.
_MAC = f"macosx_{OLDEST_MACOS.replace('.', '_')}"
SYSTEMS = {
    tag: dict(zip(_MARKERS, values, strict=True))
    | {"python_version": PYTHON, "python_full_version": f"{PYTHON}.0"}
    for tag, values in {
        "win_amd64": ("win32", "nt", "Windows", "AMD64"),
        f"{_MAC}_arm64": ("darwin", "posix", "Darwin", "arm64"),
        f"{_MAC}_x86_64": ("darwin", "posix", "Darwin", "x86_64"),
    }.items()
}


def find_wheels(requirements: Sequence[str], tag: str) -> list[Mapping[str, Any]]:
    """The metadata of each requirement's wheel. Exits if one has none."""
    with tempfile.TemporaryDirectory() as unused:
        command = [
            *(sys.executable, "-m", "pip", "install", "--quiet", "--dry-run", "--report=-"),
            *("--no-deps", "--ignore-installed", "--only-binary=:all:", f"--target={unused}"),
            *(f"--platform={tag}", f"--python-version={PYTHON}"),
            *(f"--constraint={PACKAGING / 'constraints.txt'}", *requirements),
        ]
        pip = subprocess.run(command, capture_output=True, encoding="utf-8")
    if pip.returncode:
        sys.exit(f"A wheel is missing for {tag}:\n{pip.stderr}")
    return [each["metadata"] for each in json.loads(pip.stdout)["install"]]


def all_wheels(lines: Sequence[str], tag: str) -> Iterator[str]:
    asked: set[str] = set()
    while level := {
        f"{canonicalize_name(each.name)}{each.specifier}" for each in applying(lines, SYSTEMS[tag])
    }.difference(asked):
        asked |= level
        found = find_wheels(sorted(level), tag)
        yield from (f"{each['name']} {each['version']}" for each in found)
        lines = [line for each in found for line in each.get("requires_dist", ())]


def too_new(wheel: Path) -> str:
    """A complaint, or nothing. A wheel's name may claim an older macOS than its binaries do."""
    oldest = Version(OLDEST_MACOS)
    late = {name: needed for name, needed in macos_needed(wheel) if needed > oldest}
    if not late:
        return ""
    name = max(late, key=late.__getitem__)
    return f"{wheel.name}: {name} needs macOS {late[name]}, and we claim {oldest}."


def check_binaries(found: Sequence[str], tag: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        run(
            *(sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", f"--dest={folder}"),
            *("--only-binary=:all:", f"--platform={tag}", f"--python-version={PYTHON}"),
            *(each.replace(" ", "==") for each in found),
        )
        if complaints := "\n".join(filter(None, map(too_new, Path(folder).glob("*.whl")))):
            sys.exit(complaints)


def main() -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lines = [*project["dependencies"], *project["optional-dependencies"]["freeze"]]
    for tag in SYSTEMS:
        found = sorted(set(all_wheels(lines, tag)), key=str.lower)
        print(f"{tag}: {', '.join(found)}")
        if tag.startswith(_MAC):
            check_binaries(found, tag)


if __name__ == "__main__":
    main()
