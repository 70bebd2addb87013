"""The manual, read from the files that ship with the program."""

from importlib.resources import files

from PySide6.QtCore import QByteArray, Qt, QUrl
from PySide6.QtGui import QImage, QKeySequence, QShortcut, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QTextBrowser, QWidget

from matload.language.locale import Locale

USER_GUIDES = {"en": "user-guide.md", "fr": "guide-utilisateur.md"}
_PICTURE_WIDTH = 860


class Manual(QTextBrowser):
    """The window that shows the manual."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowFlag(Qt.WindowType.Window)
        self.setOpenExternalLinks(False)
        self.resize(940, 680)
        QShortcut(QKeySequence.StandardKey.Cancel, self).activated.connect(self.close)
        self.sourceChanged.connect(self._lay_out)

    def show_page(self, name: str, locale: Locale) -> None:
        self.setWindowTitle(locale.tr("MatLoad manual"))
        self.setAccessibleName(self.windowTitle())
        self.setSource(QUrl.fromLocalFile(str(files("matload.docs").joinpath(name))))
        self.show()
        self.raise_()

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Scales wide pictures smoothly. Qt's own scaling would make their text unreadable."""
        found = super().loadResource(kind, name)
        if kind != QTextDocument.ResourceType.ImageResource or not isinstance(found, QByteArray):
            return found
        picture, ratio = QImage.fromData(found), self.devicePixelRatioF()
        if picture.width() > _PICTURE_WIDTH:
            smooth = Qt.TransformationMode.SmoothTransformation
            picture = picture.scaledToWidth(round(_PICTURE_WIDTH * ratio), smooth)
            picture.setDevicePixelRatio(ratio)
        return picture

    def _lay_out(self) -> None:
        """Adds margins to the page, its tables and its paragraphs, since Markdown has none."""
        document = self.document()
        document.setDocumentMargin(24)
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                table = frame.format()
                table.setCellPadding(5)
                table.setTopMargin(10)
                frame.setFormat(table)
        block = document.begin()
        while block.isValid():
            cursor, spacing = QTextCursor(block), block.blockFormat()
            if not cursor.currentTable() and not spacing.nonBreakableLines():
                spacing.setTopMargin(
                    22 if spacing.headingLevel() else 5 if block.textList() else 10
                )
                cursor.setBlockFormat(spacing)
            block = block.next()
