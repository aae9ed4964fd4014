"""The book's truncated series, worked out again.

Finite elements show that a series is near the truth, but their tolerance must allow for the terms left out, and would
hide a mistake in the last terms kept. These results stop where the book does, so they need no such allowance. They are
the book's formulas a second time, and no second opinion.
"""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.hung_girder import HungGirder
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.vertical_modes import MODE_COUNT, PLACES
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge

_WIND_TERMS = 12
_MODE_TERMS = 10
_HALVINGS = 22
_ALL_TERMS = 50_000
"""The terms fall as the fourth power, so this many leave only round-off."""
_SIXTEENTHS = np.arange(1, 9) / 16


def report_wind_series(
    report: Report, bridge: SuspensionBridge, girder: HungGirder, winds: list[float], cable_wind: float
) -> None:
    """In Selberg's series a column is a load case: each wind, and then the bridge's own weight acting sideways."""
    span = bridge.suspended.span
    weight = bridge.suspended.weight
    on_truss = [*winds, weight]
    on_cables = [*(cable_wind for _ in winds), bridge.cable_weight]
    orders = _odd(_WIND_TERMS)
    wave_numbers = orders * np.pi / span
    at = np.linspace(0.0, 0.5, _WIND_TERMS + 1)[1:]
    sines = _sines(at, orders)

    simple_moment = span**2 * at * (1 - at) / 2
    by_bending = span**4 * (at - 2 * at**3 + at**4) / (24 * girder.bending_rigidity)
    free_truss = np.outer(by_bending + simple_moment / girder.shear_rigidity, on_truss)
    free_cables = np.outer(simple_moment / bridge.dead_tension, on_cables)
    flexibilities = 1 / (girder.bending_rigidity * wave_numbers**4) + 1 / (girder.shear_rigidity * wave_numbers**2)
    relief = weight * sines * flexibilities
    pull = weight * sines / (bridge.dead_tension * wave_numbers**2)
    hangers = bridge.shortest_hanger + bridge.cable.curve.curvature * (span * (at - 0.5)) ** 2 / 2
    leans = np.linalg.solve(hangers[:, None] * sines + relief + pull, free_truss - free_cables).astype(float)
    truss = free_truss - relief @ leans
    cables = free_cables + pull @ leans

    report.line("selberg_amplitudes", leans)
    report.line("selberg_truss", truss)
    report.line("selberg_pull", pull @ leans)
    report.line("selberg_cables", cables[:, -1:])
    report.line("selberg_moment_sums", (_sines(_SIXTEENTHS, orders) / wave_numbers**2) @ leans)
    report.line("selberg_shear_sums", (1 / wave_numbers) @ leans[:, :-1])
    _report_rayleigh(report, bridge, truss[:, -1], cables[:, -1])


def _report_rayleigh(report: Report, bridge: SuspensionBridge, truss: Array, cables: Array) -> None:
    report.result("lateral_sway_ratio", cables[-1] / truss[-1])
    for key, power in ("rayleigh_work", 1), ("rayleigh_energy", 2):
        terms = bridge.suspended.weight * truss**power + bridge.cable_weight * cables**power
        report.result(key, terms.sum() - terms[-1] / 2, bridge.code.units.force)


def report_mode_series(report: Report, bridge: SuspensionBridge) -> None:
    """Finds the symmetric modes from the secular equation."""
    span = bridge.suspended.span
    squares = (_odd(_ALL_TERMS) * np.pi / span) ** 2
    of_trusses = 1 / (1 / (bridge.bending_rigidity * squares) + 1 / bridge.shear_rigidity)
    all_stiffnesses = squares * (bridge.dead_tension + of_trusses)
    all_couplings = 8 * bridge.cable.curve.curvature**2 / (span * squares * all_stiffnesses)
    # The book has δH in closed form, so its sum is not cut short.
    flexibility = bridge.cable_flexibility + float(all_couplings.sum())

    orders = _odd(_MODE_TERMS)
    stiffnesses = all_stiffnesses[:_MODE_TERMS]
    couplings = all_couplings[:_MODE_TERMS]
    roots = [_root(flexibility, stiffnesses, couplings, mode) for mode in range(MODE_COUNT)]
    terms = np.array([root / (orders * (stiffnesses - root)) for root in roots])
    report.result("symmetric_couplings", couplings, 1 / bridge.code.units.force)
    report.line("symmetric_terms", terms)
    report.line("symmetric_sums", terms @ _sines(PLACES, orders).T)


def _root(flexibility: float, stiffnesses: Array, couplings: Array, mode: int) -> float:
    """Returns the middle of the bracket that is left after as many halvings of its logarithm as the book makes."""
    low = stiffnesses[mode]
    high = stiffnesses[mode + 1]
    for _ in range(_HALVINGS):
        middle = np.sqrt(low * high)
        if flexibility + middle * np.sum(couplings / (stiffnesses - middle)) < 0:
            low = middle
        else:
            high = middle
    return float(np.sqrt(low * high))


def _odd(count: int) -> Array:
    return 2 * np.arange(count, dtype=float) + 1


def _sines(places: Array, orders: Array) -> Array:
    """The result has a row for each place."""
    return np.sin(np.pi * np.outer(places, orders))
