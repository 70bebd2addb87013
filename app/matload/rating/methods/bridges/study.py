"""How a bridge deck stands beside those that Nowak and Eamon studied."""

from matload.model.case import Case
from matload.model.loading import BridgeWheel
from matload.model.notes import Detail, Gap, Level, Term
from matload.model.plank import Plank
from matload.model.quantity import Kind, Quantity
from matload.model.steps import Working
from matload.products.data import table
from matload.products.stock import SAME_SIZE
from matload.products.wood.lumber import nominal_size
from matload.products.wood.nds import flat_use_factor
from matload.rating.methods.bridges import reliability

_CODES = ("standard", "lrfd")


def compare_with_study(case: Case, spacing: float, working: Working) -> dict[str, Quantity]:
    plank, wheel = case.member, case.loading
    assert isinstance(plank, Plank) and isinstance(wheel, BridgeWheel)
    if size := reliability.studied_size(plank):
        alike = reliability.Deck(size, reliability.grade_class(plank), wheel.direction)
        _note_code_spacings(alike, spacing, working)
        measured = table("bridge-planks")["sizes"][size]["measured_flat_use"]
        listed = flat_use_factor(nominal_size(plank.width, plank.thickness))
        working.note(
            "flat-use-measured",
            measured=Quantity(measured, Kind.NUMBER),
            nds=Quantity(listed, Kind.NUMBER),
        )
    deck = reliability.studied_deck(case)
    if isinstance(deck, str):
        working.note(deck)
        return {}
    if not reliability.is_studied(spacing):
        least, most = (Quantity(each, Kind.SIZE) for each in reliability.studied_spacings())
        working.note("no-index-spacing", least=least, most=most)
        return {}
    resistance, stress = reliability.mean_stresses(deck, spacing)
    working.take("Rm", "mean-resistance", resistance, Kind.STRESS, "nowak")
    working.take("Qm", "mean-stress", stress, Kind.STRESS, "nowak-inferred")
    for symbol, variation in zip(("VR", "VQ"), reliability.variations(deck), strict=True):
        working.take(symbol, "variation", variation, Kind.NUMBER, "nowak")
    formula = (
        "(ln({Rm} / {Qm}) − ln(1 + {VR}²) / 2 + ln(1 + {VQ}²) / 2) / √(ln(1 + "
        "{VR}²) + ln(1 + {VQ}²))"
    )
    index = reliability.reliability_index(deck, spacing)
    working.derive("β", "reliability-index", formula, index, Kind.NUMBER, "nowak")
    working.note("index-comparative", Level.CAUTION)
    return {"reliability_index": Quantity(index, Kind.NUMBER)}


def _note_code_spacings(deck: reliability.Deck, spacing: float, working: Working) -> None:
    """A warning if neither code allows the spacing, and a remark if only one does."""
    listed = reliability.code_spacings(deck)
    allowed = [spacing <= listed.get(code, 0.0) * (1 + SAME_SIZE) for code in _CODES]
    if all(allowed):
        return
    details: dict[str, Detail] = {"spacing": Quantity(spacing, Kind.SIZE)}
    for code in _CODES:
        details[code] = Quantity(listed[code], Kind.SIZE) if code in listed else Term("no-spacing")
    if any(allowed):
        working.note("beyond-code-spacing", Level.INFO, **details)
    else:
        working.gap(Gap("code-spacing", "span"), "beyond-code-spacing", Level.WARNING, **details)
