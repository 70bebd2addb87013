"""Checks a plank against OSHA's or Quebec's scaffold rules, with a note for each one broken."""

from collections.abc import Callable
from dataclasses import replace

from matload.loading.supports import supports_of
from matload.model.case import Case, Duration
from matload.model.loading import DUTY_CASES, PERSON_CASES, Persons, Uniform
from matload.model.notes import Gap, Level, Term
from matload.model.plank import SCAFFOLD_FACTOR, Plank, Scaffold
from matload.model.quantity import FOOT, MILLIMETRE, PSF, Kind, Quantity
from matload.model.result import Limit, Result
from matload.model.steps import Working
from matload.model.support import Spans
from matload.products.data import table
from matload.products.lumber import (
    THICKEST_LUMBER,
    Grade,
    Nominal,
    grade_of,
    listed_grade,
    nominal_size,
    scaffold_grades,
)
from matload.products.wood_factors import size_factor

RULES = ("osha", "quebec")
# A 0.1% allowance, because a rule in round millimetres may be met by a plank measured in inches.
_CONVERSION_TOLERANCE = 1.001
_BELOW_NO_1 = ("No. 2", "No. 3")


def scaffold_load(name: str) -> float:
    """The total weight of the persons in lb, or the duty's pressure in psi."""
    loads = table("scaffolds")["loads"]
    if name in DUTY_CASES:
        return float(loads[name] * PSF)
    return float(loads["person_lb"] * (PERSON_CASES.index(name) + 1))


def deflection_divisor(rules: str) -> float:
    """The n of the deflection limit L/n in these scaffold rules."""
    return float(table("scaffolds")[rules]["deflection_divisor"])


def check_rules(
    result: Result,
    plank: Plank,
    scaffold: Scaffold,
    compute: Callable[[Case], float],
    working: Working,
) -> None:
    """Notes each scaffold rule that the plank breaks. `compute` finds a case's computed load."""
    case, support = result.case, result.case.support
    assert isinstance(support, Spans)
    divisor = deflection_divisor(scaffold.rules)
    deflection = result.response.deflection if result.response else None
    if result.response and deflection is None:
        working.gap(Gap(Limit.DEFLECTION, "e"), "rule-deflection-not-checked", divisor=int(divisor))
    elif deflection and deflection > support.span / divisor * (1 + 1e-6):
        rules = Term(scaffold.rules)
        working.note("rule-deflection", Level.FAILURE, rules=rules, divisor=int(divisor))
    holds_a_person = _check_person(case, scaffold, support.span / divisor, compute, working)
    _check_overhang(case, scaffold, support, working)
    if scaffold.rules == "osha":
        _check_osha_span(result, plank, support.span, working)
        if plank.wood.grade not in scaffold_grades():
            working.note("osha-grade", Level.WARNING)
    else:
        meets_rules = _check_quebec(plank, scaffold, support.span, working)
        overloaded = result.utilization is not None and not result.carries_the_load
        if meets_rules and (overloaded or not holds_a_person) and result.governs == Limit.MOMENT:
            working.note("within-quebec-span")
    _note_factor(plank, scaffold, working)
    if case.loading.name in PERSON_CASES[1:]:
        working.note("person-positions")
    working.note("scaffold-not-checked", Level.CAUTION)


def _check_person(
    case: Case,
    scaffold: Scaffold,
    deflection_limit_in: float,
    compute: Callable[[Case], float],
    working: Working,
) -> bool:
    """Whether the plank holds one person, as it must whatever it is rated for."""
    name = case.loading.name
    loading = case.loading
    if (
        isinstance(loading, Persons)
        and (case.applied or 0.0) * _CONVERSION_TOLERANCE >= scaffold_load(name) + loading.materials
    ):
        return True  # the case itself is this check
    criteria = replace(
        case.criteria, deflection_limit=deflection_limit_in, duration=Duration.NORMAL
    )
    person = replace(
        case, loading=Persons("one-person"), criteria=criteria, contact_width=None, applied=None
    )
    most, weight = compute(person), scaffold_load("one-person")
    if most >= weight:
        return True
    light_duty = scaffold.rules == "osha" and name == "light-duty"
    working.note(
        "rule-light-duty-person" if light_duty else "rule-person",
        Level.FAILURE,
        load=Quantity(weight, Kind.SMALL_FORCE),
        most=Quantity(most, Kind.SMALL_FORCE),
    )
    return False


def _overhang_range(rules: str, length: float) -> tuple[float, float]:
    """The least and greatest overhang allowed, in inches, for a plank `length` inches long."""
    listed = table("scaffolds")[rules]
    if rules == "quebec":
        least, most = listed["overhang_mm"]
        return least * MILLIMETRE, most * MILLIMETRE
    rows = listed["greatest_overhang_in"]
    most = next(inches for feet, inches in rows if length <= feet * FOOT * _CONVERSION_TOLERANCE)
    return listed["least_overhang_in"], most


