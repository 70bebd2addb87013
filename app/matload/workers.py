"""The one process pool, which does MatLoad's long work on every core.

The window and the command line switch it on. Without them, as in a user's script, every function
here does its work in the calling process. What goes to a worker, and what comes back, must pickle.
"""

import _thread
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import AbstractContextManager, contextmanager, suppress
from contextvars import ContextVar
from functools import partial
from itertools import count
from multiprocessing import active_children, get_context, parent_process
from threading import Lock, Thread, Timer
from time import perf_counter
from traceback import walk_stack
from types import FrameType
from typing import Any, Generic, TypeVar

from matload.model.notes import InputError
from matload.model.progress import Task, finish

T = TypeVar("T")
R = TypeVar("R")

_POLL_SECONDS = 0.05
# A worker takes about a second to start, so a command that ends sooner than this starts none.
_COMMAND_ALONE_SECONDS = 0.25
_PART_SECONDS = 0.1  # per part: well above a worker call's overhead, yet smooth for a progress bar
_MOST_CORES = 60  # Windows allows a pool 61 workers
_SLOTS = 4096  # each call has a ticket number, which picks its slot in the shared arrays
_BLAS_THREADS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


class Cancelled(BaseException):
    """Unwinds work that is no longer wanted."""


class _Board:
    """Memory that the workers share: which calls are cancelled, and how far each has come."""

    def __init__(self) -> None:
        self.cancelled = get_context("spawn").RawArray("q", _SLOTS)
        self.progress = get_context("spawn").RawArray("d", _SLOTS)


class _Pool:
    """The executor, made at its first use and again after a worker dies.

    With `caller_works`, the calling process takes its share of the work.
    """

    def __init__(self, size: int, *, caller_works: bool) -> None:
        os.environ.update(dict.fromkeys(_BLAS_THREADS, "1"))  # which the workers inherit
        self.size, self.caller_works = size, caller_works
        self.board, self.tickets = _Board(), count(1)
        self._starter = Timer(_COMMAND_ALONE_SECONDS, self._greet)
        self._executor: ProcessPoolExecutor | None = None
        self._lock, self._is_closed = Lock(), False
        self._greetings: list[Call[int]] = []
        self._other_children = set(active_children())

    def room(self, depth: int) -> int:
        """Returns how many calls one piece of work may have under way.

        A caller that also works can submit calls only between its own, so it queues `depth` calls
        for each worker.
        """
        if not self.caller_works:
            return cores()
        return self.size * depth if self.has_started() else 0

    def has_started(self) -> bool:
        """Returns whether a worker has answered. The first call sets a timer that starts them."""
        if self._starter.ident is None:
            self._starter.start()
        return any(each.future.done() for each in self._greetings)

    def _greet(self) -> None:
        """Starts the workers, by giving each a trivial call."""
        self._greetings = [Call(self, os.getpid) for _ in range(self.size)]

    def submit(self, ticket: int, function: Callable[[], T]) -> Future[T]:
        with self._lock:
            if self._is_closed:
                raise Cancelled
            if self._executor:
                with suppress(BrokenExecutor), _ctrl_c_held():
                    return self._executor.submit(_run_in_worker, ticket, function)
            self._executor = ProcessPoolExecutor(
                self.size, get_context("spawn"), _start_worker, (self.board,)
            )
            with _ctrl_c_held():
                return self._executor.submit(_run_in_worker, ticket, function)

    def close(self) -> None:
        self._starter.cancel()
        if self._starter.is_alive():
            self._starter.join()
        with self._lock:
            self._is_closed = True
        if self._executor:
            self.board.cancelled[0] = -1
            if self._greetings and not self.has_started():  # a command does not wait for them
                for worker in set(active_children()) - self._other_children:
                    worker.terminate()
            self._executor.shutdown(cancel_futures=True)


_pool: _Pool | None = None


def cores() -> int:
    """Returns the number of processor cores that this process may use."""
    allowed = getattr(os, "sched_getaffinity", None)
    return min(len(allowed(0)) if allowed else os.cpu_count() or 1, _MOST_CORES)


def used_by_window() -> AbstractContextManager[None]:
    """Sends all long work to workers. A spare one keeps an edit from waiting behind a bid."""
    return _using(_Pool(cores() + 1, caller_works=False))


def used_by_command() -> AbstractContextManager[None]:
    """Shares long work between this process and a worker for each other core."""
    return _using(_Pool(cores() - 1, caller_works=True) if cores() > 1 else None)


