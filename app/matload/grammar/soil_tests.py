"""Reads soil test results as a report writes them: in a field, or within a soil description.

The patterns for descriptions expect lower case without accents, in English or French.
"""

import re
from dataclasses import dataclass
from typing import NamedTuple

from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount, Reading
from matload.model.notes import InputError
from matload.model.quantity import PSF, Kind, Quantity
from matload.model.support import GroundTest

# A range, as in "20 to 30 kPa". The groups are its two ends and its unit.
_RANGE = re.compile(r"(?i)([\d.,\s]+?)\s*(?:to|à|a|-|–|\.\.)\s*(\d[\d.,\s]*)([^\d/][^/]*(?:/.*)?)?")


def _magnitude(reading: Reading) -> float:
    assert isinstance(reading.value, Quantity)
    return reading.value.value


@dataclass(frozen=True, slots=True)
class ReportValue(Amount):
    """Reads a test result typed in a field. A range, such as N = 2 to 3, gives its lower end.

    Only this test's own `names` may stand before the value: qu = 50 kPa is not a cu of 50 kPa.
    """

    names: str = ""

    def read(self, typed: Typed) -> Reading:
        text = re.sub(rf"(?i)^\s*(?:{self.names})\s*[=:]?\s*(?=\d)", "", typed.text[:200]).strip()
        if self.kind is Kind.NUMBER:
            text = text.removesuffix("%").strip() or text
        if ends := _RANGE.fullmatch(text):
            both = (typed._replace(text=f"{end} {ends[3] or ''}") for end in ends.group(1, 2))
            return min((Amount.read(self, each) for each in both), key=_magnitude)
        return Amount.read(self, typed._replace(text=text))


# Each test's reader, with the lowest and highest values that it accepts.
TEST_READERS = {
    GroundTest.CU: ReportValue(Kind.PRESSURE, 20 * PSF, 20_000 * PSF, names="cu|su"),
    GroundTest.QU: ReportValue(Kind.PRESSURE, 40 * PSF, 40_000 * PSF, names="qu"),
    GroundTest.SPT: ReportValue(Kind.NUMBER, 0.25, 100, names=r"spt|n|spt\s*n"),
    GroundTest.CBR: ReportValue(Kind.NUMBER, 0.05, 100, names="cbr"),
    GroundTest.PHI: ReportValue(Kind.ANGLE, 20, 50, names="phi|φ"),
}
_ALLOWABLE = Amount(Kind.PRESSURE, 10 * PSF, 1e6 * PSF)


class ReportedTest(NamedTuple):
    """A figure found in a description: a test's result or, with no `test`, an allowable pressure.

    For an upper bound, such as N < 2, `is_bound` is true and `value` is half the stated number.
    """

    test: GroundTest | None
    value: float
    is_bound: bool = False


# What reports call each test, as in "su", "pocket pen" or "N60". None is an allowable pressure.
_TEST_NAMES = {
    GroundTest.CU: r"[cs] ?u|c|cohesion|undrained(?: shear)? strength|shear strength"
    r"|(?:tor|field |shear )?vane(?: shear)?|tv|scissometre|resistance (?:au cisaillement"
    r"(?: non drainee?)?|non drainee)",
    GroundTest.QU: r"q ?[up]|ucs|pp|(?:pocket )?pen(?:etrometer)?|unconfined(?: compressive)?"
    r"(?: strength)?|(?:resistance (?:a la|en) )?compression simple",
    GroundTest.SPT: r"(?:spt ?)?n(?:60|spt)?(?: values?)?|spt|blows?(?: counts?)?",
    GroundTest.CBR: r"cbr",
    GroundTest.PHI: r"(?:phi|φ)'?|friction angle|angle de frottement",
    None: r"q ?a(?:ll|dm)?|(?:net )?allowable(?: (?:soil|bearing))*(?: (?:pressure|capacity))?"
    r"|(?:capacite portante|pression|portance) admissible",
}
# "1 500", "1,500", "2.5" or ".5".
_NUMBER = r"(?:\d{1,3}(?: \d{3})+(?!\d)|\d+(?:[.,]\d+)*|\.\d+)"
# Also "3/4" or "1 1/2".
_NUMBER_OR_FRACTION = rf"(?:(?:\d[ -])?\d/\d(?!\d)|{_NUMBER})"
# What joins the numbers of a range or a list: "2 to 4", "2-4" or "2, 4".
_SEPARATOR = r" ?(?:to|a|and|et|-|\.\.|,(?= )) ?"
# "psf", "kPa", "kg/cm2" or "tons/sq ft".
_PRESSURE_UNIT = r"(?:[kpt]s[fi]|[km]?pa|bars?|[a-z]+ ?/ ?(?:sq\.? ?[a-z]+|[a-z]+\^?2))\b"
# The unit in "6 in", but not the preposition in "N = 6 in the upper layer".
_INCHES = r"in(?! (?:the|upper|lower|top|places)\b)"
_METRES = r"[cm]?m|met(?:re|er)s?"
_LENGTH_UNIT = rf"(?:(?:ft|feet|foot|{_INCHES}|inch|inches|{_METRES}|pi|po|pieds?|pouces?)\b|['\"])"
# What marks a number as a percentage, a depth or a pressure: the " to 5 ft" of "3 to 5 ft".
_OTHER_UNIT = rf"(?: ?(?:to|a|-) ?{_NUMBER})? ?(?:%|{_LENGTH_UNIT}|{_PRESSURE_UNIT})"
# The rest of a range or a list: the ", 6" of "N = 4, 6", but nothing of "N = 4, 6 ft down".
_MORE_NUMBERS = rf"(?:(?:{_SEPARATOR}|/){_NUMBER}(?![.,]?\d|{_OTHER_UNIT}))*"
# What may stand between a test's name and its value: the " of about" in "cu of about 25 kPa".
_LINKING_WORDS = r"(?: ?(?:[=:~≈(]|of|de|is|about|approx\.?|environ|from|between|entre|(?:[>≥])))*"
_UPPER_BOUND = r"(?P<bound> ?(?:<=?|≤|less than|up to|moins de|inferieure? a))?"
# "bpf", "blows/ft" or "coups par 300 mm".
_BLOWS_UNIT = r"(?:bpf|blows?|coups)\b(?: ?(?:/|per|par) ?(?:ft|foot|pi|pied|300 ?mm|0[.,]3 ?m))?"


