"""The drawing of the member, whose loads can be dragged or moved with the arrow keys."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent

from matload.fields.changes.moving import can_move, moved, notch
from matload.gui.document import Document
from matload.gui.view import View
from matload.language.catalogue import marked
from matload.model.loading import Custom
from matload.model.result import Passage, Result
from matload.paper.figures import drawing
from matload.paper.figures.drawing import MemberDrawing

_BIG_STEP = 10


def _shifted(result: Result, index: int, distance: float) -> Result:
    """With its loads further along: a sketch of the rating to come."""
    diagram, alone = result.diagram, isinstance(result.case.loading, Custom)
    going = [diagram.loads[index]] if alone else diagram.loads
    distance = max(distance, min(0.0, -min(load.start for load in going)))
    distance = min(distance, max(0.0, diagram.length - max(load.end for load in going)))
    loads = tuple(
        load._replace(start=load.start + distance, end=load.end + distance)
        if place == index or not alone
        else load
        for place, load in enumerate(diagram.loads)
    )
    return replace(result, diagram=replace(diagram, loads=loads))


class MemberView(View):
    """`span` gives the x of the member's ends, so that it lines up with the plots."""

    rolled = Signal(Result)  # the same rating of a crossing, with its load drawn at another place

    def __init__(self, document: Document, span: Callable[[], tuple[float, float]]) -> None:
        super().__init__(document)
        self._span = span
        self._chosen = 0
        self._rolled: tuple[Result, Result] | None = None  # as rated, and as drawn
        self._drag: tuple[Result, float] | None = None  # the result, and the x, when it began
        self._hovered: int | None = None
        self._last: Result | None = None  # drawn without numbers while the next is rated
        self._moving: tuple[Result, float] | None = None  # the move that is being rated
        self._is_editing = False
        self.setFixedHeight(drawing.HEIGHT + 6)
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.named(self, marked("Drawing of the loads and supports"))
        self.say(
            self.setAccessibleDescription,
            marked("Drag a load, or move it with Left and Right. Up and Down pick another."),
        )

    def refresh(self) -> None:
        self._rolled = None
        if self.document.rated:
            self._last = self.document.result
        if self.document.rated or not self._is_editing:
            self._moving = None
        movable = self._last is not None and can_move(self._last.case)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if movable else Qt.FocusPolicy.NoFocus)
        self.setToolTip(self.accessibleDescription() if movable else "")
        self.update()

    def _as_rolled(self, result: Result) -> Result:
        return self._rolled[1] if self._rolled and self._rolled[0] is result else result

    def _roll(self, passage: Passage, distance: float) -> None:
        """Only the drawing and the plots follow. The worst place still governs."""
        if (rated := self.document.result) is None:
            return
        position = min(max(passage.position + distance, passage.first), passage.last)
        if abs(position - passage.worst) < notch(rated.case, self.words) * 0.9:
            position = passage.worst
        self._rolled = rated, replace(rated, diagram=passage.diagram_at(position))
        self.rolled.emit(self._rolled[1])
        self.update()

    def drawing_of(self, result: Result) -> MemberDrawing:
        left, right = self._span()
        area = QRectF(left, 6, max(right - left, 1.0), drawing.HEIGHT)
        return MemberDrawing(self._as_rolled(result), area, self.words, self.document.theme)

    def _load_at(self, point: QPointF) -> int | None:
        result = self.document.result
        if result is None or not can_move(result.case):
            return None
        handles = self.drawing_of(result).handles()
        under = [index for index, handle in enumerate(handles) if handle.contains(point)]
        return min(under, key=lambda index: handles[index].width(), default=None)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.document.theme.surface))
            held = self._chosen if self._drag or self.hasFocus() else self._hovered
            if result := self.document.result:
                self.drawing_of(result).paint(painter, held)
            elif self._moving:
                sketch = _shifted(self._moving[0], self._chosen, self._moving[1])
                self.drawing_of(sketch).paint(painter, held, labelled=False)
            elif self._last:
                painter.setOpacity(0.35)
                self.drawing_of(self._last).paint(painter, labelled=False)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self._load_at(event.position())
        if (
            index is not None
            and self.document.result
            and event.button() == Qt.MouseButton.LeftButton
        ):
            self._chosen, self._drag = (
                index,
                (self._as_rolled(self.document.result), event.position().x()),
            )
            self.document.end_gesture()
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._drag is None:
            hovered = self._load_at(event.position())
            if hovered != self._hovered:
                self._hovered = hovered
                self.setCursor(
                    Qt.CursorShape.ArrowCursor if hovered is None else Qt.CursorShape.SizeHorCursor
                )
                self.update()
            return
        start, x = self._drag
        scale = self.drawing_of(start)
        distance = scale.position(event.position().x()) - scale.position(x)
        # A click that trembles must not turn a centred case into an offset one.
        if abs(event.position().x() - x) > 3 or self.document.result is not start:
            self._move(start, distance)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._drag = None
        self.document.end_gesture()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        (result, gone), key = self._moving or (self.document.result, 0.0), event.key()
        if result is None or not can_move(result.case):
            return super().keyPressEvent(event)
        result = self._as_rolled(result)
        count = len(result.diagram.loads) or 1
        self._chosen %= count
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down) and not self._moving:
            self._chosen = (self._chosen + (1 if key == Qt.Key.Key_Down else -1)) % count
            return self.update()
        if key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            steps = _BIG_STEP if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
            direction = 1 if key == Qt.Key.Key_Right else -1
            return self._move(result, gone + direction * steps * notch(result.case, self.words))
        return super().keyPressEvent(event)

    def _move(self, start: Result, distance: float) -> None:
        if start.diagram.passage:
            self._roll(start.diagram.passage, distance)
            return
        self._moving, self._is_editing = (start, distance), True
        try:
            self.document.edit(moved(start, self._chosen, distance, self.words), gesture="move")
        finally:
            self._is_editing = False
        if self.document.rated:
            self._moving = None
        self.update()
