"""The deflection theory, in which the live load's own thrust stiffens the bridge too."""

from collections.abc import Callable
from math import isclose
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.plane_load import DIVISIONS, MIDDLE, QUARTER
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import MM
from xlgen_layouts.suspension.reference.bridge import Bridge

_PASSES = 5
_MOST_SECANTS = 30
_FINE = 2 * DIVISIONS  # a loaded length ends halfway between two points of a line


class State(NamedTuple):
    thrust: float
    moment: float
    """At the quarter point, like the deflection."""

    deflection: float


class _Case(NamedTuple):
    loaded: slice
    """Elements of the fine mesh."""

    point: int
    """Of the lines."""

    slack: float


def report_nonlinear(report: Report, bridge: Bridge) -> None:
    force, lines, slack = bridge.code.units.force, bridge.linear.influence, bridge.warming_slack
    cases = [
        _Case(slice(None), MIDDLE, -slack),
        _Case(_positive_stretch(lines.moments[QUARTER]), QUARTER, slack),
        _Case(_positive_stretch(lines.deflections[QUARTER]), QUARTER, slack),
    ]
    first, last, exact = [], [], []
    for number, case in enumerate(cases, 1):
        state = _state_by_thrust(bridge, case)
        passes = [state(0.0)]
        while len(passes) < _PASSES:
            passes.append(state(passes[-1].thrust))
        report.result(f"nonlinear_passes_{number}", [each.thrust for each in passes], force)
        first.append(passes[0])
        last.append(passes[-1])
        exact.append(converged(state, passes[-2].thrust, passes[-1], bridge.dead_tension))
    for index, (name, unit) in enumerate(zip(State._fields, (force, force, MM), strict=True)):
        linear, unrolled, values = (np.array(states)[:, index] for states in (first, last, exact))
        report.line(f"linear_{name}", linear, unit)
        report.line(f"nonlinear_{name}", values, unit)
        shortfall = np.abs(unrolled - values).max() / np.abs(values).max()
        report.tolerate(2 * shortfall, f"the book stops after {_PASSES} passes", f"nonlinear_{name}")


def converged(state: Callable[[float], State], assumed: float, found: State, scale: float) -> State:
    """The state whose thrust is the one assumed, by secants from a first try. `scale` is the size of the tension."""
    gradient = -1.0
    for _ in range(_MOST_SECANTS):
        gap = found.thrust - assumed
        if isclose(found.thrust, assumed, rel_tol=1e-11, abs_tol=1e-11 * scale):
            return found
        step = -gap / gradient
        assumed += step
        found = state(assumed)
        gradient = (found.thrust - assumed - gap) / step
    raise ValueError("the deflection theory finds no thrust for these inputs")


def _positive_stretch(line: Array) -> slice:
    points = np.flatnonzero(line > 0)
    return slice(2 * points[0] - 1, 2 * points[-1] + 1)


def _state_by_thrust(bridge: Bridge, case: _Case) -> Callable[[float], State]:
    points, strips = np.zeros((_FINE + 1, 1)), np.zeros((_FINE, 1))
    points[2 * case.point], strips[case.loaded] = 2 * bridge.live_load.point(), 2 * bridge.live_load.uniform

    def state(thrust: float) -> State:
        found = bridge.model(bridge.dead_tension + thrust, bridge.shear_rigidity, _FINE).solve(
            points, strips, case.slack
        )
        return State(found.thrusts[0], found.moments[2 * QUARTER, 0], found.deflections[2 * QUARTER, 0])

    return state
