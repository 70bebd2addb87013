"""An extruded aluminum deck board, by the Aluminum Design Manual 2010 (ADM)."""

from dataclasses import astuple, replace

from matload.equations import aluminum as adm
from matload.model.board import Alloy, Board, Section
from matload.model.notes import Gap, Level
from matload.model.quantity import KSI, Kind
from matload.model.steps import Working
from matload.products.data import table
from matload.products.strip import Strip


def stock_board() -> Board:
    """The SIGMADEK board, with the section and alloy of its test report."""
    listed = table("aluminum-board")
    return Board(Section(**listed["section"]), Alloy(**listed["alloy"]))


def board_strip(board: Board, width: float, working: Working, *, hogs: bool) -> Strip:
    """The stiffness and capacities of `width` (in) of a board, with each step recorded.

    `hogs` is True if the board bends over a support, which puts its rib tips in compression.
    """
    section, alloy, take, derive = board.section, board.alloy, working.take, working.derive
    stock = stock_board()

    def listed(symbol: str, owner: str, name: str, kind: Kind) -> float:
        value = getattr(getattr(board, owner), name)
        source = "sigmadek" if value == getattr(getattr(stock, owner), name) else "user"
        return take(symbol, name.replace("_", "-"), value, kind, source)

    for symbol in ("Ftu", "Fty", "Fcy", "E"):
        listed(symbol, "alloy", symbol.lower(), Kind.STRESS)
    listed("kt", "alloy", "kt", Kind.NUMBER)
    listed("I", "section", "inertia", Kind.INERTIA)
    listed("c", "section", "fibre_distance", Kind.SIZE)
    listed("bp", "section", "panel_width", Kind.SIZE)
    listed("t", "section", "panel_thickness", Kind.SIZE)
    listed("As", "section", "rib_area", Kind.AREA)
    listed("Io", "section", "rib_inertia", Kind.INERTIA)

    yielding, rupture = adm.yield_stress(alloy.fty), adm.rupture_stress(alloy.ftu, alloy.kt)
    limits = {
        "Fy": derive("Fy", "yield", "{Fty} / 1.65", yielding, Kind.STRESS, "ADM F.1"),
        "Fr": derive("Fr", "rupture", "{Ftu} / (1.95 × {kt})", rupture, Kind.STRESS, "ADM F.1"),
    }
    _record_plate_constants(alloy, working)
    slenderness = adm.panel_slenderness(section.panel_width, section.panel_thickness)
    derive("λp", "plate-slenderness", "1.6 × {bp} / {t}", slenderness, Kind.NUMBER)
    limits["Fp"] = _plate_stress("Fp", "plate-buckling", "λp", slenderness, alloy, working)
    limits["Fs"] = _stiffened_stress(section, alloy, working)
    if hogs:
        height = listed("h", "section", "rib_height", Kind.SIZE)
        slenderness = adm.rib_slenderness(height, section.panel_thickness)
        derive("λr", "rib-slenderness", "5 × {h} / {t}", slenderness, Kind.NUMBER)
        limits["Ft"] = _plate_stress("Ft", "rib-buckling", "λr", slenderness, alloy, working)
    least = "min(" + ", ".join(f"{{{symbol}}}" for symbol in limits) + ")"
    fb = derive("Fb", "adjusted-fb", least, min(limits.values()), Kind.STRESS)

    b = take("b", "strip-width", width, Kind.SIZE)
    share, times = b / section.width, ""
    if share != 1:
        listed("B", "section", "width", Kind.SIZE)
        times = " × {b} / {B}"
    moment = fb * section.inertia / section.fibre_distance * share
    derive("Ma", "allowable-moment", "{Fb} × {I} / {c}" + times, moment, Kind.MOMENT)
    rigidity = alloy.e * section.inertia * share
    derive("EI", "rigidity", "{E} × {I}" + times, rigidity, Kind.RIGIDITY)
    shear = None
    if section.web_area and section.thickness / section.panel_thickness <= adm.STOCKY_WEB:
        listed("Fsu", "alloy", "fsu", Kind.STRESS)
        listed("Aw", "section", "web_area", Kind.AREA)
        stress = adm.stocky_web_stress(alloy.fty, alloy.fsu, alloy.kt)
        formula = "min(0.6 × {Fty} / 1.65, {Fsu} / (1.95 × {kt})) × {Aw}" + times
        shear = derive(
            "Va", "allowable-shear", formula, stress * section.web_area * share, Kind.FORCE
        )
        _note_unconfirmed(working)
    elif section.web_area:
        working.gap(Gap("shear"), "slender-web")
    listed("A", "section", "section_area", Kind.AREA)
    take("γ", "density", alloy.density, Kind.DENSITY)
    weight = alloy.density * section.section_area * share
    derive("w", "self-weight", "{γ} × {A}" + times, weight, Kind.LINE_LOAD)
    working.gap(Gap("bearing"), "board-not-checked")
    if _is_partly_stock(section):
        working.note("partly-stock-section", Level.WARNING)
    return Strip(b, rigidity, moment, shear, None, weight, deflection_is_live=True)


