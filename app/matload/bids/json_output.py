"""A bid as the object that `matload bid --json` prints."""

from matload.bids.answer import AreaBid, Bid
from matload.bids.bidding import grounds_needed
from matload.bids.costs import CostLine
from matload.bids.descriptions import bad_row_texts, causes_text
from matload.bids.ratings import MachineRating
from matload.language.locale import Locale
from matload.model.notes import Note
from matload.model.quantity import Kind
from matload.report.advice import ground_needed_json
from matload.report.json_output import Json, quantity_json


def bid_json(bid: Bid, locale: Locale) -> Json:
    """Returns a bid's areas, totals, notes and bad rows as JSON data."""
    return {
        "areas": [
            _area(area, locale) | {"ground_needed": ground_needed_json(needed, locale)}
            for area, needed in zip(bid.areas, grounds_needed(bid), strict=True)
        ],
        "mats": bid.mats,
        "truckloads": bid.truckloads,
        "cost": bid.cost,
        "currency": bid.site.terms.currency,
        "weight": quantity_json(bid.weight, Kind.WEIGHT, locale),
        "complete": bid.is_complete,
        "notes": [_note(each, locale) for each in bid.notes],
        "bad_rows": [
            {
                "list": str(row.which),
                "row": row.number,
                "name": row.name,
                "error": " ".join(bad_row_texts(row, locale)),
            }
            for row in bid.site.bad_rows
        ],
    }


def _note(note: Note, locale: Locale) -> Json:
    return {"code": note.code, "level": str(note.level), "text": locale.note(note)}


def _area(area: AreaBid, locale: Locale) -> Json:
    return {
        "name": area.name,
        "mat": area.mat,
        "layers": area.layers,
        "mats": area.mats,
        "machine": area.machine,
        "utilization": area.utilization,
        "verdict": area.verdict and str(area.verdict),
        "cost": area.cost,
        "truckloads": area.truckloads,
        "weight": quantity_json(area.weight, Kind.WEIGHT, locale),
        "nearest": area.nearest and area.nearest.mat.name,
        "lines": list(map(_line, area.lines)),
        "machines": [_rating(name, each, locale) for name, each in area.ratings.items()],
        "notes": [_note(each, locale) for each in area.notes],
        "error": causes_text(area.problems, locale) or None,
    }


def _line(line: CostLine) -> Json:
    costs = {"supply_cost": line.supply_cost, "handling": line.handling, "freight": line.freight}
    return {
        "mat": line.mat.name,
        "laid": line.laid,
        "spares": line.spares,
        "truckloads": line.truckloads,
        "supply": line.supply and str(line.supply),
        **{key: None if line.cost is None else round(each, 2) for key, each in costs.items()},
    }


def _rating(name: str, rating: MachineRating, locale: Locale) -> Json:
    return {
        "name": name,
        "utilization": rating.utilization,
        "verdict": rating.verdict and str(rating.verdict),
        "governs": str(rating.governs) or None,
        "fields": dict(rating.fields),
        "gaps": [str(each.what) for each in rating.gaps],
        "error": causes_text(rating.problems, locale) or None,
    }
