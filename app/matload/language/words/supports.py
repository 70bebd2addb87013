"""Words for spans and supports."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "analysis:spans": marked("Analysed as an elastic beam on rigid supports."),
        "soil": marked("Soil"),
        "span": marked("Supports"),
        "elastic": marked("Elastic"),
        "method:elastic": marked("the elastic method"),
        "analysis:elastic": marked(
            "Analysed as an elastic beam on soil springs that take no tension."
        ),
        "crushing": marked("Crushing"),
    },
    notes={
        "supports-not-checked": marked(
            "The supports are taken as rigid and level, and are not checked."
        ),
        "not-fastened": marked(
            "Not fastened down: rated as the lesser of a continuous beam and single spans."
        ),
        "fixed-on-spans": marked(
            "The loads stay where they are drawn. For the worst position, use the point load case."
        ),
        "tipping-factor": marked(
            "It is not fastened down, so the load that would tip it is divided by {factor}."
        ),
        "short-seat": marked(
            "An end support bears on only {length}, and only that length resists crushing."
        ),
        "uplift": marked(
            "A support must resist an uplift of up to {force}. Its fasteners are not checked."
        ),
        "long-overhang": marked("It overhangs its support by {overhang}. {checked}"),
        "overhang-stood-on": marked("The load is also checked on the overhang."),
        "overhang-as-drawn": marked(
            "The overhang is checked only under the loads that are drawn on it."
        ),
    },
    problems={
        "needed-on-soil": marked("it is needed for a calculation on soil."),
        "shorter-than-spans": marked("the spans need a length of at least {least}."),
        "longer-than-span": marked("it cannot be more than the span, {most}."),
        "only-crushing-limits": marked(
            "the load is right over a support, where only crushing limits it. Fill in this field "
            "to check crushing, or move the load."
        ),
        "on-a-support": marked(
            "the load is right over a support, so it does not bend the board. Move it onto a span."
        ),
    },
    steps={
        "span": marked("Span"),
        "length": marked("Length"),
        "deflection-limit": marked("Deflection limit"),
        "crushing-limit": marked("Allowable bearing stress"),
        "bearing-length": marked("Bearing length"),
        "creep-rigidity": marked("Bending stiffness after creep"),
    },
)
