"""The look of the widgets.

A widget's `role` property picks its style: headline, title, section, muted, error, good, caution,
fail, banner, card, invalid, starter, primary, segment, tile, starter-tile or disclosure.
"""

from importlib.resources import files
from pathlib import Path

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from matload.paper.layout.application import font
from matload.paper.layout.theme import LIGHT, Theme

_SHEET = """
QLabel[role="headline"] {{ font-size: 34px; font-weight: 600; }}
QLabel[role="title"] {{ font-size: 15px; font-weight: 600; }}
QLabel[role="section"] {{ font-size: 11px; font-weight: 600; color: {t.muted}; }}
QLabel[role="muted"] {{ color: {t.muted}; }}
QLabel[role="error"] {{ color: {t.bad}; }}
QLabel[role="good"] {{ color: {t.good}; }}
QLabel[role="caution"] {{ color: {t.caution}; }}
QLabel[role="fail"] {{
    color: {t.bad}; background: {t.bad_wash};
    font-weight: 600; border-radius: 6px; padding: 4px 9px;
}}
QFrame[role="card"] {{ background: {t.surface}; border: 1px solid {t.border}; border-radius: 8px; }}
QFrame[role="banner"] {{ background: {t.accent_wash}; }}
QLineEdit, QPlainTextEdit {{
    background: {t.surface}; border: 1px solid {t.border}; border-radius: 5px; padding: 3px 5px;
    placeholder-text-color: {t.muted};
}}
QLineEdit:focus, QPlainTextEdit:focus {{ border-color: {t.accent}; }}
QLineEdit[role="invalid"], QPlainTextEdit[role="invalid"] {{
    border-color: {t.bad}; background: {t.bad_wash};
}}
QComboBox {{
    background: {t.surface}; border: 1px solid {t.border}; border-radius: 5px; padding: 4px 7px;
    combobox-popup: 0;
}}
QComboBox:focus {{ border-color: {t.accent}; }}
QComboBox[role="invalid"] {{ border-color: {t.bad}; background: {t.bad_wash}; }}
QLineEdit[role="starter"], QPlainTextEdit[role="starter"], QComboBox[role="starter"] {{
    border: 1px dashed {t.muted}; background: {t.window};
}}
QLineEdit[role="starter"]:focus, QPlainTextEdit[role="starter"]:focus,
QComboBox[role="starter"]:focus {{ border-color: {t.accent}; background: {t.accent_wash}; }}
QComboBox::drop-down {{ border: none; width: 20px; }}
QComboBox::down-arrow {{ image: url("{folder}/chevron.svg"); width: 12px; height: 12px; }}
QComboBox QAbstractItemView {{ background: {t.surface}; border: 1px solid {t.border}; }}
QCheckBox::indicator {{
    width: 13px; height: 13px; border: 1px solid {t.muted}; border-radius: 3px;
    background: {t.surface};
}}
QCheckBox::indicator:checked {{ background: {ticked}; image: url("{folder}/tick.svg"); }}
QCheckBox::indicator:focus {{ border-color: {t.text}; }}
QPushButton {{
    background: {t.surface}; border: 1px solid {t.border}; border-radius: 5px; padding: 5px 12px;
}}
QPushButton:hover, QPushButton:focus {{ border-color: {t.accent}; background: {t.accent_wash}; }}
QPushButton:disabled {{ color: {t.muted}; background: {t.window}; }}
QPushButton[role="primary"]:enabled {{
    background: {t.accent}; color: {t.on_accent}; border-color: {t.accent}; font-weight: 600;
}}
QPushButton[role="primary"]:focus {{ border-color: {t.text}; }}
QToolButton[role="segment"], QToolButton[role="tile"] {{
    background: {t.surface}; border: 1px solid {t.border}; border-radius: 5px; padding: 2px 6px;
}}
QToolButton[role="tile"] {{ padding: 0; }}
QToolButton[role="tile"]:checked {{ background: {t.accent_wash}; border: 2px solid {t.accent}; }}
QToolButton[role="starter-tile"] {{
    background: {t.accent_wash}; border: 2px dashed {t.accent}; border-radius: 5px; padding: 0;
}}
QToolButton[role="starter-tile"]:focus {{ border-color: {t.text}; }}
QToolButton[role="segment"]:checked {{
    background: {t.accent}; color: {t.on_accent}; border-color: {t.accent};
}}
QToolButton[role="segment"]:focus, QToolButton[role="tile"]:focus {{ border-color: {t.text}; }}
QToolButton[role="disclosure"] {{
    border: 1px solid transparent; color: {t.accent}; font-weight: 600; padding: 2px 0;
}}
QToolButton[role="disclosure"]:focus {{ border-color: {t.accent}; }}
QTabWidget::pane {{ border: none; }}
QTabBar::tab {{
    padding: 6px 9px; color: {t.muted}; border: none; border-bottom: 2px solid transparent;
}}
QTabBar::tab:selected {{ color: {t.text}; border-bottom-color: {t.accent}; }}
QTabBar::tab:selected:focus {{ background: {t.accent_wash}; }}
QTableView {{ border: 1px solid {t.border}; gridline-color: {t.border}; background: {t.surface}; }}
QTableView:focus {{ border-color: {t.accent}; }}
QHeaderView::section {{
    background: {t.window}; color: {t.muted}; border: none; border-bottom: 1px solid {t.border};
    padding: 4px 6px; font-weight: 600;
}}
QTableWidget::item {{ padding: 0 6px; }}
QTableWidget::item:selected {{ background: {t.accent_wash}; color: {t.text}; }}
QScrollArea {{ border: none; }}
QScrollBar {{ background: transparent; border: none; }}
QScrollBar:vertical {{ width: 10px; }}
QScrollBar:horizontal {{ height: 10px; }}
QScrollBar::handle {{
    background: {t.border}; border-radius: 3px; margin: 2px; min-height: 28px; min-width: 6px;
}}
QScrollBar::handle:horizontal {{ min-height: 6px; min-width: 28px; }}
QScrollBar::handle:hover {{ background: {t.muted}; }}
QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
"""


def apply_theme(application: QApplication, theme: Theme) -> None:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.surface), QColor(theme.window))
    colours = {
        theme.text: (role.WindowText, role.Text, role.ButtonText, role.ToolTipText),
        theme.surface: (role.Base, role.Button, role.ToolTipBase),
        theme.window: (role.Window, role.AlternateBase),
        theme.accent: (role.Highlight, role.Link, role.Accent),
        theme.muted: (role.PlaceholderText,),
    }
    for colour, roles in colours.items():
        for each in roles:
            palette.setColor(each, QColor(colour))
    palette.setColor(role.HighlightedText, QColor(theme.on_accent))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(theme.muted))
    if not application.styleSheet():
        application.setStyle("Fusion")
        application.setFont(font(13))
    application.setPalette(palette)
    folder = Path(str(files("matload.resources"))).as_posix()
    sheet = _SHEET.format(t=theme, folder=folder, ticked=LIGHT.accent)  # the tick is white
    if sheet != application.styleSheet():
        application.setStyleSheet("")  # or Qt restyles each widget once for each of its parents
        application.setStyleSheet(sheet)
