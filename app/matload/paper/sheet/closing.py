"""The end of a sheet: the author's remarks, the method, the sources, the signatures and a seal."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from matload.files.job import Project
from matload.language.locale import Locale
from matload.paper.layout.blocks import Block, beside, padded, ruled, stack
from matload.paper.layout.tables import GUTTER, bulleted, heading
from matload.paper.layout.text import SMALL, STRONG, Style, label, text
from matload.paper.layout.theme import PAPER
from matload.report.sheets.contents import Sheet, one_line, paragraphs
from matload.report.sheets.notes import Topic

_SEAL = 184.0  # a round seal of 45 mm fits, even on a page that is reduced
_SIGNATURE = 20.0
_FINE = Style(9)


def remarks(project: Project, locale: Locale, width: float) -> list[Block]:
    """The author's remarks under their heading. Empty if there are none."""
    blocks = [padded(text(each, width), 2.5) for each in paragraphs(project.remarks)]
    return [heading(locale.tr("Remarks"), width), *blocks] if blocks else []


def basis(sheet: Sheet, width: float) -> Block:
    """The method, the sources, and any doubts about those sources."""
    tr = sheet.locale.tr
    blocks = [heading(tr("Method"), width)]
    blocks += [padded(text(each.method, width, _FINE), 2.5) for each in sheet.wordings]
    doubts = [" ".join(each.notes[Topic.SOURCES]) for each in sheet.wordings]
    if sheet.sources or any(doubts):
        blocks += [heading(tr("Sources"), width), *bulleted(sheet.sources, width, SMALL)]
        blocks += [padded(text(each, width, _FINE), 2.5) for each in doubts if each]
    return stack(blocks)


def beside_the_seal(width: float) -> float:
    """The width that is left beside the box for the engineer's seal."""
    return width - _SEAL - GUTTER


def signed(above: Block, project: Project, locale: Locale, width: float) -> Block:
    """The block `above` over the signature lines, beside the box for the engineer's seal.

    `above` is as wide as `beside_the_seal`. A name that is not given leaves a blank line.
    """
    tr, room = locale.tr, beside_the_seal(width)
    across = (room - 2 * GUTTER / 2) / 3
    names = [
        (tr("Prepared by"), project.author),
        (tr("Checked by"), project.checker),
        (tr("Licence no."), project.licence),
    ]
    cells = [
        stack([text(role, across, SMALL), text(one_line(name), across, STRONG)])
        for role, name in names
    ]
    height = max(25.0, *(each.height for each in cells)) + _SIGNATURE
    lines = beside(
        *(
            (index * (across + GUTTER / 2), ruled(Block(height, cell.paint), across, PAPER.muted))
            for index, cell in enumerate(cells)
        )
    )
    left = stack([above, heading(tr("Signatures"), room), padded(lines, 3, 1)])
    seal = padded(_seal(tr("Seal")), max(left.height - _SEAL, 11))
    return beside((0, left), (width - _SEAL, seal))


def _seal(words: str) -> Block:
    def paint(painter: QPainter) -> None:
        painter.setPen(QPen(QColor(PAPER.muted), 0.6))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(QRectF(0, 0, _SEAL, _SEAL))
        label(painter, words, 5, 12, SMALL)

    return Block(_SEAL, paint)
