"""A soil report's own words, as in "very soft organic clay, N = 1 to 2".

Where they could mean more than one ground, each is listed, and the weakest is rated.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from matload.grammar import soil_words as words
from matload.grammar.numbers import plain
from matload.grammar.quantities import Typed
from matload.grammar.readers import Choice, Reading, Text
from matload.grammar.soil_tests import ReportedTest, results_in, unread_number
from matload.grammar.soil_words import Consistency, Family
from matload.grammar.words import match_word
from matload.language.catalogue import LANGUAGES
from matload.language.locale import Locale
from matload.products.soils import described_grounds

LONGEST_DESCRIPTION = 500
CLAY, SAND, PEAT, FILL, UNKNOWN = "clay", "sand", "peat", "fill", "unknown-ground"
LISTED = (*described_grounds(), CLAY, SAND)
_COARSE = frozenset((Family.SAND, Family.GRAVEL))
_HYPHEN = re.compile(r"(?<=[a-z])[-_](?=[a-z])")
# Without its accent, it would be "compacte", a natural density.
_COMPACTED = re.compile(r"(?i)\bcompactée?s?")


class SoilLayer(NamedTuple):
    """`classes` are codes of LISTED, and none for a soil that is not known."""

    classes: tuple[str, ...]
    families: frozenset[Family] = frozenset()
    results: tuple[ReportedTest, ...] = ()
    is_fill: bool = False
    is_organic: bool = False
    has_undescribed_clay: bool = False

    @property
    def has_class(self) -> bool:
        """Whether its words alone give a strength."""
        return not self.is_fill and any(each in described_grounds() for each in self.classes)


class Description(NamedTuple):
    """From the surface down. `unread` has a figure that may be a strength, and was not read."""

    layers: tuple[SoilLayer, ...]
    unread: str = ""

    @property
    def code(self) -> str:
        top = self.layers[0]
        return FILL if top.is_fill else top.classes[0] if top.classes else UNKNOWN

    @property
    def results(self) -> tuple[ReportedTest, ...]:
        return tuple(each for layer in self.layers for each in layer.results)

    @property
    def gives_strength(self) -> bool:
        tested = any(each.test for each in self.results)
        return tested or any(layer.has_class for layer in self.layers)


@dataclass(frozen=True, slots=True)
class SoilDescription(Choice):
    """Any words. The value is the top layer's class, and the text stays as it was typed."""

    options: tuple[str, ...] = LISTED

    def read(self, typed: Typed) -> Reading:
        text = " ".join(Text(LONGEST_DESCRIPTION).read(typed).text.split())
        code = description_of(text).code
        names = (code, *(Locale(language).term(code) for language in LANGUAGES))
        is_its_name = code in LISTED and plain(text) in map(plain, names)
        return Reading(code, code if is_its_name else text)


@lru_cache(maxsize=256)
def description_of(text: str) -> Description:
    """Never refuses: what it does not know, it gives no strength."""
    rest = _HYPHEN.sub(" ", plain(_COMPACTED.sub("compacted", text)))
    layers: list[SoilLayer] = []
    unread = ""
    for part in _parts(rest):
        results, part = results_in(part)
        unread = unread or unread_number(part)
        main, *minor = _layers_in(part)
        layers += [main._replace(results=results), *minor]
    top = layers[0]
    # The listed names keep their meaning: "medium sand" is medium dense.
    if not (top.is_fill or top.has_class) and (code := match_word(text, LISTED)):
        return Description((top._replace(classes=(code,)),))
    return Description(tuple(layers), unread)


def _parts(text: str) -> list[str]:
    """One for each layer. "Below" in "soft below 3 ft" starts none."""
    parts: list[str] = []
    for piece in words.BETWEEN_LAYERS.split(text):
        if parts and not (words.names_a_soil(piece) and words.names_a_soil(parts[-1])):
            parts[-1] += f" ? {piece}"
        else:
            parts.append(piece)
    return parts


def _consistencies(text: str) -> list[Consistency]:
    found = []
    for pattern, consistency in words.CONSISTENCIES:
        if pattern.search(text):
            found.append(consistency)
            # What stands beside it may still need to see that it is there, as "medium to" does.
            text = pattern.sub(lambda word: word[0].upper(), text)
    return found


def _nouns(text: str) -> set[Family]:
    return {family for family, noun in words.NOUNS.items() if noun.search(text)}


def _layers_in(text: str) -> list[SoilLayer]:
    """The main soil, then any lesser one that has a strength of its own, as a seam of peat has."""
    lesser: list[SoilLayer] = []

    def without_lesser(clause: re.Match[str], *, is_trace: bool) -> str:
        said, nouns = clause[0], _nouns(clause[0])
        if nouns and (_consistencies(said) or (Family.PEAT in nouns and not is_trace)):
            lesser.append(_layer(said))
        elif Family.CLAY in nouns and words.SEAMS.search(said):
            return "clay"
        if not is_trace and (words.ORGANIC.search(said) or words.FILL.search(said)):
            return "fill" if words.FILL.search(said) else "organic"
        return "" if nouns or (words.ORGANIC.search(said) and not _consistencies(said)) else said

    text = words.TRACE.sub(lambda clause: without_lesser(clause, is_trace=True), text)
    text = words.MINOR.sub(lambda clause: without_lesser(clause, is_trace=False), text)
    return [_layer(text), *lesser]


def _layer(text: str) -> SoilLayer:
    said, families = _consistencies(text), _nouns(text)
    is_organic = bool(words.ORGANIC.search(text))
    families = families or {each for each, word in words.ADJECTIVES.items() if word.search(text)}
    if not families and words.TILL.search(text):
        families = {Family.CLAY if each.is_cohesive else Family.SAND for each in said}
    if words.PEAT_SYMBOL.search(text) or (is_organic and not families and not said):
        families.add(Family.PEAT)
    elif is_organic and not families:
        families = {Family.CLAY}
    classes = tuple(_classes(families, said))
    is_mixed = Family.CLAY in families and not _COARSE.isdisjoint(families)
    return SoilLayer(
        classes,
        frozenset(families),
        is_fill=bool(words.FILL.search(text)),
        is_organic=is_organic,
        has_undescribed_clay=is_mixed and not any(each.is_cohesive for each in said),
    )


def _classes(families: set[Family], said: list[Consistency]) -> Iterator[str]:
    """A range of consistencies counts by its weak end."""
    if Family.PEAT in families:
        yield PEAT
        return
    weakest_first = list(described_grounds()).index
    is_coarse = not _COARSE.isdisjoint(families)
    # A sand that is called soft has enough clay in it to fail as one.
    if families - _COARSE or (is_coarse and any(each.is_cohesive for each in said)):
        yield min((each.fine for each in said), key=weakest_first, default=CLAY)
    if is_coarse:
        yield min((each.coarse for each in said), key=weakest_first, default=SAND)


def split_descriptions(text: str) -> list[str]:
    """Of a table's list. A comma parts two only where each is a listed class."""
    values: list[str] = []
    for item in re.split(r"[;\t\n]", text):
        pieces = [each.strip() for each in item.split(",") if each.strip()]
        if all(match_word(each, LISTED) for each in pieces):
            values += pieces
        elif values and not words.names_a_soil(plain(item)):
            values[-1] += f";{item}"
        else:
            values.append(item.strip())
    return values
