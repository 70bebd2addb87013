"""Long work as a generator, so that the window can show its progress and cancel it."""

from collections.abc import Callable, Generator
from contextlib import closing
from typing import TypeAlias, TypeVar

from matload.model.pausing import pause_point

T = TypeVar("T")
# Yields the share that is done, or None if that is not known, and returns what it made.
Task: TypeAlias = Generator[float | None, None, T]


def finish(task: Task[T]) -> T:
    with closing(task):
        while True:
            try:
                next(task)
            except StopIteration as stop:
                made: T = stop.value
                return made
            pause_point()


def one_step(call: Callable[[], T]) -> Task[T]:
    """For a call that cannot tell how far it has come."""
    yield None
    return call()


def part_of(task: Task[T], start: float, end: float) -> Task[T]:
    """As one stage of a longer task, whose progress it takes from `start` to `end`."""
    with closing(task):
        while True:
            try:
                share = next(task)
            except StopIteration as stop:
                made: T = stop.value
                return made
            yield None if share is None else start + share * (end - start)
