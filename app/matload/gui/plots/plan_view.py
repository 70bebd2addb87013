"""The plan, in which the load is dragged and a timber is picked, by mouse or by keys."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from matload.fields.changes.moving import nearest_place, notch
from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.plan import Plan, Timber
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.paper.plan.drawing import PlanDrawing

_CAPTION = 36
_BIG_STEP = 10
_TREMBLE = 3
_ARROWS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}
_PAGES = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}


class Shown(NamedTuple):
    """A plan that is `faded` is an earlier case's. `fault` says why there is no pressure."""

    case: Case
    plan: Plan
    locale: Locale
    theme: Theme
    chosen: Timber | None = None
    caption: str = ""
    remark: str = ""
    fault: str = ""
    faded: bool = False


class PlanView(QWidget):
    """Painted by the drawing that the sheet also uses."""

    moved = Signal(float, float)  # the load's centre is wanted there
    released = Signal()
    picked = Signal(object)  # a Timber, or None for the one that governs

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.shown: Shown | None = None
        self._press: tuple[QPointF, tuple[float, float] | None] | None = None
        self.is_dragging = self._held = False

    def drawing(self) -> PlanDrawing:
        assert self.shown
        case, plan, locale, theme, *_ = self.shown
        area = QRectF(self.rect()).adjusted(10, _CAPTION, -6, 0)
        return PlanDrawing(case, plan, area, locale, theme)

    def show_plan(self, shown: Shown) -> None:
        self.shown = shown
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.shown:
            with QPainter(self) as painter:
                self._paint(painter, self.shown)

    def _paint(self, painter: QPainter, shown: Shown) -> None:
        drawing, width = self.drawing(), self.width() - 14
        painter.fillRect(self.rect(), QColor(shown.theme.surface))
        painter.setOpacity(0.35 if shown.faded else 1.0)
        drawing.paint(painter, shown.chosen, held=self._held)
        drawing.say(painter, shown.fault)
        for top, text, face, colour in (
            (4, shown.caption, font(11, bold=True), shown.theme.text),
            (19, shown.remark, font(11), shown.theme.muted),
        ):
            painter.setFont(face)
            painter.setPen(QColor(colour))
            fitted = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, width)
            painter.drawText(QRectF(10, top, width, 15), fitted)

    def _hold(self, *, held: bool) -> None:
        if held != self._held:
            self._held = held
            self.update()

    def _is_on_load(self, point: QPointF) -> bool:
        if self.shown is None or self.shown.faded:
            return False
        return any(each.adjusted(-4, -4, 4, 4).contains(point) for each in self.drawing().handles())

    def _move_to(self, x: float, y: float) -> None:
        assert self.shown
        case, plan, locale, *_ = self.shown
        place = nearest_place(plan, x, y, notch(case, locale))
        if place != plan.intended:
            self.moved.emit(*place)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.shown and not self.shown.faded and event.button() == Qt.MouseButton.LeftButton:
            point = event.position()
            self._press = point, self.shown.plan.intended if self._is_on_load(point) else None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if self._press is None:
            on_load = self._is_on_load(point)
            self._hold(held=on_load or self.hasFocus())
            self.setCursor(Qt.CursorShape.SizeAllCursor if on_load else Qt.CursorShape.ArrowCursor)
            return
        start, place = self._press
        gone = point - start
        if place and (self.is_dragging or gone.manhattanLength() > _TREMBLE):
            self.is_dragging, scale = True, self.drawing().scale
            self._move_to(place[0] + gone.x() / scale, place[1] - gone.y() / scale)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, self._press = self._press, None
        if self.is_dragging:
            self.is_dragging = False
            self.released.emit()
        elif pressed and self.shown:
            self._pick_at(self.shown, event.position())

    def _pick_at(self, shown: Shown, point: QPointF) -> None:
        """The top timber there. Another click goes down a layer."""
        under = shown.plan.timbers_at(*self.drawing().place(point))
        below = under.index(shown.chosen) + 1 if shown.chosen in under else 0
        self.picked.emit(under[below % len(under)] if under else None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        shown, key = self.shown, Qt.Key(event.key())
        if shown is None or shown.faded:
            event.ignore()
        elif key in _ARROWS:
            big = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            step = notch(shown.case, shown.locale) * (_BIG_STEP if big else 1)
            (x, y), (dx, dy) = shown.plan.intended, _ARROWS[key]
            self._move_to(x + dx * step, y + dy * step)
        elif key in _PAGES and shown.chosen is not None:
            timbers = shown.plan.timbers
            self.picked.emit(timbers[(timbers.index(shown.chosen) + _PAGES[key]) % len(timbers)])
        elif key == Qt.Key.Key_Home:
            self.picked.emit(None)
        else:
            event.ignore()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._hold(held=True)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._hold(held=False)
        self.released.emit()
