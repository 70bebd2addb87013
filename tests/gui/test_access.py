"""The keyboard alone, screen readers, small screens and the manual."""

import re
from itertools import pairwise

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QScrollArea, QWidget

from matload.gui.shell.manual import Manual
from tests.language.extraction import french_entries

SCENES = {
    "machine": [{"case": "tracked"}, {"operation": "working"}],
    "custom": [{"case": "custom"}, {"support": "span"}],
    "board": [{"product": "aluminum"}],
    "scaffold": [{"product": "plank"}, {"use": "scaffold"}, {"rules": "quebec"}],
    "bridge": [{"product": "plank"}, {"use": "bridge"}],
}


def each_tab(user, scene):
    for change in SCENES[scene]:
        user.document.edit(change)
    user.click(user.form.advanced)
    tabs = user.window.tabs
    for index in filter(tabs.isTabEnabled, range(tabs.count())):
        tabs.setCurrentIndex(index)
        QApplication.processEvents()
        yield [widget for widget in user.window.findChildren(QWidget) if widget.isVisible()]


def tab_stops(user):
    """Tab stays in a label or the notes for as many links as they hold."""
    stops, stays = [QApplication.focusWidget()], 0
    while stays < 12:
        user.press("Tab")
        if (widget := QApplication.focusWidget()) is stops[-1]:
            stays += 1
        elif widget in stops:
            break
        else:
            stops, stays = [*stops, widget], 0
    return stops


@pytest.mark.parametrize("scene", SCENES)
def test_every_control_has_a_name_and_is_reached_by_tab(user, scene):
    for widgets in each_tab(user, scene):
        controls = {
            w
            for w in (each.focusProxy() or each for each in widgets)
            if w.isEnabled() and w.focusPolicy() & Qt.FocusPolicy.TabFocus
        }
        assert [w for w in controls if not w.accessibleName()] == []
        (user.row("product").editor if user.form.isVisible() else user.window.tabs).setFocus()
        stops = tab_stops(user)
        assert controls - set(stops) == set()
        in_form = [
            w.mapTo(user.form, w.rect().center()).y() for w in stops if user.form.isAncestorOf(w)
        ]
        assert all(lower > upper - 8 for upper, lower in pairwise(in_form))


@pytest.mark.parametrize("scene", SCENES)
def test_french_leaves_no_english_and_fits_a_small_screen(user, scene):
    list(each_tab(user, scene))
    user.switch("fr")
    french = {entry.msgid: entry.msgstr for entry in french_entries()}
    english = french.keys() - set(french.values())
    for widgets in each_tab(user, scene):
        texts = {w.text() for w in widgets if isinstance(w, QLabel | QAbstractButton)}
        assert (
            texts | {w.accessibleName() for w in widgets} | {w.toolTip() for w in widgets}
        ) & english == set()
        assert (user.window.width(), user.window.height()) == (1366, 700)
        scroll = user.form.findChild(QScrollArea)
        assert scroll.widget().width() <= scroll.viewport().width()


def test_no_two_menu_items_share_a_key(user):
    for language in ("en", "fr"):
        user.switch(language)
        menus = [
            user.window.menuBar(),
            *(a.menu() for a in user.window.menus.actions.values() if a.menu()),
        ]
        for menu in menus:
            keys = [
                key.lower()
                for action in menu.actions()
                for key in re.findall("&(.)", action.text())
            ]
            assert len(keys) == len(set(keys)), [action.text() for action in menu.actions()]


@pytest.mark.parametrize(
    ("language", "word"), [("en", "User guide"), ("fr", "Guide d’utilisation")]
)
def test_f1_opens_the_guide_in_the_current_language(start, language, word):
    user = start(language=language)
    user.press("F1")
    assert word in user.window.findChild(Manual).toPlainText()


def test_the_theme_can_be_chosen(user):
    user.window.menus.actions["&Dark"].trigger()
    assert user.window.grab().toImage().pixelColor(3, 300).lightness() < 60
    user.window.menus.actions["&Light"].trigger()
    assert user.window.grab().toImage().pixelColor(3, 300).lightness() > 200
