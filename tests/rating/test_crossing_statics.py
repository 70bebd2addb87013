"""What a crossing's span and sills carry, with every load worked out by hand."""

import pytest

import matload

OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 1", "density": "50 pcf"}
MAT = OAK | {"length": "20 ft", "thickness": "12 in", "duration": "normal", "sharing": "none"}
TRACKS = {"operating_weight": "82000 lb", "gauge": "102 in"}
TRACKS |= {"shoe_width": "33.5 in", "track_length": "159 in"}
SILLS = {"opening": "12 ft", "sills": "yes", "soil": "1 pci", "bearing_limit": "800 psf"}

# Seats of 48 in on a 144 in opening: a 192 in span, and 240 in of mat between the seats' ends.
SPAN, SEATED_LENGTH, IMPACT = 192, 240, 1.15
WEIGHT_OF_MAT = 50 / 1728 * 12 * 48 * SEATED_LENGTH
# The track is at the seat's end: 24 in of it bears straight on the sill, and 135 in on the span.
SHARE_ON_SILL = (24 + 135 * (1 - 67.5 / SPAN)) / 159


def sill_under(left, right, **more):
    """One mat on the ground, under a reaction at each track."""
    loads = f"{left} lb @ 52.25 in .. 85.75 in; {right} lb @ 154.25 in .. 187.75 in"
    ground = {"soil": "1 pci", "bearing_limit": "800 psf", "contact_width": "48 in"}
    return matload.calculate(**MAT | ground | {"loads": loads} | more)


@pytest.mark.parametrize("layers", [1, 2])
def test_one_layer_of_sill_takes_the_track_and_half_of_each_whole_mat(layers):
    result = matload.calculate(**MAT | TRACKS | SILLS, layers=layers)
    reaction = IMPACT * 41_000 * SHARE_ON_SILL + layers * WEIGHT_OF_MAT / 2
    assert result.reactions[0].greatest == pytest.approx(reaction)
    pressure = sill_under(reaction, reaction).response.pressure
    assert result.limits["bearing"].demand == pytest.approx(pressure, rel=1e-4)


def test_a_machine_slewed_to_one_side_tilts_the_sill():
    result = matload.calculate(**MAT | TRACKS | SILLS, eccentricity="45 in", slew="90 deg")
    heavier, lighter = 0.5 + 45 / 102, 0.5 - 45 / 102
    reaction = IMPACT * 82_000 * heavier * SHARE_ON_SILL + WEIGHT_OF_MAT / 2
    tilted = sill_under(reaction, reaction * lighter / heavier).response.pressure
    assert tilted > 1.02 * sill_under(reaction, reaction).response.pressure
    assert result.limits["bearing"].demand == pytest.approx(tilted, rel=1e-4)


def test_the_clearance_over_a_line_counts_the_sills_greatest_settlement():
    fields = MAT | TRACKS | SILLS | {"eccentricity": "45 in", "slew": "90 deg"}
    over_ditch, over_line = (matload.calculate(**fields, buried=word) for word in ("no", "yes"))
    settlement = over_line.response.deflection - over_ditch.response.deflection
    modulus = 1.0
    assert settlement == pytest.approx(over_line.limits["bearing"].demand / modulus, rel=1e-4)


def test_a_seat_cannot_reach_past_the_mat():
    with pytest.raises(matload.InputError, match="length: shorter-than-opening"):
        matload.calculate(**MAT | TRACKS, opening="16 ft", bearing_length="48 in")


def test_wet_timber_under_a_permanent_load_sags_twice_as_much():
    fields = MAT | {"opening": "12 ft", "bearing_length": "48 in", "duration": "permanent"}
    result = matload.calculate(**fields, case="point", applied="5 kip", self_weight="no")
    elastic = IMPACT * 5000 * SPAN**3 / (48 * 1e6 * 12**4 / 12)
    assert result.response.deflection == pytest.approx(2 * elastic, rel=1e-4)  # NDS 3.5.2


def test_a_sill_takes_the_whole_mats_weight_whatever_width_carries():
    result = matload.calculate(**MAT | TRACKS | SILLS | {"sharing": "spread"})
    reaction = IMPACT * 41_000 * SHARE_ON_SILL + WEIGHT_OF_MAT / 2
    assert result.reactions[0].greatest == pytest.approx(reaction)
    (sill,) = result.diagram.passage.sills
    assert [load.end - load.start for load in sill.loading.loads] == pytest.approx([40, 40])
    assert sill.strip_width == 48


def test_a_reaction_spreads_no_further_than_the_sills_end():
    short = {"length": "11.5 ft", "opening": "3 ft", "sharing": "spread"}
    (sill,) = matload.calculate(**MAT | TRACKS | SILLS | short).diagram.passage.sills
    left, right = sill.loading.loads
    assert (left.start, right.end) == pytest.approx((0, 138))


def test_a_stiff_sill_on_ground_that_yields_bears_on_its_whole_area():
    fields = MAT | TRACKS | {"opening": "12 ft", "sills": "yes", "bearing_limit": "800 psf"}
    steps = {step.symbol: step.value for step in matload.calculate(**fields).steps}
    greatest = (800 * 4 * 20 - WEIGHT_OF_MAT) / 2
    assert 0.98 * greatest <= steps["RB"] <= greatest
