"""The window's language, units and theme: their first values, and changing them."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QLibraryInfo, QLocale, QObject, Qt, QTranslator
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QHBoxLayout, QToolButton

from matload.gui.document import Document
from matload.gui.settings import Settings
from matload.gui.shell.style import apply_theme
from matload.gui.view import View
from matload.language.catalogue import LANGUAGES, marked
from matload.language.locale import Locale
from matload.language.units import UNIT_SYSTEMS
from matload.paper.layout.application import application
from matload.paper.layout.theme import DARK, LIGHT

THEMES = ("system", "light", "dark")


def starting_locale(language: str | None = None, units: str | None = None) -> Locale:
    """Returns the language and units asked for, else those last chosen, else the system's."""
    settings = Settings()
    spoken = (name[:2] for name in QLocale.system().uiLanguages())
    system = next((each for each in spoken if each in LANGUAGES), LANGUAGES[0])
    return Locale(
        language or settings.text("language", LANGUAGES) or system,
        units or settings.text("units", UNIT_SYSTEMS) or ("si" if _is_french_canada() else "us"),
    )


def regional_choices() -> dict[str, str]:
    """Returns the region's usual values, such as Quebec's scaffold rules, by field.

    The window enters one when its field comes to apply, and the job then keeps it.
    """
    return {"rules": "quebec"} if _is_french_canada() else {}


def _is_french_canada() -> bool:
    system = QLocale.system()
    shown = QLocale(next(iter(system.uiLanguages()), ""))
    return QLocale.Language.French in (shown.language(), system.language()) and (
        system.territory() == QLocale.Country.Canada
    )


class Appearance(QObject):
    """Changes the window's language, units and theme, and remembers each in the settings."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._translator = QTranslator(self)
        self.theme_choice = Settings().text("theme", THEMES) or THEMES[0]
        self._translate_qt()
        self._apply_theme()
        document.restyled.connect(self._translate_qt)
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply_theme)

    def set_language(self, language: str) -> None:
        self._document.restyle(replace(self._document.locale, language=language))
        Settings().put(language=language)

    def set_units(self, units: str) -> None:
        self._document.restyle(replace(self._document.locale, units=units))
        Settings().put(units=units)

    def set_theme(self, choice: str) -> None:
        self.theme_choice = choice
        self._apply_theme()
        Settings().put(theme=choice)

    def _apply_theme(self) -> None:
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        dark = system_is_dark if self.theme_choice == "system" else self.theme_choice == "dark"
        theme = DARK if dark else LIGHT
        apply_theme(application(screen=True), theme)
        self._document.restyle(theme=theme)

    def _translate_qt(self) -> None:
        """Puts Qt's own buttons and dialogs in the window's language."""
        if self._document.locale.language != "fr":
            QGuiApplication.removeTranslator(self._translator)
            return
        if self._translator.isEmpty():
            self._translator.load(
                "qtbase_fr", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
            )
        QGuiApplication.removeTranslator(self._translator)
        QGuiApplication.installTranslator(self._translator)


class Switches(View):
    """The US | SI and EN | FR buttons at the top right of the window."""

    def __init__(self, document: Document, appearance: Appearance) -> None:
        super().__init__(document)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 3)
        self._row.setSpacing(2)
        self.buttons: dict[str, QToolButton] = {}
        self._add({"us": marked("US units"), "si": marked("SI units")}, appearance.set_units)
        self._row.addSpacing(10)
        self._add({"en": "English", "fr": "Français"}, appearance.set_language)

    def _add(self, names: dict[str, str], choose: Callable[[str], None]) -> None:
        for code, name in names.items():
            button = self.buttons[code] = self.named(QToolButton(), name)
            self.say(button.setToolTip, name)
            button.setText(code.upper())
            button.setCheckable(True)
            button.setProperty("role", "segment")
            # A click leaves the cursor in the field that is being typed in.
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.clicked.connect(partial(lambda chosen, _=False: choose(chosen), code))
            self._row.addWidget(button)

    def refresh(self) -> None:
        for code, button in self.buttons.items():
            button.setChecked(code in (self.words.language, self.words.units))
