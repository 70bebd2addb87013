"""Questions and messages. Their text is always plain."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QInputDialog, QMessageBox, QWidget

from matload.fields.echo import error_text
from matload.files.destinations import check_destinations
from matload.gui.settings import Settings
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.notes import InputError

Button = QMessageBox.StandardButton
Icon = QMessageBox.Icon
_KINDS = {
    ".matload": marked("MatLoad job"),
    ".pdf": marked("PDF document"),
    ".png": marked("PNG picture"),
    ".xlsx": marked("Excel workbook"),
    ".csv": marked("CSV file"),
}


def ask(
    parent: QWidget | None,
    text: str,
    buttons: Button,
    icon: Icon = Icon.Question,
    labels: Mapping[Button, str] | None = None,
) -> Button:
    """Asks a question, and returns the button pressed.

    `labels` renames buttons. Enter presses the first of them.
    """
    box = QMessageBox(icon, "MatLoad", "", buttons, parent)
    for button, label in reversed(list((labels or {}).items())):
        box.button(button).setText(label)
        box.setDefaultButton(button)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText(text)
    answer = Button(box.exec())
    box.deleteLater()
    return answer


def warn(parent: QWidget | None, text: str) -> None:
    """Shows a warning, and waits until it is closed."""
    ask(parent, text, Button.Ok, Icon.Warning)


def ask_text(parent: QWidget, label: str, text: str) -> str | None:
    """Asks for a line of text. Returns None if the user cancels."""
    answer, accepted = QInputDialog.getText(parent, "MatLoad", label, text=text)
    return answer.strip() if accepted else None


def _folder() -> Path:
    return Path(Settings().text("folder") or Path.home())


def file_to_open(parent: QWidget, title: str, kinds: str) -> Path | None:
    """Asks for a file to open. Returns None if the user cancels."""
    name, _ = QFileDialog.getOpenFileName(parent, title, str(_folder()), kinds)
    if not name:
        return None
    Settings().put(folder=str(Path(name).parent))
    return Path(name)


def may_write(parent: QWidget, locale: Locale, path: Path, inputs: Iterable[Path]) -> bool:
    """Refuses, with a message, to write over a file that the work was read from."""
    try:
        check_destinations([path], inputs)
    except InputError as error:
        warn(parent, error_text(error, locale))
        return False
    return True


def file_to_save(
    parent: QWidget, locale: Locale, title: str, stem: str, *extensions: str
) -> Path | None:
    """Asks where to save, and adds the extension even to a name such as "Mat 5.5 in"."""
    kinds = {f"{locale.tr(_KINDS[each])} (*{each})": each for each in extensions}
    stem = re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", " ".join(stem.split()))[:80]
    path = _folder() / f"{stem}{extensions[0]}"
    while True:
        name, kind = QFileDialog.getSaveFileName(parent, title, str(path), ";;".join(kinds))
        if not name:
            return None
        path = Path(name)
        if path.suffix.lower() in extensions:
            break
        path = path.with_name(path.name + kinds.get(kind, extensions[0]))
        # If that exists, go round again: the dialog has not asked about replacing it.
        if not os.path.lexists(path):
            break
    Settings().put(folder=str(path.parent))
    return path
