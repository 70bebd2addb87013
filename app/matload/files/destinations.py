"""Keeps an output file from overwriting an input file or another output."""

import os
import sys
from collections.abc import Iterable
from itertools import combinations, product
from pathlib import Path

from matload.model.notes import refusal


def is_same_file(one: Path, other: Path) -> bool:
    """Whether two paths lead to one file, through any links, even if it does not exist yet."""
    first, second = map(os.path.realpath, (one, other))
    try:
        return Path(first).samefile(second)
    except OSError:
        # The usual disks of Windows and macOS take no notice of capitals.
        return first == second if sys.platform == "linux" else first.lower() == second.lower()


def check_destinations(
    outputs: Iterable[str | Path | None],
    inputs: Iterable[str | Path | None],
    code: str = "would-replace-input",
) -> None:
    """Raises InputError if an output is also an input, or if two outputs are one file.

    `code` is the problem's code in the first case. A path of None is ignored.
    """
    written, read = ([Path(each) for each in paths if each] for paths in (outputs, inputs))
    for output, source in product(written, read):
        if is_same_file(output, source):
            raise refusal("", code, file=output.name)
    for first, second in combinations(written, 2):
        if is_same_file(first, second):
            raise refusal("", "one-file-for-two-outputs", file=second.name)
