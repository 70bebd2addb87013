"""The English text for every code, merged from the `WORDS` of each module in this package."""

from matload.language.vocabulary import Vocabulary
from matload.model.parts import modules_in

# In these sections, several modules may list the same code. Their entries are joined by "|".
_MERGED_SECTIONS = ("spellings", "headings", "french_headings")


def _merged_vocabularies() -> list[dict[str, str]]:
    gathered: list[dict[str, str]] = [{} for _ in Vocabulary._fields]
    for module in modules_in(__name__):
        topic: Vocabulary = module.WORDS
        for part, known, words in zip(Vocabulary._fields, gathered, topic, strict=True):
            twice = known.keys() & words.keys()
            if twice and part not in _MERGED_SECTIONS:
                raise ValueError(f"{module.__name__} gives words again to {sorted(twice)}")
            known.update({**words, **{code: f"{known[code]}|{words[code]}" for code in twice}})
    return gathered


TERMS, NOTES, PROBLEMS, STEPS, SOURCES, TITLES, SPELLINGS, HEADINGS, FRENCH_HEADINGS = (
    _merged_vocabularies()
)
