"""The girders' deflection and camber, and the bridge's first frequency."""

from xlgen.solvers.simple_beam import SimpleBeam
from xlgen_layouts.girder.reference.bridge import Bridge, Girder
from xlgen_layouts.girder.reference.loads import GirderLoads
from xlgen_layouts.reference.frequency import report_frequency_ratio
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.units import GRAVITY, MM

_ONE_WAVE_A_SPAN = (0.02, "the book allows one half sine wave in each span; the solver's mode is free")


def report_deflections(report: Report, bridge: Bridge, girder: Girder, loads: GirderLoads) -> None:
    live, lines, modulus = loads.bending.live, bridge.lines.deflection, bridge.code.materials.steel_modulus
    rigidity, steel_rigidity = modulus * bridge.equivalent_inertia(girder), modulus * bridge.steel_inertia(girder)
    under_point = live.roadway.point_load(max(bridge.spans)) * bridge.midspan_flexibilities
    deflections = (under_point + live.uniform * lines.positive_areas) / rigidity
    for number, (span, deflection) in enumerate(zip(bridge.spans, deflections.tolist(), strict=True), 1):
        key = f"{girder.key}_deflection_{number}" if bridge.is_continuous else f"{girder.key}_deflection"
        report.deflection_check(key, deflection, bridge.code.steel.girder_deflection_limit(span))

    cambers = lines.net_areas * (loads.bending.first_stage / steel_rigidity + loads.bending.superimposed / rigidity)
    if bridge.is_composite:
        cambers += _long_term_sag(bridge, girder, loads.bending.superimposed)
    report.result(f"{girder.key}_camber", cambers if bridge.is_continuous else cambers[0], MM)


def report_frequency(report: Report, bridge: Bridge) -> None:
    rigidity = bridge.code.materials.steel_modulus * sum(map(bridge.equivalent_inertia, bridge.girders))
    mass = bridge.weight / GRAVITY
    if bridge.is_continuous:
        frequency = bridge.lines.frequency(mass / rigidity)
        report.solution.tolerances |= dict.fromkeys(("frequency", "frequency_ratio"), _ONE_WAVE_A_SPAN)
    else:
        frequency = SimpleBeam(bridge.spans[0]).frequency(rigidity, mass)
    report.result("bending_stiffness", rigidity, bridge.code.units.force)
    report.result("frequency", frequency)
    report_frequency_ratio(report, bridge.code.values.inputs, frequency)


def _long_term_sag(bridge: Bridge, girder: Girder, superimposed: float) -> float:
    """Creep bends the girder in proportion to the sustained moment, and shrinkage evenly."""
    beam, section = SimpleBeam(bridge.spans[0]), bridge.composite(girder, girder.main)
    middle, curvature_per_moment = beam.span / 2, section.creep(1.0).strain.curvature
    by_creep = curvature_per_moment * beam.deflection(middle, 1.0, uniform=superimposed)
    return by_creep + section.shrinkage().strain.curvature * beam.moment_line(middle).total_area()
