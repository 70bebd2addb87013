"""Long work for the window: it goes on in the background, and the latest request wins."""

from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass, field
from math import inf
from queue import SimpleQueue
from threading import Thread
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from matload.model.notes import InputError
from matload.workers import Cancellation, in_worker, stop_if_cancelled

_POLL_MS = 10
T = TypeVar("T")


def raise_again(error: InputError) -> None:
    """Treats a refusal as an unexpected error."""
    raise error


@dataclass(slots=True)
class _Run:
    """One iterator, the thread that reads it, and the callbacks that get its items."""

    items: Iterable[Any]
    done: Callable[[list[Any]], object]
    refused: Callable[[InputError], object]
    each: Callable[[Any], object] | None
    cancellation: Cancellation = field(default_factory=Cancellation)
    arrived: SimpleQueue[Any] = field(default_factory=SimpleQueue)
    found: list[Any] = field(default_factory=list)
    error: Exception | None = None
    thread: Thread = field(init=False)

    def start(self) -> None:
        self.thread = Thread(target=self.cancellation.run, args=(self._read,), daemon=True)
        self.thread.start()

    def _read(self) -> None:
        try:
            for item in self.items:
                stop_if_cancelled()
                self.arrived.put(item)
        except Exception as error:  # raised again on the window's thread
            self.error = error
        finally:
            if isinstance(self.items, Generator):
                self.items.close()


class Work(QObject):
    """Runs one piece of work at a time. Starting another cancels it, without its callbacks.

    The callbacks run on the window's thread.
    """

    started = Signal()
    progressed = Signal(int)  # how many items so far
    stopped = Signal()  # finished, refused or cancelled
    failed = Signal()  # just before an unexpected error is raised

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._run: _Run | None = None
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._deliver)

    @property
    def running(self) -> bool:
        return self._run is not None

    def call(
        self,
        function: Callable[[], T],
        done: Callable[[T], object],
        refused: Callable[[InputError], object] = raise_again,
    ) -> None:
        """Calls `function` in a worker process, and gives its value to `done`.

        The function and its value must both be picklable.
        """
        self.start(map(in_worker, [function]), lambda found: done(found[0]), refused)

    def start(
        self,
        items: Iterable[T],
        done: Callable[[list[T]], object],
        refused: Callable[[InputError], object] = raise_again,
        each: Callable[[T], object] | None = None,
    ) -> None:
        """Reads an iterator on a thread. `each` gets every item as it comes, `done` gets them all.

        The iterator touches no widget, and leaves its calculating to `matload.workers`.
        `refused` gets any InputError that it raises.
        """
        if self._run:
            self._run.cancellation.cancel()
        self._run = _Run(items, done, refused, each)
        self._run.start()
        self._timer.start()
        self.started.emit()

    def cancel(self) -> None:
        if run := self._run:
            self._run = None
            self._timer.stop()
            run.cancellation.cancel()
            self.stopped.emit()

    def wait(self, seconds: float) -> None:
        """Blocks for at most that long, so that quick work is shown in the same frame."""
        if self._run:
            self._run.thread.join(None if seconds == inf else seconds)
            self._deliver()

    def _deliver(self) -> None:
        """Passes newly arrived items to the callbacks, and ends the run if its thread has."""
        if (run := self._run) is None:
            return
        is_finished, before = not run.thread.is_alive(), len(run.found)
        for _ in range(run.arrived.qsize()):
            if self._run is run and not run.arrived.empty():  # a callback may start other work
                run.found.append(run.arrived.get())
                if run.each:
                    run.each(run.found[-1])
        if self._run is not run:
            return
        if not is_finished:
            if len(run.found) > before:
                self.progressed.emit(len(run.found))
            return
        self.cancel()
        match run.error:
            case None:
                run.done(run.found)
            case InputError() as error:
                run.refused(error)
            case error:
                self.failed.emit()
                raise error
