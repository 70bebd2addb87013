"""Words for the aluminum board."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "aluminum": marked("Aluminum deck board"),
    },
    notes={
        "slender-web": marked(
            "Shear is not checked: the webs are over 35 times as deep as they are thick."
        ),
        "board-not-checked": marked(
            "Bearing, fasteners, local bending of the panel, and the tiles and their "
            "weight are not checked."
        ),
        "partly-stock-section": marked(
            "This section differs from the stock board's, but still uses some of its values. Check "
            "that those cited to the SIGMADEK report are true of your section."
        ),
        "fibre-too-near": marked(
            "The farthest fibre is at least half the depth from the neutral axis."
        ),
        "area-too-large": marked("The area cannot exceed the width times the depth."),
        "inertia-too-large": marked(
            "No section of this area and depth has so great a moment of inertia."
        ),
        "inertia-too-small": marked(
            "No section of this area and width has so small a moment of inertia."
        ),
        "part-exceeds-whole": marked("A panel, a rib or a web cannot exceed the whole section."),
        "above-tensile-strength": marked(
            "No strength of the alloy can exceed its tensile strength."
        ),
        "unconfirmed-formula": marked(
            "Web shear and elastic buckling of the stiffened panel use formulas that were not "
            "checked against the Aluminum Design Manual. This result relies on one of them."
        ),
    },
    problems={
        "stock-value-does-not-fit": marked(
            "give it too, as the stock board's value does not fit the others. {why}"
        ),
        "values-do-not-fit": marked("it does not fit the other values. {why}"),
        "beyond-section": marked("it cannot be more than the depth of the section, {most}."),
    },
    steps={
        "ftu": marked("Tensile strength"),
        "fty": marked("Tensile yield"),
        "fcy": marked("Compressive yield"),
        "fsu": marked("Shear strength"),
        "kt": marked("Tension coefficient"),
        "inertia": marked("Moment of inertia"),
        "fibre-distance": marked("Farthest fibre"),
        "panel-width": marked("Panel width"),
        "panel-thickness": marked("Wall thickness"),
        "rib-height": marked("Rib height"),
        "rib-area": marked("Rib area"),
        "rib-inertia": marked("Rib inertia"),
        "web-area": marked("Web area"),
        "section-area": marked("Section area"),
        "width": marked("Width"),
        "yield": marked("Yield"),
        "rupture": marked("Rupture"),
        "one-ksi": marked("One ksi"),
        "buckling-constant": marked("Buckling constant"),
        "plate-slenderness": marked("Panel slenderness"),
        "plate-buckling": marked("Panel buckling"),
        "stiffened-slenderness": marked("Stiffened panel slenderness"),
        "stiffened-buckling": marked("Stiffened panel buckling"),
        "rib-slenderness": marked("Rib slenderness"),
        "rib-buckling": marked("Rib buckling"),
    },
    sources={
        "sigmadek": marked("SIGMADEK report"),
    },
    titles={
        "sigmadek": "Architectural Testing, Live Load Rating Analysis: SIGMADEK SDADBWC Aluminum "
        "Deck Board, E4533.02-122-34, 2015",
        "ADM": "The Aluminum Association, Aluminum Design Manual (ADM), 2010",
    },
)
