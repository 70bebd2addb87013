"""matload choose"""

import sys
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
from matload.fields.field_list import CASE_FIELDS
from matload.language.locale import Locale
from matload.report.choice import candidates_text, left_out_lines
from matload.report.json_output import candidate_json
from matload.studies.choice.candidates import LeftOut, ranked
from matload.studies.choice.selection import STOCK_FIELDS, read_candidates


def run(words: Sequence[str], locale: Locale) -> int:
    """Lists the mats that carry a load, and returns the exit status."""
    parser = Parser("choose", locale.tr("FIELDS"), locale.tr(COMMANDS["choose"]), locale)
    parser.add_json()
    parser.switch("--all", locale.tr("List every mat, and not only the best and the nearest."))
    add_yard(parser)
    parser.add_fields(CASE_FIELDS | STOCK_FIELDS)
    arguments = parser.read(words)
    entries, yard = field_entries(arguments, locale), yard_given(arguments, locale)
    left_out: list[LeftOut] = []
    found = ranked(list(read_candidates(entries, (), yard, left_out)))
    if arguments.json:
        print_json([candidate_json(each, locale) for each in found])
        for line in left_out_lines(left_out, locale):
            print(line, file=sys.stderr)
    else:
        print(candidates_text(found, locale, left_out, every=arguments.all))
    return CALCULATED
