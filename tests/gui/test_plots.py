"""The live plots, checked on their pyqtgraph items."""

import numpy as np
import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from matload.gui.document import Document
from matload.model.result import Limit
from tests.gui.user import LEFT, PLAIN, spaced

MACHINE = {"case": "tracked", "length": "20 ft"}, {"bearing-limit": "800 psf"}
CROSSING = {"support": "crossing", "opening": "8 ft", "case": "truck", "truck": "HS20"}


def plotted(user, *edits):
    for edit in edits:
        user.document.edit(edit)
    QApplication.processEvents()
    user.calculation.plots.rescale()
    return user.calculation.plots


def texts(labels):
    return [spaced(text) for text in labels.texts]


def test_the_mat_is_drawn_on_its_true_settlement_axis(user):
    bent = plotted(user, *MACHINE).bent
    curves = user.document.result.diagram.curves()
    assert bent.curve.xData == pytest.approx(curves.x / 12)
    assert bent.curve.yData == pytest.approx(curves.deflection)
    assert bent.body.yData[: len(curves.x)] == pytest.approx(curves.deflection)
    on_axis = [bent.pixel(0, each).y() for each in curves.deflection]
    assert bent.drawing.underside == pytest.approx(on_axis, abs=0.01)
    assert np.ptp(on_axis) > 25  # it does not look flat


def test_the_mat_and_the_soil_pressure_take_most_of_the_height(user):
    plots = plotted(user, *MACHINE)
    bent, pressure, moment, shear = (trace.height() for trace in plots.traces)
    assert bent + pressure > 0.6 * plots.height()
    assert bent > pressure > max(moment, shear)


def test_the_bearing_limit_is_a_line_in_the_units_shown(user):
    pressure = plotted(user, *MACHINE).traces[1]
    assert [line.value() for line in pressure.limits if line.isVisible()] == [pytest.approx(800)]
    assert texts(pressure.heading) == ["Soil pressure (psf)", "limit 800 psf"]
    user.switch("si")
    assert pressure.limits[0].value() == pytest.approx(800 * 0.04788026)


def test_a_uniform_load_on_one_span_plots_the_textbook_curves(user):
    plots = plotted(user, {"product": "plank"}, {"use": "scaffold"}, {"case": "medium-duty"})
    _, reactions, moment, shear = plots.traces
    span, (left, right) = moment.curve.xData[-1], reactions.reactions.opts["height"]
    x = moment.curve.xData
    assert left == pytest.approx(right)
    assert moment.curve.yData == pytest.approx(left * x * (1 - x / span), abs=1e-6)
    assert moment.peak.getData()[1] == pytest.approx([left * span / 4], rel=1e-3)
    assert shear.curve.yData.max() == pytest.approx(left)


def test_lift_off_is_hatched_and_leaves_a_gap_under_the_mat(user):
    plots = plotted(user, {"case": "6"}, {"offset": "30 in"})
    ((start, end),) = user.document.result.diagram.lift_off
    (region,) = plots.traces[1].lift_off
    assert region.getRegion() == pytest.approx((start / 12, end / 12))
    assert "lift-off" in texts(plots.traces[1].labels)
    assert plots.bent.curve.yData[-1] < 0
    assert plots.bent.ground.yData.min() == pytest.approx(0)
    plotted(user, {"offset": "96 in", "thickness": "12 in"})
    assert not region.isVisible()


def test_the_plots_read_out_under_the_cursor(user):
    plots = plotted(user, {"product": "aluminum"})
    middle = plots.bent.vb.mapViewToScene(QPointF(plots.shown.length / 2, 0))
    QTest.mouseMove(plots.viewport(), plots.mapFromScene(middle))
    assert user.headline == "488 psf"
    assert texts(plots.bent.heading)[-1].startswith("0.044 in at ")
    assert plots.traces[1].reactions.isVisible()
    QApplication.sendEvent(plots, QEvent(QEvent.Type.Leave))
    assert not plots.bent.cursor_line.isVisible() and not plots.bent.reading()


def test_the_scale_is_held_during_an_edit_and_refitted_when_idle(user):
    moment = plotted(user, {"applied": "2 kip"}).traces[2]
    before, peak = moment.viewRange()[1], moment.curve.yData.max()
    user.document.edit({"applied": "4 kip"})
    assert moment.curve.yData.max() > 1.5 * peak
    assert moment.viewRange()[1] == before
    user.qtbot.waitUntil(lambda: moment.viewRange()[1][1] > moment.curve.yData.max())


def test_no_number_is_left_while_a_case_is_rated(user, monkeypatch):
    plots = plotted(user, *MACHINE)
    monkeypatch.setattr(Document, "patience", 0.0)
    user.document.edit({"length": "22 ft"})
    assert user.document.result is None
    for trace in plots.traces:
        assert texts(trace.labels) == [] and len(trace.heading.texts) == 1
        assert not any(line.isVisible() for line in trace.limits)
    assert plots.bent.load.handles == []
    user.document.wait()
    assert "22 ft" in texts(plots.bent.labels)


def test_a_click_that_trembles_moves_nothing(user):
    plots, fields = plotted(user), user.document.fields
    load = plots.bent.load
    start = plots.mapFromScene(load.mapToScene(load.handles[0].center()))
    QTest.mousePress(plots.viewport(), LEFT, PLAIN, start)
    QTest.mouseMove(plots.viewport(), start + QPoint(2, 0))
    QTest.mouseRelease(plots.viewport(), LEFT, PLAIN, start + QPoint(2, 0))
    assert user.document.fields == fields


def test_rolling_over_a_crossing_says_that_it_is_not_the_worst_position(user):
    bent = plotted(user, CROSSING).bent
    assert "Worst position, with impact" in texts(bent.labels)
    user.drag(0, 30)
    assert "Not the worst position" in texts(bent.labels)


def test_a_settlement_that_is_worse_elsewhere_is_given_beside_the_one_drawn(new_user):
    # The moment governs with the float at the middle, but the mat sinks most with it off centre.
    mat = {"length": "10 ft", "thickness": "6 in", "ground": None, "soil": "50 psi/in"}
    pad = {"float-diameter": "24 in", "applied": "20 kip", "wander": "3 ft", "method": "elastic"}
    bent = plotted(new_user, {"product": "timber"}, {"case": "outrigger"}, mat, pad).bent
    result = new_user.document.result
    worst = result.limits[Limit.DEFLECTION].demand
    assert bent.curve.yData.max() < 0.9 * worst
    assert any(text.endswith(f"(at worst {worst:.3g} in)") for text in texts(bent.labels))
