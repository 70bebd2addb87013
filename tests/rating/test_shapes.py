"""What is found from an earlier solution is what a refined mesh gives."""

import pytest
from pytest import approx

from matload.analysis.beam.shapes import Shapes
from matload.loading.layout import LoadLayout, LoadPosition
from matload.mechanics.shape import Shape
from matload.mechanics.soil import BeamOnSoil
from matload.model.load import Load
from tests.mechanics import finite_elements

BEAM, WEIGHT = BeamOnSoil(240.0, 1.458e8, 36.0), Load(400.0, 0.0, 240.0)
TRACK = Load(1.0, 40.0, 70.0)


@pytest.mark.parametrize("load", [50.0, 600.0, 1500.0, 4000.0, 40_000.0])
def test_a_stance_that_pressed_all_along_may_lift_under_more_load(load):
    shapes = Shapes(BEAM, (WEIGHT,), LoadLayout(lambda _: (TRACK,)))
    assert shapes.shape(LoadPosition(), 300.0).contact == [(0.0, 240.0)]
    loads = [TRACK.scaled(load), WEIGHT]
    meshed = finite_elements.on_soil(BEAM.length, BEAM.rigidity, BEAM.spring, loads)
    measures = (Shape.deflection, Shape.moment, Shape.shear, Shape.uplift)
    found = [shapes.peak(each, LoadPosition(), load).value for each in measures]
    assert found == approx(list(meshed), rel=1e-3, abs=1e-4 * meshed.deflection)
