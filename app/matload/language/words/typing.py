"""Words for typed text."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "yes": marked("yes"),
        "no": marked("no"),
        "none": marked("none"),
        "any": marked("any"),
        "centre": marked("centre"),
        "a:length": marked("a length"),
        "a:force": marked("a load"),
        "a:pressure": marked("a pressure"),
        "a:line-load": marked("a load per length"),
        "a:modulus": marked("a modulus"),
        "a:density": marked("a unit weight"),
        "a:area": marked("an area"),
        "a:inertia": marked("a moment of inertia"),
        "a:section-modulus": marked("a section modulus"),
        "a:moment": marked("a moment"),
        "a:rigidity": marked("a stiffness EI"),
        "a:other": marked("something else"),
        "default": marked("default"),
        "inferred": marked("inferred"),
    },
    problems={
        "required": marked("a value is needed."),
        "unknown-field": marked("there is no such field."),
        "misspelt-field": marked("there is no such field. Did you mean {field}?"),
        "given-twice": marked("it is given more than once."),
        "does-not-apply": marked("it does not apply to this case."),
        "conflicts": marked("give this or {other}, not both."),
        "too-long": marked("it is longer than {most} characters."),
        "not-a-number": marked("“{text}” is not a number."),
        "not-a-whole-number": marked("“{text}” is not a whole number from {least} to {most}."),
        "needs-unit": marked("“{text}” needs a unit, as in {example}."),
        "unknown-unit": marked("“{unit}” is not a known unit. Try {example}."),
        "wrong-dimension": marked("“{text}” is {found}, not {wanted}."),
        "needs-another": marked("“{text}” can be converted to a load only if “{other}” is given."),
        "pressure-for-modulus": marked(
            "“{text}” is a pressure, not a modulus. An allowable soil pressure goes in “{other}”."
        ),
        "stiff-without-unit": marked(
            "“{text}” would be a very stiff soil. If it is a modulus, add its unit: {example}. "
            "An allowable soil pressure goes in “{other}”."
        ),
        "wrong-period": marked("“{text}” is not for a day, a week or a month."),
        "must-be-positive": marked("it must be positive."),
        "out-of-range": marked("“{text}” is out of range: {least} to {most}."),
        "out-of-range-comma": marked(
            "“{text}” is out of range: {least} to {most}. Did you mean {suggestion}?"
        ),
        "ambiguous": marked("“{text}” is ambiguous: {small} or {large}?"),
        "not-a-choice": marked("“{text}” is not one of: {choices}."),
        "ambiguous-species": marked(
            "“{text}” may mean several species groups, which differ in strength. Give the one on "
            "the grade stamp: {choices}."
        ),
        "unlisted-species": marked(
            "“{text}” is not in the catalogue. Give its own Fb, Fv and E (fb, fv, e), or choose "
            "one of: {choices}."
        ),
        "not-a-size": marked(
            "“{text}” is not a listed nominal size, such as 2x10. Give the width and thickness."
        ),
        "not-a-load": marked("“{text}” is not a load. Write 5 kip @ 42 in; 12 kip @ 5 ft .. 8 ft."),
        "line-load-at-point": marked(
            "“{text}” is a load per length. Give its start and end, as in 80 plf @ 0 ft .. 8 ft."
        ),
        "too-many-loads": marked("there are more than {most} loads."),
    },
    headings={
        "undercarriage-width": "overall undercarriage width|undercarriage overall width"
        "|overall width|overall track width|width of undercarriage|overall width of undercarriage",
    },
    french_headings={
        "undercarriage-width": "largeur hors tout|largeur du train de roulement"
        "|largeur hors tout du train de roulement|largeur du châssis porteur",
    },
)
