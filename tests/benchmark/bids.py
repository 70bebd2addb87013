"""A bid's time against machines × mats × areas, and after an edit."""

from dataclasses import replace
from functools import partial

from matload.bid.bidding import whole_bid
from matload.bid.ratings import BidRatings
from matload.bid.site import read_site
from matload.files.saved_bid import BidLists
from tests.benchmark.measuring import Row, medians, seconds

USUAL = (6, 12, 4)
TEN_TIMES = ((60, 12, 4), (6, 120, 4), (6, 12, 40), (12, 30, 8))
# Ten times the size may take this many times as long.
MOST = 12


def between(low, high, count):
    return [low + (high - low) * (n + 0.5) / count for n in range(count)]


def lists_of(machines, mats, areas):
    """Every row differs, so that no rating serves twice. Each list spans the same range."""
    tracks = {"gauge": "8 ft", "shoe-width": "30 in", "track-length": "12 ft"}
    oak = {"species": "Mixed Oak", "grade": "No. 2", "length": "16 ft"}
    return BidLists(
        tuple(
            {"name": f"{t:.3f} t", "operating-weight": f"{t:.3f} t", **tracks}
            for t in between(10, 60, machines)
        ),
        tuple(
            {"name": f"{cu:.0f}", "road-length": "400 ft", "cu": f"{cu:.0f} psf"}
            for cu in between(500, 1100, areas)
        ),
        tuple(
            {"name": f"{d:.3f}", "thickness": f"{d:.3f} in", "rent": f"{3 * d:.2f}", **oak}
            for d in between(3, 12, mats)
        ),
        {"weeks": "14"},
    )


def rated(lists, ratings=None):
    ratings = ratings or BidRatings()
    assert whole_bid(read_site(lists), ratings).is_complete
    return ratings


def named(size):
    return "A bid of {} machines × {} mats × {} areas".format(*size)


def bid():
    usual = lists_of(*USUAL)
    kept = rated(usual)
    first = kept.rated
    sizes = [usual, *(lists_of(*size) for size in TEN_TIMES)]
    base, *larger = medians([partial(rated, each) for each in sizes], 3)
    rows = [Row(named(USUAL), f"{base:.2f} s, {first} ratings")]
    for size, time in zip(TEN_TIMES, larger, strict=True):
        measured = f"{time / base:.1f} times as long: {time:.1f} s"
        rows.append(Row(named(size), measured, f"at most {MOST} times", time / base <= MOST))
    edited = replace(usual, areas=({**usual.areas[0], "cu": "640 psf"}, *usual.areas[1:]))
    share = seconds(partial(rated, edited, kept)) / base
    measured = f"{share:.0%} of the time, {kept.rated - first} ratings"
    return [
        *rows,
        Row("That first bid, after one area's ground changes", measured, "under half", share < 0.5),
    ]
