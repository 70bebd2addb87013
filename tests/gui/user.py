"""Drives the real window by keys and mouse."""

from contextlib import contextmanager

from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QInputDialog, QLineEdit, QMessageBox

from matload.files.job import Job, SavedCase
from matload.gui.shell.launch import open_window

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
Key, Button = Qt.Key, QMessageBox.StandardButton
# The guides print 13.4 kip for it. Release 1.1 opened on it, so saved jobs hold these examples.
WORKED_EXAMPLE = {
    "product": "emtek",
    "length": "16 ft",
    "thickness": "5.5 in",
    "support": "soil",
    "soil": "SGM-3",
    "case": "2",
}


def spaced(text):
    return text.replace("\u00a0", " ")


class User:
    def __init__(self, qtbot, *arguments, **keywords):
        self.qtbot = qtbot
        self.window = open_window(*arguments, **keywords)
        self.window.resize(1366, 700)
        self.document, self.form = self.window.document, self.window.form
        self.activate()
        self.calculation = self.window.tabs.show_panel("calculation")

    def open_worked_example(self):
        examples = frozenset(WORKED_EXAMPLE) - {"product"}
        self.document.load(Job((SavedCase(WORKED_EXAMPLE, starters=examples),)), None)

    def activate(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)

    @property
    def headline(self):
        return (
            spaced(self.calculation.headline.load)
            if self.calculation.headline.isVisible()
            else None
        )

    @property
    def notes(self):
        return spaced(self.calculation.notes.browser.toPlainText())

    def row(self, name):
        if not (name in self.form.rows and self.form.rows[name].isVisible()):
            self.click(self.form.advanced)
        assert self.form.rows[name].isVisible()
        return self.form.rows[name]

    def shown(self, name):
        return spaced(self.row(name).editor.text())

    def click(self, widget, point=None):
        QTest.mouseClick(widget, LEFT, PLAIN, point or widget.rect().center())
        QApplication.processEvents()

    def press(self, keys):
        QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(keys))
        QApplication.processEvents()

    def type_in(self, editor, text, finish=True):
        editor.setFocus()
        editor.selectAll()
        QTest.keyClick(editor, Key.Key_Delete)
        for character in text:  # QTest's own typing knows only ASCII
            key = Key.Key_Return if character == "\n" else Key.Key_unknown
            QApplication.sendEvent(editor, QKeyEvent(QEvent.Type.KeyPress, key, PLAIN, character))
        if finish:
            QTest.keyClick(editor, Key.Key_Tab)
        QApplication.processEvents()

    def type(self, name, text, finish=True):
        self.type_in(self.row(name).editor, text, finish)

    def pick_at(self, combo, index):
        combo.setFocus()
        combo.showPopup()
        combo.view().setCurrentIndex(combo.model().index(index, 0))
        QTest.keyClick(combo.view(), Key.Key_Return)
        self.activate()

    def pick_in(self, combo, text):
        self.pick_at(
            combo, next(i for i in range(combo.count()) if text in spaced(combo.itemText(i)))
        )

    def pick(self, name, text):
        self.pick_in(self.row(name).editor, text)

    def pick_case(self, case):
        combo = self.row("case").editor
        assert combo.findData(case) >= 0
        self.pick_at(combo, combo.findData(case))

    def suggest(self, name, text):
        QTest.keyClick(self.row(name).editor, Key.Key_Down)
        menu = QApplication.activePopupWidget()
        menu.setActiveAction(next(each for each in menu.actions() if text in spaced(each.text())))
        QTest.keyClick(menu, Key.Key_Return)
        QApplication.processEvents()

    def switch(self, code):
        self.click(self.window.switches.buttons[code])

    def tab(self, title):
        bar = self.window.tabs.tabBar()
        index = next(
            i for i in range(bar.count()) if bar.tabText(i) == title and bar.isTabVisible(i)
        )
        self.click(bar, bar.tabRect(index).center())
        return self.window.tabs.currentWidget().layout().itemAt(0).widget()

    def drag(self, index, inches):
        QApplication.processEvents()
        self.calculation.plots.rescale()  # as it does a moment after an edit
        plots = self.calculation.plots
        load, drawing = plots.bent.load, plots.bent.drawing
        start = plots.mapFromScene(load.mapToScene(load.handles[index].center()))
        pixels, view = round(drawing.x(inches) - drawing.x(0)), plots.viewport()
        QTest.mousePress(view, LEFT, PLAIN, start)
        for share in (0.3, 0.7, 1):
            QTest.mouseMove(view, start + QPoint(round(pixels * share), 0))
        QTest.mouseRelease(view, LEFT, PLAIN, start + QPoint(pixels, 0))

    def drop(self, path):
        data, actions = QMimeData(), Qt.DropAction.CopyAction
        data.setUrls([QUrl.fromLocalFile(str(path))])
        QApplication.sendEvent(
            self.window, QDragEnterEvent(QPoint(9, 9), actions, data, LEFT, PLAIN)
        )
        QApplication.sendEvent(self.window, QDropEvent(QPointF(9, 9), actions, data, LEFT, PLAIN))
        self.qtbot.wait(10)

    @contextmanager
    def answering(self, *answers):
        """Answers each dialog in turn with a button, a path or a text. Yields their messages."""
        waiting, seen = list(answers), []

        def answer():
            dialog = QApplication.activeModalWidget()
            if dialog is None:
                return
            reply = waiting.pop(0) if waiting else None
            if isinstance(dialog, QMessageBox):
                seen.append(spaced(dialog.text()))
            if reply is None:
                waiting.append("a dialog that was not expected")
                dialog.done(0)
            elif isinstance(dialog, QFileDialog | QInputDialog):
                dialog.findChild(QLineEdit).setText(str(reply))
                dialog.accept()
            else:
                QTest.mouseClick(dialog.button(reply), LEFT)

        timer = QTimer(interval=5)
        timer.timeout.connect(lambda: QTimer.singleShot(0, answer))
        timer.start()
        try:
            yield seen
        finally:
            timer.stop()
        assert waiting == [], seen
        if self.window.isVisible():
            self.activate()