@contextmanager
def _using(pool: _Pool | None) -> Iterator[None]:
    global _pool
    before, _pool = _pool, pool
    try:
        yield
    finally:
        _pool = before
        if pool:
            pool.close()


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    """Blocks Ctrl+C, so that a worker started meanwhile ignores it and prints no traceback."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class Cancellation:
    """Lets one thread stop the work that another runs, along with its calls to workers."""

    def __init__(self) -> None:
        self.is_set = False
        self.calls: set[Call[Any]] = set()

    def run(self, function: Callable[[], object]) -> None:
        """Runs `function` until it ends or is cancelled."""
        _cancellation.set(self)
        with suppress(Cancelled):
            function()

    def cancel(self) -> None:
        self.is_set = True
        for call in list(self.calls):
            call.cancel()


_cancellation: ContextVar[Cancellation | None] = ContextVar("cancellation", default=None)


def stop_if_cancelled() -> None:
    """Raises Cancelled if the work that this thread or worker is doing has been cancelled."""
    if _is_ticket_cancelled() or ((cancellation := _cancellation.get()) and cancellation.is_set):
        raise Cancelled


class Call(Generic[T]):
    """One call of a function in a worker. It is made once more if its worker dies."""

    def __init__(self, pool: _Pool, function: Callable[[], T]) -> None:
        stop_if_cancelled()
        self._pool, self._function, self._ticket = pool, function, next(pool.tickets)
        self._slot = _slot_of(self._ticket)
        pool.board.progress[self._slot] = 0.0
        self.future = self._submit()
        if cancellation := _cancellation.get():
            cancellation.calls.add(self)
            self.future.add_done_callback(lambda _: cancellation.calls.discard(self))

    def _submit(self) -> Future[T]:
        try:
            return self._pool.submit(self._ticket, self._function)
        except (OSError, NotImplementedError, BrokenExecutor):  # the system starts no process
            failed = Future[T]()
            failed.set_exception(BrokenExecutor())
            return failed

    def cancel(self) -> None:
        self._pool.board.cancelled[self._slot] = self._ticket

    def outcome(self) -> Task[T]:
        """Waits for the value. After two lost workers, this process makes the call itself."""
        try:
            for is_retry in (False, True):
                if is_retry:
                    self.future = self._submit()
                while not wait([self.future], _POLL_SECONDS).done:
                    stop_if_cancelled()
                    yield self._pool.board.progress[self._slot] or None
                stop_if_cancelled()
                if self.future.cancelled():
                    raise Cancelled
                with suppress(BrokenExecutor):
                    return self.future.result()
            return self._function()
        finally:
            self.cancel()

    def result(self) -> T:
        return finish(self.outcome())


def in_worker(function: Callable[[], T]) -> T:
    """Returns `function()`: from a worker for the window, and from this process otherwise."""
    if _pool is None or _pool.caller_works:
        return function()
    return Call(_pool, function).result()


def task_in_worker(make_task: Callable[[], Task[T]]) -> Task[T]:
    """Runs the task that `make_task` returns where `in_worker` would, and relays its progress."""
    if _pool is None or _pool.caller_works:
        return (yield from make_task())
    return (yield from Call(_pool, partial(_finish_with_progress, make_task)).outcome())


def on_every_core(
    function: Callable[[Sequence[T]], Iterable[R]], items: Sequence[T], most_together: int = 500
) -> Iterator[R]:
    """Yields the same as `function(items)`, in order, by giving each core a part at a time.

    `function` yields one value for each item. A part holds up to `most_together` items.
    """
    if (pool := _pool) is None:
        yield from function(items)
        return
    begun: deque[Call[_Part[R]] | _Part[R]] = deque()
    start, size = 0, 1

    def next_part() -> Callable[[], _Part[R]]:
        nonlocal start
        # Parts shrink toward the end, so that the cores finish together.
        part = items[start : start + min(size, (len(items) - start) // (4 * cores()) or 1)]
        start += len(part)
        return partial(_Part, function, part)

    try:
        while begun or start < len(items):
            busy = [x.future for x in begun if isinstance(x, Call) and not x.future.done()]
            is_left = start < len(items)
            depth = 2 if len(items) - start > cores() else 1
            if is_left and len(busy) < pool.room(depth):
                begun.append(Call(pool, next_part()))
            elif is_left and pool.caller_works and (not begun or _is_busy(begun[0])):
                begun.append(part := next_part()())
                size = min(part.next_size, most_together)
            elif is_left and _is_busy(begun[0]):
                wait(busy, _POLL_SECONDS, FIRST_COMPLETED)
                stop_if_cancelled()
            else:
                first = begun.popleft()
                part = first.result() if isinstance(first, Call) else first
                size = min(part.next_size, most_together)
                yield from part.values
                if part.error:
                    raise part.error
    finally:
        for each in begun:
            if isinstance(each, Call):
                each.cancel()


def map_on_every_core(
    function: Callable[[T], R], items: Sequence[T], most_together: int = 500
) -> Iterator[R]:
    """Yields the same as `map(function, items)`, with every core at work."""
    return on_every_core(partial(map, function), items, most_together)


class _Part(Generic[R]):
    """The values computed for one part of the items, and any InputError that stopped it early.

    `next_size` is the number of items that should take about _PART_SECONDS.
    """

    def __init__(self, function: Callable[[Sequence[T]], Iterable[R]], items: Sequence[T]) -> None:
        self.values: list[R] = []
        self.error: InputError | None = None
        began = perf_counter()
        try:
            self.values.extend(function(items))
        except InputError as error:
            self.error = error
        growth = min(_PART_SECONDS / max(perf_counter() - began, 1e-6), 4)
        self.next_size = max(round(len(items) * growth), 1)


class LookAhead:
    """Lets a search that takes one step at a time use every core, with the same answer.

    Spare cores make the calls that `guess` expects the search to need next. Each call must be
    hashable and have no side effect. Only the window guesses: on the command line, guessing made
    a pad search a third slower.
    """

    def __init__(self, guess: Callable[[], Callable[[], Any] | None]) -> None:
        self._guess = guess
        self._begun: dict[Callable[[], Any], Call[Any]] = {}
        self._busy: list[Call[Any]] = []

    def value_of(self, function: Callable[[], T]) -> T:
        """Returns `function()`, which may have been called already."""
        if (pool := _pool) is None or pool.caller_works:
            return function()
        if function not in self._begun:
            self._begin(pool, function)
        call: Call[T] = self._begun.pop(function)
        self.keep_busy(function)
        return call.result()

    def forget(self) -> None:
        """Drops the guesses that were not needed."""
        for call in self._busy:
            call.cancel()
        self._begun, self._busy = {}, []

    def keep_busy(self, wanted: Callable[[], Any] | None = None) -> None:
        """Submits guesses until the workers' queues are full. `wanted` is never submitted."""
        self._busy = [each for each in self._busy if not each.future.done()]
        while (
            (pool := _pool)
            and not pool.caller_works
            and len(self._busy) < cores()
            and (function := self._new_guess(wanted))
        ):
            self._begin(pool, function)

    def _begin(self, pool: _Pool, function: Callable[[], Any]) -> None:
        self._begun[function] = Call(pool, function)
        self._busy.append(self._begun[function])

    def _new_guess(self, wanted: Callable[[], Any] | None) -> Callable[[], Any] | None:
        guesses = iter(self._guess, None)
        return next((x for x in guesses if x != wanted and x not in self._begun), None)


