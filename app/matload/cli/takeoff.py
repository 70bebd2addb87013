"""matload takeoff"""

from collections.abc import Sequence

from matload.cli.arguments import (
    CALCULATED,
    COMMANDS,
    Parser,
    add_yard,
    field_entries,
    print_json,
    yard_given,
)
from matload.language.locale import Locale
from matload.report.json_output import takeoff_json
from matload.report.text import columns, takeoff_rows
from matload.studies.choice.selection import TAKEOFF_FIELDS, read_takeoff


def run(words: Sequence[str], locale: Locale) -> int:
    """Prints the mats, weight and truckloads for a road, and returns the exit status."""
    parser = Parser("takeoff", locale.tr("FIELDS"), locale.tr(COMMANDS["takeoff"]), locale)
    parser.add_json()
    add_yard(parser)
    parser.add_fields(TAKEOFF_FIELDS)
    arguments = parser.read(words)
    takeoff = read_takeoff(field_entries(arguments, locale), yard_given(arguments, locale))
    if arguments.json:
        print_json(takeoff_json(takeoff, locale))
    else:
        print(columns(takeoff_rows(takeoff, locale)))
    return CALCULATED
