"""matload self-test"""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from matload.cli.arguments import COMMANDS, Parser, print_json
from matload.cli.installation_checks import CHECKS, CheckError
from matload.cli.worked_examples import EXAMPLES, Example
from matload.fields.echo import error_text
from matload.language.catalogue import marked
from matload.language.locale import Locale
from matload.model.notes import InputError
from matload.model.quantity import Quantity
from matload.model.version import VERSION

PASSED, FAILED = 0, 1


class Finding(NamedTuple):
    """The outcome of one check."""

    code: str
    name: str
    passes: bool
    detail: str


def run(words: Sequence[str], locale: Locale) -> int:
    """Runs every check of the installation, and returns the exit status."""
    parser = Parser("self-test", "", locale.tr(COMMANDS["self-test"]), locale)
    parser.add_json()
    as_json = parser.read(words).json
    findings = []
    with _scratch_folder() as folder:
        for code, name, check in _checks(folder, locale):
            findings.append(finding := Finding(code, locale.tr(name), *_attempt(check, locale)))
            if not as_json:  # as it goes, in case Qt ends the process
                print(_line(finding, locale), flush=True)
    failed = sum(not each.passes for each in findings)
    if as_json:
        checks = [each._asdict() for each in findings]
        print_json({"version": VERSION, "passes": not failed, "checks": checks})
    elif failed:
        text = marked("MatLoad {version} failed {failed} of {count} checks. Install it again.")
        print(locale.tr(text, version=VERSION, failed=failed, count=len(findings)))
    else:
        text = marked("MatLoad {version} passed all {count} checks.")
        print(locale.tr(text, version=VERSION, count=len(findings)))
    return FAILED if failed else PASSED


@contextmanager
def _scratch_folder() -> Iterator[Path]:
    """Yields a temporary folder, which also replaces the user's settings folder while in use."""
    home = os.environ.get("MATLOAD_HOME")
    with TemporaryDirectory(prefix="matload-", ignore_cleanup_errors=True) as folder:
        os.environ["MATLOAD_HOME"] = str(Path(folder, "home"))
        try:
            yield Path(folder)
        finally:
            del os.environ["MATLOAD_HOME"]
            if home is not None:
                os.environ["MATLOAD_HOME"] = home


def _checks(folder: Path, locale: Locale) -> Iterator[tuple[str, str, Callable[[], str | None]]]:
    for example in EXAMPLES:
        yield example.code, example.name, partial(_compare, example, locale)
    for code, (name, check) in CHECKS.items():
        yield code, name, partial(check, folder)


def _compare(example: Example, locale: Locale) -> str:
    found, expected = example.found(), example.expected
    figures = {
        "found": "—" if found is None else locale.quantity(Quantity(found, expected.kind), 5),
        "expected": locale.quantity(expected, 5),
    }
    text = marked("{found}, expected {expected}")
    if found is None or not abs(found - expected.value) <= example.tolerance:  # NaN fails too
        raise CheckError(text, **figures)
    return locale.tr(text, **figures)


def _attempt(check: Callable[[], str | None], locale: Locale) -> tuple[bool, str]:
    try:
        return True, check() or ""
    except CheckError as error:
        return False, locale.tr(error.text, **error.details)
    except InputError as error:
        return False, error_text(error, locale)
    except Exception as error:  # a damaged installation can raise anything
        return False, f"{type(error).__name__}: {error}"


def _line(finding: Finding, locale: Locale) -> str:
    text = locale.labelled(finding.name, finding.detail) if finding.detail else finding.name
    return f"{'OK' if finding.passes else locale.tr('FAILED'):<8}{text}"
