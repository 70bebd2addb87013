"""Turns the bytes of a user's file into text."""

import chardet

# Excel's Unicode text and CSV, its plain CSV on Windows and on a Mac, and its MS-DOS CSV.
_ENCODINGS = (
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"),
    *("cp1252", "mac-roman", "cp850"),
)


def decoded(data: bytes) -> str:
    """The text of a file, in whichever encoding Excel or a text editor saved it."""
    found = chardet.detect(data, max_bytes=len(data) + 1, include_encodings=_ENCODINGS)
    return data.decode(found["encoding"] or "utf-8", "replace")