def _is_partly_stock(section: Section) -> bool:
    """Whether the user changed some of the stock section's values and left others."""
    stock = stock_board().section
    own = replace(section, web_area=stock.web_area)
    pairs = zip(astuple(own), astuple(stock), strict=True)
    return own != stock and any(value == listed for value, listed in pairs if listed)


def _record_plate_constants(alloy: Alloy, working: Working) -> None:
    working.take("κ", "one-ksi", KSI, Kind.STRESS)
    intercept, slope = adm.plate_constants(alloy.fcy, alloy.e)
    formula = "{Fcy} × (1 + ({Fcy} / (1500 × {κ}))^(1/3))"
    working.derive("Bp", "buckling-constant", formula, intercept, Kind.STRESS, "ADM B.4")
    working.derive("Dp", "buckling-constant", "0.1 × {Bp} × √({Bp} / {E})", slope, Kind.STRESS)


def _plate_stress(
    symbol: str, code: str, name: str, slenderness: float, alloy: Alloy, working: Working
) -> float:
    """The allowable compressive stress (psi) of a flat element.

    `name` is the symbol under which its slenderness was recorded.
    """
    stress, slender = adm.plate_buckling(slenderness, alloy.fcy, alloy.e)
    if slender:
        formula = f"2.27 × √({{Bp}} × {{E}}) / {{{name}}} / 1.65"
    else:
        formula = f"min({{Fcy}}, {{Bp}} − {{Dp}} × {{{name}}}) / 1.65"
    return working.derive(symbol, code, formula, stress, Kind.STRESS, "ADM B.5.4")


def _stiffened_stress(section: Section, alloy: Alloy, working: Working) -> float:
    """The allowable compressive stress (psi) of the panel with its ribs, by ADM B.5.4.4."""
    derive = working.derive
    intercept, slope = adm.column_constants(alloy.fcy, alloy.e)
    formula = "{Fcy} × (1 + √({Fcy} / (2250 × {κ})))"
    derive("Bc", "buckling-constant", formula, intercept, Kind.STRESS, "ADM B.4")
    derive("Dc", "buckling-constant", "0.1 × {Bc} × √({Bc} / {E})", slope, Kind.STRESS)
    slenderness = adm.stiffened_slenderness(
        section.panel_width, section.panel_thickness, section.rib_area, section.rib_inertia
    )
    formula = (
        "4.62 × {bp} / {t} × √((1 + {As} / ({bp} × {t})) / (1 + √(1 + 10.67 × {Io} "
        "/ ({bp} × {t}³))))"
    )
    derive("λs", "stiffened-slenderness", formula, slenderness, Kind.NUMBER)
    stress, slender = adm.stiffened_buckling(slenderness, alloy.fcy, alloy.e)
    formula = "min({Fcy}, {Bc} − {Dc} × {λs}) / 1.65"
    if slender:
        formula = "π² × {E} / {λs}² / 1.65"
        _note_unconfirmed(working)
    return derive("Fs", "stiffened-buckling", formula, stress, Kind.STRESS, "ADM B.5.4.4")


def _note_unconfirmed(working: Working) -> None:
    if all(each.code != "unconfirmed-formula" for each in working.notes):
        working.note("unconfirmed-formula", Level.WARNING)
