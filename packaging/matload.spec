"""The one PyInstaller spec, for Windows, macOS and Linux. build.py runs it."""

import sys
from importlib.metadata import files as files_of

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE
from PyInstaller.utils.hooks import collect_data_files, collect_submodules

sys.path.insert(0, globals()["SPECPATH"])

import icons
import licences
import macos
import pruning
import windows
from common import GENERATED, ICNS, ICO, NOTICES, PACKAGING, VERSION

ON_MAC, ON_WINDOWS = sys.platform == "darwin", sys.platform == "win32"

GENERATED.mkdir(parents=True, exist_ok=True)
ICO.write_bytes(icons.ico())
ICNS.write_bytes(icons.icns())
NOTICES.write_text(licences.notices(), encoding="utf-8")

ours = collect_submodules("matload", on_error="raise")
# chardet is compiled, which hides its imports, and one of its modules lies outside its package.
shared = [each.name.split(".")[0] for each in files_of("chardet") if "__mypyc" in each.parts[0]]
chardet = [*collect_submodules("chardet"), *shared]
analysis = Analysis(
    [str(PACKAGING / "entry.py")],
    # Commands and panels are imported by name, and so is OpenGL by pyqtgraph.
    hiddenimports=[*ours, *chardet, "PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"],
    datas=[
        *collect_data_files("matload"),
        *collect_data_files("chardet"),
        *collect_data_files("pint"),
        (str(NOTICES), "."),
        *(macos.localizations() if ON_MAC else ()),
    ],
    hookspath=[str(PACKAGING / "hooks")],
    excludes=list(pruning.UNUSED_MODULES),
)
# PyInstaller passes over a module that does not compile.
if left_out := set(ours) - {name for name, *_ in analysis.pure}:
    sys.exit(f"Could not freeze {', '.join(sorted(left_out))}.")
modules = PYZ(analysis.pure)


def program(name, *, console):
    return EXE(
        modules,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=str(ICO) if ON_WINDOWS else None,
        version=windows.version_resource(name) if ON_WINDOWS else None,
        codesign_identity=macos.identity(),
        entitlements_file=str(PACKAGING / "entitlements.plist"),
    )


# Windows needs a program of each kind, and would take MatLoad.exe and matload.exe for one file.
programs = [program("matload", console=not ON_MAC)]
if not ON_MAC:
    programs.append(program("matloadw", console=False))

files = [each for each in (*analysis.binaries, *analysis.datas) if pruning.is_used(each[0])]
folder = COLLECT(*programs, files, name="MatLoad")

if ON_MAC:
    BUNDLE(
        folder,
        name="MatLoad.app",
        icon=str(ICNS),
        bundle_identifier=macos.IDENTIFIER,
        version=VERSION,
        info_plist=macos.INFO,
    )
