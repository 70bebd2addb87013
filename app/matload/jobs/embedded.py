"""The job that an exported sheet carries inside it: a PNG text chunk, or a PDF attachment."""

import io
import logging
import struct
import zlib
from collections.abc import Iterator

_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_KEYWORD = b"matload\0"
# An iTXt chunk: the keyword, then no compression, no language and no translated keyword.
_PNG_HEADING = _KEYWORD + b"\0\0\0\0"
PDF_ATTACHMENT = "calculation.matload"


def png_with_job(png: bytes, job: bytes) -> bytes:
    """The PNG file with the job's bytes added as a text chunk, after its header."""
    body = b"iTXt" + _PNG_HEADING + job
    chunk = struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))
    after_header = len(_PNG_SIGNATURE) + 25  # the IHDR chunk is always 25 bytes
    return png[:after_header] + chunk + png[after_header:]


def embedded_job(data: bytes, most: int) -> bytes | None:
    """The job inside a PNG or a PDF. None if there is none, or it exceeds `most` bytes."""
    if data.startswith(_PNG_SIGNATURE):
        job = _png_text(data, most)
    else:
        job = _attachment(data) if b"%PDF" in data[:1024] else None
    return job if job is not None and len(job) <= most else None


def _png_text(png: bytes, most: int) -> bytes | None:
    """The job's text. An image editor may have resaved it as an iTXt, zTXt or tEXt chunk."""
    for kind, body in _chunks(png):
        if kind not in (b"iTXt", b"zTXt", b"tEXt") or not body.startswith(_KEYWORD):
            continue
        text, packed = body.removeprefix(_KEYWORD), kind == b"zTXt"
        if kind == b"iTXt":
            # Skip the two compression bytes, the language tag and the translated keyword.
            text, packed = text[2:].split(b"\0", 2)[-1], text.startswith(b"\1")
        elif packed:
            text = text[1:]
        try:
            return zlib.decompressobj().decompress(text, most + 1) if packed else text
        except zlib.error:
            return None
    return None


def _chunks(png: bytes) -> Iterator[tuple[bytes, bytes]]:
    start = len(_PNG_SIGNATURE)
    while start + 8 <= len(png):
        size, kind = struct.unpack_from(">I4s", png, start)
        yield kind, png[start + 8 : start + 8 + size]
        start += size + 12


def _attachment(pdf: bytes) -> bytes | None:
    from pypdf import PdfReader  # slow to import

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # its complaints are not for users
    try:
        return PdfReader(io.BytesIO(pdf)).attachments[PDF_ATTACHMENT][0]
    except Exception:  # a damaged PDF makes pypdf raise nearly anything
        return None
