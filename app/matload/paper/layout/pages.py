"""Lays blocks out on pages, with a masthead, a column for each language, and a footer."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QPageSize

from matload.files.job import Project
from matload.language.bilingual import Bilingual, locales_of
from matload.language.locale import Locale
from matload.model.version import VERSION
from matload.paper.layout.application import application, page_size
from matload.paper.layout.blocks import Block, beside, padded, paginate, placed, ruled, stack
from matload.paper.layout.images import logo_block
from matload.paper.layout.tables import GUTTER, half, side_by_side
from matload.paper.layout.text import MUTED, SMALL, STRONG, Style, elided, text, width_of
from matload.paper.layout.theme import PAPER
from matload.report.sheets.contents import DISCLAIMER, one_line, project_details

UNITS_PER_INCH = 96
_SIDE, _TOP, _BOTTOM = 44.0, 40.0, 30.0  # the page's margins, in 1/96 in
_LOGO_BOX = 150, 46
_DETAILS_IN_A_COLUMN = 3


@dataclass(frozen=True, slots=True)
class SheetOptions:
    """The language, units and paper of an export.

    `paper` is "letter" or "a4". A bilingual sheet has French at the left of English.
    """

    locale: Locale
    paper: str = "letter"
    bilingual: bool = False


class PageGroup(NamedTuple):
    """Blocks that start on a new page, such as one case's sheet.

    Its later pages are headed with the project's name and `title`, unless that is None.
    """

    blocks: Sequence[Block]
    title: str | None = ""


class CountedGroup(NamedTuple):
    """A page group's length, and a function that lays it out again when it is painted.

    A job of hundreds of sheets then holds only one in memory at a time.
    """

    section: Callable[[], PageGroup]
    page_count: int


class Pages(NamedTuple):
    """A document's pages, laid out one by one. `title` and `author` are the file's properties."""

    blocks: Iterator[Block]
    page_count: int
    size: QSizeF
    paper: str
    title: str
    author: str


class PageTemplate:
    """The page size, masthead and footer of one kind of document.

    `name` is the document's untranslated title, such as "Load table". Blocks are `width` wide, or
    `column` wide for one language, and a page has room for `height`, all in 1/96 in.
    """

    def __init__(
        self, name: str, project: Project, options: SheetOptions, *, landscape: bool = False
    ) -> None:
        application(screen=False)
        self.name, self.project, self.options = name, project, options
        given = options.locale
        # `labels` writes both languages in one line; `locales` has one for each column.
        self.labels = Bilingual(given.language, given.units) if options.bilingual else given
        self.locales = locales_of(self.labels)
        upright = page_size(options.paper).size(QPageSize.Unit.Inch) * UNITS_PER_INCH
        self.size = upright.transposed() if landscape else upright
        self.width = self.size.width() - 2 * _SIDE
        self.column = half(self.width) if options.bilingual else self.width
        self.masthead = self._masthead()
        self._footer_top = self.size.height() - _BOTTOM - self._footer().height
        self.height = self._footer_top - _TOP - 6

    def in_each_language(self, part: Callable[[Locale, float], Sequence[Block]]) -> list[Block]:
        """Lays `part` out in a column for each language. It must give as many blocks in each."""
        return self.side_by_side([part(locale, self.column) for locale in self.locales])

    def side_by_side(self, columns: Sequence[Sequence[Block]]) -> list[Block]:
        """Joins a column of blocks for each language, with their rows level."""
        return side_by_side(columns, self.column)

    def counted(self, section: Callable[[], PageGroup]) -> CountedGroup:
        """Lays the group out once to count its pages."""
        return CountedGroup(section, len(paginate(section().blocks, self.height)))

    def pages(self, sections: Sequence[PageGroup | CountedGroup], subject: str = "") -> Pages:
        """Breaks the groups into numbered pages. `subject` goes in the file's title."""
        parts = [each if isinstance(each, CountedGroup) else self._held(each) for each in sections]
        count = sum(part.page_count for part in parts)
        bodies = (
            (body, section.title if index else None)
            for section in (part.section() for part in parts)
            for index, body in enumerate(paginate(section.blocks, self.height))
        )
        blocks = (
            self._page(body, title, number, count) for number, (body, title) in enumerate(bodies, 1)
        )
        names = " · ".join(filter(None, (one_line(self.project.name), subject)))
        title = names or self.options.locale.tr(self.name)
        author = one_line(self.project.author)
        return Pages(blocks, count, self.size, self.options.paper, title, author)

    def _held(self, section: PageGroup) -> CountedGroup:
        return self.counted(lambda: section)

    def picture(self, blocks: Sequence[Block]) -> Block:
        """The blocks over the footer on one page, as tall as they need."""
        return padded(stack([*blocks, padded(self._footer(), 14)]), _BOTTOM, _BOTTOM, _SIDE)

    def _page(self, body: Block, continued: str | None, number: int, count: int) -> Block:
        """`continued` is the title to repeat, on a page that has no masthead."""
        parts = [(_SIDE, _TOP, body), (_SIDE, self._footer_top, self._footer(number, count))]
        if continued is not None:
            room = max(self.width - width_of(f" · {continued}", SMALL) - 4, 0.45 * self.width)
            project = elided(one_line(self.project.name), room, SMALL)
            running = " · ".join(filter(None, (project, continued)))
            line = text(elided(running, self.width, SMALL), self.width, SMALL)
            parts.append((_SIDE, _TOP - 12, line))
        return placed(self.size.height(), parts)

    def _masthead(self) -> Block:
        logo, logo_width = logo_block(self.project.logo, *_LOGO_BOX)
        left = logo_width + 14 if logo_width else 0.0
        style = Style(13, bold=True, colour=PAPER.accent)
        names = [text(locale.tr(self.name), 190, style) for locale in self.locales]
        name = stack([*names, text(f"MatLoad {VERSION}", 190, MUTED)])
        named = max(width_of(locale.tr(self.name), style) for locale in self.locales)
        details, taken = self._details(self.width - left - min(named, 190) - GUTTER)
        top = beside((0, logo), (left, name), (self.width - taken, details))
        return ruled(padded(top, 0, 7), self.width, PAPER.accent, 1.6)

    def _details(self, room: float) -> tuple[Block, float]:
        """The project's details and their width: in two columns if there are many, and they fit."""
        details = project_details(self.project, self.labels)
        if len(details) > _DETAILS_IN_A_COLUMN:
            first, width = _listed(details[:_DETAILS_IN_A_COLUMN], inf)
            second, more = _listed(details[_DETAILS_IN_A_COLUMN:], inf)
            if width + GUTTER + more <= room:
                return beside((0, first), (width + GUTTER, second)), width + GUTTER + more
        return _listed(details, room)

    def _footer(self, number: int = 0, count: int = 0) -> Block:
        """The disclaimer in each language, with the version and any page number."""
        lines: list[Block] = []
        for locale in self.locales:
            version = "" if lines else f"MatLoad {VERSION}"
            page = locale.tr("Page {number} of {count}", number=number, count=count)
            stamp = " · ".join(filter(None, (version, page if count else "")))
            warning = text(locale.tr(DISCLAIMER), self.width, SMALL)
            lines.append(beside((0, warning), (0, text(stamp, self.width, SMALL, True))))
        return stack([ruled(Block(1), self.width, PAPER.border), stack(lines)], 3)


def _listed(details: Sequence[tuple[str, str]], most: float) -> tuple[Block, float]:
    """Lines of names and values, at most `most` wide. Returns the block and its width."""
    indent = max(width_of(name, MUTED) for name, _ in details) + 10
    room = min(max(width_of(value, STRONG) for _, value in details) + 1, most - indent)
    rows = [
        beside((0, text(name, indent, MUTED)), (indent, text(value, room, STRONG)))
        for name, value in details
    ]
    return stack(rows, 1), indent + room
