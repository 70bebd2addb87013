"""The top of the first page: the answer, the table of limits, and the warnings."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import ceil

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from matload.language.locale import Locale
from matload.language.numbers import is_over
from matload.model.result import Result, Verdict
from matload.paper.layout.blocks import Block, beside, kept_with_next, padded, shaded, stack
from matload.paper.layout.tables import (
    GUTTER,
    Column,
    column_headings,
    half,
    heading,
    is_narrow,
    pair,
    row,
    side_by_side,
    table,
)
from matload.paper.layout.text import SMALL, Style, text, width_of
from matload.paper.layout.theme import PAPER
from matload.report import summary
from matload.report.limits import governs_text
from matload.report.sheets.contents import Sheet, Wording
from matload.report.sheets.notes import Topic
from matload.report.side_figures import SideFigure, reaction_rows, side_figures_key
from matload.report.text import LIMIT_HEADINGS
from matload.report.verdicts import applied_text, result_gaps_text, signed, verdict_word

PANEL_COLOUR = "#f2f5f9"
_INSET = 12.0
_SIDE_FIGURES = 236.0
_WARNING_COLOURS = {
    Topic.FAILURES: PAPER.bad,
    Topic.WARNINGS: PAPER.caution,
    Topic.UNCHECKED: PAPER.caution,
    Topic.NEVER_CHECKED: PAPER.muted,
}
GAPS_STYLE = Style(bold=True, colour=PAPER.caution)


def in_each_language(
    sheet: Sheet, part: Callable[[Wording, float], list[Block]], width: float
) -> list[Block]:
    """Lays `part` out once for each of the sheet's languages, in columns side by side."""
    column = half(width) if len(sheet.wordings) > 1 else width
    return side_by_side([part(each, column) for each in sheet.wordings], column)


def title(sheet: Sheet, width: float) -> list[Block]:
    """The case's name, its description and its product."""

    def part(wording: Wording, room: float) -> list[Block]:
        size = 12 if is_narrow(room) else 13 if len(wording.title) > 90 else 16
        about = Style(9 if is_narrow(room) else 10, colour=PAPER.muted)
        lines = [text(each, room, about) for each in (wording.description, wording.product)]
        return [
            kept_with_next(
                padded(stack([text(wording.title, room, Style(size, True)), *lines]), 7, 5)
            )
        ]

    return in_each_language(sheet, part, width)


def verdict(result: Result, locale: Locale, size: int) -> Block:
    """The verdict as a coloured stamp. Its sign and its darkness tell it apart without colour."""
    if result.verdict is None:
        return Block(0)
    ink, wash = PAPER.of_verdict(result.verdict)
    if result.verdict is Verdict.FAIL:
        ink, wash = "white", ink
    words, style = _stamp_words(result, locale), Style(size, bold=True, colour=ink)
    width, inset = width_of(words, style) + 1, 0.55 * size
    inside = padded(text(words, width, style), size / 5, size / 5, inset)
    return shaded(inside, width + 2 * inset, wash, 3)


def verdict_line(result: Result, locale: Locale, width: float, size: int) -> Block:
    """The verdict's stamp, and beside it the applied load and its utilization in type of `size`."""
    indent = width_of(_stamp_words(result, locale), Style(12, bold=True)) + 22
    applied = text(applied_text(result, locale), width - indent, Style(size))
    return beside((0, verdict(result, locale, 12)), (indent, padded(applied, 14.4 - size)))


def _stamp_words(result: Result, locale: Locale) -> str:
    return signed(result.verdict, verdict_word(result.verdict, locale))


def headline(sheet: Sheet, width: float) -> list[Block]:
    """The panel with the allowable load, what governs, the verdict and the side figures."""
    inner = width - 2 * _INSET
    if len(sheet.wordings) > 1:
        room, figures = half(inner), sheet.figures
        (answers,) = in_each_language(
            sheet, lambda each, across: [_answer(sheet.result, each.locale, across)], inner
        )
        split = ceil(len(figures) / 2)
        listed = beside(
            (0, side_figure_list(figures[:split], room, 9)),
            (room + GUTTER, side_figure_list(figures[split:], room, 9)),
        )
        content = stack([answers, stack([listed, _figures_key(sheet, inner)])], 4)
    else:
        main = inner - _SIDE_FIGURES - GUTTER if sheet.figures else inner
        listed = side_figure_list(sheet.figures, _SIDE_FIGURES, 10)
        content = beside(
            (0, _answer(sheet.result, sheet.locale, main)),
            (inner - _SIDE_FIGURES, stack([listed, _figures_key(sheet, _SIDE_FIGURES)], 1)),
        )
    return [shaded(padded(content, 7, 7, _INSET), width, PANEL_COLOUR, 5)]


def _answer(result: Result, locale: Locale, width: float) -> Block:
    (load, of_what), large = summary.answer(result, locale), Style(26, bold=True)
    taken = width_of(load, large) + 8
    meaning = text(of_what, width - taken, Style(11))
    lines = [
        text(
            summary.answer_title(result, locale), width, Style(10, bold=True, colour=PAPER.accent)
        ),
        beside(
            (0, text(load, width, large)), (taken, padded(meaning, max(29 - meaning.height, 0)))
        ),
        text(governs_text(result, locale), width, Style(11, bold=True)),
        text(summary.published_text(result, locale), width, Style(11)),
    ]
    if result.passes is not None:
        lines.append(padded(verdict_line(result, locale, width, 11), 4))
    if gaps := result_gaps_text(result, locale):
        lines.append(padded(text(gaps, width, GAPS_STYLE), 3))
    return stack(lines)


