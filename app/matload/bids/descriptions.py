"""A bid in words, for the window, the terminal and the page alike."""

from collections.abc import Iterable
from typing import NamedTuple

from matload.bids.answer import AreaBid, Bid
from matload.bids.areas import AreaKind, Layout
from matload.bids.costs import CostLine
from matload.bids.ratings import MachineRating
from matload.bids.site import KINDS, BadRow
from matload.bids.terms import Supply
from matload.fields.cases import read_case
from matload.fields.echo import problem_text, with_location
from matload.fields.yard import YardMat
from matload.files.saved_bid import SavedTotal
from matload.language.locale import Locale
from matload.language.numbers import NO_BREAK
from matload.model.case import Case
from matload.model.notes import Level, Problem
from matload.model.quantity import Kind, Quantity
from matload.model.result import Verdict
from matload.report.advice import ground_needed_text
from matload.report.descriptions import support_text
from matload.report.limits import limit_name
from matload.report.verdicts import gaps_text, signed, verdict_word

# These tell the user what to type, which is not for the reader of a sheet.
_ADVICE = ("sharing-may-help", "lanes-may-help")


class Remark(NamedTuple):
    """One note on a bid, in the user's language."""

    level: Level
    text: str


def money(value: float | None, currency: str, locale: Locale, *, cents: bool = False) -> str:
    """Formats a sum of money.

    Empty for None. Cents are shown where there are any, or on request.
    """
    if value is None:
        return ""
    number = locale.fixed(value, 2 if cents or round(value, 2) % 1 else 0)
    if locale.language == "fr":
        return f"{number}{NO_BREAK}{currency}"
    return f"{currency}{NO_BREAK * currency[-1:].isalpha()}{number}"


def has_cents(bid: Bid) -> bool:
    """Returns whether any sum in the bid has cents, in which case a column shows them for all."""
    lines = (line for area in bid.areas for line in area.lines if line.cost is not None)
    sums = (each for line in lines for each in (line.supply_cost, line.handling, line.freight))
    return any(round(each, 2) % 1 for each in sums)


def _feet(value: float, locale: Locale) -> str:
    return locale.quantity(Quantity(value, Kind.LENGTH), 4)


def weight_text(weight: float, locale: Locale) -> str:
    """Formats a weight given in lb."""
    return locale.quantity(Quantity(weight, Kind.WEIGHT))


def mat_name(mat: YardMat, locale: Locale) -> str:
    """Returns the yard's name for a mat, or else the maker's product and size."""
    return mat.name if "mat" in mat.entries else f"{mat.mat.product} {mat_size(mat, locale)}"


def mat_size(mat: YardMat, locale: Locale) -> str:
    """Formats a mat's width × length × thickness."""
    width = locale.number(locale.convert(Quantity(mat.mat.width, Kind.LENGTH)))
    length = locale.quantity(Quantity(mat.mat.length, Kind.LENGTH))
    return f"{width} × {length} × {locale.quantity(Quantity(mat.mat.thickness, Kind.SIZE), 4)}"


def mat_text(area: AreaBid, locale: Locale) -> str:
    """Names the mats chosen for an area, with the number of layers."""
    if area.option is None:
        return locale.tr("No mat")
    pad, layers = area.option.pad, area.option.laying.layers
    mats = [each.mat for each in pad.totals] if pad else [area.option.mat]
    return _in_layers(" + ".join(mat_name(each, locale) for each in mats), layers, locale)


def _in_layers(name: str, layers: int, locale: Locale) -> str:
    return locale.tr("{size}, {count} layers", size=name, count=layers) if layers > 1 else name


def governing_case(area: AreaBid) -> Case | None:
    """Returns the calculation that governs an area, or None if it was not rated."""
    rating = area.governing
    return None if rating is None or rating.problems else read_case(rating.fields)


def area_text(found: AreaBid, locale: Locale) -> str:
    """Describes an area's kind, size and ground."""
    if (area := found.area) is None:
        return ""
    sizes = (area.length, area.width) if area.kind in (AreaKind.ROAD, AreaKind.PAD) else ()
    size = " × ".join(_feet(each, locale) for each in sizes if each)
    ground = support_text(case, locale) if (case := governing_case(found)) else ""
    kind = "" if ground and area.kind is AreaKind.CROSSING else locale.term(area.kind)
    text = " · ".join(filter(None, (f"{kind} {size}".strip(), ground)))
    return text[:1].upper() + text[1:]


