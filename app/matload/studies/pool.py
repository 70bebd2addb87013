"""Long lists of like work, shared among the processor's cores."""

import os
import signal
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from threading import Thread
from time import process_time
from typing import TypeAlias, TypeVar

T = TypeVar("T")
R = TypeVar("R")
# Makes one thing of each item. It, the items and what it makes must all pickle.
Job: TypeAlias = Callable[[Sequence[T]], Iterator[R]]

# Work starts in this process, to learn its pace.
_TRIAL_SECONDS = 0.1
# Others take several times as long to start, and are worth it if this many times as much is left.
_WORTH_SHARING = 12
# Times what the trial did. What the items of a part share is sent back once.
_LARGEST_PART = 5
_MOST_PROCESSES = 8
# Parts handed to each other process, so that it has work while this one is busy with its own.
_AHEAD = 2


def shared_out(job: Job[T, R], items: Sequence[T]) -> Iterator[R]:
    """The same as `job(items)`, in order. If the other processes fail, this one goes on."""
    done, begun, processes = 0, process_time(), min(_cores(), _MOST_PROCESSES)
    for made in job(items):
        yield made
        done += 1
        if process_time() - begun >= _TRIAL_SECONDS:
            break
    if processes > 1 and len(items) - done > _WORTH_SHARING * done:
        parts = list(_parts(items, done, processes))
        for made in _in_pool(job, parts, processes - 1):
            yield made
            done += 1
    yield from job(items[done:])


def _parts(items: Sequence[T], tried: int, processes: int) -> Iterator[Sequence[T]]:
    """They shrink toward the end, so that the processes finish together."""
    start = tried
    while left := len(items) - start:
        size = min(left, _LARGEST_PART * tried, max(left // (4 * processes), tried // 2, 1))
        yield items[start : start + size]
        start += size


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


def _in_pool(job: Job[T, R], parts: list[Sequence[T]], others: int) -> Iterator[R]:
    """This process takes a part whenever it would otherwise wait, as while the others start.

    Ends early if the system will not start a process, or stops one.
    """
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
    from multiprocessing import get_context

    with suppress(BrokenExecutor, NotImplementedError, OSError):
        pool = ProcessPoolExecutor(others, get_context("spawn"), _follow_parent)
        left, begun = deque(parts), deque[Future[list[R]]]()
        try:
            while left or begun:
                while left and sum(not each.done() for each in begun) < _AHEAD * others:
                    begun.append(pool.submit(_whole, job, left.popleft()))
                if left and not begun[0].done():
                    begun.append(Future())
                    begun[-1].set_result(_whole(job, left.popleft()))
                else:
                    yield from begun.popleft().result()
        finally:
            pool.shutdown(cancel_futures=True)


def _whole(job: Job[T, R], items: Sequence[T]) -> list[R]:
    return list(job(items))


def _follow_parent() -> None:
    """End quietly on Ctrl+C, and at once if the parent is killed."""
    from multiprocessing import parent_process

    def outlive_nobody() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_DFL)
    Thread(target=outlive_nobody, daemon=True).start()