def side_figure_list(figures: Sequence[SideFigure], width: float, size: int) -> Block:
    """A line for each side figure, in red if it is a load below the applied one."""

    def style(short: bool) -> Style:
        return Style(size, True, PAPER.bad if short else PAPER.text)

    return stack([pair(x.label, x.marked_value, width, style(x.short)) for x in figures], 1)


def _figures_key(sheet: Sheet, width: float) -> Block:
    key = side_figures_key(sheet.figures, sheet.locale)
    return text(key, width, Style(9, colour=PAPER.bad), right=True)


def limits(sheet: Sheet, width: float) -> list[Block]:
    """The table of limits: demand, capacity, utilization and the load that each allows."""
    locale, both = sheet.locale, len(sheet.wordings) > 1
    name, demand, capacity, utilization, allowable = map(locale.tr, LIMIT_HEADINGS)
    # The right edges of the name, demand, where it peaks, capacity, utilization and allowable load.
    shares = (0.31, 0.41, 0.51, 0.62, 0.72, 1.0) if both else (0.21, 0.33, 0.43, 0.56, 0.68, 1.0)
    named, *rights = (width * share for share in shares)
    bar_left, bar_width = rights[3] + 10, 0.15 * width
    lefts = [named, *rights[:3], bar_left + bar_width]
    columns = [(left + 2, right - left - 2) for left, right in zip(lefts, rights, strict=True)]
    words = demand, locale.tr("at x ="), capacity, utilization, allowable
    header = column_headings(
        width,
        (0, named, name, False),
        *((x, room, each, True) for (x, room), each in zip(columns, words, strict=True)),
    )
    rows = []
    for limit in sheet.limits:
        style = Style(10, limit.governs, PAPER.muted if limit.status else PAPER.text)
        values = limit.demand, limit.at, limit.capacity, limit.percent, limit.allowable
        cells = [(0.0, text(limit.name, named, replace(style, size=9) if both else style))]
        cells += [
            (x, text(value, room, style, True))
            for (x, room), value in zip(columns, values, strict=True)
        ]
        if limit.utilization is None:
            cells.append((named, text(limit.status, rights[1] - named, style, True)))
        else:
            cells.append((bar_left, utilization_bar(limit.utilization, bar_width, limit.limit)))
        rows.append(row(width, *cells))
    blocks = [heading(locale.tr("Limits"), width, _limits_aside(sheet)), header, *rows]
    if sheet.wordings[0].limits_key:
        blocks += in_each_language(
            sheet, lambda each, room: [padded(text(each.limits_key, room, SMALL), 2)], width
        )
    return blocks


def reactions(sheet: Sheet, width: float) -> list[Block]:
    """The table of each support's greatest and least reaction. Empty on soil."""
    if not (lines := reaction_rows(sheet.result, sheet.locale)):
        return []
    names, *rows = lines
    room = min(width / 3, 150 * len(sheet.wordings))
    columns = [Column(name, room, index > 0) for index, name in enumerate(names)]
    aside = sheet.locale.tr("At the load checked, over every arrangement")
    return [heading(sheet.locale.tr("Reactions"), width, aside), *table(columns, rows)]


def _limits_aside(sheet: Sheet) -> str:
    if sheet.result.case.applied is None:
        return sheet.locale.tr("Demands at the allowable load")
    if summary.lift_of(sheet.result.case):
        return sheet.locale.tr("Machine weight with its load, at this eccentricity")
    return sheet.locale.tr("Demands at the applied load")


def utilization_bar(utilization: float, width: float, limit: str) -> Block:
    """A bar as long as the utilization, with an upright line at 100 %. It is red past that."""
    full, over = width / 1.15, is_over(utilization)

    def paint(painter: QPainter) -> None:
        painter.fillRect(QRectF(0, 3.5, full, 6), QColor("#e6e9ed"))
        colour = QColor(PAPER.bad if over else PAPER.of_limit(limit))
        painter.fillRect(QRectF(0, 3.5, min(utilization * full, width), 6), colour)
        painter.setPen(QPen(QColor(PAPER.text), 0.8))
        painter.drawLine(QLineF(full, 1.5, full, 11.5))

    return Block(13, paint)


def warnings(sheet: Sheet, width: float) -> list[Block]:
    """The failures, the warnings and what was not checked, each under its heading."""
    return in_each_language(sheet, _warnings, width)


def _warnings(wording: Wording, width: float) -> list[Block]:
    narrow, blocks = is_narrow(width), []
    indent, size = (0.215 * width, 9) if narrow else (0.125 * width, 10)
    for topic, colour in _WARNING_COLOURS.items():
        for index, words in enumerate(wording.notes[topic]):
            kind = "" if index else wording.locale.tr(topic.value)
            tag = text(kind, indent - 2, Style(size, True, colour))
            note = text(words, width - indent, Style(size, topic is Topic.FAILURES))
            blocks.append(padded(beside((0, tag), (indent, note)), 1.5 if index else 4))
    return blocks
