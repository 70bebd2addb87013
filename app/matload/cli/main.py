"""Picks the command, and turns refusals into messages and exit statuses."""

import errno
import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from importlib import import_module
from typing import Any, TextIO

from matload.cli.arguments import BAD_INPUT, CALCULATED, COMMANDS, UsageError
from matload.fields.echo import error_text
from matload.language.catalogue import LANGUAGES
from matload.language.locale import Locale
from matload.language.units import UNIT_SYSTEMS
from matload.model.notes import InputError
from matload.model.version import VERSION
from matload.workers import used_by_command

# Windows reports a pipe that its reader has closed as an invalid argument.
_READER_GONE = (errno.EPIPE, errno.EINVAL)


class GuardedStream:
    """Drops what cannot be written, so that a command piped into `head` still saves its files.

    `failure` holds any error other than a closed pipe, such as a full disk.
    """

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream  # a program with no console has none
        self.failure: OSError | None = None
        if isinstance(stream, io.TextIOWrapper):
            # Write UTF-8 to files and pipes. A terminal, or NUL on Windows, keeps its encoding, and
            # characters that it lacks are replaced.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")

    def write(self, text: str) -> int:
        if self._stream is not None:
            with self._dropping(self._stream):
                self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        if self._stream is not None:
            with self._dropping(self._stream):
                self._stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    @contextmanager
    def _dropping(self, stream: TextIO) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in _READER_GONE:
                self.failure = error
            # Redirect to the null device, or Python's final flush would report the error again.
            with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), stream.fileno())


@contextmanager
def guarded_streams() -> Iterator[GuardedStream]:
    """Guards standard output and standard error, and yields the first."""
    output, errors = GuardedStream(sys.stdout), GuardedStream(sys.stderr)
    with redirect_stdout(output), redirect_stderr(errors):
        try:
            yield output
        finally:
            output.flush()
            errors.flush()


_INTERRUPTED = 130  # the usual exit status after Ctrl+C


def main(argv: Sequence[str] | None = None) -> int:
    """Runs the command line, and returns the exit status."""
    words = list(sys.argv[1:] if argv is None else argv)
    with guarded_streams() as output:
        locale = Locale()
        try:
            locale = Locale(_setting(words, "--language", LANGUAGES, locale))
            locale = Locale(locale.language, _setting(words, "--units", UNIT_SYSTEMS, locale))
            status = _run(words, locale)
        except InputError as error:
            return _refuse(error_text(error, locale, prefix="--"))
        except UsageError as error:
            return _refuse(str(error))
        except KeyboardInterrupt:
            return _INTERRUPTED
        output.flush()
        if output.failure:
            reason = output.failure.strerror or str(output.failure)
            return _refuse(locale.tr("The output could not be written ({reason}).", reason=reason))
        return status


def _run(words: list[str], locale: Locale) -> int:
    if words == ["--version"]:
        print(f"MatLoad {VERSION}")
        return CALCULATED
    command = _take_command(words)
    # Each command imports only what it needs: Qt alone takes longer than a calculation.
    module = import_module(f"matload.cli.{command.replace('-', '_')}")
    with used_by_command():
        status: int = module.run(words, locale)
    return status


def _refuse(text: str) -> int:
    print(text, file=sys.stderr)
    return BAD_INPUT


def _take_command(words: list[str]) -> str:
    """Removes the command from the words. --units and --language may come before it."""
    index = 0
    while index < len(words) and words[index].startswith(("--units", "--language")):
        index += 1 if "=" in words[index] else 2
    return words.pop(index) if index < len(words) and words[index] in COMMANDS else "window"


def _setting(words: Sequence[str], flag: str, choices: Sequence[str], locale: Locale) -> str:
    """The value of --language or --units, or else the first of `choices`.

    They are read before the other arguments, so that errors appear in the right language.
    """
    value = choices[0]
    for word, following in zip(words, [*words[1:], ""], strict=False):
        if word == flag or word.startswith(f"{flag}="):
            value = word.partition("=")[2] or following
    if value.lower() not in choices:
        cause = locale.tr(
            "“{text}” is not one of: {choices}.", text=value, choices=", ".join(choices)
        )
        raise UsageError(locale.labelled(flag, cause))
    return value.lower()
