"""The summary page of a job: a row for each case, with the page of its sheet."""

from collections.abc import Sequence

from matload.language.locale import Locale
from matload.paper.layout.blocks import Block, beside, padded, ruled, stack
from matload.paper.layout.tables import column_headings, is_narrow, under
from matload.paper.layout.text import MUTED, SMALL, STRONG, Style, text
from matload.paper.layout.theme import PAPER
from matload.paper.sheet.answer import verdict
from matload.report import summary
from matload.report.distinctions import distinctions
from matload.report.limits import governs_text
from matload.report.sheets.contents import SheetCase, doubts_text, titles
from matload.report.verdicts import applied_text

_NUMBER, _PAGE = 22.0, 30.0
_LOAD, _CHECK = 190.0, 150.0
_GAP = 14.0


def contents(
    cases: Sequence[SheetCase], pages: Sequence[int], locale: Locale, width: float
) -> list[Block]:
    """The table of a job's cases. `pages` holds the page on which each one's sheet starts."""
    tr, load = locale.tr, width - _PAGE - _CHECK - _LOAD
    wide = [(load, _LOAD, tr("Allowable load"), False), (load + _LOAD, _CHECK, tr("Check"), False)]
    header = column_headings(
        width,
        (_NUMBER, 100, tr("Case"), False),
        *([] if is_narrow(width) else wide),
        (width - _PAGE, _PAGE, tr("Page"), True),
    )
    own = distinctions([case.result.case for case in cases], locale)
    rows = [
        ruled(padded(_entry(number, *each, locale, width), 4, 4), width, PAPER.border)
        for number, each in enumerate(zip(cases, own, pages, strict=True), 1)
    ]
    title = padded(text(tr("Summary of the cases"), width, Style(16, bold=True)), 9, 4)
    return [title, *under(header, rows)]


def _entry(
    number: int, case: SheetCase, distinction: str, page: int, locale: Locale, width: float
) -> Block:
    result, doubts = case.result, doubts_text(case.result, locale, case.starters)
    inner = width - _NUMBER - _PAGE
    load_width = inner - _CHECK + _GAP if is_narrow(width) else _LOAD
    name_width = inner if is_narrow(width) else inner - _LOAD - _CHECK - _GAP
    title, description = titles(result, locale)
    description = " · ".join(filter(None, (description, distinction)))
    name = stack([text(title, name_width, Style(11, True)), text(description, name_width, MUTED)])
    allowable, meaning = summary.answer(result, locale)
    load = stack(
        [
            text(allowable, load_width, Style(12, bold=True)),
            text(meaning, load_width - _GAP, MUTED),
            text(governs_text(result, locale), load_width - _GAP),
        ]
    )
    applied = applied_text(result, locale) or locale.tr("No load applied")
    check = stack([verdict(result, locale, 10), text(applied, _CHECK - _GAP, MUTED)], 2)
    answer = beside((0, load), (load_width, check))
    if is_narrow(width):
        entry = stack([name, answer, text(doubts, inner + _PAGE, SMALL)], 3)
    else:
        named = stack([name, text(doubts, name_width, SMALL)], 2)
        entry = beside((0, named), (name_width + _GAP, answer))
    return beside(
        (0, text(str(number), _NUMBER, Style(11, True, PAPER.accent))),
        (_NUMBER, entry),
        (width - _PAGE, text(str(page), _PAGE, STRONG, True)),
    )
