"""Typed words matched to the codes that they stand for, in either language."""

import re
from collections.abc import Sequence

from matload.grammar.numbers import plain, squeezed
from matload.language.catalogue import LANGUAGES
from matload.language.locale import Locale
from matload.language.words import SPELLINGS

_TICKS = dict.fromkeys("✓✔☑☒✅", "yes") | dict.fromkeys("☐", "no")


def _spellings(code: str, language: str) -> frozenset[str]:
    names = (code, Locale(language).term(code), *SPELLINGS.get(code, code).split("|"))
    return frozenset(map(_comparison_key, names))


def _comparison_key(text: str) -> str:
    """Empty where a mark changes what a number means, as in -1, 1.5 and <1."""
    text = _TICKS.get(text.strip().rstrip("\ufe0f"), plain(text))
    text = re.sub(r"(?<=\d)[.,]0+$|(?<![\d.,])0+(?=\d+$)", "", text)  # 2.0 and 02 are 2
    text = re.sub(r"^(h[-s\d ]+)-44$", r"\1", text)  # the year of AASHTO's trucks, as in HS20-44
    return "" if re.search(r"^[-<>.,]|\d[-.,/]\d|[%?]", text) else squeezed(text)


def match_word(text: str, codes: Sequence[str]) -> str | None:
    if text in codes:
        return text
    if not (key := _comparison_key(text)):
        return None
    for language in LANGUAGES:
        for code in codes:
            if key in _spellings(code, language):
                return code
    return None
