"""Numbers as people type them: 1,5 and 1 500 and 5 1/2 and 1.6e6."""

import re
import unicodedata

_FRACTIONS = re.compile("[¼-¾⅐-⅞]")
# The point between 10 and a superscript, where 10⁶ needs a caret to become 10^6.
_POWER_OF_TEN = re.compile("(?<=10)(?=[⁰¹²³⁴-⁹])")
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("′’‘`´", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("−–—‐‑", "-"),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", ""),
        "º": "°",
        "×": "x",
        "œ": "oe",
        **dict.fromkeys("⊥⟂", " perp"),
    }
)
# "3/4", "5 1/2" or "5-1/2". The groups are the whole number, numerator and denominator.
_FRACTION = re.compile(r"(?:(\d+)(?: *- *| +))?(\d+) ?/ ?(\d+)")
# "1.6e6" or "1.6 x 10^6".
_EXPONENT = re.compile(r"(.*?\d\.?) ?(?:e|[x*] ?10 ?\^)([+-]?\d{1,2})")
# Digits grouped in threes by one separator: "1,500", "1 500 000" or "1.500.000".
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:([ ,.])\d{3})(?:\1\d{3})*")
# The part of a quantity that could be a number. `number_readings` decides whether it is one.
NUMBER = r"[\d.,](?:[\d /.,-]*\d)?\.?(?: ?(?:e|[x*] ?10 ?\^)[+-]?\d+)?"

# Matches 1,875 and 1.875, whose mark separates thousands in some countries and decimals in others.
THOUSANDS_OR_DECIMALS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})[.,](\d{3})(?![.,]?\d)")


def unambiguous_decimals(text: str) -> str:
    """Adds a zero to decimals that could be read as thousands: 1.875 becomes 1.8750."""
    return THOUSANDS_OR_DECIMALS.sub(r"\g<0>0", text)


def normalized_text(text: str) -> str:
    """The text in lower case, without accents, extra spaces or typographic marks."""
    text = _FRACTIONS.sub(lambda sign: " " + sign[0], text.lower().translate(_LOOKALIKES))
    text = _POWER_OF_TEN.sub("^", text)
    text = unicodedata.normalize("NFKD", text).replace("⁄", "/").replace("''", '"')
    return " ".join("".join(c for c in text if not unicodedata.combining(c)).split())


def letters_and_digits(text: str) -> str:
    """Only the letters and digits of the text, in lower case, for comparing names."""
    return re.sub(r"[^a-z0-9]", "", normalized_text(text))


def number_readings(text: str) -> tuple[float, ...]:
    """Every number that the text could mean, or none if it is not a number.

    1,500 has two readings, in this order: 1500 (a thousands comma) and 1.5 (a decimal comma).
    """
    if fraction := _FRACTION.fullmatch(text):
        whole, top, bottom = (int(part or 0) for part in fraction.groups())
        # 11/2 is more likely 1 1/2 without its space than five and a half.
        is_proper = top < bottom or (not whole and top < 10)
        return (whole + top / bottom,) if bottom and is_proper else ()
    if scientific := _EXPONENT.fullmatch(text):
        mantissa = number_readings(scientific[1])[-1:]
        return tuple(
            float(f"{each!r}e{scientific[2]}") for each in mantissa if "e" not in repr(each)
        )
    if grouped := _GROUPED.fullmatch(text):
        whole_number = float(text.replace(grouped[1], ""))
        if text.count(grouped[1]) > 1 or grouped[1] == " ":
            return (whole_number,)
        decimal = float(text.replace(",", "."))
        return (whole_number, decimal) if grouped[1] == "," else (decimal,)
    # Otherwise the last point or comma is the decimal mark, as in 12.5 or 1 500,25.
    parts = re.fullmatch(r"(.*?)(?:([.,])(\d*))?", text, re.ASCII)
    if parts is None:
        return ()
    before, mark, after = parts[1], parts[2], parts[3] or ""
    if (grouped := _GROUPED.fullmatch(before)) and grouped[1] != mark:
        before = before.replace(grouped[1], "")
    digits = before + after
    return (float(f"{before or 0}.{after or 0}"),) if digits.isascii() and digits.isdigit() else ()
