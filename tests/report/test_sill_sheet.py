"""A crossing's sheet works its sill through, down to the reactions that the crossing uses."""

import pytest
from pytest import approx

from matload.language.locale import Locale
from matload.report.sheets.contents import sheet_of
from tests.rating.test_crossings import rated
from tests.report.test_sheet_working import check_agreement, check_each_line, check_symbols


@pytest.mark.parametrize("work", [{}, {"eccentricity": "45 in", "slew": "90 deg"}])
def test_each_reaction_that_a_sill_allows_follows_from_its_own_working(work):
    result = rated(sills="yes", cu="1500 psf", **work)
    sills = sheet_of(result, None, Locale()).sills
    allowed = {}
    for sill in sills:
        assert all(plot.y.any() for plot in sill.plots)
        for check in (check_each_line, check_symbols, check_agreement):
            check(sill.result)
        steps = {step.symbol: step.value for step in sill.result.steps}
        assert steps["Ma"] == approx(1000 * 48 * 12**2 / 6)
        times = steps["P"] / result.reactions[0].greatest
        for limit in "MVΔB":
            allowed.setdefault(limit, []).append(steps[f"P{limit}"] / times)
    steps = {step.symbol: step.value for step in result.steps}
    assert [steps[f"R{limit}"] for limit in "MVΔB"] == approx(list(map(min, allowed.values())))


def test_a_crossing_without_sills_has_none():
    assert sheet_of(rated(cu="1500 psf"), None, Locale()).sills == []
