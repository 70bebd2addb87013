"""The first screen: the headline, the limits, the drawing, the plots and the notes."""

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from matload.gui.answer.gaps import GapLinks
from matload.gui.answer.headline import Headline, LimitBars
from matload.gui.answer.notes import Notes
from matload.gui.answer.plan import PlanPanel
from matload.gui.document import Document
from matload.gui.panels.result_panel import ResultPanel, card
from matload.gui.plots.member_view import MemberView
from matload.gui.plots.stack import PlotStack
from matload.gui.widgets.calculating import Calculating
from matload.language.catalogue import marked
from matload.model.result import Result
from matload.report.plan import has_plan

_NOTES_WIDTH = 272


class CalculationPanel(ResultPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._shown: tuple[Result, object] | None = None  # and the words and theme that it has
        self.headline, self.bars = Headline(document), LimitBars(document)
        self.plots = self.named(
            PlotStack(),
            marked(
                "Plots of deflection or settlement, soil pressure or reactions, moment and shear"
            ),
        )
        self.member = MemberView(document, self.plots.member_span)
        self.notes, self.gaps = Notes(document), GapLinks(document)
        self.plots.moved.connect(self.member.update)
        self.member.rolled.connect(self._plot)

        self.calculating = Calculating(document)
        over_headline = QVBoxLayout(self.headline)
        over_headline.setContentsMargins(14, 66, 0, 14)
        over_headline.addWidget(self.calculating)

        top = QHBoxLayout()
        top.addWidget(self.headline, 13)
        top.addWidget(self.bars, 11)
        answer = QVBoxLayout()
        answer.addLayout(top)
        answer.addWidget(self.gaps)
        self.plan: PlanPanel | None = None  # made when it is first needed
        self._strip = QWidget()
        drawn = QVBoxLayout(self._strip)
        drawn.setContentsMargins(0, 0, 0, 0)
        drawn.setSpacing(0)
        drawn.addWidget(self.member)
        drawn.addWidget(self.plots, 1)
        self._drawings = QVBoxLayout()
        self._drawings.addWidget(self._strip)
        beside = QVBoxLayout()
        beside.addWidget(self.notes)
        notes = card(beside)
        notes.setFixedWidth(_NOTES_WIDTH)
        lower = QHBoxLayout()
        lower.addWidget(card(self._drawings), 1)
        lower.addWidget(notes)
        self.column.addWidget(card(answer))
        self.column.addLayout(lower, 1)

    def show_result(self, result: Result) -> None:
        self._shown = result, (self.words, self.document.theme)
        self.gaps.show_result(result)
        in_plan = has_plan(result.case)
        if in_plan and self.plan is None:
            self.plan = PlanPanel(self.document)
            self._drawings.addWidget(self.plan)
        self._strip.setVisible(not in_plan)
        if self.plan:
            self.plan.setVisible(in_plan)
        if not in_plan:
            self._plot(result)

    def _plot(self, result: Result) -> None:
        self.plots.show_result(result, self.words, self.document.theme)

    def show_waiting(self) -> bool:
        if self._shown and self._shown[1] != (self.words, self.document.theme):
            self.show_result(self._shown[0])
        self.plots.fade()
        return True
