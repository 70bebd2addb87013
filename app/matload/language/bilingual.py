"""Locales for a sheet that is written in both French and English."""

from collections.abc import Iterable

from matload.language.locale import Locale
from matload.language.numbers import NO_BREAK
from matload.model.notes import Detail


class SpaceGroupedLocale(Locale):
    """A locale that groups thousands with spaces in English too.

    On a bilingual sheet, a comma would be read as a decimal mark.
    """

    def fixed(self, value: float, decimals: int) -> str:
        return self._with_spaces(super().fixed(value, decimals))

    def number(self, value: float, digits: int = 3, *, trim: bool = True) -> str:
        return self._with_spaces(super().number(value, digits, trim=trim))

    def _with_spaces(self, number: str) -> str:
        return number.replace(",", NO_BREAK) if self.language == "en" else number


class Bilingual(SpaceGroupedLocale):
    """A locale that writes each label in French, then in English, and each number once."""

    def tr(self, text: str, /, **details: Detail) -> str:
        return _joined(side.tr(text, **details) for side in locales_of(self))

    def tr_in(self, context: str, text: str, /, **details: Detail) -> str:
        return _joined(side.tr_in(context, text, **details) for side in locales_of(self))

    def tr_count(self, one: str, many: str, count: int, /, **details: Detail) -> str:
        return _joined(side.tr_count(one, many, count, **details) for side in locales_of(self))


def locales_of(locale: Locale) -> list[Locale]:
    """One locale for each language that this locale writes: two if it is bilingual."""
    if isinstance(locale, Bilingual):
        return [SpaceGroupedLocale(language, locale.units) for language in ("fr", "en")]
    return [locale]


def _joined(versions: Iterable[str]) -> str:
    return f"{NO_BREAK}/ ".join(dict.fromkeys(versions))
