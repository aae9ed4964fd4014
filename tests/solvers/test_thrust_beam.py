"""The elements for cables and arches, against values from other finite-element models. In kN, m and t."""

from math import inf, pi

import numpy as np
import pytest
from pytest import approx

from xlgen.solvers.beam_column import BeamColumn, Span
from xlgen.solvers.elastic_frame import TURN, ElasticFrame, X, Y
from xlgen.solvers.hung_girder import HungGirder
from xlgen.solvers.modes import beam_modes, lumped_modes
from xlgen.solvers.parabola import Parabola
from xlgen.solvers.plane_frame import FrameMember
from xlgen.solvers.thrust_beam import ThrustBeam
from xlgen_layouts.suspension.reference.nonlinear import State, converged

ARCH = Parabola(100, 16)


def close(value):
    return approx(value, rel=1e-5, abs=1e-12)


def suspension(bending=2e6, shear=inf, tension=5000.0):
    return ThrustBeam(BeamColumn([Span(200, 48, bending, shear)], tension), 8 * 20 / 200**2, 4e-5)


def arch(is_fixed):
    return ThrustBeam(BeamColumn([Span(100, 48, 1.6e7)], is_clamped=is_fixed), ARCH.curvature, 100 / 1.2e7)


def frequencies(model, mass):
    return [f for family in (True, False) for f in beam_modes(model, mass, np.zeros(1), 3, family).frequencies]


@pytest.mark.parametrize(
    ("shear", "ordinates", "hertz"),
    [
        (
            inf,
            [1.37486, 1.87161, 7.91463, 7.04488, 1.79251e-3, 1.10460e-3],
            [0.482358, 0.947100, 1.20287, 0.295252, 0.802985, 1.60034],
        ),
        (
            1e5,
            [1.37482, 1.87069, 7.67834, 6.81027, 1.83987e-3, 1.15520e-3],
            [0.477733, 0.938720, 1.16363, 0.294443, 0.784789, 1.50320],
        ),
    ],
)
def test_suspension_bridge(shear, ordinates, hertz):
    model = suspension(shear=shear)
    lines, at = model.influence, [12, 24]
    assert [*lines.thrusts[at], *lines.moments[at, at], *lines.deflections[at, at]] == close(ordinates)
    assert frequencies(model, 2) == close(hertz)


def test_a_nearly_bare_cable_bends_its_girder_only_under_the_load():
    model = suspension(bending=5000 * 200**2 / 1000**2)
    alone = model.beam.solve(np.eye(49)[:, [12]], np.zeros((48, 1)))
    assert alone.moments[12, 0] == approx(200 / 2000, rel=1e-11)
    assert alone.shears[12, 0] == approx(-0.5, rel=1e-11)
    assert frequencies(model, 2) == approx([0.355058, 0.608825, 0.849911, 0.25, 0.5, 0.75], rel=3e-4)


@pytest.mark.parametrize(
    ("shear", "expected"), [(inf, [1219.12, 1448.07, 0.846595]), (1e5, [1219.14, 1430.95, 0.849305])]
)
def test_deflection_theory(shear, expected):
    def state(thrust):
        model = suspension(shear=shear, tension=5000 + thrust)
        found = model.solve(np.zeros((49, 1)), np.repeat([[10.0], [0.0]], 24, axis=0))
        return State(found.thrusts[0], found.moments[12, 0], found.deflections[12, 0])

    assert list(converged(state, 0.0, state(0.0), 5000)) == close(expected)


def test_wind_on_a_hung_girder():
    sway = HungGirder(Parabola(200, 20), 1, 1e4, 36, 2e7, 4e5).sway(4, 0.4)
    assert [sway.girder[-1], sway.cable[-1], sway.moments[-1]] == close([1.64351, 1.50648, 6935.21])


def test_a_girder_that_hangs_by_nothing_is_a_simple_beam():
    girder = HungGirder(Parabola(200, 20), 1, 1e4, 0, 2e7, inf)
    assert girder.sway(4, 0.4).end_shear == close(400)
    assert girder.frequency(2, 0.1) == close(pi / 2 / 200**2 * (2e7 / 2) ** 0.5)


@pytest.mark.parametrize(
    ("is_fixed", "expected"),
    [
        (False, [0.861339, 1.20890, 8.41393, 0, 9.31465e-5, 4.28151e-5]),
        (True, [0.778367, 1.38376, 5.99343, -5.75992, 4.61142e-5, 3.72367e-5]),
    ],
)
def test_arch_as_a_beam(is_fixed, expected):
    lines, at = arch(is_fixed).influence, [12, 24]
    assert [*lines.thrusts[at], *lines.moments[[12, 0], 12], *lines.deflections[at, at]] == close(expected)


def test_arch_frequencies():
    model, expected = arch(False), [2.23305, 3.22109, 7.05285, 1.12397, 4.49588, 10.1157]
    assert frequencies(model, 5) == close(expected)
    lumped = lumped_modes(model.influence.deflections, np.full(49, 5 * 100 / 48), 3, is_symmetric=True)
    assert lumped.frequencies == approx(expected[:3], rel=1e-4)


@pytest.mark.parametrize(
    ("is_fixed", "expected"),
    [
        (False, [0.861331, 1.20889, 8.41403, 0, 9.40962e-5, 4.44021e-5]),
        (True, [0.777807, 1.38481, 5.99537, -5.76350, 4.70950e-5, 3.87971e-5]),
    ],
)
def test_arch_as_a_curved_frame(is_fixed, expected):
    places = np.linspace(0, 1, 201)
    secants = ARCH.secant((places[1:] + places[:-1]) / 2)
    members = [FrameMember(k, k + 1, 1.6e7 * each, 1.2e7 * each) for k, each in enumerate(secants)]
    held = {(node, freedom) for node in (0, 200) for freedom in (X, Y, TURN)[: 2 + is_fixed]}
    frame = ElasticFrame(list(zip(100 * places, ARCH.height(places), strict=True)), members, held)
    loads = np.zeros((201, 3, 2))
    loads[[50, 100], Y, [0, 1]] = -1
    moved = frame.displacements(loads)
    forces = frame.forces(loads, np.zeros((200, 2)))
    found = [*forces.reactions[0, X], *forces.moments[[50, 0], 0, 0], -moved[50, Y, 0], -moved[100, Y, 1]]
    assert found == approx(expected, rel=1e-4, abs=1e-8)


def test_euler_column_and_leaning_post():
    def factor(nodes, members, held):
        frame, loads = ElasticFrame(nodes, members, held), np.zeros((len(nodes), 3, 1))
        loads[-1, Y] = -1
        return frame.buckling_factor(frame.displacements(loads))

    column = [FrameMember(k, k + 1, 3.0, 1e4) for k in range(16)]
    assert factor([(0, k / 4) for k in range(17)], column, {(0, X), (0, Y), (16, X)}) == close(pi**2 * 3 / 16)
    propped = [FrameMember(0, 2, 0, 1e4), FrameMember(1, 2, 0, 6.0)]
    assert factor([(0, 0), (2, 4), (0, 4)], propped, {(0, X), (0, Y), (1, X), (1, Y)}) == close(6 / 2 * 4)