def _is_busy(part: Call[_Part[R]] | _Part[R]) -> bool:
    return isinstance(part, Call) and not part.future.done()


def _slot_of(ticket: int) -> int:
    """Slot 0 is kept for cancelling every call at once."""
    return 1 + ticket % (_SLOTS - 1)


# The rest runs in a worker.

_board: _Board | None = None
_ticket = 0  # of the call under way


def _start_worker(board: _Board) -> None:
    global _board
    _board = board
    signal.signal(signal.SIGINT, _interrupt)
    Thread(target=_watch_parent, daemon=True).start()


def _watch_parent() -> None:
    """Interrupts a call once it is cancelled, and ends the worker if its parent is killed."""
    parent = parent_process()
    while parent and parent.is_alive():
        parent.join(_POLL_SECONDS)
        if _is_ticket_cancelled():
            _thread.interrupt_main()
    os._exit(1)


def _interrupt(_signal: int, frame: FrameType | None) -> None:
    """Raises Cancelled in a cancelled call, but never in an import, which would stay half done."""
    for each, _ in walk_stack(frame):
        if each.f_code.co_name == "<module>":
            return
        if each.f_code is _run_in_worker.__code__:
            stop_if_cancelled()


def _is_ticket_cancelled() -> bool:
    if not (_board and _ticket):
        return False
    return bool(_board.cancelled[0] or _board.cancelled[_slot_of(_ticket)] == _ticket)


def _run_in_worker(ticket: int, function: Callable[[], T]) -> T:
    global _ticket
    _ticket = ticket
    try:
        stop_if_cancelled()
        return function()
    finally:
        _ticket = 0


def _finish_with_progress(make_task: Callable[[], Task[T]]) -> T:
    return finish(make_task(), _show_progress)


def _show_progress(share: float) -> None:
    if _board:
        _board.progress[_slot_of(_ticket)] = share
