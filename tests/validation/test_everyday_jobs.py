"""Everyday jobs on oak, against a separate prototype of the rules for width, ground and banks."""

import pytest

import matload
from tests.validation.comparison import Comparison

OAK = {"product": "timber", "species": "Mixed Oak", "grade": "No. 2", "density": "50 pcf"}
WHEELS = {"case": "wheeled", "gauge": "72 in", "load_length": "20 in", "contact_width": "10 in"}


def mat(feet, inches, **more):
    return OAK | {"length": f"{feet} ft", "width": "48 in", "thickness": f"{inches} in"} | more


def axle(kip):
    return WHEELS | {"axle_load": f"{kip} kip", "wander": "12 in"}


def excavator(kg, gauge, shoe, track, wander="12 in"):
    sizes = {"gauge": f"{gauge} mm", "shoe_width": f"{shoe} mm", "track_length": f"{track} mm"}
    return {"case": "tracked", "machine_weight": f"{kg} kg", "wander": wander} | sizes


def cat_320_over(opening, depth, slope, cu):
    ditch = {"opening": f"{opening} ft", "depth": f"{depth} ft", "bank_slope": slope}
    machine = excavator(22_600, 2380, 790, 3650, wander=None)
    return mat(20, 12, grade="No. 1", cu=f"{cu} psf") | ditch | machine


# Each job, its fields, and the prototype's utilization in percent.
JOBS = [
    *(
        (f"17 kip axle on 16 ft × 8 in; cu = {cu} psf", mat(16, 8, cu=f"{cu} psf") | axle(17), used)
        for cu, used in ((500, 46), (250, 90), (125, 190))
    ),
    ("26 kip axle on 20 ft × 12 in; cu = 250 psf", mat(20, 12, cu="250 psf") | axle(26), 84),
    (
        "30 t excavator on 20 ft × 8 in; cu = 125 psf",
        mat(20, 8, cu="125 psf") | excavator(30_000, 2440, 700, 3800),
        98,
    ),
    (
        "36 t excavator anywhere on 16 ft × 8 in; cu = 250 psf",
        mat(16, 8, cu="250 psf") | excavator(35_751, 2590, 850, 4030, wander="any"),
        83,
    ),
    (
        "48 kip on an 18 in round float, on 10 ft × 12 in; 2,000 psf allowed, on springs",
        mat(10, 12, bearing_limit="2000 psf", method="elastic")
        | {"case": "outrigger", "float_diameter": "18 in", "applied": "48 kip"},
        89,
    ),
    (
        "20 kN at the middle of a mudsill 850 × 250 × 100 mm; 100 kPa allowed",
        OAK
        | {"length": "850 mm", "width": "250 mm", "thickness": "100 mm", "bearing_limit": "100 kPa"}
        | {"product": "plank", "case": "point", "applied": "20 kN"},
        95,
    ),
    (
        "Cat 320 on 20 ft × 12 in over 9 ft, 3 ft deep at 1 : 1; cu = 750 psf",
        cat_320_over(9, 3, "1:1", 750),
        90,
    ),
    (
        "The same over 9 ft, 4 ft deep and vertical; cu = 1,000 psf",
        cat_320_over(9, 4, "vertical", 1000),
        130,
    ),
    (
        "The same over 8 ft, 8 ft deep and vertical; cu = 500 psf",
        cat_320_over(8, 8, "vertical", 500),
        479,
    ),
]


def comparison(what, fields, percent):
    return Comparison(what, percent, 100 * matload.calculate(**fields).utilization)


@pytest.mark.parametrize("job", JOBS, ids=[what for what, *_ in JOBS])
def test_a_job_is_within_two_points_of_the_prototype(job):
    _, expected, found = comparison(*job)
    assert found == pytest.approx(expected, abs=2)
