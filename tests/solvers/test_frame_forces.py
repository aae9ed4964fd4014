"""A frame's forces and the lane load's envelope, against closed forms."""

import numpy as np
import pytest
from pytest import approx

from xlgen.solvers.elastic_frame import TURN, ElasticFrame, X, Y
from xlgen.solvers.lane_envelope import Lane, greatest_effects
from xlgen.solvers.plane_frame import FrameMember

NODES = [(0.0, 0.0), (4.0, 0.0), (8.0, 0.0)]
HELD = {(0, X), (0, Y), (0, TURN), (2, X), (2, Y)}
PROPPED = ElasticFrame(NODES, [FrameMember(0, 1, 50.0, 900.0), FrameMember(1, 2, 50.0, 900.0)], HELD)


def test_a_propped_cantilever_under_a_central_load():
    loads = np.zeros((3, 3, 1))
    loads[1, Y] = -16
    forces = PROPPED.forces(loads, np.zeros((2, 1)))
    assert forces.moments[..., 0] == approx(np.array([[-24, 20], [20, 0]]))  # -3PL/16 and 5PL/32
    assert forces.shears[:, 0] == approx([11, -5])
    assert forces.reactions[:, Y, 0] == approx([11, 0, 5])


def test_a_bar_between_walls_with_one_half_warmed():
    forces = PROPPED.forces(np.zeros((3, 3, 1)), np.array([[0.01], [0.0]]))
    assert forces.tensions[:, 0] == approx([-4.5, -4.5])
    assert forces.reactions[:, X, 0] == approx([4.5, 0, -4.5])


@pytest.mark.parametrize(("length", "mean_ordinate"), [(0, 2), (4, 1.5), (40, 0.2)])
def test_a_lane_load_stands_only_where_it_adds(length, mean_ordinate):
    """The adverse part is a triangle of base 8 and height 2."""
    lines = np.array([[0, 2, -2, 0], [0, -1, -1, 0]])
    found = greatest_effects(np.array([0, 4, 12, 20]), lines, Lane(uniform=3, heavy=10, heavy_length=length))
    assert found == approx([3 * 8 + 10 * mean_ordinate, 0])
