"""How far the beam model lies from the true frame."""

import numpy as np

from xlgen.solvers.arrays import Array
from xlgen.solvers.modes import lumped_modes
from xlgen_layouts.arch.reference.bridge import Bridge
from xlgen_layouts.arch.reference.frame import EXPANDED, ArchFrame
from xlgen_layouts.reference.plane_load import point_widths
from xlgen_layouts.reference.units import GRAVITY
from xlgen_layouts.reference.vertical_modes import FAMILIES, vertical_modes


def distances(bridge: Bridge) -> dict[str, float]:
    """A line's is a magnitude. The others are positive where the beam model gives more than the frame."""
    frame = ArchFrame(bridge, bridge.form.rib_bends)
    panels = bridge.way.panels
    model = bridge.model(bridge.way.span, divisions=panels)
    lines, first = model.influence, model.main_nodes[0]
    sections = np.arange(int(bridge.form.is_hinged), panels // 2 + 1)
    sagging = [first + max(round(panels / 4), 1), first + panels // 2]
    weights = bridge.dead_load * point_widths(model.beam.lengths)
    found = {
        "Thrust line": _gap(lines.thrusts[None], frame.thrusts[None, :EXPANDED]),
        "Moment lines": _gap(lines.moments[first + sections], frame.moments[sections]),
        "Deflection lines": _gap(lines.deflections[sagging], frame.deflections[sagging]),
    }
    for name, is_symmetric in FAMILIES.items():
        beam = vertical_modes(bridge.for_shape, bridge.dead_load / GRAVITY, is_symmetric)
        true = lumped_modes(frame.deflections, weights / GRAVITY, 1, is_symmetric)
        found[f"First {name} frequency"] = float(beam.frequencies[0] / true.frequencies[0] - 1)
    return found | {"Buckling thrust": bridge.buckling_thrust / frame.buckling_thrust(weights) - 1}


def _gap(beam: Array, frame: Array) -> float:
    return float((np.abs(beam - frame).max(axis=1) / np.abs(frame).max(axis=1)).max())
