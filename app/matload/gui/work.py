"""Long work, done off the window's thread between the window's own events."""

from collections import deque
from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from matload.gui.turns import TurnTaker
from matload.model.notes import InputError
from matload.model.pausing import pause_point

_TURN_SECONDS = 0.004
_PAUSE_MS = 50
T = TypeVar("T")


def raise_again(error: InputError) -> None:
    raise error


def _collect(items: Iterable[T], arrived: deque[T]) -> None:
    try:
        for item in items:
            arrived.append(item)
            pause_point()
    finally:
        if isinstance(items, Generator):  # what it holds open is closed on its own thread
            items.close()


def _wind_up(thread: TurnTaker) -> None:
    thread.abandon()
    thread.give_turn(0.0)
    if not thread.finished:
        QTimer.singleShot(20, partial(_wind_up, thread))


@dataclass(slots=True)
class _Run:
    thread: TurnTaker
    arrived: deque[Any]
    done: Callable[[list[Any]], object]
    refused: Callable[[InputError], object]
    each: Callable[[Any], object] | None
    found: list[Any] = field(default_factory=list)


def _drop(runs: list[_Run]) -> None:
    while runs:
        _wind_up(runs.pop().thread)


class Work(QObject):
    """Runs one iterator at a time. Starting another cancels the last, which is not heard of again.

    The iterator runs on another thread, and must touch no widget. The callbacks run on the
    window's.
    """

    started = Signal()
    progressed = Signal(int)  # how many items so far
    stopped = Signal()  # finished, refused or cancelled
    failed = Signal()  # just before an unexpected error is raised

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._runs: list[_Run] = []  # one at most, in a list that outlives this object
        self.seconds = 0.0  # of the processor, that the last iterator to finish took
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._take_turn)
        self.destroyed.connect(partial(lambda runs, *_: _drop(runs), self._runs))

    @property
    def running(self) -> bool:
        return bool(self._runs)

    def start(
        self,
        items: Iterable[T],
        done: Callable[[list[T]], object],
        refused: Callable[[InputError], object] = raise_again,
        each: Callable[[T], object] | None = None,
    ) -> None:
        """`each` gets every item as it comes, then `done` gets them all.

        `refused` gets an InputError that the iterator raised.
        """
        _drop(self._runs)
        arrived: deque[T] = deque()
        thread = TurnTaker(partial(_collect, items, arrived))
        self._runs.append(_Run(thread, arrived, done, refused, each))
        self._timer.start(0)
        self.started.emit()

    def put_off(self) -> None:
        """Within a drag, the next move would cancel it: its first turn waits for a pause."""
        self._timer.start(_PAUSE_MS)

    def cancel(self) -> None:
        if self.running:
            self._timer.stop()
            _drop(self._runs)
            self.stopped.emit()

    def wait(self, seconds: float) -> None:
        """Holds the window for that long at most, so that quick work shows in the same frame."""
        if not self.running:
            return
        run = self._runs[0]
        run.thread.give_turn(seconds)
        self.seconds, before = run.thread.seconds, len(run.found)
        while run.arrived and self._is_current(run):
            run.found.append(run.arrived.popleft())
            if run.each:
                run.each(run.found[-1])
        if not self._is_current(run):
            return
        if not run.thread.finished:
            if len(run.found) > before:
                self.progressed.emit(len(run.found))
            return
        self.cancel()
        match run.thread.error:
            case None:
                run.done(run.found)
            case InputError() as error:
                run.refused(error)
            case error:
                self.failed.emit()
                raise error

    def _is_current(self, run: _Run) -> bool:
        return self.running and self._runs[0] is run

    def _take_turn(self) -> None:
        self._timer.setInterval(0)
        self.wait(_TURN_SECONDS)
