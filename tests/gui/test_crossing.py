"""A crossing in the window."""

import pytest

CROSSING = {
    "support": "crossing",
    "opening": "8 ft",
    "case": "truck",
    "truck": "HS20",
}


def test_dragging_rolls_the_truck_and_keeps_the_worst_case(user):
    user.document.edit(CROSSING)
    user.qtbot.waitUntil(lambda: user.document.result is not None)
    result, headline, shown = user.document.result, user.headline, []
    user.calculation.member.rolled.connect(shown.append)
    user.drag(0, 30)
    passage = shown[-1].diagram.passage
    assert passage.position == pytest.approx(passage.worst + 30, abs=1)
    assert shown[-1].diagram.reactions != result.diagram.reactions
    assert (user.document.result, user.headline) == (result, headline)


def test_the_ditch_is_drawn_at_the_mats_own_scale(user):
    user.document.edit(CROSSING)
    plots = user.calculation.member.plots
    for depth, slope, run in ((24, "1.5:1", 36), (48, "vertical", 0)):
        user.document.edit({"depth": f"{depth} in", "bank-slope": slope})
        user.document.wait()
        plots.rescale()
        drawing = plots.bent.drawing
        xs, ys = drawing.ground()
        inch, bed = drawing.x(1) - drawing.x(0), xs[ys > ys.max() - 1e-6]
        assert (ys.max() - ys[0]) / inch == pytest.approx(depth, abs=0.5)
        assert (bed.max() - bed.min()) / inch == pytest.approx(96 - 2 * run, abs=0.5)
