"""A copy of unsaved work, which comes back after a crash."""

import json
from contextlib import suppress
from functools import partial
from math import inf
from pathlib import Path
from secrets import token_hex
from typing import NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from matload.files.job import Job
from matload.files.storage.disk import clear_litter, read_file, write_file
from matload.files.storage.encoding import decoded
from matload.gui.document import Document
from matload.gui.settings import RETRY_MS, home
from matload.gui.work import Work
from matload.jobs.job_file import job_from_bytes, job_to_bytes
from matload.model.notes import InputError
from matload.model.progress import one_step

_WRITE_DELAY_MS = 500
_MEGABYTES = 100  # a job too large to save must still come back


class Abandoned(NamedTuple):
    """Unsaved work left by a window that crashed or was killed.

    `path` is where the job was last saved, and `on_disk` is that file's fingerprint at the time.
    `file` is the recovery copy.
    """

    job: Job
    path: Path | None
    on_disk: str
    file: Path


def _lock_for(file: Path) -> QLockFile:
    lock = QLockFile(str(file.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only once its process is gone
    return lock


def _acquire(lock: QLockFile) -> bool:
    """Takes a lock. Returns False only if a running window holds it."""
    # Qt does not treat a lock file as stale if it is empty, as after a power cut, or if it names
    # another computer. Removing it is safe: Qt refuses to remove one that a process has open.
    if lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0)):
        return True
    # Any other error, such as a full disk, does not mean that a window holds the lock.
    return lock.error() != QLockFile.LockError.LockFailedError


def abandoned_work() -> list[Abandoned]:
    """Returns the unsaved work of windows that were killed, and clears their locks."""
    found, is_only_window = [], True
    for file in sorted({each.with_suffix(".matload") for each in home().glob("unsaved-*")}):
        lock = _lock_for(file)
        if not _acquire(lock):
            is_only_window = False  # another window is open on it
            continue
        lock.unlock()
        with suppress(InputError):  # an unreadable copy is left on disk
            found.append(_read(file))
    if is_only_window:
        clear_litter(home(), 0)
    return found


def _read(file: Path) -> Abandoned:
    data = read_file(file, _MEGABYTES)
    job, more = job_from_bytes(data, file.name), json.loads(decoded(data))
    path = Path(name) if isinstance(name := more.get("recovered_from"), str) else None
    return Abandoned(job, path, str(more.get("on_disk", "")), file)


def _copy(file: Path, job: Job, path: Path | None, on_disk: str) -> None:
    write_file(file, job_to_bytes(job, recovered_from=path and str(path), on_disk=on_disk))


class Recovery(QObject):
    """Writes the copy soon after any edit, even if more follow. Saving removes it."""

    failed = Signal(InputError)

    def __init__(self, document: Document, file: Path | None = None) -> None:
        super().__init__(document)
        self._document = document
        self._file = file or home() / f"unsaved-{token_hex(6)}.matload"
        self._lock = _lock_for(self._file)
        _acquire(self._lock)
        self._last_write_succeeded = True
        self._timer = QTimer(self, singleShot=True, interval=_WRITE_DELAY_MS)
        self._timer.timeout.connect(self._write)
        self._retry = QTimer(self, singleShot=True, interval=RETRY_MS)
        self._retry.timeout.connect(self._write)
        self._writing = Work(self)
        document.changed.connect(self._write_soon)

    def _write_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def write_now(self) -> None:
        self._writing.wait(inf)
        self._write()
        self._writing.wait(inf)

    def _write(self) -> None:
        """Writes the copy in the background, or removes it if the job is saved.

        A running write is never cancelled: it could still finish after the copy was removed.
        """
        document = self._document
        if self._writing.running:
            self._write_soon()
        elif document.modified:
            writing = partial(_copy, self._file, document.job, document.path, document.on_disk)
            self._writing.start(one_step(writing), self._succeed, self._fail)
        else:
            self._remove()

    def _succeed(self, _: object) -> None:
        if not self._lock.isLocked():  # the disk was full
            _acquire(self._lock)
        self._last_write_succeeded = True

    def _fail(self, error: InputError) -> None:
        if self._last_write_succeeded:
            self.failed.emit(error)
        self._last_write_succeeded = False
        self._retry.start()

    def close(self) -> None:
        self._writing.wait(inf)
        self._timer.stop()
        self._retry.stop()
        self._document.changed.disconnect(self._write_soon)
        self._remove()
        self._lock.unlock()

    def _remove(self) -> None:
        with suppress(OSError):
            self._file.unlink()
