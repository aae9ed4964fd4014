"""A girder's line across the deck."""

from dataclasses import replace

from xlgen_layouts.girder.reference.bridge import Bridge
from xlgen_layouts.reference.transverse import TransverseLine, lever_rule


def lever_line(bridge: Bridge, girder: int) -> TransverseLine:
    return lever_rule(bridge.deck, bridge.code.traffic, bridge.positions, girder)


def design_line(bridge: Bridge, girder: int) -> TransverseLine:
    lever = lever_line(bridge, girder)
    if bridge.cross_beam is None or bridge.code.values.inputs["distribution_method"] == "LEVER":
        return lever
    return replace(lever, ordinates=bridge.sharing.shares[girder].tolist())
