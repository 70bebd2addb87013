"""The words in which soil reports name a soil and its consistency, in English and French.

Patterns are in lower case and without accents.
"""

import re
from enum import Enum, auto
from typing import NamedTuple


class Family(Enum):
    """Soils that are rated alike."""

    PEAT = auto()
    CLAY = auto()
    SILT = auto()
    SAND = auto()
    GRAVEL = auto()


class Consistency(NamedTuple):
    """The class that a word gives to a fine soil and to a coarse one. Clay's words are cohesive."""

    fine: str
    coarse: str
    is_cohesive: bool


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})\b")


NOUNS = {
    Family.PEAT: _words(
        r"peat[sy]?|muskeg|bog(?:gy)?|muck[y]?|mud(?:dy)?|marsh\w*|swamp\w*|fen|top ?soil|humus"
        r"|gyttja|ooze|sludge|slurry|tourb\w+|terre (?:noire|vegetale|arable)|vase(?:ux|use)?"
        r"|boue(?:ux|use)?|marecag\w+|marais"
    ),
    Family.CLAY: _words(r"clays?|gumbo|marl|argiles?|glaise|marne"),
    Family.SILT: _words(r"silts?|loam|loess|limons?"),
    Family.SAND: _words(r"(?:quick)?sands?|sables?|sablon"),
    Family.GRAVEL: _words(
        r"gravels?|cobbles|crushed (?:stone|rock)|graviers?|grave|cailloux|pierre concassee"
    ),
}
# These count where no noun names the soil, as in "silty till" and "CL".
ADJECTIVES = {
    Family.CLAY: _words(r"clayey|(?<!non )cohesive|argileu(?:x|se)|cl|ci|ch"),
    Family.SILT: _words(r"silty|(?:silt|limon)eu(?:x|se)|ml|mh"),
    Family.SAND: _words(r"sandy|granular|sabl(?:onn)?eu(?:x|se)|granulaire|s[wpmc]"),
    Family.GRAVEL: _words(r"gravelly|graveleu(?:x|se)|g[wpmc]"),
}
PEAT_SYMBOL = _words("pt")
ORGANIC = _words(r"(?<!non )(?:organics?|organiques?|ol|oh)")
TILL = _words(r"till|hard ?pan|moraine")
# Whatever else is said of these, only a test gives their strength.
FILL = _words(
    r"\w*fill(?:ed|s)?|made ground|spoil|tailings|rubble|(?:re|un)?compacted|reworked|disturbed"
    r"|remou?lded|frozen|permafrost|rembla\w+|remaniee?s?|gelee?s?|pergelisol"
)
BETWEEN_LAYERS = _words(
    r"over|overlying|overlies|above|atop|on|under|underlain|underlying|beneath|below|then"
    r"|interbedded|interlayered|sur|sous|surmontant|recouvrant|puis|suivie?"
)
# After these comes a lower layer, whether or not its soil is one that is known here.
RESTS_ON = _words(r"over|overlying|overlies|atop|underlain|sur|surmontant|recouvrant")
# What may follow them and be no weak layer: rock, a thickness, or the extent of the site.
NO_WEAK_LAYER = _words(
    r"(?:bed)?rock|roc|roche|socle|shale|schiste|limestone|calcaire|sandstone|gres|granite|gneiss"
    r"|site|area|terrain|thick\w*|depth|epaisseur|profondeur|consolid\w+"
)
CHANGES_WITH_DEPTH = _words(
    r"becom\w+|grad(?:es|ing)|turn(?:s|ing)|below|under|beneath|above|then|depth|deeper|crust"
    r"|upper|lower|devenant|devient|sous|puis|profondeur|croute"
)
DEPTH_RANGE = re.compile(
    r"\d[\d.,]* ?(?:m|ft|pi|')? ?(?:-|to|a) ?\d[\d.,]* ?(?:m|ft|feet|pi|')(?!\w)"
)
# A clause runs to the next comma. A soil that is absent or a trace does not affect the strength.
_CLAUSE_END = r"\b[^,;:.()]*"
TRACE = re.compile(rf"\b(?:traces?|tr|no|without|sans){_CLAUSE_END}")
MINOR = re.compile(
    r"\b(?:with|w(?=/)|some|little|few|minor|occasional|containing|avec|un peu|quelques|contenant"
    rf"|presence){_CLAUSE_END}"
)
SEAMS = _words(r"layers?|lens(?:es)?|seams?|pockets?|bands?|couches?|lentilles?|lits?")

