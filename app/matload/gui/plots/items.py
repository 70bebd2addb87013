"""pyqtgraph items that are placed in pixels: labels, and the picture of a load to be dragged."""

from collections.abc import Callable, Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QPainter

from matload.paper.figures.labels import Label
from matload.paper.layout.application import font

# A click that trembles by this many pixels must not move a centred load.
_TREMBLE = 3


class Labels:
    """The text items over one view box. They are reused from one result to the next."""

    def __init__(self, box: pg.ViewBox) -> None:
        self._box = box
        self._shown: list[Label] = []
        self.items: list[pg.TextItem] = []

    @property
    def texts(self) -> list[str]:
        return [item.toPlainText() for item in self.items if item.isVisible()]

    def show(self, labels: Sequence[Label]) -> None:
        """Shows these labels and no others."""
        labels = [label for label in labels if label.text]
        while len(self.items) < len(labels):
            item = pg.TextItem()
            item.textItem.document().setDocumentMargin(1)
            item.setParentItem(self._box)
            item.setZValue(20)
            self.items.append(item)
        for index, (item, label) in enumerate(zip(self.items, labels, strict=False)):
            if self._shown[index : index + 1] == [label]:
                continue
            if item.textItem.font() != (face := font(11, bold=label.bold)):
                item.setFont(face)
            item.fill = pg.mkBrush(label.plate)
            item.setText(label.text, label.colour)
            item.setAnchor((label.align, 0.5))
            item.setPos(label.x, label.y)
            item.show()
        self._shown = labels
        for item in self.items[len(labels) :]:
            item.hide()


class Picture(pg.GraphicsObject):  # type: ignore[misc]
    """An illustration that covers a view box, painted in that box's pixels."""

    def __init__(self, box: pg.ViewBox, z: float) -> None:
        super().__init__(box)
        self.setZValue(z)
        self._area = QRectF()
        self._draw: Callable[[QPainter], None] | None = None

    def show_picture(self, draw: Callable[[QPainter], None] | None) -> None:
        self.prepareGeometryChange()
        self._draw, self._area = draw, self.parentItem().rect()
        self.update()

    def boundingRect(self) -> QRectF:
        return self._area

    @pg.debug.warnOnException  # type: ignore[untyped-decorator]  # one raised here would crash Qt
    def paint(self, painter: QPainter, *_: object) -> None:
        if self._draw:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._draw(painter)


class DraggableLoad(Picture):
    """The picture of the loads. Each can be dragged by its rectangle in `handles`."""

    grabbed = Signal(int)  # the handle's index
    dragged = Signal(QPointF)  # how far it has come since it was grabbed, in pixels
    released = Signal()
    hover_changed = Signal()

    def __init__(self, box: pg.ViewBox, z: float, cursor: Qt.CursorShape) -> None:
        super().__init__(box, z)
        self.handles: list[QRectF] = []
        self.hovered: int | None = None
        self.is_dragging = self._is_grabbed = False
        self._cursor = cursor

    def _handle_at(self, point: QPointF) -> int | None:
        under = [index for index, handle in enumerate(self.handles) if handle.contains(point)]
        return min(under, key=lambda index: self.handles[index].width(), default=None)

    def hoverEvent(self, event: Any) -> None:
        hovered = None if event.isExit() else self._handle_at(event.pos())
        if hovered != self.hovered and not self._is_grabbed:
            self.hovered = hovered
            viewport = self.getViewWidget().viewport()
            viewport.setCursor(Qt.CursorShape.ArrowCursor if hovered is None else self._cursor)
            self.hover_changed.emit()

    def mouseDragEvent(self, event: Any) -> None:
        if event.isStart() and event.button() == Qt.MouseButton.LeftButton:
            index = self._handle_at(event.buttonDownPos())
            self._is_grabbed = index is not None
            if self._is_grabbed:
                self.grabbed.emit(index)
        if not self._is_grabbed:
            return
        event.accept()
        travel = QPointF(event.pos() - event.buttonDownPos())
        if self.is_dragging or travel.manhattanLength() > _TREMBLE:
            self.is_dragging = True
            self.dragged.emit(travel)
        if event.isFinish():
            self.is_dragging = self._is_grabbed = False
            self.released.emit()
