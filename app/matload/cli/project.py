"""The command-line options for a sheet's title block: project, author, checker and logo."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from matload.cli.arguments import Parser
from matload.files.job import Project
from matload.language.catalogue import marked

# By the name in a Project: the flag, and its help.
_DETAILS = {
    "name": ("project", marked("The project's name, for the sheet.")),
    "author": ("author", marked("Who prepared the sheet.")),
    "checker": ("checked-by", marked("Who checked the sheet.")),
    "licence": ("licence", marked("The licence number of the engineer who signs.")),
    "revision": ("revision", marked("The sheet's revision, such as B.")),
    "date": ("date", marked("The sheet's date, in place of today's.")),
    "remarks": ("remarks", marked("Your own remarks, for the sheet.")),
}


def add_project(parser: Parser) -> None:
    """Adds the options for the project's name, signatures and logo."""
    tr = parser.locale.tr
    for flag, help_text in _DETAILS.values():
        parser.option(f"--{flag}", "…", tr(help_text))
    parser.option("--logo", tr("FILE"), tr("A picture for the top of the sheet."))


def project_given(arguments: Namespace, saved: Project | None = None) -> Project:
    """Returns the saved project details, overridden by the flags.

    Raises InputError for a logo that cannot be read.
    """
    texts = {key: getattr(arguments, flag.replace("-", "_")) for key, (flag, _) in _DETAILS.items()}
    project = replace(
        saved or Project(), **{key: text for key, text in texts.items() if text is not None}
    )
    if not arguments.logo:
        return project
    from matload.paper.layout.images import read_logo

    return replace(project, logo=read_logo(Path(arguments.logo)))