_VERY = r"(?:v[er]{1,3}y|v\.?|extremely|tres|extremement) ?"
_SOFT = r"soft\w*|mou|mous|molles?|ramollie?s?|pumping|low (?:shear )?strength"
_LOOSE = r"loose\w*|laches?|meubles?"
_STRONG = r"(?:firm|stiff|hard|dense|compact|ferme|raide|dur)e?s?"
_MEDIUM = r"(?:medium|med\.?|m\.?|moderately|fairly|moyennement|assez) ?"
_BARELY = r"(?:not|non|slightly|semi|poorly|somewhat|peu|pas|legerement|mi) (?:very |tres )?"
_FINE_SOIL = r"(?:(?:silty|sandy|clayey|lean|fat|organic) )*(?:clay|silt)"
# Alone, "medium" may be a grain size, a plasticity or a shade.
_MEDIUM_FINE = (
    rf"medium(?= (?:to (?:very )?(?:stiff|hard|firm)|consistency|{_FINE_SOIL}))"
    r"|(?:^|(?<=[,;] )|(?<=\())medium(?= ?(?:[,;)]|$))"
    r"|(?:(?<=argile )|(?<=consistance ))moyenne|(?<=stiff to )medium|moyenne(?= a (?:tres )?raide)"
)
_MEDIUM_COARSE = r"medium(?= to (?:very )?dense)|(?<=dense to )medium|compacite moyenne"

# A phrase comes before any that is part of it.
CONSISTENCIES = tuple(
    (_words(pattern), Consistency(f"{fine}-clay", f"{coarse}-sand", is_cohesive))
    for pattern, fine, coarse, is_cohesive in (
        (rf"{_VERY}(?:{_SOFT})|quick|liquid|liquide|soupy|fluid", "very-soft", "very-loose", True),
        (rf"{_VERY}(?:{_LOOSE})|quicksand|running|boulante?", "very-soft", "very-loose", False),
        (
            rf"{_SOFT}|weak|spongy|{_BARELY}(?:firm|stiff|hard|ferme|raide|dur)e?",
            "soft",
            "very-loose",
            True,
        ),
        (rf"{_LOOSE}|{_BARELY}(?:dense|compact)e?", "soft", "loose", False),
        (
            rf"{_MEDIUM}(?:dense|compact)e?s?|{_MEDIUM_COARSE}|hard packed",
            "medium",
            "medium",
            False,
        ),
        (rf"{_MEDIUM}{_STRONG}|firm|fermes?|{_MEDIUM_FINE}", "medium", "loose", True),
        (r"compacte?s?", "medium", "medium", False),
        (r"denses?", "stiff", "dense", False),
        (rf"{_VERY}(?:stiff|raides?)", "very-stiff", "medium", True),
        (r"stiff|raides?", "stiff", "loose", True),
        (r"hard(?! (?:to (?!very|stiff|firm|soft)|pan|digging))|dure?s?", "hard", "medium", True),
    )
)


def names_a_main_soil(text: str) -> bool:
    """Whether a noun names a soil, other than in a clause such as "trace of sand"."""
    main_clause = MINOR.sub("", TRACE.sub("", text))
    return any(each.search(main_clause) for each in (*NOUNS.values(), FILL))


def names_a_soil(text: str) -> bool:
    """Whether any noun, adjective or symbol in the text names a soil."""
    patterns = (*NOUNS.values(), *ADJECTIVES.values(), PEAT_SYMBOL, ORGANIC, TILL, FILL)
    return any(each.search(text) for each in patterns)
