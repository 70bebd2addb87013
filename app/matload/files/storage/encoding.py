"""Turns the bytes of a user's file into text."""

import chardet

# What a text editor saves, as when a job or the settings are edited by hand.
EDITOR_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
# Excel also has a CSV for the Mac and one for MS-DOS.
EXCEL_ENCODINGS = (*EDITOR_ENCODINGS, "mac-roman", "cp850")


def decoded(data: bytes, encodings: tuple[str, ...] = EDITOR_ENCODINGS) -> str:
    """The text of a file, in whichever of these encodings it was saved."""
    found = chardet.detect(data, max_bytes=len(data) + 1, include_encodings=encodings)
    return data.decode(found["encoding"] or "utf-8", "replace")
