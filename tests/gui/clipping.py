"""Finds text that does not fit where it is shown."""

from itertools import pairwise

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPicture
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QComboBox,
    QLabel,
    QLineEdit,
    QStyle,
    QStyleOptionComboBox,
    QTabBar,
    QTableView,
    QWidget,
)

# What a text editor keeps clear inside its frame and padding.
_EDITOR_MARGINS = 14


def clipped_in(window, may_scroll=()):
    """A line for each fault. Widgets of the kinds in `may_scroll` hold more than any screen."""
    found = []
    for widget in window.findChildren(QWidget):
        if widget.isVisible() and widget.window() is window:
            found += (f"{type(widget).__name__}: {fault}" for fault in _faults(widget, may_scroll))
    return found


def _faults(widget, may_scroll):
    if isinstance(widget, QLabel | QAbstractButton) and widget.text():
        inside = widget.parentWidget().rect().contains(widget.geometry())
        if _is_cut(widget) or not inside:
            yield widget.text()
    if isinstance(widget, QComboBox) and _width(widget, widget.currentText()) > _room_in(widget):
        yield widget.currentText()
    if isinstance(widget, QLineEdit):
        text, margins = widget.text() or widget.placeholderText(), widget.textMargins()
        if _width(widget, text) > widget.width() - margins.right() - _EDITOR_MARGINS:
            yield text
    if isinstance(widget, QTabBar) and widget.sizeHint().width() > widget.width():
        yield f"the tabs scroll by {widget.sizeHint().width() - widget.width()} px"
    if isinstance(widget, QAbstractScrollArea) and not isinstance(widget, may_scroll):
        policy = widget.horizontalScrollBarPolicy()
        shown = policy != Qt.ScrollBarPolicy.ScrollBarAlwaysOff or hasattr(widget, "widget")
        if shown and (hidden := widget.horizontalScrollBar().maximum()):
            yield f"{widget.accessibleName()} scrolls {hidden} px sideways"
    if isinstance(widget, QTableView) and not isinstance(widget, may_scroll):
        yield from _cut_cells(widget)
    if isinstance(widget, pg.PlotWidget):
        yield from _overlapping_ticks(widget.getAxis("bottom"))
        yield from _labels_outside(widget.getViewBox())


def _width(widget, text):
    return max(map(widget.fontMetrics().horizontalAdvance, text.split("\n")))


def _is_cut(widget):
    if isinstance(widget, QLabel) and widget.wordWrap():
        longest = max(_width(widget, word) for word in widget.text().replace("-", "- ").split(" "))
        too_low = widget.heightForWidth(widget.width()) > widget.height()
        return too_low or (
            widget.textFormat() == Qt.TextFormat.PlainText and longest > widget.width()
        )
    return widget.sizeHint().width() > widget.width() + 1


def _room_in(combo):
    option = QStyleOptionComboBox()
    combo.initStyleOption(option)
    parts = QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField
    return combo.style().subControlRect(*parts, combo).width()


def _cut_cells(table):
    model, header = table.model(), table.horizontalHeader()
    for column in range(model.columnCount()):
        if not (width := table.columnWidth(column)):
            continue
        if header.isVisible() and header.sectionSizeHint(column) > width:
            yield model.headerData(column, Qt.Orientation.Horizontal)
        for row in range(model.rowCount()):
            index = model.index(row, column)
            if not (text := index.data()) or table.columnSpan(row, column) > 1:
                continue
            flags = Qt.TextFlag.TextWordWrap if table.wordWrap() else 0
            needed = table.fontMetrics().boundingRect(0, 0, width - 6, 0, flags, str(text))
            if needed.width() > width - 6 or needed.height() > table.rowHeight(row):
                yield text


def _overlapping_ticks(axis):
    picture = QPicture()
    with QPainter(picture) as painter:
        specs = axis.generateDrawSpecs(painter) if axis.isVisible() else None
    labels = sorted(specs[2] if specs else [], key=lambda each: each[0].left())
    for (first, _, text), (second, _, following) in pairwise(labels):
        if first.intersects(second):
            yield f"{text} overlaps {following}"


def _labels_outside(box):
    room = box.sceneBoundingRect().adjusted(-2, -2, 2, 2)
    for label in box.childGroup.childItems():
        is_shown = isinstance(label, pg.TextItem) and label.isVisible()
        if is_shown and not room.contains(label.textItem.sceneBoundingRect()):
            yield label.toPlainText()
