"""Defaults that are each harmless, and wrong together."""

import matload
from matload.studies.remedies import remedies_for

OAK = {"product": "timber", "species": "Mixed Oak", "density": "50 pcf"}
CRAWLER = OAK | {"grade": "No. 1", "thickness": "12 in", "toe_pressure": "30 psi"}
CRAWLER |= {"track_length": "16 ft", "shoe_width": "36 in", "gauge": "14 ft"}


def test_a_pass_that_needs_either_the_rods_or_duerrs_default_is_partial():
    fields = OAK | {"grade": "No. 2", "length": "12 ft", "thickness": "6 in", "case": "outrigger"}
    fields |= {"bearing_limit": "2500 psf", "applied": "10 kip"}
    fields |= {"load_length": "12 in", "contact_width": "12 in"}
    assert matload.calculate(**fields, sharing="none", method="elastic").verdict == "fail"
    assert matload.calculate(**fields).verdict == "partial"


def test_mats_under_both_tracks_are_not_rated_as_two_separate_pads():
    fields = CRAWLER | {"length": "20 ft", "bearing_limit": "1870 psf"}
    assert matload.read_case(**fields).criteria.method == "elastic"
    assert matload.read_case(**fields, layout="per-track").criteria.method == "duerr"


def test_a_crawler_that_fails_on_one_row_is_offered_two():
    failing = matload.calculate(**CRAWLER, length="17 ft", cu="900 psf")
    assert {"layout": "per-track"} in [each.fields for each in remedies_for(failing)]


def test_no_setback_is_offered_on_a_mat_that_passes_without_it():
    fields = OAK | {"grade": "No. 1", "length": "20 ft", "thickness": "12 in", "cu": "1000 psf"}
    fields |= {"opening": "9 ft", "depth": "4 ft", "operating_weight": "22 t", "gauge": "2380 mm"}
    fields |= {"shoe_width": "790 mm", "track_length": "3650 mm"}
    offered = [each.fields for each in remedies_for(matload.calculate(**fields))]
    assert {"length": "30 ft"} in offered
    assert not any(each.get("length") == "30 ft" and "setback" in each for each in offered)
