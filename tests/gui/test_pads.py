"""Sizing a pad in the Choose tab."""

from tests.gui.user import spaced

CRIB = {
    "product": "timber",
    "species": "Mixed Oak",
    "grade": "No. 2",
    "length": "4 ft",
    "thickness": "6 in",
    "crossed": "1 @ 4 ft",
    "case": "outrigger",
    "load-length": "24 in",
    "contact-width": "24 in",
    "applied": "70 kip",
    "bearing-limit": "1500 psf",
}


def test_a_failing_crib_is_sized_afresh_and_a_click_opens_the_pad(start, qtbot):
    user = start(language="fr", units="si")
    user.window.resize(1024, 700)
    user.document.open_case(CRIB)
    assert not user.document.result.passes
    choose = user.tab("Choisir")
    choose.makers.click()  # timber alone: one long emtek mat would do
    qtbot.waitUntil(lambda: any(x.result.case.crossed for x in choose.found[:1]), timeout=60_000)
    choose.cancel_button.click()
    best = choose.found[0].result
    assert best.passes
    assert best.case.crossed
    assert spaced(choose.laying.text()).startswith("1. Sur un sol de niveau, posez")
    assert choose.listing.horizontalScrollBar().maximum() == 0
    listing = choose.listing
    user.click(listing.viewport(), listing.visualItemRect(listing.item(0, 0)).center())
    assert user.document.result.case == best.case
