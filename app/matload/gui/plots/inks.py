"""Pens and translucent fills for the plots."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPen


def pen(colour: str | QColor, width: float = 1.0, *, dashed: bool = False) -> QPen:
    """Returns a pen whose width is in pixels, whatever the plot's scale."""
    made = QPen(QColor(colour), width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    made.setCosmetic(True)
    return made


def wash(colour: str, alpha: int = 45) -> QColor:
    """Returns the colour made translucent: `alpha` runs from 0, clear, to 255."""
    made = QColor(colour)
    made.setAlpha(alpha)
    return made
