"""Words for the ground."""

from matload.language.catalogue import marked
from matload.language.vocabulary import Vocabulary

WORDS = Vocabulary(
    terms={
        "clay": marked("Clay or silt"),
        "sand": marked("Sand, silty or clayey gravel"),
        "gravel": marked("Gravel, sandy gravel"),
        "sedimentary-rock": marked("Sedimentary rock"),
        "bedrock": marked("Crystalline bedrock"),
        "ground-strength": marked("The ground's strength"),
        "peat": marked("Peat"),
        "very-soft-clay": marked("Very soft clay"),
        "soft-clay": marked("Soft clay"),
        "medium-clay": marked("Medium clay"),
        "stiff-clay": marked("Stiff clay"),
        "very-stiff-clay": marked("Very stiff clay"),
        "hard-clay": marked("Hard clay"),
        "fill": marked("Fill"),
        "unknown-ground": marked("Ground of no listed class"),
        "as-clay": marked("clay"),
        "as-sand": marked("sand"),
        "test:cu": "cu",
        "test:qu": "qu",
        "test:spt": "N",
        "test:cbr": "CBR",
        "test:phi": "φ",
        "very-loose-sand": marked("Very loose sand"),
        "loose-sand": marked("Loose sand"),
        "medium-sand": marked("Medium dense sand"),
        "dense-sand": marked("Dense sand"),
    },
    notes={
        "machine-estimated": marked(
            "The machine's tracks or axles are an estimate for its class. Check them against the "
            "manufacturer's data."
        ),
        "soil-estimate": marked(
            "Soil stiffness is estimated, and assumed uniform. This does not replace a site "
            "investigation."
        ),
        "estimated-pressure": marked(
            "The allowable pressure of {pressure} is estimated from the ground's strength, with a "
            "safety factor of {factor}."
        ),
        "rating-at-half-modulus": marked(
            "The manufacturer's rating is read at half the estimated stiffness: {modulus}."
        ),
        "ground-yields": marked(
            "The ground may yield at its allowable pressure. The soil pressure is the mean over "
            "an effective length of {length}, and the settlement is that of elastic ground."
        ),
        "past-the-bearing-load": marked(
            "The load is more than the ground carries, even as it yields. The soil pressure is the "
            "mean over an effective length of {length}. The plots show elastic ground; moment and "
            "shear are never less than on yielded ground, under the load that it does carry."
        ),
        "ground-described": marked(
            "{ground} is taken at the weak end of its class. A test may allow more."
        ),
        "ground-not-checked": marked(
            "Weaker layers below, slopes and long-term settlement are not checked."
        ),
        "ground-peat": marked(
            "Peat creeps under load and varies widely. Confirm this with a test on site."
        ),
        "ground-very-soft-clay": marked(
            "Very soft clay can be weaker than is assumed here. Measure its strength."
        ),
        "ground-very-loose-sand": marked(
            "Very loose sand can be weaker than is assumed here. Measure its strength."
        ),
        "ground-read-as": marked("The description is rated as: {ground}."),
        "ground-read-by-test": marked("The description is rated as {soil}, on {test} = {reading}."),
        "gravel-as-sand": marked("Gravel is rated as sand."),
        "silt-as-clay": marked("Silt is rated as clay."),
        "organic-ground": marked("Organic soil keeps settling under a long-term load."),
        "ground-fill": marked("Fill, and disturbed or frozen ground, vary from place to place."),
        "weakest-layer": marked(
            "The weakest layer that is described is rated as if it lay at the surface."
        ),
        "cbr-not-used": marked("The CBR is too high to give a reliable strength, and is not used."),
        "angle-not-used": marked(
            "The friction angle is not used: clay and peat fail under a machine before they drain."
        ),
        "clay-not-described": marked(
            "The description does not say how soft the clay in this sand is. It may be softer than "
            "is assumed."
        ),
        "test-is-a-bound": marked(
            "The description gives only an upper limit for its test, so half of that is used."
        ),
        "test-of-another-layer": marked(
            "No strength is given for one layer, so it is rated on another layer's test."
        ),
        "test-of-another-soil": marked(
            "This test is not the usual one for the soil that is described. Check both."
        ),
        "figure-not-used": marked(
            "“{text}” in the description is not understood, and is not used."
        ),
        "stronger-than-described": marked(
            "The test gives a strength of {strength}, far above its class ({ground}). Check the "
            "value and its unit."
        ),
        "allowable-over-ultimate": marked(
            "Your allowable pressure of {typed} is used, but this ground is estimated to fail at "
            "{ultimate}. Check both."
        ),
        "spt-too-low": marked(
            "Below N = 2, a blow count says little of the ground's strength. Use a vane test."
        ),
        "cbr-uncertain": marked(
            "Strength from a CBR is uncertain: other sources give half as much."
        ),
        "pressure-uniform": marked(
            "The ground is assumed uniform. This does not replace a site investigation."
        ),
    },
    problems={
        "ground-for-modulus": marked("“{text}” describes the ground. It goes in “{other}”."),
        "no-cbr": marked(
            "there is no conversion from CBR to a modulus. Enter it as a CBR, from which a "
            "strength is estimated."
        ),
        "needs-a-test": marked(
            "this needs a test value or an allowable pressure. Or describe it further, as in soft "
            "clay."
        ),
        "fill-needs-a-test": marked(
            "fill, and disturbed or frozen ground, need a test value or an allowable pressure."
        ),
        "figure-not-read": marked(
            "“{text}” is not understood. Give a test its name and unit, as in N = 4 or cu = 25 kPa."
        ),
        "cbr-too-high": marked(
            "a CBR above {most} gives no reliable strength. Give another test, or an allowable "
            "pressure."
        ),
    },
    steps={
        "soil": marked("Soil modulus"),
        "relative-length": marked("Relative length"),
        "bearing-limit": marked("Allowable soil pressure"),
        "safety-factor": marked("Safety factor"),
        "estimated-allowable": marked("Allowable soil pressure, estimated"),
        "bearing-short-side": marked("Short side of the bearing area"),
        "bearing-long-side": marked("Long side of the bearing area"),
        "ultimate-pressure": marked("Ultimate soil pressure, estimated"),
        "capacity-factor": marked("Bearing capacity factor"),
        "sand-weight": marked("Unit weight of the sand"),
        "water-table": marked("Water table depth"),
        "water-factor": marked("Water table factor"),
        "friction-angle": marked("Friction angle"),
        "undrained-strength": marked("Undrained strength"),
        "unconfined-strength": marked("Unconfined strength"),
        "blow-count": marked("SPT blow count"),
        "strength-per-blow": marked("Strength per blow"),
        "cbr": marked("CBR"),
        "strength-per-cbr": marked("Strength per point of CBR"),
        "settling-width": marked("Greatest width that counts for settlement"),
        "ultimate-settlement": marked("Settlement at the ultimate pressure"),
        "estimated-modulus": marked("Soil modulus, estimated"),
        "bearing-modulus": marked("Soil modulus for bearing"),
        "first-contact": marked("Length that bears under one load"),
        "yielded-settlement": marked("Settlement allowed on yielding ground"),
        "strip-share": marked("Force on the strip, per unit of load"),
        "strip-weight": marked("Weight of the strip"),
        "load-from-end": marked("Resultant's distance from the end"),
        "meyerhof-length": marked("Most length that could bear"),
        "mean-soil-pressure": marked("Mean soil pressure on the effective length"),
    },
    sources={
        "hetenyi": marked("Hetényi"),
        "vesic": marked("Vesic"),
        "meyerhof": marked("Meyerhof"),
        "yielding": marked("solver, yielding ground"),
        "first-solution": marked("solver, first solution"),
        "caltrans": marked("Caltrans"),
        "stroud": marked("Stroud"),
        "wolff": marked("Wolff"),
        "black-lister": marked("Black and Lister"),
        "assumed": marked("assumed"),
    },
    spellings={
        "peat": "muskeg|bog|organic|tourbière|terre noire",
        "medium-clay": "firm clay|medium stiff clay|argile moyenne|argile moyennement raide",
        "medium-sand": "medium sand|compact sand|sable moyen|sable moyennement dense",
        "loose-sand": "sable meuble",
        "clay": "argile|silt|limon",
        "sand": "sable",
    },
    headings={
        "ground": "ground type|soil type|soil description",
        "cu": "su|undrained shear strength|shear strength cu|cohesion",
        "qu": "ucs|unconfined compressive strength|pocket penetrometer",
        "spt": "spt n|n value|blow count|blows",
        "phi": "angle of friction|φ",
        "bearing-limit": "allowable bearing pressure|allowable soil pressure",
    },
    titles={
        "vesic": "Vesic, in US Army Corps of Engineers, EM 1110-1-1905; FHWA, Geotechnical "
        "Engineering Circular No. 6: Shallow Foundations",
        "stroud": "M. A. Stroud, The Standard Penetration Test in Insensitive Clays and Soft "
        "Rocks, 1974",
        "wolff": "T. F. Wolff, Pile Capacity Prediction Using Parameter Functions, 1989",
        "black": "W. P. M. Black, N. W. Lister, The Strength of Clay Fill Subgrades, TRRL "
        "Laboratory Report 889, 1979",
        "caltrans": "Caltrans, Trenching and Shoring Manual",
        "meyerhof": "G. G. Meyerhof, The Bearing Capacity of Foundations under Eccentric and "
        "Inclined Loads, 1953",
        "hetenyi": "M. Hetényi, Beams on Elastic Foundation, 1946",
    },
)
