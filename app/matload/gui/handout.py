"""What a tab gives when it is exported, printed or copied."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtGui import QImage

from matload.gui.view import View
from matload.model.progress import Task

if TYPE_CHECKING:
    from PySide6.QtPrintSupport import QPrinter

    from matload.paper.layout.pages import SheetOptions


class Handout(NamedTuple):
    """`title` is translated, and `stem` names its file. The calls run off the window's thread."""

    title: str
    stem: str
    extensions: tuple[str, ...]
    write: Callable[["SheetOptions", Path], Task[None]]
    picture: Callable[["SheetOptions"], QImage] | None = None
    print_on: Callable[["SheetOptions", "QPrinter"], None] | None = None
    caution: str = ""  # told once it is exported


class HandoutView(View):
    """A tab that shows something other than the current calculation.

    It emits the document's `handout_changed` when it gains or loses its handout.
    """

    def handout(self) -> Handout | None:
        """None while there is nothing whole to hand out."""
        raise NotImplementedError