def _check_overhang(case: Case, scaffold: Scaffold, support: Spans, working: Working) -> None:
    rules, (first, *_, last) = Term(scaffold.rules), supports_of(case)
    least, most = (
        Quantity(each, Kind.SIZE) for each in _overhang_range(scaffold.rules, case.length)
    )
    shorter, longer = (
        Quantity(max(0.0, each), Kind.SIZE) for each in sorted((first, case.length - last))
    )
    # OSHA exempts a fastened plank, which can neither slide off nor tip. Quebec has no exemption.
    is_exempt = scaffold.rules == "osha" and support.fastened
    if case.member.length is None:
        gap = Gap("overhang-rule", "length")
        working.gap(gap, "overhang-not-checked", rules=rules, least=least, most=most)
        shorter = longer if support.overhang else least  # check only a typed overhang
    if shorter.value * _CONVERSION_TOLERANCE < least.value and not is_exempt:
        working.note("rule-short-overhang", Level.FAILURE, rules=rules, found=shorter, least=least)
    if longer.value <= most.value * _CONVERSION_TOLERANCE:
        return
    if is_exempt:
        working.note("fastened-overhang", Level.WARNING, found=longer, most=most)
    else:
        working.note("rule-long-overhang", Level.FAILURE, rules=rules, found=longer, most=most)


def _note_factor(plank: Plank, scaffold: Scaffold, working: Working) -> None:
    factor = Quantity(scaffold.factor, Kind.NUMBER)
    if plank.wood.grade in scaffold_grades():
        code = "scaffold-grade" if scaffold.factor < 1 else "scaffold-grade-unfactored"
        working.note(code, factor=factor)
    elif scaffold.factor > SCAFFOLD_FACTOR:
        working.note("scaffold-factor-raised", Level.WARNING, factor=factor)


def _check_osha_span(result: Result, plank: Plank, span: float, working: Working) -> None:
    """Checks the span, in inches, against OSHA's table, which covers only single 2x10 planks."""
    case = result.case
    if plank.layers > 1:
        working.note("osha-span-single")
        return
    if nominal_size(plank.width, plank.thickness) != Nominal(2, 10, flat=True):
        working.note("osha-span-not-listed")
        return
    is_full_thickness = plank.thickness * 1.02 >= 2  # undressed: within 2% of a full 2 in
    rows = table("scaffolds")["osha"][
        "full_thickness" if is_full_thickness else "nominal_thickness"
    ]
    # The table gives a span for each uniform load. Any other load is limited to its longest span.
    pressure = (case.applied or 0.0) if isinstance(case.loading, Uniform) else 0.0
    longest = next((feet * FOOT for psf, feet in rows if pressure <= psf * PSF * 1.005), None)
    if longest is None:
        working.note(
            "rule-osha-load", Level.FAILURE, most=Quantity(rows[-1][0] * PSF, Kind.PRESSURE)
        )
    elif span > longest * _CONVERSION_TOLERANCE:
        working.note(
            "rule-span", Level.FAILURE, rules=Term("osha"), most=Quantity(longest, Kind.LENGTH)
        )
    elif isinstance(case.loading, Uniform):
        most = max(psf * PSF for psf, feet in rows if span <= feet * FOOT * _CONVERSION_TOLERANCE)
        if most < result.allowable:
            working.note("osha-table-lower", Level.WARNING, most=Quantity(most, Kind.PRESSURE))


def longest_by_rule(result: Result) -> float | None:
    """The longest span that the rules allow, in inches, if the result breaks that rule."""
    for each in result.notes:
        if each.code == "rule-span" and isinstance(most := each.details["most"], Quantity):
            return most.value
    return None


def _check_quebec(plank: Plank, scaffold: Scaffold, span: float, working: Working) -> bool:
    """Checks Quebec's span, size and grade rules. False if one fails or the grade is unknown."""
    rules = table("scaffolds")["quebec"]
    longest = rules["tested_span_mm" if scaffold.tested else "span_mm"] * MILLIMETRE
    if too_long := span > longest * _CONVERSION_TOLERANCE:
        most = Quantity(longest, Kind.LENGTH)
        working.note("rule-span", Level.FAILURE, rules=Term("quebec"), most=most)

    def at_least(size: list[int]) -> bool:
        thickness, width = (each * MILLIMETRE / _CONVERSION_TOLERANCE for each in size)
        return plank.thickness >= thickness and plank.width >= width

    if too_small := not at_least(rules["least_size_mm"]):
        working.note("rule-size", Level.FAILURE)
    elif not at_least(rules["disputed_size_mm"]):
        working.gap(Gap("size-rule", "size"), "quebec-size-disputed", Level.WARNING)

    return _check_quebec_grade(plank, working) and not (too_long or too_small)


def _check_quebec_grade(plank: Plank, working: Working) -> bool:
    """Whether the grade is known to be No. 1 or better, and as strong as the rule's spruce."""
    size = nominal_size(plank.width, plank.thickness)
    grade = grade_of(plank.wood, size, Grade())
    if grade.fb is None:
        working.gap(Gap("grade-rule", "species"), "rule-grade-not-checked")
        return False

    def strength(listed: Grade, size: Nominal) -> float:
        return (listed.fb or 0.0) * size_factor(listed, size, plank.thickness)

    lumber = size._replace(thickness=min(size.thickness, THICKEST_LUMBER))
    spruce = listed_grade(**table("scaffolds")["quebec"]["grade"], size=lumber)
    if plank.wood.grade in _BELOW_NO_1 or strength(grade, size) < strength(spruce, lumber):
        working.note("rule-grade", Level.FAILURE)
        return False
    working.note("quebec-grade-stamp")
    return True
