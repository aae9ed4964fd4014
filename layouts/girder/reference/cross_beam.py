"""The cross beam at midspan: how it shares the load among the girders, and its own forces."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.moving_loads import PointLoad
from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.girder.reference.bridge import Bridge
from xlgen_layouts.girder.reference.loads import live_load
from xlgen_layouts.girder.reference.transverse import lever_line
from xlgen_layouts.reference.beam_checks import LoadedBeam, report_beam
from xlgen_layouts.reference.report import Effect, Report


def report_cross_beam(report: Report, bridge: Bridge) -> None:
    if bridge.cross_beam is None:
        return
    _report_distribution(report, bridge, bridge.cross_beam.properties.inertia_x)
    dead, live = np.array([_midspan_load(bridge, girder) for girder in range(len(bridge.girders))]).T
    beam = LoadedBeam(
        bridge.cross_beam,
        bridge.spacing,
        moment=_greatest(bridge, bridge.sharing.moments, dead, live),
        shear=_greatest(bridge, bridge.sharing.shears, dead, live),
        deflection=None,
        unbraced_length=bridge.spacing,
    )
    report_beam(report, bridge.code, "cross_beam", beam)


def _report_distribution(report: Report, bridge: Bridge, inertia: float) -> None:
    edge, inner = map(bridge.equivalent_inertia, bridge.classes)
    # The grid stiffness compares an inner girder's flexibility with that of the cross beam over two spacings.
    cross = SimpleBeam(2 * bridge.spacing).deflection(bridge.spacing, inertia, [PointLoad(bridge.spacing, 1.0)])
    report.result("edge_ratio", edge / inner)
    report.result("grid_stiffness", bridge.midspan_flexibilities.max() / inner / cross)
    report.result("distribution", bridge.sharing.shares)


def _midspan_load(bridge: Bridge, girder: int) -> Effect:
    """What the slab puts on this girder, as the force at midspan that deflects it as much."""
    line, beam = lever_line(bridge, girder), SimpleBeam(max(bridge.spans))
    catchment, middle = line.catchment(), beam.span / 2
    length = beam.deflection(middle, 1.0, uniform=1.0) / beam.deflection(middle, 1.0, [PointLoad(middle, 1.0)])
    load = live_load(bridge, catchment._replace(loaded_width=line.lobe.area(*bridge.deck.roadway)))
    roadway = load.roadway.point_load(beam.span) + load.roadway.uniform_load * length
    live = (1 + bridge.code.traffic.impact(beam.span)) * roadway + load.footway * length
    return Effect(catchment.superimposed_load * length, live)


def _greatest(bridge: Bridge, unit_effects: Array, dead: Array, live: Array) -> Effect:
    """From place × loaded girder. Dead load of the other sign gives no relief."""
    lines = np.vstack([unit_effects, -unit_effects])
    effects = [Effect(max(float(line @ dead), 0.0), float(np.maximum(line, 0.0) @ live)) for line in lines]
    return max(effects, key=lambda effect: bridge.code.main.factored(effect).total)
