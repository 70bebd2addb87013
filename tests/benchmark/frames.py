"""The real window, from an edit or a drag to its repainted plots."""

from functools import partial
from math import inf
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtTest import QTest

from matload.files.job import Job, SavedCase
from matload.gui.garbage import collect_briefly
from matload.gui.plots.member_view import MemberView
from matload.gui.plots.plan_view import PlanView
from matload.gui.shell.launch import load_ahead, open_window
from matload.gui.widgets import dialogs
from matload.jobs.job_file import save_job
from matload.language.locale import Locale
from matload.paper.layout.application import application
from tests.benchmark.measuring import Row, megabytes, percentile, seconds

_FRAMES = 40
SLOWEST = {
    "case": "tracked",
    "operation": "working",
    "length": "24 ft",
    "thickness": "0.25 in",
    "soil": "5000 psi/in",
}


class Bare:
    """Four plots given new curves. On held ranges, it is the least that a frame can cost."""

    def __init__(self, *, held=True):
        self.widget = pg.GraphicsLayoutWidget(size=(1366, 768))
        self.x, self.step = np.linspace(0, 6, 240), 0
        plots = [self.widget.addPlot(row=row, col=0) for row in range(4)]
        self.curves = [plot.plot(self.x, np.sin(self.x)) for plot in plots]
        for plot in plots * held:
            plot.setRange(xRange=(0, 6), yRange=(-1, 1))
        self.widget.show()
        QTest.qWait(50)

    def repaint(self):
        self.step += 1
        for curve in self.curves:
            curve.setData(self.x, np.sin(self.x + self.step / 10) * (1 - self.step % 50 / 100))
        self.widget.viewport().repaint()

    def times(self, frames=100):
        times = [seconds(self.repaint) for _ in range(frames)]
        QTest.qWait(1)  # what it left for the event loop must not weigh on the window
        return times


