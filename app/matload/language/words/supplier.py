"""Words for the width that a supplier's value is for."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "supplier-width": marked("The width that the supplier's values are for"),
        "width-assumed": marked("assumed"),
    },
    notes={
        "supplier-width": marked(
            "The supplier's moment is {per_metre} for one metre of width, which is {per_foot} for "
            "one foot."
        ),
        "supplier-width-assumed": marked(
            "A supplier's metric value was saved without its width, and is still taken for one "
            "foot. If it is for one metre, the mat is 3.3 times weaker. Type it again with its "
            "width, as in kN·m/m or kN·m/ft."
        ),
    },
    headings={
        "moment-capacity": "moment per foot|moment per metre|moment per meter",
        "shear-capacity": "shear per foot|shear per metre|shear per meter",
        "stiffness": "EI per foot|EI per metre|EI per meter",
    },
    french_headings={
        "moment-capacity": "moment par pied de largeur|moment par mètre de largeur"
        "|moment par mètre",
        "shear-capacity": "cisaillement par pied de largeur|cisaillement par mètre de largeur"
        "|cisaillement par mètre",
        "stiffness": "EI par pied de largeur|EI par mètre de largeur|EI par mètre",
    },
)
