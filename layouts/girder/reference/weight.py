"""The weight of the steel, against what was assumed."""

from itertools import pairwise

from xlgen_layouts.girder.reference.bracing import bracing_lengths
from xlgen_layouts.girder.reference.bridge import SUPPORT_ZONE, Bridge
from xlgen_layouts.reference.continuous_lines import TENTHS
from xlgen_layouts.reference.report import Report


def report_steel_weight(report: Report, bridge: Bridge) -> None:
    code = bridge.code
    volume = _girder_volume(bridge) + _cross_beam_volume(bridge) + _bracing_volume(bridge)
    weight = code.values["detail_factor"] * code.materials.steel_unit_weight * volume
    report.result("steel_weight", weight, code.units.force)
    report.result("steel_weight_ratio", weight / (bridge.assumed_steel * sum(bridge.spans)))


def _girder_volume(bridge: Bridge) -> float:
    if bridge.is_continuous:
        near_supports = sum(left + right for left, right in pairwise(bridge.spans)) * SUPPORT_ZONE / TENTHS
    else:
        near_supports = 2 * bridge.code.values["section_change"]
    rest = sum(bridge.spans) - near_supports
    return sum(
        rest * each.main.as_built.area + near_supports * each.near_support.as_built.area for each in bridge.girders
    )


def _cross_beam_volume(bridge: Bridge) -> float:
    if bridge.cross_beam is None:
        return 0.0
    length = bridge.positions[-1] - bridge.positions[0]
    return len(bridge.spans) * length * bridge.cross_beam.as_built.properties.area


def _bracing_volume(bridge: Bridge) -> float:
    values = bridge.code.values
    panels = sum(bridge.spans) / values["bracing_spacing"]
    frames = (panels + 1) * (len(bridge.girders) - 1)
    numbers = {"sway_chord": 2 * frames, "sway_diagonal": 2 * frames, "lateral": 2 * panels}
    lengths = bracing_lengths(bridge)
    return sum(number * lengths[key] * values[f"{key}_area"] * values.units.area for key, number in numbers.items())
