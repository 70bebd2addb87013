"""The root finders, against closed forms."""

from math import inf, sqrt

import pytest
from pytest import approx

from matload.mechanics.roots import greatest_passing, greatest_with_margin, load_at_capacity


def test_what_is_found_passes_and_is_within_the_tolerance():
    assert sqrt(2) * (1 - 1e-4) <= greatest_passing(lambda x: x * x <= 2, 0, 5, rtol=1e-4) < sqrt(2)
    assert sqrt(2) * (1 - 1e-4) <= greatest_with_margin(lambda x: 2 - x * x, 0, 5, 1e-4) < sqrt(2)


@pytest.mark.parametrize("power", [0.5, 1, 3])
@pytest.mark.parametrize("guess", [1e-3, 7, 1e6])
def test_a_demand_need_not_be_linear(power, guess):
    found = load_at_capacity(lambda load: 4 + load**power, 104, guess, inf, 1e-7)
    assert found == approx(100 ** (1 / power), rel=1e-6)


def test_a_capacity_beyond_the_ceiling_is_never_reached():
    assert load_at_capacity(lambda load: load, 100, 1, 99, 1e-7) == inf
