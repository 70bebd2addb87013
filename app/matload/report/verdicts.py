"""The words and signs for pass, partial pass and fail, and the list of unchecked limits.

Their colours are `Theme.of_verdict`.
"""

from collections.abc import Callable, Iterable

from matload.language.locale import Locale
from matload.model.case import Case
from matload.model.notes import Gap, Level, Note
from matload.model.quantity import Quantity
from matload.model.result import Result, Verdict
from matload.report.limits import in_sentence, limit_name
from matload.report.summary import lift_of
from matload.studies.ratings import gaps_of, is_unchecked

VERDICT_SIGNS = {Verdict.PASS: "✓", Verdict.PARTIAL: "?", Verdict.FAIL: "✗"}
NOTE_SIGNS = {
    Level.FAILURE: VERDICT_SIGNS[Verdict.FAIL],
    Level.WARNING: "!",
    Level.UNCHECKED: VERDICT_SIGNS[Verdict.PARTIAL],
}


def verdict_word(verdict: Verdict | None, locale: Locale) -> str:
    """The verdict in a word or two. Empty when there is no load to check."""
    return locale.term(f"verdict:{verdict}") if verdict else ""


def signed(verdict: Verdict | None, text: str) -> str:
    """The text after the verdict's sign: ✓, ? or ✗."""
    return f"{VERDICT_SIGNS[verdict]} {text}" if verdict else text


def shown_level(note: Note) -> Level:
    """The level at which a note is shown. A note about an unchecked limit is at least UNCHECKED."""
    return Level.UNCHECKED if note.level not in NOTE_SIGNS and is_unchecked(note) else note.level


def verdict_text(result: Result, locale: Locale) -> str:
    """The verdict, with the applied load and the utilization."""
    return _verdict_with(applied_text(result, locale), result, locale)


def _verdict_with(detail: str, result: Result, locale: Locale) -> str:
    word = verdict_word(result.verdict, locale)
    if result.verdict is Verdict.FAIL and result.carries_the_load:
        word = locale.tr("Fails a rule")
    return locale.labelled(word, detail) if detail else word


def utilization_text(result: Result, locale: Locale) -> str:
    """The utilization as a percentage. Empty if the result has none."""
    return "" if result.utilization is None else locale.utilization(result.utilization)


def applied_text(result: Result, locale: Locale) -> str:
    """The applied load and its utilization. Empty if no load is applied."""
    if (applied := result.case.applied) is None:
        return ""
    load = Quantity(applied, result.case.load_kind)
    text = (
        locale.tr("{load} with its load", load=load)
        if lift_of(result.case)
        else locale.tr("{load} applied", load=load)
    )
    return ", ".join(filter(None, (text, utilization_text(result, locale))))


def gaps_text(
    gaps: Iterable[Gap],
    case: Case,
    locale: Locale,
    dress: Callable[[Gap, str], str] = lambda _, name: name,
) -> str:
    """Lists what was not checked or was assumed, as in "Not checked: shear."

    `dress` formats each name, for example as a link.
    """
    names: dict[bool, dict[str, Gap]] = {False: {}, True: {}}
    for gap in gaps:
        names[gap.assumed].setdefault(in_sentence(limit_name(gap.what, case, locale)), gap)
    labels = {False: locale.tr("Not checked"), True: locale.tr("Assumed")}
    return " ".join(
        locale.labelled(labels[assumed], ", ".join(dress(gap, name) for name, gap in found.items()))
        + "."
        for assumed, found in names.items()
        if found
    )


def result_gaps_text(result: Result, locale: Locale) -> str:
    """Lists what the result did not check, and what it assumed."""
    return gaps_text(gaps_of(result), result.case, locale)
