"""Words for the manufacturer's rating."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    notes={
        "published-holds": marked("The manufacturer's rating is lower, and governs ({cell})."),
        "computed-holds": marked(
            "The computed load governs: the manufacturer's rating is no lower ({cell})."
        ),
        "cap-off": marked("The manufacturer's rating of {published} is not applied ({cell})."),
        "cap-off-no-cell": marked(
            "The manufacturer's rating is turned off, and there is none for this case."
        ),
        "doubtful-cell": marked(
            "This rating disagrees with others in the manufacturer's guides: it may be a misprint."
        ),
        "board-off-report": marked(
            "The manufacturer rates only a uniform {load}, on supports at most {span} apart."
        ),
        "cell-size": marked("{source}, Table {table}: {length} × {thickness}"),
        "cell-soil": marked("{where}, {soil}, case {case}, {limit} limit"),
        "cell-heavy": marked("{where}, {track} track"),
        "cell-strength": marked("{where}, case {case}, by strength"),
        "cell-deflection": marked("{where}, case {case}, {limit} limit"),
        "offset-off-table": marked(
            "The manufacturer rates no offset case at this length, so the {offset} offset is "
            "assumed, and the load depends heavily on it. Give the real offset."
        ),
        "cell-carried": marked("not rated for this case, but derived from {cell}"),
        "cell-board": marked("{source}, supports {span} apart"),
    },
    steps={
        "printed-load": marked("Load in the manufacturer's table"),
        "printed-width": marked("Width that the table's load is for"),
        "load-share": marked("Share on one load"),
        "published-load": marked("Manufacturer's rating"),
        "computed-covered": marked("Computed load, nearest rated case"),
        "computed-here": marked("Computed load, this case"),
        "easing": marked("Adjustment for the difference from the rated case"),
        "case-length": marked("Length, this case"),
        "covered-length": marked("Length, rated case"),
        "case-thickness": marked("Thickness, this case"),
        "covered-thickness": marked("Thickness, rated case"),
        "case-span": marked("Span, this case"),
        "covered-span": marked("Span, rated case"),
        "case-position": marked("Load position, this case"),
        "covered-position": marked("Load position, rated case"),
        "case-spacing": marked("Load spacing, this case"),
        "covered-spacing": marked("Load spacing, rated case"),
        "case-track": marked("Track width, this case"),
        "covered-track": marked("Track width, rated case"),
        "case-soil": marked("Soil modulus, this case"),
        "covered-soil": marked("Soil modulus, rated case"),
        "case-limit": marked("Deflection limit, this case"),
        "covered-limit": marked("Deflection limit, rated case"),
        "case-strength": marked("Design stress, this case"),
        "covered-strength": marked("Design stress, rated case"),
        "case-stiffness": marked("Stiffness, this case"),
        "covered-stiffness": marked("Stiffness, rated case"),
    },
    sources={
        "as-printed": marked(
            "beam theory, on the table's width, in conditions no worse than the table's"
        )
    },
)