def laying_text(found: AreaBid, locale: Locale) -> str:
    """Explains an area's count: the mats along, across and deep, then sills and spares."""
    if found.option is None or found.area is None:
        return ""
    laying, spares = found.option.laying, sum(line.spares for line in found.lines)
    counts = (laying.rows, laying.across, *[laying.layers] * (laying.layers > 1))
    parts = [
        locale.labelled(locale.term(found.area.layout), " × ".join(map(locale.detail, counts)))
    ]
    if pad := found.option.pad:
        courses, *below = (
            _in_layers(f"{count} × {mat_name(mat, locale)}", deep, locale)
            for mat, count, deep in pad.courses
        )
        for each in below:
            courses = locale.tr("{above}; at right angles, {below}", above=courses, below=each)
        pads = locale.tr_count(
            "{count} pad, from the top", "{count} pads, from the top", laying.rows
        )
        parts = [locale.labelled(pads, courses)]
    if laying.sills:
        parts.append(locale.tr_count("{count} sill", "{count} sills", laying.sills))
    if spares:
        parts.append(locale.tr_count("{count} spare", "{count} spares", spares))
    return ", ".join(parts)


def rating_word(rating: MachineRating, locale: Locale) -> str:
    """Returns a machine's verdict in words, or "Not rated"."""
    return verdict_word(rating.verdict, locale) or locale.tr("Not rated")


def rating_text(rating: MachineRating, locale: Locale) -> str:
    """Returns a machine's cell in the grid: its pass or fail sign and its utilization."""
    if rating.utilization is not None:
        return signed(rating.verdict, locale.utilization(rating.utilization))
    return signed(rating.verdict, rating_word(rating, locale))


def causes_text(problems: Iterable[Problem], locale: Locale) -> str:
    """Says why an area or a machine was not rated."""
    return " ".join(problem_text(each, locale) for each in problems)


def reason_text(rating: MachineRating, locale: Locale) -> str:
    """Says why a machine was not rated, or why its pass is partial. Otherwise it is empty."""
    if rating.verdict is Verdict.PARTIAL:
        return gaps_text(rating.gaps, read_case(rating.fields), locale)
    return causes_text(rating.problems, locale)


def check_text(area: AreaBid, locale: Locale) -> str:
    """Returns the area's verdict, with its utilization."""
    if area.verdict is None:
        return locale.tr("Not rated") if area.problems else locale.tr("Not checked")
    word = signed(area.verdict, verdict_word(area.verdict, locale))
    return word if area.utilization is None else f"{word}, {locale.utilization(area.utilization)}"


def governs_text(area: AreaBid, locale: Locale) -> str:
    """Names the limit that governs an area, or says why the area was not rated."""
    if area.problems:
        return causes_text(area.problems[:1], locale)
    if not (area.area and area.governing and (case := governing_case(area))):
        return ""
    limit = limit_name(area.governing.governs, case, locale)
    if area.area.kind is AreaKind.PAD and area.governing.fields.get("layout") == Layout.LENGTHWISE:
        return locale.tr("{limit}, along the mats", limit=limit)
    return limit


def cost_text(area: AreaBid, bid: Bid, locale: Locale) -> str:
    """Formats an area's cost, or says that it is not priced."""
    if area.cost is None:
        return locale.tr("Not priced") if area in bid.left_out else ""
    return money(area.cost, bid.site.terms.currency, locale, cents=has_cents(bid))


def rate_text(line: CostLine, locale: Locale) -> str:
    """Formats one mat's weekly rent or purchase price."""
    currency = line.terms.currency
    if line.supply is Supply.RENT:
        return locale.tr("{rent} a week", rent=money(line.mat.rent, currency, locale))
    if line.supply is None:
        return ""
    return locale.tr("{price} to buy", price=money(line.mat.price, currency, locale))


def _mats(count: int, locale: Locale) -> str:
    return locale.tr_count("{count} mat", "{count} mats", count)


def total_text(total: SavedTotal, currency: str, locale: Locale) -> str:
    """Formats the total price, or the number of mats if nothing is priced."""
    figure = money(total.cost, currency, locale) or _mats(total.mats, locale)
    return figure if total.is_complete else locale.tr("{total} (incomplete)", total=figure)


def saved_total_text(saved: SavedTotal | None, bid: Bid, locale: Locale) -> str:
    """Gives the total as it was saved, and the change since. Empty if there is none."""
    if saved is None or saved == bid.total or not bid.is_finished:
        return ""
    currency = bid.site.terms.currency
    was = total_text(saved, currency, locale)
    if saved.cost is not None and bid.cost is not None and saved.cost != bid.cost:
        change = money(abs(bid.cost - saved.cost), currency, locale)
        was += f" ({'+' if bid.cost > saved.cost else '−'}{change})"
    return locale.labelled(locale.tr("Saved total"), was)


