"""One plane's forces and deflections under the live load and a change of temperature, without load factors."""

from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.plane_load import STATIONS, SampledLine, point_widths
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.units import MM
from xlgen_layouts.suspension.reference.bridge import SuspensionBridge


class Envelope(NamedTuple):
    """Each array has an item for each section."""

    live_max: Array
    live_min: Array
    warming: Array

    @property
    def live(self) -> Array:
        """The greater magnitude."""
        return np.maximum(self.live_max, -self.live_min)


class PlaneForces(NamedTuple):
    moment: Envelope
    shear: Envelope
    deflection: Envelope
    live_thrust: float
    warming_thrust: float


def plane_forces(bridge: SuspensionBridge) -> PlaneForces:
    """A plane has half of every stiffness, so it has the bridge's lines of force and twice its lines of deflection."""
    model = bridge.linear
    load = bridge.live_load
    lines = model.influence
    warmed = model.under(slack=bridge.warming_slack)
    widths = point_widths(model.beam.lengths)
    inner = STATIONS[1:]

    def envelope(sampled: list[SampledLine], warming: Array, action: Action, is_sharp: bool) -> Envelope:
        greatest = [load.greatest(line, action, is_sharp) for line in sampled]
        least = [load.least(line, action) for line in sampled]
        return Envelope(np.array(greatest), np.array(least), warming)

    moments = [SampledLine(row, widths) for row in lines.moments[inner]]
    shears = [SampledLine(lines.shears[at], widths).with_jump(int(at), model.beam.shear_shares[at]) for at in STATIONS]
    deflections = [SampledLine(2 * row, widths) for row in lines.deflections[inner]]
    return PlaneForces(
        moment=envelope(moments, warmed.moments[inner, 0] / 2, Action.MOMENT, is_sharp=True),
        shear=envelope(shears, warmed.shears[STATIONS, 0] / 2, Action.SHEAR, is_sharp=True),
        deflection=envelope(deflections, warmed.deflections[inner, 0], Action.MOMENT, is_sharp=False),
        live_thrust=load.greatest(SampledLine(lines.thrusts, widths)),
        warming_thrust=float(warmed.thrusts[0]) / 2,
    )


def report_forces(report: Report, bridge: SuspensionBridge, forces: PlaneForces) -> None:
    force = bridge.code.units.force
    _report_envelope(report, "moment", forces.moment, force)
    _report_envelope(report, "shear", forces.shear, force)
    _report_envelope(report, "deflection", forces.deflection, MM)
    report.result("live_thrust", forces.live_thrust, force)
    report.result("temperature_thrust", forces.warming_thrust, force)

    from_temperature = abs(forces.shear.warming[0])
    report.result("bearing_reaction_max", forces.shear.live_max[0] + from_temperature, force)
    report.result("bearing_reaction_min", forces.shear.live_min[0] - from_temperature, force)
    limit = bridge.suspended.span / bridge.code.values["suspension_deflection_divisor"]
    report.deflection_check("deflection", forces.deflection.live.max(), limit)


def _report_envelope(report: Report, name: str, envelope: Envelope, unit: float) -> None:
    report.line(f"live_{name}_max", envelope.live_max, unit)
    report.line(f"live_{name}_min", envelope.live_min, unit)
    report.line(f"temperature_{name}s", envelope.warming, unit)
