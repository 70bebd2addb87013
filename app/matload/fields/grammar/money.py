"""The signs and words that go with a sum of money, in text that `plain` has cleaned."""

import re

_CODE = r"(?:usd|cad|eur|gbp|aud|nzd|mxn|chf|dollars?|euros?|us|can|ca|c|a|r)"
CURRENCY = rf"(?:{_CODE} ?)?[$¢-¥\u20a0-\u20bf](?: ?{_CODE})?|(?=[a-z]{{3}}){_CODE}"
# Rental houses bill a month as four weeks.
DAYS = {"day": 1, "week": 7, "month": 28}

_PER = r"(?: ?/ ?|(?:^| )(?:per|par|a|a la|au|la|le|by the) )"
_ONE_MAT = r"(?:mat|matelas|each|ea|unit|unite|piece|pc)\b\.?"
_PER_MAT = re.compile(rf"{_PER}{_ONE_MAT}|(?:^| )(?:each|ea|chacun|unitaire)\b\.?")
_PERIODS = {
    "day": ("days?|d|jours?|jr|j|journee", "daily|quotidien(?:ne)?|journali(?:er|ere)"),
    "week": ("weeks?|wk|w|semaines?|sem", "weekly|hebdo(?:madaire)?"),
    "month": ("months?|mo|mth|mois|4 weeks|28 days|4 semaines|28 jours", "monthly|mensuel(?:le)?"),
    "hour": ("hours?|hr|h|heure", "hourly|horaire"),
    "year": ("years?|yr|an|annee", "yearly|annual|annuel(?:le)?"),
}
# A letter or two is a period only after "per" or a slash.
_PERIOD = re.compile(
    "|".join(
        rf"(?P<{period}>(?:{_PER}|(?:^| )(?=[a-z]{{3}}))(?:{nouns})\b\.?|\b(?:{adjectives})\b)"
        for period, (nouns, adjectives) in _PERIODS.items()
    )
)


def period_in(text: str) -> str:
    """Day, week, month, hour or year, as in $3/day. Empty if it names none."""
    return "/".join(sorted({str(each.lastgroup) for each in _PERIOD.finditer(text)}))


def without_period(text: str) -> str:
    """$21 per mat per week becomes $21."""
    return _PERIOD.sub("", _PER_MAT.sub("", text)).strip()
