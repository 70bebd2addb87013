"""matload table"""

import json
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from matload.cli.arguments import (
    CALCULATED,
    COMMANDS,
    Parser,
    add_yard,
    field_values,
    paper_of,
    yard_given,
)
from matload.cli.project import add_project, project_given
from matload.fields.field_list import CASE_FIELDS
from matload.files.destinations import check_destinations
from matload.files.storage.disk import extension_of
from matload.language.locale import Locale
from matload.language.units import PAPERS
from matload.model.progress import finish
from matload.model.result import Result
from matload.report.json_output import result_json
from matload.report.ratings import problems_text
from matload.report.table.layout import TableLayout, table_text
from matload.report.table.sheets import TABLE_EXTENSIONS, write_table_sheets
from matload.studies.load_table import TableCell, rate_table
from matload.studies.sweeps import plan_of


def _parser(locale: Locale) -> Parser:
    parser = Parser("table", locale.tr("FIELDS"), locale.tr(COMMANDS["table"]), locale)
    parser.add_json()
    parser.option(
        "--output", locale.tr("FILE"), locale.tr("Write the table, as .csv, .xlsx or .pdf.")
    )
    parser.option("--paper", "|".join(PAPERS), locale.tr("The PDF's paper size."))
    parser.switch("--bilingual", locale.tr("Write the PDF in French, then in English."))
    add_project(parser)
    add_yard(parser)
    parser.add_fields(CASE_FIELDS)
    return parser


def _json_text(locale: Locale, result: Result) -> str:
    return json.dumps(result_json(result, locale), allow_nan=False)


def run(words: Sequence[str], locale: Locale) -> int:
    """Prints or writes a load table, and returns the exit status."""
    arguments = _parser(locale).read(words)
    output = None if arguments.output is None else Path(arguments.output)
    is_pdf = output is not None and extension_of(output, TABLE_EXTENSIONS) == ".pdf"
    check_destinations([output], [arguments.yard, arguments.logo])
    paper = paper_of(arguments)
    objects: list[str] = []

    def keep_json(cell: TableCell, found: str) -> None:
        if cell.rating is None:
            fields = {name: typed.text for name, typed in cell.fields.items()}
            found = json.dumps({"error": problems_text(cell.problems, locale), "fields": fields})
        objects.append(f'{{"row": {len(objects) + 1}, {found.removeprefix("{")}')

    plan = plan_of(field_values(arguments, locale), yard_given(arguments, locale))
    describe = partial(_json_text, locale)
    table = finish(rate_table(plan, keep_json, describe) if arguments.json else rate_table(plan))
    layout = TableLayout(table, locale)
    if output and is_pdf:
        from matload.paper.layout.pages import SheetOptions
        from matload.paper.load_table import write_table_pdf

        project = project_given(arguments)
        options = SheetOptions(locale, paper, arguments.bilingual)
        finish(write_table_pdf(table, project, options, output))
    elif output:
        finish(write_table_sheets(layout, output))
    print("[\n" + ",\n".join(objects) + "\n]" if arguments.json else table_text(layout))
    return CALCULATED
