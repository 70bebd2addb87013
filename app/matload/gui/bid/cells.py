"""What the bid's grid says: a row for each area, then a column for each machine."""

from enum import IntEnum
from textwrap import wrap
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from matload.fields.bid.fleet import machine_name
from matload.fields.named_rows import text_in
from matload.files.bid.lists import BidLists
from matload.gui.document import Document
from matload.gui.widgets.cells import ROOT, Index, Role, plain_tip
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.result import Verdict
from matload.report.bid import words
from matload.report.verdicts import signed, verdict_word
from matload.studies.bid.answer import AreaBid, Bid
from matload.studies.bid.ratings import Rating

_NARROWEST_HEADING, _WIDEST_HEADING = 10, 20  # characters


class Column(IntEnum):
    AREA = 0
    MAT = 1
    MATS = 2
    COST = 3
    CHECK = 4


_HEADINGS = (marked("Area"), marked("Mat"), marked("Count"), marked("Cost"), marked("Check"))


class Cell(NamedTuple):
    """`detail` is a second, lesser line. `rating` is the calculation that a click opens."""

    text: str = ""
    detail: str = ""
    verdict: Verdict | None = None
    rating: Rating | None = None
    is_strong: bool = False
    tip: str = ""


def _area_cells(area: AreaBid, bid: Bid, locale: Locale) -> list[Cell]:
    name = Cell(area.name or "?", words.area_text(area, locale), is_strong=True)
    if area.area is None:
        cause = locale.cause(area.problems[0]) if area.problems else ""
        mend = Cell(signed(Verdict.FAIL, locale.tr("Input error")), cause, Verdict.FAIL)
        cost, check = words.cost_text(area, bid, locale), words.check_text(area, locale)
        return [name, mend, Cell(), Cell(cost), Cell(check, is_strong=True)]
    laying = words.laying_text(area, locale)
    if area.nearest:
        nearest = words.mat_text(AreaBid(area.name, area.area, area.nearest), locale)
        laying = locale.labelled(
            locale.tr("Checked on") if area.verdict else locale.tr("Tried on"), nearest
        )
    loads = locale.tr_count("{count} truckload", "{count} truckloads", area.truckloads)
    weight = words.weight_text(area.weight, locale)
    rate = "; ".join(dict.fromkeys(filter(None, (words.rate_text(x, locale) for x in area.lines))))
    limit = "" if area.problems else words.governs_text(area, locale)
    governs = " · ".join(filter(None, (area.machine, limit)))
    check, causes = words.check_text(area, locale), words.causes_text(area.problems, locale)
    return [
        name,
        Cell(words.mat_text(area, locale), laying),
        Cell(locale.fixed(area.mats, 0), loads, tip=weight) if area.option else Cell(),
        Cell(words.cost_text(area, bid, locale), rate, is_strong=area.cost is not None),
        Cell(check, governs, area.verdict, area.governing, is_strong=True, tip=causes),
    ]


def _machine_cell(area: AreaBid, machine: str, locale: Locale) -> Cell:
    if (rating := area.ratings.get(machine)) is None:
        if machine in area.unread:
            return Cell(locale.tr("Not checked"))
        return Cell("–", tip=locale.tr("Not used in this area")) if area.ratings else Cell()
    governs = machine == area.machine and len(area.ratings) > 1 and not rating.problems
    return Cell(
        words.rating_text(rating, locale),
        locale.tr("governs") if governs else "",
        rating.verdict,
        rating,
        governs,
        words.reason_text(rating, locale) or verdict_word(rating.verdict, locale),
    )


class GridModel(QAbstractTableModel):
    """An area that is not rated yet has only its name. A row is worded when it is first seen."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.areas: list[str] = []
        self.machines: list[str] = []
        self._bid: Bid | None = None
        self._cells: dict[int, list[Cell]] = {}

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

    def cell(self, row: int, column: int) -> Cell:
        bid, locale = self._bid, self._document.locale
        if bid is None or row >= len(bid.areas):
            return Cell(self.areas[row], is_strong=True) if column == Column.AREA else Cell("…")
        if row not in self._cells:
            area = bid.areas[row]
            machines = (_machine_cell(area, name, locale) for name in self.machines)
            self._cells[row] = [*_area_cells(area, bid, locale), *machines]
        return self._cells[row][column]

    def widest_figures(self, column: int) -> list[str]:
        """Of the whole column, without wording every row."""
        if column != Column.COST or self._bid is None or not self._bid.areas:
            return []
        dearest = max(self._bid.areas, key=lambda each: each.cost or 0.0)
        return [words.cost_text(dearest, self._bid, self._document.locale)]

    def heading(self, column: int) -> str:
        if column < len(Column):
            return self._document.locale.tr(_HEADINGS[column])
        name = self.machines[column - len(Column)]
        width = min(max(len(name) // 2 + 4, _NARROWEST_HEADING), _WIDEST_HEADING)
        return "\n".join(wrap(name, width, max_lines=2, placeholder="…"))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.areas)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(Column) + len(self.machines)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return None
        match role:
            case Role.DisplayRole:
                return self.heading(section)
            case Role.ToolTipRole if section >= len(Column):
                return plain_tip([self.machines[section - len(Column)]])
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
    if column >= len(Column):
        return Qt.AlignmentFlag.AlignHCenter
    is_figure = column in (Column.MATS, Column.COST)
    return Qt.AlignmentFlag.AlignRight if is_figure else Qt.AlignmentFlag.AlignLeft
