"""For crossed layers or a row of mats: the plan, beside the plots of one timber."""

from dataclasses import replace
from functools import partial

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QTabBar, QVBoxLayout, QWidget

from matload.fields.changes.moving import placed
from matload.gui.document import Document
from matload.gui.form.rows import Combo
from matload.gui.plots.member_plots import MemberPlots
from matload.gui.plots.plan_view import PlanView, Shown
from matload.gui.view import View
from matload.gui.work import Work
from matload.language.catalogue import marked
from matload.model.plan import Timber
from matload.model.result import Diagram, Plan, Result
from matload.paper.plan.timber import TimberDrawing
from matload.report import plan as plan_report
from matload.report.plots import plots_of
from matload.supports.soil.row import row_layout, row_plan

_SIDE_BY_SIDE = 660  # the least width, in pixels, for the plan beside the plots
_TIMBER_SHARES = (40, 24, 18, 18)
_HELP = marked(
    "Drag the load, or move it with the arrow keys. Click a timber, and again for the layer below; "
    "or step through them with Page Up and Page Down. Home goes back to the one that governs."
)


class PlanPanel(View):
    """The plan and the chosen timber's plots, kept in step with the document.

    While a move is being rated, a stack is solved for the load's one position. The finished
    rating replaces that, and shows the worst position within the wander.
    """

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.view = self.named(PlanView(), marked("Plan of the mats and the soil pressure"))
        self.say(self.view.setToolTip, _HELP)
        self.plots = self.named(MemberPlots(_TIMBER_SHARES), marked("Plots of the chosen timber"))
        self.timbers = self.named(Combo(self._pick_listed), marked("Timber to plot"))
        self.timbers.setPlaceholderText("—")
        self.halves = self._halves()
        self._work = Work(self)
        self._rated: Result | None = None  # what `_plan` was made from
        self._plan: Plan | None = None
        self._picked: Timber | None = None
        self._is_solved = False
        self._moved_fields: object = None  # the case's fields after the move that `_plan` shows
        self._is_editing = False
        self.view.moved.connect(self._move)
        self.view.released.connect(self._release)
        self.view.picked.connect(self._pick)

        picker = QHBoxLayout()
        picker.setContentsMargins(12, 4, 8, 0)
        picker.addWidget(self.timbers)
        self._beside = QWidget()
        beside = QVBoxLayout(self._beside)
        beside.setContentsMargins(0, 0, 0, 0)
        beside.setSpacing(0)
        beside.addLayout(picker)
        beside.addWidget(self.plots, 1)
        both = QHBoxLayout()
        both.addWidget(self.view, 1)
        both.addWidget(self._beside, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.halves)
        column.addLayout(both, 1)

    def _halves(self) -> QTabBar:
        tabs = self.named(QTabBar(), marked("Plan or timber"))
        tabs.setDrawBase(False)
        for text in (marked("Plan view"), marked("Timber's plots")):
            self.say(partial(tabs.setTabText, tabs.addTab("")), text)
        tabs.currentChanged.connect(self._arrange)
        return tabs

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """A narrow window shows one half at a time."""
        is_wide, half = self.width() >= _SIDE_BY_SIDE, self.halves.currentIndex()
        self.halves.setVisible(not is_wide)
        self.view.setVisible(is_wide or half == 0)
        self._beside.setVisible(is_wide or half == 1)

    def refresh(self) -> None:
        document = self.document
        if self._is_editing:
            return
        result, is_our_move = document.result, self._moved_fields == document.fields
        if is_our_move and not document.cancelled and self._keeps_dragged_position(result):
            if result and result is not self._rated and result.plan and result.plan.moved:
                self._rated, self._plan = result, result.plan.moved(*result.plan.intended)
            self._show()
        elif result is None:
            self._fade()
        elif result is self._rated and self._moved_fields is None:
            self._show()
        elif plan_report.has_plan(result.case):
            self._take(result)

    def _keeps_dragged_position(self, result: Result | None) -> bool:
        """While it is dragged, a stack's load must not jump to its worst position."""
        return result is None or (self.view.is_dragging and result.plan is not None)

    def _take(self, result: Result) -> None:
        self._work.cancel()
        self._rated, self._moved_fields = result, None
        self._plan, self._is_solved = result.plan or row_layout(result), result.plan is not None
        if not self._is_solved:
            self._work.call(partial(row_plan, result), self._take_row)
            self._work.wait(self.document.patience)
        self._show()

    def _take_row(self, plan: Plan) -> None:
        self._plan, self._is_solved = plan, True
        self._show()

    def _move(self, x: float, y: float) -> None:
        plan = self._plan
        assert plan
        self._work.cancel()
        self._plan = plan.moved(x, y) if plan.moved else plan.unsolved_at(x, y)
        self._is_solved, self._is_editing = plan.moved is not None, True
        try:
            self.document.edit(placed(plan, x, y, self.words), gesture="move")
        finally:
            self._is_editing, self._moved_fields = False, self.document.fields
        self.refresh()

    def _release(self) -> None:
        self.document.end_gesture()
        self.refresh()

    def _pick(self, timber: Timber | None) -> None:
        self._picked = timber
        self.refresh()

    def _pick_listed(self, index: int) -> None:
        assert self._plan
        timber, bearing = self._plan.timbers[index], self._plan.bearing
        self._pick(None if bearing and timber == bearing.governing else timber)

    def _fade(self) -> None:
        self._work.cancel()
        self._rated = self._moved_fields = None
        if shown := self.view.shown:
            bare = replace(shown.plan, bearing=None)
            self.view.show_plan(
                Shown(shown.case, bare, self.words, self.document.theme, faded=True)
            )
        self.view.setAccessibleDescription("")
        self._blank_timber()

    def _blank_timber(self) -> None:
        self.timbers.offer([], -1)
        self.plots.fade()

    def _show(self) -> None:
        result, plan, words, theme = self._rated, self._plan, self.words, self.document.theme
        assert result and plan
        if self._picked not in plan.timbers:
            self._picked = None
        chosen = (self._picked or plan.bearing.governing) if plan.bearing else None
        tips = self._is_solved and plan.bearing is None
        shown = Shown(
            result.case,
            plan,
            words,
            theme,
            chosen,
            plan_report.place_text(result, plan, words) if self._is_solved else "",
            self._remark(plan),
            words.tr("No equilibrium: it tips.") if tips else "",
        )
        self.view.show_plan(shown)
        spoken = shown.caption, shown.remark, shown.fault, words.tr(_HELP)
        self.view.setAccessibleDescription("\n".join(filter(None, spoken)))
        if chosen is None:
            self._blank_timber()
            if tips or self.plots.shown is None:
                bare = replace(result, diagram=Diagram(result.case.length, ()))
                plots = [replace(each, absent=shown.fault or "…") for each in plots_of(bare, words)]
                self.plots.show_result(bare, words, theme, plots)
            return
        self._list_timbers(plan, chosen)
        alone = plan_report.of_timber(result, plan, chosen)
        plots = plan_report.timber_plots(alone, plan, chosen, words)
        self.plots.show_result(alone, words, theme, plots, partial(TimberDrawing, plan, chosen))

    def _remark(self, plan: Plan) -> str:
        if self._moved_fields is not None:
            return self.words.tr("At this position alone, without wander") * self._is_solved
        if plan_report.has_strayed(plan):
            return self.words.tr("At its worst position within the wander")
        return self.words.tr("Drag the load, or click a timber")

    def _list_timbers(self, plan: Plan, chosen: Timber) -> None:
        assert plan.bearing
        timbers = plan.timbers
        names = [plan_report.timber_name(plan, each, self.words) for each in timbers]
        worst = timbers.index(plan.bearing.governing)
        names[worst] = self.words.tr("{timber} (governs)", timber=names[worst])
        self.timbers.offer(names, timbers.index(chosen))
