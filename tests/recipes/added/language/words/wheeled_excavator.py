"""Words for the wheeled excavator."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(terms={"wheeled-excavator": marked("Wheeled excavator")})
