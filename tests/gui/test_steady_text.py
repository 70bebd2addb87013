"""Rewording in place must leave what Qt makes of the same HTML afresh."""

import pytest
from PySide6.QtWidgets import QTextBrowser

from matload.gui.widgets.steady_text import SteadyText

PAGE = (
    '<p style="color:gray">{}</p><table><tr><td>{}</td><td style="font-weight:600">{}</td></tr>'
    '</table><p>{} <a href="soil">{}</a></p>'
)
FIRST = ("RESULTS", "At the edge", "12 kip", "Not checked.", "Enter it")


@pytest.mark.parametrize(
    "texts",
    [
        ("RESULTS", "At the edge", "9.5\u00a0kip", "Not checked.", "Enter it"),
        ("RÉSULTATS", "12 kip", "Au bord", "a &lt; b &amp; c", "Saisir"),
        ("RESULTS", "", "12 kip", "Not checked.", "Enter it"),
        ("RESULTS", "Pad 🏗", "two  spaces", "two\nlines", "Enter it"),
    ],
)
def test_it_shows_what_fresh_html_would(qtbot, texts):
    steady, fresh = SteadyText(), QTextBrowser()
    for each in (FIRST, texts, (*texts[:2], "7 kip", *texts[3:]), FIRST):
        steady.show_html(PAGE.format(*each))
        fresh.setHtml(PAGE.format(*each))
        assert steady.toHtml() == fresh.toHtml()
