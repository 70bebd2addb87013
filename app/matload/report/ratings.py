"""The ratings of a table or a batch, in words and in columns."""

from matload.fields.echo import field_label, problem_text, value_text
from matload.files.tabular.headers import RESULT_HEADINGS
from matload.language.locale import Locale
from matload.language.numbers import is_over, round_down
from matload.model.case import Input
from matload.model.notes import Problem
from matload.model.quantity import Quantity
from matload.report.limits import MANUFACTURER, bare_limit_name, limit_name
from matload.report.summary import load_meaning
from matload.report.verdicts import verdict_word
from matload.studies.ratings import Rating

_DIGITS = 4


def inputs_text(
    inputs: list[tuple[str, Input]],
    locale: Locale,
    separator: str = "; ",
    setting: tuple[str, ...] = (),
) -> str:
    """Fields as "label: value", in one line."""
    return separator.join(
        locale.labelled(field_label(name, locale, *setting), value_text(name, found, locale))
        for name, found in inputs
    )


def problems_text(problems: tuple[Problem, ...], locale: Locale) -> str:
    """Why a case was refused, in one line."""
    return " ".join(problem_text(problem, locale) for problem in problems)


def check_text(rating: Rating, locale: Locale) -> str:
    """The verdict and the utilization, such as "Passes, 84%"."""
    share = "" if rating.utilization is None else locale.utilization(rating.utilization)
    return ", ".join(filter(None, (verdict_word(rating.verdict, locale), share)))


def rating_lines(rating: Rating, locale: Locale) -> list[str]:
    """One cell's or row's load, limit, verdict and warnings, as the lines of a tooltip."""
    load = f"{locale.allowable(rating.allowable)} {load_meaning(rating.basis, locale)}"
    governs = limit_name(MANUFACTURER if rating.capped else rating.governs, rating.basis, locale)
    lines = [load, locale.labelled(locale.tr("Governed by"), governs)]
    if rating.published is not None:
        for label, value in (
            (locale.tr("Computed"), rating.computed),
            (limit_name(MANUFACTURER, rating.basis, locale), rating.published),
        ):
            shown = locale.allowable(Quantity(value, rating.allowable.kind))
            lines.append(locale.labelled(label, shown))
    notes = dict.fromkeys(map(locale.note, rating.warnings + rating.unchecked))
    return [line for line in (*lines, check_text(rating, locale), *notes) if line]


class ResultColumns:
    """The cells under RESULT_HEADINGS."""

    def __init__(self, locale: Locale) -> None:
        self.locale = locale
        self.headings = [locale.tr(heading) for heading in RESULT_HEADINGS]

    def cells(self, rating: Rating | None, problems: tuple[Problem, ...]) -> list[str | float]:
        locale = self.locale
        if rating is None:
            return [*[""] * (len(self.headings) - 1), problems_text(problems, locale)]
        size = locale.unit(rating.allowable.kind).size

        def load(value: float | None) -> str | float:
            return "" if value is None else round_down(value / size, _DIGITS)

        return [
            load(rating.allowable.value),
            locale.symbol(rating.allowable.kind),
            load_meaning(rating.basis, locale),
            bare_limit_name(rating.governs, rating.basis, locale),
            load(rating.computed),
            load(rating.published),
            locale.tr("Published") if rating.capped else locale.tr("Computed"),
            "" if rating.utilization is None else _percent(rating.utilization),
            verdict_word(rating.verdict, locale),
            " ".join(map(locale.note, rating.unchecked)),
            " ".join(map(locale.note, rating.warnings)),
            inputs_text(list(rating.defaults), locale),
            "",
        ]


def _percent(ratio: float) -> float:
    """The ratio as a percentage. A failure is never rounded down to 100 %."""
    percent = round(ratio * 100, 1)
    return max(percent, 100.1) if is_over(ratio) else percent
