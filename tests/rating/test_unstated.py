"""A pass that rests on something that the user did not say is partial."""

import pytest
from pytest import approx

import matload
from matload.fields.cases import given_texts, read_case
from matload.fields.changes.answers import answers_to
from matload.fields.changes.editing import apply_changes
from matload.language.locale import Locale
from matload.machines.catalogue import presets
from matload.model.mat import is_named_as_panel
from matload.rating.rate import rate
from matload.report import summary
from matload.report.limits import governs_text

OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 1"}
MAT = OAK | {"length": "20 ft", "thickness": "12 in"}
E50 = {"operating-weight": "50 t", "gauge": "2740 mm", "shoe-width": "750 mm"}
E50 |= {"track-length": "4360 mm"}
TRAVELLING = E50 | {"operation": "travelling"}
SOFT = {"ground": "soft clay"}
OVER_A_GAP = MAT | {"length": "16 ft", "span": "14 ft", "bearing-length": "24 in"}
PLANK = {"product": "plank", "size": "2x10", "species": "Douglas Fir-Larch", "grade": "No. 1"}
PLANK |= {"span": "4 ft", "length": "5 ft", "bearing-length": "3 in", "case": "point"}


def rated(fields):
    return rate(read_case({name: text for name, text in fields.items() if text}))


def outcome(fields):
    result = rated(fields)
    return result.verdict, [gap.what for gap in result.gaps]


def loaded_to(share, fields):
    allowable = rated(fields).allowable
    return fields | {"applied": f"{share * allowable:.3f} lb"}


def answered(fields, place):
    result = rated(fields)
    answer = answers_to(result.gaps[0], result.case)[place]
    edited = apply_changes(given_texts(result.case), answer.changes).fields
    return rate(read_case(edited, edited))


@pytest.mark.parametrize(
    ("work", "verdict"),
    [
        ({}, "partial"),
        ({"slew": "90 deg"}, "partial"),
        ({"operation": "travelling"}, "pass"),
        ({"eccentricity": "0 in"}, "pass"),
        ({"lifted-load": "200 kg", "reach": "5 m"}, "pass"),
        ({"lifted-load": "4 t", "reach": "9 m"}, "fail"),
    ],
)
def test_a_machine_that_slews_must_say_what_it_does(work, verdict):
    assert rated(MAT | SOFT | E50 | work).verdict == verdict


def test_only_a_dozers_preset_says_that_it_travels():
    stated = {name for name, each in presets().items() if "operation" in each.fields}
    assert stated == {name for name, each in presets().items() if "Dozer" in each.label}
    assert outcome(MAT | SOFT | dict(presets()["cat-d6t-xl"].fields)) == ("pass", [])


@pytest.mark.parametrize(
    "machine", [TRAVELLING, {"gauge": "6 ft", "axle-load": "6 kip"}, {"axles": "6 kip @ 0 ft"}]
)
def test_a_machine_on_supports_must_say_that_it_drives_along_the_gap(machine):
    assert outcome(OVER_A_GAP | machine) == ("partial", ["along-the-gap"])
    assert answered(OVER_A_GAP | machine, 1).verdict == "pass"


def test_one_answer_turns_the_supports_into_the_same_gap_as_a_crossing():
    crossing = answered(OVER_A_GAP | TRAVELLING, 0)
    same = MAT | TRAVELLING | {"length": "16 ft", "opening": "12 ft", "bearing-length": "24 in"}
    assert (crossing.verdict, crossing.allowable) == ("fail", approx(rated(same).allowable))


@pytest.mark.parametrize(
    "supports",
    [
        {"bearing-length": None},
        {"length": None, "bearing-length": None},
        {"length": "14 ft"},
        {"length": "14 ft", "bearing-length": None},
        {"bearing-length": "6 in"},
        {"span": "7 ft", "spans": "2"},
    ],
)
def test_that_answer_gives_a_case_that_can_be_rated(supports):
    tire = {"gauge": "6 ft", "axle-load": "6 kip", "load-length": "20 in", "contact-width": "9 in"}
    case = answered(OVER_A_GAP | tire | supports, 0).case
    assert case.machine.placement.lengthwise
    assert (case.contact_width, case.machine.load_length) == (20, 9)


@pytest.mark.parametrize(
    ("ground", "gaps"),
    [
        ({"ground": "peat", "bearing-limit": "2000 psf", "soil": "SGM-3"}, ["typed-pressure"]),
        ({"cu": "100 psf", "bearing-limit": "2000 psf", "method": "duerr"}, ["typed-pressure"]),
        ({"ground": "soft clay", "bearing-limit": "2000 psf"}, []),  # it passes without
        ({"bearing-limit": "2000 psf", "soil": "SGM-3"}, []),  # nothing says otherwise
        ({"cu": "130 psf", "safety-factor": "1.1"}, ["low-safety-factor"]),
        ({"cu": "160 psf", "safety-factor": "1.5"}, []),
        ({"cu": "250 psf", "safety-factor": "1.1"}, []),
        ({"cbr": "0.5"}, ["ground-strength"]),
        ({"cbr": "3"}, []),
        (
            {"ground": "stiff clay over peat", "bearing-limit": "2000 psf", "soil": "SGM-3"},
            ["typed-pressure"],
        ),
        ({"ground": "peat", "cu": "2000 psf"}, ["ground-strength"]),
        ({"ground": "soft clay", "cu": "2000 psf"}, []),
    ],
)
def test_a_hopeful_ground_makes_a_pass_partial_only_where_it_is_needed(ground, gaps):
    assert outcome(MAT | TRAVELLING | ground) == ("partial" if gaps else "pass", gaps)


