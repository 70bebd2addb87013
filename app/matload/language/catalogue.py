"""Translations, read from each language's gettext catalogue under resources/translations."""

from functools import cache
from gettext import GNUTranslations, NullTranslations
from importlib.resources import files
from io import BytesIO

import polib

LANGUAGES = ("en", "fr")


def marked(text: str) -> str:
    """Marks English text that is translated later, where it is shown."""
    return text


@cache  # reading the French catalogue takes 37 ms
def translations(language: str) -> NullTranslations:
    """The gettext translations from English into this language."""
    if language == "en":
        return NullTranslations()
    catalogue = files("matload.resources").joinpath(f"translations/{language}/matload.po")
    return GNUTranslations(BytesIO(polib.pofile(catalogue.read_text(encoding="utf-8")).to_binary()))
