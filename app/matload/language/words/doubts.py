"""Words for what a pass rests on, that the user did not state or that is in doubt."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "travel-only": marked("No digging or lifting"),
        "along-the-gap": marked("No driving over the gap"),
        "machine-sizes": marked("The machine's sizes"),
        "no-heel-pressure": marked("No pressure at the heel"),
        "even-pressure": marked("An even track pressure"),
        "load-offset": marked("The load's offset"),
        "typed-pressure": marked("A pressure above the estimate"),
        "low-safety-factor": marked("A low safety factor"),
        "above-rating": marked("More than the manufacturer's rating"),
        "large-deflection": marked("The effects of a large deflection"),
        "buried-line": marked("The buried line"),
        "solid-timber": marked("Solid timber"),
        "dry-wood": marked("Dry wood"),
        "unincised-wood": marked("No incising"),
        "high-scaffold-factor": marked("A high scaffold factor"),
        "size-rule": marked("The Quebec size rule"),
        "code-spacing": marked("A spacing beyond the codes"),
    },
    notes={
        "needs-typed-pressure": marked(
            "It relies on your allowable pressure of {typed}. On the ground as described, it "
            "would allow {load}. A test of the ground may support your value."
        ),
        "needs-low-safety-factor": marked(
            "It relies on a safety factor of {factor}. With {least}, it would allow {load}."
        ),
        "needs-whole-cbr": marked(
            "It relies on the strength estimated from this CBR. With half that strength, it would "
            "allow {load}."
        ),
        "needs-strong-test": marked(
            "It relies on a test far above the ground's description, which alone would allow "
            "{load}."
        ),
        "needs-dry-wood": marked("It relies on dry wood. Wet, it would allow {load}."),
        "needs-unincised-wood": marked(
            "It relies on planks that are not incised. Incised, it would allow {load}."
        ),
        "needs-scaffold-factor": marked("With the usual scaffold factor, it would allow {load}."),
        "needs-no-heel-pressure": marked(
            "No heel pressure was given. With the toe pressure all along the track, it would "
            "allow {load}."
        ),
        "named-as-panel": marked(
            "“{name}” is rated as solid timber, but its name says that it is built of plies, "
            "which carry much less. It needs the supplier's values, or another name if it is "
            "solid."
        ),
    },
)
