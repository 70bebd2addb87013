"""The load case, picked by its picture."""

from itertools import accumulate
from math import ceil

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QToolButton, QWidget

from matload.grammar.field import Field
from matload.grammar.readers import Choice
from matload.gui.document import Document
from matload.gui.form import case_pictures
from matload.gui.form.rows import FormRow, RowState
from matload.gui.view import plain_label, set_role
from matload.language.catalogue import marked
from matload.machines.catalogue import MACHINES
from matload.model.loading import DUTY_CASES, GUIDE_SPACINGS, PERSON_CASES

_SCALE = 0.88
_CAPTION_WIDTH = 84
_TILES_ACROSS = 6
_GROUPS = {
    marked("Machines"): tuple(MACHINES),
    marked("Scaffold loads"): (*PERSON_CASES, *DUTY_CASES),
    marked("Simple loads"): ("point", "uniform", "track", "custom"),
    marked("Guides' cases"): tuple(GUIDE_SPACINGS),
}
_LINES = [ceil(len(cases) / _TILES_ACROSS) for cases in _GROUPS.values()]
_FIRST_LINES = dict(zip(_GROUPS, accumulate(_LINES, initial=0), strict=False))
_MOVES = {Qt.Key.Key_Left: -1, Qt.Key.Key_Up: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Down: 1}


class _Tile(QToolButton):
    stepped = Signal(int)

    def __init__(self, case: str, document: Document) -> None:
        super().__init__()
        self._case, self._document = case, document
        self.setCheckable(True)
        self.setProperty("role", "tile")
        self.setFixedSize(round(_SCALE * case_pictures.WIDTH), round(_SCALE * case_pictures.HEIGHT))

    def nextCheckState(self) -> None:
        """The case decides which tile is on, not the click."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := _MOVES.get(Qt.Key(event.key())):
            self.stepped.emit(step)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            painter.scale(_SCALE, _SCALE)
            case_pictures.paint_case(painter, self._case, self._document.theme)


class CaseRow(FormRow):
    """One stop for Tab; the arrow keys move among the pictures."""

    def __init__(self, field: Field, document: Document) -> None:
        super().__init__(field, QWidget(), full_width=True)
        self._document = document
        self.tiles: dict[str, _Tile] = {}
        self._offered: list[str] = []
        self._current = ""
        self._board = QGridLayout(self.editor)
        self._board.setContentsMargins(0, 0, 0, 0)
        self._board.setSpacing(2)
        self._board.setColumnStretch(_TILES_ACROSS + 1, 1)
        self._captions = {name: plain_label(role="muted", wrap=True) for name in _GROUPS}
        for name, caption in self._captions.items():
            caption.setFixedWidth(_CAPTION_WIDTH)
            self._board.addWidget(caption, _FIRST_LINES[name], 0)

    def stops(self) -> list[QWidget]:
        return [self.tiles[case] for case in self._offered]

    def show_value(self, state: RowState) -> None:
        reader, locale = self.field.reader_in(state.draft), state.locale
        assert isinstance(reader, Choice)
        self._current = state.draft.word("case")
        # The guides' cases are for mats: on anything else they show only once a load is dragged.
        for_mats = reader.options[0] in GUIDE_SPACINGS
        offered = [
            c
            for cases in _GROUPS.values()
            for c in cases
            if c in reader.options
            and (for_mats or c not in (*GUIDE_SPACINGS, "track") or c == self._current)
        ]
        if offered != self._offered:
            self._arrange(offered)
        for name, caption in self._captions.items():
            caption.setText(locale.tr(name))
            caption.setVisible(any(case in offered for case in _GROUPS[name]))
        self.label.setVisible(self._current not in MACHINES)  # the list below names it
        if self._current:
            self.label.setText(locale.term(self._current))
        had_focus = any(tile.hasFocus() for tile in self.tiles.values())
        for case in offered:
            tile, is_stop = self.tiles[case], case == (self._current or offered[0])
            tile.setChecked(case == self._current)
            set_role(tile, "starter-tile" if state.is_starter and tile.isChecked() else "tile")
            tile.setToolTip(locale.term(case))
            tile.setAccessibleName(locale.term(case))
            tile.setFocusPolicy(
                Qt.FocusPolicy.StrongFocus if is_stop else Qt.FocusPolicy.ClickFocus
            )
            if is_stop and had_focus:
                tile.setFocus()

    def _arrange(self, offered: list[str]) -> None:
        for case in self._offered:
            self._board.removeWidget(self.tiles[case])
            self.tiles[case].setVisible(case in offered)
        self._offered = offered
        places = {
            case: (_FIRST_LINES[name] + index // _TILES_ACROSS, 1 + index % _TILES_ACROSS)
            for name, cases in _GROUPS.items()
            for index, case in enumerate(each for each in cases if each in offered)
        }
        for case in offered:
            if case not in self.tiles:
                tile = self.tiles[case] = _Tile(case, self._document)
                tile.clicked.connect(lambda _=False, chosen=case: self._choose(chosen))
                tile.stepped.connect(self._step)
            self._board.addWidget(self.tiles[case], *places[case])
            self.tiles[case].show()

    def _step(self, step: int) -> None:
        place = self._offered.index(self._current) if self._current else -step
        self._choose(self._offered[(place + step) % len(self._offered)])

    def _choose(self, case: str) -> None:
        self.edited.emit(self.field.name, case)
        self.finished.emit()
