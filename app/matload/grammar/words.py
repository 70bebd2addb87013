"""Matches a typed word, in English or French, to the choice that it means."""

import re
from collections.abc import Sequence

from matload.grammar.numbers import letters_and_digits, normalized_text
from matload.language.catalogue import LANGUAGES
from matload.language.locale import Locale
from matload.language.words import SPELLINGS

_TICKS = dict.fromkeys("✓✔☑☒✅", "yes") | dict.fromkeys("☐", "no")


def _spellings(code: str, language: str) -> frozenset[str]:
    """The comparison keys of every accepted way to write a choice."""
    names = (code, Locale(language).term(code), *SPELLINGS.get(code, code).split("|"))
    return frozenset(map(_comparison_key, names))


def _comparison_key(text: str) -> str:
    """The text's letters and digits. Empty for -1, 1.5 or <1, which must not match 1 or 15."""
    text = _TICKS.get(text.strip().rstrip("\ufe0f"), normalized_text(text))
    text = re.sub(r"(?<=\d)[.,]0+$|(?<![\d.,])0+(?=\d+$)", "", text)  # 2.0 and 02 are 2
    text = re.sub(r"^(h[-s\d ]+)-44$", r"\1", text)  # the year of AASHTO's trucks, as in HS20-44
    return "" if re.search(r"^[-<>.,]|\d[-.,/]\d|[%?]", text) else letters_and_digits(text)


def match_word(text: str, codes: Sequence[str]) -> str | None:
    """The one of `codes` that the text names, or None."""
    if text in codes:
        return text
    if not (key := _comparison_key(text)):
        return None
    for language in LANGUAGES:
        for code in codes:
            if key in _spellings(code, language):
                return code
    return None
