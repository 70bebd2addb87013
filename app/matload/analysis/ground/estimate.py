"""From a site report to an allowable pressure and a modulus, each a recorded estimate."""

from dataclasses import replace
from typing import assert_never

from matload.analysis.ground.modulus import estimated_moduli
from matload.analysis.ground.reading import note_reading
from matload.equations import bearing
from matload.model.notes import Gap, Level, Term
from matload.model.quantity import PCF, Kind, Quantity
from matload.model.steps import Working
from matload.model.support import Ground, GroundEstimate, GroundTest, Soil
from matload.products.soils import described_grounds

MAT_SETTLEMENT = 4.0  # the guides' usual limit
SAND_UNIT_WEIGHT = 110 * PCF
_FEWEST_RELIABLE_BLOWS = 2
# A test is suspect if it gives over this many times the least strength of the class described.
# A class of clay spans a factor of 2, and the British class of the same name is the next one up.
_BEYOND_ITS_CLASS = 5


def estimated(
    soil: Soil, sides: tuple[float, float], working: Working, *, needs_modulus: bool = True
) -> tuple[Soil, GroundEstimate | None]:
    """The soil with its missing values estimated, and the estimates themselves.

    `sides` are those of the footing, in inches. A typed value is never replaced.
    """
    ground, allowable = soil.ground and weakest_of(soil.ground, sides), soil.bearing_limit
    wants_modulus = needs_modulus and soil.modulus is None
    found = GroundEstimate()
    if ground and has_strength(ground) and (allowable is None or wants_modulus):
        ultimate = ultimate_pressure(ground, sides, working)
        found = found._replace(ultimate=ultimate)
        if allowable is None:
            factor = working.take("FS", "safety-factor", ground.safety_factor, Kind.NUMBER)
            allowable = ultimate / factor
            working.derive("qe", "estimated-allowable", "{qu} / {FS}", allowable, Kind.STRESS)
            shown = Quantity(allowable, Kind.PRESSURE)
            working.note("estimated-pressure", pressure=shown, factor=Quantity(factor, Kind.NUMBER))
            found = found._replace(allowable=allowable)
        working.note("ground-not-checked", Level.CAUTION)
    if wants_modulus and allowable is not None:
        modulus, bearing_modulus = estimated_moduli(
            ground, found.ultimate, soil.bearing_limit, min(sides), working
        )
        found = found._replace(soft=modulus, stiff=modulus)
        soil = replace(
            soil, modulus=modulus, bearing_modulus=bearing_modulus, modulus_is_estimated=True
        )
    if ground:
        note_reading(ground, working)
        _warn_of(ground, working, is_used=found.ultimate is not None)
        _compare(ground, soil.bearing_limit, sides, working)
    limit = allowable if soil.checks_pressure else None
    yields = soil.modulus_is_estimated if soil.yields is None else soil.yields
    filled = replace(
        soil,
        bearing_limit=limit,
        ground=ground,
        yields=bool(yields and limit and soil.modulus),
        bearing_modulus=soil.bearing_modulus or soil.modulus,
    )
    return filled, None if found == GroundEstimate() else found


def weakest_of(ground: Ground, sides: tuple[float, float]) -> Ground:
    """Of the grounds that a report may mean, the one with the least bearing capacity under this
    footing.
    """
    if not ground.others:
        return ground
    every = (replace(ground, others=()), *ground.others)
    weakest = min(every, key=lambda each: ultimate_pressure(each, sides, Working()))
    others = tuple(each for each in every if each is not weakest)
    return replace(weakest, others=others, report=ground.report)


def _warn_of(ground: Ground, working: Working, *, is_used: bool) -> None:
    """Warns of a soil class that has no lower bound, so that its strength is only a guess."""
    described = described_grounds().get(ground.description)
    if not (described and described.warning):
        return
    code = f"ground-{described.warning}"
    if ground.test is None and is_used:
        field = "spt" if ground.is_sand else "cu"
        working.gap(Gap("ground-strength", field, assumed=True), code, Level.WARNING)
    elif ground.test is None or ground.description == "peat":  # it creeps, whatever a test says
        working.note(code)


def is_stronger_than_described(ground: Ground) -> bool:
    """Whether a test of clay is so far above its class that it may be in the wrong unit."""
    described = described_grounds().get(ground.description)
    if not (described and described.cu and ground.test):
        return False
    return strength_of(ground, Working()) > _BEYOND_ITS_CLASS * described.cu


def _compare(
    ground: Ground, typed: float | None, sides: tuple[float, float], working: Working
) -> None:
    """Warns when a typed value contradicts the other soil data."""
    if is_stronger_than_described(ground):
        shown = Quantity(strength_of(ground, Working()), Kind.PRESSURE)
        name = Term(ground.description)
        working.note("stronger-than-described", Level.WARNING, strength=shown, ground=name)
    if typed and has_strength(ground):
        ultimate = ultimate_pressure(ground, sides, Working())
        if typed > ultimate:
            working.note(
                "allowable-over-ultimate",
                Level.WARNING,
                typed=Quantity(typed, Kind.PRESSURE),
                ultimate=Quantity(ultimate, Kind.PRESSURE),
            )


