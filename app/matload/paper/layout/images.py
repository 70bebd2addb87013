"""Reads and writes images, such as the logo at the top of a sheet."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QImage, QImageReader, QImageWriter, QPainter

from matload.files.storage.disk import read_file
from matload.model.notes import refusal
from matload.paper.layout.application import application
from matload.paper.layout.blocks import Block

# In pixels. That prints at about 400 dpi, and keeps the job file well under its size limit.
_LARGEST = QSize(640, 200)
_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff")


def logo_image(data: bytes) -> QImage | None:
    """Decodes a PNG or JPEG logo, reduced for printing. None if it is absent or damaged."""
    if not data.startswith(_SIGNATURES):
        return None
    buffer = QBuffer()
    buffer.setData(QByteArray(data))
    reader = QImageReader(buffer)
    reader.setAutoTransform(True)  # a photograph may be stored on its side
    if (image := reader.read()).isNull():
        return None
    if image.width() > _LARGEST.width() or image.height() > _LARGEST.height():
        size = image.size().scaled(_LARGEST, Qt.AspectRatioMode.KeepAspectRatio)
        smooth = Qt.TransformationMode.SmoothTransformation
        image = image.scaled(size.expandedTo(QSize(1, 1)), mode=smooth)
    return image.convertToFormat(QImage.Format.Format_ARGB32)


def logo_block(data: bytes, most_width: float, most_height: float) -> tuple[Block, float]:
    """The logo scaled to fit this box, and its width. With no logo, the block is empty."""
    if (image := logo_image(data)) is None:
        return Block(0), 0.0
    size = QSizeF(image.size()).scaled(most_width, most_height, Qt.AspectRatioMode.KeepAspectRatio)

    def paint(painter: QPainter) -> None:
        painter.drawImage(QRectF(0, 0, size.width(), size.height()), image)

    return Block(size.height(), paint), size.width()


def png_of(image: QImage) -> bytes:
    """The image as the bytes of a PNG file."""
    buffer = QBuffer()
    QImageWriter(buffer, QByteArray(b"png")).write(image)
    return bytes(buffer.data().data())


_MEGABYTES = 30


def read_logo(path: Path) -> bytes:
    """Reads a PNG or JPEG file, and returns it as a small PNG. Raises InputError."""
    application(screen=False)
    if (image := logo_image(read_file(path, _MEGABYTES))) is None:
        raise refusal("", "not-a-picture", file=path.name)
    return png_of(image)
