"""matload, with no command: the window."""

import os
import sys
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path

from matload.cli.arguments import COMMANDS, Parser, UsageError
from matload.language.locale import Locale
from matload.report.text import columns


def run(words: Sequence[str], locale: Locale) -> int:
    """Opens the window, and returns the exit status once it is closed."""
    commands = columns([(f"  {name}", locale.tr(text)) for name, text in COMMANDS.items()])
    description = locale.tr(
        "Opens the window. These commands need no screen, and each has its --help:"
    )
    parser = Parser("", f"[{locale.tr('JOB')}]", f"{description}\n\n{commands}", locale)
    parser.options.add_argument(
        "job",
        nargs="?",
        metavar=locale.tr("JOB"),
        help=locale.tr("A job or an exported sheet to open."),
    )
    # A first word that is not an option or a file is probably a mistyped command.
    if (
        words
        and not words[0].startswith("-")
        and not Path(words[0]).suffix
        and not os.path.lexists(words[0])
    ):
        near = get_close_matches(words[0], COMMANDS, 1) or COMMANDS
        raise UsageError(
            locale.tr(
                "There is no command “{word}”. Try: {near}.", word=words[0], near=", ".join(near)
            )
        )
    arguments = parser.read(words)
    if sys.platform == "linux" and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        raise UsageError(locale.tr("There is no screen to open the window on. Try: matload --help"))

    from matload.gui.shell.launch import run_window

    job = Path(arguments.job) if arguments.job else None
    return run_window(job, arguments.language and locale.language, arguments.units and locale.units)
