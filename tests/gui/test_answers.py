"""One click settles a partial pass."""

import re

from tests.rating.test_unstated import E50, MAT, OVER_A_GAP, SOFT, TRAVELLING


def click(user, label):
    gaps = user.calculation.gaps
    user.qtbot.waitUntil(lambda: label in gaps.text())
    gaps.linkActivated.emit(re.search(f'href="([^"]+)"[^>]*>{label}<', gaps.text())[1])
    user.qtbot.waitUntil(lambda: not gaps.isVisible() or label not in gaps.text())
    return user.document.result


def test_a_machine_on_supports_becomes_the_crossing(user):
    user.document.open_case(OVER_A_GAP | TRAVELLING)
    result = click(user, "It drives over the gap")
    assert (result.verdict, result.case.support.opening) == ("fail", 144)


def test_saying_that_it_travels_makes_the_pass_whole(user):
    user.document.open_case(MAT | SOFT | E50)
    assert click(user, "It only travels").verdict == "pass"


def test_saying_that_it_lifts_asks_for_the_load(user):
    user.document.open_case(MAT | SOFT | E50)
    assert click(user, "It digs or lifts") is None  # no example stands in for the lift
    assert user.form.rows["lifted-load"].editor.hasFocus()
    user.document.edit({"lifted-load": "4 t", "reach": "9 m"})
    assert user.document.result.verdict == "fail"


def test_a_mat_named_as_a_panel_asks_for_the_suppliers_values(user):
    user.document.open_case(MAT | SOFT | TRAVELLING | {"mat": "3-ply oak"})
    assert click(user, "Give the supplier&#x27;s values") is None
    assert user.form.rows["moment-capacity"].editor.hasFocus()


def test_the_estimate_takes_a_typed_pressures_place(user):
    peat = {"ground": "peat", "bearing-limit": "2000 psf", "soil": "SGM-3"}
    user.document.open_case(MAT | TRAVELLING | peat)
    assert click(user, "Use the estimate").verdict == "fail"


def test_a_dozers_travel_does_not_carry_over_to_an_excavator(user):
    user.document.open_case(MAT | SOFT | E50)
    combo = user.row("case").editor
    for model, verdict in (("Cat D6T XL", "pass"), ("Cat 320", "partial")):
        combo.activated.emit(next(i for i in range(combo.count()) if model in combo.itemText(i)))
        user.qtbot.waitUntil(lambda wanted=verdict: user.document.result.verdict == wanted)
        assert model in combo.currentText()
