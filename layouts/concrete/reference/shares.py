"""What each girder of the left half takes of the loads on the deck."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from xlgen.solvers.arrays import Array
from xlgen_layouts.concrete.reference.bridge import Bridge
from xlgen_layouts.concrete.reference.kinds import Kind
from xlgen_layouts.concrete.reference.plate import Plate
from xlgen_layouts.reference.report import Report
from xlgen_layouts.reference.transverse import Catchment, TransverseLine, envelope, greatest, lever_rule


class Shares(NamedTuple):
    bending: Catchment
    shear: Catchment
    """Near a support the plate spreads little, so what stands over the girder counts too."""


def girder_shares(bridge: Bridge, plate: Plate) -> list[Shares]:
    if bridge.kind is Kind.RCBAN:
        positions = plate.nodes[: plate.divisions // 2 + 1].tolist()
    else:
        positions = bridge.positions[: ceil(bridge.count / 2)]
    shares = []
    for index, position in enumerate(positions):
        ordinates = plate.distribution_at(position) * bridge.spacing / plate.width
        spread = _catchment(bridge, plate, ordinates, position, bridge.kind is Kind.RCBAN and index == 0)
        shares.append(Shares(spread, greatest([spread, _direct(bridge, index)])))
    return shares


def class_shares(members: Sequence[Shares]) -> Shares:
    return Shares(*(envelope(each) for each in zip(*members, strict=True)))


def transverse_moment_shares(bridge: Bridge, plate: Plate) -> Catchment:
    """On the centre node's line of μ."""
    return envelope([_catchment(bridge, plate, plate.lines.transverse_moment[plate.divisions // 2], 0.0)])


def report_shares(report: Report, bridge: Bridge, shares: Sequence[Shares]) -> None:
    bending, shear = [each.bending for each in shares], [each.shear for each in shares]
    report.result("each_loaded_width", [each.loaded_width for each in bending])
    report.result("each_footway_width", [each.footway_width for each in bending])
    report.result("each_wheel_lines", [each.wheel_lines[0] for each in bending])
    report.result("each_superimposed_load", [each.superimposed_load for each in bending], bridge.code.units.force)
    report.result("each_shear_width", [each.loaded_width for each in shear])
    report.result("each_shear_wheel_lines", [each.wheel_lines[0] for each in shear])


def _catchment(bridge: Bridge, plate: Plate, ordinates: Array, position: float, is_edge: bool = False) -> Catchment:
    traffic = bridge.code.traffic
    line = TransverseLine(bridge.deck, traffic, plate.nodes.tolist(), ordinates.tolist(), position, is_edge)
    return line.catchment(traffic.vehicles)


def _direct(bridge: Bridge, index: int) -> Catchment:
    traffic = bridge.code.traffic
    if bridge.kind.has_deck_slab:
        return lever_rule(bridge.deck, traffic, bridge.positions, index).catchment(traffic.vehicles)
    return Catchment(bridge.spacing, 0.0, 0.0, [bridge.spacing / vehicle.strip_width for vehicle in traffic.vehicles])
