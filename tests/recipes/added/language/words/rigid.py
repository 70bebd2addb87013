"""Words for the rigid method."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "rigid": marked("Rigid"),
        "method:rigid": marked("the rigid method"),
        "analysis:rigid": marked("The whole mat bears evenly."),
    },
    notes={"rated-by-rigid": marked("Rated as rigid. The elastic method may allow less.")},
    problems={"not-centred": marked("the rigid method takes one load, at the centre.")},
)
