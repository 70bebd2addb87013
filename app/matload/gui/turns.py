"""A thread that takes turns with the window's.

Rating is pure Python. A thread that ran freely would take the interpreter at each of the many calls
into Qt that a repaint makes, so this one runs only while the window's thread waits for it.
"""

import gc
import sys
from collections.abc import Callable
from math import inf
from threading import Lock, Thread
from time import perf_counter, thread_time
from typing import ClassVar, TypeVar

from matload.model.pausing import this_thread

# How long past its turn the thread is waited for. Beyond that, both run until its next pause.
_GRACE_SECONDS = 0.004
# While both run, each call into Qt may cost the window this long.
_SWITCH_SECONDS = 0.0001
T = TypeVar("T")


class _Abandoned(BaseException):
    """Unwinds the thread from a pause point."""


def if_quick(call: Callable[[], T], seconds: float) -> T | None:
    """On this thread, which spares quick work the start of another. None if it takes longer."""
    until = perf_counter() + seconds

    def give_up_if_late() -> None:
        if perf_counter() > until:
            raise _Abandoned

    this_thread.pause = give_up_if_late
    try:
        return call()
    except _Abandoned:
        return None
    finally:
        this_thread.pause = None


class TurnTaker:
    """Runs `call` during `give_turn`. `error` is what it raised; `seconds`, its processor time."""

    # Nothing is collected while any of these runs: Qt's garbage must die on the window's thread.
    _running: ClassVar[set["TurnTaker"]] = set()
    _was_collecting: ClassVar[bool] = False

    def __init__(self, call: Callable[[], object]) -> None:
        self.finished, self.seconds = False, 0.0
        self.error: BaseException | None = None
        self._thread = Thread(target=self._run, args=(call,), daemon=True)
        self._go, self._back = Lock(), Lock()
        self._go.acquire()
        self._back.acquire()
        self._until = 0.0
        self._abandoned = self._returned = False

    def give_turn(self, seconds: float) -> None:
        """An endless turn lasts until the call has finished."""
        if self.finished:
            return
        self._until = perf_counter() + seconds
        if self not in self._running:
            if not self._running:
                TurnTaker._was_collecting = gc.isenabled()
                gc.disable()
            self._running.add(self)
            self._go.release()
            if self._thread.ident is None:
                sys.setswitchinterval(_SWITCH_SECONDS)
                self._thread.start()
        is_back = self._back.acquire(timeout=-1 if seconds == inf else seconds + _GRACE_SECONDS)
        if not is_back:
            return
        if self._returned:
            self._thread.join()
            self.finished = True
        self._running.remove(self)
        if self._was_collecting and not self._running:
            gc.enable()
        if seconds == inf:  # it may have been late back from its last turn
            self.give_turn(inf)

    def abandon(self) -> None:
        """It ends at its next pause point, for which it may need a turn."""
        self._abandoned = True
        self.finished |= self._thread.ident is None

    def _run(self, call: Callable[[], object]) -> None:
        self._go.acquire()
        this_thread.pause = self._pause
        try:
            call()
        except _Abandoned:
            pass
        except BaseException as error:  # raised again on the window's thread
            self.error = error
        self._returned, self.seconds = True, thread_time()
        self._back.release()

    def _pause(self) -> None:
        if perf_counter() > self._until and not self._abandoned:
            self._back.release()
            self._go.acquire()
        if self._abandoned:
            raise _Abandoned
