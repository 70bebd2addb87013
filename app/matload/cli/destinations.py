"""The files of a command that can start from a job, and save one."""

from collections.abc import Sequence
from pathlib import Path

from matload.files.destinations import check_destinations
from matload.jobs.job_file import SHEET_EXTENSIONS


def check_job_destinations(
    job: str | None, save: str | None, exports: Sequence[str | None], inputs: Sequence[str | None]
) -> None:
    """Raises InputError if an output would replace an input or another output.

    Saving to the job that was opened is allowed, unless that job is an exported sheet.
    """
    is_sheet = Path(job or "").suffix.lower() in SHEET_EXTENSIONS
    check_destinations([*exports, save], inputs)
    check_destinations([*exports, save] if is_sheet else exports, [job])
