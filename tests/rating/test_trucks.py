"""Trucks, against the same wheels typed as loads and moved 3 in at a time."""

import pytest

from matload.fields.cases import read_case
from matload.model.notes import InputError
from matload.rating.rate import rate

MAT = {"product": "emtek", "length": "16 ft", "thickness": "5.5 in", "published-cap": "no"}
SOIL = MAT | {"soil": "SGM-5"}


def axles_of(text):
    return [tuple(axle) for axle in read_case(SOIL | {"axles": text}).loading.axles]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("34 kip tandem @ 14 ft", [(17e3, 168), (17e3, 216)]),
        ("Tandem 34 kip at 14 ft", [(17e3, 168), (17e3, 216)]),
        ("34 kip @ 14 ft tandem", [(17e3, 168), (17e3, 216)]),
        ("34 kip tandem axle 54 in apart @ 14 ft", [(17e3, 168), (17e3, 222)]),
        ("42,000 lb tridem (5 ft) @ 14 ft", [(14e3, 168), (14e3, 228), (14e3, 288)]),
    ],
)
def test_groups_of_axles(text, expected):
    assert axles_of(f"12 kip @ 0 ft; {text}") == [(12e3, 0), *expected]


@pytest.mark.parametrize("text", ["34 kip tandem", "tandem", "34 kip tandem 2 in @ 1 ft"])
def test_a_group_that_cannot_be_read(text):
    with pytest.raises(InputError, match="axles"):
        axles_of(text)


@pytest.mark.parametrize(
    ("truck", "sharing", "on_one_mat"),
    [("HS20", "none", 32), ("HS20", "mat", 32), ("SU4", "none", 17), ("SU4", "mat", 17)],
)
def test_across_the_heaviest_axle_or_group_governs(truck, sharing, on_one_mat):
    # A tandem's footprints are 48 in apart, so 48 in of mat holds one footprint's length in all.
    wheels = {"gauge": "72 in", "load-length": "20 in", "contact-width": "10 in"}
    fields = SOIL | wheels | {"sharing": sharing}
    axle = rate(read_case(fields | {"axle-load": f"{on_one_mat} kip"}))
    assert rate(read_case(fields | {"truck": truck})).utilization == pytest.approx(axle.utilization)


@pytest.mark.parametrize(
    "support", [SOIL, MAT | {"span": "16 ft"}, MAT | {"span": "8 ft", "spans": "2"}]
)
@pytest.mark.parametrize(
    "truck", [{"truck": "SU4"}, {"axles": "9 kip @ 0 ft; 36 kip tridem @ 9 ft"}]
)
def test_lengthwise_no_place_is_worse_than_the_one_found(support, truck):
    result = rate(read_case(support | truck | {"layout": "lengthwise"}))
    axles, moments = result.case.loading.axles, []
    # The sharpest peaks are where a wheel is just on, or all but off, at an end.
    corners = [x + end for _, x in axles for end in (-2.9, 5, 187, 194.9)]
    for front in (*range(0, 192 + round(axles[-1].distance), 3), *corners):
        spots = [(load, max(front - x - 5, 0), min(front - x + 5, 192)) for load, x in axles]
        loads = [
            f"{load / 20 * (b - a)} lb @ {a} in .. {b} in" for load, a, b in spots if b > a + 2
        ]
        fields = {"loads": "; ".join(loads), "contact-width": "20 in", "self-weight": "yes"}
        if loads and (response := rate(read_case(support | fields)).response):
            moments.append(response.moment)
    assert max(moments) * (1 - 1e-3) <= result.response.moment <= max(moments) * 1.02
