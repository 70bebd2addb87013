"""Reads a yard from a spreadsheet, with the headings that dealers and rental houses use."""

import re
from collections.abc import Sequence
from functools import cached_property

from matload.fields.named_rows import name_key
from matload.fields.yard import MOST_MATS, YARD_FIELDS, Yard, YardMat, yard_mat
from matload.files.lists import ListFile
from matload.files.tabular.headers import FileColumn, ListKind
from matload.grammar.field import Entries
from matload.grammar.money import CURRENCY, period_in, without_period
from matload.grammar.numbers import letters_and_digits, normalized_text
from matload.language.catalogue import marked
from matload.model.notes import refusal

# Headings for yards only. In a batch, Mat may mean the product, and Size a plank's nominal size.
_OWN_HEADINGS = {
    "name": (
        "mat|mat name|yard mat|item|description|model",
        "matelas|nom du matelas|article|désignation|modèle",
    ),
    "length": ("l", "long"),
    "width": ("w", "larg"),
    "thickness": ("t|depth", "épais"),
    "weight": ("weight|wt|mat weight|weight each|weight per mat", "poids|masse|poids unitaire"),
    "species": ("wood", "bois"),
}
_SIZE_HEADINGS = {"en": "size|mat size|dimensions|dimension|dims", "fr": "taille|format"}
_RENT_WORDS = {
    "en": re.compile(r"(?:mat )?(?:rent|rental|hire|lease)(?: (?:price|rate|cost|fee))?"),
    "fr": re.compile(r"(?:(?:prix|tarif|taux|cout|frais) (?:de |de la )?)?location|loyer"),
}
# These headings mean a rent only if they also name a period, as in "Rate per week".
_PRICE_WORDS = {
    "en": re.compile("(?:unit )?price|rate|cost"),
    "fr": re.compile("prix|tarif|taux|cout"),
}
_CURRENCY = re.compile(rf"(?<![a-z])(?:(?:in|en) )?({CURRENCY})(?![a-z])")
# What a price's or a count's heading may add and still be per mat, as in "Price (each)".
_COUNT_WORDS = ("", "each", "pcs", "mat", "mats", "matelas", "qty", "units", "unites", "no", "nb")
_LONGEST_HEADING = 80


class _YardKind(ListKind):
    """A yard's list, which also understands headings for prices and rents."""

    @cached_property  # as in ListKind
    def names(self) -> dict[str, FileColumn]:
        own = {
            letters_and_digits(heading): FileColumn(name, language=language, is_guess=True)
            for name, (english, french) in _OWN_HEADINGS.items()
            for language, listed in (("fr", french), ("en", english))
            for heading in listed.split("|")
        }
        sizes = {
            letters_and_digits(heading): FileColumn(
                "length", language=language, is_guess=True, is_size=True
            )
            for language, listed in _SIZE_HEADINGS.items()
            for heading in listed.split("|")
        }
        # Later entries win: the general headings override the yard's, except for sizes and names.
        return own | super().names | sizes | {k: c for k, c in own.items() if c.field == "name"}

    def column(self, heading: str) -> FileColumn:
        """The field under a heading. A price with a period is a rent.

        Money must be for one mat, so a column such as "Price ($/ft)" is not read.
        """
        column, text = super().column(heading), normalized_text(heading[:_LONGEST_HEADING])
        text = " ".join(re.sub(r"[()\[\]_,*:-]", " ", text).split())
        period, words = period_in(text), _bare_words(text)
        sign = found[1] if (found := _CURRENCY.search(text)) else ""
        if period and not words and (sign or text in ("daily", "weekly", "monthly")):
            words = "rent"
        for language in ("en", "fr"):
            if _RENT_WORDS[language].fullmatch(words) or (
                period and _PRICE_WORDS[language].fullmatch(words)
            ):
                unit = f"{sign}/{period}" if period else sign
                return FileColumn(
                    "rent", unit, language, is_guess=column.is_guess or not column.field
                )
        if column.field in ("rent", "price", "handling", "on-hand"):
            if (period and column.field != "rent") or _bare_words(column.unit) not in _COUNT_WORDS:
                return FileColumn()
            return column._replace(unit=column.unit or sign)
        named = self.names.get(letters_and_digits(words), FileColumn())
        if not column.field and not period and named.field in ("price", "handling"):
            return named._replace(unit=sign, is_guess=True)
        return column

    def among_others(self, headings: Sequence[str], columns: list[FileColumn]) -> list[FileColumn]:
        """Reads only the weekly rent if there are several. Drops an English "Location".

        That word means rent in French, but in an English file it is a place.
        """
        french = sum(each.language == "fr" for each in columns)
        columns = [
            FileColumn() if normalized_text(heading) == "location" and french == 1 else column
            for heading, column in zip(headings, columns, strict=True)
        ]
        periods = [period_in(each.unit) if each.field == "rent" else None for each in columns]
        if "week" not in periods:
            return columns
        return [
            column if period in (None, "", "week") else FileColumn(resembles="rent")
            for period, column in zip(periods, columns, strict=True)
        ]

    def is_lone_title(self, text: str) -> bool:
        """Always True, because a row with one cell cannot describe a mat."""
        return True


def _bare_words(text: str) -> str:
    """A heading without its currency, its period and its "per mat"."""
    return " ".join(_CURRENCY.sub(" ", without_period(text)).split())


YARD = _YardKind(YARD_FIELDS, marked("Yard"), MOST_MATS)


def yard_of(listed: ListFile) -> Yard:
    """The yard in a list that was read. Raises one InputError that names the bad rows."""
    names: set[str] = set()

    def build(row: Entries) -> YardMat:
        mat = yard_mat(row)
        if name_key(mat.name) in names:
            raise refusal("name", "name-taken")
        names.add(name_key(mat.name))
        return mat

    return Yard(tuple(listed.built(build)))
