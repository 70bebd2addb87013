"""What a tab gives when it is exported, printed or copied."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtGui import QImage
from PySide6.QtPrintSupport import QPrinter

from matload.gui.view import View
from matload.model.progress import Task
from matload.paper.layout.pages import SheetOptions


class Handout(NamedTuple):
    """The ways to export, copy and print what a tab shows.

    `title` is translated, and `stem` is the suggested file name. `write` runs in a worker process,
    so it must pickle; the other calls run on a thread.
    """

    title: str
    stem: str
    extensions: tuple[str, ...]
    write: Callable[[SheetOptions, Path], Task[None]]
    picture: Callable[[SheetOptions], QImage] | None = None
    print_on: Callable[[SheetOptions, QPrinter], None] | None = None
    caution: str = ""  # a warning to show after the export
    screenshot: Callable[[SheetOptions], bytes] | None = None  # a PNG; only for a calculation


class HandoutView(View):
    """A tab that shows something other than the current calculation.

    It emits the document's `handout_changed` when it gains or loses its handout.
    """

    def handout(self) -> Handout | None:
        """The tab's export actions, or None while it has no finished result."""
        raise NotImplementedError
