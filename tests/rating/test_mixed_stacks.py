"""Crossed layers of two woods: each check takes the values of the wood that it is about."""

import pytest

import matload
from matload.fields.yard import yard_mat

# NDS Supplement Table 4D, No. 1 posts and timbers. Wet service takes Fc⊥ to 0.67 of it.
FB = {"Mixed Oak": 1000, "Spruce-Pine-Fir": 850}
WET_FC_PERP = {"Mixed Oak": 0.67 * 800, "Spruce-Pine-Fir": 0.67 * 425}
SIZE = {"product": "timber", "grade": "No. 1", "length": "8 ft", "thickness": "12 in"}
EITHER_WAY_UP = [("Mixed Oak", "Spruce-Pine-Fir"), ("Spruce-Pine-Fir", "Mixed Oak")]


def stack(top, bottom, float_side="24 in", **more):
    yard = matload.Yard((yard_mat(SIZE | {"name": "Lower", "species": bottom}),))
    load = {"case": "outrigger", "applied": "40 kip", "wander": "0 in"}
    load |= {"load_length": float_side, "contact_width": float_side}
    return matload.calculate(
        yard=yard, **SIZE, species=top, crossed="2 @ Lower", soil="50 psi/in", **load, **more
    )


@pytest.mark.parametrize(("top", "bottom"), EITHER_WAY_UP)
def test_where_layers_meet_the_softer_wood_crushes_first(top, bottom):
    # A float as wide as the top mat presses less on it than the mat does on the timbers below.
    crushing = stack(top, bottom, float_side="48 in").plan.forces[0]
    assert crushing.pressure_capacity == pytest.approx(WET_FC_PERP["Spruce-Pine-Fir"])


@pytest.mark.parametrize(("top", "bottom"), EITHER_WAY_UP)
def test_a_small_float_crushes_the_top_layers_wood(top, bottom):
    crushing = stack(top, bottom, float_side="6 in").limits["crushing"]
    assert crushing.allowable == pytest.approx(WET_FC_PERP[top] * 6 * 6)


@pytest.mark.parametrize(("duration", "factor"), [("permanent", 0.9), ("seven-days", 1.25)])
def test_the_loads_duration_holds_for_every_layer(duration, factor):
    woods = EITHER_WAY_UP[0]
    capacities = [each.moment_capacity for each in stack(*woods, duration=duration).plan.forces]
    assert capacities == pytest.approx([factor * FB[wood] * 12**3 / 6 for wood in woods])
