from pytest import approx

from xlgen.solvers.influence import InfluenceLine
from xlgen.solvers.moving_loads import LoadTrain, PointLoad

TRIANGLE = InfluenceLine([0, 2, 10], [0, 4, 0])
TRUCK = LoadTrain([PointLoad(0, 8), PointLoad(4, 2)])


def test_areas_of_each_sign():
    line = InfluenceLine([0, 4, 8, 12], [0, 3, -1, 0])
    assert line.positive_part().total_area() == approx(10.5)
    assert (-line).positive_part().total_area() == approx(2.5)
    assert line.total_area() == approx(8)


def test_nothing_counts_beyond_the_ends():
    assert InfluenceLine([0, 2], [1, 1]).area(-5, 1.5) == approx(1.5)


def test_a_train_is_tried_both_ways_round():
    assert TRIANGLE.greatest_effect(TRUCK) == approx(36)
    assert TRIANGLE.greatest_effect(TRUCK.turned()) == approx(36)


def test_a_train_stops_at_its_bounds():
    assert TRIANGLE.greatest_effect(TRUCK, within=(4, 10)) == approx(8 * 3 + 2 * 1)


def test_round_off_does_not_push_a_load_off_a_support():
    train = LoadTrain([PointLoad(0.1 + 0.2, 1), PointLoad(1.1, 8)])
    assert InfluenceLine([0.1, 0.6], [1, 0]).greatest_effect(train) == 8


def test_a_patch_on_a_triangle():
    peak, base, patch = 4, 10, 3
    assert TRIANGLE.greatest_area(patch, (0, 10)) == approx(peak * patch * (1 - patch / (2 * base)), rel=1e-13)


def test_a_long_patch_is_cut_to_fit():
    assert TRIANGLE.greatest_area(50, (2, 10)) == approx(16)
