"""A bridge plank's reliability index against the spacing of its stringers."""

from PySide6.QtWidgets import QVBoxLayout

from matload.gui.document import Document
from matload.gui.panels.result_panel import ResultPanel, card
from matload.gui.plots.chart import Chart
from matload.gui.plots.inks import pen
from matload.gui.view import plain_label
from matload.language.catalogue import marked
from matload.loading.layout import evenly
from matload.model.loading import BridgeWheel
from matload.model.quantity import Kind, Quantity
from matload.model.result import Result
from matload.model.support import Spans
from matload.supports.bridge_deck import reliability

_CODES = {"standard": marked("AASHTO Standard"), "lrfd": marked("AASHTO LRFD")}
_NOTES = ("flat-use-measured", "index-comparative")


class ReliabilityPanel(ResultPanel):
    """The tab that charts the index, with the spacings that each AASHTO code allows."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.verdict = plain_label(role="title", wrap=True)
        self.remarks = plain_label(role="muted", wrap=True)
        self.chart = self.named(Chart(), marked("Reliability index against stringer spacing"))
        self._legend = self.chart.addLegend(offset=(8, -8), colCount=2)
        layout = QVBoxLayout()
        for widget in (self.verdict, self.remarks, self.chart):
            layout.addWidget(widget, 100 * (widget is self.chart))
        layout.addStretch(1)
        self.column.addWidget(card(layout, 14))

    def show_result(self, result: Result) -> None:
        if not isinstance(result.case.loading, BridgeWheel):
            return
        words, deck = self.words, reliability.studied_deck(result.case)
        index = result.figures.get("reliability_index")
        reasons = [words.note(note) for note in result.notes if note.code.startswith("no-index")]
        self.verdict.setText(
            words.labelled(words.tr("Reliability index"), words.quantity(index))
            if index
            else reasons[0]
        )
        remarks = [words.note(note) for note in result.notes if note.code in _NOTES]
        self.chart.setVisible(not isinstance(deck, str))
        if not isinstance(deck, str):
            remarks.append(self._spacings_text(deck))
            self._draw(result, deck)
        self.remarks.setText("\n".join(remarks))

    def _spacings_text(self, deck: reliability.StudiedDeck) -> str:
        words, spacings = self.words, reliability.code_spacings(deck)
        sizes = {code: words.quantity(Quantity(x, Kind.SIZE)) for code, x in spacings.items()}
        none = words.term("none")
        listed = (f"{words.tr(name)} {sizes.get(code, none)}" for code, name in _CODES.items())
        return words.tr(
            "The maximum spacing listed by Nowak and Eamon: {spacings}.",
            spacings=", ".join(listed),
        )

    def _draw(self, result: Result, deck: reliability.StudiedDeck) -> None:
        words, theme, chart = self.words, self.document.theme, self.chart
        unit = words.unit(Kind.SIZE).size
        title = f"{words.tr('Stringer spacing')} ({words.symbol(Kind.SIZE)})"
        chart.begin(words, theme, title, words.tr("Reliability index"))
        self._legend.setLabelTextColor(theme.text)
        least, most = reliability.studied_spacings()
        spacings = evenly(least, most, 48)
        for direction in reliability.DIRECTIONS:
            indices = [
                reliability.reliability_index(deck._replace(direction=direction), each)
                for each in spacings
            ]
            is_case_direction = direction == deck.direction
            line = (
                pen(theme.accent, 2.5) if is_case_direction else pen(theme.muted, 1.2, dashed=True)
            )
            chart.plot(
                [each / unit for each in spacings],
                indices,
                pen=line,
                antialias=True,
                name=words.term(direction),
            )
        for place, (code, spacing) in enumerate(reliability.code_spacings(deck).items()):
            chart.rule(
                spacing / unit,
                words.tr(_CODES[code]),
                theme.caution,
                upright=True,
                place=0.97 - 0.05 * place,
            )
        support = result.case.support
        if (index := result.figures.get("reliability_index")) and isinstance(support, Spans):
            chart.dot(support.span / unit, index.value, words.quantity(index), theme, (0, 1.1))
        chart.setRange(
            xRange=((least - 0.5) / unit, (most + 0.8) / unit), yRange=(0, 10), padding=0
        )