def has_strength(ground: Ground) -> bool:
    """Whether a test or a known description gives the ground's strength."""
    return ground.test is not None or ground.description in described_grounds()


def ultimate_pressure(ground: Ground, sides: tuple[float, float], working: Working) -> float:
    """The bearing capacity of level ground under this footing, in psi. It is recorded as qu."""
    take, derive = working.take, working.derive
    strength = strength_of(ground, working)
    width = take("Bg", "bearing-short-side", min(sides), Kind.SIZE)
    length = take("Lg", "bearing-long-side", max(sides), Kind.SIZE)
    if not ground.is_sand:
        ultimate = bearing.clay_capacity(strength, width, length)
        formula = "5.14 × {cu} × (1 + 0.2 × {Bg} / {Lg})"
        return derive("qu", "ultimate-pressure", formula, ultimate, Kind.STRESS, "vesic")
    formula = "(1 + sin({φs})) / (1 − sin({φs})) × exp(π × tan({φs}))"
    derive(
        "Nq", "capacity-factor", formula, bearing.overburden_factor(strength), Kind.NUMBER, "vesic"
    )
    formula = "2 × ({Nq} + 1) × tan({φs})"
    derive("Nγ", "capacity-factor", formula, bearing.weight_factor(strength), Kind.NUMBER)
    take("γs", "sand-weight", SAND_UNIT_WEIGHT, Kind.DENSITY, "assumed")
    water = take("Dw", "water-table", ground.water_table, Kind.SIZE)
    formula = "min(1, 0.5 + 0.5 × {Dw} / (1.5 × {Bg}))"
    derive("Cw", "water-factor", formula, bearing.water_factor(water, width), Kind.NUMBER)
    ultimate = bearing.sand_capacity(strength, SAND_UNIT_WEIGHT, width, length, water)
    formula = "0.5 × {γs} × {Bg} × {Nγ} × (1 − 0.4 × {Bg} / {Lg}) × {Cw}"
    return derive("qu", "ultimate-pressure", formula, ultimate, Kind.STRESS, "vesic")


def strength_of(ground: Ground, working: Working) -> float:
    """Records and returns clay's undrained strength cu (psi), or sand's friction angle φs (°)."""
    take, derive, reading = working.take, working.derive, ground.reading
    match ground.test:
        case None:
            described = described_grounds()[ground.description]
            working.note("ground-described", ground=Term(ground.description))
            if described.cu is None:
                source = "assumed" if described.warning else "caltrans"
                return take("φs", "friction-angle", described.phi or 0.0, Kind.ANGLE, source)
            source = "usual" if ground.description == "peat" else "caltrans"
            return take("cu", "undrained-strength", described.cu, Kind.STRESS, source)
        case GroundTest.CU:
            return take("cu", "undrained-strength", reading, Kind.STRESS, "user")
        case GroundTest.QU:
            take("qc", "unconfined-strength", reading, Kind.STRESS, "user")
            return derive("cu", "undrained-strength", "{qc} / 2", reading / 2, Kind.STRESS)
        case GroundTest.PHI:
            return take("φs", "friction-angle", reading, Kind.ANGLE, "user")
        case GroundTest.SPT:
            take("N", "blow-count", reading, Kind.NUMBER, "user")
            if reading < _FEWEST_RELIABLE_BLOWS:
                gap = Gap("ground-strength", "phi" if ground.is_sand else "cu", assumed=True)
                working.gap(gap, "spt-too-low", Level.WARNING)
            if ground.is_sand:
                formula, angle = (
                    "27.1 + 0.3 × {N} − 0.00054 × {N}²",
                    bearing.friction_from_spt(reading),
                )
                return derive("φs", "friction-angle", formula, angle, Kind.ANGLE, "wolff")
            take("cN", "strength-per-blow", bearing.STROUD, Kind.STRESS, "stroud")
            cu = bearing.strength_from_spt(reading)
            return derive("cu", "undrained-strength", "{cN} × {N}", cu, Kind.STRESS)
        case GroundTest.CBR:
            take("CBR", "cbr", reading, Kind.NUMBER, "user")
            take("cR", "strength-per-cbr", bearing.BLACK_AND_LISTER, Kind.STRESS, "black-lister")
            working.note("cbr-uncertain", Level.WARNING)
            cu = bearing.strength_from_cbr(reading)
            return derive("cu", "undrained-strength", "{cR} × {CBR}", cu, Kind.STRESS)
        case _:
            assert_never(ground.test)
