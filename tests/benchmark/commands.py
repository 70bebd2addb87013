"""Whole processes, from launch to exit: the window's start, and long work on one core and two."""

import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from matload.fields.changes.starters import FIRST_CASE
from matload.files.job import Job, SavedCase, with_bid
from matload.files.saved_bid import BidLists
from matload.jobs.job_file import save_job
from tests.benchmark.measuring import Row, medians, ratio_row, sized

# Both windows leave as soon as they have been painted.
LEAVING = """
import os
from PySide6.QtWidgets import QApplication
def leave(*_):
    QApplication.processEvents()
    QApplication.processEvents()
    os._exit(0)
QApplication.exec = leave
"""
OUR_WINDOW = f"""{LEAVING}
from matload.cli.main import main
main([])
os._exit(1)
"""
BARE_WINDOW = f"""{LEAVING}
import numpy, pyqtgraph
application = QApplication([])
window = pyqtgraph.GraphicsLayoutWidget(size=(1100, 752))
for row in range(4):
    window.addPlot(row=row, col=0).plot(numpy.sin(numpy.linspace(0, 6, 240)))
window.show()
application.exec()
"""
TRACKS = {"gauge": "8 ft", "shoe-width": "30 in", "track-length": "12 ft"}
LEAST_GAIN = 1.6


def python(*words, cores=None):
    """Runs it to its end. With `cores`, it and its workers may use only that many."""
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    subprocess.run(
        [sys.executable, *words],
        stdout=subprocess.DEVNULL,
        check=True,
        preexec_fn=partial(os.sched_setaffinity, 0, allowed),
    )


matload = partial(python, "-m", "matload")


def flags(fields):
    """A value with commas repeats its flag."""
    pairs = ((f"--{name}", each) for name, text in fields.items() for each in text.split(", "))
    return [word for pair in pairs for word in pair]


def start():
    ours, bare = medians([partial(python, "-c", each) for each in (OUR_WINDOW, BARE_WINDOW)], 5)
    yield ratio_row("From launch to the painted window", ours, bare, 2.5)


def between(low, high, count):
    return [low + (high - low) * (n + 0.5) / count for n in range(count)]


def bid_lists(machines, mats, areas):
    """Every row differs, so that no rating serves twice. Each list spans the same range."""
    oak = {"species": "Mixed Oak", "grade": "No. 2", "length": "16 ft"}
    return BidLists(
        tuple(
            {"name": f"{t:.3f} t", "operating-weight": f"{t:.3f} t", **TRACKS}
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


def gain_row(what, *words):
    one, two = medians([partial(matload, *words, cores=count) for count in (1, 2)], 1)
    measured = f"{one / two:.2f} times as fast: {two:.1f} s against {one:.1f} s"
    return Row(what, measured, f"at least {LEAST_GAIN} times", one / two >= LEAST_GAIN)


def cores():
    if len(os.sched_getaffinity(0)) < 2:
        yield Row("Two cores against one", "this computer has one core")
        return
    size = sized((20, 24, 12), (1, 4, 1))
    with TemporaryDirectory() as folder:
        job = Path(folder, "bid.matload")
        save_job(with_bid(Job((SavedCase(FIRST_CASE),)), bid_lists(*size)), job)
        yield gain_row("A bid of {} machines × {} mats × {} areas".format(*size), "bid", job)

    lengths = sized(range(14, 28), [16])
    sweep = {
        "product": "emtek",
        "length": ", ".join(f"{feet} ft" for feet in lengths),
        "thickness": "2.75 in, 3.5 in, 4.5 in, 5.5 in, 6.5 in, 7.5 in",
        "soil": "SGM-1, SGM-3, SGM-5",
        "machine-weight": "36 t",
        "eccentricity": "30 in",
    }
    what = f"A table of {18 * len(lengths)} cells for a working excavator"
    yield gain_row(what, "table", *flags(sweep | TRACKS))

    load = sized("142 kip", "10 kip")
    outrigger = {
        "case": "outrigger",
        "applied": load,
        "load-length": "24 in",
        "contact-width": "24 in",
        "bearing-limit": "2500 psf",
        "timber": "yes",
    }
    yield gain_row(f"A pad search for {load} on a 24 in float", "choose", *flags(outrigger))
