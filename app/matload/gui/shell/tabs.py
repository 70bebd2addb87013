"""The tabs beside the form. Each keeps its place, and is built when it is first shown."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from matload.grammar.conditions import is_bridge, is_wood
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
    """A tab that does not apply is disabled, and `why_not` is its tooltip.

    A tab without `why_not` is hidden instead. Those come last, so that no other tab moves.
    """

    name: str
    panel: type[View]
    title: str
    applies: Callable[[Draft], bool] = lambda _: True
    why_not: str = ""
    needs_form: bool = True
    waits_for_file: bool = False


_TABS = (
    _Tab("calculation", CalculationPanel, marked("Calculation")),
    _Tab(
        "position",
        PositionPanel,
        marked("Position"),
        is_machine,
        marked("For machines only. Pick a machine as the load."),
    ),
    _Tab(
        "choose",
        ChoosePanel,
        marked("Choose"),
        is_wood,
        marked("For mats and planks. Pick one as the product."),
    ),
    _Tab("bid", BidPanel, marked("Bid"), needs_form=False),
    _Tab("tables", TablesPanel, marked("Tables")),
    _Tab("job", JobPanel, marked("Job")),
    _Tab("reliability", ReliabilityPanel, marked("Reliability"), is_bridge),
    _Tab("batch", BatchPanel, marked("Batch"), waits_for_file=True),
)
_INDICES = {tab.name: index for index, tab in enumerate(_TABS)}


class Tabs(QTabWidget):
    """The window's tabs, each holding one panel."""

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
        self._build(0)

    @property
    def shown(self) -> _Tab:
        return _TABS[self.currentIndex()]

    @property
    def panel(self) -> View | None:
        """The panel of the current tab, or None while it is being built."""
        return self._panels.get(self.shown.name)

    def turn_to(self, name: str) -> None:
        """Makes the named tab the current one."""
        self.setCurrentIndex(_INDICES[name])

    def show_panel(self, name: str) -> View:
        """Shows the named tab, even one that was waiting for a file, and returns its panel."""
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
        locale = self._document.locale
        for index, tab in enumerate(_TABS):
            waiting = tab.waits_for_file and tab.name not in self._panels
            applies = not waiting and tab.applies(self._document.draft)
            if not applies and index == self.currentIndex():
                self.setCurrentIndex(0)
            if applies != self.isTabEnabled(index):
                self.setTabEnabled(index, applies)
                self.setTabVisible(index, applies or bool(tab.why_not))
            why_not = "" if applies or not tab.why_not else locale.tr(tab.why_not)
            self.setTabToolTip(index, why_not)
            title = locale.tr(tab.title)
            spoken = locale.labelled(title, why_not) if why_not else title
            self.tabBar().setAccessibleTabName(index, spoken)

    def _translate(self) -> None:
        locale = self._document.locale
        self.tabBar().setAccessibleName(locale.tr("Views"))
        for index, tab in enumerate(_TABS):
            self.setTabText(index, locale.tr(tab.title))
        self._show_applicable()
