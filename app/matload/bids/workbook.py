"""A bid as a workbook. Its counts and sums are formulas, which follow a new rate or a new term."""

from collections.abc import Iterator
from pathlib import Path

from matload.bids import descriptions
from matload.bids.answer import AreaBid, Bid
from matload.bids.costs import CostLine
from matload.bids.terms import Supply
from matload.files.job import Project
from matload.files.storage.disk import extension_of
from matload.files.tabular.spreadsheets import (
    Formula,
    Styled,
    Worksheet,
    Written,
    heading_row,
    write_spreadsheet,
)
from matload.language.locale import Locale
from matload.model.progress import Task
from matload.model.quantity import Kind, Quantity
from matload.report.sheets.contents import DISCLAIMER

_WEEKS, _PAYLOAD, _FREIGHT = "$A$3", "$B$3", "$C$3"
_HEADER = 5
_COUNT, _MONEY = "#,##0", "#,##0.00"


def write_bid_workbook(bid: Bid, project: Project, locale: Locale, path: Path) -> Task[None]:
    """Writes a bid's prices, checks and notes as an .xlsx file. Raises InputError."""
    extension_of(path, (".xlsx",))
    parts = (
        (locale.tr("Bid"), list(_prices(bid, project, locale)), _HEADER),
        (locale.tr("Checks"), list(_checks(bid, locale)), 1),
        (locale.tr("Notes"), list(_notes(bid, locale)), 1),
    )
    sheets = [Worksheet(name, rows, len(rows), frozen) for name, rows, frozen in parts]
    return write_spreadsheet(path, sheets, locale)


def _weight(value: float, locale: Locale) -> float:
    return locale.convert(Quantity(value, Kind.WEIGHT))


def _prices(bid: Bid, project: Project, locale: Locale) -> Iterator[list[Written]]:
    tr, terms = locale.tr, bid.site.terms

    def weighed(label: str) -> str:
        return f"{label} ({locale.symbol(Kind.WEIGHT)})"

    def priced(*labels: str) -> list[str]:
        return [f"{label} ({terms.currency})" for label in labels]

    yield [Styled(" · ".join(filter(None, (tr("Bid summary"), project.name))), bold=True)]
    yield [
        *heading_row(
            [tr("Weeks"), weighed(tr("Truck payload")), *priced(tr("Freight per truckload"))]
        )
    ]
    payload = Styled(_weight(terms.truck_payload, locale), number_format=_COUNT)
    yield [terms.weeks, payload, Styled(terms.freight, number_format=_MONEY)]
    yield [Styled(descriptions.incomplete_text(bid, locale), bold=True)]
    yield [
        *heading_row(
            [
                *(tr("Area"), tr("Mat"), tr("Check"), tr("Laid"), tr("Spares"), tr("Mats")),
                *(weighed(tr("One mat")), weighed(tr("Weight")), tr("Truckloads"), tr("Trips")),
                *priced(tr("Rent per week"), tr("Price per mat"), tr("Handling per mat")),
                *priced(tr("Rent or purchase"), tr("Handling"), tr("Freight"), tr("Cost")),
            ]
        )
    ]
    rows: list[list[Written]] = []
    for area in bid.areas:
        if not area.lines:
            rows.append(
                [
                    area.name,
                    descriptions.mat_text(area, locale),
                    descriptions.check_text(area, locale),
                ]
            )
        for line in area.lines:
            rows.append(_line(area, line, _HEADER + len(rows) + 1, locale))
    yield from rows
    yield _totals(rows, bid, locale)


def _line(area: AreaBid, line: CostLine, n: int, locale: Locale) -> list[Written]:
    """Returns the cells of one cost line, for spreadsheet row `n`."""
    counts: list[Written] = [
        area.name,
        descriptions.mat_name(line.mat, locale),
        descriptions.check_text(area, locale),
        Styled(line.laid, number_format=_COUNT),
        Styled(area.area.spare if area.area else 0.0, number_format="0.0%"),
        Formula(f"D{n}+ROUNDUP(ROUND(D{n}*E{n},6),0)", line.mats, False, _COUNT),
        Styled(_weight(line.weight_each, locale), number_format=_COUNT),
        Formula(f"F{n}*G{n}", _weight(line.weight, locale), False, _COUNT),
        Formula(f"ROUNDUP(F{n}/INT(ROUND({_PAYLOAD}/G{n},9)),0)", line.truckloads, False, _COUNT),
    ]
    if line.cost is None:
        return counts
    is_rented = line.supply is Supply.RENT
    rates = (line.mat.rent, None) if is_rented else (None, line.mat.price)
    return [
        *counts,
        line.trips,
        *(Styled(each, number_format=_MONEY) for each in (*rates, line.mat.handling)),
        Formula(f"F{n}*(K{n}*{_WEEKS}+L{n})", line.supply_cost, False, _MONEY),
        Formula(f"F{n}*M{n}", line.handling, False, _MONEY),
        Formula(f"I{n}*J{n}*{_FREIGHT}", line.freight, False, _MONEY),
        Formula(f"ROUND(SUM(N{n}:P{n}),2)", line.cost, False, _MONEY),
    ]


def _totals(rows: list[list[Written]], bid: Bid, locale: Locale) -> list[Written]:
    label = locale.tr("Total")
    label = label if bid.is_complete else locale.tr("{total} (incomplete)", total=label)
    totals: list[Written] = [Styled(label, bold=True)]
    for index in range(1, max(map(len, rows), default=0)):
        letter = chr(ord("A") + index)
        cells = [each for row in rows for each in row[index : index + 1]]
        if formulas := [each for each in cells if isinstance(each, Formula)]:
            text = f"SUM({letter}{_HEADER + 1}:{letter}{_HEADER + len(rows)})"
            value = round(sum(each.value for each in formulas), 6)
            totals.append(Formula(text, value, True, formulas[0].number_format))
        else:
            totals.append(None)
    return totals


def _checks(bid: Bid, locale: Locale) -> Iterator[list[Written]]:
    tr = locale.tr
    headings = (tr("Area"), tr("Machine"), tr("Mat"), tr("Layers"), tr("Utilization"), tr("Check"))
    yield [*heading_row([*headings, tr("Notes")])]
    for area in bid.areas:
        if (option := area.option or area.nearest) is None:
            continue
        for name, rating in area.ratings.items():
            yield [
                area.name,
                Styled(name, bold=name == area.machine),
                descriptions.mat_name(option.mat, locale),
                option.laying.layers,
                Styled(rating.utilization, number_format="0.0%"),
                descriptions.rating_word(rating, locale),
                descriptions.reason_text(rating, locale),
            ]


def _notes(bid: Bid, locale: Locale) -> Iterator[list[Written]]:
    yield [*heading_row([locale.tr("Notes")])]
    for area in bid.areas:
        parts = (
            area.name,
            descriptions.area_text(area, locale),
            descriptions.laying_text(area, locale),
        )
        yield [" · ".join(filter(None, parts))]
    for remark in descriptions.remarks(bid, locale, on_paper=True):
        yield [remark.text]
    yield [locale.tr(DISCLAIMER)]
