from math import inf

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from matload.gui.document import Document
from matload.paper.layout.application import application
from tests.gui.user import User


@pytest.fixture(scope="session")
def qapp():
    return application(screen=False)


@pytest.fixture(autouse=True)
def patient_window(monkeypatch):
    """Every rating counts as quick, however busy the computer is."""
    monkeypatch.setattr(Document, "patience", inf)


@pytest.fixture
def start(qtbot):
    """Starts the program as often as a test needs, and closes each window after it."""
    users = []

    def started(*arguments, **keywords):
        users.append(User(qtbot, *arguments, **keywords))
        return users[-1]

    yield started
    for user in users:
        user.document.load(user.document.job, None)  # nothing to save, so no question
        user.window.close()
        user.window.deleteLater()
    QApplication.processEvents()
    # Or the windows would be deleted within the next test's first dialog.
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def user(start):
    return start(language="en")
