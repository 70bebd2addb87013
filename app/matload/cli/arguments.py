"""What the commands share: their names, their flags, and how they print."""

import argparse
import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NoReturn

from matload.fields.yard import NO_YARD, Yard
from matload.files.lists import read_list
from matload.files.yard_file import YARD, yard_of
from matload.grammar.field import Field
from matload.grammar.quantities import Typed
from matload.grammar.readers import Choice, Flag
from matload.language.catalogue import LANGUAGES, marked
from matload.language.locale import Locale
from matload.language.units import PAPERS, UNIT_SYSTEMS
from matload.model.notes import InputError, refusal
from matload.report.batch import batch_warnings

CALCULATED, BAD_INPUT = 0, 2


class UsageError(Exception):
    """A command line that makes no sense. Its text is already in the user's language."""


class Parser(argparse.ArgumentParser):
    """argparse, with its complaints in the user's language."""

    def __init__(self, command: str, usage: str, description: str, locale: Locale) -> None:
        super().__init__(
            prog=f"matload {command}".strip(),
            usage=argparse.SUPPRESS,
            description=f"matload {command} {usage}".replace("  ", " ") + f"\n\n{description}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
            add_help=False,
            allow_abbrev=False,
        )
        self.locale = locale
        self.options = self.add_argument_group(locale.tr("Options"))
        self.options.add_argument("-h", "--help", action="help", help=locale.tr("Show this help."))
        self.option("--units", "|".join(UNIT_SYSTEMS), locale.tr("The units of what is shown."))
        self.option(
            "--language", "|".join(LANGUAGES), locale.tr("The language of what is shown and typed.")
        )
        self._fields: Mapping[str, Field] = {}

    def option(self, flag: str, value: str, help_text: str) -> None:
        self.options.add_argument(flag, metavar=value, help=help_text)

    def switch(self, flag: str, help_text: str) -> None:
        self.options.add_argument(flag, action="store_true", help=help_text)

    def add_json(self) -> None:
        self.switch("--json", self.locale.tr("Print JSON."))

    def add_fields(self, fields: Mapping[str, Field]) -> None:
        self._fields = fields
        group = self.add_argument_group(self.locale.tr("Fields"))
        for name, field in fields.items():
            is_flag = isinstance(field.reader, Flag)
            choices = field.reader.options if isinstance(field.reader, Choice) else ()
            group.add_argument(
                f"--{name}",
                dest=f"field:{name}",
                action="append",
                nargs="?" if is_flag else None,
                const="yes" if is_flag else None,
                metavar="yes|no" if is_flag else "|".join(choices) or "…",
                help=self.locale.tr(field.help).replace("%", "%%"),
            )

    def read(self, words: Sequence[str]) -> argparse.Namespace:
        arguments, unknown = self.parse_known_args(list(self._joined(words)))
        if not unknown:
            return arguments
        word = unknown[0].partition("=")[0]
        if not word.startswith("--"):
            text = self.locale.tr(
                "“{word}” was not expected. Put quotes around a value with a space.", word=word
            )
        elif near := get_close_matches(word, self._option_string_actions, 1, 0.75):
            text = self.locale.tr(
                "There is no option {word}. Did you mean {near}?", word=word, near=near[0]
            )
        else:
            text = self.locale.tr("There is no option {word} for this command.", word=word)
        raise UsageError(text)

    def _joined(self, words: Iterable[str]) -> Iterable[str]:
        """Joins a value such as -16ft to its flag, so that argparse does not take it for a flag."""
        joined: list[str] = []
        for word in words:
            follows_field = (
                joined
                and joined[-1].removeprefix("--") in self._fields
                and joined[-1].startswith("--")
            )
            if (
                follows_field
                and word.startswith("-")
                and not word.startswith("--")
                and word != "-h"
            ):
                joined[-1] += f"={word}"
            else:
                joined.append(word)
        return joined

    def error(self, message: str) -> NoReturn:
        # With unknown words set aside, all that argparse can find wrong is a missing value.
        name = message.removeprefix("argument ").split(":")[
            0 if message.startswith("argument") else -1
        ]
        raise UsageError(self.locale.labelled(name.strip(), self.locale.tr("a value is needed.")))


def field_values(arguments: argparse.Namespace, locale: Locale) -> dict[str, list[Typed]]:
    """Returns every value given to each field, in order."""
    return {
        key.removeprefix("field:"): [Typed(text, locale.language) for text in texts]
        for key, texts in vars(arguments).items()
        if key.startswith("field:") and texts
    }


def field_entries(arguments: argparse.Namespace, locale: Locale) -> dict[str, Typed]:
    """Returns the one value of each field. Raises InputError for a field that is given two."""
    values = field_values(arguments, locale)
    for name, texts in values.items():
        if len(set(texts)) > 1:
            raise refusal(name, "given-twice")
    return {name: texts[0] for name, texts in values.items()}


def paper_of(arguments: argparse.Namespace) -> str:
    """Returns the paper size that --paper names. Raises InputError."""
    try:
        return Choice(PAPERS).read(Typed(arguments.paper or PAPERS[0])).text
    except InputError as error:
        raise InputError(replace(error.problems[0], field="paper")) from None


def print_json(document: Any) -> None:
    # Escapes keep it valid whatever encoding a pipe on Windows takes.
    print(json.dumps(document, indent=2, allow_nan=False))


def add_yard(parser: Parser) -> None:
    """Adds the --yard option."""
    tr = parser.locale.tr
    parser.option("--yard", tr("FILE"), tr("Your own mats, as a .csv or .xlsx file."))


def yard_given(arguments: argparse.Namespace, locale: Locale) -> Yard:
    """Reads the file that --yard names, and prints its warnings. Raises InputError."""
    if arguments.yard is None:
        return NO_YARD
    listed = read_list(Path(arguments.yard), YARD, locale.language)
    for warning in batch_warnings(listed.batch, locale):
        print(locale.labelled(listed.batch.path.name, warning), file=sys.stderr)
    return yard_of(listed)


COMMANDS = {
    "calc": marked("Rate one case."),
    "batch": marked("Rate each row of a spreadsheet."),
    "table": marked("Make a load table. Repeat a field to vary it."),
    "choose": marked("Rate every stock mat for a load."),
    "takeoff": marked("Count the mats, weight and truckloads for a road or a pad."),
    "bid": marked("Choose, count and price the mats of a whole site."),
    "self-test": marked("Check this installation."),
}
