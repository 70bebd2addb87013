"""Opens the window, and logs any unexpected error."""

import logging
import signal
import sys
from collections.abc import Callable
from importlib.resources import files
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from matload.gui.settings import home
from matload.gui.shell.appearance import starting_locale
from matload.gui.shell.recovery import abandoned_work
from matload.gui.shell.window import MainWindow
from matload.gui.widgets import dialogs
from matload.model.version import VERSION
from matload.paper.layout.application import application
from matload.workers import used_by_window

_LOG_BYTES = 1_000_000


def log_path() -> Path:
    """Returns the file in which unexpected errors are logged."""
    return home() / "matload.log"


def report_errors(tell: Callable[[Path], object]) -> None:
    """Logs each unexpected error from now on, and calls `tell` with the log's path."""
    log = logging.getLogger("matload")
    for old in list(log.handlers):
        log.removeHandler(old)
        old.close()
    handler = RotatingFileHandler(
        log_path(), maxBytes=_LOG_BYTES, backupCount=1, encoding="utf-8", delay=True
    )
    handler.setFormatter(logging.Formatter(f"%(asctime)s MatLoad {VERSION} %(message)s"))
    log.addHandler(handler)
    telling = False

    def on_error(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        nonlocal telling
        try:
            log.error("Unexpected error", exc_info=(kind, error, trace))
        except OSError:
            sys.__excepthook__(kind, error, trace)
        if not telling:  # an error in painting would otherwise open dialogs without end
            telling = True
            try:
                tell(log_path())
            finally:
                telling = False

    sys.excepthook = on_error


# References to the open windows, so that Python does not garbage-collect them.
_open_windows: list[MainWindow] = []


def open_window(
    job_path: Path | None = None, language: str | None = None, units: str | None = None
) -> MainWindow:
    """Opens a window, and recovers any work that a crash left.

    That work opens in this window if no job was asked for, and otherwise in another.
    """
    locale, abandoned = starting_locale(language, units), abandoned_work()
    window = MainWindow(locale, abandoned.pop() if abandoned and job_path is None else None)
    window.show()
    for each in abandoned:
        _open_windows.append(MainWindow(locale, each))
        _open_windows[-1].show()
    if job_path is not None:
        window.open_file(job_path)
    return window


def front_window() -> MainWindow | None:
    """Returns the active window, or else any that is still open."""
    windows = (each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow))
    still_open = (each for each in windows if each.isVisible())
    return max(still_open, key=MainWindow.isActiveWindow, default=None)


class FinderFiles(QObject):
    """macOS passes files to a running program as events."""

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QFileOpenEvent):
            return False
        if window := front_window():
            window.open_file(Path(event.file()))
        else:
            _open_windows.append(open_window(Path(event.file())))
        return True


def run_window(job_path: Path | None, language: str | None, units: str | None) -> int:
    """Runs the program until its last window closes, and returns the exit status."""
    running = application(screen=True)
    running.setWindowIcon(QIcon(str(files("matload.resources").joinpath("icon.svg"))))
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop never lets Python's handler run
    report_errors(_report_error)
    with used_by_window():
        _open_windows.append(open_window(job_path, language, units))
        if running.platformName() == "cocoa":
            running.installEventFilter(FinderFiles(running))
        return running.exec()


def _report_error(log: Path) -> None:
    if window := front_window():
        window.report_error(log)
    else:
        _say_not_started(log)


def _say_not_started(log: Path) -> None:
    dialogs.warn(
        None,
        starting_locale().tr("MatLoad could not start. The details are in {log}", log=str(log)),
    )
