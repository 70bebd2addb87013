"""Words for outputs that would be written over something else."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    problems={
        "would-replace-input": marked(
            "{file}: this is a file that your work was read from. Choose another name."
        ),
        "one-file-for-two-outputs": marked(
            "{file}: two outputs would be written to this one file. Give each its own name."
        ),
    },
)
