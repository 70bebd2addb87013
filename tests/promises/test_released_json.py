"""What each release printed: its keys stay, and a number moves only where it was corrected.

The stored answers are a record of a promise, not of what is right, and are never rewritten.
"""

import json
import re
from pathlib import Path

import pytest

from tests.promises.corrections import CORRECTIONS_SINCE, released_defaults
from tests.promises.flat import flattened, printed

RELEASED = {
    f"{release}-{number}": json.loads(line) | {"release": release}
    for release in CORRECTIONS_SINCE
    for number, line in enumerate(
        Path(__file__).with_name(f"release-{release}.jsonl").read_text("utf-8").splitlines(), 1
    )
}
# Where a peak lies is ill-defined on a flat curve, and a symmetric case has two such places.
_PLACES = (".at", "worst_position", "worst_slew")
_CAUTION = ["pass", "partial", "fail"]


def is_same(old, new):
    if isinstance(old, list) and isinstance(new, list):
        return old[1] == new[1] and is_same(old[0], new[0])
    if isinstance(old, float) and isinstance(new, float | int):
        return new == pytest.approx(old, rel=2e-4, abs=1e-6)
    return old == new


def printed_now(released, folder):
    files = {name: folder / f"{name}.csv" for name in released.get("lists", ())}
    for name, file in files.items():
        file.write_text(released["lists"][name], encoding="utf-8")
    flags = released_defaults(released["fields"], released["json"]) | released["fields"]
    flags |= {name: str(file) for name, file in files.items()}
    return flattened(printed(released["command"], flags))


def _without_place(key):
    """Choose prints a list, whose keys start with a place in it."""
    return re.sub(r"^\d+\.", "", key)


@pytest.mark.parametrize("released", RELEASED.values(), ids=RELEASED)
def test_a_released_answer_stands_unless_it_was_corrected(released, tmp_path):
    old, new = released["json"], printed_now(released, tmp_path)
    corrections = [
        each
        for each in CORRECTIONS_SINCE[released["release"]].values()
        if each.covers(released["fields"], old)
    ]
    may_move = tuple(key for each in corrections for key in each.keys)
    patterns = [pattern for each in corrections for pattern in each.no_longer_apply]
    may_go = {key for key in old for each in patterns if re.search(f"{each}$", key)} - new.keys()
    # A limit that was not checked, and so was null, may be checked now.
    lost = [key for key in old if key not in new and old[key] is not None]
    assert [key for key in lost if key not in may_go] == []
    moved = [
        key
        for key, value in old.items()
        if key not in may_go
        and not key.endswith(("notes", *_PLACES))
        and not is_same(value, new.get(key, "an object"))
    ]
    assert [key for key in moved if not _without_place(key).startswith(may_move)] == []
    if not any(each.may_rise for each in corrections):
        if "allowable" in moved:
            assert new["allowable"][0] < old["allowable"][0]
        if "verdict" in moved:
            assert _CAUTION.index(new["verdict"]) > _CAUTION.index(old["verdict"])
