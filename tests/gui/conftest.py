import gc
from math import inf

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from matload import workers
from matload.gui.document import Document, new_job
from matload.paper.layout.application import application
from tests.gui.user import User


@pytest.fixture(scope="session")
def qapp():
    return application(screen=False)


@pytest.fixture(scope="session")
def one_pool():
    pool = workers._Pool(workers.cores() + 1, caller_works=False)
    yield pool
    pool.close()


@pytest.fixture(autouse=True)
def with_workers(one_pool, monkeypatch):
    """Every window uses the session's pool, which the other tests do not see."""
    monkeypatch.setattr(workers, "_pool", one_pool)


@pytest.fixture
def no_workers(with_workers, monkeypatch):
    """Long work stays in this process, where a test's stand-ins are."""
    monkeypatch.setattr(workers, "_pool", None)


@pytest.fixture(autouse=True)
def patient_window(monkeypatch):
    """Every rating counts as quick, however busy the computer is."""
    monkeypatch.setattr(Document, "patience", inf)


@pytest.fixture
def start(qtbot):
    """Starts the program as often as a test needs, and closes each window after it."""
    users = []

    def started(*arguments, first_screen=False, **keywords):
        users.append(User(qtbot, *arguments, **keywords))
        if not first_screen and users[-1].document.job == new_job():
            users[-1].open_worked_example()
        return users[-1]

    yield started
    for user in users:
        user.document.load(user.document.job, None)  # nothing to save, so no question
        user.window.close()
        user.window.deleteLater()
    QApplication.processEvents()
    # Or the windows would be deleted within the next test's first dialog.
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()  # or their plots would be freed at any moment of a later test, on any thread


@pytest.fixture
def user(start):
    return start(language="en")


@pytest.fixture
def new_user(start):
    return start(language="en", first_screen=True)
