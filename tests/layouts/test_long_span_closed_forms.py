"""The closed forms of the suspension bridge and the arches, with their stiffnesses given. In kN, m and t.

None of the values is published. They are those of finite elements, and tests/solvers/test_thrust_beam.py finds them
again with xlgen's own. The bare cable's lines and the crown's rise are by hand.
"""

from math import pi

import numpy as np
import pytest

from books import with_steps_given
from xlgen.solvers.elastic_frame import ElasticFrame, X, Y
from xlgen.solvers.modes import lumped_modes
from xlgen.solvers.parabola import Parabola
from xlgen.solvers.plane_frame import FrameMember

RIGID = 1e15
CABLE = {"dead_tension": 5000, "cable_flexibility": 4e-5, "mass": 2, "girder_stiffness": 2e6}
LINES = {
    RIGID: (1.37486, 1.87161, 7.91463, 7.04488, 1.79251e-3, 1.10460e-3),
    1e5: (1.37482, 1.87069, 7.67834, 6.81027, 1.83987e-3, 1.15520e-3),
}
"""By shear stiffness: the thrust, the moment and the deflection, each at the quarter point and at midspan."""
FREQUENCIES = {
    RIGID: (0.482358, 0.947100, 1.20287, 0.295252, 0.802985, 1.60034),
    1e5: (0.477733, 0.938720, 1.16363, 0.294443, 0.784789, 1.50320),
}
HALF_LOADED = {RIGID: (1219.12, 846.595, 1448.07), 1e5: (1219.14, 849.305, 1430.95)}


def suspended(**given):
    return with_steps_given("SUSP2H14", {"span": 200, "sag": 20, "shortest_hanger": 1}, CABLE | given)


@pytest.mark.parametrize("shear", LINES)
def test_influence_lines_and_frequencies(shear):
    found = suspended(shear_stiffness=shear)
    ordinates = [found["il_thrust"][12], found["il_thrust"][24]]
    ordinates += [found[key][row][at] for key in ("il_moment", "il_deflection") for row, at in ((3, 12), (7, 24))]
    assert ordinates == pytest.approx(LINES[shear], rel=1e-5)
    assert found["route_moment"][1][1] == pytest.approx(LINES[shear][2], rel=1e-5)
    frequencies = found["frequencies_symmetric"] + found["frequencies_antisymmetric"]
    assert frequencies == pytest.approx(FREQUENCIES[shear], rel=1e-5)


@pytest.mark.parametrize("shear", HALF_LOADED)
def test_the_deflection_theory_with_half_the_span_loaded(shear):
    case = {rf"/{symbol}\[greatest_moment\]": value for symbol, value in {"b1": 0, "b2": 0.5, "ΔLt": 0}.items()}
    found = suspended(shear_stiffness=shear, **case, **{"loads/P2": 0, "loads/p2'": 10})
    results = [found[f"nonlinear_{effect}"][1] for effect in ("thrust", "deflection", "moment")]
    assert results == pytest.approx(HALF_LOADED[shear], rel=1e-5)


def test_a_girder_of_almost_no_stiffness_leaves_a_bare_cable():
    """At a = 1000 the girder still spreads a point load over a thousandth of the span, and raises a frequency of j
    half waves by (jπ/a)²/2."""
    found = suspended(girder_stiffness=200.1, shear_stiffness=RIGID)
    curvature, tension = 8 * 20 / 200**2, 5000
    sags = [curvature * x * (200 - x) / (2 * tension) for x in (50, 100)]  # of the string, under a unit thrust
    flexibility = curvature**2 * 200**3 / (12 * tension) + 4e-5
    thrusts = [sag / flexibility for sag in sags]
    deflection = 50 * 150 / (200 * tension) - sags[0] * thrusts[0]
    assert [found["il_thrust"][12], found["il_thrust"][24]] == pytest.approx(thrusts, rel=1e-5)
    assert found["il_deflection"][3][12] == pytest.approx(deflection - 200 / (2 * 1000 * tension), rel=1e-4)
    frequencies = found["frequencies_symmetric"] + found["frequencies_antisymmetric"]
    assert frequencies == pytest.approx([0.355058, 0.608825, 0.849911, 0.25, 0.5, 0.75], rel=(7 * pi / 1000) ** 2 / 2)


def test_selberg_s_series():
    given = {"lateral_stiffness": 2e7, "lateral_shear_stiffness": 4e5, "dead_tension": 1e4, "tension/wsp": 36}
    found = suspended(**given, wind_loads=4, cable_wind=0.4)
    assert found["wind_deflections"][0] == pytest.approx(1643.51, rel=1e-4)
    assert found["wind_moments_live"][-1] == pytest.approx(6935.21, rel=1.2e-3)


ARCHES = {
    "ARC2DH14": (0.861339, 1.20890, 8.41393, 0, 9.31465e-5, 4.28151e-5),
    "ARCFXH14": (0.778367, 1.38376, 5.99343, -5.75992, 4.61142e-5, 3.72367e-5),
}


def arch(name, **given):
    rib = {"rib_bending_stiffness": 1.6e7, "rib_axial_stiffness": 1.2e7, "mass": 10}
    return with_steps_given(name, {"span": 100, "rise": 16}, rib | given)


@pytest.mark.parametrize("name", ARCHES)
def test_an_arch_s_influence_lines(name):
    found = arch(name)
    thrust, moment, deflection = (found[f"il_{effect}"] for effect in ("thrust", "moment", "deflection"))
    ordinates = thrust[12], thrust[24], moment[4][12], moment[0][12], deflection[0][12], deflection[1][24]
    assert ordinates == pytest.approx(ARCHES[name], rel=1e-5)


def test_an_arch_s_frequencies():
    """The elements leave the rib's slope out of its axial strain, so that step is given without it."""
    straight = arch("ARC2DH14", **{"/δN'": 100 / 1.2e7})
    assert straight["frequencies_symmetric"] == pytest.approx([2.23305, 3.22109, 7.05285], rel=1e-5)
    assert straight["frequencies_antisymmetric"] == pytest.approx([1.12397, 4.49588, 10.1157], rel=1e-5)


def test_the_rib_s_slope_brings_the_symmetric_frequency_to_a_curved_frame_s():
    """Without it the frequency is 1.8% higher. The frame's section grows with the secant of its slope."""
    curve, pieces = Parabola(100, 16), 100
    places = np.linspace(0, 1, pieces + 1)
    secants = curve.secant((places[1:] + places[:-1]) / 2)
    members = [FrameMember(k, k + 1, 1.6e7 * each, 1.2e7 * each) for k, each in enumerate(secants)]
    hinges = {(node, freedom) for node in (0, pieces) for freedom in (X, Y)}
    frame = ElasticFrame(list(zip(100 * places, curve.height(places), strict=True)), members, hinges)
    loads = np.zeros((pieces + 1, 3, pieces + 1))
    loads[:, Y] = np.eye(pieces + 1)
    masses = np.full(pieces + 1, 5 * 100 / pieces)
    (expected,) = lumped_modes(frame.displacements(loads)[:, Y], masses, 1, is_symmetric=True).frequencies
    assert arch("ARC2DH14")["frequencies_symmetric"][0] == pytest.approx(expected, rel=0.004)


def test_the_crown_rises_as_a_rib_in_pure_bending_does():
    found = arch("ARC2DH14", rib_axial_stiffness=1e13)
    assert found["adjustment_rise"] / found["adjustment_span"] == pytest.approx(25 / (128 * 0.16), rel=1e-5)
