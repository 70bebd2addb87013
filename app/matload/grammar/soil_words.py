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
    """The ground class that a word such as "firm" or "loose" stands for.

    `fine` is the class for a clay or silt, and `coarse` that for a sand or gravel. `is_cohesive`
    is true of words that describe clay, such as "soft", and false of those for sand, as "loose".
    """

    fine: str
    coarse: str
    is_cohesive: bool


def _whole_words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})\b")


NOUNS = {
    Family.PEAT: _whole_words(
        r"peat[sy]?|muskeg|bog(?:gy)?|muck[y]?|mud(?:dy)?|marsh\w*|swamp\w*|fen|top ?soil|humus"
        r"|gyttja|ooze|sludge|slurry|tourb\w+|terre (?:noire|vegetale|arable)|vase(?:ux|use)?"
        r"|boue(?:ux|use)?|marecag\w+|marais"
    ),
    Family.CLAY: _whole_words(r"clays?|gumbo|marl|argiles?|glaise|marne"),
    Family.SILT: _whole_words(r"silts?|loam|loess|limons?"),
    Family.SAND: _whole_words(r"(?:quick)?sands?|sables?|sablon"),
    Family.GRAVEL: _whole_words(
        r"gravels?|cobbles|crushed (?:stone|rock)|graviers?|grave|cailloux|pierre concassee"
    ),
}
# Adjectives and USCS symbols. They are used only if no noun names the soil: "silty till", "CL".
ADJECTIVES = {
    Family.CLAY: _whole_words(r"clayey|(?<!non )cohesive|argileu(?:x|se)|cl|ci|ch"),
    Family.SILT: _whole_words(r"silty|(?:silt|limon)eu(?:x|se)|ml|mh"),
    Family.SAND: _whole_words(r"sandy|granular|sabl(?:onn)?eu(?:x|se)|granulaire|s[wpmc]"),
    Family.GRAVEL: _whole_words(r"gravelly|graveleu(?:x|se)|g[wpmc]"),
}
PEAT_SYMBOL = _whole_words("pt")
ORGANIC = _whole_words(r"(?<!non )(?:organics?|organiques?|ol|oh)")
TILL = _whole_words(r"till|hard ?pan|moraine")
# Fill, and disturbed or frozen ground. Their strength comes only from a test, never from words.
FILL = _whole_words(
    r"\w*fill(?:ed|s)?|made ground|spoil|tailings|rubble|(?:re|un)?compacted|reworked|disturbed"
    r"|remou?lded|frozen|permafrost|rembla\w+|remaniee?s?|gelee?s?|pergelisol"
)
# Words that may separate two layers, as in "sand over clay".
BETWEEN_LAYERS = _whole_words(
    r"over|overlying|overlies|above|atop|on|under|underlain|underlying|beneath|below|then"
    r"|interbedded|interlayered|sur|sous|surmontant|recouvrant|puis|suivie?"
)
# These introduce a lower layer even if its soil is not recognized, as in "sand over alluvium".
RESTS_ON = _whole_words(r"over|overlying|overlies|atop|underlain|sur|surmontant|recouvrant")
# The exceptions to RESTS_ON: "over bedrock", "over 3 m thick", "over the whole site".
NO_WEAK_LAYER = _whole_words(
    r"(?:bed)?rock|roc|roche|socle|shale|schiste|limestone|calcaire|sandstone|gres|granite|gneiss"
    r"|site|area|terrain|thick\w*|depth|epaisseur|profondeur|consolid\w+"
)
# Signs that the consistency varies with depth, as in "stiff, becoming soft".
CHANGES_WITH_DEPTH = _whole_words(
    r"becom\w+|grad(?:es|ing)|turn(?:s|ing)|below|under|beneath|above|then|depth|deeper|crust"
    r"|upper|lower|devenant|devient|sous|puis|profondeur|croute"
)
# "0-1.5 m" or "3 ft to 6 ft".
DEPTH_RANGE = re.compile(
    r"\d[\d.,]* ?(?:m|ft|pi|')? ?(?:-|to|a) ?\d[\d.,]* ?(?:m|ft|feet|pi|')(?!\w)"
)
# Everything up to the next punctuation mark.
_REST_OF_CLAUSE = r"\b[^,;:.()]*"
# A clause about a soil that is absent or only a trace: "no gravel", "trace of sand".
TRACE = re.compile(rf"\b(?:traces?|tr|no|without|sans){_REST_OF_CLAUSE}")
# A clause about a minor constituent: "with some gravel".
MINOR = re.compile(
    r"\b(?:with|w(?=/)|some|little|few|minor|occasional|containing|avec|un peu|quelques|contenant"
    rf"|presence){_REST_OF_CLAUSE}"
)
SEAMS = _whole_words(r"layers?|lens(?:es)?|seams?|pockets?|bands?|couches?|lentilles?|lits?")

_VERY = r"(?:v[er]{1,3}y|v\.?|extremely|tres|extremement) ?"
_SOFT = r"soft\w*|mou|mous|molles?|ramollie?s?|pumping|low (?:shear )?strength"
_LOOSE = r"loose\w*|laches?|meubles?"
_STRONG = r"(?:firm|stiff|hard|dense|compact|ferme|raide|dur)e?s?"
_MEDIUM = r"(?:medium|med\.?|m\.?|moderately|fairly|moyennement|assez) ?"
# Words that weaken the next one, as in "not very firm" or "peu compact".
_BARELY = r"(?:not|non|slightly|semi|poorly|somewhat|peu|pas|legerement|mi) (?:very |tres )?"
_FINE_SOIL = r"(?:(?:silty|sandy|clayey|lean|fat|organic) )*(?:clay|silt)"
# "Medium" may be a grain size, a plasticity or a shade. It is a consistency only in phrases such
# as "medium clay", "medium to stiff" or "clay, medium".
_MEDIUM_FINE = (
    rf"medium(?= (?:to (?:very )?(?:stiff|hard|firm)|consistency|{_FINE_SOIL}))"
    r"|(?:^|(?<=[,;] )|(?<=\())medium(?= ?(?:[,;)]|$))"
    r"|(?:(?<=argile )|(?<=consistance ))moyenne|(?<=stiff to )medium|moyenne(?= a (?:tres )?raide)"
)
# The same for sand: "medium to dense".
_MEDIUM_COARSE = r"medium(?= to (?:very )?dense)|(?<=dense to )medium|compacite moyenne"

# Each row is a pattern, its class for a fine soil, its class for a coarse soil, and `is_cohesive`.
# Order matters: "very soft" must be tried before "soft".
CONSISTENCIES = tuple(
    (_whole_words(pattern), Consistency(f"{fine}-clay", f"{coarse}-sand", is_cohesive))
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