def test_the_estimate_can_take_a_typed_pressures_place():
    peat = {"ground": "peat", "bearing-limit": "2000 psf", "soil": "SGM-3"}
    assert answered(MAT | TRAVELLING | peat, 0).verdict == "fail"


def test_a_buried_line_is_not_checked():
    over = {"opening": "4 ft", "buried": "yes", "cu": "2000 psf", "axles": "6 kip @ 0 ft"}
    assert outcome(MAT | over) == ("partial", ["buried-line"])


@pytest.mark.parametrize(
    "name",
    [
        *("3-ply oak 8x14", "3ply", "Three Ply", "5 plies", "Laminated oak", "Lam 8x14", "CLT5"),
        *("cross-laminated", "Glulam", "3-layer oak", "oak_3ply", "Chêne 3 plis", "Triplis"),
        *("Lamellé-croisé", "lamelle colle", "Chêne LAMINÉ", "3 couches"),
    ],
)
def test_a_solid_mat_named_as_a_panel_asks_for_its_values(name):
    assert outcome(MAT | SOFT | TRAVELLING | {"mat": name}) == ("partial", ["solid-timber"])


@pytest.mark.parametrize("name", ["Oak 12", "Acme Supply", "Plymouth", "Lambert", "Pipelayer mat"])
def test_other_names_say_nothing_of_plies(name):
    assert not is_named_as_panel(name)


def test_a_makers_laminated_mat_may_say_so():
    emtek = {"product": "emtek", "length": "20 ft", "thickness": "7.5 in", "mat": "Laminated 20"}
    assert outcome(emtek | {"cu": "1000 psf"} | TRAVELLING) == ("pass", [])


@pytest.mark.parametrize("layout", ["across", "lengthwise"])
def test_an_axle_with_no_footprint_carries_no_more_than_a_trucks(layout):
    site = MAT | {"cu": "1000 psf", "layout": layout, "gauge": "6 ft"}
    axle = rated(site | {"axle-load": "20 kip"})
    assert axle.case.loaded_width == 10
    assert axle.allowable <= rated(site | {"axles": "20 kip @ 0 ft"}).allowable


@pytest.mark.parametrize(("share", "gaps"), [(0.7, []), (0.9, ["machine-sizes"])])
def test_an_estimated_machine_needs_a_margin(share, gaps):
    fields = MAT | SOFT | dict(presets()["dozer-30t"].fields)
    assert outcome(loaded_to(share, fields))[1] == gaps


def test_crossed_layers_ask_for_a_crawlers_heel_pressure():
    stack = MAT | {"length": "8 ft", "crossed": "2 @ 12 ft", "cu": "1000 psf", "gauge": "20 ft"}
    stack |= {"track-length": "8 ft", "shoe-width": "36 in", "toe-pressure": "10 psi"}
    stack["toe-pressure"] = f"{0.95 * rated(stack).allowable:.3f} psi"
    assert outcome(stack) == ("partial", ["no-heel-pressure"])
    assert outcome(stack | {"heel-pressure": "0 psi"}) == ("pass", [])
    assert rated(stack | {"heel-pressure": stack["toe-pressure"]}).verdict == "fail"


@pytest.mark.parametrize(("share", "gaps"), [(0.8, []), (0.9, ["dry-wood"])])
def test_a_plank_must_be_said_to_be_dry_if_it_needs_to_be(share, gaps):
    # Wet service takes 15 % off this plank's Fb.
    fields = loaded_to(share, PLANK | {"grade": "Select Structural"})
    assert outcome(fields)[1] == gaps
    assert outcome(fields | {"wet": "no"}) == ("pass", [])


@pytest.mark.parametrize(("share", "gaps"), [(0.4, []), (0.95, ["unincised-wood"])])
def test_a_bridge_plank_must_be_said_not_to_be_incised_if_it_needs_to_be(share, gaps):
    deck = PLANK | {"use": "bridge", "size": "4x10", "span": "24 in", "bearing-length": "6 in"}
    deck |= {"case": None, "length": None}
    found = outcome(loaded_to(share, deck))[1]
    assert [each for each in found if each != "code-spacing"] == gaps


@pytest.mark.parametrize(("share", "gaps"), [(0.7, []), (0.9, ["high-scaffold-factor"])])
def test_a_raised_scaffold_factor_is_named_where_it_is_needed(share, gaps):
    scaffold = PLANK | {"use": "scaffold", "scaffold-factor": "1", "wet": "no"}
    assert outcome(loaded_to(share, scaffold))[1] == gaps


