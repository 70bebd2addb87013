"""A strong crust, or a figure that is no strength, never lends its strength to weak ground."""

import pytest

import matload

FLOAT_ON_OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 1", "length": "16 ft"}
FLOAT_ON_OAK |= {"thickness": "12 in", "float_diameter": "24 in", "applied": "20 kip"}


def allowable_on(ground):
    return matload.calculate(**FLOAT_ON_OAK, ground=ground).allowable


@pytest.mark.parametrize(
    ("description", "rated_as"),
    [
        ("Stiff clay, N=12 (0-3 ft); soft clay (3-20 ft)", "soft clay"),
        ("0-1 m: stiff clay, N=12, 1-4 m: soft clay", "soft clay"),
        ("Stiff clay, N=12. Soft clay at depth.", "soft clay"),
        ("stiff clay, N=9, becoming soft below 2 ft", "soft clay"),
        ("soft clay, stiff below 10 ft, N=12", "soft clay"),
        ("argile raide, cu = 80 kPa, devenant molle à 1 m", "soft clay"),
        ("Stiff clay, cu=75 kPa (0-1 m); peat (1-3 m)", "peat"),
        ("CLAY; stiff; brown; trace sand", "stiff clay"),
        ("stiff clay over bedrock", "stiff clay"),
        ("stiff clay over 3 metres", "stiff clay"),
        ("argile raide sur 2 m d'épaisseur", "stiff clay"),
        ("stiff clay, over-consolidated", "stiff clay"),
        ("soft to firm clay, cu = 30 kPa", "clay, cu = 30 kPa"),
    ],
)
def test_the_weakest_layer_is_rated(description, rated_as):
    assert allowable_on(description) == pytest.approx(allowable_on(rated_as))


@pytest.mark.parametrize(
    "description",
    [
        "Stiff clay (0-1 m), organic silt (1-3 m)",
        "Stiff clay 0-2 ft; silt 2-10 ft",
        "stiff clay over alluvium",
        "argile raide sur alluvions",
        "dense gravel over wetland",
        "dense sand over 2 m of wood waste",
        "clay, 12 blows per metre",
        "clay, N = 12 per metre",
        "clay, DCP 12 blows",
        "soft clay, σ'c = 150 kPa",
        "soft clay, p′c = 150 kPa",
    ],
)
def test_a_layer_or_a_figure_of_unknown_strength_is_refused(description):
    with pytest.raises(matload.InputError) as refused:
        allowable_on(description)
    assert refused.value.problems[0].field in ("ground", "cu", "spt")


@pytest.mark.parametrize(("field", "text"), [("cu", "qu = 50 kPa"), ("spt", "CBR 5")])
def test_one_tests_result_is_not_read_as_anothers(field, text):
    with pytest.raises(matload.InputError) as refused:
        matload.calculate(**FLOAT_ON_OAK, ground="clay", **{field: text})
    assert refused.value.problems[0].field == field
