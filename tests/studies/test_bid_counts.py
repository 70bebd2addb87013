"""A bid's counts, weights and sums, worked out by hand."""

import pytest

import matload

OAK = {"name": "Oak", "species": "Mixed Oak", "grade": "No. 1", "length": "16 ft"}
OAK |= {"thickness": "12 in", "weight": "3000 lb", "price": "700"}
DIGGER = {"name": "Digger", "operating-weight": "10 t", "gauge": "8 ft", "shoe-width": "30 in"}
DIGGER |= {"track-length": "12 ft"}


def area_of(area, *, mat=OAK, machine=DIGGER, **terms):
    areas = [{"name": "Here", "cu": "2000 psf"} | area]
    return matload.bid(yard=[mat], fleet=[machine], areas=areas, **terms).areas[0]


@pytest.mark.parametrize(("feet", "spanning", "sills"), [(16, 4, 1), (20, 5, 2), (36, 9, 3)])
def test_sills_run_the_whole_width_of_both_banks(feet, spanning, sills):
    crossing = {"opening": "4 ft", "sills": "yes", "road-width": f"{feet} ft"}
    assert area_of(crossing).mats == spanning + 2 * sills


def test_spares_are_bought_handled_and_trucked():
    # 15 mats of 3,000 lb fill a truck: 90 laid take six, and the 9 spares a seventh.
    found = area_of(
        {"road-length": "360 ft", "spare": "10 %"}, mat=OAK | {"handling": "20"}, freight="900"
    )
    assert (found.mats, found.truckloads, found.weight) == (99, 7, 99 * 3000)
    assert found.cost == 99 * (700 + 20) + 7 * 900


def test_mats_are_weighed_wet():
    emtek = {"name": "Emtek", "product": "emtek", "length": "16 ft", "thickness": "5.5 in"}
    size = {name: text for name, text in emtek.items() if name != "name"}
    takeoff = matload.takeoff(**size, road_length="400 ft")
    assert takeoff.weight_wet > takeoff.weight_dry
    assert area_of({"road-length": "400 ft"}, mat=emtek).weight == takeoff.weight_wet


def test_a_crawler_has_two_pads_and_an_outrigger_crane_four():
    crawler = {"name": "Crane", "toe-pressure": "10 psi", "shoe-width": "3 ft"}
    crawler |= {"track-length": "20 ft"}
    on_floats = {"name": "Crane", "applied": "5 kip", "float-diameter": "2 ft"}
    pad = {"kind": "crane-pad", "layers": "1"}
    # Five 4 ft mats lie under a 20 ft track, and one under a float.
    assert area_of(pad, machine=crawler).mats == 2 * 5
    assert area_of(pad, machine=on_floats).mats == 4 * 1


def test_an_areas_value_overrides_a_machines():
    found = area_of({"road-length": "40 ft", "wander": "2 ft"}, machine=DIGGER | {"wander": "0 in"})
    assert found.governing.fields["wander"] == "2 ft"


def test_a_machine_passes_over_all_of_a_mat_laid_along_the_road():
    road = {"road-length": "160 ft", "layout": "lengthwise"}
    in_lane, free = (area_of(road, machine=DIGGER | more) for more in ({"wander": "0 in"}, {}))
    assert in_lane.utilization == free.utilization


@pytest.mark.parametrize(("price", "freight"), [("$700", "900 CAD"), ("700 €", "900 EUR")])
def test_a_sign_and_its_code_are_one_currency(price, freight):
    found = area_of({"road-length": "40 ft"}, mat=OAK | {"price": price}, freight=freight)
    assert found.cost == 10 * 700 + 900


def test_sums_in_two_currencies_are_not_added():
    with pytest.raises(matload.InputError, match="currency: mixed-currencies"):
        area_of({"road-length": "40 ft"}, mat=OAK | {"price": "$700"}, freight="900 €")