def _result_pattern(test: GroundTest | None) -> re.Pattern[str]:
    """The pattern of a test's name followed by its values, as in "cu = 20 to 30 kPa"."""
    if test is GroundTest.SPT:
        figures = _NUMBER + _MORE_NUMBERS
    elif test in (GroundTest.CBR, GroundTest.PHI):
        one = rf"{_NUMBER}(?: ?(?:%|°|deg\w*))?"
        figures = rf"{one}(?: ?(?:to|a|-) ?{one})?"
    else:
        one = rf"{_NUMBER_OR_FRACTION}(?: ?{_PRESSURE_UNIT})?"
        figures = rf"(?:{one}{_SEPARATOR})*{_NUMBER_OR_FRACTION} ?{_PRESSURE_UNIT}"
    return re.compile(
        rf"(?<![\w/'’′])(?:{_TEST_NAMES[test]})"
        rf"{_LINKING_WORDS}{_UPPER_BOUND} ?(?P<figures>{figures})"
    )


_RESULT_PATTERNS = (
    *((test, _result_pattern(test)) for test in _TEST_NAMES),
    # A blow count with no name in front, as in "12 blows/ft".
    (
        GroundTest.SPT,
        re.compile(rf"{_UPPER_BOUND} ?(?P<figures>{_NUMBER}{_MORE_NUMBERS}) ?{_BLOWS_UNIT}"),
    ),
)
# Blow counts that are not SPT N values: those of a dynamic cone, or those per metre or yard.
_NOT_SPT = re.compile(
    r"\b(?:dcpt?|dp[lmh]|dynamic|dynamique|scala|mackintosh)\b"
    r"|(?:\d|blows?|coups) ?(?:/|per|par) ?(?:m|metre|meter|yd|yard)\b"
)
# "WOH" or "weight of rods": the sampler sank without a blow.
_NO_BLOWS = re.compile(r"(?:\b(?:n|spt) ?[=:]? ?)?\b(?:wo[hr]|weight of (?:hammer|rods?))\b")
# Numbers that are not strengths: depths and grain sizes ("3 ft"), percentages, unit weights
# ("120 pcf"), index tests ("LL = 45"), Munsell colours ("10YR 4/2") and borings ("BH-3").
_NOT_A_STRENGTH = re.compile(
    rf"{_NUMBER}(?:(?:{_SEPARATOR}|/| ){_NUMBER})* ?(?:%|percent|pcf|kn/m3|kg/m3|{_LENGTH_UNIT})"
    rf"|\b(?:w|wc|wn|mc|ll|pl|pi|ip|wl|wp|ocr|st|el|elev)\.? ?[=:]? ?{_NUMBER}{_MORE_NUMBERS}"
    r"|\b[\d.]+ ?(?:yr|y|gy) ?\d/\d|\b(?:[abf]-|(?:bh|tp|mg|boring)[ -]?)\d+[-\w]*"
)


def _lowest_value(test: GroundTest | None, figures: str) -> float:
    """The lowest value of a range or a list, in the test's unit. Raises InputError."""
    reader = TEST_READERS[test] if test else _ALLOWABLE
    if test is GroundTest.SPT:  # a count out of range, such as 0, is clamped and not refused
        counts = (float(each) for each in re.findall(r"\d+(?:\.\d+)?", figures))
        return min(max(min(counts), reader.least), reader.most)
    # Read from the right, so that the 20 in "20 to 30 kPa" takes the unit that follows it.
    values, unit = [], ""
    for figure, own_unit in reversed(
        re.findall(rf"({_NUMBER_OR_FRACTION}) ?({_PRESSURE_UNIT})?", figures)
    ):
        unit = own_unit or unit
        values.append(_magnitude(Amount.read(reader, Typed(f"{figure} {unit}"))))
    return min(values)


def results_in(text: str) -> tuple[tuple[ReportedTest, ...], str]:
    """Returns the test results in a description, and the description with them removed.

    A result whose value cannot be read stays in the description.
    """
    results = []
    if _NO_BLOWS.search(text):
        results.append(ReportedTest(GroundTest.SPT, TEST_READERS[GroundTest.SPT].least))
        text = _NO_BLOWS.sub(",", text)
    for test, pattern in _RESULT_PATTERNS:
        if test is GroundTest.SPT and _NOT_SPT.search(text):
            continue
        for found in reversed(list(pattern.finditer(text))):
            try:
                value = _lowest_value(test, found["figures"])
            except InputError:
                continue
            is_bound = bool(found["bound"])
            results.append(ReportedTest(test, value / 2 if is_bound else value, is_bound))
            text = f"{text[: found.start()]},{text[found.end() :]}"
    return tuple(results), text


def unread_number(text: str) -> str:
    """Returns the first phrase that still has a number that may be a strength, or "" if none."""
    phrases = re.split(r",(?!\d)|[;()?]", _NOT_A_STRENGTH.sub(",", text))
    return next((each.strip() for each in phrases if re.search(r"\d", each)), "")
