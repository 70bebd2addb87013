"""A bid as the terminal shows it."""

from matload.bids import descriptions
from matload.bids.answer import Bid
from matload.files.saved_bid import SavedTotal
from matload.language.locale import Locale
from matload.report.text import columns
from matload.report.verdicts import NOTE_SIGNS


def bid_text(bid: Bid, locale: Locale, saved: SavedTotal | None = None) -> str:
    """Returns a bid as plain text: its areas, totals, grid of machines and notes."""
    tr = locale.tr
    headings = [tr("Area"), tr("Mat"), tr("Governing machine"), tr("Check"), tr("Count")]
    areas = [
        [
            area.name,
            descriptions.mat_text(area, locale),
            area.machine or "",
            descriptions.check_text(area, locale),
            *(locale.detail(each) if area.option else "" for each in (area.mats, area.truckloads)),
            descriptions.cost_text(area, bid, locale),
        ]
        for area in bid.areas
    ]
    total = descriptions.total_text(bid.total, bid.site.terms.currency, locale)
    totals = (
        locale.labelled(tr("Total"), total),
        descriptions.saved_total_text(saved, bid, locale),
        descriptions.incomplete_text(bid, locale),
        descriptions.quantities_text(bid, locale),
        descriptions.terms_text(bid, locale),
    )
    parts = (
        columns([[*headings, tr("Truckloads"), tr("Cost") * any(x[-1] for x in areas)], *areas]),
        "\n".join(filter(None, totals)),
        _grid(bid, locale),
        "\n".join(
            f"{NOTE_SIGNS.get(level, '-')} {text}"
            for level, text in descriptions.remarks(bid, locale)
        ),
    )
    return "\n\n".join(filter(None, parts))


def _grid(bid: Bid, locale: Locale) -> str:
    areas = [area for area in bid.areas if area.ratings]
    rows = [
        [
            machine.name,
            *(
                descriptions.rating_text(rating, locale)
                if (rating := area.ratings.get(machine.name))
                else ""
                for area in areas
            ),
        ]
        for machine in bid.site.fleet
    ]
    return columns([[locale.tr("Machine"), *(x.name for x in areas)], *rows]) if areas else ""
