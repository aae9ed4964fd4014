"""The deflection theory, in which the live load's own thrust stiffens the bridge too."""

from collections.abc import Callable
from math import isclose
from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.plane_load import DIVISIONS, MIDDLE, QUARTER
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import MM
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge
from xlgen_layouts.suspension.reference.tolerances import FIVE_PASSES

_PASSES = 5
_MOST_SECANTS = 30
_FINE = 2 * DIVISIONS
"""A loaded length ends halfway between two points of a line, so the mesh is twice as fine as the lines."""


class State(NamedTuple):
    """The moment and the deflection are those of the quarter point."""

    thrust: float
    moment: float
    deflection: float


class _Case(NamedTuple):
    loaded_elements: slice
    loaded_point: int
    """It is a point of the lines, not of the fine mesh."""

    slack: float


def report_nonlinear(report: Report, bridge: SuspensionBridge) -> None:
    force = bridge.code.units.force
    linear = []
    after_passes = []
    exact = []
    for number, case in enumerate(_cases(bridge), start=1):
        state = _state_by_thrust(bridge, case)
        passes = [state(0.0)]
        while len(passes) < _PASSES:
            passes.append(state(passes[-1].thrust))
        report.result(f"nonlinear_passes_{number}", [each.thrust for each in passes], force)
        linear.append(passes[0])
        after_passes.append(passes[-1])
        exact.append(converged(state, passes[-2].thrust, passes[-1], bridge.dead_tension))

    for name, unit in ("thrust", force), ("moment", force), ("deflection", MM):
        exact_values = _values(exact, name)
        report.line(f"linear_{name}", _values(linear, name), unit)
        report.line(f"nonlinear_{name}", exact_values, unit)
        shortfall = np.abs(_values(after_passes, name) - exact_values).max() / np.abs(exact_values).max()
        FIVE_PASSES.allow(report, 2 * shortfall, f"nonlinear_{name}")


def converged(state: Callable[[float], State], assumed: float, found: State, scale: float) -> State:
    """Finds the state whose thrust is the one assumed, by secants from a first try. `scale` is the tension's size."""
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


def _values(states: list[State], name: str) -> Array:
    return np.array([getattr(state, name) for state in states])


def _cases(bridge: SuspensionBridge) -> list[_Case]:
    """They give the greatest tension, moment and deflection."""
    lines = bridge.linear.influence
    return [
        _Case(slice(None), MIDDLE, -bridge.warming_slack),
        _Case(_positive_elements(lines.moments[QUARTER]), QUARTER, bridge.warming_slack),
        _Case(_positive_elements(lines.deflections[QUARTER]), QUARTER, bridge.warming_slack),
    ]


def _positive_elements(line: Array) -> slice:
    points = np.flatnonzero(line > 0)
    return slice(2 * points[0] - 1, 2 * points[-1] + 1)


def _state_by_thrust(bridge: SuspensionBridge, case: _Case) -> Callable[[float], State]:
    point_loads = np.zeros((_FINE + 1, 1))
    point_loads[2 * case.loaded_point] = 2 * bridge.live_load.point()
    uniform_loads = np.zeros((_FINE, 1))
    uniform_loads[case.loaded_elements] = 2 * bridge.live_load.uniform

    def state(thrust: float) -> State:
        model = bridge.model(bridge.dead_tension + thrust, bridge.shear_rigidity, _FINE)
        response = model.solve(point_loads, uniform_loads, case.slack)
        return State(response.thrusts[0], response.moments[2 * QUARTER, 0], response.deflections[2 * QUARTER, 0])

    return state
