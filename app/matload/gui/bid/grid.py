"""The bid's grid: a row for each area, and a column for each machine."""

from enum import IntEnum
from textwrap import wrap
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QRect, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QResizeEvent
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from matload.bids import descriptions
from matload.bids.answer import AreaBid, Bid
from matload.bids.fleet import machine_name
from matload.bids.ratings import MachineRating
from matload.fields.named_rows import text_in
from matload.files.saved_bid import BidLists
from matload.gui.document import Document
from matload.gui.widgets.cells import ROOT, Cells, Index, Role, plain_tip
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.result import Verdict
from matload.paper.layout.application import font
from matload.report.verdicts import signed, verdict_word

_NARROWEST_HEADING, _WIDEST_HEADING = 10, 20  # characters


class BidColumn(IntEnum):
    """The grid's fixed columns, which come before the machines'."""

    AREA = 0
    MAT = 1
    MATS = 2
    COST = 3
    CHECK = 4


_HEADINGS = (marked("Area"), marked("Mat"), marked("Count"), marked("Cost"), marked("Check"))


class BidCell(NamedTuple):
    """What one cell of the grid shows.

    `detail` is a second, lesser line. `rating` is the calculation that a click opens.
    """

    text: str = ""
    detail: str = ""
    verdict: Verdict | None = None
    rating: MachineRating | None = None
    is_strong: bool = False
    tip: str = ""


def _area_cells(area: AreaBid, bid: Bid, locale: Locale) -> list[BidCell]:
    name = BidCell(area.name or "?", descriptions.area_text(area, locale), is_strong=True)
    if area.area is None:
        cause = locale.cause(area.problems[0]) if area.problems else ""
        mend = BidCell(signed(Verdict.FAIL, locale.tr("Input error")), cause, Verdict.FAIL)
        cost, check = (
            descriptions.cost_text(area, bid, locale),
            descriptions.check_text(area, locale),
        )
        return [name, mend, BidCell(), BidCell(cost), BidCell(check, is_strong=True)]
    laying = descriptions.laying_text(area, locale)
    if area.nearest:
        nearest = descriptions.mat_text(AreaBid(area.name, area.area, area.nearest), locale)
        laying = locale.labelled(
            locale.tr("Checked on") if area.verdict else locale.tr("Tried on"), nearest
        )
    loads = locale.tr_count("{count} truckload", "{count} truckloads", area.truckloads)
    weight = descriptions.weight_text(area.weight, locale)
    rate = "; ".join(
        dict.fromkeys(filter(None, (descriptions.rate_text(x, locale) for x in area.lines)))
    )
    limit = "" if area.problems else descriptions.governs_text(area, locale)
    governs = " · ".join(filter(None, (area.machine, limit)))
    check, causes = (
        descriptions.check_text(area, locale),
        descriptions.causes_text(area.problems, locale),
    )
    return [
        name,
        BidCell(descriptions.mat_text(area, locale), laying),
        BidCell(locale.fixed(area.mats, 0), loads, tip=weight) if area.option else BidCell(),
        BidCell(descriptions.cost_text(area, bid, locale), rate, is_strong=area.cost is not None),
        BidCell(check, governs, area.verdict, area.governing, is_strong=True, tip=causes),
    ]


def _machine_cell(area: AreaBid, machine: str, locale: Locale) -> BidCell:
    if (rating := area.ratings.get(machine)) is None:
        if machine in area.unread:
            return BidCell(locale.tr("Not checked"))
        return BidCell("–", tip=locale.tr("Not used in this area")) if area.ratings else BidCell()
    governs = machine == area.machine and len(area.ratings) > 1 and not rating.problems
    return BidCell(
        descriptions.rating_text(rating, locale),
        locale.tr("governs") if governs else "",
        rating.verdict,
        rating,
        governs,
        descriptions.reason_text(rating, locale) or verdict_word(rating.verdict, locale),
    )