def quantities_text(bid: Bid, locale: Locale) -> str:
    """Formats the bid's number of mats, weight and truckloads."""
    loads = locale.tr_count("{count} truckload", "{count} truckloads", bid.truckloads)
    return " · ".join((_mats(bid.mats, locale), weight_text(bid.weight, locale), loads))


def terms_text(bid: Bid, locale: Locale) -> str:
    """Formats the bid's weeks, truck payload and freight."""
    terms, parts = bid.site.terms, []
    if terms.weeks is not None:
        parts.append(locale.labelled(locale.tr("Weeks"), locale.number(terms.weeks, 4)))
    payload = locale.quantity(Quantity(terms.truck_payload, Kind.WEIGHT), 5)
    parts.append(locale.labelled(locale.tr("Truck payload"), payload))
    if terms.freight is not None:
        freight = money(terms.freight, terms.currency, locale)
        parts.append(
            locale.tr("Freight {freight} a truckload, each way if rented", freight=freight)
        )
    return " · ".join(parts)


def incomplete_text(bid: Bid, locale: Locale) -> str:
    """Says why a finished bid's total does not cover the whole site. Empty if it does."""
    if bid.is_complete or not bid.is_finished:
        return ""
    if names := "; ".join(each.name or "?" for each in bid.left_out):
        return locale.tr("The total is incomplete. It leaves out: {names}.", names=names)
    return locale.tr("The total is incomplete: some of what was typed cannot be read.")


def internal_text(locale: Locale) -> str:
    """Warns that a bid's PDF or PNG holds the yard's prices, and is not for a client."""
    return locale.tr(
        "Internal: do not send this file to a client. It reopens in MatLoad as the whole bid, "
        "with every mat and every price in your yard."
    )


def bad_row_texts(row: BadRow, locale: Locale) -> list[str]:
    """Returns a line for each problem of a bad row, with its file and row number."""
    kind = KINDS[row.which]
    where = row.file or locale.tr(kind.title)
    texts = (
        problem_text(with_location(each, where, row.number, kind.fields), locale)
        for each in row.problems
    )
    return [f"{row.name} · {text}" if row.name else text for text in texts]


def area_remarks(area: AreaBid, locale: Locale, *, on_paper: bool = False) -> list[Remark]:
    """Returns the notes on one area, without its name.

    The problems of a bad row are listed with the site's notes instead.
    """
    notes = (each for each in area.notes if not (on_paper and each.code in _ADVICE))
    found = [Remark(each.level, locale.note(each)) for each in notes]
    if area.nearest and area.ground_needed:
        needs = locale.tr(
            "{mat} would pass on this ground, or better: {ground}.",
            mat=_in_layers(mat_name(area.nearest.mat, locale), area.nearest.laying.layers, locale),
            ground=ground_needed_text(area.ground_needed, locale),
        )
        found.insert(1, Remark(Level.FAILURE, needs))
    if area.area:
        found += (Remark(Level.FAILURE, problem_text(each, locale)) for each in area.problems)
    found += (
        Remark(
            Level.UNCHECKED,
            locale.tr(
                "{machine} is not rated. {cause}",
                machine=name,
                cause=causes_text(rating.problems, locale),
            ),
        )
        for name, rating in area.ratings.items()
        if rating.problems and rating.problems != area.problems
    )
    if area.verdict is Verdict.PARTIAL and area.gaps and (case := governing_case(area)):
        found.append(Remark(Level.UNCHECKED, gaps_text(area.gaps, case, locale)))
    return found


def remarks(bid: Bid, locale: Locale, *, on_paper: bool = False) -> list[Remark]:
    """Returns all of a bid's notes, the most serious first.

    A note that applies to several areas is given once, after their names.
    """
    site, areas_of = bid.site, dict[Remark, list[str]]()
    for area in bid.areas:
        for remark in area_remarks(area, locale, on_paper=on_paper):
            areas_of.setdefault(remark, []).append(area.name)
    found = [
        *(Remark(Level.FAILURE, problem_text(each, locale)) for each in site.term_problems),
        *(Remark(Level.FAILURE, x) for row in site.bad_rows for x in bad_row_texts(row, locale)),
        *(
            Remark(level, f"{'; '.join(names)} · {text}")
            for (level, text), names in areas_of.items()
        ),
        *(Remark(each.level, locale.note(each)) for each in bid.notes),
    ]
    return sorted(found, key=lambda each: list(Level).index(each.level))
