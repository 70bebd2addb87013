"""Rich text that changes at each frame, mostly by a figure or two."""

import re
from html import unescape

from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QTextBrowser

_TAG = re.compile(r"(<[^>]*>)")
_BETWEEN_BLOCKS = re.compile("[\u2029\ufdd0\ufdd1]*")
# HTML would close up these spaces, and Qt counts an emoji as two letters.
_NOT_AS_WRITTEN = re.compile("  |[\t\n\r\U00010000-\U0010ffff]")


class SteadyText(QTextBrowser):
    """While the tags stay the same, only the words that changed are set again."""

    def __init__(self) -> None:
        super().__init__()
        self._tags: list[str] = []
        self._texts: list[str] = []  # before, between and after the tags

    def show_html(self, html: str) -> None:
        parts = _TAG.split(html)
        tags, texts = parts[1::2], list(map(unescape, parts[0::2]))
        if tags != self._tags or (texts != self._texts and not self._reword(texts)):
            scrolled = self.verticalScrollBar().value()
            self.setHtml(html)
            self.verticalScrollBar().setValue(scrolled)
        self._tags, self._texts = tags, texts

    def _reword(self, texts: list[str]) -> bool:
        """False, with nothing changed, unless each old text is found just where it should be."""
        shown, place, changes = self.document().toRawText(), 0, []
        if len(texts) != len(self._texts) or _NOT_AS_WRITTEN.search("".join([shown, *texts])):
            return False
        for tag, old, new in zip(["", *self._tags], self._texts, texts, strict=True):
            # The keyboard could no longer reach a link that was reworded.
            if bool(old) != bool(new) or (old != new and tag.startswith("<a ")):
                return False
            if old and (gap := _BETWEEN_BLOCKS.match(shown, place)):
                if not shown.startswith(old, gap.end()):
                    return False
                place = gap.end() + len(old)
                if new != old:
                    changes.append((gap.end(), place, new))
        cursor = QTextCursor(self.document())
        cursor.beginEditBlock()
        for start, end, new in reversed(changes):
            cursor.setPosition(start)
            cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
            cursor.insertText(new, cursor.charFormat())
        cursor.endEditBlock()
        return True
