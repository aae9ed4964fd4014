from math import inf

import pytest
from pytest import approx

from xlgen.solvers.plane_frame import FrameMember, PlaneFrame
from xlgen.solvers.plane_truss import Bar, PlaneTruss


@pytest.mark.parametrize(("rafter_rigidity", "rafter_work"), [(100, 2 * 5 * (5 / 6) ** 2), (inf, 0)])
def test_triangle_against_virtual_work(rafter_rigidity, rafter_work):
    bars = [Bar(0, 1, 100), Bar(0, 2, rafter_rigidity), Bar(1, 2, rafter_rigidity)]
    response = PlaneTruss([(0, 0), (8, 0), (4, 3)], bars, pins=[0], rollers=[1]).solve([{2: (0, -6)}])
    assert response.tensions[:, 0] == approx([4, -5, -5], rel=1e-13)
    assert response.displacements[2, 1, 0] == approx(-6 * (8 * (2 / 3) ** 2 + rafter_work) / 100, rel=1e-13)


def test_three_hanging_bars_share_a_load_by_stiffness():
    nodes = [(0, 0), (-3, 4), (0, 4), (3, 4)]
    truss = PlaneTruss(nodes, [Bar(0, top, 1) for top in (1, 2, 3)], pins=[1, 2, 3], rollers=[])
    middle = 1 / (1 + 2 * 0.8**3)
    assert truss.solve([{0: (0, -1)}]).tensions[:, 0] == approx([0.64 * middle, middle, 0.64 * middle], rel=1e-13)


@pytest.mark.parametrize("beam_rigidity", [1e5, 3e7, 1e10])
def test_portal_with_fixed_feet(beam_rigidity):
    height, width, post_rigidity, load = 8.5, 7.4, 4e7, 5e4
    members = [FrameMember(0, 1, post_rigidity), FrameMember(3, 2, post_rigidity), FrameMember(1, 2, beam_rigidity)]
    frame = PlaneFrame([(0, 0), (0, height), (width, height), (width, 0)], members, fixed=[0, 3])
    windward, leeward, beam = frame.solve({1: (load, 0, 0)})
    k = beam_rigidity * height / (post_rigidity * width)
    top, foot = (load * height / 2 * part / (6 * k + 1) for part in (3 * k, 3 * k + 1))
    assert windward == approx((2 * top / width, foot, top), rel=1e-11)
    assert leeward == approx((-2 * top / width, foot, top), rel=1e-11)
    assert beam == approx((-load / 2, -top, -top), rel=1e-11)


def test_sloping_extensible_cantilever():
    (forces,) = PlaneFrame([(0, 0), (3, 4)], [FrameMember(0, 1, 7, 900)], fixed=[0]).solve({1: (0, -10, 0)})
    assert forces == approx((-8, 30, 0), abs=1e-10)