class BidGridModel(QAbstractTableModel):
    """The grid's cells. An area that is not rated yet shows only its name."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.areas: list[str] = []
        self.machines: list[str] = []
        self._bid: Bid | None = None
        self._cells: dict[int, list[BidCell]] = {}

    def begin(self, lists: BidLists) -> None:
        areas = [machine_name(row) for row in lists.areas if any(text_in(row, x) for x in row)]
        machines = list(dict.fromkeys(filter(None, map(machine_name, lists.fleet))))
        is_other = (len(areas), machines) != (len(self.areas), self.machines)
        if is_other:
            self.beginResetModel()
        self.areas, self.machines, self._bid, self._cells = areas, machines, None, {}
        if is_other:
            self.endResetModel()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)
        self._repaint()

    def show(self, bid: Bid) -> None:
        self._bid = bid
        if bid.is_finished:  # whether sums show their cents depends on them all
            self._cells = {}
        self._repaint()

    def _repaint(self) -> None:
        if self.areas:
            last = self.index(self.rowCount() - 1, self.columnCount() - 1)
            self.dataChanged.emit(self.index(0, 0), last)

    def cell(self, row: int, column: int) -> BidCell:
        bid, locale = self._bid, self._document.locale
        if bid is None or row >= len(bid.areas):
            return (
                BidCell(self.areas[row], is_strong=True)
                if column == BidColumn.AREA
                else BidCell("…")
            )
        if row not in self._cells:
            area = bid.areas[row]
            machines = (_machine_cell(area, name, locale) for name in self.machines)
            self._cells[row] = [*_area_cells(area, bid, locale), *machines]
        return self._cells[row][column]

    def widest_figures(self, column: int) -> list[str]:
        """Returns the largest cost's text, to size the cost column without formatting every row."""
        if column != BidColumn.COST or self._bid is None or not self._bid.areas:
            return []
        dearest = max(self._bid.areas, key=lambda each: each.cost or 0.0)
        return [descriptions.cost_text(dearest, self._bid, self._document.locale)]

    def heading(self, column: int) -> str:
        if column < len(BidColumn):
            return self._document.locale.tr(_HEADINGS[column])
        name = self.machines[column - len(BidColumn)]
        width = min(max(len(name) // 2 + 4, _NARROWEST_HEADING), _WIDEST_HEADING)
        return "\n".join(wrap(name, width, max_lines=2, placeholder="…"))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.areas)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(BidColumn) + len(self.machines)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        match role:
            case Role.DisplayRole:
                return self.heading(section)
            case Role.ToolTipRole if section >= len(BidColumn):
                return plain_tip([self.machines[section - len(BidColumn)]])
            case Role.TextAlignmentRole:
                return side_of(section) | Qt.AlignmentFlag.AlignBottom
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.ToolTipRole, Role.AccessibleDescriptionRole):
            return None
        cell = self.cell(index.row(), index.column())
        if role == Role.DisplayRole:
            return cell.text
        lines = list(filter(None, (cell.text, cell.detail, cell.tip)))
        if cell.rating and not cell.rating.problems:
            lines.append(
                self._document.locale.tr("Click, or press Enter, to open the calculation.")
            )
        if role == Role.ToolTipRole:
            return plain_tip(lines) if lines else None
        return " ".join(lines[1:])


def side_of(column: int) -> Qt.AlignmentFlag:
    """Returns a column's horizontal alignment."""
    if column >= len(BidColumn):
        return Qt.AlignmentFlag.AlignHCenter
    is_figure = column in (BidColumn.MATS, BidColumn.COST)
    return Qt.AlignmentFlag.AlignRight if is_figure else Qt.AlignmentFlag.AlignLeft


_ROW_HEIGHT, _PADDING = 38, 8
_MACHINE_WIDTH, _WIDEST_TEXT, _WIDEST_DETAIL = 84, 240, 330
_ROWS_MEASURED = 12


