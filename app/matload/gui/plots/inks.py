"""Pens and washes for the plots. Each is made once and shared, so none may be changed."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen


@cache
def pen(colour: str, width: float = 1.0, *, dashed: bool = False) -> QPen:
    made = QPen(QColor(colour), width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    made.setCosmetic(True)
    return made


@cache
def wash(colour: str, alpha: int = 45) -> QColor:
    made = QColor(colour)
    made.setAlpha(alpha)
    return made


@cache
def solid_wash(colour: str, paper: str) -> QColor:
    """What a wash looks like on bare paper. It is much quicker to paint."""
    over, under = wash(colour), QColor(paper)
    share = over.alphaF()
    return QColor.fromRgbF(
        share * over.redF() + (1 - share) * under.redF(),
        share * over.greenF() + (1 - share) * under.greenF(),
        share * over.blueF() + (1 - share) * under.blueF(),
    )
