"""Long work as a generator, so that the window can show its progress and cancel it."""

from collections.abc import Callable, Generator
from contextlib import closing
from typing import TypeAlias, TypeVar

T = TypeVar("T")
# Yields the share that is done, or None if that is not known, and returns what it made.
Task: TypeAlias = Generator[float | None, None, T]


def finish(task: Task[T], show: Callable[[float], object] | None = None) -> T:
    """Runs a task to its end and returns what it made. `show` gets each share that it yields."""
    with closing(task):
        while True:
            try:
                share = next(task)
            except StopIteration as stop:
                made: T = stop.value
                return made
            if show and share is not None:
                show(share)


def one_step(call: Callable[[], T]) -> Task[T]:
    """Makes a task of a call that cannot tell how far it has come."""
    yield None
    return call()


def part_of(task: Task[T], start: float, end: float) -> Task[T]:
    """Runs a task as one stage of a longer one, whose progress goes from `start` to `end`."""
    with closing(task):
        while True:
            try:
                share = next(task)
            except StopIteration as stop:
                made: T = stop.value
                return made
            yield None if share is None else start + share * (end - start)
