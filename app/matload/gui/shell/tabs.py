"""The tabs beside the form. Only those that apply are shown, and each is built at first sight."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from matload.grammar.conditions import is_bridge, is_mat
from matload.grammar.field import Draft
from matload.gui.bid.panel import BidPanel
from matload.gui.document import Document
from matload.gui.panels.batch import BatchPanel
from matload.gui.panels.calculation import CalculationPanel
from matload.gui.panels.choose import ChoosePanel
from matload.gui.panels.job import JobPanel
from matload.gui.panels.position import PositionPanel
from matload.gui.panels.reliability import ReliabilityPanel
from matload.gui.tables.panel import TablesPanel
from matload.gui.view import View
from matload.language.catalogue import marked
from matload.machines.catalogue import is_machine


class _Tab(NamedTuple):
    """`name` is a module of gui.panels, which holds a class of that name ending in Panel."""

    name: str
    panel: type[View]
    title: str
    applies: Callable[[Draft], bool] = lambda _: True
    needs_form: bool = True
    waits_for_file: bool = False


_TABS = (
    _Tab("calculation", CalculationPanel, marked("Calculation")),
    _Tab("position", PositionPanel, marked("Position"), is_machine),
    _Tab("reliability", ReliabilityPanel, marked("Reliability"), is_bridge),
    _Tab("choose", ChoosePanel, marked("Choose"), is_mat),
    _Tab("bid", BidPanel, marked("Bid"), needs_form=False),
    _Tab("tables", TablesPanel, marked("Tables")),
    _Tab("batch", BatchPanel, marked("Batch"), waits_for_file=True),
    _Tab("job", JobPanel, marked("Job")),
)
_INDICES = {tab.name: index for index, tab in enumerate(_TABS)}


class Tabs(QTabWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._panels: dict[str, View] = {}
        self._pages = [QWidget() for _ in _TABS]
        for page in self._pages:
            QVBoxLayout(page).setContentsMargins(0, 8, 0, 0)
            self.addTab(page, "")
        self.currentChanged.connect(self._build_shown)
        document.changed.connect(self._show_applicable)
        document.restyled.connect(self._translate)
        document.case_opened.connect(lambda: self.show_panel("calculation"))
        document.tab_wanted.connect(self.turn_to)
        self._translate()
        self._show_applicable()
        self._build(0)

    @property
    def shown(self) -> _Tab:
        return _TABS[self.currentIndex()]

    @property
    def panel(self) -> View | None:
        """None for the moment that its code takes to load."""
        return self._panels.get(self.shown.name)

    def turn_to(self, name: str) -> None:
        """As a click on the tab does."""
        self.setCurrentIndex(_INDICES[name])

    def show_panel(self, name: str) -> View:
        """At once, for a caller that has something to give it."""
        index = _INDICES[name]
        self._build(index)
        self._show_applicable()
        self.setCurrentIndex(index)
        return self._panels[name]

    def _build_shown(self, _: object) -> None:
        self._build(self.currentIndex())
        self._document.handout_changed.emit()

    def _build(self, index: int) -> None:
        name, layout = _TABS[index].name, self._pages[index].layout()
        if name not in self._panels and layout is not None:
            self._panels[name] = _TABS[index].panel(self._document)
            layout.addWidget(self._panels[name])

    def _show_applicable(self) -> None:
        for index, tab in enumerate(_TABS):
            waiting = tab.waits_for_file and tab.name not in self._panels
            applies = not waiting and tab.applies(self._document.draft)
            if applies != self.isTabVisible(index):
                if index == self.currentIndex():
                    self.setCurrentIndex(0)
                self.setTabVisible(index, applies)

    def _translate(self) -> None:
        locale = self._document.locale
        self.tabBar().setAccessibleName(locale.tr("Views"))
        for index, tab in enumerate(_TABS):
            self.setTabText(index, locale.tr(tab.title))
