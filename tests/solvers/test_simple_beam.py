from math import pi, sqrt

import pytest
from pytest import approx

from xlgen.solvers.moving_loads import LoadTrain, PointLoad
from xlgen.solvers.simple_beam import SimpleBeam

TRUCK = LoadTrain([PointLoad(0, 8), PointLoad(4, 2)])
BEAM = SimpleBeam(10)


def test_uniform_load():
    assert BEAM.reaction(uniform=3) == approx(15)
    assert BEAM.moment(5, uniform=3) == approx(3 * 10**2 / 8)
    assert BEAM.deflection(5, 7, uniform=3) == approx(5 * 3 * 10**4 / (384 * 7), rel=1e-13)


def test_point_loads_act_only_on_the_span():
    loads = [PointLoad(2, 6), PointLoad(11, 100), PointLoad(-1, 100)]
    assert BEAM.reaction(loads) == approx(4.8)
    assert BEAM.moment(5, loads) == approx(6)
    assert BEAM.deflection(5, 7, loads) == approx(6 * 2 * (3 * 10**2 - 4 * 2**2) / (48 * 7), rel=1e-13)


@pytest.mark.parametrize("span", [2, 4, 6, 7.5, 7.6, 9.6, 30])
def test_greatest_moment_under_one_wheel_or_both(span):
    one, both = 8 * span / 4, 10 * (span - 0.8) ** 2 / (4 * span)
    assert SimpleBeam(span).greatest_moment(TRUCK) == approx(max(one, both), rel=1e-13)


def test_greatest_moment_of_a_train_that_cannot_reach_its_worst_place():
    pair = LoadTrain([PointLoad(0, 1), PointLoad(4, 1)])
    assert BEAM.greatest_moment(pair) == approx(3.2, rel=1e-13)
    assert BEAM.greatest_moment(pair, within=(2.5, 7.5)) == approx(0.9 * 3.5, rel=1e-13)
    assert BEAM.greatest_moment(pair, within=(3, 7)) == approx(3, rel=1e-13)


def test_first_frequency():
    assert BEAM.frequency(7, 3) == approx(pi / (2 * 10**2) * sqrt(7 / 3), rel=1e-13)
