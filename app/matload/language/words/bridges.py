"""Words for bridge decks."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "analysis:bridge-deck": marked("The deck follows Nowak and Eamon's model."),
        "bridge": marked("Bridge deck"),
        "transverse": marked("Across traffic"),
        "longitudinal": marked("Along traffic"),
        "wheel": marked("Truck wheel"),
        "no-spacing": marked("no spacing at all"),
    },
    notes={
        "bridge-model": marked(
            "One truck wheel, without impact. Shear leaves out the load within a plank's "
            "depth of a stringer."
        ),
        "small-footprint": marked(
            "Below {full}, the tire's footprint shrinks with the load. At the load shown it is "
            "{along} along the plank and {across} across it."
        ),
        "stringer-assumed": marked(
            "The stringers are taken as {width} wide. Narrower ones lengthen the span and lower "
            "the load."
        ),
        "deck-continuous": marked(
            "The planks are taken as fastened down and continuous over three stringers or more."
        ),
        "beyond-code-spacing": marked(
            "For Douglas fir planks of this size under highway trucks, Nowak and Eamon find that "
            "AASHTO's Standard code allows {standard}, and its LRFD code {lrfd}. These stringers "
            "are {spacing} apart."
        ),
        "no-index-grade": marked("No reliability index: the study covers only No. 2 and better."),
        "flat-use-measured": marked(
            "Flat-use factor: the NDS gives {nds}; Nowak and Eamon measured {measured}, "
            "which is not used here."
        ),
        "index-comparative": marked(
            "The reliability index is for comparing decks. Flexible stringers can make it much "
            "lower."
        ),
        "no-index-size": marked(
            "No reliability index: the study covers only 4x6 to 4x12 planks, laid flat."
        ),
        "no-index-species": marked(
            "No reliability index: the study covers only graded Douglas fir."
        ),
        "no-index-supports": marked(
            "No reliability index: the study covers only planks fastened to 6 in (150 mm) "
            "stringers."
        ),
        "no-index-spacing": marked(
            "No reliability index: the study covers spacings of {least} to {most}."
        ),
        "lighter-wheel": marked(
            "The allowable load is for this heavy tire's footprint. A lighter wheel has a smaller "
            "one, and may weigh only {load}."
        ),
    },
    problems={
        "no-clear-span": marked("it must be more than the width of a stringer, {least}."),
    },
    steps={
        "stringer-spacing": marked("Stringer spacing"),
        "stringer-width": marked("Stringer width"),
        "wheel-share": marked("Share of the wheel on one plank"),
        "wheel-patch": marked("Footprint along the plank"),
        "full-wheel": marked("Wheel load with the full footprint"),
        "footprint-scale": marked("Scale of the footprint"),
        "full-patch": marked("Full footprint along the plank"),
        "full-tread": marked("Full footprint across the plank"),
        "wheel-tread": marked("Footprint across the plank"),
        "nominal-width": marked("Nominal width of the plank"),
        "continuity": marked("Continuity factor"),
        "shear-section": marked("Critical section for shear"),
        "sheared-length": marked("Wheel length counted in shear"),
        "mean-resistance": marked("Mean strength"),
        "mean-stress": marked("Mean stress under the heaviest wheel"),
        "variation": marked("Coefficient of variation"),
        "reliability-index": marked("Reliability index"),
    },
    sources={
        "nowak": marked("Nowak and Eamon"),
        "nowak-inferred": marked("inferred from Nowak and Eamon"),
    },
    titles={
        "nowak": "A. S. Nowak, C. D. Eamon, Reliability Analysis of Plank Decks, Journal of Bridge "
        "Engineering 13(5), 2008",
    },
)
