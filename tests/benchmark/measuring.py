"""Timing, memory, and the rows of a table of results."""

import os
import re
from importlib import import_module
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import NamedTuple


class Row(NamedTuple):
    """`met` is None where there is no target, or nothing could be measured."""

    what: str
    measured: str
    target: str = ""
    met: bool | None = None


def rows_of(module, part):
    return list(getattr(import_module(f"tests.benchmark.{module}"), part)())


def sized(full, smoke):
    """The count for a real run, or the tiny one for `--smoke`."""
    return smoke if os.environ.get("BENCHMARK_SMOKE") else full


def seconds(action):
    start = perf_counter()
    action()
    return perf_counter() - start


def medians(actions, rounds):
    """The median seconds of each action. They take turns, so that a busy moment slows all alike."""
    times = [[seconds(action) for action in actions] for _ in range(sized(rounds, 1))]
    return [median(column) for column in zip(*times, strict=True)]


def percentile(values, share):
    return sorted(values)[round(share * (len(values) - 1))]


def ratio_row(what, ours, theirs, most, remark=""):
    """Our seconds against a yardstick's, which they may exceed `most` times."""
    both = f"{1000 * ours:,.0f} ms against {1000 * theirs:,.0f} ms"
    measured = f"{ours / theirs:.2f} times: {both}{remark}"
    return Row(what, measured, f"at most {most} times", bool(ours <= most * theirs))


def peak_megabytes(pid="self"):
    """The peak resident memory of a running process."""
    kilobytes = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[1]
    return int(kilobytes) * 1024 / 1e6