class _TwoLines(QStyledItemDelegate):
    def __init__(self, grid: "BidGrid", document: Document) -> None:
        super().__init__(grid)
        self._grid, self._document = grid, document

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, theme = self._grid.cells.cell(index.row(), index.column()), self._document.theme
        tint, box = theme.of_verdict(cell.verdict) if cell.verdict else None, option.rect
        painter.save()
        painter.fillRect(QRect(box.left(), box.bottom(), box.width(), 1), QColor(theme.border))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        is_tile = index.column() >= len(BidColumn)
        has_focus = option.state & QStyle.StateFlag.State_HasFocus
        painter.setPen(QColor(theme.accent) if has_focus else Qt.PenStyle.NoPen)
        painter.setBrush(QColor(tint.wash) if tint and is_tile else Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(box.toRectF().adjusted(2.5, 2.5, -2.5, -3.5), 5, 5)
        first, second = font(13, bold=cell.is_strong), font(11)
        inner = box.adjusted(_PADDING, 0, -_PADDING, -1)
        for text, face, colour, place in (
            (cell.text, first, tint.ink if tint else theme.text, -14 * bool(cell.detail)),
            (cell.detail, second, theme.muted, 16),
        ):
            if not text:
                continue
            painter.setFont(face)
            painter.setPen(QColor(colour))
            painter.drawText(
                inner.adjusted(0, max(place, 0), 0, min(place, 0)),
                side_of(index.column()) | Qt.AlignmentFlag.AlignVCenter,
                QFontMetrics(face).elidedText(text, Qt.TextElideMode.ElideRight, inner.width()),
            )
        painter.restore()


class BidGrid(Cells):
    """The view of the grid. Where room is short, second lines are cut before any figure is."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.cells = BidGridModel(document, self)
        self.setModel(self.cells)
        self.setItemDelegate(_TwoLines(self, document))
        self.setShowGrid(False)
        self.setMouseTracking(True)
        self.setVerticalScrollMode(Cells.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(_ROW_HEIGHT)
        self.clicked.connect(self.picked)
        self.entered.connect(self._point)

    def _point(self, index: QModelIndex) -> None:
        opens = self.cells.cell(index.row(), index.column()).rating
        shapes = Qt.CursorShape
        self.viewport().setCursor(shapes.PointingHandCursor if opens else shapes.ArrowCursor)

    def _widths(self, column: int) -> tuple[int, int]:
        """Returns a column's least width, and the width at which nothing is cut, in pixels."""
        first, second = QFontMetrics(font(13, bold=True)), QFontMetrics(font(11))
        rows = range(min(self.cells.rowCount(), _ROWS_MEASURED))
        cells = [self.cells.cell(row, column) for row in rows]
        texts = [*self.cells.heading(column).splitlines(), *(each.text for each in cells)]
        texts += self.cells.widest_figures(column)
        least = min(max(map(first.horizontalAdvance, texts)), _WIDEST_TEXT)
        details = max((second.horizontalAdvance(each.detail) for each in cells), default=0)
        padding = 2 * _PADDING + 2
        return least + padding, max(least, min(details, _WIDEST_DETAIL)) + padding

    def fit_columns(self) -> None:
        widths = [self._widths(column) for column in range(self.cells.columnCount())]
        widths[len(BidColumn) :] = [
            (least, max(most, _MACHINE_WIDTH)) for least, most in widths[len(BidColumn) :]
        ]
        least, most = map(sum, zip(*widths, strict=True))
        room = self.viewport().width()
        share = min(max((room - least) / max(most - least, 1), 0), 1)
        spare = max(room - most, 0) // len(widths)
        for column, (low, high) in enumerate(widths):
            self.setColumnWidth(column, int(low + share * (high - low)) + spare)
        self.fit_rows()

    def fit_rows(self) -> None:
        """Limits the grid's height to its rows, so that the notes below get the spare room."""
        frame = self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth()
        scrolls = self.horizontalHeader().length() > self.viewport().width()
        bar = self.horizontalScrollBar().sizeHint().height() * scrolls
        self.setMaximumHeight(frame + bar + self.cells.rowCount() * _ROW_HEIGHT)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit_columns()
