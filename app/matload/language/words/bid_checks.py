"""Words for what a bid's calculations warn of, and for why an area has no price."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    notes={
        "of-machines": marked("{names}: {said}"),
        "in-no-area": marked("Not checked, because no area lists it: {names}."),
        "pads-for-both": marked(
            "Each pad is sized for both an outrigger and a crawler's track. An area for each crane "
            "may take far fewer mats."
        ),
        "mat-in-layers": marked("{mat} in {count} layers"),
        "cannot-be-rated": marked(
            "{machine} cannot be rated on {mat}, so this area is not priced."
        ),
        "no-pad-carries": marked(
            "No pad, crossed or not, was found for every machine, so this area is not priced. The "
            "figures are for {mat}, not crossed."
        ),
        "load-keeps-its-place": marked(
            "This load case has a fixed place on the mat, but the area is wider than one mat. "
            "Only a machine or an outrigger is rated anywhere."
        ),
        "outrigger-at-middle": marked(
            "{names}: the outrigger is rated at the middle of a mat. Nearer an end, the mat "
            "carries less."
        ),
    },
    problems={
        "crawler-on-crossing": marked(
            "“{name}” is given by its toe pressure, which cannot be rated on a crossing. Name the "
            "machines that cross. If the crane is one, add it as a tracked machine."
        ),
    },
)
