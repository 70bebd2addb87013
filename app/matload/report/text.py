"""Results as plain text, for the terminal."""

from collections import Counter
from collections.abc import Sequence

from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.case import ELASTIC
from matload.model.machine import Machine
from matload.model.mat import Mat
from matload.model.notes import Level, Note
from matload.model.quantity import Kind, Quantity
from matload.model.result import Result, Verdict
from matload.report import pads, summary
from matload.report.advice import remedies_text
from matload.report.descriptions import case_description
from matload.report.limits import (
    governing_limit,
    governs_text,
    limit_rows,
    limits_key,
    short_limit_name,
)
from matload.report.side_figures import SideFigure, reaction_rows, side_figures, side_figures_key
from matload.report.verdicts import (
    result_gaps_text,
    shown_level,
    utilization_text,
    verdict_text,
    verdict_word,
)
from matload.studies.choice.candidates import Candidate, LeftOut, is_lighter, lacks_a_value
from matload.studies.choice.takeoff import Takeoff
from matload.studies.companions import Companions
from matload.studies.remedies import Remedy

LIMIT_HEADINGS = (
    marked("Limit"),
    marked("Demand"),
    marked("Capacity"),
    marked("Utilization"),
    marked("Max. load"),
)
CANDIDATE_HEADINGS = (
    marked("Mat"),
    marked("Check"),
    marked("Utilization"),
    marked("Governed by"),
    marked("Max. load"),
    marked("Weight of one"),
    marked("Weight per area"),
)
_PAD_HEADINGS = (marked("Mats, from the top"), *CANDIDATE_HEADINGS[1:5], marked("Total weight"))
_LEFT_OUT_BECAUSE = {
    "machine-does-not-fit": marked("too short for the machine, which needs {needs}"),
    "loads-do-not-fit": marked("too short for two loads {spacing} apart"),
    **dict.fromkeys(
        ("position-off-mat", "offset-too-far", "load-off-member"),
        marked("too short for the load at its given position"),
    ),
    "shorter-than-spans": marked("too short for the span"),
    "shorter-than-opening": marked("too short to cross the opening and bear on its banks"),
    "wider-than-member": marked("narrower than the load, unless laid side by side"),
    "rows-overlap": marked("longer than the gauge, {gauge}, so the two rows would overlap"),
    "not-covered": marked("not covered by {method}"),
}
_BULLETS = {Level.FAILURE: "x", Level.WARNING: "!", Level.UNCHECKED: "?"}


def columns(rows: Sequence[Sequence[str]]) -> str:
    """The rows as plain text, in aligned columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    return "\n".join(lines)


def _bulleted(note: Note, locale: Locale) -> str:
    return f"{_BULLETS.get(shown_level(note), '-')} {locale.note(note)}"


def result_text(
    result: Result,
    companions: Companions,
    locale: Locale,
    ground: Sequence[SideFigure] = (),
    remedies: Sequence[Remedy] = (),
) -> str:
    """All that `calc` prints: the answer, the limits, the figures beside it and the notes.

    `ground` holds the figures of the ground needed.
    """
    case = result.case
    allowable = " ".join(summary.answer(result, locale))
    opening = [
        case.name,
        case_description(case, locale),
        locale.labelled(summary.answer_title(result, locale), allowable),
        governs_text(result, locale),
        summary.published_text(result, locale),
        verdict_text(result, locale),
        result_gaps_text(result, locale),
    ]
    limits = [
        (row.name, row.demand, row.capacity, row.percent or row.status, row.allowable)
        for row in limit_rows(result, locale)
    ]
    headings = [locale.tr(heading) for heading in LIMIT_HEADINGS]
    figures = [*side_figures(result, companions, locale), *ground]
    blocks = [
        "\n".join(filter(None, opening)),
        remedies_text(remedies, locale),
        f"{columns([headings, *limits])}\n{limits_key(result, locale)}".strip(),
        columns(reaction_rows(result, locale)),
        "\n".join(
            [
                columns([(each.label, each.marked_value) for each in figures]),
                side_figures_key(figures, locale),
            ]
        ).strip(),
        "\n".join(_bulleted(note, locale) for note in result.notes),
    ]
    return "\n\n".join(filter(None, blocks))


def candidate_headings(ranked: Sequence[Candidate], locale: Locale) -> list[str]:
    """The headings of Choose's table, for mats or for pads."""
    are_pads = ranked and ranked[0].pad_weight is not None
    return [locale.tr(each) for each in (_PAD_HEADINGS if are_pads else CANDIDATE_HEADINGS)]


