"""Test results as a soil report writes them, alone or within a description."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from matload.grammar.quantities import Typed
from matload.grammar.readers import Amount, Reading
from matload.model.notes import InputError
from matload.model.quantity import PSF, Kind, Quantity
from matload.model.support import GroundTest

_RANGE = re.compile(r"(?i)([\d.,\s]+?)\s*(?:to|à|a|-|–|\.\.)\s*(\d[\d.,\s]*)([^\d/][^/]*(?:/.*)?)?")
_NAME_BEFORE = re.compile(r"(?i)^\s*(?:spt|cbr|n|cu|su|qu|phi|φ)(?:\s*n\b)?\s*[=:]?\s*(?=\d)")


def _size(reading: Reading) -> float:
    assert isinstance(reading.value, Quantity)
    return reading.value.value


@dataclass(frozen=True, slots=True)
class ReportValue(Amount):
    """Reads a test's field as a report writes it, such as N = 2 to 3, at the range's weak end."""

    def read(self, typed: Typed) -> Reading:
        text = _NAME_BEFORE.sub("", typed.text[:200]).strip()
        if self.kind is Kind.NUMBER:
            text = text.removesuffix("%").strip() or text
        if ends := _RANGE.fullmatch(text):
            both = (typed._replace(text=f"{end} {ends[3] or ''}") for end in ends.group(1, 2))
            return min((Amount.read(self, each) for each in both), key=_size)
        return Amount.read(self, typed._replace(text=text))


TEST_READERS = {
    GroundTest.CU: ReportValue(Kind.PRESSURE, 20 * PSF, 20_000 * PSF),
    GroundTest.QU: ReportValue(Kind.PRESSURE, 40 * PSF, 40_000 * PSF),
    GroundTest.SPT: ReportValue(Kind.NUMBER, 0.25, 100),
    GroundTest.CBR: ReportValue(Kind.NUMBER, 0.05, 100),
    GroundTest.PHI: ReportValue(Kind.ANGLE, 20, 50),
}
_ALLOWABLE = Amount(Kind.PRESSURE, 10 * PSF, 1e6 * PSF)


class ReportedTest(NamedTuple):
    """A figure found in a description: a test's result or, with no `test`, an allowable pressure.

    An upper bound, as in N < 2, is taken at half its figure.
    """

    test: GroundTest | None
    value: float
    is_bound: bool = False


_NAMES = {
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
_FIGURE = r"(?:\d{1,3}(?: \d{3})+(?!\d)|\d+(?:[.,]\d+)*|\.\d+)"
_OR_FRACTION = rf"(?:(?:\d[ -])?\d/\d(?!\d)|{_FIGURE})"
_TO = r" ?(?:to|a|and|et|-|\.\.|,(?= )) ?"
_PRESSURE = r"(?:[kpt]s[fi]|[km]?pa|bars?|[a-z]+ ?/ ?(?:sq\.? ?[a-z]+|[a-z]+\^?2))\b"
_INCHES = r"in(?! (?:the|upper|lower|top|places)\b)"
_METRES = r"[cm]?m|met(?:re|er)s?"
_LENGTH = rf"(?:(?:ft|feet|foot|{_INCHES}|inch|inches|{_METRES}|pi|po|pieds?|pouces?)\b|['\"])"
# Later figures of a range or a list, unless they are a depth, a percentage or a pressure.
_OF_ANOTHER = rf"(?: ?(?:to|a|-) ?{_FIGURE})? ?(?:%|{_LENGTH}|{_PRESSURE})"
_MORE = rf"(?:(?:{_TO}|/){_FIGURE}(?![.,]?\d|{_OF_ANOTHER}))*"
_SIGN = r"(?: ?(?:[=:~≈(]|of|de|is|about|approx\.?|environ|from|between|entre|(?:[>≥])))*"
_BOUND = r"(?P<bound> ?(?:<=?|≤|less than|up to|moins de|inferieure? a))?"
_BLOWS = r"(?:bpf|blows?|coups)\b(?: ?(?:/|per|par) ?(?:ft|foot|pi|pied|300 ?mm|0[.,]3 ?m))?"


def _pattern(test: GroundTest | None) -> re.Pattern[str]:
    if test is GroundTest.SPT:
        figures = _FIGURE + _MORE
    elif test in (GroundTest.CBR, GroundTest.PHI):
        one = rf"{_FIGURE}(?: ?(?:%|°|deg\w*))?"
        figures = rf"{one}(?: ?(?:to|a|-) ?{one})?"
    else:
        one = rf"{_OR_FRACTION}(?: ?{_PRESSURE})?"
        figures = rf"(?:{one}{_TO})*{_OR_FRACTION} ?{_PRESSURE}"
    return re.compile(rf"(?<![\w/'’′])(?:{_NAMES[test]}){_SIGN}{_BOUND} ?(?P<figures>{figures})")


_RESULTS = (
    *((test, _pattern(test)) for test in _NAMES),
    (GroundTest.SPT, re.compile(rf"{_BOUND} ?(?P<figures>{_FIGURE}{_MORE}) ?{_BLOWS}")),
)
# Blows of a lighter cone, or blows over a metre, are no SPT count.
_OTHER_BLOWS = re.compile(
    r"\b(?:dcpt?|dp[lmh]|dynamic|dynamique|scala|mackintosh)\b"
    r"|(?:\d|blows?|coups) ?(?:/|per|par) ?(?:m|metre|meter|yd|yard)\b"
)
# The sampler sank under its own weight.
_NO_BLOWS = re.compile(r"(?:\b(?:n|spt) ?[=:]? ?)?\b(?:wo[hr]|weight of (?:hammer|rods?))\b")
# Depths, grain sizes, shares, unit weights, index tests, colours and the names of borings.
_NO_STRENGTH = re.compile(
    rf"{_FIGURE}(?:(?:{_TO}|/| ){_FIGURE})* ?(?:%|percent|pcf|kn/m3|kg/m3|{_LENGTH})"
    rf"|\b(?:w|wc|wn|mc|ll|pl|pi|ip|wl|wp|ocr|st|el|elev)\.? ?[=:]? ?{_FIGURE}{_MORE}"
    r"|\b[\d.]+ ?(?:yr|y|gy) ?\d/\d|\b(?:[abf]-|(?:bh|tp|mg|boring)[ -]?)\d+[-\w]*"
)


def _value(test: GroundTest | None, figures: str) -> float:
    """The least figure of a range or a list, in the test's unit. Raises InputError."""
    reader = TEST_READERS[test] if test else _ALLOWABLE
    if test is GroundTest.SPT:  # a sampler may sink with no blow, or stop short
        counts = (float(each) for each in re.findall(r"\d+(?:\.\d+)?", figures))
        return min(max(min(counts), reader.least), reader.most)
    values, unit = [], ""
    for figure, own_unit in reversed(re.findall(rf"({_OR_FRACTION}) ?({_PRESSURE})?", figures)):
        unit = own_unit or unit
        values.append(_size(Amount.read(reader, Typed(f"{figure} {unit}"))))
    return min(values)


def results_in(text: str) -> tuple[tuple[ReportedTest, ...], str]:
    """The results in plain text, and the text without them. One that cannot be read stays in it."""
    results = []
    if _NO_BLOWS.search(text):
        results.append(ReportedTest(GroundTest.SPT, TEST_READERS[GroundTest.SPT].least))
        text = _NO_BLOWS.sub(",", text)
    for test, pattern in _RESULTS:
        if test is GroundTest.SPT and _OTHER_BLOWS.search(text):
            continue
        for found in reversed(list(pattern.finditer(text))):
            try:
                value = _value(test, found["figures"])
            except InputError:
                continue
            is_bound = bool(found["bound"])
            results.append(ReportedTest(test, value / 2 if is_bound else value, is_bound))
            text = f"{text[: found.start()]},{text[found.end() :]}"
    return tuple(results), text


def unread_number(text: str) -> str:
    """The first phrase with a figure that may be a strength. Empty if there is none."""
    phrases = re.split(r",(?!\d)|[;()?]", _NO_STRENGTH.sub(",", text))
    return next((each.strip() for each in phrases if re.search(r"\d", each)), "")