class Window(QObject):
    def __init__(self):
        self.running = application(screen=True)
        super().__init__()
        self.main = open_window(language="en", units="us")
        self.main.resize(1366, 768)
        self.document, self.painted = self.main.document, False
        self.document.edit({"self-weight": "yes", "applied": "5 kip"})
        self.main.findChild(MemberView).installEventFilter(self)
        collect_briefly()  # as the program does once it has started
        load_ahead(self.main).wait(inf)
        QTest.qWait(300)

    def eventFilter(self, watched, event):
        self.painted |= event.type() == QEvent.Type.Paint
        return False

    def repaint_after(self, action):
        self.painted = False
        action()
        for _ in range(1000):
            self.running.processEvents()
            if self.painted:
                return
        raise RuntimeError("the window was not repainted")

    def edit(self, step):
        change = {"length": f"{14 + step * 0.6181 % 10:.4f} ft"}  # a new one, far from the last
        self.repaint_after(partial(self.document.edit, change))

    def drag_times(self, rated, turn):
        """There and back by turns. Adds to `rated` whether each frame showed a result."""
        self.document.wait()
        view = self.main.findChild(PlanView)
        if in_plan := bool(view and view.isVisible()):
            view.installEventFilter(self)
            drawing = view.drawing()
        else:
            view = self.main.findChild(MemberView)
            drawing = view.drawing_of(self.document.result)
        held, times = drawing.handles()[0].center().toPoint(), []
        QTest.mousePress(view, Qt.MouseButton.LeftButton, pos=held)
        for frame in range(_FRAMES):
            along = 5 + 3 * frame
            # The plan has less room, so there the load goes to and fro, a little lower each time.
            step = QPoint(along % 45 + 5, along // 45 * 4) if in_plan else QPoint(along, 0)
            to = held + step * (-1) ** turn
            times.append(seconds(partial(self.repaint_after, partial(QTest.mouseMove, view, to))))
            rated.append(self.document.result is not None)
        QTest.mouseRelease(view, Qt.MouseButton.LeftButton)
        self.document.wait()
        return times

    def job_of(self, count):
        lengths = (f"{12 + number / 20} ft" for number in range(count))
        return Job(tuple(SavedCase({**self.document.fields, "length": each}) for each in lengths))

    def export_stall(self, pdf):
        dialogs.file_to_save = lambda *_: pdf  # unittest.mock would add 6 MB to the peak
        main = self.main
        longest = self.longest_stall(main.sheets.export_job, lambda: main.exporting.running)
        assert pdf.exists()
        return longest

    def longest_stall(self, action, is_busy):
        """Of the action itself, and of each turn of the event loop while its work goes on."""
        longest = seconds(action)
        while is_busy():
            longest = max(longest, seconds(self.running.processEvents))
        return max(longest, seconds(self.running.processEvents))


def _frame_row(what, some_times, bare):
    """The two take turns, so that a busy moment slows both."""
    times, bare_times = [], []
    for turn in range(4):
        times += some_times(turn)
        bare_times += bare.times(_FRAMES)
    slow, least = (1000 * percentile(each, 0.95) for each in (times, bare_times))
    measured = (
        f"{slow / least:.2f} times: {slow:.1f} ms against {least:.1f} ms at the 95th percentile; "
        f"median {1000 * median(times):.1f} ms"
    )
    return Row(what, measured, "at most 1.5 times a bare repaint", slow <= 1.5 * least)


def frames():
    window, bare, rows = Window(), Bare(), []
    document, rated = window.document, []

    def edits(turn):
        return [seconds(partial(window.edit, _FRAMES * turn + step)) for step in range(_FRAMES)]

    rows.append(_frame_row("Edit to repainted plots, self-weight on", edits, bare))
    for what, edit in (
        ("a load, self-weight on", {"length": "16 ft"}),
        ("a travelling machine", {"case": "tracked", "length": "24 ft"}),
        ("a working machine", {"operation": "working"}),
        ("a float on crossed layers", {"case": "outrigger", "crossed": "3 @ 16 ft"}),
    ):
        document.edit(edit)
        QTest.qWait(300)
        rated.clear()
        row = _frame_row(f"A frame while dragging {what}", partial(window.drag_times, rated), bare)
        share = f"; {sum(rated) / len(rated):.0%} of frames had their numbers"
        rows.append(row._replace(measured=row.measured + share))
    following = 1000 * percentile(Bare(held=False).times(), 0.95)
    what = "For scale: a bare repaint whose ranges follow the data"
    return [*rows, Row(what, f"{following:.1f} ms at the 95th percentile")]


def stall():
    window, bare, rows = Window(), Bare(), []
    main, document = window.main, window.document

    def measure(what, action, is_busy=bool):
        report(what, window.longest_stall(action, is_busy))

    def report(what, longest):
        least = percentile(bare.times(), 0.95)
        measured = (
            f"{longest / least:.1f} times: {1000 * longest:.0f} ms against {1000 * least:.1f} ms"
        )
        target = "at most 10 times a bare repaint"
        rows.append(Row(f"Longest stall, {what}", measured, target, longest <= 10 * least))

    job = window.job_of(300)
    until = perf_counter() + 2
    measure(
        "rating a working machine on a 1/4 in sheet",
        partial(document.edit, SLOWEST),
        lambda: document.calculating and perf_counter() < until,
    )
    document.load(document.job, None)
    with TemporaryDirectory() as folder:
        path, pdf = Path(folder, "job.matload"), Path(folder, "job.pdf")
        save_job(job, path)
        measure("opening 300 cases", partial(main.open_file, path), lambda: main.files.busy)
        measure(
            "listing them",
            partial(main.tabs.show_panel, "job"),
            lambda: main.tabs.show_panel("job").rating.running,
        )
        measure("saving them", main.files.save, lambda: main.files.busy)
        report("exporting them", window.export_stall(pdf))
    measure(
        "opening the Bid tab for the first time",
        partial(main.tabs.turn_to, "bid"),
        lambda: main.tabs.panel is None,
    )
    measure("changing the theme after that", partial(main.appearance.set_theme, "dark"))
    return rows


def memory():
    window, peaks = Window(), []
    for toggle in range(100):
        for step in range(20):
            window.edit(20 * toggle + step)
        window.document.restyle(Locale("en" if toggle % 2 else "fr", "us"))
        QTest.qWait(100)  # long enough for the plots to rescale, and for Qt to delete what it holds
        peaks.append(megabytes())
    early, last = peaks[9], peaks[-1]
    return [
        Row(
            "Peak memory over 2,000 edits and 100 language toggles",
            f"{early:.0f} MB after a tenth of them, {last:.0f} MB after all",
            "under 180 MB, and flat (within 2 %)",
            last < 180 and last <= 1.02 * early,
        )
    ]


def export():
    window, peaks = Window(), []
    with TemporaryDirectory() as folder:
        for count in (10, 250):
            window.document.load(window.job_of(count), None)
            window.export_stall(pdf := Path(folder, f"{count}.pdf"))
            peaks.append(megabytes())
        size = pdf.stat().st_size / 1e6
    measured = f"{peaks[1]:.0f} MB for a {size:.1f} MB file; {peaks[0]:.0f} MB for 10 cases"
    return [Row("Peak memory exporting 250 cases", measured, "under 180 MB", peaks[1] < 180)]
