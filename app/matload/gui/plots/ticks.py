"""Round ticks for an axis, written as the language writes numbers."""

from math import ceil, floor, log10

from matload.language.locale import Locale


def tick_step(least: float) -> float:
    """1, 2 or 5 times a power of ten."""
    decade = 10.0 ** floor(log10(least))
    return next(step * decade for step in (1, 2, 5, 10) if step * decade >= least)


def ticks_between(low: float, high: float, step: float) -> list[float]:
    return [count * step for count in range(ceil(low / step), floor(high / step) + 1)]


def tick_text(value: float, step: float, locale: Locale) -> str:
    return locale.fixed(value, max(0, -floor(log10(step) + 1e-9)))
