"""Sets up Qt, with its fonts and paper sizes, for the window and for exports with no display."""

import os
import sys
from functools import cache
from importlib.resources import files
from pathlib import Path

from PySide6.QtGui import QFont, QFontDatabase, QPageSize
from PySide6.QtWidgets import QApplication

from matload.model.version import VERSION

FAMILY = "Inter"
_PAPERS = {"letter": QPageSize.PageSizeId.Letter, "a4": QPageSize.PageSizeId.A4}
_application: QApplication | None = None


def application(*, screen: bool) -> QApplication:
    """Starts Qt, once, and returns it. Without `screen` it needs no display."""
    global _application
    running = QApplication.instance()
    if not isinstance(running, QApplication):
        offscreen = not screen or os.environ.get("QT_QPA_PLATFORM") == "offscreen"
        if offscreen and sys.platform == "win32":
            # Off screen, Qt must be told where Windows keeps the fonts for letters that ours lacks.
            fonts = Path(os.environ.get("SYSTEMROOT", "C:/Windows"), "Fonts")
            os.environ.setdefault("QT_QPA_FONTDIR", str(fonts))
        # Kept here: Python would otherwise collect it while Qt still uses it.
        running = _application = QApplication(["matload", *["-platform", "offscreen"] * offscreen])
    running.setApplicationName("MatLoad")
    running.setApplicationVersion(VERSION)
    _load_fonts()
    return running


@cache
def _load_fonts() -> None:
    """Loads the bundled fonts once, so that a sheet breaks its lines alike on every computer."""
    for name in ("Inter-Regular.otf", "Inter-SemiBold.otf"):
        data = files("matload.resources").joinpath("fonts").joinpath(name).read_bytes()
        QFontDatabase.addApplicationFontFromData(data)


def font(pixels: int, *, bold: bool = False) -> QFont:
    """The bundled font, this many pixels high."""
    chosen = QFont(FAMILY)
    chosen.setPixelSize(pixels)
    chosen.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    return chosen


def page_size(paper: str) -> QPageSize:
    """Qt's page size for "letter" or "a4"."""
    return QPageSize(_PAPERS[paper])
