"""Words for the side loader."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(terms={"side-loader": marked("Side loader")})
