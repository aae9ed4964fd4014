"""The weight of the two planes' members, without details."""

from xlgen_layouts.arch.reference.bridge import RIB_END, Bridge


def bare_weight(bridge: Bridge) -> float:
    curve, span = bridge.curve, bridge.way.span
    parts = [
        (bridge.rib.section, curve.secant_integral(1, RIB_END, 1 - RIB_END)),
        (bridge.rib_end.section, 2 * curve.secant_integral(1, 0.0, RIB_END)),
        (bridge.vertical.section, float(bridge.vertical_lengths().sum())),
        (None if bridge.tie is None else bridge.tie.section, span),
        (bridge.girder, span),
        (bridge.side_girder, 2 * bridge.side_span),
    ]
    return 2 * sum(section.weight * length for section, length in parts if section is not None)
