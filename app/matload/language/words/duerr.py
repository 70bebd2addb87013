"""Words for Duerr's method."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "duerr": marked("Duerr"),
        "method:duerr": marked("Duerr's method"),
        "duerr-by-default": marked("Soil that yields"),
        "analysis:duerr": marked("Soil pressure is uniform over Duerr's effective bearing length."),
        "plotted:duerr": marked(
            "Pressure, moment and shear are all based on the effective bearing length. Shear is "
            "taken one thickness from the load."
        ),
    },
    notes={
        "rated-by-duerr": marked("Rated by Duerr's method. The elastic method may allow less."),
        "duerr": marked("By Duerr's method, {length} of the mat bears evenly on the soil."),
        "passes-only-by-duerr": marked(
            "This passes only by Duerr's method, which uses all the ground's strength: on elastic "
            "ground, this load overstresses the timber."
        ),
        "duerr-by-statics": marked(
            "Duerr's moment equation is for a stiff pad. For this load, the moment is found by "
            "statics from his soil pressure."
        ),
        "duerr-shared": marked(
            "Each load has its own bearing length, which neither passes the end of the mat nor "
            "overlaps the other load's."
        ),
        "duerr-second-hand": marked(
            "Duerr's equations come from second-hand sources, and were not checked against his "
            "paper."
        ),
    },
    steps={
        "pad-length": marked("Pad length"),
        "mat-weight": marked("Weight of the strip"),
        "line-bearing": marked("Soil reaction per length"),
        "shear-term": marked("Term of the shear equation"),
        "length-moment": marked("Length allowed by moment"),
        "length-shear": marked("Length allowed by shear"),
        "length-deflection": marked("Length allowed by deflection"),
        "length-bearing": marked("Length of mat available"),
        "effective-length": marked("Effective bearing length"),
        "other-length": marked("Effective length, in another arrangement"),
        "cantilever": marked("Cantilever on each side"),
        "even-pressure": marked("Soil pressure over that length"),
    },
    sources={
        "duerr": marked("Duerr"),
        "statics": marked("statics"),
    },
    titles={
        "duerr": "D. Duerr, Effective Bearing Length of Crane Mats",
    },
)
