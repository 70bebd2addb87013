"""Numbers as English and French write them: 12,345.67 and 12 345,67."""

from math import ceil, floor, log10

NO_BREAK = "\u00a0"
_FRENCH = str.maketrans({",": NO_BREAK, ".": ",", "-": "−"})
_ENGLISH = str.maketrans({"-": "−"})


def decimals_for(value: float, digits: int) -> int:
    """How many decimals give this many significant digits. Whole digits are always kept."""
    if value == 0:
        return 0
    return min(max(digits - 1 - floor(log10(abs(value)) + 1e-12), 0), 12)


def format_fixed(value: float, decimals: int, language: str, *, trim: bool = False) -> str:
    """A number with this many decimals, in this language. `trim` drops trailing zeros."""
    text = f"{round(value, decimals) + 0.0:,.{decimals}f}"
    if trim and decimals:
        text = text.rstrip("0").rstrip(".")
    return text.translate(_FRENCH if language == "fr" else _ENGLISH)


def is_over(utilization: float) -> bool:
    """Whether a utilization is over 100 %, by more than the solvers' tolerance."""
    return utilization > 1 + 1e-5


def round_up(value: float, digits: int) -> float:
    """Rounds up to this many significant digits, so that what is needed is not understated."""
    scale = 10.0 ** decimals_for(value, digits)
    return ceil(value * scale * (1 - 1e-12)) / scale


def round_down(value: float, digits: int) -> float:
    """Rounds down to this many significant digits, so that an allowable load is not overstated.

    A value that is short of a round number only by floating-point error is not rounded down.
    """
    scale = 10.0 ** decimals_for(value, digits)
    if value >= 10_000:  # the inputs do not justify more than four digits
        scale = 10.0 ** (3 - floor(log10(value)))
    return floor(value * scale * (1 + 1e-10)) / scale
