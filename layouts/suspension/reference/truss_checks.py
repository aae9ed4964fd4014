"""The chords, diagonals and laterals. The dead load hangs on the cables alone, so every force may reverse."""

from collections.abc import Callable
from functools import partial

import numpy as np

from xlgen.solvers.search import threshold
from xlgen_layouts.reference.report import Report
from xlgen_layouts.suspension.reference.bridge import Bridge
from xlgen_layouts.suspension.reference.forces import PlaneForces
from xlgen_layouts.suspension.reference.wind import SERIES, Winds


def check_truss(report: Report, bridge: Bridge, forces: PlaneForces, winds: Winds) -> None:
    _check_chords(report, bridge, forces, winds)
    _check_diagonals(report, bridge, forces)
    _check_lateral(report, bridge, winds)


def _vertical_force(bridge: Bridge, live: float, warming: float, multiple: float) -> float:
    return max(multiple * live, (multiple * live + warming) / bridge.code.values["temperature_increase"])


def _chord_force(
    bridge: Bridge, winds: Winds, live: float, warming: float, wind_forces: list[float], multiple: float
) -> float:
    (loaded, alone), with_both = wind_forces, bridge.code.values["wind_temperature_increase"]
    return max(
        _vertical_force(bridge, live, warming, multiple),
        (multiple * live + loaded) / winds.with_live_load.increase,
        (multiple * live + warming + loaded) / with_both,
        alone / winds.alone.increase,
        (warming + alone) / with_both,
    )


def _check_chords(report: Report, bridge: Bridge, forces: PlaneForces, winds: Winds) -> None:
    force, capacity = bridge.code.units.force, bridge.chord.reversing_capacity
    lives, warmings = forces.moment.live / bridge.truss_height, np.abs(forces.moment.warming) / bridge.truss_height
    arm = bridge.lateral_planes * bridge.way.floor.beam_span
    by_wind = np.abs([wind.sway.moments[1:] for wind in winds]) / arm
    doubt = np.array([wind.moment_doubt for wind in winds]) / arm
    for number, (live, warming, wind) in enumerate(zip(lives.tolist(), warmings.tolist(), by_wind.T, strict=True), 1):
        demand, *bounds = (
            partial(_chord_force, bridge, winds, live, warming, each.tolist())
            for each in (wind, wind - doubt, wind + doubt)
        )
        report.live_check(f"chord_{number}", demand, capacity, force, live_part=live / force)
        report.tolerate(max(_shift(demand, bound, capacity) for bound in bounds), SERIES, f"chord_{number}")


def _shift(demand: Callable[[float], float], other: Callable[[float], float], limit: float) -> float:
    """How far another demand moves a check or its live-load factor. Where wind does not govern, that is not at all."""

    def factor(force: Callable[[float], float]) -> float:
        return threshold(lambda multiple: force(multiple) > limit) or 0.0

    own = factor(demand)
    return max(abs(other(1.0) / demand(1.0) - 1), abs(factor(other) - own) / max(own, 1.0))


def _check_diagonals(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    force, per_shear = bridge.code.units.force, bridge.diagonal.length / bridge.truss_height
    lives, warmings = forces.shear.live * per_shear, np.abs(forces.shear.warming) * per_shear
    for number, (live, warming) in enumerate(zip(lives.tolist(), warmings.tolist(), strict=True), 1):
        demand = partial(_vertical_force, bridge, live, warming)
        report.live_check(
            f"diagonal_{number}", demand, bridge.diagonal.reversing_capacity, force, live_part=live / force
        )


def _check_lateral(report: Report, bridge: Bridge, winds: Winds) -> None:
    shear = max(wind.share * abs(wind.sway.end_shear) / wind.increase for wind in winds)
    demand = shear / 2 * bridge.lateral_length / bridge.way.floor.beam_span
    report.check("lateral", demand, bridge.lateral.reversing_capacity, bridge.code.units.force)
    report.tolerate(winds.shear_tolerance, SERIES, "lateral")
