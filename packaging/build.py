"""Builds this system's download into dist/. Needs only Python 3.11 to 3.14, and NSIS on Windows.

python packaging/build.py
"""

import os
import platform
import shutil
import sys
import tarfile
import venv
from pathlib import Path

import macos
import windows
from common import BUILD, DIST, PACKAGING, ROOT, VERSION, run


def freeze() -> None:
    """From an install of its own, so that nothing of a developer's .venv slips in."""
    for folder in (BUILD, DIST):
        shutil.rmtree(folder, ignore_errors=True)
    venv.create(BUILD / "venv", with_pip=True, symlinks=os.name != "nt")
    python = BUILD / "venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    pins = ("--constraint", PACKAGING / "constraints.txt")
    run(python, "-m", "pip", "install", "--quiet", "--no-compile", *pins, f"{ROOT}[freeze]")
    folders = ("--workpath", BUILD / "pyinstaller", "--distpath", DIST)
    run(python, "-m", "PyInstaller", "--log-level=WARN", *folders, PACKAGING / "matload.spec")


def archive(folder: Path) -> Path:
    target = DIST / f"MatLoad-{VERSION}-linux-{platform.machine()}.tar.gz"
    with tarfile.open(target, "w:gz", compresslevel=6) as tar:
        tar.add(folder, folder.name)
    return target


def megabytes(path: Path) -> str:
    files = (each for each in (path, *path.rglob("*")) if each.is_file() and not each.is_symlink())
    return f"{sum(each.stat().st_size for each in files) / 1e6:.1f} MB"


def main() -> None:
    frozen = DIST / "MatLoad"
    if sys.platform == "darwin":
        with macos.signing_keychain():
            freeze()
            download = macos.disk_image(DIST / "MatLoad.app")
    else:
        freeze()
        download = windows.installer(frozen) if sys.platform == "win32" else archive(frozen)
    print(f"{download}: {megabytes(download)} to download, {megabytes(frozen)} installed")


if __name__ == "__main__":
    main()
