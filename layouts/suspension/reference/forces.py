"""One plane's forces and deflections under the live load and a change of temperature."""

from typing import NamedTuple

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen_layouts.reference.plane_load import STATIONS, SampledLine, point_widths
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.rules.traffic import Action
from xlgen_layouts.reference.units import MM
from xlgen_layouts.suspension.reference.bridge import Bridge


class Envelope(NamedTuple):
    """By section."""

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


def plane_forces(bridge: Bridge) -> PlaneForces:
    """A plane has half of every stiffness: the bridge's force lines, and twice its deflection lines."""
    model, load, inner = bridge.linear, bridge.live_load, STATIONS[1:]
    lines, warm, widths = model.influence, model.under(slack=bridge.warming_slack), point_widths(model.beam.lengths)

    def envelope(sampled: list[SampledLine], warming: Array, action: Action, is_sharp: bool) -> Envelope:
        greatest = [load.greatest(line, action, is_sharp) for line in sampled]
        return Envelope(np.array(greatest), np.array([load.least(line, action) for line in sampled]), warming)

    moments = [SampledLine(row, widths) for row in lines.moments[inner]]
    shears = [SampledLine(lines.shears[at], widths).with_jump(int(at), model.beam.shear_shares[at]) for at in STATIONS]
    deflections = [SampledLine(2 * row, widths) for row in lines.deflections[inner]]
    return PlaneForces(
        envelope(moments, warm.moments[inner, 0] / 2, Action.MOMENT, is_sharp=True),
        envelope(shears, warm.shears[STATIONS, 0] / 2, Action.SHEAR, is_sharp=True),
        envelope(deflections, warm.deflections[inner, 0], Action.MOMENT, is_sharp=False),
        live_thrust=load.greatest(SampledLine(lines.thrusts, widths)),
        warming_thrust=float(warm.thrusts[0]) / 2,
    )


def report_forces(report: Report, bridge: Bridge, forces: PlaneForces) -> None:
    force, shear = bridge.code.units.force, forces.shear
    for name, envelope, unit in (
        ("moment", forces.moment, force),
        ("shear", shear, force),
        ("deflection", forces.deflection, MM),
    ):
        report.line(f"live_{name}_max", envelope.live_max, unit)
        report.line(f"live_{name}_min", envelope.live_min, unit)
        report.line(f"temperature_{name}s", envelope.warming, unit)
    report.result("live_thrust", forces.live_thrust, force)
    report.result("temperature_thrust", forces.warming_thrust, force)
    report.result("bearing_reaction_max", shear.live_max[0] + abs(shear.warming[0]), force)
    report.result("bearing_reaction_min", shear.live_min[0] - abs(shear.warming[0]), force)
    limit = bridge.way.span / bridge.code.values["suspension_deflection_divisor"]
    report.deflection_check("deflection", forces.deflection.live.max(), limit)
