"""Words for crossings."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "analysis:crossing": marked(
            "The mat is an elastic beam, and each end bears evenly on its seat."
        ),
        "crossing": marked("Banks (a crossing)"),
        "limit:bank": marked("Bearing (bank)"),
        "limit:clearance": marked("Deflection (clearance)"),
        "bank-stability": marked("The bank's stability"),
        "ditch-depth": marked("The ditch's depth"),
        "bank-slope": marked("The banks' slope"),
        "vertical": marked("Vertical"),
        "seat-settlement": marked("Settlement of the seats"),
        "needs:ground": marked("the ground's strength, or an allowable pressure"),
    },
    spellings={
        "crossing": "crossing|banks|ditch|franchissement|traversée|berges|fossé",
        "vertical": "vertical|verticale|verticales|vert|à pic",
    },
    headings={
        "opening": "clear opening|ditch width",
        "depth": "ditch depth|bank height",
        "bank-slope": "side slope",
        "impact": "impact",
        "sills": "sills",
    },
    french_headings={"depth": "profondeur du fossé", "bank-slope": "pente du talus"},
    notes={
        "seat-best": marked(
            "Each end bears on a seat of {seat}, the one that allows the most. The span is {span}."
        ),
        "seat-usual": marked("Each end is taken to bear on a seat of {seat}. The span is {span}."),
        "seat-given": marked("Each end bears on a seat of {seat}. The span is {span}."),
        "seat-on-sill": marked("Each end bears on a sill {seat} wide. The span is {span}."),
        "impact": marked(
            "The moving load is multiplied by {factor} for impact. Rough approaches need more."
        ),
        "outer-half-of-seat": marked(
            "The mat is centred on the opening. A load over the outer half of a seat goes "
            "straight into that bank."
        ),
        "bank-stability": marked("The bank's own stability is not checked."),
        "bank-factor": marked(
            "At this depth, slope and setback, the bank carries only {share} of what level ground "
            "does: {pressure}."
        ),
        "bank-hardly-stands": marked(
            "A bank {depth} deep hardly stands by itself in ground this weak, so it is allowed "
            "little at any setback."
        ),
        "bank-does-not-stand": marked(
            "A bank {depth} deep may not stand by itself in ground this weak. It is allowed no "
            "load at any setback."
        ),
        "sand-setback-needed": marked(
            "Sand carries nothing in front of a line at 1.5H:1V from the ditch's foot. The setback "
            "must be at least {least}, where it carries a tenth of what level ground does."
        ),
        "sand-full-setback": marked(
            "With this seat, a setback of {full} would give the sand's full pressure."
        ),
        "depth-assumed": marked("The ditch is taken to be {depth} deep."),
        "slope-assumed": marked("The banks are taken to be vertical."),
        "banks-overlap": marked(
            "Banks at this slope would meet above a depth of {depth}. Check the opening, the depth "
            "and the slope: steeper banks carry less."
        ),
        "bank-as-typed": marked(
            "The allowable pressure is used as entered. It must be the value for the bank: near "
            "its edge, that may be a third of the value for level ground."
        ),
        "bank-lesser": marked(
            "The bank's allowable pressure is the lesser of the {typed} entered and the "
            "{estimated} estimated from its strength."
        ),
        "sills-govern": marked("These limits are set by the sills: {limits}."),
        "cell-for-sill": marked("for the sills, {cell}"),
        "pipe-not-checked": marked("Stress in the buried line is not checked. Ask its owner."),
        "clearance": marked(
            "Leave at least {clearance} clear under the mat, for its deflection and the "
            "settlement of its seats."
        ),
        "settlement-not-counted": marked(
            "The clearance leaves out the settlement of the seats: describe the soil."
        ),
    },
    problems={
        "shorter-than-opening": marked(
            "the opening, its setbacks and a seat of {seat} at each end need at least {least}."
        ),
        "not-a-slope": marked(
            "“{text}” is not a slope. Give vertical, run to rise as in 2:1, or an angle from "
            "{least} to 90°."
        ),
        "sills-need-ground": marked(
            "sills lie on the ground. Give its strength, its modulus or an allowable pressure."
        ),
        "only-the-bank-limits": marked(
            "the load is not over the opening, so only the bank could limit it. Describe the "
            "soil, or move the load."
        ),
    },
    steps={
        "opening": marked("Opening"),
        "setback": marked("Setback"),
        "seat-best": marked("Most favourable seat"),
        "seat-usual": marked("Seat, assumed"),
        "seat-given": marked("Seat"),
        "seat-on-sill": marked("Seat: the sill's width"),
        "seat-width": marked("Width of the seat"),
        "impact": marked("Impact factor"),
        "ditch-depth": marked("Depth of the ditch"),
        "bank-slope": marked("Bank slope"),
        "bank-slope-radians": marked("The same, in radians"),
        "clay-weight": marked("Unit weight of clay"),
        "stability-number": marked("The bank's stability number"),
        "setback-over-seat": marked("Setback, in seats"),
        "clay-bank-factor": marked("Bearing factor beside the bank, by our own fit"),
        "sand-line": marked("From the edge to a line at 1.5H:1V from the foot"),
        "bank-factor": marked("Share of level ground's pressure"),
        "before-sand-line": marked("Share of level sand's pressure, in front of the line"),
        "bank-limit": marked("Allowable pressure under a seat"),
        "bank-pressure": marked("Pressure under a seat"),
        "place-moment": marked("Load's centre for the worst moment"),
        "place-shear": marked("Load's centre for the worst shear"),
        "place-bearing": marked("Load's centre for the worst reaction"),
        "place-deflection": marked("Load's centre for the worst deflection"),
        "worst-section": marked("Worst section, from the left support"),
        "load-before-section": marked("Load on the span, left of it"),
        "load-beyond-section": marked("Load on the span, right of it"),
        "load-on-span": marked("Load on the span"),
        "load-on-seat": marked("Load on the seat's outer half"),
        "lever-arm": marked("Its distance from the support"),
        "from-own-weight": marked("Of which from self-weight"),
        "live-deflection": marked("Deflection under the load, with impact"),
        "clearance": marked("Clearance to keep"),
        "seat-settlement": marked("Settlement of the seats"),
        "live-reaction": marked("Reaction of the moving load"),
        "weight-on-sill": marked("Weight of one mat's end on a sill"),
        "sill-moment": marked("Reaction that a sill allows, by moment"),
        "sill-shear": marked("Reaction that a sill allows, by shear"),
        "sill-deflection": marked("Reaction that a sill allows, by settlement"),
        "sill-bearing": marked("Reaction that a sill allows, by soil pressure"),
        "sill-published": marked("Reaction that a sill allows, by the manufacturer's rating"),
    },
    sources={"beam-theory": marked("beam theory"), "sill-on-soil": marked("sill's calculation")},
)
