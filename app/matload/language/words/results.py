"""Words for limits and outcomes."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "moment": marked("Moment"),
        "shear": marked("Shear"),
        "deflection": marked("Deflection"),
        "bearing": marked("Bearing"),
        "tipping": marked("Tipping"),
        "limit:under-the-load": marked("Crushing under the load"),
        "needs:fb": marked("a bending stress Fb"),
        "needs:fv": marked("a shear stress Fv"),
        "needs:e": marked("a modulus of elasticity E"),
        "needs:fc-perp": marked("a bearing stress Fc⊥"),
        "needs:web-area": marked("the web area"),
        "needs:deflection-limit": marked("a deflection limit"),
        "needs:bearing-limit": marked("an allowable soil pressure"),
        "needs:bearing-length": marked("the bearing length at each support"),
    },
    notes={
        "tips": marked("It tips: the resultant of the loads reaches the edge of its support."),
        "machine-tips": marked(
            "The machine would tip: an eccentricity of {eccentricity} reaches the edge of its "
            "tracks. No mat can prevent that."
        ),
        "fails-under-own-weight": marked("Fails under its own weight, before any load ({limit})."),
        "large-deflection": marked(
            "The deflection is over a tenth of the length. Beam theory is only a rough guide there."
        ),
        "lift-off": marked("Part of the length lifts off the soil, by up to {uplift}."),
        "moment-not-checked": marked("Bending is not checked: give {needs}."),
        "shear-not-checked": marked("Shear is not checked: give {needs}."),
        "deflection-not-checked": marked("Deflection is not checked: give {needs}."),
        "bearing-not-checked": marked("{what} is not checked: give {needs}."),
        "too-light-to-crush": marked(
            "No bearing stress Fc⊥ is given, but the pad presses with only {stress}. Even the "
            "weakest listed wood allows {weakest} when wet."
        ),
    },
    problems={
        "nothing-limits": marked(
            "nothing limits this load. Give a deflection or settlement limit, or an allowable "
            "pressure."
        ),
        "unsettled": marked(
            "The soil contact calculation did not converge, so no result is given."
        ),
    },
    steps={
        "peak-moment": marked("Peak moment"),
        "peak-shear": marked("Peak shear"),
        "peak-deflection": marked("Peak deflection"),
        "peak-pressure": marked("Peak soil pressure"),
        "peak-reaction": marked("Peak reaction"),
        "bearing-stress": marked("Bearing stress"),
        "contact-length": marked("Length that the load presses on"),
        "contact-breadth": marked("Width that the load presses on"),
        "contact-share": marked("Force on that area, per unit of load"),
        "own-weight-part": marked("Of which from self-weight"),
        "load-moment": marked("Load allowed by moment"),
        "load-shear": marked("Load allowed by shear"),
        "load-deflection": marked("Load allowed by deflection"),
        "load-bearing": marked("Load allowed by crushing"),
        "load-tipping": marked("Tipping load"),
        "computed-load": marked("Computed load"),
        "allowable-load": marked("Allowable load"),
        "utilization": marked("Utilization"),
    },
    sources={
        "user": marked("entered"),
        "solver": marked("solver"),
        "iteration": marked("solver, with self-weight"),
    },
)
