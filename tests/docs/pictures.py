"""Takes the manual's pictures of the window: `python -m tests.docs.pictures`."""

import os
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtTest import QTest

from matload.bids.given import site_given
from matload.bids.site import Which
from matload.files.job import with_bid
from matload.files.saved_bid import NO_BID
from matload.gui.shell.launch import open_window
from matload.machines.catalogue import presets
from matload.paper.layout.application import application

IMAGES = Path(__file__).parents[2] / "docs" / "images"
SAMPLES = Path(__file__).parents[1] / "files" / "samples"
CROSSING = [
    {"case": "tracked", **presets()["cat-320"].fields},
    {"support": "crossing"},
    {"length": "24 ft", "thickness": "12 in", "opening": "12 ft", "setback": "2 ft"},
    {"ground": None, "cu": "2000 psf"},
]
PAD = [
    {"product": "timber"},
    {"case": "outrigger"},
    {"length": "6 ft", "thickness": "12 in", "species": "Southern Pine", "grade": "No. 1"},
    {"ground": None, "bearing-limit": "2500 psf", "method": "elastic"},
    {"float-diameter": "24 in", "applied": "90 kip", "crossed": "1 @ 10 ft; 2 @ 10 ft"},
]
SCAFFOLD = [
    {"product": "plank"},
    {"use": "scaffold"},
    {"rules": "quebec", "size": "3x10", "span": "2.4 m", "case": "medium-duty"},
]
GUIDE_CASE = [{"case": "2"}, {"length": "16 ft", "ground": None, "soil": "SGM-3"}]
# Each picture's tab, and the edits that lead to it.
SCENES = {
    "window": ("calculation", []),
    "choose": ("choose", []),
    "crossing": ("calculation", CROSSING),
    "pad": ("calculation", PAD),
    "bid": ("bid", []),
    "scaffold": ("calculation", SCAFFOLD),
    "tables": ("tables", GUIDE_CASE),
}


def take(name, language, units):
    tab, edits = SCENES[name]
    window = open_window(None, language, units)
    window.resize(1366, 720)
    for edit in edits:
        window.document.edit(edit)
    window.document.confirm(*window.document.fields)
    window.document.wait()
    if tab == "bid":
        lists = {which: SAMPLES / f"{which}.csv" for which in Which}
        site = site_given(NO_BID, lists, {"weeks": "14", "freight": "900"}, "en").lists
        site = replace(site, areas=site.areas[:4])
        window.document.change_job(with_bid(window.document.job, site))
    window.tabs.show_panel(tab)
    QTest.qWait(15_000 if name in ("pad", "bid") else 5000)  # for the work in the background
    window.grab().save(str(IMAGES / f"{name}-{language}.png"), quality=0)
    window.document.load(window.document.job, None)
    window.close()


if __name__ == "__main__":
    with TemporaryDirectory() as home:
        os.environ["MATLOAD_HOME"] = home
        application(screen=False)
        for scene in SCENES:
            take(scene, "en", "us")
            take(scene, "fr", "si")
