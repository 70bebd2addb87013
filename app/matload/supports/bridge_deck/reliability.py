"""Bridge planks after Nowak and Eamon, "Reliability Analysis of Plank Decks"."""

from math import log, sqrt
from typing import NamedTuple

from matload.model.case import Case
from matload.model.loading import BridgeWheel
from matload.model.notes import Detail, Gap, Level, Term
from matload.model.plank import Plank
from matload.model.quantity import KIP, Kind, Quantity
from matload.model.steps import Working
from matload.model.support import Spans
from matload.products.data import rows, table
from matload.products.lumber import TIMBER_GRADES, dressed_sizes, nominal_size
from matload.products.stock import SAME_SIZE, is_same_size
from matload.products.wood_factors import flat_use_factor

DIRECTIONS = ("transverse", "longitudinal")


class StudiedDeck(NamedTuple):
    """The plank size, grade and direction of one of the study's decks."""

    size: str
    grade: str
    direction: str


def wheel_share(nominal_width: float, direction: str) -> float:
    """The share of a wheel that one plank takes: less than 1 if it is narrower than the tire."""
    return float(min(1.0, nominal_width / table("bridge-planks")["wheel"][direction]["across_in"]))


def simple_moment(span: float, patch: float) -> float:
    """The midspan moment of a simple span, in lb·in, under 1 lb spread over a centred patch.

    Both lengths are in inches. The patch may be longer than the span.
    """
    return span**2 / (8 * patch) if span <= patch else span / 4 - patch / 8


def studied_spacings() -> tuple[float, float]:
    """The least and greatest stringer spacings in the study, in inches."""
    study = table("bridge-planks")
    return float(study["least_spacing_in"]), float(study["greatest_spacing_in"])


def studied_size(plank: Plank) -> str | None:
    """The plank's nominal size, such as 4x10, if the study covers it."""
    size = str(nominal_size(plank.width, plank.thickness))
    if size not in table("bridge-planks")["sizes"]:
        return None
    thickness, width = dressed_sizes()[size]
    return (
        size
        if is_same_size(plank.thickness, thickness) and is_same_size(plank.width, width)
        else None
    )


def studied_deck(case: Case) -> StudiedDeck | str:
    """The study's deck that matches this case, whatever its stringer spacing.

    If none matches, it returns the code of a note that says why.
    """
    plank, support, wheel = case.member, case.support, case.loading
    assert (
        isinstance(plank, Plank) and isinstance(support, Spans) and isinstance(wheel, BridgeWheel)
    )
    study = table("bridge-planks")
    if (size := studied_size(plank)) is None:
        return "no-index-size"
    if plank.wood.species != study["species"] or plank.wood.fb is not None:
        return "no-index-species"
    if plank.wood.grade not in TIMBER_GRADES:
        return "no-index-grade"
    stringer = study["stringer_width_in"]
    if not support.fastened or not is_same_size(support.bearing_length or stringer, stringer):
        return "no-index-supports"
    return StudiedDeck(size, grade_class(plank), wheel.direction)


def grade_class(plank: Plank) -> str:
    """The study's name for the group of grades that the plank is in."""
    return "select" if plank.wood.grade == "Select Structural" else "no1-and-no2"


def is_studied(spacing: float) -> bool:
    """Whether the study covers this stringer spacing, in inches."""
    least, greatest = studied_spacings()
    return least * (1 - SAME_SIZE) <= spacing <= greatest * (1 + SAME_SIZE)


def mean_stresses(deck: StudiedDeck, spacing: float) -> tuple[float, float]:
    """The mean resistance, and the mean stress under the heaviest wheel, in psi."""
    study = table("bridge-planks")
    size, wheel = study["sizes"][deck.size], study["wheel"][deck.direction]
    thickness, width = dressed_sizes()[deck.size]
    load = wheel["load_kip"] * KIP * wheel_share(int(deck.size.split("x")[1]), deck.direction)
    span = spacing - study["stringer_width_in"] / 2
    moment = study["continuity"] * load * simple_moment(span, wheel["along_in"])
    return size["strength"][deck.grade] * KIP * size["flat_use"], moment / (
        width * thickness**2 / 6
    )


def variations(deck: StudiedDeck) -> tuple[float, float]:
    """The coefficients of variation of resistance and of load."""
    study = table("bridge-planks")
    return study["sizes"][deck.size]["variation"], study["load_variation"]


def reliability_index(deck: StudiedDeck, spacing: float) -> float:
    """The reliability index β, by the study's equation 1 for lognormal resistance and load."""
    resistance, stress = mean_stresses(deck, spacing)
    u, v = (log(1 + each**2) for each in variations(deck))
    return (log(resistance / stress) - u / 2 + v / 2) / sqrt(u + v)


def code_spacings(deck: StudiedDeck) -> dict[str, float]:
    """The study's greatest stringer spacing in inches, by each AASHTO code that allows one."""
    return {
        row["code"]: float(row["spacing_in"])
        for row in rows("bridge-plank-spacings")
        if (row["size"], row["grade"], row["direction"]) == deck and row["spacing_in"]
    }


_CODES = ("standard", "lrfd")


def compare_with_study(case: Case, spacing: float, working: Working) -> dict[str, Quantity]:
    """Adds notes that compare the deck with the study's. `spacing` is the stringers', in inches.

    Returns {"reliability_index": β} if the study covers the deck, or else an empty dictionary.
    """
    plank, wheel = case.member, case.loading
    assert isinstance(plank, Plank) and isinstance(wheel, BridgeWheel)
    if size := studied_size(plank):
        alike = StudiedDeck(size, grade_class(plank), wheel.direction)
        _note_code_spacings(alike, spacing, working)
        measured = table("bridge-planks")["sizes"][size]["measured_flat_use"]
        listed = flat_use_factor(nominal_size(plank.width, plank.thickness))
        working.note(
            "flat-use-measured",
            measured=Quantity(measured, Kind.NUMBER),
            nds=Quantity(listed, Kind.NUMBER),
        )
    deck = studied_deck(case)
    if isinstance(deck, str):
        working.note(deck)
        return {}
    if not is_studied(spacing):
        least, most = (Quantity(each, Kind.SIZE) for each in studied_spacings())
        working.note("no-index-spacing", least=least, most=most)
        return {}
    resistance, stress = mean_stresses(deck, spacing)
    working.take("Rm", "mean-resistance", resistance, Kind.STRESS, "nowak")
    working.take("Qm", "mean-stress", stress, Kind.STRESS, "nowak-inferred")
    for symbol, variation in zip(("VR", "VQ"), variations(deck), strict=True):
        working.take(symbol, "variation", variation, Kind.NUMBER, "nowak")
    formula = (
        "(ln({Rm} / {Qm}) − ln(1 + {VR}²) / 2 + ln(1 + {VQ}²) / 2) / √(ln(1 + "
        "{VR}²) + ln(1 + {VQ}²))"
    )
    index = reliability_index(deck, spacing)
    working.derive("β", "reliability-index", formula, index, Kind.NUMBER, "nowak")
    working.note("index-comparative", Level.CAUTION)
    return {"reliability_index": Quantity(index, Kind.NUMBER)}


def _note_code_spacings(deck: StudiedDeck, spacing: float, working: Working) -> None:
    """A warning if neither code allows the spacing, and a remark if only one does."""
    listed = code_spacings(deck)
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
