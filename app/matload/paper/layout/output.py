"""Sends pages to a PDF, a printer, or an image for a PNG or the clipboard."""

from collections.abc import Iterable
from contextlib import closing
from itertools import chain
from math import ceil
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO

from PySide6.QtCore import QBuffer, QMarginsF, QSize
from PySide6.QtGui import QImage, QPagedPaintDevice, QPageLayout, QPainter, QPdfWriter
from PySide6.QtPrintSupport import QPrinter

from matload.files.storage.disk import MEGABYTE, not_written, write_file
from matload.jobs.embedded import PDF_ATTACHMENT
from matload.language.locale import Locale
from matload.model.notes import refusal
from matload.model.progress import Task, finish
from matload.model.quantity import METRE
from matload.model.version import VERSION
from matload.paper.layout.application import page_size
from matload.paper.layout.blocks import Block
from matload.paper.layout.pages import UNITS_PER_INCH, Pages

_PIXELS_PER_UNIT = 2
_HELD_BYTES = MEGABYTE  # a longer PDF waits in a temporary file
_HINTS = (
    QPainter.RenderHint.Antialiasing
    | QPainter.RenderHint.TextAntialiasing
    | QPainter.RenderHint.SmoothPixmapTransform
    | QPainter.RenderHint.LosslessImageRendering
)


def write_pdf(pages: Pages, path: Path, job: bytes = b"") -> Task[None]:
    """Writes the pages to a PDF, with the job's file attached if given. Raises InputError."""
    try:
        with SpooledTemporaryFile(_HELD_BYTES) as spool:
            yield from _spool_pdf(pages, job, spool)
            spool.seek(0)
            write_file(path, spool)
    except OSError as error:
        raise not_written(path, error) from error


def _spool_pdf(pages: Pages, job: bytes, spool: IO[bytes]) -> Task[None]:
    """Paints the PDF into `spool` a page at a time, so that a long job needs little memory."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageSize(page_size(pages.paper))
    writer.setPageOrientation(_orientation(pages))
    writer.setPageMargins(QMarginsF())
    writer.setTitle(pages.title)
    writer.setAuthor(pages.author)
    writer.setCreator(f"MatLoad {VERSION}")
    if job:
        writer.addFileAttachment(PDF_ATTACHMENT, job)
    with closing(_paint_pages(writer, pages.blocks, pages)) as painting:
        for share in painting:
            _drain(buffer, spool)
            yield share
    _drain(buffer, spool)


def _drain(buffer: QBuffer, spool: IO[bytes]) -> None:
    spool.write(buffer.data().data())
    buffer.close()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly | QBuffer.OpenModeFlag.Truncate)


def print_pages(pages: Pages, printer: QPrinter, locale: Locale) -> None:
    """Prints the pages that the user chose, scaled to the printer's paper. Raises InputError."""
    wanted = printer.pageRanges()
    blocks = (
        block
        for number, block in enumerate(pages.blocks, 1)
        if wanted.isEmpty() or wanted.contains(number)
    )
    if (first := next(blocks, None)) is None:
        return
    printer.setFullPage(True)
    printer.setPageOrientation(_orientation(pages))
    printer.setDocName(pages.title)
    if not finish(_paint_pages(printer, chain([first], blocks), pages)):
        name = Path(printer.outputFileName()).name or printer.printerName()
        raise refusal("", "file-unwritable", file=name, reason=locale.tr("printing failed"))


def image_of(picture: Block, page_width: float) -> QImage:
    """The block as an image, at 192 pixels to the inch."""
    width, height = (ceil(each) * _PIXELS_PER_UNIT for each in (page_width, picture.height))
    return _image(picture, QSize(width, height), _PIXELS_PER_UNIT)


def screen_image(picture: Block, width: float, pixels: QSize) -> QImage:
    """The block, laid out `width` wide, as an image of exactly this many pixels."""
    return _image(picture, pixels, pixels.width() / width)


def _image(picture: Block, pixels: QSize, scale: float) -> QImage:
    image = QImage(pixels, QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        _paint(painter, picture, scale)
    # Set the resolution, so that the image is a page wide when pasted into a document.
    per_metre = round(_PIXELS_PER_UNIT * UNITS_PER_INCH * METRE)
    image.setDotsPerMeterX(per_metre)
    image.setDotsPerMeterY(per_metre)
    return image


def _orientation(pages: Pages) -> QPageLayout.Orientation:
    wide = pages.size.width() > pages.size.height()
    return QPageLayout.Orientation.Landscape if wide else QPageLayout.Orientation.Portrait


def _paint_pages(device: QPagedPaintDevice, blocks: Iterable[Block], pages: Pages) -> Task[bool]:
    """Paints each block as a page, yielding progress. Returns False if the device failed."""
    painter, paper = QPainter(), pages.size
    if not painter.begin(device):
        return False
    scale = min(device.width() / paper.width(), device.height() / paper.height())
    try:
        for index, page in enumerate(blocks):
            if index and not device.newPage():
                return False
            _paint(painter, page, scale)
            yield (index + 1) / pages.page_count
    finally:
        ended = painter.end()
    return ended


def _paint(painter: QPainter, block: Block, scale: float) -> None:
    painter.resetTransform()
    painter.setRenderHints(_HINTS)
    painter.scale(scale, scale)
    block.paint_at(painter, 0, 0)