@pytest.mark.parametrize(("share", "gaps"), [(0.45, []), (0.55, ["even-pressure"])])
def test_a_contact_width_of_two_mats_is_named_where_one_would_not_do(share, gaps):
    wide = MAT | {"cu": "1000 psf", "case": "2", "contact-width": "8 ft", "self-weight": "no"}
    assert outcome(loaded_to(share, wide))[1] == gaps


def test_a_load_above_the_manufacturers_rating_is_never_a_whole_pass():
    fields = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "soil": "SGM-3"}
    fields |= {"case": "2", "bearing-limit": "20 ksf", "duration": "short", "self-weight": "no"}
    result = rated(fields)
    assert result.capped
    fields |= {"published-cap": "no"}
    between = (result.allowable + result.computed) / 2
    assert outcome(fields | {"applied": f"{between:.3f} lb"}) == ("partial", ["above-rating"])
    assert outcome(fields | {"applied": f"{result.allowable - 1:.0f} lb"}) == ("pass", [])


@pytest.mark.parametrize(("limit", "verdict"), [("0.8 in", "partial"), ("1 in", "pass")])
def test_self_weight_left_out_is_named_where_the_mat_would_settle_too_far(limit, verdict):
    # On 1 psi/in, 1,600 lb on 16 ft² sinks 0.69 in, and 8 in of oak adds 0.24.
    fields = OAK | {"length": "16 ft", "thickness": "8 in", "soil": "SGM-1", "case": "track"}
    fields |= {"load-length": "16 ft", "applied": "1600 lb", "bearing-limit": "1000 psf"}
    assert rated(fields | {"deflection-limit": limit}).verdict == verdict


def test_a_panel_that_shares_its_load_is_told_nothing_of_rods():
    panel = {"product": "own", "length": "14 ft", "width": "8 ft", "thickness": "6.875 in"}
    panel |= {"moment-capacity": "9000 lb*ft", "stiffness": "363e6 lb*in^2", "cu": "1000 psf"}
    shared = {"truck": "HS20", "sharing": "mat"}
    result, english = rated(panel | shared), Locale("en", "us")
    assert "rods" not in " ".join(map(english.note, result.notes))
    assert "rod_force" not in result.figures
    assert "load-sharing" in [gap.what for gap in result.gaps]
    assert "rod_force" in rated(MAT | SOFT | shared).figures


def test_a_load_that_tips_the_machine_is_not_called_allowable():
    light = {"operating-weight": "10000 lb", "gauge": "6 ft", "shoe-width": "24 in"}
    light |= {"track-length": "8 ft", "lifted-load": "500 lb", "reach": "13 ft", "slew": "90 deg"}
    result, english = rated(MAT | {"cu": "4000 psf"} | light), Locale("en", "us")
    assert result.allowable_lift == approx(10000 * 3 / (13 - 3), rel=1e-3)  # about one track
    assert summary.answer_title(result, english) == "Tipping load"
    # The warning names the tipping load, so that it is not read as being about the 500 lb.
    tipping = summary.answer(result, english).load
    assert result.passes
    assert governs_text(result, english) == f"Never lift {tipping}: it tips the machine"
    assert summary.conclusion(result, english).startswith(f"Never lift this much: {tipping}")
    weak = rated(MAT | SOFT | E50 | {"lifted-load": "1 t", "reach": "9 m"})
    assert summary.answer_title(weak, english) == "Allowable load"


@pytest.mark.parametrize(
    ("member", "factor"),
    [
        (OAK | {"thickness": "8 in"}, 2.0),
        (PLANK | {"size": "6x6"}, 2.0),
        (PLANK, 1.5),
        (PLANK | {"wet": "yes"}, 2.0),
    ],
)
def test_unseasoned_and_wet_wood_creep_to_twice_their_deflection(member, factor):
    """NDS 3.5.2."""
    fields = member | {"span": "8 ft", "length": "9 ft", "case": "point", "applied": "100 lb"}
    lasting = rated(fields | {"duration": "permanent"}).response.deflection
    assert lasting == approx(factor * rated(fields).response.deflection)


def test_hem_fir_north_names_its_edition_until_the_current_values_are_given():
    fields = PLANK | {"species": "Hem-Fir (North)", "applied": "50 lb"}
    result = rated(fields)
    assert result.verdict == "partial"
    assert "2018" in Locale("en", "us").note(result.notes[0])
    own = {"fb": "900 psi", "fv": "145 psi", "e": "1.5e6 psi"}
    assert rated(fields | own).verdict == "pass"


@pytest.mark.parametrize(("rules", "is_asked"), [("quebec", True), ("osha", False)])
def test_quebec_asks_for_a_grade_stamp(rules, is_asked):
    result = matload.calculate(**PLANK | {"use": "scaffold", "rules": rules, "case": "one-person"})
    assert ("quebec-grade-stamp" in [note.code for note in result.notes]) == is_asked