def _mat_name(mat: Mat, locale: Locale) -> str:
    name = pads.mat_text(mat, locale)
    if mat.layers == 1:
        return name
    return locale.tr("{size}, {count} layers", size=name, count=mat.layers)


def candidate_row(candidate: Candidate, locale: Locale) -> list[str]:
    """One row of Choose's table. A pad's first cell has a line for each layer."""
    result, mat = candidate.result, candidate.mat
    if candidate.pad_weight is None:
        name = _mat_name(mat, locale)
        weights = [
            Quantity(candidate.weight, Kind.WEIGHT),
            Quantity(candidate.weight_per_area, Kind.AREA_WEIGHT),
        ]
    else:
        name = "\n".join(pads.layer_lines(result.case, locale))
        if candidate.short_by:
            name += "\n" + locale.tr("Short by {count}", count=candidate.short_by)
        weights = [Quantity(candidate.pad_weight, Kind.WEIGHT)]
    return [
        name,
        verdict_word(result.verdict, locale),
        utilization_text(result, locale),
        short_limit_name(governing_limit(result), result.case, locale),
        summary.headline(result, locale),
        *map(locale.quantity, weights),
    ]


def choice_advice(ranked: Sequence[Candidate], locale: Locale) -> str:
    """The sentence that recommends a mat or a pad, or says that none passes."""
    first = ranked[0].result
    mat = _mat_name(ranked[0].mat, locale)
    if ranked[0].pad_weight is not None:
        return (
            pads.pad_advice(ranked[0], locale)
            if first.passes
            else locale.tr(
                "No pad of up to three layers was found that passes. The nearest mats are listed."
            )
        )
    lighter = [each for each in ranked if each.result.passes and is_lighter(each, ranked[0])]
    if lighter and not lacks_a_value(lighter[0]):
        other = _mat_name(lighter[0].mat, locale)
        if first.verdict is Verdict.PARTIAL:
            return locale.tr(
                "The lightest mat that passes what was checked is {mat}. {other} is lighter, but "
                "passes only by Duerr's method.",
                mat=mat,
                other=other,
            )
        return locale.tr(
            "The lightest mat that passes in full is {mat}. {other} is lighter, but is only a "
            "partial pass.",
            mat=mat,
            other=other,
        )
    if lighter:
        return locale.tr(
            "The lightest mat that passes with all its values known is {mat}. {other} is lighter, "
            "but lacks a value.",
            mat=mat,
            other=_mat_name(lighter[0].mat, locale),
        )
    if first.passes and ranked[0].mat.layers > min(each.mat.layers for each in ranked):
        return locale.tr("No single layer passes. The lightest stack that does is {mat}.", mat=mat)
    if first.verdict is Verdict.PARTIAL:
        return locale.tr("The lightest mat that passes what was checked is {mat}.", mat=mat)
    if first.passes:
        return locale.tr("The lightest mat that passes is {mat}.", mat=mat)
    if not utilization_text(first, locale):
        return locale.tr("No mat passes. {reason}", reason=locale.note(first.notes[0]))
    return locale.tr(
        "No mat passes. The nearest is {mat}, at {share}. {governs}.",
        mat=mat,
        share=utilization_text(first, locale),
        governs=governs_text(first, locale),
    )


def sharing_matters(ranked: Sequence[Candidate]) -> bool:
    """Whether assuming load sharing could change, or did change, the choice."""
    cases = [each.result.case for each in ranked]
    if cases and cases[0].crossed:  # it is no longer a question of one mat
        return any(each.mat_shares for each in cases)
    return any(
        c.can_share if c.mat_shares else c.could_share_more and isinstance(c.loading, Machine)
        for c in cases
    )


