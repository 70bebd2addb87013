"""Sizing a pad, against the first release's Choose. Each run is a fresh process."""

import subprocess
import sys
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from zipfile import ZipFile

from matload.studies.choice.selection import read_candidates
from tests.benchmark.measuring import Row
from tests.benchmark.released import RELEASE, ROOT, seconds

LOADS = {
    "142 kip on a 24 in float": {
        "case": "outrigger",
        "applied": "142000 lb",
        "load-length": "24 in",
        "contact-width": "24 in",
        "bearing-limit": "2500 psf",
    },
    "a crawler at 68 psi": {
        "case": "crawler",
        "toe-pressure": "68 psi",
        "heel-pressure": "5 psi",
        "shoe-width": "48 in",
        "track-length": "26 ft",
        "bearing-limit": "3000 psf",
    },
}


def sizing(*arguments):
    command = [sys.executable, "-m", "tests.benchmark.pads", *arguments]
    return float(subprocess.check_output(command, cwd=ROOT))


def pad():
    archive = subprocess.run(
        ["git", "archive", "--format=zip", RELEASE], cwd=ROOT, capture_output=True, check=False
    )
    if archive.returncode:
        return [Row(f"Sizing a pad, against {RELEASE}", "not in this clone")]
    rows = []
    with TemporaryDirectory() as folder:
        ZipFile(BytesIO(archive.stdout)).extractall(folder)
        for what in LOADS:
            runs = [(sizing(what), seconds(Path(folder).resolve(), "choose")[0]) for _ in range(3)]
            first, then = map(min, zip(*runs, strict=True))
            whole = sizing(what, "whole")
            measured = f"{first:.2f} s against {then:.2f} s; the whole search, {whole:.1f} s"
            target = f"before {RELEASE} ends Choose for a working machine"
            rows.append(Row(f"The first pad for {what}", measured, target, first < then))
    return rows


if __name__ == "__main__":
    begun = perf_counter()  # importing SciPy counts
    found = read_candidates(LOADS[sys.argv[1]] | {"timber": "yes"})
    assert next(found).result.passes
    if "whole" in sys.argv:
        list(found)
    print(perf_counter() - begun)
