"""The member with its supports, loads and dimensions. The window and the sheet both paint it."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from matload.language.locale import Locale
from matload.model.board import Board
from matload.model.load import Load
from matload.model.loading import Uniform
from matload.model.machine import Footing, Machine, OnTracks, footing_of
from matload.model.mat import Mat
from matload.model.quantity import FOOT, Kind, Quantity
from matload.model.result import Result
from matload.model.support import Crossing
from matload.paper.figures import banks
from matload.paper.figures.machines import DrawingArea, draw_machine
from matload.paper.layout.application import font
from matload.paper.layout.theme import Theme
from matload.report.limits import position_kind

HEIGHT = 132
_ARROW = 30
_BELOW = 46  # from the underside of the member to the bottom: the ground and two dimension lines


@lru_cache(256)
def _width(text: str, *, bold: bool = False) -> float:
    return QFontMetricsF(font(11, bold=bold)).horizontalAdvance(text)


@lru_cache(4)
def _hatch(left: float, right: float, y: float) -> list[QLineF]:
    strokes = [QLineF(x + 7, y, x, y + 7) for x in range(int(left), int(right) - 6, 8)]
    return [QLineF(left, y, right, y), *strokes]


class MemberDrawing:
    """The member runs from the left of `area` to its right. Labels may go a little past both."""

    def __init__(self, result: Result, area: QRectF, locale: Locale, theme: Theme) -> None:
        self.result, self.area, self.locale, self.theme = result, area, locale, theme
        self.length = result.diagram.length
        member = result.case.member
        self.layers = member.layers if isinstance(member, Mat) else 1
        depth = min(max(member.thickness * area.width() / self.length, 6.0), 16.0)
        self.bottom = area.bottom() - _BELOW
        self.top = self.bottom - min(depth * self.layers, 21.0)

    def x(self, position: float) -> float:
        return self.area.left() + self.area.width() * position / self.length

    def position(self, x: float) -> float:
        return (x - self.area.left()) / self.area.width() * self.length

    def handles(self) -> list[QRectF]:
        """Where each load can be taken hold of."""
        if self.result.diagram.passage:
            return [self.area]
        return [
            QRectF(
                QPointF(self.x(load.start) - 12, self.area.top()),
                QPointF(self.x(load.end) + 12, self.bottom),
            )
            for load in self.result.diagram.loads
        ]

    def paint(self, painter: QPainter, held: int | None = None, *, labelled: bool = True) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font(11))
        self._ground(painter)
        self._member(painter)
        loads, loading = self.result.diagram.loads, self.result.case.loading
        if isinstance(loading, Machine):
            spots, top = self._spots(loading), self.area.top() + 2
            painter.save()  # a truck is longer than a mat
            painter.setClipRect(self.area.adjusted(-12, -12, 12, 0))
            stage = DrawingArea(top, self.top, self.x(FOOT) - self.x(0), self._outrigger_runs_left)
            draw_machine(painter, loading, spots, stage, self.theme)
            painter.restore()
        for index, load in enumerate(loads):
            self._load(painter, load, self.theme.accent if index == held else self.theme.text)
        if labelled:
            self._load_labels(painter)
            self._dimensions(painter)
        painter.restore()

    @property
    def _outrigger_runs_left(self) -> bool:
        return any(load.start > self.length / 2 for load in self.result.diagram.loads[:1])

    def _spots(self, machine: Machine) -> list[tuple[float, float]]:
        """A machine that rolls is drawn whole, however little of it is on."""
        diagram, worst = self.result.diagram, self.result.figures.get("worst_position")
        if not self.result.case.rolls:
            return [self._spot(load) for load in diagram.loads]
        centre = worst.value if worst else self.length / 2
        centre = diagram.passage.position if diagram.passage else centre
        if isinstance(machine, OnTracks):
            half = machine.footprint / 2
            return [(self.x(centre - half), self.x(centre + half))]
        wheels = machine.patches(self.result.case.strip_width, 0.0)[::-1]
        half = max(wheels[0].end - wheels[0].start, 1.0) / 2
        ways = ([centre + way * wheel.centre for wheel in wheels] for way in (1, -1))
        axles = max(ways, key=lambda places: self._loads_under(places, half))
        return [(self.x(place - half), self.x(place + half)) for place in axles]

    def _loads_under(self, places: list[float], reach: float) -> int:
        loads = self.result.diagram.loads
        return sum(any(abs(load.centre - x) <= reach for x in places) for load in loads)

    def _spot(self, load: Load) -> tuple[float, float]:
        """A track seen from the side is drawn whole, even where it has lifted."""
        start, end, machine = load.start, load.end, self.result.case.loading
        if isinstance(machine, OnTracks) and machine.placement.lengthwise:
            whole = machine.track_length
            start, end = (end - whole, end) if load.skew > 0 else (start, start + whole)
        return self.x(start), self.x(end)

    def _ground(self, painter: QPainter) -> None:
        y, supports = self.bottom, self.result.diagram.supports
        if isinstance(crossing := self.result.case.support, Crossing):
            banks.draw_banks(painter, crossing, self._seat, self.length, self.x, y, self.theme)
            return
        if not supports:
            left, right = self.area.left() - 8, self.area.right() + 8
            painter.setPen(QPen(QColor(self.theme.soil), 1))
            painter.drawLines(_hatch(left, right, y))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self.theme.muted))
        for x in map(self.x, supports):
            painter.drawPolygon(
                QPolygonF([QPointF(x, y), QPointF(x - 7, y + 11), QPointF(x + 7, y + 11)])
            )

    @property
    def _seat(self) -> float:
        passage = self.result.diagram.passage
        return passage.seat if passage else 0.0

    def _member(self, painter: QPainter) -> None:
        metal = isinstance(self.result.case.member, Board)
        painter.setPen(QPen(QColor(self.theme.text), 0.9))
        painter.setBrush(QColor(self.theme.metal if metal else self.theme.wood))
        depth = (self.bottom - self.top) / self.layers
        for layer in range(self.layers):
            painter.drawRect(
                QRectF(self.area.left(), self.top + layer * depth, self.area.width(), depth)
            )

    def _load(self, painter: QPainter, load: Load, colour: str) -> None:
        left, right = self.x(load.start), self.x(load.end)
        tall = _ARROW * (0.6 if isinstance(self.result.case.loading, Machine) else 1.0)
        painter.setBrush(QColor(colour))
        if right - left < 8:
            painter.setPen(QPen(QColor(colour), 2))
            self._arrows(painter, [((left + right) / 2, tall)], 5)
            return
        painter.setPen(QPen(QColor(colour), 1.2))
        count = max(1, round((right - left) / 18))
        tall *= 0.75 / (1 + abs(load.skew)) * (1.3 if load.skew else 1)
        at_left, at_right = tall * (1 - load.skew), tall * (1 + load.skew)
        painter.drawLine(QLineF(left, self.top - at_left, right, self.top - at_right))
        shares = (step / count for step in range(count + 1))
        arrows = [(left + (right - left) * s, at_left + (at_right - at_left) * s) for s in shares]
        self._arrows(painter, [(x, height) for x, height in arrows if height >= 7], 2.5)

    def _arrows(
        self, painter: QPainter, arrows: Sequence[tuple[float, float]], half_head: float
    ) -> None:
        """Each is its x and its height."""
        tip, neck, side = self.top - 1, self.top - 1 - 2 * half_head, half_head + 0.5
        for x, height in arrows:
            painter.drawLine(QLineF(x, self.top - height, x, neck))
        painter.setPen(Qt.PenStyle.NoPen)
        head = QPolygonF([QPointF(0, tip), QPointF(-side, neck), QPointF(side, neck)])
        for x, _ in arrows:
            painter.drawPolygon(head.translated(x, 0))

    def _load_labels(self, painter: QPainter) -> None:
        """A label that would run into the last one is left out."""
        result, case = self.result, self.result.case
        painter.setFont(font(11, bold=True))
        painter.setBrush(QColor(self.theme.surface))
        taken = -1e9
        for load in sorted(result.diagram.loads, key=lambda each: each.centre):
            if isinstance(case.loading, Uniform):
                amount = Quantity(result.shown_load, Kind.PRESSURE)
            else:
                amount = Quantity(load.force, case.force_kind)
            shown = self.locale.allowable if case.applied is None else self.locale.quantity
            text = shown(amount)
            width, x = _width(text, bold=True) + 2, self.x(load.centre)
            if footing_of(case.loading) is Footing.FLOAT:  # beside the jack, away from its beam
                x += (width / 2 + 14) * (1 if self._outrigger_runs_left else -1)
            left = min(max(x - width / 2, self.area.left() - 20), self.area.right() + 12 - width)
            if left > taken and (load.force or result.diagram.curves):
                plate = QRectF(left - 2, self.top - _ARROW - 16, width + 4, 14)
                if isinstance(case.loading, Machine):  # the label may lie over it
                    painter.setPen(Qt.PenStyle.NoPen)
                    painter.drawRoundedRect(plate, 3, 3)
                painter.setPen(QColor(self.theme.text))
                painter.drawText(plate, Qt.AlignmentFlag.AlignCenter, text)
                taken = left + width + 6

    def _dimensions(self, painter: QPainter) -> None:
        diagram, uniform = self.result.diagram, isinstance(self.result.case.loading, Uniform)
        marks = [] if uniform else [load.centre for load in diagram.loads]
        painter.setFont(font(11))
        if isinstance(crossing := self.result.case.support, Crossing):
            stops = banks.crossing_stops(crossing, self._seat, self.length)
            self._dimension_line(painter, stops, self.bottom + banks.DEPTH + 11)
            self._caption(painter)
            return
        of_loads, of_supports = (
            sorted({round(stop, 4) for stop in (0.0, self.length, *inner)})
            for inner in (marks, diagram.supports)
        )
        y = self.bottom + 21
        if len(of_loads) > 2 and of_loads != of_supports:
            self._dimension_line(painter, of_loads, y)
            y += 16
        self._dimension_line(painter, of_supports, y, diagram.supports)

    def _caption(self, painter: QPainter) -> None:
        if not (passage := self.result.diagram.passage):
            return
        if passage.position == passage.worst:
            text = self.locale.tr("Worst position, with impact")
        else:
            text = self.locale.tr("Not the worst position")
        crossing = self.result.case.support
        aside = 12 if isinstance(crossing, Crossing) and crossing.buried else None
        x = self.x(self.length / 2) + (aside or -_width(text) / 2)
        painter.setPen(QColor(self.theme.muted))
        painter.drawText(QPointF(x, self.bottom + (22 if aside else 16)), text)

    def _dimension_line(
        self, painter: QPainter, stops: list[float], y: float, supports: Sequence[float] = ()
    ) -> None:
        """Equal spans that are too short for a label each share one."""
        kind = position_kind(self.length)
        parts = [
            (start, end, self.locale.quantity(Quantity(end - start, kind)))
            for start, end in pairwise(stops)
        ]
        if len(supports) > 2:
            first, last, span = supports[0], supports[-1], supports[1] - supports[0]
            each = self.locale.quantity(Quantity(span, kind))
            if _width(each) + 10 > self.x(span) - self.x(0):
                overhangs = [part for part in parts if not first < (part[0] + part[1]) / 2 < last]
                parts = [*overhangs, (first, last, f"{len(supports) - 1} × {each}")]
                stops = [0.0, first, last, self.length]
        lines = [QLineF(self.x(stop), y - 4, self.x(stop), y + 4) for stop in stops]
        painter.setPen(QColor(self.theme.muted))
        for start, end, text in parts:
            left, right = self.x(start), self.x(end)
            half, middle = _width(text) / 2, (left + right) / 2
            if 2 * half + 10 > right - left:
                lines.append(QLineF(left, y, right, y))
                continue
            lines += [QLineF(left, y, middle - half - 4, y), QLineF(middle + half + 4, y, right, y)]
            painter.drawText(QPointF(middle - half, y + 4), text)
        painter.setPen(QPen(QColor(self.theme.muted), 0.7))
        painter.drawLines(lines)
