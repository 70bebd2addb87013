"""Reads files up to a size limit, and writes them atomically: whole or not at all."""

import errno
import os
import re
import shutil
import sys
import time
from collections.abc import Collection
from contextlib import suppress
from hashlib import sha256
from io import BytesIO
from itertools import count
from pathlib import Path
from secrets import token_hex
from typing import IO

from matload.model.notes import InputError, refusal
from matload.workers import stop_if_cancelled

MEGABYTE = 1024 * 1024
# No write takes this long, even where a file server's clock is a little off.
_ABANDONED_SECONDS = 600
_TEMPORARY = re.compile(r"\.matload-[0-9a-f]{8}\.tmp")
# Names that Windows reserves for devices, with any extension: "con", "nul.csv", "COM1".
_DEVICE = re.compile(
    r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[1-9¹²³]) *(\..*)?", re.IGNORECASE
)


def read_file(path: Path, megabytes: int) -> bytes:
    """Returns a file's bytes, and refuses more than `megabytes`. Raises InputError."""
    _refuse_reserved_name(path)
    try:
        with path.open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > megabytes * MEGABYTE
            data = b"" if too_large else file.read(megabytes * MEGABYTE + 1)
    except OSError as error:
        raise _refusal(path, error, "file-unreadable") from error
    if too_large or len(data) > megabytes * MEGABYTE:
        raise refusal("", "file-too-large", file=path.name, megabytes=megabytes)
    return data


def write_file(path: Path, data: bytes | IO[bytes]) -> None:
    """Replaces a file in one step. If it is cancelled or raises InputError, nothing changes."""
    stop_if_cancelled()  # work that was cancelled writes nothing
    _refuse_reserved_name(path)
    # Through a link, the file that it points to is the one to replace.
    target = Path(os.path.realpath(path))
    beside = target.with_name(f".matload-{token_hex(4)}.tmp")
    try:
        if target.is_file() and not (os.access(target, os.W_OK) and target.stat().st_mode & 0o222):
            raise PermissionError(errno.EACCES, "read-only")
        if target.exists() and not target.is_file():  # a device or a pipe must not be replaced
            raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))
        with beside.open("xb") as file:
            shutil.copyfileobj(BytesIO(data) if isinstance(data, bytes) else data, file)
            file.flush()
            os.fsync(file.fileno())
        if target.is_file():
            shutil.copymode(target, beside)
        stop_if_cancelled()  # a slow write that was cancelled must not replace a later one
        beside.replace(target)
    except OSError as error:
        raise not_written(path, error) from error
    finally:
        if os.path.lexists(beside):
            beside.unlink()
    clear_litter(target.parent)


def copy_aside(damaged: Path, data: bytes) -> Path:
    """Saves a damaged file's bytes beside it, and returns the copy's path. Raises InputError.

    An identical earlier copy is reused, so that retries do not pile up copies.
    """
    digest, megabytes = sha256(data).hexdigest(), len(data) // MEGABYTE + 1
    names = (damaged.with_stem(f"{damaged.stem}-damaged-{n}") for n in count(1))
    aside = next(
        each
        for each in names
        if not os.path.lexists(each) or fingerprint(each, megabytes) == digest
    )
    write_file(aside, data)
    return aside


def clear_litter(folder: Path, seconds: float = _ABANDONED_SECONDS) -> None:
    """Removes the temporary files, at least this old, of writes that were killed."""
    with suppress(OSError):
        for file in folder.glob(".matload-*.tmp"):
            if _TEMPORARY.fullmatch(file.name) and time.time() - file.stat().st_mtime >= seconds:
                file.unlink()


def fingerprint(path: Path, megabytes: int) -> str:
    """Returns a hash of a file's contents: "" if it is missing, or an error code if unreadable."""
    try:
        return sha256(read_file(path, megabytes)).hexdigest()
    except InputError as error:
        return "" if error.problems[0].code == "file-missing" else error.problems[0].code


def _refuse_reserved_name(path: Path) -> None:
    """Windows takes some names for devices, and what follows a colon for a hidden stream."""
    if sys.platform == "win32" and (_DEVICE.fullmatch(path.name) or ":" in path.name):
        raise refusal("", "file-name-reserved", file=path.name)


def not_written(path: Path, error: OSError) -> InputError:
    """Returns the refusal that tells the user why a file could not be written."""
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        code = "file-read-only"
    else:
        code = "disk-full" if error.errno in (errno.ENOSPC, errno.EDQUOT) else "file-unwritable"
    return _refusal(path, error, code)


def extension_of(path: Path, allowed: Collection[str]) -> str:
    """Returns a file's extension in lower case, with its dot. Raises InputError if not allowed."""
    if path.suffix.lower() not in allowed:
        raise refusal("", "wrong-extension", file=path.name, extensions=", ".join(allowed))
    return path.suffix.lower()


def _refusal(path: Path, error: OSError, code: str) -> InputError:
    if os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises for a name that is too long)
        code = "file-is-folder"
    elif isinstance(error, FileNotFoundError | NotADirectoryError):
        code = "file-missing"
    return refusal("", code, file=path.name or str(path), reason=error.strerror or str(error))
