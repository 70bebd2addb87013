"""A crawler on mats longer than its gauge, against the statics of a rigid, weightless strip."""

import pytest
from pytest import approx

import matload
from matload.model.notes import InputError

RIGID = {"product": "own", "thickness": "12 in", "moment_capacity": "900 kip*ft"}
RIGID |= {"stiffness": "1e12 lb*in^2", "soil": "5 psi/in", "self_weight": "no"}
RIGID |= {"bearing_limit": "100 psi", "deflection_limit": "none"}
CRANE = {"toe_pressure": "40 psi", "heel_pressure": "40 psi", "shoe_width": "48 in"}
CRANE |= {"track_length": "20 ft", "gauge": "180 in", "wander": "0 in"}
TRACK = 40 * 48  # lb on each inch of the mat's width


def rated(length, **changes):
    return matload.calculate(**RIGID | CRANE | {"length": f"{length} in"} | changes)


def peak(force, eccentricity, length):
    if eccentricity <= length / 6:
        return force / length * (1 + 6 * eccentricity / length)
    return 2 * force / (3 * (length / 2 - eccentricity))


def test_equal_tracks_on_one_mat():
    result = rated(360, other_toe_pressure="40 psi")
    even = 2 * TRACK / 360
    assert result.response.pressure == approx(even, rel=2e-3)
    # Each track is at a quarter point, and the moment peaks under it.
    assert result.response.moment == approx(12 * (even * 90**2 / 2 - 40 * 24**2 / 2), rel=2e-3)


def test_a_lighter_track_moves_the_resultant():
    result = rated(360, other_toe_pressure="20 psi")
    assert result.response.pressure == approx(peak(1.5 * TRACK, 30, 360), rel=2e-3)


@pytest.mark.parametrize("wander", [0, 12])
def test_the_other_track_may_be_unloaded(wander):
    result = rated(360, wander=f"{wander} in")
    assert result.response.pressure == approx(peak(TRACK, 90 + wander, 360), rel=2e-3)
    assert result.case.inputs["layout"].value == "across"


@pytest.mark.parametrize("method", ["elastic", "duerr"])
def test_no_pressure_on_the_other_track_is_worse_than_the_default(method):
    oak = {"product": "timber", "length": "26 ft", "thickness": "12 in", "method": method}
    fields = CRANE | oak | {"bearing_limit": "3000 psf", "wander": "12 in"}
    unknown = matload.calculate(**fields).allowable
    typed = [matload.calculate(**fields, other_toe_pressure=f"{x} psi") for x in range(0, 41, 8)]
    assert min(each.allowable for each in typed) == approx(unknown, rel=1e-6)


@pytest.mark.parametrize(("length", "layout"), [(216, None), (360, "per-track")])
@pytest.mark.parametrize("wander", [0, 12])
def test_butted_rows_put_the_track_half_a_gauge_from_the_inner_end(length, layout, wander):
    result = rated(length, layout=layout, wander=f"{wander} in")
    off_centre = length / 2 - 90 + wander
    assert result.response.pressure == approx(peak(TRACK, off_centre, length), rel=2e-3)
    assert "rows-butt" in [note.code for note in result.notes]


def test_a_makers_mat_under_both_tracks_keeps_within_its_rating():
    mat = {"product": "emtek", "length": "24 ft", "thickness": "7.5 in", "soil": "SGM-3"}
    alone, alike = (
        matload.calculate(**CRANE | mat, other_toe_pressure=each) for each in ("0 psi", "40 psi")
    )
    assert matload.calculate(**CRANE | mat).allowable == approx(
        min(alone.allowable, alike.allowable)
    )


def test_a_row_just_longer_than_the_gauge_rates_as_one_just_shorter():
    assert rated(180.3).allowable == approx(rated(180).allowable, rel=0.01)


def test_butted_rows_cannot_be_pushed_into_each_other():
    with pytest.raises(InputError, match="position-on-butted-rows"):
        rated(216, position="100 in")


def test_the_other_track_is_the_lighter():
    with pytest.raises(InputError, match="other-toe-pressure"):
        rated(360, other_toe_pressure="50 psi")