def choice_method(ranked: Sequence[Candidate], locale: Locale) -> str:
    """Says which methods rated the candidates. Empty unless they lie on soil."""
    case = ranked[0].result.case
    if case.support.bedding is None:
        return ""
    used = {each.result.case.criteria.method for each in ranked}
    if used == {ELASTIC}:
        return locale.tr("All are rated by the elastic method.")
    method = locale.term(f"method:{min(used - {ELASTIC})}")
    if len(used) > 1:
        return locale.tr(
            "Timber that is not crossed is rated by {method}, and the rest by the elastic method.",
            method=method,
        )
    return locale.tr("All are rated by {method}.", method=method)


def left_out_lines(left_out: Sequence[LeftOut], locale: Locale) -> list[str]:
    """How many mats were left out for each cause."""
    causes = Counter(
        locale.tr(_LEFT_OUT_BECAUSE[each.cause.code], **each.cause.details) for each in left_out
    )
    return [
        locale.tr_count(
            "{count} mat is left out: {cause}.",
            "{count} mats are left out: {cause}.",
            count,
            cause=cause,
        )
        for cause, count in causes.items()
    ]


def candidates_text(
    ranked: Sequence[Candidate], locale: Locale, left_out: Sequence[LeftOut] = ()
) -> str:
    """All that `choose` prints: the advice, its warnings and the table."""
    rows = [candidate_headings(ranked, locale)]
    for each in ranked:
        name, *figures = candidate_row(each, locale)
        top, *below = name.split("\n")
        rows += [[top, *figures], *([f"  {line}", *[""] * len(figures)] for line in below)]
    table = columns(rows)
    notes = ranked[0].result.notes
    doubts = [_bulleted(note, locale) for note in notes if shown_level(note) in _BULLETS]
    opening = [choice_advice(ranked, locale)]
    if ranked[0].pad_weight is not None:
        opening += [pads.laying_text(ranked[0].result, locale)] if ranked[0].result.passes else []
        opening += pads.pad_remarks(ranked, locale)
    opening += [choice_method(ranked, locale), *left_out_lines(left_out, locale)]
    if sharing_matters(ranked) and not ranked[0].result.case.mat_shares:
        opening.append(
            locale.tr(
                "To assume that the whole of a bolted mat shares the load, add --sharing mat."
            )
        )
    return "\n".join([*filter(None, opening), *doubts, "", table])


def takeoff_rows(takeoff: Takeoff, locale: Locale) -> list[tuple[str, str]]:
    """A takeoff's counts, weights, truckloads and cost, as labels and values."""

    def weight(value: float) -> str:
        return locale.quantity(Quantity(value, Kind.WEIGHT))

    mat = takeoff.mat
    layout = locale.tr(
        "{rows} along × {across} across × {layers} deep",
        rows=takeoff.rows,
        across=takeoff.across,
        layers=mat.layers,
    )
    covered = (takeoff.rows * mat.width, takeoff.across * mat.length)
    each = weight(takeoff.each.wet)
    if mat.weight is None and takeoff.each.printed:
        each = locale.tr("{weight}, from the manufacturer", weight=each)
    elif mat.weight is None:
        each = locale.tr("{weight}, estimated from its size", weight=each)
    rows = [
        (locale.tr("Mats"), locale.detail(takeoff.mats)),
        (locale.tr("Layout"), layout),
        (
            locale.tr("Ground covered"),
            " × ".join(locale.quantity(Quantity(x, Kind.LENGTH), 4) for x in covered),
        ),
        (locale.tr("One mat, wet"), each),
        (locale.tr("Dry weight"), weight(takeoff.weight_dry)),
        (locale.tr("Wet weight"), weight(takeoff.weight_wet)),
        (locale.tr("Truckloads"), locale.detail(takeoff.truckloads)),
        (
            locale.tr("Mats per truck"),
            locale.tr(
                "{count}, by wet weight, within {payload}",
                count=takeoff.mats_per_truck,
                payload=weight(takeoff.road.truck_payload),
            ),
        ),
    ]
    if takeoff.on_hand is not None:
        held = locale.detail(takeoff.on_hand)
        if takeoff.short_by:
            held = locale.tr("{held}, short by {count}", held=held, count=takeoff.short_by)
        rows.insert(1, (locale.tr("On hand"), held))
    if takeoff.cost is not None:
        rows.append((locale.tr("Cost"), locale.fixed(takeoff.cost, 2)))
    return rows
