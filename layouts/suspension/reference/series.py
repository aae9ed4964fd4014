"""The book's truncated series, worked out again.

Finite elements show that a series is near the truth, but their tolerance must allow for the terms left out, and would
hide a mistake in the last terms kept. These results stop where the book does, so they need no such allowance.
"""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.vertical_modes import MODE_COUNT, PLACES
from xlgen_layouts.suspension.reference.bridge import Bridge

_WIND_TERMS, _MODE_TERMS, _HALVINGS = 12, 10, 22
_ALL_TERMS = 50_000  # of a sum whose terms fall as the fourth power, which leaves only round-off
_SIXTEENTHS = np.arange(1, 9) / 16


def report_wind_series(
    report: Report, bridge: Bridge, bending: float, shear: float, winds: list[float], cable_wind: float
) -> None:
    """Selberg's series. A column is a load case: each wind, then the bridge's own weight acting sideways."""
    span, hung, tension, force = bridge.way.span, bridge.way.weight, bridge.dead_tension, bridge.code.units.force
    on_truss, on_cables = [*winds, hung], [*(cable_wind for _ in winds), bridge.cable_weight]
    orders, at = _odd(_WIND_TERMS), np.linspace(0.0, 0.5, _WIND_TERMS + 1)[1:]
    waves, sines = orders * np.pi / span, _sines(at, orders)

    moment = span**2 * at * (1 - at) / 2
    free_truss = np.outer(span**4 * (at - 2 * at**3 + at**4) / (24 * bending) + moment / shear, on_truss)
    free_cables = np.outer(moment / tension, on_cables)
    relief = hung * sines * (1 / (bending * waves**4) + 1 / (shear * waves**2))
    pull = hung * sines / (tension * waves**2)
    hangers = bridge.shortest_hanger + bridge.cable.curve.curvature * (span * (at - 0.5)) ** 2 / 2
    leans = np.linalg.solve(hangers[:, None] * sines + relief + pull, free_truss - free_cables).astype(float)
    truss, cables = free_truss - relief @ leans, free_cables + pull @ leans

    report.line("selberg_amplitudes", leans)
    report.line("selberg_truss", truss)
    report.line("selberg_pull", pull @ leans)
    report.line("selberg_cables", cables[:, -1:])
    report.line("selberg_moment_sums", (_sines(_SIXTEENTHS, orders) / waves**2) @ leans)
    report.line("selberg_shear_sums", (1 / waves) @ leans[:, :-1])
    for key, power in ("rayleigh_work", 1), ("rayleigh_energy", 2):
        terms = hung * truss[:, -1] ** power + bridge.cable_weight * cables[:, -1] ** power
        report.result(key, terms.sum() - terms[-1] / 2, force)


def report_mode_series(report: Report, bridge: Bridge) -> None:
    """The symmetric modes, from the secular equation."""
    span, orders = bridge.way.span, _odd(_ALL_TERMS)
    squares = (orders * np.pi / span) ** 2
    springs = squares * (
        bridge.dead_tension + 1 / (1 / (bridge.bending_rigidity * squares) + 1 / bridge.shear_rigidity)
    )
    couplings = 8 * bridge.cable.curve.curvature**2 / (span * squares * springs)
    # The book has δH in closed form, so its sum is not cut short.
    flexibility = bridge.cable_flexibility + float(couplings.sum())
    orders, springs, couplings = orders[:_MODE_TERMS], springs[:_MODE_TERMS], couplings[:_MODE_TERMS]
    roots = [_root(flexibility, springs, couplings, mode) for mode in range(MODE_COUNT)]
    terms = np.array([root / (orders * (springs - root)) for root in roots])

    report.result("symmetric_couplings", couplings, 1 / bridge.code.units.force)
    report.line("symmetric_terms", terms)
    report.line("symmetric_sums", terms @ _sines(PLACES, orders).T)


def _root(flexibility: float, springs: Array, couplings: Array, mode: int) -> float:
    """The middle of the bracket that is left after as many halvings of its logarithm as the book makes."""
    low, high = springs[mode : mode + 2]
    for _ in range(_HALVINGS):
        middle = np.sqrt(low * high)
        is_below = flexibility + middle * np.sum(couplings / (springs - middle)) < 0
        low, high = (middle, high) if is_below else (low, middle)
    return float(np.sqrt(low * high))


def _odd(count: int) -> Array:
    return 2 * np.arange(count, dtype=float) + 1


def _sines(places: Array, orders: Array) -> Array:
    """A row for each place."""
    return np.sin(np.pi * np.outer(places, orders))
