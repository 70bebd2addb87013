"""Words for scaffolds."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "scaffold": marked("Scaffold"),
        "osha": marked("OSHA"),
        "quebec": marked("Quebec"),
        "overhang-rule": marked("Overhang"),
        "grade-rule": marked("Grade"),
        "one-person": marked("One person"),
        "two-person": marked("Two persons"),
        "three-person": marked("Three persons"),
        "light-duty": marked("Light duty"),
        "medium-duty": marked("Medium duty"),
        "heavy-duty": marked("Heavy duty"),
    },
    notes={
        "scaffold-duration": marked(
            "A scaffold plank takes no duration factor above 1, so 1 is used."
        ),
        "scaffold-grade": marked(
            "A scaffold factor of {factor} is applied, as Ricketts advises. Two grading bodies "
            "say that scaffold grades already include it, so this plank can fail on a span that "
            "OSHA's table lists."
        ),
        "scaffold-grade-unfactored": marked(
            "No scaffold factor is applied. Two grading bodies say that scaffold grades already "
            "include it; Ricketts applies 0.8 all the same."
        ),
        "scaffold-factor-raised": marked(
            "The scaffold factor is {factor}. Lumber with no scaffold grade takes 0.8, to hold "
            "four times its load."
        ),
        "scaffold-not-checked": marked(
            "Overlaps, gaps, platform width and the frame are not checked."
        ),
        "within-quebec-span": marked(
            "This plank meets Quebec's span, size and grade rules, which call for no stress "
            "check. It fails on the NDS bending stress, which is set by the weakest pieces of the "
            "grade and reduced again for scaffolds. A shorter span, a thicker plank or a scaffold "
            "grade carries more."
        ),
        "overhang-not-checked": marked(
            "Overhang is not checked, as the plank's length is not given. Each end must pass its "
            "support by {least} to {most} ({rules})."
        ),
        "rule-short-overhang": marked(
            "Fails the overhang rule ({rules}): an end passes its support by {found}, and needs "
            "at least {least}."
        ),
        "rule-long-overhang": marked(
            "Fails the overhang rule ({rules}): an end passes its support by {found}, and the most "
            "allowed is {most}."
        ),
        "fastened-overhang": marked(
            "An end passes its support by {found}. OSHA allows more than {most} only if the "
            "fastenings keep the plank from tipping, or a guardrail keeps people off the end."
        ),
        "rule-person": marked(
            "Fails as a scaffold plank: it must also carry one person of {load}, and allows {most}."
        ),
        "person-positions": marked(
            "Persons stand 18 in (457 mm) from midspan. Confirm this in OSHA's Subpart L, "
            "Appendix A."
        ),
        "osha-grade": marked(
            "OSHA's guidelines call for planks that are graded and stamped for scaffolds."
        ),
        "osha-span-not-listed": marked(
            "OSHA's table of spans covers only 2x10 planks, so it is not applied."
        ),
        "osha-table-lower": marked(
            "OSHA's table of spans lists this plank and span only up to {most}. A higher load "
            "fails."
        ),
        "quebec-size-disputed": marked(
            "Since 2023, Quebec asks for 50 × 250 mm without saying nominal or actual. This plank "
            "meets the former 38 × 235 mm: confirm that it is accepted."
        ),
        "quebec-grade-stamp": marked(
            "Quebec's article 3.9.8 also asks for a grade stamp. The grade given is taken to be "
            "stamped on each plank: one with no stamp does not meet the rule."
        ),
        "rule-span": marked("Fails the span rule ({rules}): at most {most}."),
        "rule-deflection": marked("Fails the deflection rule ({rules}): at most L/{divisor}."),
        "rule-size": marked("Fails Quebec's size rule: it is under 38 × 235 mm, laid flat."),
        "rule-grade": marked("Fails Quebec's grade rule: a plank must be as good as No. 1 spruce."),
        "rule-osha-load": marked(
            "Fails OSHA's table of spans: this plank is listed only up to {most}."
        ),
        "rule-light-duty-person": marked(
            "Fails OSHA's light-duty rule: it must also carry {load} at midspan."
        ),
        "rule-deflection-not-checked": marked(
            "The L/{divisor} deflection rule is not checked: give E."
        ),
        "rule-grade-not-checked": marked(
            "Quebec's grade rule is not checked: it needs a listed species and grade, stamped "
            "on each plank."
        ),
        "osha-span-single": marked(
            "OSHA's table of spans is for single planks, so it is not applied."
        ),
        "materials-with-persons": marked(
            "The materials are taken as a point load among the persons, which is the worst "
            "position."
        ),
        "persons-on-one-plank": marked(
            "Only materials are shared by the {count} planks. The persons all stand on one."
        ),
        "planks-share": marked(
            "It is assumed that the load lies across {count} planks and presses on them equally. "
            "A person or a wheel does not."
        ),
    },
    steps={
        "scaffold-use": marked("Scaffold factor"),
        "materials": marked("Materials"),
        "persons-and-materials": marked("Persons and materials"),
        "planks": marked("Planks side by side"),
        "materials-on-plank": marked("Materials on this plank"),
        "persons-on-plank": marked("Persons on this plank"),
    },
    sources={
        "spib": marked("SPIB grading rules"),
        "ricketts": marked("Ricketts"),
    },
    titles={
        "spib": "Southern Pine Inspection Bureau, Standard Grading Rules for Southern Pine Lumber",
        "ricketts": "M. Ricketts, The Case of the Shattered Plank",
        "osha": "OSHA, 29 CFR 1926, Subpart L: Scaffolds",
        "quebec": "Code de sécurité pour les travaux de construction (S-2.1, r. 4), 3.9.8",
    },
)
