"""The released results that were wrong. docs/upgrading.md tells users about each of them."""

from typing import NamedTuple

# Whatever follows from the allowable load, where the mechanics are the same.
HEADLINE = (
    "allowable",
    "published",
    "holds",
    "utilization",
    "passes",
    "beside",
    "response",
    "track_pressure",
    "line_load",
    "longest_span",
    *(
        f"limits.{limit}.{key}"
        for limit in ("moment", "shear", "deflection", "bearing")
        for key in ("demand", "utilization")
    ),
)
RESULTS = (*HEADLINE, "computed", "governs", "limits", "effective_length")
DEMANDS = tuple(key for key in HEADLINE if key.startswith(("limits", "response")))


class Correction(NamedTuple):
    """`covers` takes the fields and the released JSON. Only keys that start so may move.

    The allowable load may only fall, and the verdict only worsen, unless it `may_rise`. Keys that
    end in a pattern of `no_longer_apply` belonged to a method or a mat that no longer rates it.
    """

    covers: object
    keys: tuple[str, ...]
    may_rise: bool = False
    no_longer_apply: tuple[str, ...] = ()


def _was(released, key):
    return released.get(key, released.get(f"0.{key}"))


def _turns_wet(fields, released):
    outdoors = _was(released, "inputs.support") == "soil" or fields.get("use") == "bridge"
    return outdoors and _was(released, "inputs.wet") is False and "wet" not in fields


def _is_plank(fields):
    return fields.get("product") == "plank"


def _by_duerr(_, released):
    return _was(released, "inputs.method") == "duerr"


_IN_1_1 = {
    "the cap is carried to nearby cases": Correction(
        lambda fields, _: fields.get("product") in ("emtek", "rigmat", "aluminum"), HEADLINE
    ),
    "what drives along a mat visits all of it": Correction(
        lambda fields, _: fields.get("layout") == "lengthwise" and "wander" not in fields,
        (*RESULTS, "inputs.wander"),
    ),
    "the worst slew is sought on both sides of the front": Correction(
        lambda fields, _: "lifted-load" in fields, ("limits.shear.allowable",)
    ),
    "wood outdoors is wet": Correction(_turns_wet, ("inputs.wet",)),
    # Wet wood is more flexible, and so takes less moment from the soil.
    "a wet plank has lower design values": Correction(
        lambda fields, released: _is_plank(fields) and _turns_wet(fields, released),
        RESULTS,
        may_rise=True,
    ),
    "a mudsill may sink 1 in": Correction(
        lambda fields, _: (
            _is_plank(fields) and "soil" in fields and "deflection-limit" not in fields
        ),
        ("inputs.deflection-limit", "limits.deflection"),
    ),
    "a light wheel has a small footprint": Correction(
        lambda fields, _: fields.get("use") == "bridge", RESULTS
    ),
    "a plank on edge can buckle sideways": Correction(
        lambda fields, _: fields.get("on-edge") == "yes", RESULTS
    ),
    "sawn wood creeps under a permanent load": Correction(
        lambda fields, _: _is_plank(fields) and fields.get("duration") == "permanent", RESULTS
    ),
    "every scaffold plank carries a person": Correction(
        lambda fields, _: fields.get("use") == "scaffold", ("passes", "longest_span")
    ),
    "tipping counts the whole weight, over 1.5": Correction(
        lambda _, released: released.get("governs") == "tipping", RESULTS, may_rise=True
    ),
    "Duerr's demands go with one bearing length": Correction(
        _by_duerr, (*DEMANDS, "limits.bearing.allowable")
    ),
    "the elastic answer beside Duerr's has a deflection limit": Correction(
        _by_duerr, ("beside.elastic", "beside.edge.track_pressure")
    ),
}


def _has_no_stiff_pad(fields, released):
    case = _was(released, "inputs.case")
    is_default = _by_duerr(fields, released) and "method" not in fields
    return is_default and case not in ("outrigger", "crawler", "point", "track")


def _is_bid(_, released):
    return "areas.0.name" in released


def _is_stack(_, released):
    return any("stack.0." in key for key in released)


def _has_machine(released):
    return _was(released, "inputs.case") in ("tracked", "wheeled", "truck", "outrigger", "crawler")


def _is_estimated(fields, released):
    """Whether the modulus or the bank's pressure is MatLoad's own estimate."""
    if _was(released, "inputs.support") == "soil":
        return "soil" not in fields and fields.get("method") != "duerr"
    return "opening" in fields


def released_defaults(fields, released):
    """The defaults under a machine that have changed. Stated, they must give the old answer."""
    if not _has_machine(released) or "crossed" in fields or "inputs.case" not in released:
        return {}
    sharing = {} if fields["product"] in ("plank", "aluminum") else {"sharing": "none"}
    duration = released.get("inputs.duration")  # a supplier's mat has none
    return sharing | ({"duration": duration} if duration else {})


_FIGURES = ("ground", "allowable_lift", "area_needed", "rod_force", "reactions", "seat", "stack")
_SINCE_1_1 = {
    "estimated ground has one modulus and yields, and a bank has a depth and a slope": Correction(
        _is_estimated,
        (*RESULTS, *_FIGURES, "inputs.duration", "worst_position_across"),
        may_rise=True,
        no_longer_apply=(r"gaps\..*",),
    ),
    "the elastic answer beside Duerr's is on that estimated ground": Correction(
        _by_duerr, ("beside.elastic",)
    ),
    "a mat shares its load over 48 in at most, and its rods take the impact": Correction(
        lambda fields, _: fields.get("sharing") == "mat",
        (*RESULTS, *_FIGURES),
        may_rise=True,
        no_longer_apply=(r"gaps\..*",),
    ),
    "the case beside a result shares its load by the mat's thickness": Correction(
        lambda *_: True, ("beside.with_sharing",)
    ),
    "Choose lists the mats that pass with those defaults": Correction(
        lambda _, released: "0.inputs.case" in released and _has_machine(released),
        (*RESULTS, *_FIGURES, "inputs", "pad", "weight"),
        no_longer_apply=(r"^\d+\..*",),
    ),
    "a pass that rests on something unstated is partial": Correction(
        lambda *_: True, ("verdict", "gaps")
    ),
    "Duerr's method is the default only under a stiff pad": Correction(
        _has_no_stiff_pad,
        (*RESULTS, "inputs.method", "inputs.self-weight"),
        may_rise=True,
        no_longer_apply=("effective_length", r"beside\.elastic\..*"),
    ),
    "Duerr's moment under a track laid along the mat is by statics": Correction(
        lambda fields, _: fields.get("layout") == "lengthwise", ("beside.duerr",)
    ),
    "each of Duerr's limits allows the load at which its demand is reached": Correction(
        _by_duerr, ("limits", "response")
    ),
    "Choose rates by the calculator's method": Correction(
        lambda _, released: released.get("0.inputs.product") == "timber",
        (*RESULTS, "inputs", "weight", "stack"),
    ),
    "wood crushes under a float": Correction(
        lambda fields, _: fields.get("float-diameter") == "12 in", RESULTS
    ),
    "every printed cell caps the load and the lift": Correction(
        lambda fields, _: fields.get("product") in ("emtek", "rigmat"),
        (*HEADLINE, "allowable_lift"),
    ),
    "every limit of a stack is searched": Correction(_is_stack, ("limits", "stack", "response")),
    "the greatest reactions are searched between the positions tried": Correction(
        lambda fields, _: int(fields.get("spans", 1)) > 1, ("reactions",)
    ),
    "a bank is held to the lesser of its typed and estimated pressures": Correction(
        lambda fields, _: "opening" in fields and "bearing-limit" in fields,
        (*RESULTS, "seat", "reactions"),
    ),
    "a supplier's metric value is for one metre": Correction(
        lambda fields, _: fields.get("moment-capacity", "").endswith("kN*m"),
        (*RESULTS, "inputs.moment-capacity", "inputs.stiffness"),
    ),
    "timbers creep as unseasoned wood": Correction(
        lambda fields, _: (
            fields.get("duration") == "permanent" and fields.get("product") == "timber"
        ),
        RESULTS,
    ),
    "a tire is 10 in wide": Correction(
        lambda fields, _: "axle-load" in fields and "contact-width" not in fields,
        (*RESULTS, "ground", "inputs.contact-width"),
    ),
    "a panel has no rods": Correction(
        lambda fields, _: fields.get("product") == "own", ("beside.with_sharing.rod_force",)
    ),
    "on a pad a machine stands anywhere, and an area that is not rated does not fail": Correction(
        _is_bid,
        ("areas", "complete", "cost", "mats", "truckloads", "weight"),
        no_longer_apply=(r"areas\.\d\.(lines|.*fields)\..*",),  # of the mat that it took
    ),
}
CORRECTIONS_SINCE = {"1.0.0": _IN_1_1 | _SINCE_1_1, "1.1.0": _SINCE_1_1}
